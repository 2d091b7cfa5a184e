using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

/// <summary>Turns <see cref="PackedRows"/> into a list input, and back.</summary>
internal static class PackedLists
{
    /// <summary>
    /// The list, which stays packed if it is long. Null if the rows need the binder's closer look, which then also
    /// words their faults.
    /// </summary>
    public static InputRow? Bind(PackedRows rows, InputInfo input)
    {
        var fields = input.Items!;
        var slots = rows.Columns.Select(column => fields.IndexOf(column.Name)).ToList();
        if (slots.Distinct().Count() < slots.Count || !rows.Columns.All(column => Fits(column, fields)))
        {
            return null;
        }

        if (rows.Count <= PackedRows.MostLogged)
        {
            return Unpack(rows, fields, input.Name, 0, rows.Count);
        }

        return IsPlain(fields) && fields.Slots.All(slot => IsSound(rows, slot))
            ? new InputRow(fields, 0, input.Name) { Packed = rows }
            : null;
    }

    public static InputRow Unpack(PackedRows rows, Contract fields, string name, int first, int count)
    {
        var list = new InputRow(fields, count, name) { FirstRow = first };
        foreach (var column in rows.Columns)
        {
            var slot = fields.SlotOf(column.Name);
            for (var i = 0; i < count; i++)
            {
                var cell = column.DatumAt(first + i);
                var at = i * fields.Slots.Length + slot;
                list.Keep(at, cell.Word, 1);
                if (cell.Kind == DatumKind.Number)
                {
                    list.Sizes[at] = cell.SI;
                }
            }
        }

        return list;
    }

    public static PackedRows Pack(InputRow list)
    {
        var slots = list.Contract.Slots;
        var columns = new List<PackedColumn>();
        foreach (var slot in list.Contract.Order.Where(slot => slots[slot].Info.Kind != InputKind.List))
        {
            var input = slots[slot].Info;
            PackedColumn column = input.Kind is InputKind.Text or InputKind.Choice
                ? new TextColumn(input.Name)
                : new NumberColumn(input.Name, input.Unit.Dimension);
            for (var row = 0; row < list.Count; row++)
            {
                Copy(list, row * slots.Length + slot, column, row);
            }

            columns.Add(column);
        }

        return new(list.Count, columns);
    }

    /// <summary>What the log holds in place of a long list.</summary>
    public static TableEntry DigestOf(PackedRows rows, InputInfo input) => new()
    {
        Name = input.Name,
        Description = $"{input.Description} The list is too long for a report or a trace: keep its file with them.",
        Role = TableRole.Input,
        Columns = [new(TableEntry.RowCount), new(TableEntry.Digest)],
        Rows = [[Numbers.Format(rows.Count, 10), rows.Digest]],
    };

    private static void Copy(InputRow list, int at, PackedColumn column, int row)
    {
        if (!list.Has(at))
        {
            return;
        }

        if (column is TextColumn texts)
        {
            texts[row] = texts.Add(list.DatumAt(at).Word ?? "");
        }
        else
        {
            ((NumberColumn)column)[row] = list.Sizes[at];
        }
    }

    private static bool Fits(PackedColumn column, Contract fields)
    {
        if (fields.IndexOf(column.Name) is not (>= 0 and var slot))
        {
            return false;
        }

        var input = fields.Slots[slot].Info;
        return column is NumberColumn numbers
            ? input.Kind == InputKind.Number && input.Unit.Dimension == numbers.Dimension
            : input.Kind == InputKind.Text
                && ((TextColumn)column).Texts.All(text => text.Length <= InputReader.LongestText);
    }

    /// <summary>Whether the rows have no ids, nothing to fill in, and no rule between their cells.</summary>
    private static bool IsPlain(Contract fields) =>
        fields is { Fills: [], Validations: [], Defaulted: [] }
        && fields.IndexOf("id") < 0
        && Array.TrueForAll(fields.Slots, slot => slot.Needs.Length == 0);

    private static bool IsSound(PackedRows rows, Slot slot)
    {
        var input = slot.Info;
        if (input.Kind == InputKind.Text)
        {
            var texts = rows.Texts(input.Name);
            return !input.Required || Enumerable.Range(0, rows.Count).All(row => texts[row] != 0);
        }

        var sizes = rows.Numbers(input.Name);
        for (var row = 0; row < rows.Count; row++)
        {
            var size = sizes[row];
            if (!slot.IsSettled(size) && (double.IsNaN(size) || input.Refuse(size) is not null))
            {
                return false;
            }
        }

        return true;
    }
}
