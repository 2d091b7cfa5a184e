namespace CodeRules.Drawings;

/// <summary>The style of a line.</summary>
public enum Pen
{
    /// <summary>No line.</summary>
    None,
    /// <summary>The edge of a part.</summary>
    Outline,
    /// <summary>A secondary edge.</summary>
    Thin,
    /// <summary>A member drawn as one line.</summary>
    Heavy,
    /// <summary>A hidden edge, or another position.</summary>
    Dashed,
    /// <summary>A centre line or an axis.</summary>
    Centre,
    /// <summary>A dimension line or a leader.</summary>
    Dimension,
    /// <summary>A force or a moment.</summary>
    Action,
    /// <summary>What the check is about.</summary>
    Accent,
    /// <summary>A displaced shape or a yield line.</summary>
    AccentDashed,
    /// <summary>A limit.</summary>
    Limit,
    /// <summary>The grid of a plot.</summary>
    Grid,
    /// <summary>The first curve of a plot.</summary>
    Series1,
    /// <summary>The second curve of a plot.</summary>
    Series2,
    /// <summary>The third curve of a plot.</summary>
    Series3,
    /// <summary>The fourth curve of a plot.</summary>
    Series4,
    /// <summary>The first colour, dashed.</summary>
    Series1Dashed,
    /// <summary>The second colour, dashed.</summary>
    Series2Dashed,
    /// <summary>The third colour, dashed.</summary>
    Series3Dashed,
    /// <summary>The fourth colour, dashed.</summary>
    Series4Dashed,
}

/// <summary>The style of an area.</summary>
public enum Fill
{
    /// <summary>Not filled.</summary>
    None,
    /// <summary>White, hiding what lies under it.</summary>
    White,
    /// <summary>Black, as for a weld.</summary>
    Solid,
    /// <summary>Steel or another metal.</summary>
    Steel,
    /// <summary>Concrete.</summary>
    Concrete,
    /// <summary>What the check is about.</summary>
    Accent,
    /// <summary>The head of an arrow.</summary>
    Action,
    /// <summary>A zone in tension.</summary>
    Tension,
    /// <summary>A zone in compression.</summary>
    Compression,
    /// <summary>A zone that does not count. Its hatch lines are paths of their own, so a writer paints only the ground.</summary>
    Hatched,
    /// <summary>A pass.</summary>
    Pass,
    /// <summary>A failure.</summary>
    Fail,
    /// <summary>The first category.</summary>
    Category1,
    /// <summary>The second category.</summary>
    Category2,
    /// <summary>The third category.</summary>
    Category3,
    /// <summary>The fourth category.</summary>
    Category4,
    /// <summary>The fifth category.</summary>
    Category5,
    /// <summary>The sixth category.</summary>
    Category6,
}

/// <summary>The size and colour of a text.</summary>
public enum TextStyle
{
    /// <summary>A label.</summary>
    Label,
    /// <summary>A dimension or a tick.</summary>
    Small,
    /// <summary>The title of a view.</summary>
    Title,
    /// <summary>The label of a force.</summary>
    Action,
    /// <summary>The label of what the check is about.</summary>
    Accent,
}

/// <summary>The point of a text that stands at its position.</summary>
public enum TextAnchor
{
    /// <summary>Its start.</summary>
    Start,
    /// <summary>Its middle.</summary>
    Middle,
    /// <summary>Its end.</summary>
    End,
}

/// <summary>How a run of text is set.</summary>
public enum RunKind
{
    /// <summary>Upright.</summary>
    Normal,
    /// <summary>Italic.</summary>
    Symbol,
    /// <summary>Italic, with a bar over it.</summary>
    BarredSymbol,
    /// <summary>Upright, small and lowered.</summary>
    Subscript,
}

/// <summary>A side of a point, as seen on the page.</summary>
public enum Side
{
    /// <summary>On the point.</summary>
    Centre,
    /// <summary>Above it.</summary>
    Above,
    /// <summary>Below it.</summary>
    Below,
    /// <summary>To its left.</summary>
    Left,
    /// <summary>To its right.</summary>
    Right,
    /// <summary>Above and to the left.</summary>
    AboveLeft,
    /// <summary>Above and to the right.</summary>
    AboveRight,
    /// <summary>Below and to the left.</summary>
    BelowLeft,
    /// <summary>Below and to the right.</summary>
    BelowRight,
}

/// <summary>The symbol of a support.</summary>
public enum SupportKind
{
    /// <summary>Held in place, free to turn.</summary>
    Pinned,
    /// <summary>Free to turn and to slide.</summary>
    Roller,
    /// <summary>Clamped.</summary>
    Fixed,
}
