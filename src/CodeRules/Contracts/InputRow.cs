using System.ComponentModel;
using System.Runtime.CompilerServices;
using CodeRules.Log;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules.Contracts;

/// <summary>For generated code: the inputs of one case, or the rows of one list laid end to end.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputRow
{
    /// <summary>NaN for an absent input; a member's number for a choice, 1 for a text, the number of rows for a list.</summary>
    internal readonly double[] Sizes;
    internal readonly Origin[] Origins;

    /// <summary>The <see cref="ActionMarks"/> of one row's slots.</summary>
    internal ulong[] Marks;

    private static readonly ulong[] _unmarked = [0];

    private object?[]? _objects;
    private object?[]? _sources;
    private Formula?[]? _nodes;
    private Func<InputRow, int, ValueEntry>? _log;

    internal InputRow(Contract contract, int count = 1, string? list = null)
    {
        (Contract, Count, List) = (contract, count, list);
        Sizes = new double[count * contract.Slots.Length];
        Origins = new Origin[Sizes.Length];
        Marks = list is null ? contract.Actions.BySlot : _unmarked;
        Clear();
    }

    internal Contract Contract { get; }

    internal int Count { get; }

    internal string? List { get; }

    /// <summary>The rows of a list that is too long to be laid end to end. It then has no cells of its own.</summary>
    internal PackedRows? Packed { get; init; }

    /// <summary>For rows that are taken from a packed list, the place of the first in it.</summary>
    internal int FirstRow { get; init; }

    /// <summary>Stores a number, a count, a flag or a choice.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Set(int at, double size) => Sizes[at] = double.IsNaN(size) ? double.PositiveInfinity : size;

    /// <summary>Stores a text.</summary>
    public void Set(int at, string? text) => Keep(at, string.IsNullOrWhiteSpace(text) ? null : text!.Trim(), 1);

    /// <summary>Stores a list.</summary>
    public void Set<TRow>(int at, IReadOnlyList<TRow>? rows)
        where TRow : class, IInputs
    {
        var info = InfoAt(at);
        var list = rows is null ? null : new InputRow(info.Items!, rows.Count, info.Name);
        for (var i = 0; i < list?.Count; i++)
        {
            rows![i]?.Write(list, i * list.Contract.Slots.Length);
        }

        Keep(at, list, rows?.Count ?? 0);
    }

    /// <summary>Whether the input has a value.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Has(int at) => !double.IsNaN(Sizes[at]);

    /// <summary>A number, with the exponents of its dimension.</summary>
    [MethodImpl(AggressiveInlining)]
    public Value Number(int at, int length, int mass, int time) =>
        new(_nodes is null ? null : Logged(at), Sizes[at], Dimension.Pack(length, mass, time), MarkAt(at));

    /// <summary>A flag.</summary>
    public Condition Flag(int at) => new(Sizes[at] == 1, faulty: false, NodeAt(at));

    /// <summary>A choice.</summary>
    public Choice<T> Choice<T>(int at)
        where T : struct, Enum => new(Words<T>.Member(Sizes[at]), NodeAt(at));

    /// <summary>A text; empty if it is absent.</summary>
    public string Text(int at) => _objects?[at] as string ?? "";

    /// <summary>A list; empty if it is absent.</summary>
    public Rows<TSymbols> Rows<TSymbols>(int at)
        where TSymbols : struct, ISymbols<TSymbols> => new(ListAt(at));

    internal InputRow? ListAt(int at) => _objects?[at] as InputRow;

    /// <summary>Where the cells of a list's row stand. A packed row is laid out anew, with no log.</summary>
    internal (InputRow Cells, int At) Locate(int row) => Packed is null
        ? (this, row * Contract.Slots.Length)
        : (PackedLists.Unpack(Packed, Contract, List!, row, 1), 0);

    internal InputInfo InfoAt(int at) => Contract.Slots[List is null ? at : at % Contract.Slots.Length].Info;

    /// <summary>What was given for the input, or the catalogue's table that filled it.</summary>
    internal object? SourceAt(int at) => _sources?[at];

    internal void SetSource(int at, object source) => (_sources ??= new object?[Sizes.Length])[at] = source;

    internal bool IsGiven(int at) => Has(at) && Origins[at] is Origin.User or Origin.Link;

    /// <summary>Whether the input is given and is not zero.</summary>
    internal bool Acts(int at) => IsGiven(at) && Sizes[at] != 0;

    [MethodImpl(AggressiveInlining)]
    internal ulong MarkAt(int at) => (uint)at < (uint)Marks.Length ? Marks[at] : Marks[at % Marks.Length];

    /// <summary>Takes one input from another row of the same contract.</summary>
    internal void CopySlot(InputRow other, int at)
    {
        Sizes[at] = other.Sizes[at];
        Origins[at] = other.Origins[at];
        Keep(at, other._objects?[at], Sizes[at]);
    }

    internal void Keep(int at, object? item, double size)
    {
        if (item is not null)
        {
            (_objects ??= new object?[Sizes.Length])[at] = item;
            Sizes[at] = size;
        }
    }

    internal Datum DatumAt(int at)
    {
        var (size, input) = (Sizes[at], InfoAt(at));
        if (!(Math.Abs(size) <= Value.Greatest))
        {
            return default;
        }

        // Numbers come first and apart: the switch copies its result, which costs more than making it.
        if (input.Kind is InputKind.Number or InputKind.Count)
        {
            return new(size, input.Unit.Dimension);
        }

        return input.Kind switch
        {
            InputKind.Flag => new Datum(size == 1),
            InputKind.Choice => input.Words!.WordOf(size),
            InputKind.Text => Text(at),
            _ => default(Datum),
        };
    }

    /// <summary>A row's <c>id</c> if it has one, else its number from 1.</summary>
    internal string KeyOf(int row) => IdOf(row) ?? Numbers.Format(FirstRow + row + 1, 1);

    internal string? IdOf(int row)
    {
        var start = row * Contract.Slots.Length;
        var slot = Contract.IndexOf("id");
        if (slot < 0 || _objects?[start + slot] is not string id)
        {
            return null;
        }

        return Contract.Slots[slot].Info.Within is { } field ? $"{Text(start + Contract.SlotOf(field))}.{id}" : id;
    }

    internal string NameAt(int at) => List is null ? InfoAt(at).Name : $"{List}.{KeyOf(at / Contract.Slots.Length)}.{InfoAt(at).Name}";

    /// <summary>From now on an input is logged when a formula first uses it.</summary>
    internal void Trace(Func<InputRow, int, ValueEntry> log) => (_nodes, _log) = (new Formula?[Sizes.Length], log);

    internal InputRow Untraced()
    {
        var copy = (InputRow)MemberwiseClone();
        copy._nodes = null;
        return copy;
    }

    [MethodImpl(AggressiveInlining)]
    internal Formula? NodeAt(int at) => _nodes is null ? null : Logged(at);

    /// <summary>Takes the values of another row of the same contract, and shares its lists.</summary>
    internal void CopyFrom(InputRow other)
    {
        Array.Copy(other.Sizes, Sizes, Sizes.Length);
        Array.Copy(other.Origins, Origins, Origins.Length);
        if (other._objects is null)
        {
            Forget(_objects);
        }
        else
        {
            Array.Copy(other._objects, _objects ??= new object?[Sizes.Length], Sizes.Length);
        }
    }

    internal void Clear()
    {
        var (sizes, origins) = (Sizes, Origins);
        for (var i = 0; i < sizes.Length; i++)
        {
            (sizes[i], origins[i]) = (double.NaN, Origin.User);
        }

        Forget(_objects);
        Forget(_sources);
        (_nodes, _log) = (null, null);
    }

    private static void Forget(object?[]? items)
    {
        if (items is not null)
        {
            Array.Clear(items, 0, items.Length);
        }
    }

    [MethodImpl(NoInlining)]
    private Formula Logged(int at) => _nodes![at] ??= new NameFormula(_log!(this, at));
}
