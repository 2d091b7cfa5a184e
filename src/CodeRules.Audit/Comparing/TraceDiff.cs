namespace CodeRules.Audit;

/// <summary>What changed between two traces.</summary>
/// <param name="Calculations">Every case of either: those of the first in their order, then the new ones.</param>
public sealed record TraceDiff(IReadOnlyList<CalculationDiff> Calculations)
{
    /// <summary>Whether every case is in both, and nothing in it changed.</summary>
    public bool IsEmpty => Calculations.All(calculation => calculation.IsEmpty);

    /// <summary>Compares cases of the same id. Two traces of one case each are compared whatever the ids.</summary>
    public static TraceDiff Of(Trace before, Trace after) => before.Calculations is [var one] && after.Calculations is [var other]
        ? new([CalculationDiff.Of(one, other)])
        : new([.. Pairs.Of(before.Calculations, after.Calculations, calculation => calculation.Id)
            .Select(pair => CalculationDiff.Of(pair.Before, pair.After))]);
}

/// <summary>What changed in one case: the causes, then their effects.</summary>
public sealed class CalculationDiff
{
    private CalculationDiff(Calculation? before, Calculation? after) => (Before, After) = (before, after);

    /// <summary>The case's id.</summary>
    public string Id => (After ?? Before)!.Id;

    /// <summary>The earlier calculation; null if the case is new.</summary>
    public Calculation? Before { get; }

    /// <summary>The later calculation; null if the case is gone.</summary>
    public Calculation? After { get; }

    /// <summary>The check, annex, plugins, inputs, parameters, branches and formulas that changed.</summary>
    public IReadOnlyList<Change> Causes { get; private init; } = [];

    /// <summary>The values that changed with them.</summary>
    public IReadOnlyList<Change> Values { get; private init; } = [];

    /// <summary>The effects on limits, requirements, verifications, the utilisation and the status.</summary>
    public IReadOnlyList<Change> Verdicts { get; private init; } = [];

    /// <summary>Whether the case is on both sides, and nothing in it changed.</summary>
    public bool IsEmpty => Before is not null && After is not null && Causes.Count + Values.Count + Verdicts.Count == 0;

    /// <summary>Compares two calculations, of which one may be absent.</summary>
    public static CalculationDiff Of(Calculation? before, Calculation? after)
    {
        ArgumentNullException.ThrowIfNull(before ?? after, nameof(after));
        if (before is null || after is null)
        {
            return new(before, after);
        }

        var comparison = new Comparison(before, after);
        var causes = comparison.Causes().ToList();
        var parts = new PartComparison(causes);
        parts.Add(before, after);
        return new(before, after)
        {
            Causes = [.. causes, .. parts.Causes],
            Values = [.. comparison.Values(), .. parts.Values],
            Verdicts = [.. parts.Verdicts, .. comparison.Verdicts()],
        };
    }
}
