using CodeRules.Log;

namespace CodeRules;

/// <summary>Finds the parameters of one run: the user's value, else the annex's, else the recommended one.</summary>
internal sealed class ParameterResolver(Execution execution, Recorder recorder)
{
    private readonly List<Adjusted> _adjusted = [];
    private readonly List<string> _lacked = [];

    /// <summary>The given value of each of the check's parameters, or null if there are none.</summary>
    public Datum[]? Given { get; set; }

    /// <summary>Who gave each, where that was not the user.</summary>
    public string?[]? Givers { get; set; }

    /// <summary>
    /// Whether an annex's formula for a parameter is running. In it, every parameter has its plain value.
    /// </summary>
    public bool IsAdjusting { get; private set; }

    private IReadOnlyList<Parameter> Declared => execution.Binding.OwnParameters;

    public void Reset()
    {
        Given = null;
        Givers = null;
        IsAdjusting = false;
        _adjusted.Clear();
        _lacked.Clear();
    }

    /// <summary>Logs, once for each parameter, that the case uses a value which its annex is known to lack.</summary>
    public void NoteLacked(Frame frame, string name)
    {
        if (!_lacked.Contains(name))
        {
            _lacked.Add(name);
            frame.Calc.NotChecked(NotCheckedEntry.AnnexValueId(name), "A value that the annex lacks", needs: name);
        }
    }

    public Value Number(Frame frame, Parameter parameter, Value? recommended)
    {
        var index = PlaceOf(frame, parameter);
        var resolved = Resolve(frame, parameter, index, recommended is { } own ? own : parameter.Recommended);
        var isAdjusted = resolved.Origin != Origin.User && !IsAdjusting
            && frame.Annex?.Parameters[index].Adjustments.Length > 0;
        if (isAdjusted && FindAdjusted(frame, index, resolved.Value) is { } known)
        {
            return known;
        }

        if (resolved.Origin != Origin.Recommended && Declared[index].Doubt(resolved.Value.SI) is { } doubt)
        {
            frame.Calc.Warn(doubt);
        }

        var node = Record(frame, parameter, index, resolved);
        var value = new Value(resolved.Value.SI, resolved.Value.Dimension.Packed, node);
        if (recommended is { Node: { } formula }
            && node is NameFormula { Entry: ParameterEntry { Origin: Origin.Recommended } })
        {
            Tracing.Assumptions?.Add(Formula.Apply(Operator.Equal, formula, Formula.Of(value.SI, value.Packed, null)));
        }

        return isAdjusted ? Adjust(frame, index, value) : value;
    }

    public Choice<T> Word<T>(Frame frame, Parameter parameter)
        where T : struct, Enum
    {
        var index = PlaceOf(frame, parameter);
        var resolved = Resolve(frame, parameter, index, parameter.Recommended);
        return new(Words<T>.Member(resolved.Value.Word!), Record(frame, parameter, index, resolved));
    }

    public bool IsGiven(Frame frame, Parameter parameter) =>
        !frame.RecommendedOnly && Given?[IndexOf(parameter)] is { Kind: not DatumKind.None };

    public Origin OriginOf(Frame frame, Parameter parameter)
    {
        if (IsGiven(frame, parameter))
        {
            return Origin.User;
        }

        var isSet = frame.Annex is { } annex
            && AnnexConditions.Choose(frame, annex.Parameters[IndexOf(parameter)].Settings) is not null;
        return isSet ? Origin.Annex : Origin.Recommended;
    }

    /// <summary>
    /// Logs all that was given. A check made of checks does so, since its parts may be the only ones to use it.
    /// </summary>
    public void RecordGiven(Frame frame)
    {
        var all = execution.Binding.Check!.Parameters;
        for (var i = 0; i < Given?.Length; i++)
        {
            if (Given[i].Kind != DatumKind.None)
            {
                Record(frame, all[i], -1, Resolve(frame, all[i], i, default));
            }
        }
    }

    private int PlaceOf(Frame frame, Parameter parameter) => frame.RecommendedOnly ? -1 : IndexOf(parameter);

    private int IndexOf(Parameter parameter)
    {
        var declared = Declared;
        for (var i = 0; i < declared.Count; i++)
        {
            if (declared[i].Id == parameter.Id)
            {
                return i;
            }
        }

        throw new InvalidOperationException($"it uses the parameter {parameter.Id} without listing it in Parameters");
    }

    private Resolved Resolve(Frame frame, Parameter parameter, int index, Datum recommended)
    {
        if (index >= 0 && Given?[index] is { Kind: not DatumKind.None } given)
        {
            return new(given, Origin.User, Givers?[index] ?? "Given by the user");
        }

        var notes = "";
        if (frame.Annex is not null && AnnexInterpreter.Consult(frame, index, out notes) is { } setting)
        {
            return new(setting.Value, Origin.Annex, setting.Source + notes);
        }

        if (index >= 0 && parameter.ForBridges is { } ofBridges && Bridges.IsBridge(execution))
        {
            return new(new Datum(ofBridges, parameter.Input.Unit.Dimension), Origin.Recommended, Bridges.Source);
        }

        if (recommended.Kind == DatumKind.None)
        {
            throw frame.Invalid(
                parameter.Name, $"The parameter {parameter.Name} has no recommended value here: give it.");
        }

        return frame.IsTraced && frame.Annex is { } annex
            ? new(recommended, Origin.Recommended, $"Recommended value: annex {annex.Info.Code} holds none{notes}")
            : new(recommended, Origin.Recommended, "Recommended value");
    }

    /// <summary>Logs a parameter once. A second value of it, or a name that is taken, is qualified.</summary>
    private Formula? Record(Frame frame, Parameter parameter, int index, in Resolved resolved)
    {
        if (frame.Detail == Detail.Verdict)
        {
            return null;
        }

        parameter = index < 0 ? parameter : Declared[index];
        if (!recorder.Keeps(frame, parameter.Name))
        {
            return null;
        }

        var name = parameter.Name;
        var known = recorder.Find(name);
        if (frame.RecommendedOnly || (known.Exists && !IsSame(known, resolved.Value)))
        {
            name = frame.Qualify(name);
            known = recorder.Find(name);
        }

        if (IsSame(known, resolved.Value))
        {
            return known.Node;
        }

        if (recorder.Journal is not { } journal)
        {
            recorder.Values.Add(new(name, resolved.Value, parameter.Input.Unit));
            return null;
        }

        return journal.Define(new ParameterEntry
        {
            Id = parameter.Id, Name = name, Value = resolved.Value, Unit = parameter.Input.Unit,
            Origin = resolved.Origin,
            Source = resolved.Source, Reference = parameter.Reference, Description = parameter.Input.Description,
        });
    }

    private static bool IsSame(in Found known, in Datum value) =>
        known.Value == value && known.Node is null or NameFormula { Entry: ParameterEntry };

    /// <summary>The value after the annex's formulas, which are logged once.</summary>
    private Value Adjust(Frame frame, int index, Value plain)
    {
        var value = plain;
        foreach (var adjustment in frame.Annex!.Parameters[index].Adjustments)
        {
            if (AnnexConditions.Meets(frame, adjustment))
            {
                IsAdjusting = true;
                if (adjustment.Formula!(frame.Calc, value) is { } formula)
                {
                    value = LogAdjusted(frame, Declared[index], formula, adjustment);
                }

                IsAdjusting = false;
            }
        }

        _adjusted.Add(new(frame, index, plain, value));
        return value;
    }

    private Value? FindAdjusted(Frame frame, int index, Datum plain)
    {
        foreach (var known in _adjusted)
        {
            if (known.Frame == frame && known.Parameter == index && known.Plain == plain)
            {
                return known.Value;
            }
        }

        return null;
    }

    private static Value LogAdjusted(Frame frame, Parameter parameter, Value formula, AnnexItem adjustment)
    {
        // A parameter belongs to the whole calculation, wherever it is first used.
        var scope = frame.Scope;
        frame.Scope = null;
        var value = frame.Calc.Step(
            parameter.Name, formula, adjustment.Source, adjustment.Text, parameter.Input.Unit, adjustment.Evidence);
        frame.Scope = scope;
        return parameter.Input.Refuse(value.SI) is { } error
            ? throw frame.Invalid(parameter.Name, $"In annex {adjustment.Annex}, {parameter.Name} {error}.")
            : value;
    }

    private readonly record struct Resolved(Datum Value, Origin Origin, string Source);

    private readonly record struct Adjusted(Frame Frame, int Parameter, Datum Plain, Value Value);
}
