using CodeRules.En1993.Plates;
using UnitsNet;

namespace CodeRules.Launching;

/// <summary>Failures that a look at one bearing, one segment, one factor or the samples alone would miss.</summary>
public class HiddenFailureTests
{
    private static Engine Engine => ReferenceTests.Suite.Engine;

    [Theory]
    [InlineData(0.02, true), InlineData(0.29, true), InlineData(0.3, false)]
    public void Bearings_must_not_overlap(double distance, bool isInvalid)
    {
        var input = TwoSpans([Segment("G", 44)], Support("B1", -22, 300), Support("B2", distance - 22, 300));

        Assert.Equal(isInvalid, Engine.Evaluate(input).Status == Status.Invalid);
    }

    [Fact]
    public void Close_bearings_are_verified_under_their_total_load()
    {
        LaunchingSegment[] girder = [Segment("G", 44, g_add: 24)];
        var one = Engine.Evaluate(TwoSpans(girder, Support("B", -22, 600)));
        var two = Engine.Evaluate(TwoSpans(girder, Support("B1", -22.3, 500), Support("B2", -21.7, 500)));

        // The pair carries nearly the same load as one bearing that is as long as their distance.
        Assert.Equal(Status.Fail, two.Status);
        Assert.InRange(two.Utilisation.GetValueOrDefault() / one.Utilisation.GetValueOrDefault(), 0.95, 1);
    }

    [Theory]
    [InlineData(0, 1.6), InlineData(0, 1.8), InlineData(0.1, 2), InlineData(0.35, 1.85), InlineData(0.8, 1.25)]
    public void A_short_spell_of_sagging_over_a_support_is_found(double start, double end)
    {
        // The moment over B peaks at the position 1 m, where it sags by about 30 N*m.
        var input = TwoSpans(
            [Segment("G", 18, 12, g_add: 5), Segment("T", 10, 12, g_add: 40), Segment("H", 18, 12, g_add: 5)],
            Support("B", -22, 30, level: -29.791));
        var atPeak = Engine.Evaluate(input with { Start = Length.FromMeters(1), End = Length.FromMeters(1) });
        var whole = Engine.Evaluate(input with { Start = Length.FromMeters(start), End = Length.FromMeters(end) });

        Assert.Equal((Status.Fail, Status.Fail), (atPeak.Status, whole.Status));
        Assert.Equal(atPeak.Utilisation.GetValueOrDefault(), whole.Utilisation.GetValueOrDefault(), 0.01);
    }

    [Fact]
    public void A_thick_piece_that_is_shorter_than_a_panel_does_not_save_the_web()
    {
        var support = Support("B", -22, 300);
        var plain = Engine.Evaluate(TwoSpans([Segment("G", 44)], support));
        var pieced = Engine.Evaluate(
            TwoSpans([Segment("G", 21.84), Segment("T", 0.32, t_w: 14), Segment("H", 21.84)], support));

        Assert.Equal(Status.Fail, pieced.Status);
        Assert.Equal(plain.Utilisation.GetValueOrDefault(), pieced.Utilisation.GetValueOrDefault(), 0.01);
    }

    [Fact]
    public void Weights_that_work_against_a_level_are_taken_without_their_factor()
    {
        var middle = Segment("T", 4) with { LateralResistance = Torque.FromKilonewtonMeters(800) };
        var input = TwoSpans([Segment("G", 20), middle, Segment("H", 20)], Support("B", -22, 600, level: -50));
        var outcome = Engine.Evaluate(input);

        // In kN and m. Over B, M = 3 E I delta/L^2 - g L^2/8. It is greatest in T at its ends, 2 m from B.
        const double Weight = 20 + (78.5 * 0.048);
        const double OverSupport = (3 * 210e6 * 0.029979 * 0.05 / (22 * 22)) - (Weight * 22 * 22 / 8);
        const double AtEnd = (OverSupport * 20 / 22) + (Weight * 20 * 2 / 2);
        Assert.Equal((Status.Fail, "lateral.T.favourable"), (outcome.Status, outcome.Governing));
        Assert.Equal(AtEnd / 800, outcome.Utilisation.GetValueOrDefault(), 0.002);
    }

    private static LaunchingInput TwoSpans(LaunchingSegment[] segments, params LaunchingSupport[] inner) => new()
    {
        Segments = segments,
        Supports = [Support("A", -44, 600), .. inner, Support("C", 0, 600)],
        Start = Length.Zero,
        End = Length.Zero,
    };

    private static LaunchingSupport Support(string id, double x, double s_s, double level = 0) => new()
    {
        Id = id,
        Place = Length.FromMeters(x),
        BearingLength = Length.FromMillimeters(s_s),
        Level = Length.FromMillimeters(level),
    };

    private static LaunchingSegment Segment(string id, double length, double t_w = 10, double g_add = 20) => new()
    {
        Id = id,
        Length = Length.FromMeters(length),
        Plates = new GirderPlates
        {
            WebDepth = Length.FromMillimeters(1800), WebThickness = Length.FromMillimeters(t_w),
            TopWidth = Length.FromMillimeters(500), TopThickness = Length.FromMillimeters(30),
        },
        WebYieldStrength = Pressure.FromMegapascals(355),
        PanelLength = Length.FromMeters(3),
        FurtherWeight = ForcePerLength.FromKilonewtonsPerMeter(g_add),
        LateralResistance = Torque.FromKilonewtonMeters(9000),
    };
}
