using CodeRules.Contracts;

namespace CodeRules;

/// <summary>An input or parameter of a <see cref="PreparedCase"/> that takes another value in each run.</summary>
internal sealed class VariedInput
{
    private const int MostRemembered = 512;

    private readonly Dictionary<string, (double Size, string? Text)> _read = [];
    private readonly Check? _check;
    private readonly (int Slot, int Parameter) _place;
    private readonly InputInfo? _input;
    private readonly double _factor = double.NaN;
    private readonly bool _isOverridden;

    public VariedInput(Check? check, Given given, Case shared)
    {
        (_check, Given, _place) = (check, given with { Precedence = Precedence.Own }, PlaceOf(check, given.Name));
        _input = _place.Slot >= 0 ? check!.Contract.Slots[_place.Slot].Info : _place.Parameter >= 0 ? check!.Parameters[_place.Parameter].Input : null;
        _isOverridden = shared.Inputs.Concat(shared.Parameters).Any(other => other is { Precedence: Precedence.Override, IsEmpty: false } && IsNamedBy(other));
        if (_input is { Kind: InputKind.Number or InputKind.Count })
        {
            _factor = Read("1").Size;
        }
    }

    public Given Given { get; }

    public bool IsNamedBy(Given other) => _input is not null && PlaceOf(_check, other.Name) == _place;

    /// <returns>False if the value cannot be read, or is none that the input takes.</returns>
    public bool TryStore(in Datum value, InputRow row, Datum[] parameters)
    {
        if (_isOverridden || (value.Kind == DatumKind.Word && string.IsNullOrWhiteSpace(value.Word)))
        {
            return true;
        }

        var (size, text) = value.Kind == DatumKind.Number && value.Dimension == Dimension.None ? (value.SI * _factor, null) : Recall(value);
        if (double.IsNaN(size) || (_place.Slot < 0 && _input!.Refuse(size) is not null))
        {
            return false;
        }

        if (_place.Slot < 0)
        {
            parameters[_place.Parameter] = _input!.Words is { } words ? words.WordOf(size) : new Datum(size, _input.Unit.Dimension);
        }
        else
        {
            (row.Sizes[_place.Slot], row.Origins[_place.Slot]) = (size, Origin.User);
            row.Keep(_place.Slot, text, size);
        }

        return true;
    }

    private static (int Slot, int Parameter) PlaceOf(Check? check, string name) => check is null ? (-1, -1) : new Binder(check, new()).PlaceOf(name);

    private (double Size, string? Text) Recall(Datum value)
    {
        if (value.Word is not { } word)
        {
            return Read(value);
        }

        if (!_read.TryGetValue(word, out var read))
        {
            read = Read(value);
            if (_read.Count < MostRemembered)
            {
                _read[word] = read;
            }
        }

        return read;
    }

    private (double Size, string? Text) Read(Datum value) =>
        _input is not null && InputReader.Read(_input, Given with { Datum = value }, out var size, out var text) is null ? (size, text) : (double.NaN, null);
}
