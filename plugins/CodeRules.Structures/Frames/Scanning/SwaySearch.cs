using System.Diagnostics.CodeAnalysis;
using CodeRules.Analysis;

namespace CodeRules.Structures;

/// <summary>
/// Finds the least sway factor of all combinations. Most cost one factorisation, which shows that they do not govern.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "A numerical method. Its result is logged as solved.")]
internal sealed class SwaySearch(Calc calc, FrameModel model)
{
    private readonly SwayFactor _factor = new(model);

    public double? alpha_cr { get; private set; }

    public string? Combination { get; private set; }

    public void Add(IReadOnlyList<Analysed> firstOrder)
    {
        // The most compressed is the most likely to govern, and then spares the others.
        var sorted = firstOrder.OrderByDescending(one => Compression(one.Solution)).ToList();
        Try(sorted[0]);
        var mayGovern = Work.Map(calc, null, sorted.Count - 1, i => _factor.IsAtMost(sorted[i + 1].Solution, alpha_cr));
        foreach (var one in sorted.Skip(1).Where((_, i) => mayGovern[i]))
        {
            Try(one);
        }
    }

    private void Try(Analysed one)
    {
        calc.Cancellation.ThrowIfCancellationRequested();
        if (_factor.Of(one.Solution, alpha_cr) is { } alpha)
        {
            alpha_cr = alpha;
            Combination = one.Combination;
        }
    }

    private double Compression(Solution solution) =>
        Enumerable.Range(0, model.Members.Count).Sum(i => Math.Max(0, -solution.MeanAxialForce(i)));
}
