using BenchmarkDotNet.Attributes;
using CodeRules.En1993.Members;
using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>An envelope of 100,000 rows of a member's actions, on all cores against one.</summary>
[MemoryDiagnoser]
public class EnvelopeSpeed
{
    private const int Rows = 100_000;

    private static readonly MemberInput _column = new() { Section = "HEB 240", Grade = "S355", Length = Length.FromMeters(6) };

    private readonly Engine _engine = Engine.With<En1993Part11>();

    [Benchmark(Baseline = true)]
    public Status OneCore() => Scan(threads: 1);

    [Benchmark]
    public Status AllCores() => Scan(Environment.ProcessorCount);

    private static MemberInput Under(int row) => _column with
    {
        AxialForce = Force.FromKilonewtons(-300 - (row % 401)),
        MajorMoments = new() { Start = Torque.FromKilonewtonMeters(40 + (row % 97)) },
    };

    private Status Scan(int threads) =>
        _engine.Envelope(Enumerable.Range(0, Rows), Under, new() { MaxThreads = threads }).Status;
}
