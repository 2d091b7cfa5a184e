using System.Text.RegularExpressions;

namespace CodeRules.Cases.Tables;

/// <summary>
/// Tells the numbers that only name something, such as a member or a load case. Any other number may be an action.
/// </summary>
internal static partial class Labels
{
    // A heading that ends in one of these is a label, whatever stands before it.
    private static readonly HashSet<string> _endings = ["id", "no", "nr", "nummer", "name", "label", "index"];

    private static readonly HashSet<string> _things =
    [
        .. """
        number num # n° row line item mark tag ref reference key code type group part piece pos position location
        member bar frame element elem beam column girder brace node joint point panel pier support axis grid gridline
        story storey floor level zone bay building structure station
        case combination combo comb loadcase lc uls stage phase step mode run test specimen series sample table figure
        chapter clause page sheet drawing revision rev version project job order date year
        note notes comment comments remark remarks description source author
        stab knoten bauteil lastfall lf lk kombination geschoss achse bemerkung datum zeile
        barre noeud nœud cas combinaison étage repère barra nudo caso
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    // These may only stand before a thing, as in "load case".
    private static readonly HashSet<string> _qualifiers = ["load", "output", "unique", "design", "start", "end"];

    public static bool IsLabel(string heading)
    {
        var words = Word().Matches(heading).Select(word => word.Value.ToLowerInvariant()).ToList();
        return words is [.., var last] && (_endings.Contains(last)
            || (_things.Contains(last)
                && words.TrueForAll(word => _things.Contains(word) || _qualifiers.Contains(word))));
    }

    /// <summary>
    /// Whether a cell holds a number, with any unit. A date is none, nor is a mark such as 2A or 3rd.
    /// </summary>
    public static bool IsFigure(in Row row, int column)
    {
        var kind = row.KindOf(column);
        if (kind != CellKind.Text)
        {
            return kind is not (CellKind.Date or CellKind.Merged);
        }

        var cell = row[column].TrimStart("(±~≈<>=≤≥' ");
        return CellNumber.Begins(cell) && (CellNumber.TryRead(cell, out _) || !DateOrMark().IsMatch(cell));
    }

    [GeneratedRegex(@"\p{Lu}?[\p{Ll}°]+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|#|\d+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(\d{4}[-./]\d\d?[-./]\d\d?\b|\d\d?[-./]\d\d?[-./](\d\d){1,2}\b"
        + @"|\d+(st|nd|rd|th)\b|\d+[A-Fa-f]$)")]
    private static partial Regex DateOrMark();
}
