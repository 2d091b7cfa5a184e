using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Collects what makes a case invalid, so that the user learns all of it at once.</summary>
public sealed class InputErrors
{
    private const int Most = 50;

    private List<Message>? _messages;
    private HashSet<string>? _faulted;
    private InputRow? _row;
    private Contract? _owner;
    private int _at;

    internal InputErrors()
    {
    }

    /// <summary>Whether an error has been found. If so, a required input may be missing, and its symbol is then NaN.</summary>
    public bool Any => _messages is not null;

    internal IReadOnlyList<Message> Messages => _messages ?? [];

    internal List<string>? Warnings { get; private set; }

    internal string? Place { get; set; }

    /// <summary>If set, it takes the formula of each condition that holds.</summary>
    internal List<Log.Formula>? Asked { get; init; }

    /// <summary>Refuses an input, unless it has an error already.</summary>
    /// <param name="input">Its name.</param>
    /// <param name="text">What follows its name in the message, with no full stop: <c>must not be less than t_w</c>.</param>
    public void Add(string input, string text) => Add(_row!, _at + _owner!.SlotOf(input), text);

    /// <summary>Refuses a field in a row of a list.</summary>
    /// <param name="list">The list's name.</param>
    /// <param name="index">The row, from 0.</param>
    /// <param name="field">The field's name.</param>
    /// <param name="text">What follows its name in the message.</param>
    public void Add(string list, int index, string field, string text)
    {
        var (rows, at) = _row!.ListAt(_at + _owner!.SlotOf(list))!.Locate(index);
        Add(rows, at + rows.Contract.SlotOf(field), text);
    }

    /// <summary>Refuses an input unless a condition holds. A condition on a missing input refuses nothing more.</summary>
    public void Unless(Condition holds, string input, string text)
    {
        if (!holds.IsTrue && !(holds.IsFaulty && Any))
        {
            Add(input, text);
        }
        else if (holds.Node is { } formula)
        {
            Asked?.Add(formula);
        }
    }

    /// <summary>Reports those of these inputs that have no value as missing: for inputs that only some cases need.</summary>
    public void Require(params string[] inputs)
    {
        foreach (var input in inputs)
        {
            var at = _at + _owner!.SlotOf(input);
            if (!_row!.Has(at))
            {
                Add(_row, at, Completion.Missing(_row.InfoAt(at)));
            }
        }
    }

    /// <summary>Warns of an input that is possible but doubtful. The warning stands beside the verdict.</summary>
    /// <param name="input">Its name.</param>
    /// <param name="text">What follows its name in the message, with no full stop.</param>
    public void Warn(string input, string text) => Warn(_row!.NameAt(_at + _owner!.SlotOf(input)) + " " + text);

    /// <summary>Whether the user gave the input, as against a default or the catalogue.</summary>
    public bool IsGiven(string input) => _row!.IsGiven(_at + _owner!.SlotOf(input));

    internal void Focus(InputRow row, int at, Contract owner) => (_row, _at, _owner) = (row, at, owner);

    internal void Add(InputRow row, int at, string text)
    {
        var name = row.NameAt(at);
        if ((_faulted ??= []).Add(name))
        {
            var start = at - (at % row.Contract.Slots.Length);
            var neighbours = row.List is null ? [] : Enumerable.Range(start, row.Contract.Slots.Length);
            var given = neighbours.Prepend(at).Select(row.SourceAt).OfType<Given>().FirstOrDefault();
            Add(name, $"{name} {text}{(text.EndsWith("?", StringComparison.Ordinal) ? "" : ".")}", given?.Place);
        }
    }

    internal void Add(string? input, string text, string? place) => Add(new(Severity.Error, text) { Input = input, Place = place ?? Place });

    internal void Add(Message message)
    {
        if ((_messages ??= []).Count <= Most)
        {
            _messages.Add(_messages.Count < Most ? message : new(Severity.Error, "Further errors of this case are left out.") { Place = Place });
        }
    }

    internal void Warn(string sentence)
    {
        if ((Warnings ??= []).Count <= Most)
        {
            Warnings.Add(Warnings.Count < Most ? sentence + "." : "Further warnings about the inputs are left out.");
        }
    }

    /// <summary>Keeps an input that was probably misspelt from also being reported as missing.</summary>
    internal void Excuse(InputRow row, int at) => (_faulted ??= []).Add(row.NameAt(at));

    internal void Clear()
    {
        _messages = null;
        _faulted = null;
        Warnings = null;
        Place = null;
    }
}
