using System.Text.RegularExpressions;

namespace CodeRules.Drawings;

/// <summary>
/// The text of a label. In a string such as <c>"lambda_F = 0.5"</c>, names with subscripts, Greek names and lone letters become symbols,
/// and units such as <c>kN*m</c> and <c>mm^2</c> become kN·m and mm².
/// </summary>
public readonly struct LabelText
{
    private static readonly Regex Name = new(@"(?<![\w'])\p{L}\w*(\.\w+)*", RegexOptions.CultureInvariant);
    private static readonly Regex UnitBefore = new(@"(\d [^\s=]*|[\[(][^\s=]*)$", RegexOptions.CultureInvariant);
    private static readonly Regex CompoundUnit = new(@"(?<![\w*^])[A-Za-z]+([*/][A-Za-z]+|\^-?[0-9]+)+(?![\w^*]|\.[0-9])", RegexOptions.CultureInvariant);
    private readonly TextRun[]? runs;

    private LabelText(IEnumerable<TextRun> runs) => this.runs = [.. runs.Where(run => run.Text.Length > 0)];

    internal IReadOnlyList<TextRun> Runs => runs ?? [];

    internal bool IsEmpty => Runs.Count == 0;

    /// <summary>Reads the symbols in a string.</summary>
    public static implicit operator LabelText(string? text) => new(Read(WithPrintedUnits(text ?? "")));

    /// <summary>Joins two texts.</summary>
    public static LabelText operator +(LabelText left, LabelText right) => new(left.Runs.Concat(right.Runs));

    /// <summary>Text that is printed as it stands, such as a name that a user gave.</summary>
    public static LabelText Literal(string text) => new([new TextRun(text, RunKind.Normal)]);

    /// <summary>A text with its units as labels print them: <c>kN*m^2</c> gives kN·m².</summary>
    public static string WithPrintedUnits(string text) => text.IndexOf('*') < 0 && text.IndexOf('^') < 0
        ? text
        : CompoundUnit.Replace(text, match => Unit.TryParse(match.Value, out _) ? string.Concat(match.Value.Select(Printed)) : match.Value);

    /// <summary>An estimate of the printed width that errs on the wide side.</summary>
    internal double Width(TextStyle style) =>
        Palette.Of(style).Size * (Palette.Of(style).Bold ? 1.08 : 1)
        * Runs.Sum(run => run.Text.Sum(Width) * (run.Kind == RunKind.Subscript ? Palette.SubscriptScale : 1));

    private static double Width(char letter) => letter switch
    {
        ' ' or '.' or ',' or ':' or 'i' or 'j' or 'l' or 'I' or 't' or 'f' or 'r' or '(' or ')' or '[' or ']' or '/' => 0.32,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or > '\u2000' => 0.95,
        _ => char.IsUpper(letter) ? 0.75 : 0.58,
    };

    private static string Printed(char letter) => letter switch
    {
        '*' => "·",
        '^' => "",
        '-' => "⁻",
        >= '0' and <= '9' => "⁰¹²³⁴⁵⁶⁷⁸⁹".Substring(letter - '0', 1),
        _ => letter.ToString(),
    };

    private static IEnumerable<TextRun> Read(string text)
    {
        var done = 0;
        foreach (Match name in Name.Matches(text))
        {
            var symbol = SymbolText.Parse(name.Value);
            if (symbol.IsWord || IsUnitOrProse(text, name))
            {
                continue;
            }

            yield return new(text.Substring(done, name.Index - done), RunKind.Normal);
            yield return new(symbol.Base, symbol.HasBar ? RunKind.BarredSymbol : RunKind.Symbol);
            yield return new(symbol.Subscript, RunKind.Subscript);
            done = name.Index + name.Length;
        }

        yield return new(text.Substring(done), RunKind.Normal);
    }

    // The m of "6 m" and of "[kN/m]", and "e.g.".
    private static bool IsUnitOrProse(string text, Match name) =>
        name.Value is "e.g" or "i.e"
        || (name.Value is "m" or "s" or "g" or "t" or "N" or "K" or "J" && UnitBefore.IsMatch(text.Substring(0, name.Index)));
}
