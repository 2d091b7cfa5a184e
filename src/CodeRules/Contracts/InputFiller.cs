using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Lets a contract fill inputs from a catalogue name, before they are validated. What the user gave always wins.</summary>
public readonly struct InputFiller
{
    private readonly InputRow _row;
    private readonly int _at;
    private readonly Contract _owner;
    private readonly InputErrors _errors;
    private readonly OwnItems _items;

    internal InputFiller(InputRow row, int at, Contract owner, InputErrors errors, OwnItems items) =>
        (_row, _at, _owner, _errors, _items) = (row, at, owner, errors, items);

    internal InputRow Row => _row;

    /// <summary>An item that the case, the program or a plugin has added to a catalogue, by its loosely spelt name; or null.</summary>
    public CatalogueItem? FindOwn(string catalogue, string name) => _items.Find(catalogue, name);

    /// <summary>All the items that have been added to a catalogue.</summary>
    public IEnumerable<CatalogueItem> OwnItems(string catalogue) => _items.All(catalogue);

    /// <summary>
    /// The table that the case's annex chooses for a catalogue, or null: see <see cref="Annex.ChooseTable"/>.
    /// </summary>
    public string? TableOf(string catalogue) => _items.Annex?.TableOf(catalogue);

    /// <summary>Whether the contract has an input of this name.</summary>
    public bool Declares(string input) => _owner.IndexOf(input) >= 0;

    /// <summary>Whether the user gave the input.</summary>
    public bool IsGiven(string input) => _row.IsGiven(At(input));

    /// <summary>A text or the word of a choice, or null if it has no value so far.</summary>
    public string? Text(string input) => At(input) is var at && _row.Has(at) ? _row.DatumAt(at).Word : null;

    /// <summary>A number, or null if it has no value so far.</summary>
    public Value? Number(string input) =>
        _row.DatumAt(At(input)) is { Kind: DatumKind.Number } datum ? Value.FromSI(datum.SI, datum.Dimension) : (Value?)null;

    /// <summary>The numbers that are given in one field of a list's rows.</summary>
    public IEnumerable<Value> Numbers(string list, string field)
    {
        if (_row.ListAt(At(list)) is not { } rows)
        {
            return [];
        }

        var slot = rows.Contract.SlotOf(field);
        return Enumerable.Range(0, rows.Count)
            .Select(row => rows.DatumAt((row * rows.Contract.Slots.Length) + slot))
            .Where(cell => cell.Kind == DatumKind.Number)
            .Select(cell => Value.FromSI(cell.SI, cell.Dimension));
    }

    /// <summary>Fills an input, unless the user gave it.</summary>
    /// <param name="input">Its name.</param>
    /// <param name="value">A number, a word or a flag.</param>
    /// <param name="source">The item and its table, for the log: <c>IPE 270 (EN 10365)</c>.</param>
    public void Set(string input, Datum value, string source)
    {
        var at = At(input);
        if (_row.IsGiven(at))
        {
            return;
        }

        if (InputReader.ReadDatum(_row.InfoAt(at), value, out var size, out var text) is { } error)
        {
            _errors.Add(_row, at, $"from {source} {error}");
            return;
        }

        _row.Sizes[at] = size;
        _row.Keep(at, text, size);
        _row.Origins[at] = Origin.Catalogue;
        _row.SetSource(at, source);
    }

    /// <inheritdoc cref="InputErrors.Warn(string, string)"/>
    public void Warn(string input, string text) => _errors.Warn(_row.NameAt(At(input)) + " " + text);

    /// <summary>Refuses a name.</summary>
    /// <param name="input">The input that holds it.</param>
    /// <param name="text">What follows the input's name in the message.</param>
    /// <param name="wouldFill">The inputs that it would have filled, which are then not reported as missing too.</param>
    public void Refuse(string input, string text, params string[] wouldFill)
    {
        _errors.Add(_row, At(input), text);
        foreach (var other in wouldFill)
        {
            if (Declares(other) && !_row.Has(At(other)))
            {
                _errors.Excuse(_row, At(other));
            }
        }
    }

    private int At(string input) => _at + _owner.SlotOf(input);
}
