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
    private static readonly string[][] _needed = [["h", "b", "t_w", "t_f", "r"], ["h", "b", "t_w", "t_f"], ["h", "b", "t"], ["d", "t"], ["d"], ["h", "t"]];

    /// <summary>The symbols of the dimensions of all shapes.</summary>
    public static IReadOnlyList<string> Symbols { get; } = ["h", "b", "t_w", "t_f", "r", "a_weld", "t", "d", "r_o", "r_i"];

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

    /// <summary>The symbols of the dimensions that a shape must be given.</summary>
    public static IReadOnlyList<string> NeededBy(SectionShape shape) => _needed[(int)shape];

    /// <summary>Whether a shape has a dimension of this symbol, needed or optional.</summary>
    public static bool Has(SectionShape shape, string symbol) =>
        Array.IndexOf(_needed[(int)shape], symbol) >= 0 || (shape, symbol) is (SectionShape.WeldedI, "a_weld") or (SectionShape.Rhs, "r_o" or "r_i");

    /// <summary>The dimension that makes the section impossible, with the text that follows its symbol in a message; or null.</summary>
    public (string Symbol, string Text)? Fault() => Shape switch
    {
        _ when IsI && (h - 2 * t_f <= 2 * Fillet).Unlogged => ("h", "leaves no web between the flanges and their fillets"),
        _ when IsI && (b <= t_w + 2 * Fillet).Unlogged => ("b", "leaves no flange beside the web and its fillets"),
        SectionShape.Rhs when (h < b).Unlogged => ("h", "must not be less than b: y is the major axis"),
        SectionShape.Rhs when (b <= 3 * t_w).Unlogged => ("t", "must be less than b/3"),
        SectionShape.Chs when (h <= 2 * t_w).Unlogged => ("t", "must be less than d/2"),
        SectionShape.Flat when (h < b).Unlogged => ("h", "must not be less than t: y is the major axis"),
        _ => null,
    };
}
