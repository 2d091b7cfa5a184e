using CodeRules.Contracts;

namespace CodeRules;

/// <summary>
/// Matches the columns of a file with the fields of a list. A column with no heading has an empty name, and one that
/// the list need not take is a <see cref="Precedence.Fallback"/>.
/// </summary>
internal static class ListColumns
{
    /// <summary>The slot of the field that a value is for, or -1.</summary>
    public static int FieldOf(Contract list, Given given) =>
        given.Name.Length == 0 && list.Slots.Length == 1 ? 0 : Names.IndexOf(list.SlotNames, given.Name);

    /// <summary>
    /// Whether a value that is no field may be passed over: not if its unit suits a field that is left empty.
    /// </summary>
    public static bool IsSpare(Contract list, Given given, IReadOnlyList<Given> row)
    {
        if (given.Precedence != Precedence.Fallback)
        {
            return false;
        }

        bool IsEmpty(int slot) => !row.Any(other => FieldOf(list, other) == slot);

        return given.Unit is not { } unit || unit.Dimension == Dimension.None || !Enumerable.Range(0, list.Slots.Length)
            .Any(slot => list.Slots[slot].Info.Unit.Dimension == unit.Dimension && IsEmpty(slot));
    }

    /// <summary>The message about a value that is no field, with what to do if it comes from a file.</summary>
    public static string Advise(string message, Given given, Contract list)
    {
        var fields = string.Join(", ", list.SlotNames);
        if (given.Name.Length == 0)
        {
            return $"A column has no heading. Say under 'columns' which column holds each field: {fields}.";
        }

        if (given.Precedence == Precedence.Fallback)
        {
            return $"{message} Name it under 'columns' as one of {fields}, or leave it out with --keep.";
        }

        return IsCell(given) ? $"{message} Under 'columns', say which column holds each field." : message;
    }

    /// <summary>Whether a value comes from a table, whose every row has the same names.</summary>
    public static bool IsCell(Given given) => given.Place?.Contains(", column ") == true;
}
