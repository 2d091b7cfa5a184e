using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>The bending moment that distortion is measured against. A pier's moment must not excuse a span.</summary>
internal static class ReferenceMoment
{
    /// <summary>The moment that follows from M_Ed and M_span_Ed, or null if neither is given.</summary>
    public static Value? Given(Calc calc, DistortionBasis.Symbols x, BoxSpan.Symbols span)
    {
        if (x.M_span_Ed is { } M_span_Ed)
        {
            return Min(M_span_Ed, x.M_Ed.Magnitude());
        }

        if (x.M_Ed is { } M_Ed)
        {
            var isSimple = span.end_left.Is(EndWarping.Free) & span.end_right.Is(EndWarping.Free);
            calc.Limit(
                "span-moment", M_Ed > 0 & isSimple, null, "M_Ed is the sagging moment of a simple span",
                "A pier's moment must not excuse warping in the span: give M_span_Ed, or use box-girder/bridge.",
                ProjectRule);
        }

        return x.M_Ed;
    }

    /// <summary>A greater moment allows more warping, so a moment that no steel can carry must not pass.</summary>
    public static void LimitToElastic(Calc calc, DistortionBasis.Symbols x, Walls s)
    {
        if ((x.M_Ed.Magnitude() ?? x.M_span_Ed) is not { } given)
        {
            return;
        }

        var moment = x.M_Ed is null ? given : Max(given, x.M_span_Ed);
        var stress = moment * Max(s.Given.h - s.z_G, s.z_G) / s.I_y;
        calc.Limit(
            "elastic", stress <= BoxInfo.StrongestSteel * MPa, null, "Bending stress, for an elastic theory",
            "No structural steel stays elastic: check the moments and their units.", ProjectRule);
    }
}
