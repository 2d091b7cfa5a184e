using CodeRules.En1993.Members;
using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.HollowPlateJointInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, Tables 7.3 and 7.13: a plate that is welded square to a hollow chord.</summary>
internal sealed class HollowPlateJointCheck : Check<Symbols, HollowPlateJointResult>
{
    public override CheckInfo Info { get; } = HollowJointInfo.Of("hollow-plate-joint", "Plate on a hollow chord") with
    {
        Summary = "A cleat or a support across or along an RHS or CHS chord: force, moment, shear and the weld.",
        Sources = [HollowJointInfo.Transcription, HollowJointInfo.Corus],
        Range =
        [
            "Static loading, yield strengths up to 460 MPa, walls of 2.5 mm or more, a chord not stressed beyond yield",
            "RHS: h/b from 0.5 to 2, b_0/t_0 up to 30, h_0/t_0 up to 35, class 1 or 2", HollowJointInfo.ColdCorners,
            "CHS: d/t from 10 to 50, but to 40 if the force passes through; class 1 or 2 if compressed",
            "A transverse plate: b_1/b_0 from 0.5 on an RHS, b_1/d_0 from 0.4 on a CHS",
            "A longitudinal plate: t_1/b_0 up to 0.2 on an RHS, h_1/d_0 up to 4 on a CHS",
        ],
        NotCovered =
            ["The chord's member check", "The plate's buckling, weak-axis bending and bolts", "Fatigue"],
        MainResults = ["N_1_Rd", "M_1_Rd"],
    };

    public override string Example => """
        chord: SHS 140x6.3 hot
        grade: S355
        orientation: transverse
        b_1: 110 mm
        t_1: 10 mm
        a_w1: 6 mm
        N_1_Ed: 40 kN
        V_1_Ed: 5 kN
        M_1_Ed: 0.8 kN*m
        N_0_Ed: -450 kN
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override HollowPlateJointResult Run(Calc calc, Symbols x)
    {
        var forces = SingleBraceJoint.ChordForces(calc, x.Chord.N_0_Ed, x.Chord.N_p_Ed, pushing: null);
        var isCircular = calc.Which(x.Chord.chord_shape) == BraceShape.Chs;
        var isTransverse = calc.Which(x.orientation) == PlateOrientation.Transverse;
        var isThrough = isCircular && calc.Holds(x.through);
        calc.Unused(
            isTransverse ? "with a transverse plate" : "with a longitudinal plate", isTransverse ? "h_1" : "b_1");
        var plate = PlateOf(x, (isTransverse ? x.b_1 : x.h_1).OrZero());
        var joint = Joint.Begin(calc, Chord.Of(x.Chord, x.ChordDetails, isCircular), [plate], forces, x.beta_w);
        var table = isCircular ? PlateModes.OnChs : PlateModes.OnRhs;

        ChordRange.Limit(joint, isOverlap: false, isThrough);
        var ratio = LimitPlate(joint, plate, isTransverse, table);

        calc.Clause(isCircular ? "7.4.2" : "7.5.2.1", "Resistance", Confirmed);
        var modes = (isCircular, isTransverse) switch
        {
            (false, true) => PlateModes.TransverseOnRhs(joint, plate, ratio),
            (false, false) => PlateModes.LongitudinalOnRhs(joint, plate, ratio),
            (true, true) => PlateModes.TransverseOnChs(joint, plate, ratio, isThrough),
            (true, false) => PlateModes.LongitudinalOnChs(joint, plate, ratio),
        };
        var N_1_Rd = calc.Step("N_1_Rd", Mode.Least(modes), table, "Resistance: the least that applies");
        var lever = isCircular && !isTransverse ? plate.b : 0.5 * plate.b;
        var M_1_Rd = calc.Step("M_1_Rd", lever * N_1_Rd, isCircular ? table : "Corus", "Moment resistance");

        Verify(joint, x, modes, (N_1_Rd, M_1_Rd), table);
        var throat = SizeWeld(joint, plate);
        if (calc.IsTraced)
        {
            calc.Draw(PlateJointSketch.Of(joint, x, isTransverse));
        }

        return new()
        {
            Resistance = N_1_Rd,
            Mode = modes[Mode.IndexOf(modes, N_1_Rd)].Id,
            MomentResistance = M_1_Rd,
            RequiredThroat = throat,
        };
    }

    private static Brace PlateOf(Symbols x, Value length) => new()
    {
        Number = 1,
        IsCircular = false,
        b = length,
        h = x.t_1,
        t = x.t_1,
        theta = 90 * deg,
        f_y = x.f_y1,
        f_u = x.f_u1,
        a_w = x.a_w1,
    };

    /// <returns>beta of a transverse plate, or eta of a longitudinal one.</returns>
    private static Value LimitPlate(Joint joint, Brace plate, bool isTransverse, string table)
    {
        var calc = joint.Calc;
        var isCircular = joint.Chord.IsCircular;
        calc.Limit("thickness", plate.t >= 2.5 * mm, "7.1.1(5)", "Least thickness of the plate");
        if (!isCircular)
        {
            calc.Limit(
                "chord-slenderness", joint.b_0 / joint.t_0 <= 30, table, "Slenderness of the face under a plate");
        }

        var ratio = calc.Step(
            isTransverse ? "beta" : "eta", plate.b / joint.b_0, "1.5(6)", "Length of the plate to the chord's width");
        var fits = (isCircular, isTransverse) switch
        {
            (false, true) => ratio >= 0.5,
            (false, false) => plate.t / joint.b_0 <= 0.2,
            (true, true) => ratio >= 0.4,
            (true, false) => ratio <= 4,
        };
        calc.Limit("plate-size", fits, table, "Size of the plate");
        return ratio;
    }

    private static void Verify(Joint joint, Symbols x, Mode[] modes, (Value N_1_Rd, Value M_1_Rd) of, string reference)
    {
        var calc = joint.Calc;
        var plate = joint.Braces[0];
        var table = new FailureModes(calc);
        calc.Clause("7.2.1", "Verification", Confirmed);
        if ((x.N_1_Ed ?? x.M_1_Ed ?? x.V_1_Ed) is null)
        {
            table.Verify(modes, demand: null, "N_1_Ed", reference);
            table.Show("modes", "Failure modes", kN);
            return;
        }

        var N = Abs(x.N_1_Ed.OrZero(kN));
        var M = calc.Acting(x.M_1_Ed, "A moment acts");
        var N_edge = calc.Step(
            "N_edge", N.Plus(6 * M / plate.b), "Table 7.3", "Force that gives the stress at the edge");
        foreach (var mode in modes)
        {
            table.Verify(mode, joint.Chord.IsCircular && mode.Id == "punching" ? N_edge : N, needs: "", reference);
        }

        if (M is { } moment)
        {
            var ratios = new Ratios();
            var sum = ratios.Of(N, of.N_1_Rd) + ratios.Of(moment, of.M_1_Rd);
            table.VerifyRatio(SingleBraceJoint.Interaction, sum, ratios, "(7.4)", ProjectRule);
        }

        const string Yield = "EN 1993-1-1, (6.1)";
        calc.Clause("7.2.1", "The plate itself", ProjectRule);
        var equivalent = Sqrt(Square(N_edge) + 3 * Square(x.V_1_Ed.OrZero(kN)));
        var N_eq_Ed = calc.Step("N_eq_Ed", equivalent, Yield, "Equivalent force in the plate");
        var yield = plate.b * plate.t * plate.f_y / calc.Parameter(SteelParameters.gamma_M0);
        var N_pl_1_Rd = calc.Step("N_pl_1_Rd", yield, "EN 1993-1-1, (6.6)", "Plastic resistance of the plate");
        table.Verify(new Mode("plate", "Yield of the plate itself", N_pl_1_Rd), N_eq_Ed, needs: "", Yield);
        table.Show("modes", "Failure modes", kN);
    }

    private static Length? SizeWeld(Joint joint, Brace plate)
    {
        var calc = joint.Calc;
        calc.Clause("4.10", "Weld of the plate", Confirmed);
        if (plate.a_w is null)
        {
            calc.Note("No throat a_w1 is given, so the plate is taken to have a full-penetration butt weld.");
        }

        if (plate.f_u is null)
        {
            return null;
        }

        var required = BraceWeld.RequiredThroat(calc, plate, [joint.Chord.Steel], joint.beta_w, isTwoSided: true);
        calc.RequireWeld(plate, required, "4.10(5)", "Fillet welds as strong as the plate");
        return required;
    }
}
