using UnitsNet;
using static CodeRules.BoxGirders.Boxes;

namespace CodeRules.BoxGirders;

public class BridgeTests
{
    private static readonly Given[] _unfactored = [new("gamma_G", 1.0), new("gamma_Q", 1.0)];

    private static readonly Given[] _noTandems =
        [new("alpha_TS_1", 0.0), new("alpha_TS_2", 0.0), new("alpha_TS_3", 0.0)];

    private static readonly Given[] _noPressures =
        [new("alpha_UDL_1", 0.0), new("alpha_UDL_2", 0.0), new("alpha_UDL_i", 0.0), new("alpha_UDL_r", 0.0)];

    // An endless beam has the pier moments -(sqrt(3) + 1)/24 and (sqrt(3) - 1)/24 q L^2 under its worst loads.
    [Fact]
    public void Spans_that_are_far_away_count()
    {
        var input = Bridge(spans: 14, frames: 0) with { Sections = [new() { Id = "pier", Position = Metres(7 * 20) }] };

        var pier = Rules.Evaluate(input, parameters: [.. _unfactored, .. _noTandems]).Result.Sections[0].Effects;

        var permanent = -10.0 * 400 / 12;
        var traffic = 27.0 * 400 / 24;
        Assert.Equal(permanent - (Math.Sqrt(3) + 1) * traffic, pier.LeastMoment.KilonewtonMeters, 0.5);
        Assert.Equal(permanent + (Math.Sqrt(3) - 1) * traffic, pier.GreatestMoment.KilonewtonMeters, 0.5);
    }

    [Fact]
    public void Two_equal_spans_under_permanent_load_are_one_span_with_a_restrained_end()
    {
        var span = UnderLineLoad(Steel, 20, DistortionMethod.Coupled);
        span = span with
        {
            Span = span.Span with { RightEnd = EndWarping.Restrained },
            Basis = span.Basis! with
            {
                LoadPath = LoadPath.Webs,
                LineLoad = ForcePerLength.FromKilonewtonsPerMeter(10),
            },
            FrameCount = 2,
            OutputPosition = Metres(17),
        };
        var input = Bridge(spans: 2, frames: 2) with
        {
            PermanentLoadEccentricity = Metres(1.5),
            Sections = [new() { Id = "X", Position = Metres(17) }],
        };

        var single = Rules.Run(span);
        var bridge = Rules.Run(input, parameters: [.. _unfactored, .. _noTandems, .. _noPressures]);

        AssertClose(single.SI("gamma_x"), bridge.SI("gamma_max.X"));
        AssertClose(Math.Abs(single.SI("sigma_w_b_x")), bridge.SI("sigma_w_b.X"));
        AssertClose(single.SI("R_max"), bridge.SI("R_max"));
    }

    [Fact]
    public void The_answer_does_not_depend_on_where_the_girder_is_cut()
    {
        var plain = Bridge(spans: 2, frames: 2) with
        {
            Section = Steel with { Overhang = Metres(1.7) },
            Carriageway = new() { Width = Metres(6.3) },
        };
        var cuts = Enumerable.Range(0, 13).Select(i => new BridgeSegment
        {
            Id = $"C{i}",
            Start = Metres(0.11 + 3 * i),
            End = Metres(1.37 + 3 * i),
        });

        var expected = Rules.Run(plain);
        var actual = Rules.Run(plain with { Segments = [.. cuts] });

        string[] names = [.. Quantity.OfSections.Select(quantity => quantity.Name), "R_max", "utilisation.S1"];
        Assert.All(names, name => Assert.Equal(1, actual.SI(name) / expected.SI(name), 2e-3));
    }

    [Fact]
    public void The_typed_result_has_the_frames_and_the_envelope_from_end_to_end()
    {
        var result = Rules.Evaluate(Bridge(spans: 2, frames: 1)).Result;

        Assert.Equal([10, 30], result.Frames.Select(frame => Math.Round(frame.Position.Meters, 6)));
        Assert.Equal([1, 1], result.Spans.Select(span => span.FrameCount));
        Assert.Equal(0, result.Envelope[0].Position.Meters);
        Assert.Equal(40, result.Envelope[^1].Position.Meters, 1e-9);
        AssertClose(
            result.Greatest.LeastMoment.NewtonMeters, result.Envelope.Min(at => at.Effects.LeastMoment.NewtonMeters));
    }

    /// <summary>Spans of 20 m under 10 kN/m and one lane.</summary>
    private static BridgeInput Bridge(int spans, int frames) => new()
    {
        Section = Steel,
        YieldStrength = Pressure.FromMegapascals(355),
        PermanentLoad = ForcePerLength.FromKilonewtonsPerMeter(10),
        Carriageway = new() { Width = Metres(3) },
        Spans =
        [
            .. from i in Enumerable.Range(1, spans)
               select new BridgeSpan { Id = $"S{i}", Length = Metres(20), FrameCount = frames },
        ],
    };
}
