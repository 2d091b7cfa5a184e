namespace CodeRules.Catalogue;

/// <summary>The shapes of cross-sections.</summary>
public enum SectionShape
{
    /// <summary>A rolled I or H section.</summary>
    I,

    /// <summary>A welded I section with equal flanges.</summary>
    WeldedI,

    /// <summary>A rectangular or square hollow section.</summary>
    Rhs,

    /// <summary>A circular hollow section.</summary>
    Chs,

    /// <summary>A solid round bar.</summary>
    Round,

    /// <summary>A flat bar.</summary>
    Flat,
}

/// <summary>How a hollow section was made.</summary>
public enum Finish
{
    /// <summary>Cold-formed, to EN 10219.</summary>
    Cold,

    /// <summary>Hot-finished, to EN 10210.</summary>
    Hot,
}

/// <summary>The nominal dimensions of a section, as formulas see them. y is the major axis, and the depth lies along z.</summary>
/// <param name="Shape">Its shape.</param>
/// <param name="h">The depth; the diameter of a tube or round bar.</param>
/// <param name="b">The width; the diameter of a tube or round bar; the thickness of a flat.</param>
/// <param name="t_w">The thickness of the web or the wall.</param>
/// <param name="t_f">The thickness of the flange or the wall.</param>
public sealed record SectionDimensions(SectionShape Shape, Value h, Value b, Value t_w, Value t_f)
{
    /// <summary>The root radius of a rolled I section.</summary>
    public Value r { get; init; }

    /// <summary>The throat of the welds of a welded I section.</summary>
    public Value a_weld { get; init; }

    /// <summary>How a hollow section was made.</summary>
    public Choice<Finish> Finish { get; init; }

    /// <summary>The outer corner radius of a rectangular hollow section, if not the standard one.</summary>
    public Value? r_o { get; init; }

    /// <summary>The inner corner radius, if not <see cref="r_o"/> less the wall.</summary>
    public Value? r_i { get; init; }

    /// <summary>The root radius of an I section, or the leg of its welds.</summary>
    public Value Fillet => Shape == SectionShape.WeldedI ? Sqrt(2) * a_weld : r;

    /// <summary>Whether it is a rolled or welded I section.</summary>
    public bool IsI => Shape is SectionShape.I or SectionShape.WeldedI;

    /// <summary>Whether it is a circular tube or a round bar.</summary>
    public bool IsCircular => Shape is SectionShape.Chs or SectionShape.Round;

    /// <summary>Whether it is a round or flat bar.</summary>
    public bool IsSolid => Shape is SectionShape.Round or SectionShape.Flat;
}
