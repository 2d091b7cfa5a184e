namespace CodeRules.En1993.Plates;

/// <summary>What a piece of a section belongs to.</summary>
internal enum PieceKind
{
    Flange,

    /// <summary>A strip of the web. As a loss, it is gone in its whole thickness.</summary>
    Strip,

    /// <summary>A strip of the web that loses part of its thickness.</summary>
    Thinning,
    Stiffener,
}

/// <summary>
/// A piece of a section, or of what it loses: its area, the height of its centre above the web's lower edge, and its
/// depth. A stiffener has no depth: it is its area at its height.
/// </summary>
internal sealed record Piece(PieceKind Kind, Value A, Value z, Value? Depth)
{
    public Value InertiaAbout(Value axis) =>
        Depth is { } d ? A * (Square(d) / 12 + Square(z - axis)) : A * Square(z - axis);
}
