using CodeRules.Catalogue;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>
/// The range of validity that the joints of braces share (7.1.1, 7.1.2, Tables 7.1 and 7.8). A limit is logged once for
/// each member that it concerns.
/// </summary>
internal static class ValidityRange
{
    /// <param name="joint">The joint.</param>
    /// <param name="isOverlap">Whether braces overlap.</param>
    /// <param name="isNarrowGap">Whether it is a gap joint whose braces act together.</param>
    /// <param name="isCrossed">Whether a force passes through the chord.</param>
    public static void Limit(Joint joint, bool isOverlap = false, bool isNarrowGap = false, bool isCrossed = false)
    {
        var calc = joint.Calc;
        ChordRange.Limit(joint, isOverlap && joint.Braces.Length == 2, isCrossed);
        foreach (var brace in joint.Braces)
        {
            calc.Limit("thickness", brace.t >= 2.5 * mm, "7.1.1(5)", brace.Name("Least wall thickness of brace #"));
            calc.Limit("angle", brace.theta >= 30 * deg, "7.1.2(3)", brace.Name("Angle of brace #"));

            // A moment compresses a wall whatever the force.
            var isCompressed = brace.Moments is not null || !brace.IsInTension(calc);
            if (brace.IsCircular)
            {
                LimitCircular(joint, brace, isCompressed);
            }
            else
            {
                var leastRatio = isNarrowGap ? Max(0.35, 0.1 + 0.01 * joint.b_0 / joint.t_0) : 0.25;
                LimitRectangular(joint, brace, leastRatio, isCompressed, isOverlap);
            }
        }

        calc.Note("Secondary moments may be neglected only if each member's system length is at least 6 h (5.1.5(3)).");
    }

    private static void LimitRectangular(Joint joint, Brace brace, Value leastRatio, bool isCompressed, bool isOverlap)
    {
        const string Table = "Table 7.8";
        var calc = joint.Calc;
        var aspect = calc.Step(brace.Name("aspect_#"), brace.h / brace.b, Table, brace.Name("Depth to width of brace #"));
        calc.Limit("aspect", aspect.Within(0.5, 2), Table, brace.Name("Proportions of brace #"));
        calc.Limit("width-ratio", WidthRatio(joint, brace, Table) >= leastRatio, Table, brace.Name("Width of brace #"));
        var sl = Slenderness(calc, brace, Max(brace.b, brace.h), Table);
        calc.Limit("brace-slenderness", sl <= 35, Table, brace.Name("Slenderness of brace #"));
        if (isCompressed)
        {
            var limit = (isOverlap ? 33 : 38) * Epsilon(calc, brace);
            calc.Limit("brace-class", sl - 3 <= limit, Table, ClassOf(brace, isFirst: isOverlap));
        }

        var description = brace.Name("Cold-formed corners of brace #");
        var isCold = JointCatalogue.IsNamedCold(brace.SectionName);
        Choice<Finish> finish = isCold ? Finish.Cold : joint.Chord.finish;
        ChordRange.LimitColdCorners(calc, finish, brace.t, joint.Chord.corners_weldable, description);
    }

    private static void LimitCircular(Joint joint, Brace brace, bool isCompressed)
    {
        var calc = joint.Calc;
        var isOnChs = joint.Chord.IsCircular;
        var table = isOnChs ? "Table 7.1" : "Table 7.8";
        var beta = WidthRatio(joint, brace, table);
        var fits = isOnChs ? beta >= 0.2 : beta.Within(0.4, 0.8);
        calc.Limit("width-ratio", fits, table, brace.Name("Diameter of brace #"), evidence: Confirmed);
        var sl = Slenderness(calc, brace, brace.b, table);
        var evidence = isCompressed ? ProjectRule : Confirmed;
        calc.Limit("brace-slenderness", sl <= 50, table, brace.Name("Slenderness of brace #"), evidence: evidence);
        if (isCompressed)
        {
            var limit = (isOnChs ? 70 : 50) * Square(Epsilon(calc, brace));
            calc.Limit("brace-class", sl <= limit, table, ClassOf(brace, isFirst: !isOnChs), evidence: Confirmed);
        }
    }

    private static string ClassOf(Brace brace, bool isFirst) =>
        brace.Name(isFirst ? "Compressed brace # of class 1" : "Compressed brace # of class 1 or 2");

    private static Value WidthRatio(Joint joint, Brace brace, string table) => joint.Calc.Step(
        brace.Name("beta_#"), brace.b / joint.b_0, table, brace.Name("Width of brace # to that of the chord"));

    private static Value Slenderness(Calc calc, Brace brace, Value width, string table) =>
        calc.Step(brace.Name("sl_#"), width / brace.t, table, brace.Name("Wall slenderness of brace #"));

    private static Value Epsilon(Calc calc, Brace brace) => calc.Step(
        brace.Name("eps_#"), StrainFactor.Of(brace.f_y), "EN 1993-1-1, Table 5.2",
        brace.Name("Strain factor of brace #"));
}
