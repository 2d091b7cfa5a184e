using BenchmarkDotNet.Attributes;
using CodeRules.En1998.Seismic;
using CodeRules.Reports;

namespace CodeRules.Benchmarks;

/// <summary>Fatigue from a history of white noise, two thirds of whose points are reversals. The ratios stay level as it grows.</summary>
[MemoryDiagnoser, WarmupCount(5), IterationCount(6)]
public class RainflowBenchmarks
{
    private readonly Engine _engine = Engine.With<En1998Part1>();
    private LowCycleFatigueInput _input = null!;

    [Params(10_000, 100_000, 1_000_000)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        _input = new()
        {
            Curve = FatigueCurve.FuseisPinFrame,
            History = [.. Enumerable.Range(0, Points).Select(_ => new HistoryPoint { Deformation = 0.01 * (random.NextDouble() - 0.5) })],
        };
    }

    /// <summary>One pass over the history that is plainly linear: the damage of every step taken as half a cycle.</summary>
    [Benchmark(Baseline = true)]
    public double OnePass()
    {
        var (history, sum) = (_input.History!, 0.0);
        for (var i = 1; i < history.Count; i++)
        {
            sum += Math.Pow(Math.Abs(history[i].Deformation - history[i - 1].Deformation), 3) / 2;
        }

        return sum;
    }

    [Benchmark]
    public double Count() => _engine.Evaluate(_input).Result.Damage;

    [Benchmark]
    public int CountAndReport() => _engine.Run(_input).ToHtml().Length;
}
