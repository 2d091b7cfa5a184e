namespace CodeRules.Analysis;

/// <summary>A force, or a force per length, in a member's own axes.</summary>
/// <param name="Along">Along local x.</param>
/// <param name="Across">Along local z.</param>
internal readonly record struct Local(double Along, double Across)
{
    public static Local operator +(Local a, Local b) => new(a.Along + b.Along, a.Across + b.Across);

    public static Local operator -(Local a, Local b) => new(a.Along - b.Along, a.Across - b.Across);

    public static Local operator *(double factor, Local a) => new(factor * a.Along, factor * a.Across);

    /// <summary>A load of size 1.</summary>
    public static Local Unit(Heading heading, MemberAxis axis) => heading switch
    {
        Heading.Z => new(axis.Sin, axis.Cos),
        Heading.X => new(axis.Cos, -axis.Sin),
        Heading.ZProjected => Math.Abs(axis.Cos) * Unit(Heading.Z, axis),
        Heading.XProjected => Math.Abs(axis.Sin) * Unit(Heading.X, axis),
        Heading.Normal => new(0, 1),
        _ => new(1, 0),
    };
}
