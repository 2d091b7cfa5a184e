using CodeRules.Log;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

public class CurveTests
{
    private static readonly Engine _engine = Engine.With<En1998Part1>();

    private static readonly SpectrumInput _site = new()
    {
        Site = new() { ReferenceAcceleration = Acceleration.FromMetersPerSecondSquared(2.4), GroundType = GroundType.C },
        Period = Duration.FromSeconds(1),
        BehaviourFactor = 4,
    };

    [Fact]
    public void A_backbone_is_a_typed_result_and_a_table()
    {
        var calculation = _engine.Run(new InerdPinInput
        {
            PinDepth = Length.FromMillimeters(40), PinWidth = Length.FromMillimeters(60), Grade = "S235",
            OuterPlateDistance = Length.FromMillimeters(240), OuterPlateThickness = Length.FromMillimeters(30),
            InnerPlateDistance = Length.FromMillimeters(70), InnerPlateThickness = Length.FromMillimeters(15),
        });
        var backbone = calculation.Result.Backbone;
        var table = Assert.Single(calculation.Entries.OfType<TableEntry>(), entry => entry is { Name: "backbone", Role: TableRole.Data });

        Assert.Equal(
            [("A", 0, 0), ("B", 0, 247), ("C", 20, 497), ("D", 70, 497), ("E", 70, 248), ("F", 105, 248)],
            backbone.Points.Select(point => (point.Name, Math.Round(point.X.Millimeters), Math.Round(point.Y.Kilonewtons))));
        Assert.Equal([("IO", 10), ("LS", 24), ("CP", 56)], backbone.Limits.Select(limit => (limit.Name, Math.Round(limit.X.Millimeters))));
        Assert.Equal(backbone.Points.Select(point => (point.X.Meters, point.Y.Newtons)), table.Rows.Select(row => (row[1].SI, row[2].SI)));
    }

    [Fact]
    public void The_points_of_a_spectrum_are_what_the_check_gives_at_their_periods()
    {
        var spectra = _engine.Evaluate(_site, parameters: [new("T_C", "0.63 s")]).Result;

        Assert.Contains(spectra.ElasticSpectrum.Points, point => point.X.Seconds == 0.63);
        Assert.All(spectra.ElasticSpectrum.Points.Zip(spectra.DesignSpectrum!.Points), pair =>
        {
            var at = _engine.Evaluate(_site with { Period = pair.First.X }, parameters: [new("T_C", "0.63 s")]).Result;
            Assert.Equal((at.ElasticAcceleration.Value, at.DesignAcceleration!.Value.Value), (pair.First.Y.Value, pair.Second.Y.Value));
        });
    }

    [Fact]
    public void A_mirrored_curve_runs_from_its_negative_end()
    {
        var curve = Curves.ForceDisplacement("", "d", "F").Through(0, 0).Through("B", 1 * Units.m, 2 * Units.N).Mirrored();

        Assert.Equal([("-B", -1, -2), ("", 0, 0), ("B", 1, 2)], curve.Points.Select(point => (point.Name, point.X.Meters, point.Y.Newtons)));
    }
}
