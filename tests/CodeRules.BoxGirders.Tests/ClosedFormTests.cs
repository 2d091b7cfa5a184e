using UnitsNet;
using static System.Math;
using static CodeRules.BoxGirders.Boxes;
using static CodeRules.BoxGirders.DistortionMethod;

namespace CodeRules.BoxGirders;

/// <summary>The solution against Hetényi's closed forms for a beam on an elastic foundation, and against laws that any elastic beam obeys.</summary>
public class ClosedFormTests
{
    private const double Load = 750;

    private static readonly DistortionResult _constants = Rules.Run(UnderLineLoad(Steel, 30, Classical)).Result;
    private static readonly double _lambda = 1 / _constants.DecayLength.Meters, _k = _constants.RackingStiffness.Newtons;

    public static TheoryData<double> DecayLengths => [0.8, 3, 10, 50, 200, 600];

    [Theory, MemberData(nameof(DecayLengths))]
    public void A_hinged_beam_under_a_line_load_agrees_at_every_station(double z)
    {
        var result = Rules.Evaluate(UnderLineLoad(Steel, z / _lambda, Classical)).Result;

        var greatest = result.Stations.Max(station => Abs(station.Bimoment));
        Assert.Equal(21 * (int)Ceiling(Sqrt(2) * z), result.Stations.Count);
        Assert.All(result.Stations, station =>
        {
            var (a, b) = (_lambda * station.Position.Meters, z - _lambda * station.Position.Meters);
            AssertClose(
                Load / _k * (1 - (Cosh(a) * Cos(b) + Cosh(b) * Cos(a)) / (Cosh(z) + Cos(z))), station.DistortionAngle.Radians,
                result.Greatest!.DistortionAngle.Radians);
            AssertClose(Load / (2 * _lambda * _lambda) * (Sinh(a) * Sin(b) + Sinh(b) * Sin(a)) / (Cosh(z) + Cos(z)), station.Bimoment, greatest);
        });
    }

    [Theory, MemberData(nameof(DecayLengths))]
    public void A_hinged_beam_under_a_central_load_agrees(double z)
    {
        var calculation = Rules.Run(UnderLineLoad(Steel, z / _lambda, Classical).WithPointLoadAt(z / _lambda / 2));

        AssertClose(Load * _lambda / (2 * _k) * (Sinh(z) - Sin(z)) / (Cosh(z) + Cos(z)), calculation.SI("gamma_max"));
        AssertClose(Load / (4 * _lambda) * (Sinh(z) + Sin(z)) / (Cosh(z) + Cos(z)), calculation.SI("B_max"));
    }

    [Theory, MemberData(nameof(DecayLengths))]
    public void A_fixed_beam_under_a_line_load_agrees(double z)
    {
        var span = new BoxSpan { Length = Metres(z / _lambda), LeftEnd = EndWarping.Restrained, RightEnd = EndWarping.Restrained };

        var stations = Rules.Evaluate(UnderLineLoad(Steel, 1, Classical) with { Span = span }).Result.Stations;

        Assert.All([stations[0], stations[^1]], end => AssertClose(-Load / (2 * _lambda * _lambda) * (Sinh(z) - Sin(z)) / (Sinh(z) + Sin(z)), end.Bimoment));
    }

    [Fact]
    public void A_spring_under_a_load_on_a_long_beam_takes_its_share()
    {
        var beam = 2 * _k / _lambda;
        var input = UnderLineLoad(Steel, 200 / _lambda, Classical).WithPointLoadAt(70 / _lambda) with
        {
            Frames = [new() { Position = Metres(70 / _lambda), Stiffness = RotationalStiffness.FromNewtonMetersPerRadian(3 * beam) }],
        };

        AssertClose(0.75 * Load, Assert.Single(Rules.Evaluate(input).Result.Frames).Force.NewtonMeters);
    }

    [Fact]
    public void Thousands_of_rigid_frames_give_the_forces_of_a_continuous_beam()
    {
        const int Frames = 2999;
        const double Spacing = 30.0 / (Frames + 1);

        var outcome = Rules.Evaluate(UnderLineLoad(Steel, 30, Classical) with { FrameCount = Frames });

        Assert.Equal(Status.Pass, outcome.Status);
        AssertClose(Load * Spacing, outcome.Result.Frames[Frames / 2].Force.NewtonMeters);
        AssertClose(Load * Spacing * (2 - Sqrt(3) / 2), outcome.Result.Greatest!.FrameForce!.Value.NewtonMeters);
    }

    [Theory, InlineData(45), InlineData(3000)]
    public void The_coupled_beam_is_reciprocal(double span)
    {
        // By Maxwell's theorem the work a(e) gamma + e theta at one place from a load at another is the same both ways.
        double Work(double from, double at)
        {
            var input = UnderLineLoad(Composite, span, Coupled).WithPointLoadAt(from) with
            {
                Frames = [new() { Position = Metres(12) }, new() { Position = Metres(26), Stiffness = RotationalStiffness.FromKilonewtonMetersPerRadian(5e4) }],
                PointLoads = [new() { Load = Force.Zero, Eccentricity = Length.Zero, Position = Metres(at) }],
            };
            var calculation = Rules.Run(input);
            var station = calculation.Result.Stations.MinBy(station => Abs(station.Position.Meters - at));
            return calculation.SI("a_F") * station.DistortionAngle.Radians + 1.5 * station.Twist.Radians;
        }

        AssertClose(Work(7, 31), Work(31, 7));
    }

    [Theory, InlineData(20), InlineData(4000)]
    public void Warping_torsion_under_a_central_torque_agrees(double span)
    {
        var input = new WarpingTorsionInput { Section = Composite, Span = new() { Length = Metres(span) }, Torque = Torque.FromNewtonMeters(1000) };

        var calculation = Rules.Run(input);

        var (mu, zeta) = (calculation.SI("mu"), calculation.SI("zeta"));
        var B = mu * zeta * 500 * Tanh(span / (2 * zeta));
        AssertClose(B, calculation.Result.Stations[100].Bimoment);
        AssertClose((250 * span - B) / (calculation.SI("G") * calculation.SI("I_T")), calculation.Result.Twist!.Value.Radians);
    }

    [Fact]
    public void The_stations_of_torsion_agree_with_its_logged_formulas()
    {
        var input = new WarpingTorsionInput
        {
            Section = Composite,
            Span = new() { Length = Metres(14), RightEnd = EndWarping.Restrained },
            UniformTorque = TorquePerLength.FromKilonewtonMetersPerMeter(30),
            Torques = [.. new[] { 9, 2, 13, 2.5 }.Select(x => new PointTorque { Torque = Torque.FromKilonewtonMeters(100 * (x - 5)), Position = Metres(x) })],
        };

        Assert.All(Rules.Run(input).Result.Stations.Where((_, i) => i % 60 == 30), station =>
        {
            var logged = Rules.Run(input with { OutputPosition = station.Position });
            AssertClose(logged.SI("B_x"), station.Bimoment, logged.SI("B_max"));
            AssertClose(logged.SI("theta_x"), station.Twist.Radians, logged.SI("theta_max"));
        });
    }
}
