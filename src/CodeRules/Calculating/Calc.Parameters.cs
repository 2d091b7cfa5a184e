using CodeRules.Log;

namespace CodeRules;

// What an annex or the user can change, and how an annex reads the calculation.
public sealed partial class Calc
{
    /// <summary>The value of a parameter: the user's, else the annex's, else the recommended one.</summary>
    /// <param name="parameter">One of the check's <see cref="Check.Parameters"/>.</param>
    /// <param name="recommended">The recommended value, where it depends on the inputs.</param>
    public Value Parameter(Parameter parameter, Value? recommended = null)
    {
        var index = PlaceOf(parameter);
        var (datum, origin, source) = Resolve(parameter, index, recommended is { } own ? own : parameter.Recommended);
        var isAdjusted = origin != Origin.User && !_isAdjusting && Annex?.Parameters[index].Adjustments.Length > 0;
        if (isAdjusted && Adjusted(index, datum) is { } known)
        {
            return known;
        }

        var value = new Value(datum.SI, datum.Dimension.Packed, Record(parameter, index, datum, origin, source));
        if (recommended is { Node: { } formula } && value.Node is NameFormula { Entry: ParameterEntry { Origin: Origin.Recommended } })
        {
            Tracing.Assumptions?.Add(Formula.Apply(Operator.Equal, formula, Formula.Of(value.SI, value.Dimension.Packed, null)));
        }

        return isAdjusted ? Adjust(index, value) : value;
    }

    /// <summary>The word of a parameter made with <see cref="CodeRules.Parameter.OfWords"/>.</summary>
    public Choice<T> Parameter<T>(Parameter parameter)
        where T : struct, Enum
    {
        var index = PlaceOf(parameter);
        var (word, origin, source) = Resolve(parameter, index, parameter.Recommended);
        return new(Words<T>.Member(word.Word!), Record(parameter, index, word, origin, source));
    }

    /// <summary>For an annex: whose value a parameter has in this case.</summary>
    public Origin OriginOf(Parameter parameter) =>
        IsGiven(parameter) ? Origin.User
        : Annex is { } annex && Choose(annex.Parameters[IndexOf(parameter)].Settings) is not null ? Origin.Annex
        : Origin.Recommended;

    /// <summary>The annex's version of a formula, or null where the standard's stays: <c>calc.Replaced(p) ?? calc.Step(...)</c>.</summary>
    public Value? Replaced(Provision provision)
    {
        Value? value = null;
        var (source, clause) = (default(string), _clause);
        if (Annex is { } annex && annex.Replacements.TryGetValue(provision.Id, out var replacement) && !IsOverridden(provision, replacement))
        {
            (value, source) = (replacement.Formula!(this, default), replacement.Source);
            if (value is { } result && !Value.Fit(result, 1 * provision.Unit))
            {
                throw new Halt($"Annex {annex.Info.Code} gives {result.Dimension} for {provision.Id}, which is {provision.Unit.Dimension}.");
            }
        }

        _journal?.Add(new ProvisionEntry
        {
            Id = provision.Id, Origin = value is null ? Origin.Recommended : Origin.Annex, Source = value is null ? null : source,
            Description = provision.Defines, Clause = _clause, Scope = _scope,
        });
        _clause = clause;
        return value;
    }

    /// <summary>For an annex: an input or an earlier step, by its name.</summary>
    /// <exception cref="InvalidOperationException">The calculation has no such number.</exception>
    public Value Get(string name) => Find(name) ?? throw new InvalidOperationException($"the calculation has no value '{name}'");

    /// <summary>For an annex: an input or an earlier step by its name, or null if there is no such number.</summary>
    public Value? Find(string name) =>
        Seek(name, out var node) is { Kind: DatumKind.Number } found ? new Value(found.SI, found.Dimension.Packed, node) : (Value?)null;

    /// <summary>For an annex: whether a choice, a text or a flag (<c>true</c>, <c>false</c>) has this word. An absent one has none.</summary>
    public Condition Is(string name, string word)
    {
        var found = Seek(name, out var node);
        if (found.Kind == DatumKind.Flag)
        {
            var flag = new Condition(found.Flag, faulty: false, node);
            return word == "true" ? flag : !flag;
        }

        return new(found.Word == word, faulty: false, node is null ? null : Formula.Apply(Operator.Equal, node, new WordFormula(word)));
    }

    /// <summary>Whether the user gave the input, as against a default or the catalogue.</summary>
    public bool IsGiven(string input) => _inputs!.IsGiven(_inputs.Contract.SlotOf(input));

    /// <summary>Whether the user gave the parameter, and so wins over a provision that an annex has for it.</summary>
    public bool IsGiven(Parameter parameter) => _inner is not { RecommendedOnly: true } && _userParameters?[IndexOf(parameter)] is { Kind: not DatumKind.None };

    /// <summary>An adjustment sees no step, so that a run which keeps none gives the same.</summary>
    private Datum Seek(string name, out Formula? node) =>
        !_isAdjusting && SeekStep(name, out node) is { Kind: not DatumKind.None } step ? step : SeekInput(name, out node);

    /// <summary>Looks in the present scope, then in those around it, but never outside the check that is running.</summary>
    private Datum SeekStep(string name, out Formula? node)
    {
        for (var scope = _scope; ; scope = scope.IndexOf('.') is >= 0 and var dot ? scope.Substring(dot + 1) : null)
        {
            var found = SeekExactly(scope is null ? name : $"{name}.{scope}", out node);
            if (found.Kind != DatumKind.None || scope is null || scope == _inner?.Scope)
            {
                return found;
            }
        }
    }

    /// <summary>An input of the check that is running. Those that an annex adds reach into an inner check too.</summary>
    private Datum SeekInput(string name, out Formula? node)
    {
        var row = _inner is not null && !_inputs!.Contract.SlotNames.Contains(name) && Annex?.Declared(name) is not null ? _caseInputs! : _inputs!;
        var slot = Array.IndexOf(row.Contract.SlotNames, name);
        var found = slot < 0 ? default : row.DatumAt(slot);
        node = found.Kind == DatumKind.None ? null : row.NodeAt(slot);
        return found;
    }

    private Datum SeekExactly(string name, out Formula? node)
    {
        var entry = _journal?.Find(name);
        node = entry is null ? null : new NameFormula(entry);
        return _journal is null ? _values.FindLast(value => value.Name == name).Value : entry?.Value ?? default;
    }

    private int PlaceOf(Parameter parameter) => _inner is { RecommendedOnly: true } ? -1 : IndexOf(parameter);

    private (Datum Value, Origin Origin, string Source) Resolve(Parameter parameter, int index, Datum recommended)
    {
        if (index >= 0 && _userParameters?[index] is { Kind: not DatumKind.None } user)
        {
            return (user, Origin.User, "Given by the user");
        }

        var notes = "";
        if (Annex is not null && Consult(index, out notes) is { } setting)
        {
            return (setting.Value, Origin.Annex, setting.Source + notes);
        }

        return recommended.Kind == DatumKind.None
            ? throw Invalid(parameter.Name, $"The parameter {parameter.Name} has no recommended value here: give it.")
            : (recommended, Origin.Recommended,
                IsTraced && Annex is { } annex ? $"Recommended value: annex {annex.Info.Code} holds none{notes}" : "Recommended value");
    }

    private Formula? Record(Parameter parameter, int index, Datum value, Origin origin, string source)
    {
        parameter = index < 0 ? parameter : _binding!.Check!.Parameters[index];
        return _detail == Detail.Verdict || !Keeps(parameter.Name) ? null : Record(parameter, value, origin, source);
    }

    private Formula? Record(Parameter parameter, Datum value, Origin origin, string source)
    {
        var known = SeekExactly(parameter.Name, out var node);
        if (known == value && node is null or NameFormula { Entry: ParameterEntry } && _inner is not { RecommendedOnly: true })
        {
            return node;
        }

        var name = known.Kind == DatumKind.None && _inner is not { RecommendedOnly: true } ? parameter.Name : Qualify(parameter.Name);
        if (SeekExactly(name, out node) == value && node is null or NameFormula { Entry: ParameterEntry })
        {
            return node;
        }

        if (_journal is null)
        {
            _values.Add((name, value, parameter.Input.Unit));
        }

        return _journal?.Define(new ParameterEntry
        {
            Id = parameter.Id, Name = name, Value = value, Unit = parameter.Input.Unit, Origin = origin, Source = source,
            Reference = parameter.Reference, Description = parameter.Input.Description,
        });
    }

    private int IndexOf(Parameter parameter)
    {
        var declared = _binding!.Check!.Parameters;
        for (var i = 0; i < declared.Count; i++)
        {
            if (declared[i].Id == parameter.Id)
            {
                return i;
            }
        }

        throw new InvalidOperationException($"it uses the parameter {parameter.Id} without listing it in Parameters");
    }
}
