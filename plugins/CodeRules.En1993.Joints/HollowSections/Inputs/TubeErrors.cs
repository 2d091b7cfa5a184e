namespace CodeRules.En1993.Joints;

/// <summary>The dimensions of a member that may be an RHS or a CHS.</summary>
internal static class TubeErrors
{
    /// <param name="shape">Its shape.</param>
    /// <param name="size">Those of its dimensions that have a value.</param>
    /// <param name="shapeInput">The input that holds its shape.</param>
    /// <param name="index">The number in the names of its dimensions.</param>
    /// <param name="errors">The errors.</param>
    public static void Validate(
        BraceShape shape, (Value? b, Value? h, Value? d, Value t) size, string shapeInput, string index,
        InputErrors errors)
    {
        var isCircular = shape == BraceShape.Chs;
        if (!isCircular && size is { b: null, h: null, d: not null })
        {
            errors.Add(shapeInput, $"must be chs for a section that is given by its diameter d_{index}");
            return;
        }

        var least = size.d;
        if (!isCircular)
        {
            least = size is { b: { } b, h: { } h } ? Min(b, h) : Value.NotApplicable;
        }

        if (least is not { } outside)
        {
            errors.Require(isCircular ? ["d_" + index] : ["b_" + index, "h_" + index]);
            return;
        }

        errors.Unless(2 * size.t < outside, "t_" + index, "must be less than half of the section's width and depth");
        if (isCircular ? (size.b ?? size.h) is not null : size.d is not null)
        {
            errors.Warn(shapeInput, $"is {shape.ToWord()}, so the dimensions of the other shape are not used");
        }
    }
}
