using CodeRules.Log;
using static CodeRules.AnnexConditions;

namespace CodeRules;

/// <summary>Applies an annex to a running check: its refusals, remarks, values, formulas and added clauses.</summary>
internal static class AnnexInterpreter
{
    private const string RemarksClause = "Remarks of the annex";

    /// <summary>Comes before the case's check.</summary>
    public static void Open(Frame frame, Amendments annex)
    {
        var inputs = frame.Inputs;
        foreach (var refusal in annex.Opening)
        {
            Apply(frame, refusal);
        }

        foreach (var (slot, settings) in annex.Supplies)
        {
            var input = inputs.InfoAt(slot);
            var value = inputs.DatumAt(slot);
            if (Choose(frame, settings) is { } setting
                && !(Tolerance.Equal(value.SI, setting.Value.SI) && value.Word == setting.Value.Word))
            {
                frame.Calc.Warn(
                    $"{input.Name} is {value.ToString(input.Unit)} here, "
                    + $"but annex {annex.Info.Code} has {setting.Value.ToString(input.Unit)} ({setting.Source}).");
            }
        }

        if (frame.IsTraced)
        {
            NoteIdleInputs(frame, annex);
        }
    }

    /// <summary>Follows a check, also one that ran inside another.</summary>
    public static void Close(Frame frame, Check check)
    {
        if (frame.Annex is not { } annex)
        {
            return;
        }

        foreach (var item in frame.Inner is null ? annex.Closing : annex.ClosingOf(check))
        {
            frame.Appended ??= item.Clauses is null ? null : [];
            Apply(frame, item);
        }

        frame.Appended = null;
        if (frame.Inner is null && frame.Standard is null && (frame.Edition ?? annex.Edition) is not null)
        {
            WarnOfOtherEdition(frame, annex, check.Info);
        }
    }

    /// <summary>
    /// The annex's value of a parameter that the user has not given, with all that it has to say about it.
    /// </summary>
    /// <param name="frame">The check that asks.</param>
    /// <param name="index">The parameter's place.</param>
    /// <param name="notes">What stands beside the value in the log.</param>
    public static Setting? Consult(Frame frame, int index, out string notes)
    {
        notes = "";
        var amendment = frame.Annex!.Parameters[index];
        var setting = Choose(frame, amendment.Settings);
        foreach (var remark in amendment.Remarks)
        {
            // An annex that sets the value has settled what the one below it says about that value.
            if (!(setting?.Item.Layer < remark.Layer) && Meets(frame, remark))
            {
                notes += SayOfParameter(frame, remark);
                if (remark.Kind == AnnexItemKind.Gap)
                {
                    NoteLacked(frame, index);
                }
            }
        }

        if (setting is null && amendment.Settings.Length > 0)
        {
            NoteLacked(frame, index);
            WarnOfNoRow(frame, frame.Execution.Binding.OwnParameters[index], amendment.Settings);
        }

        return setting;
    }

    /// <summary>The annex's version of a formula, or null.</summary>
    public static Value? Replaced(Frame frame, Provision provision)
    {
        Value? value = null;
        string? source = null;
        var clause = frame.Clause;
        if (frame.Annex is { } annex
            && annex.Replacements.TryGetValue(provision.Id, out var replacement)
            && !IsOverridden(frame, provision, replacement))
        {
            value = replacement.Formula!(frame.Calc, default);
            source = replacement.Source;
            if (value is { } result && !Value.Fit(result, 1 * provision.Unit))
            {
                throw new Halt(
                    $"Annex {annex.Info.Code} gives {result.Dimension} for {provision.Id}, "
                    + $"which is {provision.Unit.Dimension}.");
            }
        }

        frame.Execution.Recorder.Journal?.Add(new ProvisionEntry
        {
            Id = provision.Id, Origin = value is null ? Origin.Recommended : Origin.Annex,
            Source = value is null ? null : source,
            Description = provision.Defines, Clause = frame.Clause, Scope = frame.Scope,
        });
        frame.Clause = clause;
        return value;
    }

    private static void WarnOfOtherEdition(Frame frame, Amendments annex, CheckInfo check)
    {
        var written = YearOf(annex.Edition ?? check.Edition);
        var followed = YearOf(frame.Edition ?? check.Edition);
        if (written != followed)
        {
            frame.Calc.Clause("", RemarksClause);
            frame.Calc.Warn(
                $"Annex {annex.Info.Code} is written for edition {written} of {check.Standard}, and this case follows "
                + $"edition {followed}. The annex's values are used, and may not hold for that edition.");
        }

        static string YearOf(string edition) => edition.Split(' ', '+')[0];
    }

    private static void NoteIdleInputs(Frame frame, Amendments annex)
    {
        var given = annex.IdleSlots.Where(frame.Inputs.IsGiven).Select(slot => frame.Inputs.InfoAt(slot).Name);
        foreach (var name in given.Except(frame.Execution.Binding.AnnexInputs.Select(input => input.Name)))
        {
            frame.Calc.Note($"In annex {annex.Info.Code}, {name} has no effect on this check.");
        }
    }

    private static void Apply(Frame frame, AnnexItem item)
    {
        if (!Meets(frame, item))
        {
            return;
        }

        item.Clauses?.Invoke(frame.Calc);
        if (item.IsRemark && frame.Clause?.Title != RemarksClause)
        {
            frame.Calc.Clause("", RemarksClause);
        }

        Say(frame, item);
    }

    private static void Say(Frame frame, AnnexItem item)
    {
        if (item.Kind == AnnexItemKind.Refusal)
        {
            throw frame.Invalid(item.Terms.OnValues.LastOrDefault()?.Name, $"Annex {item.Annex}: {item.Text}");
        }

        if (item.Kind == AnnexItemKind.Note && frame.IsTraced)
        {
            frame.Calc.Note($"Annex {item.Annex}: {item.Text}");
        }
        else if (item.Kind is AnnexItemKind.Gap or AnnexItemKind.Warning)
        {
            frame.Calc.Warn($"Annex {item.Annex}: {item.Text}");
        }
    }

    /// <returns>What follows the source of the value in the log.</returns>
    private static string SayOfParameter(Frame frame, AnnexItem remark)
    {
        switch (remark.Kind)
        {
            case AnnexItemKind.Note:
                return frame.IsTraced ? ". " + remark.Text.TrimEnd('.') : "";
            case AnnexItemKind.Gap:
                var open = string.Join(", ", OpenParameters(frame, remark));
                frame.Calc.Warn($"Annex {remark.Annex}, {open}: {remark.Text}");
                return "";
            default:
                Say(frame, remark);
                return "";
        }
    }

    /// <summary>The parameters of a gap that neither the user nor an annex above it has set.</summary>
    private static IEnumerable<string> OpenParameters(Frame frame, AnnexItem gap)
    {
        var parameters = frame.Execution.Binding.OwnParameters;
        for (var i = 0; i < parameters.Count; i++)
        {
            var isSetAbove = frame.Annex!.Parameters[i].Settings
                .Any(setting => setting.Item.Layer < gap.Layer && setting.Item.When == "");
            if (gap.Ids.Contains(parameters[i].Id) && !frame.Calc.IsGiven(parameters[i]) && !isSetAbove)
            {
                yield return parameters[i].Name;
            }
        }
    }

    private static void NoteLacked(Frame frame, int index) =>
        frame.Execution.Parameters.NoteLacked(frame, frame.Execution.Binding.OwnParameters[index].Name);

    private static void WarnOfNoRow(Frame frame, Parameter parameter, Setting[] settings)
    {
        var names = settings.SelectMany(setting => setting.Item.Terms.OnValues).Select(term => term.Name).Distinct();
        var values = names.Select(
            name => Subject(frame, name) is { Exists: true } it ? $"{name} = {it.Value}" : $"no {name}");
        frame.Calc.Warn(
            $"Annex {frame.Annex!.Info.Code} holds no {parameter.Name} for a case with {string.Join(" and ", values)}: "
            + "the recommended value is used.");
    }

    /// <summary>
    /// An annex that sets a parameter overrides the formula that the one below it has for that value.
    /// </summary>
    private static bool IsOverridden(Frame frame, Provision provision, AnnexItem replacement)
    {
        var parameters = frame.Execution.Binding.OwnParameters;
        for (var i = 0; replacement.Layer > 0 && i < parameters.Count; i++)
        {
            if (parameters[i].Name == provision.Defines
                && Choose(frame, frame.Annex!.Parameters[i].Settings)?.Item.Layer < replacement.Layer)
            {
                return true;
            }
        }

        return false;
    }
}
