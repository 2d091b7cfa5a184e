using System.Text.RegularExpressions;

namespace CodeRules.Cases.Tables;

/// <summary>
/// Finds the cells and the headings in the file of a list, which a program may have written with none.
/// </summary>
/// <param name="choices">The columns that the case file asks for.</param>
/// <param name="mark">The decimal mark that the user states.</param>
internal sealed partial class ListLayout(IReadOnlyList<ColumnChoice> choices, DecimalMark mark)
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Blanks = '\0';

    private readonly int _lastPosition = choices.Select(choice => choice.Position).DefaultIfEmpty().Max();
    private bool _isSpaced;

    /// <summary>Whether at least half of a row's cells are numbers.</summary>
    public static bool IsData(string[] cells) =>
        2 * cells.Count(cell => CellNumber.Begins(cell)) >= cells.Count(cell => cell.Length > 0);

    public bool IsHeading(string text)
    {
        if (choices.Count == 0)
        {
            return text is [var first, ..] && char.IsLetter(first)
                && text.All(c => char.IsLetterOrDigit(c) || c == '_');
        }

        var byName = choices.Where(choice => choice.Position == 0).ToList();
        return byName.Count > 0 ? byName.Exists(choice => choice.IsNamed(text)) : text.Any(char.IsLetter);
    }

    /// <summary>
    /// Whether a row could be the headings of a row of data. Between spaces, a title falls into words too.
    /// </summary>
    public bool MayHead(string[] cells, string[] data) => !cells.Any(cell => CellNumber.TryRead(cell, out _))
        && (_isSpaced ? cells.Length == data.Length : cells.Length >= _lastPosition);

    /// <summary>The separator that the first lines show; null if the headings must tell.</summary>
    public char? SeparatorOf(string start, string file)
    {
        var lines = start.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var data = lines.Where(line => CellNumber.Begins(line)).ToList();
        var words = lines.TakeWhile(line => !CellNumber.Begins(line)).Where(line => line[0] != '#').ToList();
        if (data.Count == 0)
        {
            return null;
        }

        // In a single column, a space may part thousands.
        var hasOneHeading = words.Count > 0 && IsHeading(Heading.Read(words[^1], IsHeading).Name);
        var isOneColumn = _lastPosition < 2 && hasOneHeading && data.TrueForAll(Grouped().IsMatch);
        _isSpaced = !isOneColumn && data[0].Contains(' ')
            && data.Take(Math.Max(1, data.Count - 1)).All(Spaced().IsMatch)
            && !words.Exists(line => line.Contains('\t'));
        if (_isSpaced)
        {
            return Blanks;
        }

        if (words.Count > 0 && _lastPosition < 2)
        {
            return null;
        }

        return ";\t|".Cast<char?>().FirstOrDefault(sign => data[0].Contains(sign!.Value)) ?? CommaOrNone(data, file);
    }

    [GeneratedRegex(@"^[-+−]?[\d.,]*\d\.?([eE][-+]?\d+)?([ \t]+[-+−]?[\d.,]*\d\.?([eE][-+]?\d+)?)+$")]
    private static partial Regex Spaced();

    [GeneratedRegex(@"^[-+−]?\d{1,3}( \d{3})*([.,]\d+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+−]?\d+(,\d+)?$")]
    private static partial Regex WithDecimalComma();

    /// <summary>With no headings, 0,04 is one number or two.</summary>
    private char CommaOrNone(List<string> data, string file)
    {
        var mayBeOneColumn = _lastPosition < 2 && data.TrueForAll(WithDecimalComma().IsMatch);
        if (!mayBeOneColumn || mark == DecimalMark.Point)
        {
            return ',';
        }

        return mark == DecimalMark.Comma || !data.TrueForAll(line => line.Contains(','))
            ? ';'
            : throw new CaseFileException(
                file, "its commas may part decimals or columns. Give --decimal comma or --decimal point.");
    }
}
