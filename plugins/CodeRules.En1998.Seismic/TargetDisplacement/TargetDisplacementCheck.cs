using System.Diagnostics.CodeAnalysis;
using CodeRules.Drawings;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.TargetDisplacementInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1, annex B: the target displacement of a pushover analysis, by the N2 method.</summary>
internal sealed class TargetDisplacementCheck : Check<Symbols, TargetDisplacementResult>
{
    private const int MostRepeats = 200;
    private const string Mechanism = "Control displacement at the mechanism";

    public override CheckInfo Info { get; } = BuildingRules.Info("target-displacement", "Target displacement of a pushover analysis") with
    {
        Summary = "The displacement that the design earthquake asks of a building, from its pushover curve by the N2 method.",
        Range = ["A curve that reaches 1.5 times the target displacement", "Periods up to 4 s", "An iteration that ends in fewer than 200 repeats"],
        NotCovered = ["Torsion", "Higher modes"],
        MainResults = ["T_star", "d_t", "mu"],
    };

    public override string Example => """
        a_gR: 3 m/s^2
        ground_type: b
        storeys: [{m: 90 t, phi: 0.3}, {m: 90 t, phi: 0.6}, {m: 90 t, phi: 0.85}, {m: 80 t, phi: 1}]
        curve:
          - {d: 50 mm, F: 700 kN}
          - {d: 90 mm, F: 950 kN}
          - {d: 160 mm, F: 1050 kN}
          - {d: 300 mm, F: 1000 kN}
        d_cap: 175 mm
        """;

    public override IReadOnlyList<Parameter> Parameters => SiteSpectrum.HorizontalParameters;

    public override IReadOnlyList<Provision> Provisions => SiteSpectrum.Provisions;

    protected override TargetDisplacementResult Run(Calc calc, Symbols x)
    {
        var system = Transform(calc, x);
        var curve = PushoverCurve.Of(x.curve, PushoverPath.Of(x.curve));
        calc.Clause("B.3, B.4", "Idealised system", Confirmed);
        curve.NoteChanges(calc);
        var given_d_m = x.d_m is { } mechanism ? curve.FromStart(mechanism) : x.d_m;
        var d_cap = x.d_cap is { } capacity ? curve.FromStart(capacity) : x.d_cap;
        var iterates = calc.Holds(x.iterate);
        var d_m = iterates
            ? Iterate(calc, system, curve.Unlogged, given_d_m ?? curve.Unlogged.AtPeak)
            : given_d_m ?? calc.Step("d_m", curve.AtPeak, "B.3", Mechanism);
        var bilinear = system.Idealise(calc, curve, d_m);
        calc.Limit("period", bilinear.T_star <= ResponseSpectrum.LongestPeriod * sec, "3.2.2.2", "Period, within the spectrum");

        calc.Clause("B.5, B.6", "Target displacement", Confirmed);
        var (d_t_star, d_t) = system.Target(calc, bilinear);
        if (iterates)
        {
            calc.Step("d_residual", Min(d_t, curve.End) - d_m, "B.5", "What the iteration leaves");
        }

        var mu = calc.Step("mu", d_t_star / bilinear.d_y_star, null, "Ductility demand");
        CompareWithInitialStiffness(calc, system, curve, bilinear.F_y_star, d_t);
        var F_t = Verify(calc, curve, d_t, d_cap);
        var (d_y, F_y) = (system.Gamma * bilinear.d_y_star, system.Gamma * bilinear.F_y_star);
        var result = new TargetDisplacementResult
        {
            TargetDisplacement = d_t, Period = bilinear.T_star, Ductility = mu.Number, BaseShear = F_t,
            Pushover = curve.Points.Aggregate(Curves.ForceDisplacement("Pushover curve", "d", "F"), (line, point) => line.Through(point.d * m, point.F * N))
                .Limit("d_t", d_t).Limit("1.5 d_t", 1.5 * d_t),
            Idealisation = Curves.ForceDisplacement("Idealised curve of the building", "d", "F")
                .Through(0, 0).Through(d_y, F_y).Through(Max(d_y, d_m, d_t), F_y).Log(calc, "idealisation"),
        };
        if (calc.IsTraced)
        {
            calc.Draw(PlotOf(result, d_cap));
        }

        return result;
    }

    private static EquivalentSystem Transform(Calc calc, Symbols x)
    {
        var spectrum = SiteSpectrum.Horizontal(calc, x.Site);
        calc.Clause("3.2.2.2", "Damping");
        var eta = SiteSpectrum.DampingCorrection(calc, x.xi);
        calc.Clause("B.2", "Equivalent system of one degree of freedom", Confirmed);
        calc.Note("Run both the uniform and the modal load pattern (4.3.3.4.2.2).");
        var phi_n = calc.Step("phi_n", x.storeys[x.storeys.Count - 1].phi, "B.1", "Shape at the control node");
        var m_star = calc.Step("m_star", Sum(x.storeys.Select(storey => storey.m * storey.phi)) / phi_n, "(B.2)", "Equivalent mass", tonne);
        var Gamma = calc.Step(
            "Gamma", m_star * Square(phi_n) / Sum(x.storeys.Select(storey => storey.m * Square(storey.phi))), "(B.3)", "Transformation factor");
        return new(m_star, Gamma, spectrum, eta, calc.Which(x.idealisation));
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "An iteration, whose answer is logged as solved.")]
    private static Value Iterate(Calc calc, EquivalentSystem system, PushoverCurve curve, Value d_m)
    {
        const string Method = "fixed-point iteration on d_m = d_t";
        var repeats = 0;
        for (; repeats < MostRepeats; repeats++)
        {
            var next = Min(system.Target(default, system.Idealise(null, curve, d_m)).d_t, curve.End);
            if (!(Math.Abs(next.SI - d_m.SI) > 1e-9 * d_m.SI))
            {
                break;
            }

            d_m = Value.FromSI(next.SI, next.Dimension);
        }

        var count = calc.Solved("repeats", repeats, Method, "Repeats of the idealisation");
        calc.Limit("iteration", count < MostRepeats, "B.5", "The iteration ends", "Give d_m, and do not iterate");
        return calc.Solved("d_m", d_m, Method, Mechanism);
    }

    /// <summary>The area under a curve that hardens depends much on d_m, and its first slope does not.</summary>
    private static void CompareWithInitialStiffness(
        Calc calc, EquivalentSystem system, PushoverCurve curve, Value F_y_star, Value d_t)
    {
        calc.Clause("", "Target displacement by the initial stiffness", Derived);
        var initial = d_t;
        if (system.Method == Idealisation.EqualEnergy)
        {
            using var trial = calc.Scope("initial");
            initial = system.Target(calc, system.WithInitialStiffness(calc, curve, F_y_star)).d_t;
        }

        var d_t_initial = calc.Step("d_t_initial", initial, "INNOSEIS 7.5.6.3", "Target displacement, for comparison");
        if (calc.Holds(Abs(d_t - d_t_initial) > 0.2 * d_t_initial, null, "The two idealisations disagree"))
        {
            calc.Warn("d_t differs from d_t_initial by more than 20 %, so the choice of d_m decides the result.");
        }
    }

    private static Value? Verify(Calc calc, PushoverCurve curve, Value d_t, Value? d_cap)
    {
        calc.Clause("4.3.3.4.2", "Capacity", Confirmed);
        var d_end = calc.Step("d_end", curve.End, null, "End of the curve");
        var F_t = calc.Holds(d_t <= d_end) ? calc.Step("F_t", curve.ShearAt(d_t), null, "Base shear at the target displacement") : default(Value?);
        calc.Limit("curve-length", d_end >= 1.5 * d_t, "4.3.3.4.2.3", "Length of the pushover curve", "Push the model further");
        calc.VerifyIfGiven("displacement", d_t, d_cap, "d_cap", "4.3.3.4.2.6", "Displacement capacity");
        return F_t;
    }

    private static Plot PlotOf(TargetDisplacementResult result, Value? d_cap) =>
        result.Pushover.ToPlot("d_cap", d_cap).Line(result.Idealisation.Shown, "Idealisation", dashed: true);
}
