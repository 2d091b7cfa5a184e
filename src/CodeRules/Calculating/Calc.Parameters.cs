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
        var value = Resolve(parameter, recommended is { } own ? own : parameter.Recommended, out var node);
        if (recommended is { Node: { } formula } && node is NameFormula { Entry: ParameterEntry { Origin: Origin.Recommended } })
        {
            Tracing.Assumptions?.Add(Formula.Apply(Operator.Equal, formula, Formula.Of(value.SI, value.Dimension.Packed, null)));
        }

        return new(value.SI, value.Dimension.Packed, node);
    }

    /// <summary>The word of a parameter made with <see cref="CodeRules.Parameter.OfWords"/>.</summary>
    public Choice<T> Parameter<T>(Parameter parameter)
        where T : struct, Enum => new(Words<T>.Member(Resolve(parameter, parameter.Recommended, out var node).Word!), node);

    /// <summary>The annex's version of a formula, or null where the standard's stays: <c>calc.Replaced(p) ?? calc.Step(...)</c>.</summary>
    public Value? Replaced(Provision provision)
    {
        Value? value = null;
        var source = default(string);
        if (Annex is { } annex && annex.Replacements.TryGetValue(provision.Id, out var replacement))
        {
            var clause = _clause;
            (value, source) = (replacement.Formula(this), replacement.Source);
            _clause = clause;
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

    private Amendments? Annex => _inner is { RecommendedOnly: true } ? null : _binding!.Annex;

    /// <summary>Looks in the present scope, then in those around it, but never outside the check that is running.</summary>
    private Datum Seek(string name, out Formula? node)
    {
        for (var scope = _scope; ; scope = scope.IndexOf('.') is >= 0 and var dot ? scope.Substring(dot + 1) : null)
        {
            var found = SeekExactly(scope is null ? name : $"{name}.{scope}", out node);
            if (found.Kind != DatumKind.None)
            {
                return found;
            }

            if (scope is null || scope == _inner?.Scope)
            {
                var slot = Array.IndexOf(_inputs!.Contract.SlotNames, name);
                found = slot < 0 ? default : _inputs.DatumAt(slot);
                node = found.Kind == DatumKind.None ? null : _inputs.NodeAt(slot);
                return found;
            }
        }
    }

    private Datum SeekExactly(string name, out Formula? node)
    {
        var entry = _journal?.Find(name);
        node = entry is null ? null : new NameFormula(entry);
        return _journal is null ? _values.FindLast(value => value.Name == name).Value : entry?.Value ?? default;
    }

    private Datum Resolve(Parameter parameter, Datum recommended, out Formula? node)
    {
        var index = _inner is { RecommendedOnly: true } ? -1 : IndexOf(parameter);
        var (value, origin, source) =
            index < 0 ? (recommended, Origin.Recommended, null)
            : _userParameters?[index] is { Kind: not DatumKind.None } user ? (user, Origin.User, "Given by the user")
            : Annex?.Values[index] is var (annexValue, document) ? (annexValue, Origin.Annex, document)
            : (recommended, Origin.Recommended, null);
        if (value.Kind == DatumKind.None)
        {
            throw Invalid(parameter.Name, $"The parameter {parameter.Name} has no recommended value here: give it.");
        }

        parameter = index < 0 ? parameter : _binding!.Check!.Parameters[index];
        node = _detail == Detail.Verdict || !Keeps(parameter.Name) ? null : Record(parameter, value, origin, source);
        return value;
    }

    private Formula? Record(Parameter parameter, Datum value, Origin origin, string? source)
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
            Id = parameter.Id, Name = name, Value = value, Unit = parameter.Input.Unit, Origin = origin,
            Source = source ?? (Annex is { } annex ? $"Recommended value: annex {annex.Info.Code} holds none" : "Recommended value"),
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
