using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The failure modes of a chord under a plate (Tables 7.3 and 7.13). The plate's length is its b.</summary>
internal static class PlateModes
{
    public const string OnRhs = "Table 7.13", OnChs = "Table 7.3";

    public static Mode[] TransverseOnRhs(Joint joint, Brace plate, Value beta)
    {
        var calc = joint.Calc;
        var F = joint.F;
        var f_y0 = joint.f_y0;
        var t_0 = joint.t_0;
        var k_n = joint.ChordStressFactor(beta);
        var face = Face(calc, F * k_n * f_y0 * Square(t_0) * (2 + 2.8 * beta) / Sqrt(1 - 0.9 * beta), OnRhs);
        var wall = calc.Step("N_wall_Rd", F * k_n * f_y0 * t_0 * (2 * plate.t + 10 * t_0), OnRhs, "Side wall crushing");
        var b_ep = calc.Step("b_ep", joint.PunchingWidth(plate, t_0), OnRhs, "Effective width for punching");
        var punch = calc.Step(
            "N_punch_Rd", F * f_y0 * t_0 * (2 * plate.t + 2 * b_ep) / Sqrt(3), OnRhs, "Punching shear");
        var b_eff = calc.Step("b_eff", joint.EffectiveWidth(plate, t_0), OnRhs, "Effective width of the plate");
        var yield = calc.Step("N_brace_Rd", F * plate.f_y * plate.t * b_eff, OnRhs, "Failure of the plate");
        var isNarrow = calc.Holds(beta <= 0.85, OnRhs, "The face can fail");
        var isOverWalls = calc.Holds(plate.b >= joint.b_0 - 2 * t_0, OnRhs, "The plate reaches the side walls");
        var canPunch = calc.Holds(plate.b <= joint.b_0 - 2 * t_0, OnRhs, "Punching is possible");
        return
        [
            face with { Applies = isNarrow, When = "β ≤ 0.85" },
            new("side-wall", "Chord side wall", wall, isOverWalls, "b1 ≥ b0 − 2 t0"),
            new("punching", "Punching shear", punch, canPunch, "b1 ≤ b0 − 2 t0"),
            new("brace", "Effective width of the plate", yield),
        ];
    }

    public static Mode[] LongitudinalOnRhs(Joint joint, Brace plate, Value eta)
    {
        var k_m = joint.Calc.Step("k_m", Clamp(1.3 * (1 - joint.n), 0, 1), OnRhs, "Chord stress factor");
        var load = joint.F * k_m * joint.f_y0 * Square(joint.t_0) * (2 * eta + 4 * Sqrt(1 - plate.t / joint.b_0));
        return [Face(joint.Calc, load, OnRhs)];
    }

    public static Mode[] TransverseOnChs(Joint joint, Brace plate, Value beta, bool isThrough)
    {
        var load = isThrough
            ? CircularModes.Face(joint) * 5 / (1 - 0.81 * beta)
            : CircularModes.Face(joint) * (4 + 20 * Square(beta));

        // Both formulas are confirmed. Which of them belongs to a force that passes through is recalled.
        return [Face(joint.Calc, load, OnChs, Confirmed | Recalled), PunchingOnChs(joint, plate)];
    }

    public static Mode[] LongitudinalOnChs(Joint joint, Brace plate, Value eta) =>
        [Face(joint.Calc, 5 * CircularModes.Face(joint) * (1 + 0.25 * eta), OnChs), PunchingOnChs(joint, plate)];

    private static Mode Face(Calc calc, Value load, string table, Evidence evidence = None) =>
        new("chord-face", "Chord face", calc.Step("N_face_Rd", load, table, "Chord face failure", evidence: evidence));

    private static Mode PunchingOnChs(Joint joint, Brace plate)
    {
        var load = 2 * joint.F * joint.f_y0 * joint.t_0 * plate.b / Sqrt(3);
        return new("punching", "Punching shear", joint.Calc.Step("N_punch_Rd", load, OnChs, "Punching shear"));
    }
}
