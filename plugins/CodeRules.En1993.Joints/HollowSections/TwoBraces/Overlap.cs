using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>One brace that lies on another (7.1.2, Table 7.10).</summary>
/// <param name="Top">The overlapping brace.</param>
/// <param name="Under">The overlapped brace.</param>
/// <param name="lambda_ov">The overlap, as a fraction of the overlapping brace's footprint.</param>
internal sealed record Overlap(Brace Top, Brace Under, Value lambda_ov)
{
    public const string Table = "Table 7.10";

    /// <summary>Logs the overlap of a K or N joint, with its limits.</summary>
    /// <param name="joint">The joint.</param>
    /// <param name="node">Its geometry and forces.</param>
    /// <param name="isCrossed">Whether the braces do not balance each other.</param>
    public static Overlap OfTwo(Joint joint, KNode node, bool isCrossed)
    {
        var calc = joint.Calc;
        calc.Clause("7.1.2", "The overlap", Confirmed);
        var overlap = new Overlap(node.First, node.Second, Fraction(calc, node.First, node.g));
        overlap.Limit(joint);
        if (isCrossed && calc.Holds(overlap.lambda_ov < 1, null, "The overlap is partial"))
        {
            calc.Require(
                "hidden-seam", node.Inputs.hidden_seam_welded, "7.3.1(2)",
                "The hidden toe is welded where the braces do not balance");
        }

        return overlap;
    }

    public static Value Fraction(Calc calc, Brace top, Value g) =>
        calc.Step("lambda_ov", -g * top.sin / top.h, "Figure 1.3", "Overlap, as a fraction");

    public void Limit(Joint joint)
    {
        const string Advice = "Let the other brace overlap, or change a section.";
        var calc = joint.Calc;
        calc.Limit("overlap", lambda_ov >= 0.25, "7.1.2(6)", Under.Name("Least overlap on brace #"));
        if (!joint.Chord.IsCircular)
        {
            calc.Limit("overlap-widths", Top.b / Under.b >= 0.75, "Table 7.8", "Width of the overlapping brace");
        }

        calc.Limit("overlap-order", Top.b <= Under.b, "7.1.2(8)", "The narrower brace overlaps the wider", Advice);
        calc.Limit(
            "overlap-order", Top.t * Top.f_y <= Under.t * Under.f_y, "7.1.2(7)",
            "The brace with the weaker wall overlaps the other", Advice);
    }

    /// <summary>The resistances of both braces on an RHS chord. Their areas must have been logged.</summary>
    public (Value Top, Value Under, Value b_eff, Value b_e_ov) Resistances(Joint joint)
    {
        var calc = joint.Calc;
        var b_eff = calc.Step(
            Top.Name("b_eff_#"), joint.EffectiveWidth(Top, joint.t_0), Table,
            Top.Name("Effective width of brace # on the chord"));
        var b_e_ov = calc.Step(
            "b_e_ov", Joint.EffectiveWidth(Top, Under.b, Under.t, Under.f_y), Table,
            Under.Name("Effective width on brace #"));
        var top = calc.Cases(Top.Name("N_#_Rd"), Table, Top.Name("Failure of brace #"))
            .When(lambda_ov < 0.5, Failure(b_eff + b_e_ov + 2 * Top.h * lambda_ov / 0.5))
            .When(lambda_ov < 0.8, Failure(b_eff + b_e_ov + 2 * Top.h))
            .Otherwise(Failure(Top.b + b_e_ov + 2 * Top.h));
        var equal = top * joint.SectionOf(Under).Area() * Under.f_y / (joint.SectionOf(Top).Area() * Top.f_y);
        var under = calc.Step(
            Under.Name("N_#_Rd"), equal, Table, Under.Name("Failure of brace #, at the same efficiency"));
        return (top, under, b_eff, b_e_ov);

        Value Failure(Value perimeter) => Max(0, joint.BraceFailure(Top, perimeter));
    }
}
