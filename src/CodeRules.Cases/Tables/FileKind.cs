using System.Text;
using System.Text.RegularExpressions;

namespace CodeRules.Cases.Tables;

/// <summary>Tells a table from a YAML or JSON file.</summary>
internal static partial class FileKind
{
    public static bool IsTable(Stream stream, string? name)
    {
        var start = InputFile.Start(stream, 1 << 16);
        var extension = Path.GetExtension(name)?.ToLowerInvariant();
        if (Workbook.Begins(start) || extension is ".csv" or ".tsv" or ".xlsx" or ".xlsm" or ".xls")
        {
            return true;
        }

        var (encoding, mark) = TextEncoding.Marked(start) ?? (Encoding.UTF8, 0);
        var text = encoding.GetString(start.AsSpan(mark));
        return extension is not (".yaml" or ".yml" or ".json") && !Document().IsMatch(text)
            && (text.Split('\n').Any(HasCells) || IsOneColumn(text));
    }

    /// <summary>Several lines, none of which has a key or an item as YAML has.</summary>
    private static bool IsOneColumn(string text)
    {
        var lines = text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => line[0] != '#').ToList();
        return lines.Count > 1 && !lines.Exists(line => line.Contains(':') || line is ['-', ' ' or '-', ..]);
    }

    private static bool HasCells(string line) => line.Split('#', ':')[0].AsSpan().Trim().ContainsAny(",;\t|");

    [GeneratedRegex("""\A\s*[{\[]|(^|\r)[ \t{-]*["']?((?i:cases|inputs)|check|schema)["']?[ \t]*:""", RegexOptions.Multiline)]
    private static partial Regex Document();
}
