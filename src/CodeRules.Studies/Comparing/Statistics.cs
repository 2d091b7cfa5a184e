namespace CodeRules.Studies;

/// <summary>How a row of tests enters the statistics.</summary>
public enum RowUse
{
    /// <summary>Its ratio counts.</summary>
    Counted,

    /// <summary>It is outside the check's range of validity, and is counted apart.</summary>
    OutsideRange,

    /// <summary>Its inputs are invalid, or it lacks a measurement or a prediction.</summary>
    Invalid,
}

/// <summary>One test beside its prediction.</summary>
/// <param name="Id">The row's id.</param>
/// <param name="Place">Where it stands in its file.</param>
/// <param name="Method">The varied values that it was predicted with, such as <c>edition = 2024</c>; empty if nothing is varied.</param>
/// <param name="Group">Its group, such as <c>table = 6</c>; empty if there are no groups.</param>
/// <param name="Status">The status of its case.</param>
/// <param name="Measured">The measured value, if it has one.</param>
/// <param name="Predicted">The predicted value, if it has one.</param>
/// <param name="Use">Whether it counts.</param>
/// <param name="Reason">Why it is invalid or outside the range; else null.</param>
public sealed record ComparedRow(string Id, string? Place, string Method, string Group,
    Status Status, Datum Measured, Datum Predicted, RowUse Use, string? Reason)
{
    /// <inheritdoc cref="Calculation.IsComplete"/>
    public bool IsComplete { get; init; } = true;

    /// <summary>Measured over predicted, or null. Below 1, the check overestimates.</summary>
    public double? Ratio =>
        Measured.Kind == DatumKind.Number && Predicted.Kind == DatumKind.Number && Measured.Dimension == Predicted.Dimension
        && Measured.SI / Predicted.SI is > 1e-100 and < 1e100 and var ratio ? ratio : null;
}

/// <summary>The statistics of measured over predicted, for one method and one group. Each is null where there are too few ratios.</summary>
public sealed class Statistics
{
    internal Statistics(string method, string? group, IReadOnlyCollection<ComparedRow> rows)
    {
        double[] ratios = [.. rows.Where(row => row.Use == RowUse.Counted).Select(row => row.Ratio!.Value)];
        (Method, Group, Count) = (method, group, ratios.Length);
        (OutsideRange, Invalid) = (rows.Count(row => row.Use == RowUse.OutsideRange), rows.Count(row => row.Use == RowUse.Invalid));
        Unsafe = ratios.Count(ratio => !Tolerance.AtMost(1, ratio));
        if (Count > 0)
        {
            var mean = ratios.Average();
            (Mean, Least, Greatest) = (mean, ratios.Min(), ratios.Max());
            CoefficientOfVariation = Count == 1 ? null : Math.Sqrt(ratios.Sum(ratio => (ratio - mean) * (ratio - mean)) / (Count - 1)) / mean;
        }
    }

    /// <inheritdoc cref="ComparedRow" path="/param[@name='Method']"/>
    public string Method { get; }

    /// <summary>The group, or null for all rows together.</summary>
    public string? Group { get; }

    /// <summary>The number of ratios.</summary>
    public int Count { get; }

    /// <summary>The rows that are left out for being outside the range of validity.</summary>
    public int OutsideRange { get; }

    /// <summary>The rows that are left out for giving no ratio.</summary>
    public int Invalid { get; }

    /// <summary>The mean ratio.</summary>
    public double? Mean { get; }

    /// <summary>The sample standard deviation, with n − 1, over the mean.</summary>
    public double? CoefficientOfVariation { get; }

    /// <summary>The least ratio.</summary>
    public double? Least { get; }

    /// <summary>The greatest ratio.</summary>
    public double? Greatest { get; }

    /// <summary>How many ratios are below 1, which for a resistance is the unsafe side.</summary>
    public int Unsafe { get; }

    /// <summary>Their share of <see cref="Count"/>, from 0 to 1.</summary>
    public double? UnsafeShare => Count == 0 ? null : (double)Unsafe / Count;
}
