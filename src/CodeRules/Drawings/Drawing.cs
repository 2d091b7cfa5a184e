namespace CodeRules.Drawings;

/// <summary>A sketch, a plot, or several of them together.</summary>
public abstract class Drawing
{
    private protected Drawing(string caption) => Caption = caption;

    /// <summary>The caption of the figure; or, among other views, the title of this one. It may be empty.</summary>
    public string Caption { get; }

    /// <summary>Puts views side by side, each at its own scale.</summary>
    public static Drawing Beside(string caption, params Drawing[] views) => new ViewGroup(caption, views, stacked: false);

    /// <summary>Puts views one above another, each at its own scale.</summary>
    public static Drawing Stacked(string caption, params Drawing[] views) => new ViewGroup(caption, views, stacked: true);

    /// <summary>Lays the drawing out in at most the given width in points. Only a label that is itself too wide exceeds it.</summary>
    public Figure ToFigure(double width = 480) => Draw(width).ToFigure(Caption);

    private protected abstract Canvas Draw(double width);
}
