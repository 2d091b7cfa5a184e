using System.Text.RegularExpressions;

namespace CodeRules.Cases.Tables;

/// <summary>The heading of a column, split into its name and its unit.</summary>
/// <param name="Text">As typed, followed by the unit from the row under it if that is where it stands.</param>
/// <param name="Name">Without the unit.</param>
/// <param name="UnitText">What stands in the place of a unit, which may be no known one.</param>
internal sealed partial record Heading(string Text, string Name, string? UnitText)
{
    public Unit? Unit { get; } = UnitOf(UnitText);

    /// <summary>Whether <see cref="Name"/> is one that the user has chosen for it.</summary>
    public bool IsMapped { get; init; }

    /// <summary>Whether its numbers are read with the opposite sign.</summary>
    public bool TurnsSign { get; init; }

    /// <summary>Whether it states a unit, known or not. Round brackets may hold a remark instead.</summary>
    public bool HasUnit => Unit is null ? UnitText is not null && Text.EndsWith(']') : Unit.Text.Length > 0;

    /// <summary>
    /// Reads <c>h_w [mm]</c> and <c>h_w (mm)</c>; after a known name also <c>h_w mm</c>, <c>h_w / mm</c>, <c>h_w in mm</c> and <c>h_w_mm</c>.
    /// </summary>
    public static Heading Read(string text, Func<string, bool> isKnown)
    {
        var plain = text.Length > Limits.IdLength ? text : Invisible().Replace(text, "").ReplaceLineEndings(" ").Trim().TrimStart('#').TrimEnd(':', '*').Trim();
        if (plain.Length > Limits.IdLength)
        {
            return new(text, text, null);
        }

        if (Bracketed().Match(plain) is { Success: true } match && !(plain.EndsWith("(s)", StringComparison.Ordinal) && !plain.Contains(' ')))
        {
            return new(text, match.Groups[1].Value, match.Groups[2].Value.Trim());
        }

        var splits = isKnown(plain) ? [] : Gap().Matches(plain).Select(gap => new Heading(text, plain[..gap.Index], plain[(gap.Index + gap.Length)..]));
        return splits.FirstOrDefault(split => split.Unit is { Text.Length: > 0 } && isKnown(split.Name)) ?? new(text, plain, null);
    }

    /// <summary>A unit with or without brackets; null if it is none.</summary>
    public static Unit? UnitOf(string? text) => text is not null && Unit.TryParse(Bare(text).Replace('–', '-').Replace('—', '-'), out var unit) ? unit : null;

    public static string Bare(string unit) => unit.Trim('[', ']', '(', ')', ' ');

    public static bool AreSame(Unit a, Unit b) => a.Dimension == b.Dimension && Math.Abs((a.Size / b.Size) - 1) < 1e-12;

    /// <summary>A cell of this column, with its sign turned if that is asked for.</summary>
    public Given Signed(Given cell)
    {
        if (!TurnsSign || cell.Datum.Word is not { Length: > 0 } text || cell.Error is not null)
        {
            return cell;
        }

        if (!CellNumber.Begins(text))
        {
            return cell with { Error = $"is {Names.Quote(text)}, which has no sign to turn" };
        }

        return text[0] switch
        {
            '-' or '−' or '–' when text is not [_, '-' or '+', ..] => cell with { Datum = text[1..] },
            '+' => cell with { Datum = "-" + text[1..] },
            _ => cell with { Datum = "-" + text },
        };
    }

    [GeneratedRegex(@"^(.+?)\s*(?:\[(?<2>[^\[\]]*)\]|\((?<2>[^()]*)\))$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\s+in\s+|[\s_,/]+")]
    private static partial Regex Gap();

    [GeneratedRegex(@"\p{Cf}")]
    private static partial Regex Invisible();
}
