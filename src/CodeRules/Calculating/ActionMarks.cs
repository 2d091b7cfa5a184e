using CodeRules.Contracts;

namespace CodeRules;

/// <summary>What makes a result incomplete: the given inputs that are left unverified, with their marks.</summary>
internal sealed record Gap(IReadOnlyList<string> Given, ulong Marks)
{
    public static string[] Split(string names) =>
        [.. names.Split(',').Select(name => name.Trim()).Where(name => name.Length > 0)];

    /// <summary>Those of the named inputs that are given and not zero.</summary>
    public static Gap Among(InputRow row, string names)
    {
        var given = Array.FindAll(Split(names), name => row.Acts(row.Contract.SlotOf(name)));
        return new(given, given.Aggregate(0UL, (marks, name) => marks | ActionMarks.Of(row, name)));
    }
}

/// <summary>
/// Gives each action of a check one bit, its mark. A <see cref="Value"/> carries the marks of the actions that it was
/// worked out from, so the engine sees which of them reach the verdict, with a log or without.
/// </summary>
/// <remarks>A field of a list has one mark for all its rows. From the 64th on, the actions share one.</remarks>
internal sealed class ActionMarks
{
    private const int LastBit = 63;

    private readonly ActionMarks?[] _lists;
    private readonly bool _hasLists;

    private ActionMarks(ulong[] bySlot, ActionMarks?[] lists)
    {
        BySlot = bySlot;
        _lists = lists;
        _hasLists = Array.Exists(lists, list => list is not null);
        for (var slot = 0; slot < bySlot.Length; slot++)
        {
            All |= bySlot[slot] | (lists[slot]?.All ?? 0);
        }
    }

    public ulong[] BySlot { get; }

    private ulong All { get; }

    public static ActionMarks For(Contract contract)
    {
        var count = 0;
        return For(contract, ref count);
    }

    /// <summary>The mark of an input, or the marks of all the actions in a list.</summary>
    public static ulong Of(InputRow row, string input)
    {
        var slot = row.Contract.SlotOf(input);
        return row.MarkAt(slot) | (row.Contract.Actions._lists[slot]?.All ?? 0);
    }

    /// <summary>The given actions that are not zero and whose marks are missing, or null if there are none.</summary>
    public static Gap? Unaccounted(InputRow row, ulong accounted)
    {
        var marks = row.Contract.Actions;
        if ((marks.All & ~accounted) == 0)
        {
            return null;
        }

        List<string>? names = null;
        marks.Collect(row, "", accounted, ref names);
        return names is null ? null : new(names, 0);
    }

    /// <summary>Lets the cells of the row's lists carry their marks.</summary>
    public void MarkLists(InputRow row)
    {
        for (var at = 0; _hasLists && at < row.Sizes.Length; at++)
        {
            if (_lists[at % _lists.Length] is { } marks && row.ListAt(at) is { } list)
            {
                list.Marks = marks.BySlot;
                marks.MarkLists(list);
            }
        }
    }

    private static ActionMarks For(Contract contract, ref int count)
    {
        var bySlot = new ulong[contract.Slots.Length];
        var lists = new ActionMarks?[bySlot.Length];
        foreach (var slot in contract.Order)
        {
            var input = contract.Slots[slot].Info;
            if (input.Items is { } fields)
            {
                lists[slot] = For(fields, ref count) is { All: not 0 } marks ? marks : null;
            }
            else if (input.IsAction)
            {
                bySlot[slot] = 1UL << Math.Min(count++, LastBit);
            }
        }

        return new(bySlot, lists);
    }

    private void Collect(InputRow row, string prefix, ulong accounted, ref List<string>? names)
    {
        foreach (var column in row.Packed?.Columns.OfType<NumberColumn>() ?? [])
        {
            var slot = row.Contract.SlotOf(column.Name);
            bool Acts(int i) => Math.Abs(column[i]) >= row.Contract.Slots[slot].RoundOff;
            if ((BySlot[slot] & ~accounted) != 0 && Enumerable.Range(0, row.Packed!.Count).Any(Acts))
            {
                (names ??= []).Add(prefix + column.Name);
            }
        }

        for (var start = 0; start < row.Sizes.Length; start += BySlot.Length)
        {
            foreach (var slot in row.Contract.Order)
            {
                var at = start + slot;
                if ((BySlot[slot] & ~accounted) != 0 && row.Acts(at) && !IsRepeated(row, start, slot, accounted))
                {
                    (names ??= []).Add(prefix + row.Contract.SlotNames[slot]);
                    accounted |= BySlot[slot];
                }
                else if (_lists[slot] is { } marks && (marks.All & ~accounted) != 0 && row.ListAt(at) is { } list)
                {
                    marks.Collect(list, $"{prefix}{row.Contract.SlotNames[slot]}.", accounted, ref names);
                }
            }
        }
    }

    /// <summary>Whether an action that is accounted for took this one as its default.</summary>
    private bool IsRepeated(InputRow row, int start, int slot, ulong accounted)
    {
        var slots = row.Contract.Slots;
        for (var other = 0; other < slots.Length; other++)
        {
            if (slots[other].Repeats == slot && !row.IsGiven(start + other) && (BySlot[other] & accounted) != 0)
            {
                return true;
            }
        }

        return false;
    }
}
