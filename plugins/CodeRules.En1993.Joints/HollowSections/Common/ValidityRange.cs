using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The range of validity that the types of joint share (7.1.1, 7.1.2, Table 7.8). A limit is logged once for each member that it concerns.</summary>
internal static class ValidityRange
{
    private const string Table = "Table 7.8";

    /// <param name="joint">The joint.</param>
    /// <param name="isOverlap">Whether it is an overlap joint.</param>
    /// <param name="isNarrowGap">Whether it is a gap joint whose braces act together.</param>
    /// <param name="bracesAreBent">Whether the braces carry a moment, which compresses a wall whatever their force.</param>
    public static void Limit(Joint joint, bool isOverlap = false, bool isNarrowGap = false, bool bracesAreBent = false)
    {
        var calc = joint.Calc;
        calc.Clause("7.5.1", "Range of validity", Source);
        calc.Limit("grade", joint.f_y_max <= 460 * MPa, "7.1.1(4)", "Yield strength");
        LimitChord(calc, joint, isOverlap);
        foreach (var brace in joint.Braces)
        {
            calc.Limit("thickness", brace.t >= 2.5 * mm, "7.1.1(5)", brace.Name("Least wall thickness of brace #"));
            calc.Limit("angle", brace.theta >= 30 * deg, "7.1.2(3)", brace.Name("Angle of brace #"));
            var isCompressed = bracesAreBent || !brace.IsInTension(calc);
            if (brace.IsCircular)
            {
                LimitCircular(calc, joint, brace, isCompressed);
            }
            else
            {
                LimitRectangular(calc, joint, brace, isNarrowGap ? Max(0.35, 0.1 + 0.01 * joint.b_0 / joint.t_0) : 0.25, isCompressed, isOverlap);
            }
        }
    }

    private static void LimitChord(Calc calc, Joint joint, bool isOverlap)
    {
        calc.Limit("thickness", joint.t_0 >= 2.5 * mm, "7.1.1(5)", "Least wall thickness of the chord");
        calc.Limit(
            "thickness", joint.t_0 <= 25 * mm | joint.Chord.through_thickness, "7.1.1(6)", "Greatest wall thickness of the chord",
            "Specify through-thickness properties, and set through_thickness.");
        var aspect = calc.Step("aspect_0", joint.h_0 / joint.b_0, Table, "Depth to width of the chord");
        calc.Limit("aspect", aspect.Within(0.5, 2), Table, "Proportions of the chord");
        var sl_0 = calc.Step("sl_0", Max(joint.b_0, joint.h_0) / joint.t_0, Table, "Wall slenderness of the chord");
        if (!isOverlap)
        {
            calc.Limit("chord-slenderness", sl_0 <= 35, Table, "Slenderness of the chord");
        }

        var eps_0 = calc.Step(
            "eps_0", StrainFactor.Of(joint.f_y0), "EN 1993-1-1, Table 5.2", "Strain factor of the chord");
        calc.Limit("chord-class", sl_0 - 3 <= 38 * eps_0, Table, "Chord of class 1 or 2", evidence: Source | Confirmed);
        calc.Limit("chord-stress", joint.n <= 1, null, "Chord not stressed beyond yield", evidence: ProjectRule);
    }

    private static void LimitRectangular(Calc calc, Joint joint, Brace brace, Value leastRatio, bool isCompressed, bool isOverlap)
    {
        var aspect = calc.Step(brace.Name("aspect_#"), brace.h / brace.b, Table, brace.Name("Depth to width of brace #"));
        calc.Limit("aspect", aspect.Within(0.5, 2), Table, brace.Name("Proportions of brace #"));
        calc.Limit("width-ratio", WidthRatio(calc, joint, brace) >= leastRatio, Table, brace.Name("Width of brace #"));
        var sl = calc.Step(brace.Name("sl_#"), Max(brace.b, brace.h) / brace.t, Table, brace.Name("Wall slenderness of brace #"));
        calc.Limit("brace-slenderness", sl <= 35, Table, brace.Name("Slenderness of brace #"));
        if (isCompressed)
        {
            calc.Limit(
                "brace-class", sl - 3 <= (isOverlap ? 33 : 38) * Epsilon(calc, brace), Table,
                brace.Name(isOverlap ? "Compressed brace # of class 1" : "Compressed brace # of class 1 or 2"),
                evidence: isOverlap ? Recalled : Source | Confirmed);
        }
    }

    private static void LimitCircular(Calc calc, Joint joint, Brace brace, bool isCompressed)
    {
        calc.Limit("width-ratio", WidthRatio(calc, joint, brace).Within(0.4, 0.8), Table, brace.Name("Diameter of brace #"), evidence: Recalled);
        var sl = calc.Step(brace.Name("sl_#"), brace.b / brace.t, Table, brace.Name("Wall slenderness of brace #"));
        calc.Limit("brace-slenderness", sl <= 50, Table, brace.Name("Slenderness of brace #"), evidence: Recalled);
        if (isCompressed)
        {
            calc.Limit("brace-class", sl <= 50 * Square(Epsilon(calc, brace)), Table, brace.Name("Compressed brace # of class 1"), evidence: Recalled);
        }
    }

    private static Value WidthRatio(Calc calc, Joint joint, Brace brace) =>
        calc.Step(brace.Name("beta_#"), brace.b / joint.b_0, Table, brace.Name("Width of brace # to that of the chord"));

    private static Value Epsilon(Calc calc, Brace brace) =>
        calc.Step(
            brace.Name("eps_#"), StrainFactor.Of(brace.f_y), "EN 1993-1-1, Table 5.2",
            brace.Name("Strain factor of brace #"));
}
