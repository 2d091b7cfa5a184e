using CodeRules.Drawings;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.StoreyDriftInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1, 4.4.3.2 and 4.4.2.2: damage limitation and second-order effects.</summary>
internal sealed class StoreyDriftCheck : Check<Symbols, StoreyDriftResult>
{
    private const string SecondOrder = "Sensitivity to second-order effects";

    private static readonly Parameter _nu = new("en1998/nu", null, "4.4.3.2(2)", "Reduction of the seismic action for damage limitation");

    public override CheckInfo Info { get; } = BuildingRules.Info("storey-drift", "Storey drift and second-order effects") with
    {
        Summary = "Damage limitation of one storey in one direction, and its sensitivity to second-order effects.",
        Range = [BehaviourFactor.Range],
        NotCovered = ["Seismic joints"],
        MainResults = ["d_r", "theta", "k_theta"],
    };

    public override string Example => """
        h: 3.5 m
        q: 4
        d_e_top: 22 mm
        d_e_bottom: 12 mm
        non_structural: ductile
        P_tot: 6000 kN
        V_tot: 600 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [_nu];

    protected override StoreyDriftResult Run(Calc calc, Symbols x)
    {
        calc.Clause("", "Basis");
        var method = calc.Which(x.method);
        if (method == DriftMethod.Innoseis)
        {
            Innoseis.Declare(calc, "The method innoseis is");
        }

        BehaviourFactor.LimitForSteel(calc, x.q);
        var d_r = Drift(calc, x);
        DamageLimitation(calc, x, method, d_r);
        var theta = Sensitivity(calc, x, d_r);
        var k_theta = theta is { } known ? Amplification(calc, x, known) : default(Value?);
        if (calc.IsTraced)
        {
            calc.Draw(SwayedStorey(x, d_r));
        }

        return new() { DesignDrift = d_r, Sensitivity = theta?.Number, SecondOrderFactor = k_theta?.Number };
    }

    private static Value? Drift(Calc calc, Symbols x)
    {
        calc.Clause("4.3.4", "Design drift", Source);
        if (x.d_e_top is null)
        {
            calc.Unused("without d_e_top", "d_e_bottom");
        }

        var drift = x.d_e_top is { } d_e_top ? x.q_d * Abs(d_e_top - x.d_e_bottom) : x.d_r.Magnitude();
        if (drift is null)
        {
            return null;
        }

        var d_r = x.d_r is { } given && calc.Holds(given >= 0, null, "The given drift has no sign to drop")
            ? given
            : calc.Step("d_r", drift.Value, "(4.23)", "Design drift");
        calc.Step("drift_ratio", d_r / x.h, null, "Drift over height");
        return d_r;
    }

    private static void DamageLimitation(Calc calc, Symbols x, DriftMethod method, Value? drift)
    {
        calc.Clause("4.4.3.2", "Damage limitation", Confirmed);
        var nu = calc.Parameter(_nu, calc.Which(x.importance_class) <= ImportanceClass.II ? 0.5 : 0.4);
        var (ratio, reference) = calc.Which(x.non_structural) switch
        {
            NonStructuralElements.Brittle => (0.005, "(4.31)"),
            NonStructuralElements.Ductile => (0.0075, "(4.32)"),
            _ => (0.010, "(4.33)"),
        };
        var d_lim = calc.Step("d_lim", ratio * x.h, reference, "Limit on the drift");
        var d_r_nu = drift is { } d_r ? FrequentDrift(calc, x, method, nu, d_r) : default(Value?);
        calc.VerifyIfGiven("damage-limitation", d_r_nu, d_lim, "d_e_top", reference, "Damage limitation");
    }

    private static Value FrequentDrift(Calc calc, Symbols x, DriftMethod method, Value nu, Value d_r)
    {
        const string Description = "Drift in the frequent earthquake";
        if (method == DriftMethod.En1998 || !calc.Holds(x.q_Omega < 1))
        {
            return calc.Step("d_r_nu", nu * d_r, "4.4.3.2(1)", Description, evidence: Source);
        }

        calc.Warn("The reduction q_Omega departs from EN 1998-1 on the unsafe side: a stronger structure does not drift less than an elastic one.");
        return calc.Step("d_r_nu", nu * x.q_Omega * d_r, "INNOSEIS (3.10)", Description, evidence: Source);
    }

    private static Value? Sensitivity(Calc calc, Symbols x, Value? d_r)
    {
        calc.Clause("4.4.2.2", "Second-order effects", Source);
        var (formula, reference) = (x.P_tot * d_r / (x.V_tot * x.h), x.q_d / x.alpha_cr) switch
        {
            ({ } byDrift, { } byBuckling) => (Max(byDrift, byBuckling), "(4.28), INNOSEIS (1.7)"),
            (null, { } byBuckling) => (byBuckling, "INNOSEIS (1.7)"),
            var (byDrift, _) => (byDrift, "(4.28)"),
        };
        if (formula is null)
        {
            calc.NotChecked("second-order", SecondOrder, "P_tot, V_tot");
            return null;
        }

        return calc.Step("theta", formula.Value, reference, "Sensitivity coefficient");
    }

    private static Value? Amplification(Calc calc, Symbols x, Value theta)
    {
        const string Description = "Factor on seismic action effects";
        var included = calc.Holds(x.second_order_analysis);
        var theta_max = calc.Step("theta_max", included ? 0.3 : 0.2, included ? "4.4.2.2(4)" : "4.4.2.2(3)", "Limit on the sensitivity");
        calc.Verify("second-order", theta, theta_max, "4.4.2.2", SecondOrder);
        if (included || calc.Holds(theta <= 0.1))
        {
            return calc.Step("k_theta", 1, "4.4.2.2(2)", Description);
        }

        if (calc.Holds(theta <= 0.2))
        {
            return calc.Step("k_theta", 1 / (1 - theta), "4.4.2.2(3)", Description);
        }

        calc.Note("With theta above 0.2 there is no factor k_theta: a second-order analysis is needed.");
        return null;
    }

    private static Sketch SwayedStorey(Symbols x, Value? d_r)
    {
        var h = x.h.SI;
        var (bay, sway) = (1.5 * h, d_r?.SI is 0 ? 0 : 0.15 * h);
        return new Sketch("The swayed storey, with its drift exaggerated", 170)
            .Polyline([(0, 0), (0, h), (bay, h), (bay, 0)], Pen.Dashed)
            .Polygon([(0, 0), (sway, h), (bay + sway, h), (bay, 0)], Fill.None, Pen.Heavy)
            .Arrow((0, h), 0, Labels.Of("V_tot", x.V_tot))
            .Arrow((bay / 2 + sway, h), -90, Labels.Of("P_tot", x.P_tot))
            .Dimension((bay, h), (bay + sway, h), Labels.Of("d_r", d_r))
            .Dimension((bay + sway, 0), (bay + sway, h), Labels.Of("h", x.h), -1);
    }
}
