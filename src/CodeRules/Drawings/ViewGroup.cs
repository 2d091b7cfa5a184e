namespace CodeRules.Drawings;

/// <summary>Views in a row or a column, each under its title.</summary>
internal sealed class ViewGroup(string caption, Drawing[] views, bool stacked) : Drawing(caption)
{
    private const double Gap = 16, TitleHeight = 15;

    private protected override Canvas Draw(double width)
    {
        var canvas = new Canvas();
        var figures = stacked ? [.. views.Select(view => view.ToFigure(width))] : Share(width - Gap * (views.Length - 1));
        var next = 0.0;
        foreach (var figure in figures)
        {
            var title = figure.Caption.Length > 0 ? TitleHeight : 0;
            var top = new Vector(stacked ? 0 : next + Room(figure) / 2, stacked ? next + title : 0);
            var drop = stacked ? 0 : (figures.Max(other => other.Height) - figure.Height) / 2;
            canvas.Text(top, Vector.At(90), figure.Caption, TextStyle.Title, movable: false);
            canvas.Place(figure, top + new Vector(-figure.Width / 2, drop));
            next += Gap + (stacked ? title + figure.Height : Room(figure));
        }

        return canvas;
    }

    private static double Room(Figure figure) => Math.Max(figure.Width, ((LabelText)figure.Caption).Width(TextStyle.Title) + 6);

    // The narrowest view chooses first, and leaves what it does not need to the others.
    private Figure[] Share(double width)
    {
        var figures = new Figure[views.Length];
        var waiting = views.Length;
        foreach (var i in Enumerable.Range(0, views.Length).OrderBy(i => views[i].ToFigure().Width))
        {
            figures[i] = views[i].ToFigure(width / waiting--);
            width -= Room(figures[i]);
        }

        return figures;
    }
}
