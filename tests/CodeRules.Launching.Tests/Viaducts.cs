using CodeRules.En1993.Plates;
using UnitsNet;

namespace CodeRules.Launching;

/// <summary>Launchings of any size, for tests and benchmarks.</summary>
internal static class Viaducts
{
    /// <summary>
    /// A viaduct with a yard as long as itself, and a span and a pier segment for each span. No two spans are equal, so
    /// few of the positions at which results jump coincide.
    /// </summary>
    public static LaunchingInput Of(int spans, int seed = 1)
    {
        var random = new Random(seed);
        var lengths = Enumerable.Range(0, spans).Select(_ => 42 + (10 * random.NextDouble())).ToList();
        var total = lengths.Sum();
        var piers = Enumerable.Range(0, spans + 1).Select(i => lengths.Take(i).Sum());
        var yard = Enumerable.Range(1, spans).Select(i => -0.97 * total * i / spans);
        List<LaunchingSegment> segments =
        [
            .. lengths.SelectMany((length, i) => (LaunchingSegment[])
                [Segment($"S{i}", 0.65 * length, 16, 35), Segment($"H{i}", 0.35 * length, 20, 50)]),
        ];
        return new()
        {
            Segments = segments,
            Stiffeners =
                [.. segments.Select(segment => new LaunchingStiffener { Segment = segment.Id, Stiffener = Flat })],
            Supports = [.. piers.Concat(yard).Select((x, i) => Support($"P{i}", x))],
            NoseLength = Length.FromMeters(26),
            NoseWeight = ForcePerLength.FromKilonewtonsPerMeter(4),
            NoseSecondMoment = AreaMomentOfInertia.FromMetersToTheFourth(0.015),
            Start = Length.Zero,
            End = Length.FromMeters(total),
        };
    }

    private static WebStiffener Flat => new()
    {
        Position = Length.FromMillimeters(450), Outstand = Length.FromMillimeters(200),
        Thickness = Length.FromMillimeters(20),
    };

    private static LaunchingSupport Support(string id, double x) =>
        new() { Id = id, Place = Length.FromMeters(x), BearingLength = Length.FromMillimeters(600) };

    private static LaunchingSegment Segment(string id, double length, double t_w, double t_f) => new()
    {
        Id = id,
        Length = Length.FromMeters(length),
        Plates = new()
        {
            WebDepth = Length.FromMillimeters(2200), WebThickness = Length.FromMillimeters(t_w),
            TopWidth = Length.FromMillimeters(800), TopThickness = Length.FromMillimeters(t_f),
        },
        WebYieldStrength = Pressure.FromMegapascals(355),
        PanelLength = Length.FromMillimeters(3500),
        FurtherWeight = ForcePerLength.FromKilonewtonsPerMeter(6),
    };
}
