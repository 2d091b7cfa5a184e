namespace CodeRules.Drawings;

/// <summary>A finished picture, in page points with y downwards.</summary>
/// <param name="Caption">What it shows, as plain text. A report prints it under the picture.</param>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
/// <param name="Parts">Its paths and texts, in the order in which they are painted.</param>
public sealed record Figure(string Caption, double Width, double Height, IReadOnlyList<FigurePart> Parts);

/// <summary>A part of a figure: a <see cref="FigurePath"/> or a <see cref="FigureText"/>.</summary>
public abstract record FigurePart;

/// <summary>Straight lines through points.</summary>
/// <param name="Points">The points.</param>
/// <param name="Closed">Whether the last point is joined to the first.</param>
/// <param name="Pen">The style of the line.</param>
/// <param name="Fill">The style of the inside, by the even-odd rule.</param>
public sealed record FigurePath(IReadOnlyList<(double X, double Y)> Points, bool Closed, Pen Pen, Fill Fill) : FigurePart;

/// <summary>One line of text.</summary>
/// <param name="Position">The point of the baseline that the anchor names.</param>
/// <param name="Anchor">Which point of the text stands at the position.</param>
/// <param name="Vertical">Whether it is turned about the position so as to read upwards.</param>
/// <param name="Runs">The text.</param>
/// <param name="Style">Its size and colour.</param>
public sealed record FigureText(
    (double X, double Y) Position, TextAnchor Anchor, bool Vertical, IReadOnlyList<TextRun> Runs, TextStyle Style) : FigurePart;

/// <summary>A piece of text that is set in one way.</summary>
/// <param name="Text">The characters, without markup.</param>
/// <param name="Kind">How they are set.</param>
public sealed record TextRun(string Text, RunKind Kind);
