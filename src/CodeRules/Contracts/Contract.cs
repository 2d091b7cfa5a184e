using System.ComponentModel;
using System.Globalization;

namespace CodeRules.Contracts;

/// <summary>A record's <c>Fill</c> or <c>Validate</c>, with the slot at which the record's inputs begin.</summary>
internal sealed record Hook<TRun>(int At, Contract Owner, TRun Run);

/// <summary>For generated code: the inputs of one record, with those of the records that it holds.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Contract
{
    // Classes and loops, because a query over tuples or numbers has to be compiled at each start of a program.
    private readonly List<Member> _declared = [];
    private readonly List<Part> _parts = [];
    private readonly Dictionary<string, int> _slotsByName = [];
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

    /// <summary>The slots that have a default.</summary>
    internal int[] Defaulted { get; private set; } = [];

    /// <summary>The slots of its own actions.</summary>
    internal int[] ActionSlots { get; private set; } = [];

    /// <summary>The marks of its actions, where it is the contract of a check.</summary>
    internal ActionMarks Actions => field ??= ActionMarks.For(this);

    internal Hook<Action<InputFiller>>[] Fills { get; private set; } = [];

    internal Hook<Action<InputRow, int, InputErrors>>[] Validations { get; private set; } = [];

    /// <summary>Adds an input.</summary>
    public Contract Add(InputInfo input)
    {
        _declared.Add(new(input, -1, _declared.Count(member => member.Part < 0)));
        return this;
    }

    /// <summary>Adds a choice.</summary>
    public Contract Add<TEnum>(InputInfo input)
        where TEnum : struct, Enum => Add(input with { Words = Words.Of(typeof(TEnum)) });

    /// <summary>Adds a list.</summary>
    public Contract Add(InputInfo input, Contract items) => Add(input with { Items = items });

    /// <summary>Adds the inputs of another record.</summary>
    public Contract Add(Contract part, string names, bool optional = false)
    {
        string Rename(string name) => part.SlotNames.Contains(name) ? string.Format(CultureInfo.InvariantCulture, names, name) : name;

        foreach (var slot in part.Order)
        {
            _declared.Add(new(Renamed(part.Slots[slot].Info), _parts.Count, slot));
        }

        _parts.Add(new(part, optional));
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
        var next = _declared.Count(member => member.Part < 0);
        _partOffsets = new int[_parts.Count];
        for (var i = 0; i < _parts.Count; next += _parts[i++].Contract.Slots.Length)
        {
            _partOffsets[i] = next;
        }

        Inputs = [.. _declared.Select(member => member.Info)];
        Order = new int[Inputs.Length];
        var stored = new InputInfo[Inputs.Length];
        for (var i = 0; i < stored.Length; i++)
        {
            Order[i] = _declared[i].Slot + (_declared[i].Part < 0 ? 0 : _partOffsets[_declared[i].Part]);
            stored[Order[i]] = Inputs[i];
        }

        SlotNames = [.. stored.Select(input => input.Name)];
        foreach (var name in SlotNames)
        {
            _slotsByName[name] = _slotsByName.ContainsKey(name)
                ? throw new InvalidOperationException($"{Record.Name} declares the input '{name}' twice")
                : _slotsByName.Count;
        }

        Slots = [.. stored.Select(input => new Slot(input, stored))];
        Defaulted = Array.FindAll(Order, slot => stored[slot].Default is not null);
        ActionSlots = Array.FindAll(Order, slot => stored[slot].IsAction);
        Fills = [.. _parts.SelectMany((part, i) => part.Contract.Fills.Select(hook => hook with { At = hook.At + _partOffsets[i] }))];
        Validations = [.. _parts.SelectMany((part, i) => part.Contract.Validations.Select(
            hook => hook with { At = hook.At + _partOffsets[i], Run = part.IsOptional ? part.Contract.IfComplete(hook.At, hook.Run) : hook.Run }))];
        Fills = fill is null ? Fills : [.. Fills, new(0, this, fill)];
        Validations = validate is null ? Validations : [.. Validations, new(0, this, validate)];
        return this;
    }

    /// <summary>Where the inputs of a part begin.</summary>
    public int OffsetOf(int part) => _partOffsets[part];

    internal int SlotOf(string name) => IndexOf(name) is >= 0 and var slot
        ? slot
        : throw new InvalidOperationException($"{Record.Name} has no input '{name}'");

    /// <summary>The slot of an exact name, or -1.</summary>
    internal int IndexOf(string name)
    {
        // Hooks name inputs by literals, which are the very strings of the declaration.
        var names = SlotNames;
        for (var i = 0; i < names.Length; i++)
        {
            if (ReferenceEquals(names[i], name))
            {
                return i;
            }
        }

        return _slotsByName.TryGetValue(name, out var slot) ? slot : -1;
    }

    /// <summary>One of this record's hooks, which then runs only if the record has all that it requires.</summary>
    private Action<InputRow, int, InputErrors> IfComplete(int offset, Action<InputRow, int, InputErrors> validate)
    {
        var required = Array.FindAll(Order, slot => Slots[slot].Info.Required);
        return (row, at, errors) =>
        {
            if (Array.TrueForAll(required, slot => row.Has(at - offset + slot)))
            {
                validate(row, at, errors);
            }
        };
    }

    private sealed record Member(InputInfo Info, int Part, int Slot);

    private sealed record Part(Contract Contract, bool IsOptional);
}
