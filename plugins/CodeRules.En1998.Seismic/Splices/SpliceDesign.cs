using UnitsNet;
using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.FuseisSplice.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The moments of a splice in one sense of bending.</summary>
/// <param name="M_y_Rd">The design moment at yield, against which the action is verified.</param>
/// <param name="M_Rd">The resistance that gives the overstrength.</param>
/// <param name="M_max">The greatest moment that it can deliver.</param>
internal readonly record struct SpliceMoments(Value M_y_Rd, Value M_Rd, Value M_max);

/// <summary>How a splice bends, which the bolted and the welded one each work out in their own way.</summary>
internal readonly record struct SpliceBending(
    SpliceMoments Pos, SpliceMoments Neg, (Value Top, Value Bottom) BarStress, Value K_ini, Value theta_lim, Curve<Angle, Torque> Backbone);

/// <summary>What follows alike for both splices once their bending is known: shear, capacity design, overstrength and the verifications.</summary>
internal readonly record struct SpliceDesign(FuseisSpliceResult Result, Value N_con_Ed, Condition WebIsStocky, Value? alpha_pos, Value? alpha_neg)
{
    public static readonly string[] Range = ["Slenderness L_0/t_f of the flange plate from 11.5 to 25"];

    public static readonly string[] NotCovered =
    [
        "Bearing, block tearing and spacing of bolts", "The fasteners and local bending of the web plates", "The strengthened zone of the beam",
        "Shear connectors and transverse bars", "Buckling of the bars", "The persistent design situation", "Hysteresis rules",
    ];

    public static readonly string[] MainResults = ["M_Rd_pos", "M_Rd_neg", "V_Rd", "K_ini", "theta_lim", "Omega_i"];

    /// <summary>Ends within the clause of the verifications, for a splice to add its own.</summary>
    public static SpliceDesign Of(Calc calc, Symbols x, SpliceSection section, SpliceBending bending)
    {
        var (pos, neg) = (bending.Pos, bending.Neg);
        var (V_Rd, stocky) = WebPlates(calc, x);
        var (N_con_Ed, V_Ed) = CapacityForces(calc, x, section.A_f, pos.M_max, neg.M_max);
        var Omega_i = OverstrengthOf(calc, x, pos.M_Rd, neg.M_Rd);
        var alpha_pos = calc.StepIfGiven("alpha_pos", pos.M_Rd / x.M_pl_pos, "(5.3), (6.2)", "Splice over beam in sagging");
        var alpha_neg = calc.StepIfGiven("alpha_neg", neg.M_Rd / x.M_pl_neg, "(5.3), (6.2)", "Splice over beam in hogging");
        Verify(calc, x, bending, V_Ed, V_Rd);
        var result = new FuseisSpliceResult
        {
            SaggingResistance = pos.M_Rd, HoggingResistance = neg.M_Rd, GreatestSaggingMoment = pos.M_max, GreatestHoggingMoment = neg.M_max,
            ShearResistance = V_Rd, CapacityShear = V_Ed, ConnectionForce = N_con_Ed, Stiffness = bending.K_ini, RotationLimit = bending.theta_lim,
            Overstrength = Omega_i?.Number, Backbone = bending.Backbone,
        };
        return new(result, N_con_Ed, stocky, alpha_pos, alpha_neg);
    }

    /// <summary>Opens the clause of the detailing, for a splice to add its own.</summary>
    public static void Detail(Calc calc, Symbols x, Value greatestBehaviourFactor, string reference)
    {
        Overstrength.RequireYieldStrength(calc, "material", x.f_y_max, x.f_y, "(5.42), (6.1)");
        BehaviourFactor.Require(calc, x.q, BehaviourFactor.Greatest(calc, greatestBehaviourFactor), reference);
        if (calc.Holds(x.f_y > 235 * MPa, null, "The steel is stronger than advised"))
        {
            calc.Note("The plates should preferably be of a steel with f_y not above 235 MPa.");
        }

        calc.Note("Leave a gap in the steel beam of 10 % of the composite depth, and in the slab of 20 % (chapter 5) or 10 % (chapter 6) of its depth.");
        calc.Note("Strengthen the web and the bottom flange next to the splice with plates of about their own area. Anchor the bars for their full strength.");
    }

    private static (Value V_Rd, Condition Stocky) WebPlates(Calc calc, Symbols x)
    {
        calc.Clause("", "Web plates", Source);
        var eps = calc.Epsilon(x.f_yw, "eps");
        var stocky = x.h_w / x.t_w <= 72 * eps / Eta(calc, x.f_yw);
        var yields = calc.Holds(stocky, "(5.39), (6.8)", "The plates yield before they buckle in shear");
        var chi_w = yields ? calc.Step("chi_w", 1, "(5.39), (6.8)", "Factor for shear buckling") : Buckling();
        var gamma = calc.Parameter(yields ? gamma_M0 : gamma_M1);
        return (calc.Step("V_Rd", chi_w * x.n_w * x.h_w * x.t_w * x.f_yw / (Sqrt(3) * gamma), "(6.7)", "Shear resistance"), stocky);

        Value Buckling()
        {
            var lambda_w = calc.Step("lambda_w", x.h_w / (86.4 * x.t_w * eps), "EN 1993-1-5, (5.5)", "Slenderness in shear", evidence: Recalled);
            return calc.Step("chi_w", Min(1, 0.83 / lambda_w), "EN 1993-1-5, Table 5.1", "Factor for shear buckling", evidence: Recalled);
        }
    }

    // The user's eta holds for any steel; an annex has one value up to 460 MPa and another above.
    private static Value Eta(Calc calc, Value f_yw) => calc.IsGiven(eta) || calc.Holds(f_yw <= 460 * MPa, "EN 1993-1-5, 5.1(2)")
        ? calc.Parameter(eta)
        : calc.Step("eta", calc.Parameter(eta_high), "EN 1993-1-5, 5.1(2)", "Factor for strain hardening in shear");

    private static (Value N_con_Ed, Value? V_Ed) CapacityForces(Calc calc, Symbols x, Value A_f, Value M_max_pos, Value M_max_neg)
    {
        calc.Clause("", "Forces for capacity design", Source);
        var N_con_Ed = calc.Step(
            "N_con_Ed", A_f * Max(x.f_u, Overstrength.Amplified(calc, x.f_y)), "(5.22); EN 1998-1, 6.5.5(3)",
            "Force for the flange plate's fasteners on each side of the cut", evidence: Derived | Recalled);
        if (x.L_fuses is not { } L_fuses)
        {
            return (N_con_Ed, null);
        }

        var V_Ed_M = calc.Step("V_Ed_M", (M_max_pos + M_max_neg) / L_fuses, "(5.38)", "Shear when both splices carry their greatest moments");
        var V_Ed = calc.Step("V_Ed", V_Ed_M + x.V_Ed_G, "(5.36) to (5.38), Table 6.17", "Design shear");
        calc.Step("A_w_req", Sqrt(3) * V_Ed * calc.Parameter(gamma_M0) / x.f_yw, "(5.36) to (5.38)", "Area that the web plates need");
        if (x.a_face is { } a_face)
        {
            calc.Step("M_face_pos", M_max_pos + V_Ed_M * a_face, "6.5.1.1", "Sagging moment at the column face", evidence: Derived);
            calc.Step("M_face_neg", M_max_neg + V_Ed * a_face, "6.5.1.1", "Hogging moment at the column face", evidence: Derived);
            calc.Note("The strengthened beam end must carry the moments at the column face elastically. They are for nominal steel: "
                + "the joint to the column takes 1.1 gamma_ov times them (EN 1998-1, 6.5.5(3)).");
        }

        return (N_con_Ed, V_Ed);
    }

    private static Value? OverstrengthOf(Calc calc, Symbols x, Value M_Rd_pos, Value M_Rd_neg)
    {
        calc.Clause("", "The splice in the building", Source);
        calc.Note("Give en1998/overstrength the M_Rd and M_Ed of the sign that gives Omega_i, with k_Omega = 1. Run en1998/capacity-design with system mrf, "
            + "the least Omega of all splices and the same gamma_ov. The strong-column rule (EN 1998-1, 4.4.2.3(4)) takes M_face_pos and M_face_neg.");
        var Omega_pos = calc.StepIfGiven("Omega_pos", M_Rd_pos / x.M_Ed_pos, "(6.13)", "Overstrength in sagging");
        var Omega_neg = calc.StepIfGiven("Omega_neg", M_Rd_neg / x.M_Ed_neg, "(6.13)", "Overstrength in hogging");
        return calc.StepIfGiven("Omega_i", Omega_pos is { } sagging ? Min(sagging, Omega_neg) : Omega_neg, "(6.13)", "Overstrength of the splice");
    }

    private static void Verify(Calc calc, Symbols x, SpliceBending bending, Value? V_Ed, Value V_Rd)
    {
        var (top, bottom) = bending.BarStress;
        calc.Clause("", "Resistance and rotation", Source);
        calc.Verify("sagging", x.M_Ed_pos, bending.Pos.M_y_Rd, "(5.10), (6.13)", "Sagging moment");
        calc.Verify("hogging", x.M_Ed_neg, bending.Neg.M_y_Rd, "(5.11), (6.13)", "Hogging moment");
        if (V_Ed is { } shear)
        {
            calc.Verify("shear", shear, V_Rd, "(6.7)", "Shear in the web plates");
        }
        else
        {
            calc.NotChecked("shear", "Shear in the web plates", "L_fuses", leaves: "V_Ed_G");
        }

        calc.Verify("bars", Max(Abs(top), Abs(bottom)), x.f_sk, "5.5.2.2, 6.5.1.2", "The slab's bars stay elastic");
        calc.VerifyIfGiven("beam-sagging", bending.Pos.M_max, x.M_pl_pos, "M_pl_pos", "5.4, 6.3.3.4", "The splice is weaker than the beam in sagging");
        calc.VerifyIfGiven("beam-hogging", bending.Neg.M_max, x.M_pl_neg, "M_pl_neg", "5.4, 6.3.3.4", "The splice is weaker than the beam in hogging");
        calc.Verify("rotation", x.theta_Ed, bending.theta_lim, "6.5.2.2.5", "Rotation");
    }
}
