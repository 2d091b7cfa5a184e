using System.ComponentModel;
using System.Globalization;

namespace CodeRules.Contracts;

/// <summary>For generated code: the inputs of one record, with those of the records that it holds.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Contract
{
    private readonly List<(InputInfo Info, int Part, int Slot)> _declared = [];
    private readonly List<(Contract Contract, bool Optional)> _parts = [];
    private int[] _partOffsets = [];

    /// <summary>Starts the contract of a record. <see cref="Seal"/> ends it.</summary>
    public Contract(Type record) => Record = record;

    internal Type Record { get; }

    /// <summary>In the order of declaration.</summary>
    internal InputInfo[] Inputs { get; private set; } = [];

    /// <summary>In the order of storage: the record's own inputs, then each part's.</summary>
    internal Slot[] Slots { get; private set; } = [];

    internal string[] SlotNames { get; private set; } = [];

    internal int[] Order { get; private set; } = [];

    internal (int At, Contract Owner, Action<InputFiller> Fill)[] Fills { get; private set; } = [];

    internal (int At, Contract Owner, Action<InputRow, int, InputErrors> Validate)[] Validations { get; private set; } = [];

    /// <summary>Adds an input.</summary>
    public Contract Add(InputInfo input)
    {
        _declared.Add((input, -1, _declared.Count(member => member.Part < 0)));
        return this;
    }

    /// <summary>Adds a choice.</summary>
    public Contract Add<TEnum>(InputInfo input)
        where TEnum : struct, Enum => Add(input with { Words = Words<TEnum>.Set });

    /// <summary>Adds a list.</summary>
    public Contract Add(InputInfo input, Contract items) => Add(input with { Items = items });

    /// <summary>Adds the inputs of another record.</summary>
    public Contract Add(Contract part, string names, bool optional = false)
    {
        string Rename(string name) => part.SlotNames.Contains(name) ? string.Format(CultureInfo.InvariantCulture, names, name) : name;

        _declared.AddRange(part.Order.Select(slot => (Renamed(part.Slots[slot].Info), _parts.Count, slot)));
        _parts.Add((part, optional));
        return this;

        InputInfo Renamed(InputInfo input) => input with
        {
            Name = Rename(input.Name),
            Required = input.Required && !optional,
            Default = input.Default is null || input.Kind == InputKind.Choice ? input.Default : Rename(input.Default),
            Needs = [.. input.Needs.Select(Rename)],
            Group = input.Group is null ? null : string.Format(CultureInfo.InvariantCulture, names, input.Group),
        };
    }

    /// <summary>Ends the contract, with the record's hooks.</summary>
    /// <exception cref="InvalidOperationException">Two inputs share a name, or a default or a need names nothing.</exception>
    public Contract Seal(Action<InputFiller>? fill, Action<InputRow, int, InputErrors>? validate)
    {
        var own = _declared.Count(member => member.Part < 0);
        _partOffsets = [.. _parts.Select((_, i) => own + _parts.Take(i).Sum(part => part.Contract.Slots.Length))];
        Order = [.. _declared.Select(member => member.Part < 0 ? member.Slot : _partOffsets[member.Part] + member.Slot)];
        Inputs = [.. _declared.Select(member => member.Info)];
        var stored = new InputInfo[Inputs.Length];
        for (var i = 0; i < stored.Length; i++)
        {
            stored[Order[i]] = Inputs[i];
        }

        SlotNames = [.. stored.Select(input => input.Name)];
        if (SlotNames.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidOperationException($"{Record.Name} declares the input '{twice.Key}' twice");
        }

        Slots = [.. stored.Select(input => new Slot(input, stored))];
        Fills = [.. _parts.SelectMany((part, i) => part.Contract.Fills.Select(h => (h.At + _partOffsets[i], h.Owner, h.Fill)))];
        Validations = [.. _parts.SelectMany((part, i) => part.Contract.Validations.Select(
            h => (h.At + _partOffsets[i], h.Owner, part.Optional ? part.Contract.IfComplete(h.At, h.Validate) : h.Validate)))];
        Fills = fill is null ? Fills : [.. Fills, (0, this, fill)];
        Validations = validate is null ? Validations : [.. Validations, (0, this, validate)];
        return this;
    }

    /// <summary>Where the inputs of a part begin.</summary>
    public int OffsetOf(int part) => _partOffsets[part];

    internal int SlotOf(string name) => Array.IndexOf(SlotNames, name) is >= 0 and var slot
        ? slot
        : throw new InvalidOperationException($"{Record.Name} has no input '{name}'");

    /// <summary>One of this record's hooks, which then runs only if the record has all that it requires.</summary>
    private Action<InputRow, int, InputErrors> IfComplete(int offset, Action<InputRow, int, InputErrors> validate)
    {
        var required = Order.Where(slot => Slots[slot].Info.Required).ToArray();
        return (row, at, errors) =>
        {
            if (Array.TrueForAll(required, slot => row.Has(at - offset + slot)))
            {
                validate(row, at, errors);
            }
        };
    }
}
