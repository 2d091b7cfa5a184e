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

    /// <summary>A channel with parallel flanges.</summary>
    Channel,

    /// <summary>A tee with its flange on top.</summary>
    Tee,

    /// <summary>An angle whose leg h stands, and whose leg b lies at the bottom.</summary>
    Angle,

    /// <summary>A welded I section with unequal flanges.</summary>
    MonoI,
}

/// <summary>The formula for the torsion constant of a rolled I section.</summary>
public enum TorsionFormula
{
    /// <summary>That of the European makers' tables.</summary>
    European,

    /// <summary>That of SCI P363, for British sections.</summary>
    Sci,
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
    private const string NoWeb = "leaves no web between the flanges and their fillets";
    private const string NoFlange = "leaves no flange beside the web and its fillets";

    // In the order of the shapes.
    private static readonly (string[] Needed, string[] Optional)[] _symbols =
    [
        (["h", "b", "t_w", "t_f", "r"], []),
        (["h", "b", "t_w", "t_f"], ["a_weld"]),
        (["h", "b", "t"], ["r_o", "r_i"]),
        (["d", "t"], []),
        (["d"], []),
        (["h", "t"], []),
        (["h", "b", "t_w", "t_f"], ["r"]),
        (["h", "b", "t_w", "t_f"], ["r"]),
        (["h", "b", "t"], ["r", "r_toe"]),
        (["h", "b", "t_w", "t_f", "b_2", "t_f2"], ["a_weld"]),
    ];

    /// <summary>The symbols of the dimensions of all shapes.</summary>
    public static IReadOnlyList<string> Symbols { get; } =
        ["h", "b", "t_w", "t_f", "r", "a_weld", "t", "d", "r_o", "r_i", "r_toe", "b_2", "t_f2"];

    /// <summary>The root radius of a rolled I section, a channel, a tee or an angle.</summary>
    public Value r { get; init; }

    /// <summary>The toe radius of an angle.</summary>
    public Value r_toe { get; init; }

    /// <summary>The width of the bottom flange of a monosymmetric I section.</summary>
    public Value b_2 { get; init; }

    /// <summary>The thickness of the bottom flange of a monosymmetric I section.</summary>
    public Value t_f2 { get; init; }

    /// <summary>The formula for the torsion constant of a rolled I section.</summary>
    public TorsionFormula TorsionFormula { get; init; }

    /// <summary>The throat of the welds of a welded I section.</summary>
    public Value a_weld { get; init; }

    /// <summary>How a hollow section was made.</summary>
    public Choice<Finish> Finish { get; init; }

    /// <summary>The outer corner radius of a rectangular hollow section, if not the standard one.</summary>
    public Value? r_o { get; init; }

    /// <summary>The inner corner radius, if not <see cref="r_o"/> less the wall.</summary>
    public Value? r_i { get; init; }

    /// <summary>The root radius, or the leg of the welds.</summary>
    public Value Fillet => Shape is SectionShape.WeldedI or SectionShape.MonoI ? Sqrt(2) * a_weld : r;

    /// <summary>The thickness of the thickest part.</summary>
    public Value GreatestThickness => Shape == SectionShape.MonoI ? Max(t_w, t_f, t_f2) : Max(t_w, t_f);

    /// <summary>Whether it is no channel, tee, angle or monosymmetric I section.</summary>
    public bool IsDoublySymmetric => HasTwoAxesOfSymmetry(Shape);

    /// <summary>Whether it is a rolled or welded I section with equal flanges.</summary>
    public bool IsI => Shape is SectionShape.I or SectionShape.WeldedI;

    /// <summary>Whether it is a circular tube or a round bar.</summary>
    public bool IsCircular => Shape is SectionShape.Chs or SectionShape.Round;

    /// <summary>Whether it is a round or flat bar.</summary>
    public bool IsSolid => Shape is SectionShape.Round or SectionShape.Flat;

    /// <summary>The symbols of the dimensions that a shape must be given.</summary>
    public static IReadOnlyList<string> NeededBy(SectionShape shape) => _symbols[(int)shape].Needed;

    /// <summary>Whether a shape has a dimension of this symbol, needed or optional.</summary>
    public static bool Has(SectionShape shape, string symbol) =>
        Array.IndexOf(_symbols[(int)shape].Needed, symbol) >= 0
        || Array.IndexOf(_symbols[(int)shape].Optional, symbol) >= 0;

    /// <summary>Whether a shape is no channel, tee, angle or monosymmetric I section.</summary>
    public static bool HasTwoAxesOfSymmetry(SectionShape shape) => shape < SectionShape.Channel;

    /// <summary>The dimension that makes the section impossible, with the text that follows its symbol in a message; or null.</summary>
    public (string Symbol, string Text)? Fault() => Shape switch
    {
        _ when IsI && (h - 2 * t_f <= 2 * Fillet).Unlogged => ("h", NoWeb),
        _ when IsI && (b <= t_w + 2 * Fillet).Unlogged => ("b", NoFlange),
        SectionShape.Rhs when (h < b).Unlogged => ("h", "must not be less than b: y is the major axis"),
        SectionShape.Rhs when (b <= 3 * t_w).Unlogged => ("t", "must be less than b/3"),
        SectionShape.Chs when (h <= 2 * t_w).Unlogged => ("t", "must be less than d/2"),
        SectionShape.Flat when (h < b).Unlogged => ("h", "must not be less than t: y is the major axis"),
        SectionShape.Channel when (h - 2 * t_f <= 2 * r).Unlogged => ("h", NoWeb),
        SectionShape.Channel when (b <= t_w + r).Unlogged => ("b", NoFlange),
        SectionShape.Tee when (h <= t_f + r).Unlogged => ("h", "leaves no stem below the flange and its fillets"),
        SectionShape.Tee when (b <= t_w + 2 * r).Unlogged => ("b", NoFlange),
        SectionShape.Angle when (h < b).Unlogged => ("h", "must not be less than b: the longer leg stands"),
        SectionShape.Angle when (b <= t_w + r + r_toe).Unlogged => ("b", "must be greater than t + r + r_toe"),
        SectionShape.Angle when (r_toe > 2 * t_w).Unlogged => ("r_toe", "must not be greater than 2 t"),
        SectionShape.MonoI when (h - t_f - t_f2 <= 2 * Fillet).Unlogged => ("h", NoWeb),
        SectionShape.MonoI when (b <= t_w + 2 * Fillet).Unlogged => ("b", NoFlange),
        SectionShape.MonoI when (b_2 <= t_w + 2 * Fillet).Unlogged => ("b_2", NoFlange),
        SectionShape.Channel or SectionShape.Tee => FaultOfJunction(),
        SectionShape.I when TorsionFormula == TorsionFormula.Sci => FaultOfJunction(),
        _ => null,
    };

    /// <summary>
    /// The term for a junction is fitted to rolled proportions. Far from them it outweighs the plates.
    /// </summary>
    private (string Symbol, string Text)? FaultOfJunction() => new SectionProperties(default, this).Torsion().I_t.SI > 0
        ? null
        : ("t_w", "and t_f are too far from rolled proportions for the formula of the torsion constant");
}
