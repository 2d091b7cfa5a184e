using System.Text;

namespace CodeRules.Application;

/// <summary>Aligns rows of text.</summary>
internal static class Columns
{
    private const int Widest = 40;

    /// <summary>A user's text with no control character, which a terminal would act on.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c)) : text;

    /// <summary>Indented rows under a title; nothing if there are none.</summary>
    public static string Section(string title, IEnumerable<string[]> rows) => Of(rows, "  ") is { Length: > 0 } body ? $"\n{title}\n{body}" : "";

    public static string Of(IEnumerable<string[]> rows, string indent = "")
    {
        var all = rows.ToList();
        var widths = Enumerable.Range(0, all.Select(row => row.Length).DefaultIfEmpty().Max())
            .Select(i => all.Where(row => i < row.Length && row[i].Length <= Widest).Select(row => row[i].Length).DefaultIfEmpty().Max())
            .ToArray();
        var text = new StringBuilder();
        foreach (var row in all)
        {
            var line = string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i])));
            text.Append(indent).Append(Printable(line).TrimEnd()).Append('\n');
        }

        return text.ToString();
    }
}
