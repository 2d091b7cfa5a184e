using CodeRules.Catalogue;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The range of validity for a chord (7.1.1, 4.14, Tables 7.1 and 7.8).</summary>
internal static class ChordRange
{
    /// <param name="joint">The joint.</param>
    /// <param name="isOverlap">Whether it is an overlap joint, in which an RHS is limited by its class alone.</param>
    /// <param name="isCrossed">Whether a force passes through the chord, which needs a stockier one.</param>
    public static void Limit(Joint joint, bool isOverlap, bool isCrossed)
    {
        var calc = joint.Calc;
        var chord = joint.Chord;
        calc.Clause(chord.IsCircular ? "7.4.1" : "7.5.1", "Range of validity", Source | Confirmed);
        LimitSteelAndWall(calc, chord, joint.f_y_max);
        if (chord.IsCircular)
        {
            LimitCircular(calc, chord, joint.n, isCrossed);
        }
        else
        {
            LimitRectangular(calc, chord, isOverlap && !isCrossed);
        }

        LimitStress(calc, joint.n, "Chord not compressed beyond yield");
        LimitStress(calc, joint.Stress.n_t, "Chord not stretched beyond yield");
    }

    public static void LimitSteelAndWall(Calc calc, Chord chord, Value f_y_max)
    {
        calc.Limit("grade", f_y_max <= 460 * MPa, "7.1.1(4)", "Yield strength");
        calc.Limit("thickness", chord.t >= 2.5 * mm, "7.1.1(5)", "Least wall thickness of the chord");
        calc.Limit(
            "thickness", chord.t <= 25 * mm | chord.through_thickness, "7.1.1(6)",
            "Greatest wall thickness of the chord", "Specify through-thickness properties, and set through_thickness.");
    }

    /// <returns>The chord's strain factor.</returns>
    public static Value LimitRectangular(Calc calc, Chord chord, bool isOverlap)
    {
        const string Table = "Table 7.8";
        var aspect = calc.Step("aspect_0", chord.h / chord.b, Table, "Depth to width of the chord");
        calc.Limit("aspect", aspect.Within(0.5, 2), Table, "Proportions of the chord");
        var sl_0 = calc.Step("sl_0", Max(chord.b, chord.h) / chord.t, Table, "Wall slenderness of the chord");
        if (!isOverlap)
        {
            calc.Limit("chord-slenderness", sl_0 <= 35, Table, "Slenderness of the chord");
        }

        var eps_0 = Epsilon(calc, chord);
        calc.Limit("chord-class", sl_0 - 3 <= 38 * eps_0, Table, "Chord of class 1 or 2");
        LimitColdCorners(calc, chord.finish, chord.t, chord.corners_weldable, "Cold-formed corners of the chord");
        return eps_0;
    }

    public static void LimitColdCorners(
        Calc calc, Choice<Finish> finish, Value t, Condition? corners_weldable, string description)
    {
        if (corners_weldable is not { } isWeldable || calc.Which(finish) != Finish.Cold)
        {
            return;
        }

        calc.Limit(
            "cold-corner", t <= 12.5 * mm | isWeldable, "4.14, Table 4.2", description,
            "Use a hot-finished section, or set corners_weldable.", Confirmed);
        calc.Note("Table 4.2 allows welds at cold-formed corners only in aluminium-killed steel.");
    }

    private static void LimitStress(Calc calc, Value ratio, string description) =>
        calc.Limit("chord-stress", ratio <= 1, "7.2.1(1)", description, evidence: ProjectRule);

    private static void LimitCircular(Calc calc, Chord chord, Value n, bool isCrossed)
    {
        const string Table = "Table 7.1";
        var sl_0 = calc.Step("sl_0", chord.h / chord.t, Table, "Wall slenderness of the chord");
        calc.Limit("chord-slenderness", sl_0.Within(10, isCrossed ? 40 : 50), Table, "Slenderness of the chord");
        if (calc.Holds(n > 0, null, "The chord is compressed"))
        {
            calc.Limit("chord-class", sl_0 <= 70 * Square(Epsilon(calc, chord)), Table, "Chord of class 1 or 2");
        }
    }

    private static Value Epsilon(Calc calc, Chord chord) =>
        calc.Step("eps_0", StrainFactor.Of(chord.f_y), "EN 1993-1-1, Table 5.2", "Strain factor of the chord");
}
