using CodeRules.Drawings;
using CodeRules.En1993.Joints;
using static CodeRules.Evidence;
using Symbols = CodeRules.Research.RhsJointModelInput.Symbols;

namespace CodeRules.Research;

/// <summary>The models of Zivkovic (2014) for a T or Y joint on a rectangular hollow chord. References are to the thesis.</summary>
internal sealed class RhsJointModelCheck : Check<Symbols, RhsJointModelResult>
{
    public override CheckInfo Info { get; } = new("research/rhs-joint-ty", "Research models of a welded T or Y joint on an RHS chord")
    {
        Summary = "Combined mechanisms or weld-aware yield lines, beside the resistance by EN 1993-1-8; or the strength of a curve at the deformation limit.",
        Standard = "Zivkovic, PhD thesis",
        Edition = "2014",
        Standing = Standing.Research,
        Sources = [RhsTyJoint.Thesis],
        Range = [.. RhsTyJoint.Range, "weld-aware: beta_bar up to 0.85", "deformation-limit: a curve that reaches 3% of b_0 or has passed a peak"],
        NotCovered =
            ["Design to the standard", "CHS braces, brace moments and reinforcement", "The strength of the weld", "The member checks, chord shear too"],
        MainResults = ["N_1_Rd", "N_1_EN_Rd", "N_u", "N_s"],
    };

    public override string Example => """
        method: weld-aware
        chord: SHS 80x3
        brace_1: SHS 50x4
        grade: S235
        theta_1: 45 deg
        a_w1: 3 mm
        N_1_Ed: -40 kN
        N_0_Ed: -30 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [JointParameters.gamma_M5];

    protected override RhsJointModelResult Run(Calc calc, Symbols x)
    {
        var method = calc.Which(x.method);
        if (method == RhsJointMethod.DeformationLimit)
        {
            if (x.Forces.N_1_Ed is not null)
            {
                calc.Warn("N_1_Ed is not verified: the deformation limit gives a strength with no partial factor.");
            }

            return DeformationLimit.Read(calc, x.Members.Chord.b_0, x.curve);
        }

        if (x.curve.Count > 0)
        {
            calc.Warn("The curve is not used, because the method is not deformation-limit.");
        }

        return method == RhsJointMethod.Combined ? Combined(calc, x) : WeldAware(calc, x);
    }

    private static RhsJointModelResult Combined(Calc calc, Symbols x)
    {
        var joint = new RhsTyJoint(calc, x.Members, x.Forces, "Combined mechanisms (chapter 5 of the thesis)");
        calc.Note("The thesis studied square sections at beta = 0.857 only. Chord shear is no mode of its own here: the chord's member check remains.");
        var (beta, eta) = (joint.WidthRatio, joint.DepthRatio);
        var depth = calc.Holds(beta <= 0.85)
            ? eta
            : calc.Step("eta_face", eta * 0.85 / beta, "Tables 5.2 to 5.36", "Depth ratio scaled to beta = 0.85", evidence: Derived);
        var N_1_Rd = joint.VerifyWithWallsLimitedByShear(depth);
        Draw(calc, x, joint, leg: 0, inset: 0);
        return new() { Resistance = N_1_Rd, StandardResistance = joint.StandardResistance };
    }

    private static RhsJointModelResult WeldAware(Calc calc, Symbols x)
    {
        var joint = new RhsTyJoint(calc, x.Members, x.Forces, "Weld-aware yield lines (6.2 of the thesis)");
        calc.Warn(
            "This model rests on six compression tests of one pair of sections, in which it gives 65 to 72% more than the standard. "
            + "It has no reliability analysis.");
        var (chord, brace) = (x.Members.Chord, x.Members.Brace);
        var (b_1, h_1, a_w1) = (brace.b_.GetValueOrDefault(), brace.h_.GetValueOrDefault(), brace.a_w.GetValueOrDefault());
        var (welds, clear) = (2 * Sqrt(2) * a_w1, chord.b_0 - 2 * chord.t_0);
        var beta_bar = calc.Step("beta_bar", (b_1 + welds) / clear, "(6.1)", "Width over the welds to the clear width of the chord");
        var eta_bar = calc.Step("eta_bar", (h_1 + welds) / clear, "(6.2)", "Depth over the welds to the clear width of the chord");
        calc.Limit("beta-bar", beta_bar <= 0.85, "3.2.3.1", "Width ratio for which yield lines form", evidence: Source | ProjectRule);
        calc.Require("weld", a_w1 >= FilletWeld.LeastThroat, "EN 1993-1-8, 4.5.2(2)", "Least throat of the weld");
        var result = new RhsJointModelResult { StandardResistance = joint.StandardResistance };
        if (calc.Holds(beta_bar < 1, null, "The welds leave some of the face free"))
        {
            var N_1_Rd = calc.Step("N_1_Rd", joint.FaceResistance(beta_bar, eta_bar), "(6.3)", "Chord face failure");
            var footprint = calc.Step(
                "eta_footprint", (h_1 + welds * Sin(brace.theta_)) / clear, "3.2.3.1", "eta_bar with the welds at their true length", evidence: Derived);
            calc.Step(
                "N_footprint_Rd", joint.FaceResistance(beta_bar, footprint), "3.2.3.1", "The same mechanism on that footprint, for information",
                evidence: Derived);
            joint.VerifyFace(N_1_Rd, "(6.3)");
            result = result with { Resistance = N_1_Rd };
        }

        Draw(calc, x, joint, welds.SI / 2, chord.t_0.SI);
        return result;
    }

    private static void Draw(Calc calc, Symbols x, RhsTyJoint joint, double leg, double inset)
    {
        if (calc.IsTraced)
        {
            calc.Draw(Drawing.Stacked("The joint and its yield lines", joint.Sketch(), YieldLinePlan.Of(x.Members, leg, inset)));
        }
    }
}
