using System.Diagnostics.CodeAnalysis;
using CodeRules.Log;

namespace CodeRules.En1993.Joints;

/// <summary>One way in which a joint can fail.</summary>
/// <param name="Id">The id of its verification.</param>
/// <param name="Title">What fails.</param>
/// <param name="Resistance">Null if the mode does not apply and has no value either.</param>
/// <param name="Applies">Whether it counts for this joint.</param>
/// <param name="When">The joints for which it counts, in words.</param>
internal readonly record struct Mode(string Id, string Title, Value? Resistance, bool Applies = true, string When = "always")
{
    /// <summary>The least of the resistances that apply, of which there is at least one.</summary>
    public static Value Least(Mode[] modes) => LeastIfAny(modes).OrZero();

    public static Value? LeastIfAny(Mode[] modes)
    {
        var least = Value.NotApplicable;
        foreach (var mode in modes)
        {
            if (mode is { Applies: true, Resistance: { } resistance })
            {
                least = least is { } other ? Min(other, resistance) : resistance;
            }
        }

        return least;
    }

    /// <summary>Logs N_i_Rd of one of several braces.</summary>
    public static Value LeastFor(Calc calc, Brace brace, Value least, string reference) => calc.Step(
        brace.Name("N_#_Rd"), least, reference, brace.Name("Resistance for brace #: the least that applies"));

    /// <summary>The failure of one of several braces.</summary>
    public static Mode OfBrace(Brace brace, Value resistance) =>
        new(brace.Name("brace-#"), brace.Name("Failure of brace #"), resistance);

    /// <summary>The place of the first mode that applies and has this resistance.</summary>
    public static int IndexOf(Mode[] modes, Value resistance) => Array.FindIndex(modes, mode => mode.Applies && mode.Resistance?.SI == resistance.SI);
}

/// <summary>Verifies failure modes, and sets them side by side in a table.</summary>
internal sealed class FailureModes(Calc calc)
{
    private readonly List<(Mode Mode, double? Ratio)>? _rows = calc.IsTraced ? [] : null;

    /// <summary>Whether a mode fails the joint without counting in its utilisation.</summary>
    public bool AreRequirements { get; init; }

    /// <summary>Verifies the modes that apply. Without a demand, logs that each needs those inputs.</summary>
    public void Verify(Mode[] modes, Value? demand, string needs, string reference)
    {
        foreach (var mode in modes)
        {
            Verify(mode, demand, needs, reference);
        }
    }

    /// <summary>Verifies one mode. Without a demand, the actions that it leaves stay unverified.</summary>
    public void Verify(Mode mode, Value? demand, string needs, string reference, string leaves = "")
    {
        if (mode is not { Applies: true, Resistance: { } resistance })
        {
            _rows?.Add((mode, null));
        }
        else if (demand is not { } given)
        {
            LeaveOut(mode, needs, leaves);
            _rows?.Add((mode, null));
        }
        else if (AreRequirements)
        {
            calc.Require(mode.Id, given <= resistance, reference, mode.Title, Evidence.ProjectRule);
        }
        else if (IsSpentButIdle(given, resistance))
        {
            calc.Verify(mode.Id, 0, 1, reference, mode.Title + ": no resistance is left, but no force acts, so the ratio is 0", Evidence.ProjectRule);
            _rows?.Add((mode, 0));
        }
        else
        {
            calc.Verify(mode.Id, given, resistance, reference, mode.Title);
            _rows?.Add((mode, given.SI / resistance.SI));
        }
    }

    /// <summary>Verifies a combination of ratios against 1. A demand with no resistance stands for it.</summary>
    public void VerifyRatio(Mode mode, Value formula, Ratios? ratios, string reference, Evidence evidence)
    {
        var (demand, resistance) = ratios?.Unresisted ?? (formula, 1);
        calc.Verify(mode.Id, demand, resistance, reference, mode.Title, evidence);
        _rows?.Add((mode, demand.SI / resistance.SI));
    }

    /// <summary>Adds modes to the table without verifying them.</summary>
    public FailureModes List(params Mode[] modes)
    {
        _rows?.AddRange(modes.Select(mode => (mode, default(double?))));
        return this;
    }

    /// <summary>Logs the table. The greatest utilisation governs, or the least resistance where nothing was verified.</summary>
    public void Show(string name, string caption, Unit unit)
    {
        if (_rows is null)
        {
            return;
        }

        var isVerified = _rows.Exists(row => row.Ratio is not null);
        var severity = _rows.ConvertAll(row => (row.Mode.Applies ? isVerified ? row.Ratio : -row.Mode.Resistance?.SI : null) ?? double.NegativeInfinity);
        var worst = severity.Max();
        var governing = severity.FindIndex(own => Tolerance.Equal(own, worst));
        Column[] ratio = isVerified ? [new("Utilisation")] : [];
        Column[] columns = [new("Failure mode"), new("Applies"), new("Resistance", unit), .. ratio, new("Here")];
        calc.Table(name, caption, columns, _rows.Select((row, i) => Cells(row.Mode, row.Ratio, isVerified, i == governing)), markedRow: governing);
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "The usual outcome shows in the verification itself.")]
    private bool IsSpentButIdle(Value demand, Value resistance)
    {
        var isExcused = resistance <= 0 & demand.Is(0);
        return isExcused.Unlogged && calc.Holds(isExcused, null, "No resistance is left, but no force acts");
    }

    private void LeaveOut(Mode mode, string needs, string leaves)
    {
        if (leaves.Length == 0)
        {
            calc.NotChecked(mode.Id, mode.Title, needs);
        }
        else
        {
            calc.NotChecked(mode.Id, mode.Title, needs, leaves);
        }
    }

    private static Datum[] Cells(Mode mode, double? ratio, bool isVerified, bool governs)
    {
        var resistance = mode.Resistance is { } value ? value : default(Datum);
        var utilisation = ratio is { } finite && !double.IsInfinity(finite) ? finite : default(Datum);
        var remark = governs ? "governs" : !mode.Applies ? "does not apply" : isVerified && ratio is null ? "not checked" : "applies";
        return isVerified ? [mode.Title, mode.When, resistance, utilisation, remark] : [mode.Title, mode.When, resistance, remark];
    }
}
