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
    /// <summary>The least of the resistances that apply.</summary>
    public static Value Least(Mode[] modes)
    {
        Value? least = null;
        foreach (var mode in modes)
        {
            least = mode is { Applies: true, Resistance: { } resistance } ? least is { } other ? Min(other, resistance) : resistance : least;
        }

        return least.GetValueOrDefault();
    }

    /// <summary>The place of the first mode that applies and has this resistance.</summary>
    public static int IndexOf(Mode[] modes, Value resistance) => Array.FindIndex(modes, mode => mode.Applies && mode.Resistance?.SI == resistance.SI);
}

/// <summary>Verifies failure modes, and sets them side by side in a table.</summary>
internal sealed class FailureModes(Calc calc)
{
    private readonly List<(Mode Mode, double? Ratio)>? _rows = calc.IsTraced ? [] : null;

    /// <summary>Verifies the modes that apply. Without a demand, logs that each needs those inputs.</summary>
    public void Verify(Mode[] modes, Value? demand, string needs, string reference)
    {
        foreach (var mode in modes)
        {
            Verify(mode, demand, needs, reference);
        }
    }

    public void Verify(Mode mode, Value? demand, string needs, string reference)
    {
        if (mode is not { Applies: true, Resistance: { } resistance })
        {
            List(mode);
        }
        else if (demand is not { } given)
        {
            calc.NotChecked(mode.Id, mode.Title, needs);
            List(mode);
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

    /// <summary>Verifies that ratios of demand to resistance add up to 1 at most. A demand of zero is left out.</summary>
    public void VerifySum(string id, string title, string when, string reference, Evidence evidence, params (Value Demand, Value Resistance)[] terms)
    {
        var unresisted = Array.FindIndex(terms, term => IsUnresisted(term.Demand, term.Resistance));
        var (demand, resistance) = unresisted >= 0 ? terms[unresisted] : (SumOfRatios(terms), 1);
        calc.Verify(id, demand, resistance, reference, title, evidence);
        _rows?.Add((new(id, title, null, When: when), demand.SI / resistance.SI));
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

    [SuppressMessage("CodeRules", "CR101", Justification = "Such a term is verified alone, which shows why it fails.")]
    private bool IsUnresisted(Value demand, Value resistance) =>
        !IsSpentButIdle(demand, resistance) && (resistance <= 0).Unlogged;

    [SuppressMessage("CodeRules", "CR101", Justification = "It only leaves terms of zero out of the print.")]
    private static Value SumOfRatios((Value Demand, Value Resistance)[] terms) =>
        Sum(terms.Where(term => !term.Demand.Is(0).Unlogged).Select(term => term.Demand / term.Resistance));

    private static Datum[] Cells(Mode mode, double? ratio, bool isVerified, bool governs)
    {
        var resistance = mode.Resistance is { } value ? value : default(Datum);
        var utilisation = ratio is { } finite && !double.IsInfinity(finite) ? finite : default(Datum);
        var remark = governs ? "governs" : !mode.Applies ? "does not apply" : isVerified && ratio is null ? "not checked" : "applies";
        return isVerified ? [mode.Title, mode.When, resistance, utilisation, remark] : [mode.Title, mode.When, resistance, remark];
    }
}
