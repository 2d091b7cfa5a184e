using BenchmarkDotNet.Attributes;
using CodeRules.BoxGirders;
using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>With the frames given, ten times the spans of a bridge may take at most 15 times as long.</summary>
[MemoryDiagnoser]
public class BridgeScaling
{
    private static readonly Engine _engine = Engine.With<BoxGirderRules>();
    private static readonly BridgeInput _three = Bridge(3);
    private static readonly BridgeInput _thirty = Bridge(30);

    [Benchmark(Baseline = true)]
    public BridgeResult ThreeSpans() => _engine.Evaluate(_three).Result;

    [Benchmark]
    public BridgeResult ThirtySpans() => _engine.Evaluate(_thirty).Result;

    private static BridgeInput Bridge(int spans) => new()
    {
        Section = new()
        {
            TopWidth = Length.FromMeters(6),
            BottomWidth = Length.FromMeters(4.6),
            Depth = Length.FromMeters(2.7),
            Overhang = Length.FromMeters(2.9),
            DeckThickness = Length.FromMillimeters(20),
            WebThickness = Length.FromMillimeters(18),
            BottomThickness = Length.FromMillimeters(30),
        },
        YieldStrength = Pressure.FromMegapascals(345),
        PermanentLoad = ForcePerLength.FromKilonewtonsPerMeter(80),
        Carriageway = new() { Width = Length.FromMeters(9.5) },
        FrameType = FrameType.K,
        DiagonalArea = Area.FromSquareMillimeters(4000),
        Spans =
        [
            .. from i in Enumerable.Range(1, spans)
               select new BridgeSpan { Id = $"S{i}", Length = Length.FromMeters(54), FrameCount = 6 },
        ],
    };
}

/// <summary>
/// The example bridge, with its search, may take at most 10 times as long as a cold start of one case.
/// </summary>
[WarmupCount(2), IterationCount(10), InvocationCount(1, unrollFactor: 1)]
public class BridgeColdStart
{
    private readonly string _case = Path.Combine(ShortRuns.Folder, "one-case.yaml");

    [GlobalSetup]
    public void WriteCase() =>
        File.WriteAllText(_case, Programs.Run(Programs.Command, "new", "en1993-1-5/patch-loading"));

    [Benchmark(Baseline = true)]
    public string OneCase() => Programs.Run(Programs.Command, "check", _case);

    [Benchmark]
    public string Bridge() => Programs.Run(Programs.Command, "check", Repository.PathOf("examples/box-bridge.yaml"));
}
