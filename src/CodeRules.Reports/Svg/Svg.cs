using System.Globalization;
using System.Security;
using System.Text;
using CodeRules.Drawings;

namespace CodeRules.Reports;

/// <summary>Writes figures as SVG.</summary>
public static class Svg
{
    /// <summary>Gives an <c>svg</c> element that stands alone or in a page. It has no ids, scripts or links.</summary>
    public static string Write(Figure figure)
    {
        var (width, height) = (Number(figure.Width), Number(figure.Height));
        var svg = new StringBuilder()
            .Append($"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"{Escape(figure.Caption)}\"")
            .Append($" width=\"{width}pt\" height=\"{height}pt\" viewBox=\"0 0 {width} {height}\"")
            .Append(" font-family=\"Arial, Helvetica, sans-serif\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n");
        foreach (var part in figure.Parts)
        {
            svg.Append(part switch { FigurePath path => Path(path), FigureText text => Text(text), _ => "" });
        }

        return svg.Append("</svg>").ToString();
    }

    private static string Path(FigurePath path)
    {
        var (colour, width, dash) = Palette.Of(path.Pen);
        var points = string.Join(" ", path.Points.Select(point => $"{Number(point.X)},{Number(point.Y)}"));
        var stroke = colour is null ? "" : $" stroke=\"{colour}\" stroke-width=\"{Number(width)}\"";
        var dashes = dash.Count == 0 ? "" : $" stroke-dasharray=\"{string.Join(" ", dash.Select(Number))}\"";
        var element = path.Closed ? "polygon" : "polyline";
        return $"<{element} points=\"{points}\" fill=\"{Palette.Of(path.Fill) ?? "none"}\"{stroke}{dashes}/>\n";
    }

    private static string Text(FigureText text)
    {
        var (colour, size, bold) = Palette.Of(text.Style);
        var (x, y) = (Number(text.Position.X), Number(text.Position.Y));
        var anchor = text.Anchor switch { TextAnchor.Middle => "middle", TextAnchor.End => "end", _ => "start" };
        var weight = bold ? " font-weight=\"bold\"" : "";
        var turn = text.Vertical ? $" transform=\"rotate(-90 {x} {y})\"" : "";
        return $"<text x=\"{x}\" y=\"{y}\" font-size=\"{Number(size)}\" fill=\"{colour}\" text-anchor=\"{anchor}\"{weight}{turn}>"
            + $"{Runs(text.Runs, size)}</text>\n";
    }

    // Subscripts move by dy, which every viewer knows, so the run after one has to move back.
    private static string Runs(IReadOnlyList<TextRun> runs, double size)
    {
        var (svg, level) = (new StringBuilder(), 0.0);
        foreach (var run in runs.Where(run => run.Text.Length > 0))
        {
            var drop = run.Kind == RunKind.Subscript ? size * 0.22 : 0;
            var attributes = (drop == level ? "" : $" dy=\"{Number(drop - level)}\"") + run.Kind switch
            {
                RunKind.Symbol => " font-style=\"italic\"",
                RunKind.BarredSymbol => " font-style=\"italic\" text-decoration=\"overline\"",
                RunKind.Subscript => $" font-size=\"{Number(size * Palette.SubscriptScale)}\"",
                _ => "",
            };
            svg.Append(attributes.Length == 0 ? Escape(run.Text) : $"<tspan{attributes}>{Escape(run.Text)}</tspan>");
            level = drop;
        }

        return svg.ToString();
    }

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    // XML has no way to write most control characters.
    private static string Escape(string text) =>
        SecurityElement.Escape(string.Concat(text.Select(c => c is < ' ' or >= '\uFFFE' ? ' ' : c)));
}
