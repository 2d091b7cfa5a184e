using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The resistances of a CHS brace on a CHS chord (Tables 7.2 and 7.5).</summary>
internal static class CircularModes
{
    public const string Table = "Table 7.2";

    /// <summary>What every formula for the chord face begins with.</summary>
    public static Value Face(Joint joint) => joint.F * joint.Stress.k_p * joint.f_y0 * Square(joint.t_0);

    /// <summary>N_1_Rd of a bare X joint that stands for a part of another joint, with its names qualified.</summary>
    public static Value CrossWithin(Joint joint, Brace brace, string qualifier, string title)
    {
        using var scope = joint.Calc.Scope(qualifier);
        joint.Calc.Clause("7.4.2", title, Confirmed);
        return Mode.Least(OfSingleBrace(joint, brace, isCross: true));
    }

    /// <summary>The modes of a T, Y or X joint under axial force. The second is punching.</summary>
    public static Mode[] OfSingleBrace(Joint joint, Brace brace, bool isCross)
    {
        var calc = joint.Calc;
        var beta = calc.Step("beta", brace.b / joint.b_0, "1.5(6)", "Diameter ratio");
        var load = isCross
            ? Face(joint) * 5.2 / ((1 - 0.81 * beta) * brace.sin)
            : Face(joint) * Pow(joint.gamma, 0.2) * (2.8 + 14.2 * Square(beta)) / brace.sin;
        var face = new Mode("chord-face", "Chord face", calc.Step("N_face_Rd", load, Table, "Chord face failure"));
        var punching = Punching(joint, brace, "punching", "N_punch_Rd", "Punching shear");
        if (!isCross)
        {
            return [face, punching];
        }

        var A_v = ShearArea(joint);
        var shear = calc.Step("N_shear_Rd", joint.ChordShear(brace, A_v), "DG1", "Chord shear", evidence: Recalled);
        var shears = calc.Holds(brace.cos > beta, "DG1", "The braces are offset, and the chord shears between them");
        return [face, punching, new("chord-shear", "Chord shear", shear, shears, brace.Name("cos θ# > β"))];
    }

    /// <summary>Punching, for one of several braces.</summary>
    public static Mode Punching(Joint joint, Brace brace) => Punching(
        joint, brace, brace.Name("punching-#"), brace.Name("N_punch_#_Rd"), brace.Name("Punching shear, brace #"));

    public static Value ShearArea(Joint joint) => joint.Calc.Step(
        "A_v", 2 * joint.A_0 / Pi, "EN 1993-1-1, 6.2.6(3)", "Shear area of the chord", evidence: Confirmed);

    /// <summary>The force across the chord at which the face of a K or KT joint fails. The gap has its sign.</summary>
    public static Value FaceBetweenBraces(Joint joint, Value g, Value diameterRatio)
    {
        // Beyond 100 the gap has no effect left, and the exponential function would overflow.
        var exponent = Min(0.5 * g / joint.t_0 - 1.33, 100);
        var factor = Pow(joint.gamma, 0.2) * (1 + 0.024 * Pow(joint.gamma, 1.2) / (1 + Exp(exponent)));
        var k_g = joint.Calc.Step("k_g", factor, Table, "Factor for the gap or the overlap");
        return Face(joint) * k_g * (1.8 + 10.2 * diameterRatio);
    }

    public static (Value M_ip_Rd, Value M_op_Rd) Moments(Joint joint, Brace brace, bool canPunch)
    {
        const string Bending = "Table 7.5";
        var calc = joint.Calc;
        var isAlone = joint.Braces.Length == 1;
        calc.Clause("7.4.2", Name("Moment resistance", "Moment resistance of brace #"), Confirmed);
        var d = brace.h;
        var s = brace.sin;
        var beta = d / joint.b_0;
        var inPlane = calc.Step(
            Name("M_ip_face_Rd", "M_ip_face_#_Rd"), 4.85 * Face(joint) * d * Sqrt(joint.gamma) * beta / s, Bending,
            "Chord face failure, in the plane", evidence: isAlone ? Confirmed : Confirmed | ProjectRule);
        var outOfPlane = calc.Step(
            Name("M_op_face_Rd", "M_op_face_#_Rd"), 2.7 * Face(joint) * d / ((1 - 0.81 * beta) * s), Bending,
            "Chord face failure, out of the plane");
        if (canPunch)
        {
            var wall = joint.F * joint.f_y0 * joint.t_0 * Square(d) / (4 * Sqrt(3) * Square(s));
            var M_ip_punch_Rd = calc.Step(
                Name("M_ip_punch_Rd", "M_ip_punch_#_Rd"), wall * (1 + 3 * s), Bending, "Punching, in the plane");
            var M_op_punch_Rd = calc.Step(
                Name("M_op_punch_Rd", "M_op_punch_#_Rd"), wall * (3 + s), Bending, "Punching, out of the plane");
            inPlane = Min(inPlane, M_ip_punch_Rd);
            outOfPlane = Min(outOfPlane, M_op_punch_Rd);
        }

        return (
            calc.Step(brace.Name("M_ip_#_Rd"), inPlane, Bending, "Moment resistance in the plane"),
            calc.Step(brace.Name("M_op_#_Rd"), outOfPlane, Bending, "Moment resistance out of the plane"));

        string Name(string alone, string numbered) => isAlone ? alone : brace.Name(numbered);
    }

    /// <summary>The left side of (7.3).</summary>
    public static Value Interaction(Ratios ratios, Value u, BraceMoments moments, (Value M_ip_Rd, Value M_op_Rd) of) =>
        u + Square(ratios.Of(Abs(moments.M_ip_Ed), of.M_ip_Rd)) + ratios.Of(Abs(moments.M_op_Ed), of.M_op_Rd);

    private static Mode Punching(Joint joint, Brace brace, string id, string name, string title)
    {
        var s = brace.sin;
        var load = joint.F * joint.f_y0 * joint.t_0 * Pi * brace.h * (1 + s) / (2 * Sqrt(3) * Square(s));
        var resistance = joint.Calc.Step(name, load, Table, title);
        var applies = joint.Calc.Holds(brace.h <= joint.b_0 - 2 * joint.t_0, Table, "Punching is possible");
        return new(id, title, resistance, applies, brace.Name("d# ≤ d0 − 2 t0"));
    }
}
