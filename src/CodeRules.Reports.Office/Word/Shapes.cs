using CodeRules.Drawings;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Word;

/// <summary>Writes a figure as a group of Word's own shapes and text boxes.</summary>
internal sealed class Shapes(Xml xml)
{
    public const string Group = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";

    private const int UnitsPerPoint = 12700, UnitsPerTwip = 635, TallestFigure = 640;

    // A line of Arial, as parts of the font size.
    private const double Ascent = 0.905, LineHeight = 1.5;

    private double _scale;
    private int _id;

    public void Write(Figure figure)
    {
        _scale = Math.Min(1, Math.Min(WordFile.TextWidth / 20.0 / figure.Width, TallestFigure / figure.Height));
        var (width, height) = (Size(figure.Width), Size(figure.Height));
        xml.Add($"<w:r><w:drawing><wp:inline distT='0' distB='0' distL='0' distR='0'><wp:extent cx='{width}' cy='{height}'/>")
            .Add($"<wp:docPr id='{++_id}' name='Figure {_id}' descr='{Characters.Printable(figure.Caption)}'/><a:graphic><a:graphicData uri='{Group}'>")
            .Add($"<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x='0' y='0'/><a:ext cx='{width}' cy='{height}'/>")
            .Add($"<a:chOff x='0' y='0'/><a:chExt cx='{width}' cy='{height}'/></a:xfrm></wpg:grpSpPr>");

        // LibreOffice sizes a group by its shapes, so an unseen one spans it.
        Write(new FigurePath([(0, 0), (figure.Width, 0), (figure.Width, figure.Height), (0, figure.Height)], Closed: true, Pen.None, Fill.None));
        foreach (var part in figure.Parts)
        {
            if (part is FigurePath { Points.Count: > 1 } path)
            {
                Write(path);
            }
            else if (part is FigureText text)
            {
                Write(text, figure);
            }
        }

        xml.Add($"</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>");
    }

    private long Size(double points) => (long)Math.Round(points * _scale * UnitsPerPoint);

    private void Open(double x, double y, long width, long height) => xml
        .Add($"<wps:wsp><wps:cNvPr id='{++_id}' name='Shape {_id}'/><wps:cNvSpPr/><wps:spPr>")
        .Add($"<a:xfrm><a:off x='{Size(x)}' y='{Size(y)}'/><a:ext cx='{width}' cy='{height}'/></a:xfrm>");

    private void Write(FigurePath path)
    {
        var (left, top) = (path.Points.Min(point => point.X), path.Points.Min(point => point.Y));
        var (width, height) = (Math.Max(1, Size(path.Points.Max(point => point.X) - left)), Math.Max(1, Size(path.Points.Max(point => point.Y) - top)));
        Open(left, top, width, height);
        xml.Add($"<a:custGeom><a:pathLst><a:path w='{width}' h='{height}'>");
        for (var i = 0; i < path.Points.Count; i++)
        {
            var move = i == 0 ? "moveTo" : "lnTo";
            xml.Add($"<a:{move}><a:pt x='{Size(path.Points[i].X - left)}' y='{Size(path.Points[i].Y - top)}'/></a:{move}>");
        }

        (path.Closed ? xml.Add($"<a:close/>") : xml).Add($"</a:path></a:pathLst></a:custGeom>");
        Paint(Palette.Of(path.Fill));
        Stroke(path.Pen);
        xml.Add($"</wps:spPr><wps:bodyPr/></wps:wsp>");
    }

    private void Paint(string? colour) => _ = colour is null ? xml.Add($"<a:noFill/>") : xml.Add($"<a:solidFill><a:srgbClr val='{colour[1..]}'/></a:solidFill>");

    private void Stroke(Pen pen)
    {
        var (colour, width, dash) = Palette.Of(pen);
        xml.Add($"<a:ln w='{Size(width)}' cap='flat'>");
        Paint(colour);
        if (dash.Count > 0)
        {
            xml.Add($"<a:custDash>");
            foreach (var pair in dash.Select(length => (long)(100_000 * length / width)).Chunk(2))
            {
                xml.Add($"<a:ds d='{pair[0]}' sp='{pair[^1]}'/>");
            }

            xml.Add($"</a:custDash>");
        }

        xml.Add($"<a:round/></a:ln>");
    }

    /// <summary>The box reaches from the anchor as far as the figure allows, and the text is aligned in it, so its width need not be known.</summary>
    private void Write(FigureText text, Figure figure)
    {
        var (size, (x, y)) = (Palette.Of(text.Style).Size, text.Position);
        var (before, after) = text.Vertical ? (figure.Height - y, y) : (x, figure.Width - x);
        var most = size * (1 + text.Runs.Sum(run => run.Text.Length));
        var half = Math.Min(most / 2, Math.Min(before, after));
        (before, after, var alignment) = text.Anchor switch
        {
            TextAnchor.Middle => (half, half, "center"),
            TextAnchor.End => (Math.Min(most, before), 0, "right"),
            _ => (0, Math.Min(most, after), "left"),
        };
        var (along, across) = (Math.Max(1, Size(before + after)), Size(size * LineHeight));
        if (text.Vertical)
        {
            Open(x - (size * Ascent), y - after, across, along);
        }
        else
        {
            Open(x - before, y - (size * Ascent), along, across);
        }

        xml.Add($"<a:prstGeom prst='rect'/><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr><wps:txbx><w:txbxContent>");
        if (text.Vertical)
        {
            WriteTurned(text, alignment, across / UnitsPerTwip, along / UnitsPerTwip);
        }
        else
        {
            WriteLine(text, alignment);
        }

        xml.Add($"</w:txbxContent></wps:txbx><wps:bodyPr wrap='square' lIns='0' tIns='0' rIns='0' bIns='0' anchor='t'><a:noAutofit/></wps:bodyPr></wps:wsp>");
    }

    /// <summary>LibreOffice turns no text box within a group, but it does turn a table's cell.</summary>
    private void WriteTurned(FigureText text, string alignment, long width, long height)
    {
        xml.Add($"<w:tbl><w:tblPr><w:tblW w:w='{width}' w:type='dxa'/><w:tblLayout w:type='fixed'/>")
            .Add($"<w:tblCellMar><w:left w:w='0' w:type='dxa'/><w:right w:w='0' w:type='dxa'/></w:tblCellMar></w:tblPr>")
            .Add($"<w:tblGrid><w:gridCol w:w='{width}'/></w:tblGrid><w:tr><w:trPr><w:trHeight w:val='{height}' w:hRule='exact'/></w:trPr>")
            .Add($"<w:tc><w:tcPr><w:tcW w:w='{width}' w:type='dxa'/><w:textDirection w:val='btLr'/></w:tcPr>");
        WriteLine(text, alignment);
        xml.Add($"</w:tc></w:tr></w:tbl><w:p/>");
    }

    private void WriteLine(FigureText text, string alignment)
    {
        xml.Add($"<w:p><w:pPr><w:pStyle w:val='FigureText'/><w:jc w:val='{alignment}'/></w:pPr>");
        foreach (var run in text.Runs)
        {
            Write(run, text.Style);
        }

        xml.Add($"</w:p>");
    }

    private void Write(TextRun run, TextStyle style)
    {
        var (colour, size, isBold) = Palette.Of(style);
        xml.Add($"<w:r><w:rPr><w:b w:val='{(isBold ? 1 : 0)}'/><w:i w:val='{(run.Kind is RunKind.Symbol or RunKind.BarredSymbol ? 1 : 0)}'/>")
            .Add($"<w:color w:val='{colour[1..]}'/><w:sz w:val='{Math.Max(2, (int)((2 * size * _scale) + 0.1))}'/>")
            .Add($"<w:vertAlign w:val='{(run.Kind == RunKind.Subscript ? "subscript" : "baseline")}'/></w:rPr>")
            .Add($"<w:t xml:space='preserve'>{Characters.Printable(run.Text)}{(run.Kind == RunKind.BarredSymbol ? Runs.Overline : "")}</w:t></w:r>");
    }
}
