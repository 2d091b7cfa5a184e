using BenchmarkDotNet.Attributes;
using CodeRules.Launching;

namespace CodeRules.Benchmarks;

/// <summary>
/// Ten times the spans may take at most 150 times as long, since both the positions and the bearings grow.
/// </summary>
[MemoryDiagnoser]
public class LaunchingScaling
{
    private static readonly Engine _engine = Engine.With<BridgeLaunching>();

    private readonly LaunchingInput _small = Viaducts.Of(3);
    private readonly LaunchingInput _large = Viaducts.Of(30);

    /// <summary>Whether the log and the drawings are made.</summary>
    [Params(true, false)]
    public bool Logged { get; set; }

    [Benchmark(Baseline = true)]
    public LaunchingResult ThreeSpans() => Launch(_small);

    [Benchmark]
    public LaunchingResult ThirtySpans() => Launch(_large);

    private LaunchingResult Launch(LaunchingInput input) =>
        Logged ? _engine.Run(input).Result : _engine.Evaluate(input).Result;
}

/// <summary>
/// The example of a launching, from the start of the command to its end, may take at most 5 times as long as one case.
/// </summary>
[WarmupCount(2), IterationCount(10), InvocationCount(1, unrollFactor: 1)]
public class LaunchingColdStart
{
    private readonly string _case = Path.Combine(ShortRuns.Folder, "girder.yaml");

    [GlobalSetup]
    public void WriteCase() =>
        File.WriteAllText(_case, Programs.Run(Programs.Command, "new", "en1993-1-5/patch-loading"));

    [Benchmark(Baseline = true)]
    public string OneCase() => Programs.Run(Programs.Command, "check", _case);

    [Benchmark]
    public string TheExample() => Programs.Run(Programs.Command, "check", Repository.PathOf("examples/launching.yaml"));
}
