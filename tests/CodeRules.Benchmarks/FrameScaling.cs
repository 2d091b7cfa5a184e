using BenchmarkDotNet.Attributes;
using CodeRules.Statics;

namespace CodeRules.Benchmarks;

/// <summary>A frame of 5,000 members in random order may take at most 15 times as long as one of 500.</summary>
[MemoryDiagnoser]
public class FrameScaling
{
    private static readonly Engine _engine = Engine.With<StructuralStatics>();

    private PlaneFrameInput _small = null!, _large = null!;

    /// <summary>A building grows both ways, which is the hardest for a sparse solver; a truss only grows longer.</summary>
    [Params("building", "truss")]
    public string Shape { get; set; } = "";

    /// <summary>Whether the log and the drawings are made.</summary>
    [Params(true, false)]
    public bool Logged { get; set; }

    [GlobalSetup]
    public void Prepare() =>
        (_small, _large) = Shape == "building" ? (Frames.Building(12, 20), Frames.Building(62, 40)) : (Frames.Truss(125), Frames.Truss(1250));

    [Benchmark(Baseline = true)]
    public PlaneFrameResult FiveHundred() => Solve(_small);

    [Benchmark]
    public PlaneFrameResult FiveThousand() => Solve(_large);

    private PlaneFrameResult Solve(PlaneFrameInput frame) => Logged ? _engine.Run(frame).Result : _engine.Evaluate(frame).Result;
}
