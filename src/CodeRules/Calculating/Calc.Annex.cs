using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

// How an annex's conditions, remarks and adjustments bear on the calculation.
public sealed partial class Calc
{
    private const string AnnexClause = "Remarks of the annex";

    private readonly List<(int Parameter, InnerCheck? Inner, Datum Plain, Value Adjusted)> _adjusted = [];
    private InputRow? _caseInputs;
    private bool _isAdjusting;

    private Amendments? Annex => _inner is { RecommendedOnly: true } ? null : _binding!.Annex;

    /// <summary>Comes before the case's check.</summary>
    private void OpenAnnex(Amendments annex)
    {
        _adjusted.Clear();
        _caseInputs = _inputs;
        foreach (var refusal in annex.Opening)
        {
            Apply(refusal);
        }

        foreach (var (slot, settings) in annex.Supplies)
        {
            var (input, value) = (_inputs!.InfoAt(slot), _inputs.DatumAt(slot));
            if (Choose(settings) is { } setting && !(Tolerance.Equal(value.SI, setting.Value.SI) && value.Word == setting.Value.Word))
            {
                var held = setting.Value.ToString(input.Unit);
                Warn($"{input.Name} is {value.ToString(input.Unit)} here, but annex {annex.Info.Code} has {held} ({setting.Source}).");
            }
        }

        foreach (var slot in annex.IdleSlots)
        {
            if (_inputs!.IsGiven(slot))
            {
                Note($"In annex {annex.Info.Code}, {_inputs.InfoAt(slot).Name} has no effect on this check.");
            }
        }
    }

    /// <summary>Follows a check, also one that ran inside another.</summary>
    private void CloseAnnex(Check check)
    {
        foreach (var item in Annex is not { } annex ? [] : _inner is null ? annex.Closing : annex.ClosingOf(check))
        {
            Apply(item);
        }
    }

    private void Apply(AnnexItem item)
    {
        if (Meets(item))
        {
            item.Clauses?.Invoke(this);
            if (item.IsRemark && _clause?.Title != AnnexClause)
            {
                Clause("", AnnexClause);
            }

            Say(item);
        }
    }

    private void Say(AnnexItem item)
    {
        if (item.Kind == AnnexItemKind.Refusal)
        {
            throw Invalid(item.Terms.OnValues.LastOrDefault()?.Name, $"Annex {item.Annex}: {item.Text}");
        }

        if (item.IsRemark)
        {
            Remark($"Annex {item.Annex}: {item.Text}", item.Kind == AnnexItemKind.Note ? Severity.Note : Severity.Warning);
        }
    }

    /// <summary>The annex's value of a parameter that the user has not given, with all that it has to say about it.</summary>
    /// <param name="index">The parameter's place.</param>
    /// <param name="notes">What stands beside the value in the log.</param>
    private Setting? Consult(int index, out string notes)
    {
        notes = "";
        if (Annex?.Parameters[index] is not { } amendment)
        {
            return null;
        }

        var setting = Choose(amendment.Settings);
        foreach (var remark in amendment.Remarks)
        {
            // An annex that sets the value has settled what the one below it says about that value.
            if (!(setting?.Item.Layer < remark.Layer) && Meets(remark))
            {
                notes += SayOfParameter(remark);
            }
        }

        if (setting is null && amendment.Settings.Length > 0)
        {
            WarnOfNoRow(_binding!.Check!.Parameters[index], amendment.Settings);
        }

        return setting;
    }

    private string SayOfParameter(AnnexItem remark)
    {
        if (remark.Kind == AnnexItemKind.Gap)
        {
            var open = _binding!.Check!.Parameters.Where((parameter, i) =>
                remark.Ids.Contains(parameter.Id) && !IsGiven(parameter)
                    && !Annex!.Parameters[i].Settings.Any(setting => setting.Item.Layer < remark.Layer && setting.Item.When == ""));
            Warn($"Annex {remark.Annex}, {string.Join(", ", open.Select(parameter => parameter.Name))}: {remark.Text}");
        }
        else if (remark.Kind != AnnexItemKind.Note)
        {
            Say(remark);
        }

        return remark.Kind == AnnexItemKind.Note && IsTraced ? ". " + remark.Text.TrimEnd('.') : "";
    }

    private void WarnOfNoRow(Parameter parameter, Setting[] settings)
    {
        var values = settings.SelectMany(setting => setting.Item.Terms.OnValues).Select(term => term.Name).Distinct()
            .Select(name => Subject(name, out _) is { Kind: not DatumKind.None } value ? $"{name} = {value}" : $"no {name}");
        Warn($"Annex {Annex!.Info.Code} holds no {parameter.Name} for a case with {string.Join(" and ", values)}: the recommended value is used.");
    }

    /// <summary>The one value of the topmost layer that has one for this case.</summary>
    private Setting? Choose(Setting[] settings)
    {
        Setting? chosen = null;
        foreach (var setting in settings)
        {
            if (!(chosen?.Item.Layer < setting.Item.Layer) && Meets(setting.Item))
            {
                chosen = chosen is null ? setting : throw new Halt(
                    $"Annex {setting.Item.Annex} has two values of {setting.Item.Ids[0]} here: for '{chosen.Item.When}' and for '{setting.Item.When}'.");
            }
        }

        return chosen;
    }

    /// <summary>A condition that cannot be told makes the case invalid: to pass over it could leave a lower factor in force.</summary>
    private bool Meets(AnnexItem item)
    {
        Term? untold = null;
        foreach (var term in item.Terms.OnValues)
        {
            var value = Subject(term.Name, out var node);
            var holds = value.Kind != DatumKind.None ? term.Holds(value, IsName(term.Name))
                : Annex!.Declared(term.Name) is { Required: false, Default: null } ? false : null;
            if (holds is not null && node is not null && value.Kind == DatumKind.Number)
            {
                term.Assume(new(value.SI, value.Dimension.Packed, node));
            }

            if (holds == false)
            {
                return false;
            }

            untold ??= holds is null ? term : null;
        }

        return untold is null ? true : throw Untold(item, untold);
    }

    private Datum Subject(string name, out Formula? node) =>
        SeekInput(name, out node) is { Kind: not DatumKind.None } input ? input : SeekStep(name, out node);

    private Exception Untold(AnnexItem item, Term term) => Invalid(
        term.Name,
        $"Annex {item.Annex} cannot tell whether '{term.Text}' holds{(item.Ids.Count == 0 ? "" : ", which it asks for " + item.Ids[0])}: "
        + (Subject(term.Name, out _) is { Kind: not DatumKind.None } value ? $"{term.Name} is {value}."
            : _inputs!.Contract.SlotNames.Contains(term.Name) ? $"give {term.Name}."
            : $"this check has no input or earlier step {term.Name}. Give the value, or limit the condition with check=."));

    private bool IsName(string name) =>
        (Array.IndexOf(_inputs!.Contract.SlotNames, name) is >= 0 and var slot ? _inputs.InfoAt(slot) : Annex!.Declared(name))?.Kind == InputKind.Text;

    /// <summary>The value after the annex's formulas, which are logged once. Inside them, every parameter has its plain value.</summary>
    private Value Adjust(int index, Value plain)
    {
        var value = plain;
        foreach (var adjustment in Annex!.Parameters[index].Adjustments)
        {
            if (Meets(adjustment))
            {
                _isAdjusting = true;
                value = adjustment.Formula!(this, value) is { } formula ? LogAdjusted(_binding!.Check!.Parameters[index], formula, adjustment) : value;
                _isAdjusting = false;
            }
        }

        _adjusted.Add((index, _inner, plain, value));
        return value;
    }

    private Value? Adjusted(int index, Datum plain)
    {
        foreach (var known in _adjusted)
        {
            if (known.Parameter == index && known.Inner == _inner && known.Plain == plain)
            {
                return known.Adjusted;
            }
        }

        return null;
    }

    /// <summary>An annex that sets a parameter overrides the formula that the one below it has for that value.</summary>
    private bool IsOverridden(Provision provision, AnnexItem replacement) => replacement.Layer > 0 && _binding!.Check!.Parameters.Where(
        (parameter, i) => parameter.Name == provision.Defines && Choose(Annex!.Parameters[i].Settings)?.Item.Layer < replacement.Layer).Any();

    private Value LogAdjusted(Parameter parameter, Value formula, AnnexItem adjustment)
    {
        // A parameter belongs to the whole calculation, wherever it is first used.
        var scope = _scope;
        _scope = null;
        var value = Step(parameter.Name, formula, adjustment.Source, adjustment.Text, parameter.Input.Unit, adjustment.Evidence);
        _scope = scope;
        return parameter.Input.Refuse(value.SI) is { } error ? throw Invalid(parameter.Name, $"In annex {adjustment.Annex}, {parameter.Name} {error}.") : value;
    }
}
