namespace CodeRules.En1993.Joints;

/// <summary>What only a joint can judge of a brace, because it knows the brace's shape and the chord's width.</summary>
internal static class BraceErrors
{
    /// <param name="brace">A brace on an RHS chord.</param>
    /// <param name="given">Those of its dimensions that have a value.</param>
    /// <param name="b_0">The chord's width.</param>
    /// <param name="errors">The errors.</param>
    public static void ValidateOnRectangular(
        Brace brace, (Value? b, Value? h, Value? d) given, Value b_0, InputErrors errors)
    {
        if (brace.IsCircular && given.d is null)
        {
            errors.Add(brace.Name("d_#"), "is missing: a CHS brace needs its diameter");
        }
        else if (!brace.IsCircular && given is { b: null, h: null } && errors.IsGiven(brace.Name("d_#")))
        {
            errors.Add("brace_shape", brace.Name("must be chs for a brace that is given by its diameter d_#"));
        }
        else if (!brace.IsCircular && (given.b is null || given.h is null))
        {
            errors.Require(brace.Name("b_#"), brace.Name("h_#"));
        }
        else
        {
            var fits = 2 * brace.t < Min(brace.b, brace.h);
            var width = brace.Name(brace.IsCircular ? "d_#" : "b_#");
            errors.Unless(fits, brace.Name("t_#"), "must be less than half of the brace's width and depth");
            errors.Unless(brace.b <= b_0, width, "must not exceed the chord's width b_0");
        }

        ValidateStrengths(brace, errors);
    }

    public static void ValidateOnCircular(Brace brace, Value d_0, InputErrors errors)
    {
        errors.Unless(2 * brace.t < brace.h, brace.Name("t_#"), "must be less than half of the brace's diameter");
        errors.Unless(brace.h <= d_0, brace.Name("d_#"), "must not exceed the chord's diameter d_0");
        ValidateStrengths(brace, errors);
        ValidateWeld(brace.a_w, brace.f_u, brace.Number, errors);
    }

    /// <summary>For the checks that size the weld.</summary>
    public static void ValidateWeld(Value? a_w, Value? f_u, int number, InputErrors errors)
    {
        if (a_w is not null && f_u is null)
        {
            errors.Add(Brace.Name("f_u#", number), Brace.Name("is missing: it is needed with a_w#", number));
        }
    }

    public static void ValidateStrengths(Brace brace, InputErrors errors) => errors.Unless(
        (brace.f_u ?? brace.f_y) >= brace.f_y, brace.Name("f_u#"), brace.Name("must not be less than f_y#"));
}
