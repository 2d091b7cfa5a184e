using CodeRules.Contracts;

namespace CodeRules;

// The runs of a PreparedCase, which owns this instance.
public sealed partial class Calc
{
    private string[]? _wanted;
    private IReadOnlyList<CatalogueItem>? _sharedItems;
    private bool _keepsAll = true;

    internal void Prepare(Binding binding, Case shared, string[] wanted)
    {
        (_wanted, _sharedItems, _keepsAll) = (wanted, shared.Catalogue, binding.Annex is { ReadsSteps: true } || wanted.Any(name => name.Contains('.')));
    }

    /// <returns>Null if the case is invalid.</returns>
    internal Outcome? ExecutePrepared(Binding binding, IInputs inputs, Datum[] parameters, string id)
    {
        _userParameters = parameters;
        Execute(binding, Detail.Values, inputs, null, null);
        var outcome = _verdict.IsInvalid ? null
            : new Outcome(id, Info, _verdict, WantedValues(), _notChecked.Count == 0 ? [] : _notChecked.ToArray(), _warnings.Count == 0 ? [] : _warnings.ToArray());
        Reset();
        return outcome;
    }

    private bool Keeps(string name)
    {
        if (_keepsAll || _inner is not null)
        {
            return true;
        }

        foreach (var wanted in _wanted!)
        {
            if (wanted == name)
            {
                return true;
            }
        }

        return false;
    }

    private (string, Datum, Unit?)[] WantedValues()
    {
        var (found, count) = (new (string, Datum, Unit?)[_wanted!.Length], 0);
        foreach (var name in _wanted)
        {
            var at = _values.Count - 1;
            while (at >= 0 && _values[at].Name != name)
            {
                at--;
            }

            if (at >= 0)
            {
                found[count++] = _values[at];
            }
            else if (Array.IndexOf(_inputs!.Contract.SlotNames, name) is >= 0 and var slot && _inputs.DatumAt(slot) is { Kind: not DatumKind.None } input)
            {
                found[count++] = (name, input, _inputs.InfoAt(slot).Unit);
            }
        }

        Array.Resize(ref found, count);
        return found;
    }
}
