using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.RhsKneeJointInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, Table 7.16: a welded knee joint of rectangular hollow sections.</summary>
internal sealed class RhsKneeJointCheck : Check<Symbols, RhsKneeJointResult>
{
    private const string Table = "Table 7.16";

    public override CheckInfo Info { get; } = HollowJointInfo.Of("rhs-knee-joint", "Welded knee joint of RHS") with
    {
        Summary = "Two equal RHS, mitred and butt-welded, with or without a division plate: a corner or a ridge.",
        Range =
        [
            "Static loading, yield strengths up to 460 MPa, walls of 2.5 mm or more",
            "30 deg or more between the members",
            "h/b from 0.5 to 2, b/t and h/t up to 35, class 1 or 2; without a plate, flanges of class 1",
            HollowJointInfo.ColdCorners,
        ],
        NotCovered = ["The member checks", "Unequal members and CHS", "Moments out of the plane", "Fatigue"],
        MainResults = ["kappa", "M_pl_Rd"],
    };

    public override string Example => """
        chord: RHS 200x120x8 hot
        grade: S355
        theta: 120 deg
        N_Ed: -150 kN
        M_Ed: 55 kN*m
        V_Ed: 60 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [JointParameters.gamma_M5];

    protected override RhsKneeJointResult Run(Calc calc, Symbols x)
    {
        var chord = new Chord
        {
            b = x.b_0,
            h = x.h_0,
            t = x.t_0,
            f_y = x.f_y0,
            finish = x.finish,
            through_thickness = x.through_thickness,
            corners_weldable = x.corners_weldable,
        };
        var (A_0, W_pl_0) = Properties(calc, x, chord);
        Limit(calc, x, chord);

        calc.Clause("7.5.2.1", "Resistance", Confirmed);
        var F = Joint.ResistanceFactor(calc, x.f_y0);
        var N_pl_Rd = calc.Step("N_pl_Rd", F * x.f_y0 * A_0, Table, "Plastic axial resistance");
        var M_pl_Rd = calc.Step("M_pl_Rd", F * x.f_y0 * W_pl_0, Table, "Plastic moment resistance");
        var shear = F * x.f_y0 * 2 * x.h_0 * x.t_0 / Sqrt(3);
        var V_pl_Rd = calc.Step("V_pl_Rd", shear, "DG3 (5.17)", "Plastic shear resistance");
        var kappa = Efficiency(calc, x);
        Verify(calc, x, N_pl_Rd, M_pl_Rd, V_pl_Rd, kappa);
        calc.Note("The members are taken to have full-penetration butt welds.");
        if (calc.IsTraced)
        {
            calc.Draw(KneeSketch.Of(x));
        }

        return new()
        {
            Efficiency = kappa.Number,
            AxialResistance = N_pl_Rd,
            MomentResistance = M_pl_Rd,
            ShearResistance = V_pl_Rd,
        };
    }

    private static (Value A_0, Value W_pl_0) Properties(Calc calc, Symbols x, Chord chord)
    {
        if (x is { A_0: { } area, W_pl_0: { } modulus })
        {
            return (area, modulus);
        }

        calc.Clause(Tube.Reference, "Section of the members", Derived);
        var gross = Tube.Work(calc, "chord", chord.Section);
        return (
            x.A_0 ?? calc.Step("A_0", gross.A, Tube.Reference, "Area"),
            x.W_pl_0 ?? calc.Step("W_pl_0", PlasticModulus(), Tube.Reference, "Plastic modulus in the joint's plane"));

        Value PlasticModulus()
        {
            using var scope = calc.Scope("chord");
            return gross.PlasticModuli().y;
        }
    }

    private static void Limit(Calc calc, Symbols x, Chord chord)
    {
        calc.Clause("7.5.1", "Range of validity", Confirmed);
        ChordRange.LimitSteelAndWall(calc, chord, x.f_y0);
        var eps_0 = ChordRange.LimitRectangular(calc, chord, isOverlap: false);
        calc.Limit("angle", x.theta >= 30 * deg, "7.1.2(3)", "Angle between the members", evidence: ProjectRule);
        if (x.t_p is { } t_p)
        {
            calc.Require("plate-thickness", t_p >= Max(1.5 * x.t_0, 10 * mm), Table, "Thickness of the division plate");
        }
        else
        {
            var isCompact = x.b_0 / x.t_0 - 3 <= 33 * eps_0;
            calc.Limit("knee-class", isCompact, Table, "Class 1 in bending", "Add a division plate t_p.");
        }
    }

    private static Value Efficiency(Calc calc, Symbols x)
    {
        const string Description = "Share of the section's resistance that the joint keeps";
        if (x.t_p is not null)
        {
            return calc.Step("kappa", 1, Table, Description);
        }

        var square = 3 * Sqrt(x.b_0 / x.h_0) / Pow(x.b_0 / x.t_0, 0.8) + 1 / (1 + 2 * x.b_0 / x.h_0);
        var kappa_90 = calc.Step(
            "kappa_90", Min(1, square), Table, "That share at a square corner", evidence: Confirmed | ProjectRule);
        return calc.Cases("kappa", Table, Description)
            .When(x.theta <= 90 * deg, kappa_90)
            .Otherwise(1 - Sqrt(2) * Cos(x.theta / 2) * (1 - kappa_90));
    }

    private static void Verify(Calc calc, Symbols x, Value N_pl_Rd, Value M_pl_Rd, Value V_pl_Rd, Value kappa)
    {
        const string Knee = "Axial force and moment in the knee";
        calc.Clause("7.2.1", "Verification", Confirmed);
        if ((x.N_Ed ?? x.M_Ed ?? x.V_Ed) is null)
        {
            calc.NotChecked("knee", Knee, "N_Ed, M_Ed, V_Ed");
            return;
        }

        var N = Abs(x.N_Ed.OrZero(kN));
        calc.Verify("knee", N / N_pl_Rd + Abs(x.M_Ed.OrZero(kNm)) / M_pl_Rd, kappa, Table, Knee);
        var evidence = x.t_p is null ? Confirmed : ProjectRule;
        calc.Verify("shear", Abs(x.V_Ed.OrZero(kN)), 0.5 * V_pl_Rd, "DG3 (5.17)", "Shear in the knee", evidence);
        if (x.t_p is null)
        {
            calc.Verify("axial", N, 0.2 * N_pl_Rd, Table, "Axial force in a knee with no plate");
        }
    }
}
