using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The typed results of the splices, braces and devices, against the sheets' tables of points and against mechanics.</summary>
public class DeviceCurveTests
{
    private static readonly Engine _engine = Engine.With<En1998Part1>();

    private static readonly FuseisSplice _splice = new()
    {
        PlateWidth = Mm(170), PlateThickness = Mm(12), Grade = "S235", FreeLength = Mm(200), Depth = Mm(575), BarLayerSpacing = Mm(40),
        UpperBarArea = Mm2(4900), LowerBarArea = Mm2(2450), BarStretchLength = Mm(500), WebPlateDepth = Mm(170), WebPlateThickness = Mm(6),
    };

    private static readonly Damper _damper = new()
    {
        Elements = 3, TestedYieldForce = Force.FromKilonewtons(207), TestedStiffness = ForcePerLength.FromKilonewtonsPerMeter(15138),
        TestedUltimateForce = Force.FromKilonewtons(377), TestedDisplacementCapacity = Mm(173), BraceInclination = Angle.FromDegrees(45),
    };

    [Fact]
    public void The_bolted_splice_buckles_in_hogging_and_hardens_in_sagging() => AssertPoints(
        [(-0.05417, -119.96), (-0.0045142, -241.55), (0, 0), (0.0050582, 270.66), (0.030349, 422.28)],
        _engine.Run(new FuseisBoltedSpliceInput { Splice = _splice }).Result.Splice.Backbone.Points.Select(p => (p.X.Radians, p.Y.KilonewtonMeters)));

    [Fact]
    public void The_welded_splice_has_its_performance_limits()
    {
        var splice = _splice with { UpperBarArea = Mm2(4200), LowerBarArea = Mm2(1600), BarStretchLength = Mm(600) };
        var backbone = _engine.Run(new FuseisWeldedSpliceInput { Splice = splice }).Result.Splice.Backbone;

        Assert.Equal([("IO", 3.358), ("LS", 20.148), ("CP", 26.864)], backbone.Limits.Select(limit => (limit.Name, Math.Round(limit.X.Milliradians, 3))));
        Assert.Equal([-202.8, -270.4, 0, 271.4, 439.9, 351.9], backbone.Points.Select(point => Math.Round(point.Y.KilonewtonMeters, 1)));
    }

    [Fact]
    public void Only_a_replaceable_link_has_a_backbone()
    {
        var link = new ReplaceableLinkInput
        {
            Depth = Mm(350), FlangeWidth = Mm(190), FlangeThickness = Mm(18), WebThickness = Mm(9), Grade = "S355", Length = Mm(500),
        };

        AssertPoints(
            [(-0.17, -612.42), (-0.15, -1377.9), (-0.0035304, -765.52), (0, 0), (0.0035304, 765.52), (0.15, 1377.9), (0.17, 612.42)],
            _engine.Run(link).Result.Backbone!.Points.Select(p => (p.X.Radians, p.Y.Kilonewtons)));
        Assert.Null(_engine.Run(link with { Method = LinkMethod.En1998 }).Result.Backbone);
    }

    [Fact]
    public void The_strip_has_the_hinge_of_Table_8_1() => AssertPoints(
        [(0, 0), (0, 183.09), (73.119, 320.4), (104.46, 320.4), (141.02, 274.63)],
        Points(_engine.Run(new ShearPanelInput { Width = Mm(3000), Height = Mm(4000), Thickness = Mm(2), Grade = "S235" }).Result.StripBackbone));

    [Fact]
    public void The_brace_has_the_backbones_of_Table_9_4()
    {
        const double Yield = 408.9, Buckling = 126.996, Stretch = 2.52905, Shortening = Stretch * Buckling / Yield;
        (double, double)[] common =
        [
            (-14 * Stretch, -0.2 * Buckling), (-8 * Shortening, -0.3 * Buckling), (-3 * Shortening, -0.5 * Buckling),
            (-Shortening, -Buckling), (0, 0), (Stretch, Yield),
        ];
        var brace = _engine.Run(new ModifiedBraceInput
        {
            FlangeWidth = Mm(95), FlangeThickness = Mm(6), WebDepth = Mm(120), WebThickness = Mm(5), ModifiedFlangeWidth = Mm(45),
            ModifiedWebThickness = Mm(16),
            ModifiedLength = Mm(180), Length = Mm(2260), Grade = "S235", BayWidth = Mm(4000), StoreyHeight = Mm(4000),
        }).Result;

        AssertPoints([.. common, (11 * Stretch, 1.055 * Yield), (13 * Stretch, 0.8 * Yield), (14 * Stretch, 0.8 * Yield)], Points(brace.Backbone));
        AssertPoints([.. common, (3 * Stretch, 0.85 * Yield), (14 * Stretch, 0.85 * Yield)], Points(brace.TimeHistoryBackbone));
    }

    [Theory, InlineData(FlagLoop.Published, 12), InlineData(FlagLoop.Equilibrium, 12), InlineData(FlagLoop.Published, 3)]
    public void The_flag_encloses_the_energy_that_its_damping_stands_for(FlagLoop loop, double amplitude)
    {
        var device = _engine.Run(new SelfCentringDeviceInput
        {
            CasingArea = Mm2(11088), CasingLength = Mm(3700), SlidingFrameArea = Mm2(1539), SlidingFrameLength = Mm(3500), PistonArea = Mm2(862),
            PistonLength = Mm(3500), CableArea = Mm2(226), CableLength = Mm(3500), CableYieldStrength = Pressure.FromMegapascals(1670),
            FuseArea = Mm2(320), FuseLength = Mm(170), FuseYieldStrength = Pressure.FromMegapascals(240), Loop = loop, Displacement = Mm(amplitude),
        }).Result;

        Assert.Equal(DampingOf(device.Loop!), device.EffectiveDamping!.Value, 9);
    }

    [Theory, InlineData(10), InlineData(60), InlineData(173)]
    public void The_bilinear_loop_encloses_the_energy_that_its_damping_stands_for(double amplitude)
    {
        var device = _engine.Run(new TriangularDamperInput { Damper = _damper with { Displacement = Mm(amplitude) } }).Result.Damper;

        Assert.Equal(DampingOf(device.Loop), device.EffectiveDamping, 9);
    }

    [Fact]
    public void The_moon_damper_is_weaker_in_compression() => AssertPoints(
        [(-173, -780), (-13.674, -621), (0, 0), (13.674, 621), (173, 1131)],
        Points(_engine.Run(new MoonDamperInput { Damper = _damper, TestedCompressionForce = Force.FromKilonewtons(260) }).Result.Damper.Backbone));

    private static Length Mm(double size) => Length.FromMillimeters(size);

    private static Area Mm2(double size) => Area.FromSquareMillimeters(size);

    private static (double X, double Y)[] Points(Curve<Length, Force> curve) => [.. curve.Points.Select(point => (point.X.Millimeters, point.Y.Kilonewtons))];

    // The work done along the path, so a loop that ran backwards would give a negative damping.
    private static double DampingOf(Curve<Length, Force> loop)
    {
        var points = Points(loop);
        var (peak, work) = (points.MaxBy(point => point.X), points.Zip(points.Skip(1), (a, b) => (a.Y + b.Y) / 2 * (b.X - a.X)).Sum());
        return work / (2 * Math.PI * peak.X * peak.Y);
    }

    private static void AssertPoints((double X, double Y)[] expected, IEnumerable<(double X, double Y)> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a.X - b.X) <= 1e-4 * Math.Abs(a.X) && Math.Abs(a.Y - b.Y) <= 1e-4 * Math.Abs(a.Y));
}
