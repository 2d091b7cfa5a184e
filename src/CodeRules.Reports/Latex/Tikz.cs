using System.Globalization;
using CodeRules.Drawings;

namespace CodeRules.Reports.Latex;

/// <summary>Writes figures in TikZ.</summary>
internal static class Tikz
{
    private const double WidestPicture = 483, TallestPicture = 640;

    public static void Write(Figure figure, TextWriter writer)
    {
        var scale = Math.Min(WidestPicture / figure.Width, TallestPicture / figure.Height);
        writer.Write($"\\scalebox{{{Number(scale < 1 ? Math.Floor(scale * 100) / 100 : 1)}}}{{");
        writer.Write("\\begin{tikzpicture}[x=1pt,y=-1pt,line join=round,even odd rule,inner sep=0pt]\n");
        writer.Write($"\\useasboundingbox (0,0) rectangle {Point((figure.Width, figure.Height))};\n");
        foreach (var part in figure.Parts)
        {
            writer.Write(part switch { FigurePath { Points.Count: > 0 } path => Path(path), FigureText text => Text(text), _ => "" });
        }

        writer.Write("\\end{tikzpicture}}");
    }

    private static string Path(FigurePath path)
    {
        var (colour, width, dash) = Palette.Of(path.Pen);
        string?[] options =
        [
            colour is null ? null : $"draw={Colour(colour)},line width={Number(width)}pt",
            dash.Count == 0 ? null : "dash pattern=" + string.Join(" ", dash.Select((length, i) => $"{(i % 2 == 0 ? "on" : "off")} {Number(length)}pt")),
            Palette.Of(path.Fill) is { } fill ? "fill=" + Colour(fill) : null,
        ];
        var points = path.Points.Select((point, i) => Point(point) + (i % 8 == 7 ? "\n" : ""));
        return $"\\path[{string.Join(",", options.OfType<string>())}] {string.Join("--", points)}{(path.Closed ? "--cycle" : "")};\n";
    }

    private static string Text(FigureText text)
    {
        var (colour, size, bold) = Palette.Of(text.Style);
        var anchor = text.Anchor switch { TextAnchor.Middle => "base", TextAnchor.End => "base east", _ => "base west" };
        var font = $@"\fontsize{{{Number(size)}}}{{{Number(size)}}}\sffamily{(bold ? @"\bfseries" : "")}";
        return $"\\node[anchor={anchor},text={Colour(colour)},font={font}{(text.Vertical ? ",rotate=90" : "")}] at {Point(text.Position)} "
            + $"{{{string.Concat(text.Runs.Where(run => run.Text.Length > 0).Select(Run))}}};\n";
    }

    private static string Run(TextRun run) => run.Kind switch
    {
        RunKind.Normal => LatexCharacters.Escape(run.Text),
        RunKind.Subscript => $@"\textsubscript{{{LatexCharacters.Escape(run.Text)}}}",
        _ => $"${LatexText.Letters(run.Text, run.Kind == RunKind.BarredSymbol)}$",
    };

    private static string Colour(string hex)
    {
        var rgb = int.Parse(hex.Substring(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return $"{{rgb,255:red,{Number(rgb >> 16)};green,{Number((rgb >> 8) & 255)};blue,{Number(rgb & 255)}}}";
    }

    private static string Point((double X, double Y) point) => $"({Number(point.X)},{Number(point.Y)})";

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
