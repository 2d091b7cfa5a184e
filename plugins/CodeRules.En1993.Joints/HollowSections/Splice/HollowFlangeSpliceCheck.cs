using CodeRules.En1993.Members;
using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.HollowFlangeSpliceInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>A bolted flange splice of hollow sections, by CIDECT's models with the bolts of EN 1993-1-8.</summary>
internal sealed class HollowFlangeSpliceCheck : Check<Symbols, HollowFlangeSpliceResult>
{
    private const string Guide = "DG3 8.1.1";

    public override CheckInfo Info { get; } =
        HollowJointInfo.Of("hollow-flange-splice", "Bolted flange splice of hollow sections") with
        {
            Summary = "Two equal RHS or CHS with bolted blank end plates, under axial force. "
                + "The standard has no model for the plates, so those of CIDECT are used.",
            Sources = [HollowJointInfo.Guide3, HollowJointInfo.Guide1, HollowJointInfo.Transcription],
            Range =
            [
                "Static loading, yield strengths up to 460 MPa, four or more bolts up to class 10.9",
                "RHS: plates from 12 to 26 mm, a pitch up to 5 d, and no bolt beyond the depth of the tube",
                HollowJointInfo.ColdCorners,
            ],
            NotCovered = ["Moment and shear", "An RHS that is bolted on four sides", "The tube's buckling", "Fatigue"],
            MainResults = ["N_Rd"],
        };

    public override string Example => """
        brace_1: SHS 140x6.3 hot
        grade: S355
        t_p: 22 mm
        bolt: M20
        bolt_class: "10.9"
        n_b: 6
        p: 65 mm
        e_1: 35 mm
        e_2: 40 mm
        a_w1: 8 mm
        N_Ed: 550 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [JointParameters.gamma_M2, SteelParameters.gamma_M0];

    protected override HollowFlangeSpliceResult Run(Calc calc, Symbols x)
    {
        calc.Clause("3.5", "The tube and the bolts", Confirmed);
        var tube = TubeOf(x, isCircular: calc.Which(x.shape) == BraceShape.Chs);
        var d_0 = x.d_0 ?? calc.Step("d_0", BoltLayout.NormalHole(calc, x.d), "EN 1090-2", "Diameter of a normal hole");
        var p = Pitch(calc, x, tube);
        Limit(calc, x, tube, d_0, p);

        var modes = Resistances(calc, x, tube, d_0, p);
        calc.Clause("7.2.1", "Verification", Confirmed);
        var N_Rd = calc.Step("N_Rd", Mode.Least(modes), "7.2.1(2)", "Resistance to tension: the least");
        var mode = modes[Mode.IndexOf(modes, N_Rd)].Id;
        if (x.N_Ed is { } force && !calc.Holds(force > 0, null, "The splice is in tension"))
        {
            modes = Array.ConvertAll(modes, static each => each with { Applies = each.Id == "tube" });
        }

        var table = new FailureModes(calc);
        table.Verify(modes, tube.Demand, "N_Ed", "7.2.1");
        table.Show("modes", "Failure modes", kN);
        var throat = SizeWeld(calc, x, tube);
        if (calc.IsTraced)
        {
            calc.Draw(SpliceSketch.Of(x, tube, d_0, p));
        }

        return new() { Resistance = N_Rd, Mode = mode, RequiredThroat = throat };
    }

    private static Brace TubeOf(Symbols x, bool isCircular) => new()
    {
        Number = 1,
        IsCircular = isCircular,
        b = (isCircular ? x.d_1 : x.b_1).OrZero(),
        h = (isCircular ? x.d_1 : x.h_1).OrZero(),
        t = x.t_1,
        theta = 90 * deg,
        f_y = x.f_y1,
        f_u = x.f_u1,
        a_w = x.a_w1,
        N_Ed = x.N_Ed,
    };

    private static Value Pitch(Calc calc, Symbols x, Brace tube)
    {
        if (!tube.IsCircular)
        {
            return x.p.OrZero();
        }

        calc.Unused("with a CHS, whose pitch follows from n_b", "p");
        return calc.Step(
            "p", FlangeModels.PitchOnCircle(x, tube.h), "Table 3.3", "Pitch of the bolts", evidence: Derived);
    }

    private static void Limit(Calc calc, Symbols x, Brace tube, Value d_0, Value p)
    {
        calc.Require("spacing", x.e_2 >= 1.2 * d_0, "Table 3.3", "Least edge distance");
        calc.Require("spacing", p >= 2.2 * d_0, "Table 3.3", "Least pitch");
        calc.Clause("", "Range of validity", Confirmed);
        calc.Limit("grade", Max(x.f_y1, x.f_yp) <= 460 * MPa, "7.1.1(4)", "Yield strength");
        calc.Limit("grade", x.f_ub <= 1000 * MPa, "3.1.1(2)", "Strength of the bolts");
        calc.Limit("bolt-count", x.n_b >= 4, Guide, "Number of bolts", evidence: ProjectRule);
        if (tube.IsCircular)
        {
            return;
        }

        ChordRange.LimitColdCorners(calc, x.finish, x.t_1, x.corners_weldable, "Cold-formed corners of the tube");
        calc.Limit("plate-thickness", x.t_p.Within(12 * mm, 26 * mm), Guide, "Thickness of the plates");
        calc.Limit("bolt-position", (x.n_b / 2 - 1) * p <= tube.h, Guide, "No bolt beyond the depth of the tube");
        calc.Limit("bolt-pitch", p <= 5 * x.d, Guide, "Greatest pitch", evidence: ProjectRule);
    }

    private static Mode[] Resistances(Calc calc, Symbols x, Brace tube, Value d_0, Value p)
    {
        const string Tension = "in tension";
        var A_1 = x.A_1 ?? Area(calc, x, tube);
        calc.Clause("3.6.1", "The bolts, the plate and the tube", Confirmed);
        var gamma_M0 = calc.Parameter(SteelParameters.gamma_M0);
        var d_m = calc.Step("d_m", 1.5 * x.d, "Table 3.4", "Mean width of the nut", evidence: ProjectRule);
        var gamma_M2 = calc.Parameter(JointParameters.gamma_M2);
        var bolt = Min(0.9 * x.f_ub * x.A_s, 0.6 * Pi * d_m * x.t_p * x.f_up) / gamma_M2;
        var F_t_Rd = calc.Step("F_t_Rd", bolt, "Table 3.4", "Resistance of a bolt to tension and punching");
        var N_bolts_Rd = calc.Step("N_bolts_Rd", x.n_b * F_t_Rd, "Table 3.4", "All the bolts, with no prying");
        var N_tube_Rd = calc.Step("N_tube_Rd", A_1 * x.f_y1 / gamma_M0, "EN 1993-1-1, (6.6)", "Yield of the tube");
        var models = new FlangeModels(
            F_t_Rd,
            calc.Step("m_p", 0.9 * x.f_yp * Square(x.t_p) / (4 * gamma_M0), Guide, "Plastic moment for a unit width"),
            calc.Step("e", Min(x.e_2, 1.25 * x.e_1), Guide, "Distance from a bolt to the prying force"));
        var (plate, prying) = tube.IsCircular
            ? models.OfChs(calc, x, tube.h, N_bolts_Rd)
            : models.OfRhs(calc, x, p, d_0);
        return
        [
            new("plate", "Yield of the plate", plate, When: Tension),
            new("prying", "Bolts with prying", prying, When: Tension),
            new("bolts", "Bolts alone", N_bolts_Rd, When: Tension),
            new("tube", "Yield of the tube", N_tube_Rd),
        ];
    }

    private static Value Area(Calc calc, Symbols x, Brace tube)
    {
        calc.Clause(Tube.Reference, "Section of the tube", Derived);
        var area = tube.IsCircular
            ? Tube.CircularArea(tube.h, tube.t)
            : Tube.Work(calc, "tube", tube.Section(x.finish)).A;
        return calc.Step("A_1", area, Tube.Reference, "Area of the tube");
    }

    private static Length? SizeWeld(Calc calc, Symbols x, Brace tube)
    {
        calc.Clause("7.3", "Weld of the tube", Confirmed);
        if (tube.a_w is null)
        {
            calc.Note("No throat a_w1 is given, so the tube is taken to have a full-penetration butt weld.");
        }

        if (tube.f_u is null)
        {
            return null;
        }

        var required = BraceWeld.RequiredThroat(calc, tube, [new(x.f_yp, x.f_up)], x.beta_w);
        calc.RequireWeld(tube, required, "7.3.1(4)", "Fillet weld as strong as the tube's wall");
        return required;
    }
}
