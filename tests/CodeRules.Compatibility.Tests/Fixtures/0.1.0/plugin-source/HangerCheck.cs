using CodeRules.Drawings;
using CodeRules.Log;

namespace Acme;

internal sealed class HangerCheck : Check<HangerInput.Symbols, HangerResult>
{
    private static readonly RodCheck _rod = new();

    public override CheckInfo Info { get; } = new("acme/hanger", "Hanger of two rods") { MainResults = ["F_Rd"] };

    public override string Example => "{d: 20 mm, alpha: 30 deg, loads: [{F: 25 kN}]}";

    public override IReadOnlyList<Parameter> Parameters => _rod.Parameters;

    public override IReadOnlyList<Provision> Provisions => _rod.Provisions;

    protected override HangerResult Run(Calc calc, HangerInput.Symbols x)
    {
        calc.Clause("3", "Loads", Evidence.Derived);
        var weights = new List<Value>();
        for (var i = 0; i < x.loads.Count; i++)
        {
            using var load = calc.Scope(x.loads.KeyOf(i));
            weights.Add(calc.Step("G", x.loads[i].count * x.loads[i].F, null, "Weight"));
        }

        var F = calc.Step("F", Sum(weights), "(3.1)", "Whole load");
        var N = calc.Step("N", F / (2 * Cos(x.alpha)), "(3.2)", "Force in one rod");
        calc.Solved("G_max", Max(weights), "search", "Greatest weight");
        calc.Table(
            "weights", "The weights", [new Column("load"), new Column("G", kN)],
            weights.Select((weight, i) => new Datum[] { x.loads.KeyOf(i), weight }));

        var rod = calc.Run(_rod, "rod", "One rod", [new("N_Ed", N), .. calc.Share("bar", "d", "f_y")]);
        var upset = calc.Run(
            _rod, "upset", "The rod with upset ends",
            [new("d", x.Bar.d), new("ends", "upset"), new("outdoors", true)],
            recommendedOnly: true, valuesOnly: true);

        calc.Clause("4", "Capacity");
        var F_Rd = calc.Step("F_Rd", 2 * Cos(x.alpha) * rod["N_Rd"], "(4.1)", "Capacity");
        calc.Step("gain", upset["N_Rd"] / rod["N_Rd"], null, "Gain from upset ends");
        calc.Note("The ceiling is not verified.");
        if (calc.IsTraced)
        {
            calc.Draw(SketchOf(x.alpha));
        }

        return new(F_Rd, (RodResult)rod.Result);
    }

    private static Drawing SketchOf(Value alpha)
    {
        var (x, y) = (Math.Sin(alpha.SI), Math.Cos(alpha.SI));
        var rods = new Sketch().Polyline([(-x, y), (0, 0), (x, y)]).Hinge((0, 0)).Arrow((0, 0), -90, "F", pulls: true);
        var force = new Plot("", "alpha", "N/F").Line([(0, 0.5), (30, 0.58), (60, 1)]).HorizontalLine(1);
        return Drawing.Beside("The hanger", rods, force);
    }
}
