using BenchmarkDotNet.Attributes;
using CodeRules.BoxGirders;
using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>Ten times as many frames and loads on a box girder may cost at most 12 times the time and memory.</summary>
[MemoryDiagnoser]
public class BoxGirderScaling
{
    private const double Span = 120;

    private static readonly Engine _engine = Engine.With<BoxGirderRules>();

    private static readonly BoxSection _section = new()
    {
        TopWidth = Length.FromMeters(3), Depth = Length.FromMeters(2),
        DeckThickness = Length.FromMillimeters(20), WebThickness = Length.FromMillimeters(14), BottomThickness = Length.FromMillimeters(20),
    };

    private Func<Status> _few = null!, _many = null!;

    [Params("distortion", "warping-torsion")]
    public string Check { get; set; } = "";

    [GlobalSetup]
    public void Prepare() => (_few, _many) = (Girder(50), Girder(500));

    [Benchmark(Baseline = true)]
    public Status Fifty() => _few();

    [Benchmark]
    public Status FiveHundred() => _many();

    private static Func<Status> Evaluating<TResult>(ICheckInput<TResult> input)
        where TResult : class =>
        _engine.Evaluate(input).HasResult ? () => _engine.Evaluate(input).Status : throw new InvalidOperationException("The girder has no result.");

    private Func<Status> Girder(int count)
    {
        var (random, span) = (new Random(1), new BoxSpan { Length = Length.FromMeters(Span) });
        var places = Enumerable.Range(0, count).Select(_ => Length.FromMeters(Span * random.NextDouble())).ToArray();
        var load = new EccentricPointLoad { Load = Force.FromKilonewtons(1), Eccentricity = Length.FromMeters(1), Position = Length.Zero };
        return Check == "distortion"
            ? Evaluating(new DistortionInput
            {
                Section = _section, Span = span, FrameCount = count,
                PointLoads = [.. places.Select(x => load with { Position = x })],
            })
            : Evaluating(new WarpingTorsionInput
            {
                Section = _section, Span = span, Torques = [.. places.Select(x => new PointTorque { Torque = Torque.FromKilonewtonMeters(1), Position = x })],
            });
    }
}
