using CodeRules.Reports.Model;

namespace CodeRules.Reports.Html;

/// <summary>Writes a chapter of a typeset document as an <c>article</c>.</summary>
internal sealed class HtmlWriter(HtmlBuffer writer, Chapter chapter) : BlockWriter
{
    // A cell with more characters may break within a word, so that no table grows wider than the page.
    private const int LongCell = 24;

    private static readonly (string Open, string Close)[] _headings = [("<h1>", "</h1>\n"), ("<h2>", "</h2>\n"), ("<h3>", "</h3>\n"), ("<h4>", "</h4>\n")];

    private readonly HtmlText _text = new(writer, chapter.Anchor + ":");
    private readonly MathMl _math = new(writer, chapter.Anchor + ":");

    public void Write()
    {
        writer.Element(chapter.StartsPage ? "<article class=\"coderules page\" id=\"" : "<article class=\"coderules\" id=\"", chapter.Anchor, "\">\n");
        WriteBlocks(chapter);
        writer.Write("</article>\n");
        writer.Flush();
    }

    protected override void WriteSection(Chapter section)
    {
        writer.Element("<section class=\"part\" id=\"", section.Anchor, "\">\n");
        new HtmlWriter(writer, section).WriteBlocks(section);
        writer.Write("</section>\n");
    }

    protected override void WriteHeading(Heading heading) => Element(_headings[heading.Level - 1].Open, heading.Text, _headings[heading.Level - 1].Close);

    protected override void WriteParagraph(Paragraph paragraph) =>
        Element(paragraph.Tone == Tone.Plain ? "<p>" : $"<p class=\"{HtmlText.ClassOf(paragraph.Tone)}\">", paragraph.Text, "</p>\n");

    protected override void WriteBanner(Banner banner)
    {
        writer.Element(banner.IsVerdict ? "<p class=\"banner verdict " : "<p class=\"banner ", HtmlText.ClassOf(banner.Tone), "\">");
        writer.Element("<b>", banner.Label, "</b> ");
        Element("<span>", banner.Text, "</span></p>\n");
    }

    protected override void WriteEquation(Equation equation)
    {
        writer.Element(equation.IsNested ? "<div class=\"step nested " : "<div class=\"step ", HtmlText.ClassOf(equation.Tone), "\"");
        if (equation.Lead is { } defined)
        {
            _text.WriteDefinition(defined);
        }

        Element("><p><span>", equation.Description, "</span>");
        Element("<cite>", equation.Reference, "</cite></p>");
        if (equation.Rows.Count > 0)
        {
            WriteFormula(equation);
        }

        writer.Write("</div>\n");
    }

    protected override void WriteTable(Table table)
    {
        writer.Write(table.Anchor is null ? "<table>" : $"<table id=\"{chapter.Anchor}:{table.Anchor}\">");
        if (table.Caption.Length > 0)
        {
            Element("<caption>", table.Caption, "</caption>");
        }

        writer.Write("<thead><tr>");
        for (var i = 0; i < table.Columns.Count; i++)
        {
            Cell("<th", table.Columns[i], table.Columns[i].Heading, "</th>");
        }

        writer.Write("</tr></thead><tbody>\n");
        for (var i = 0; i < table.Rows.Count; i++)
        {
            WriteRow(table.Columns, table.Rows[i]);
        }

        writer.Write("</tbody></table>\n");
    }

    protected override void WriteBullets(Bullets bullets)
    {
        writer.Write("<ul>\n");
        foreach (var item in bullets.Items)
        {
            Element("<li>", item, "</li>\n");
        }

        writer.Write("</ul>\n");
    }

    protected override void WriteFacts(Facts facts)
    {
        writer.Write("<dl>\n");
        foreach (var (label, lines) in facts.Items)
        {
            writer.Element("<dt>", label, "</dt>");
            foreach (var line in lines)
            {
                Element("<dd>", line, "</dd>\n");
            }
        }

        writer.Write("</dl>\n");
    }

    protected override void WritePicture(Picture picture)
    {
        writer.Write("<figure>");
        writer.Write(Svg.Write(picture.Figure));
        Element("<figcaption>", picture.Figure.Caption, "</figcaption></figure>\n");
    }

    private void WriteFormula(Equation equation)
    {
        writer.Write("<div><math displaystyle=\"true\">");
        var isTable = equation.Rows.Count > 1;
        for (var i = 0; i < equation.Rows.Count; i++)
        {
            writer.Write(!isTable ? "" : i == 0 ? "<mtable displaystyle=\"true\" columnalign=\"left\"><mtr><mtd>" : "</mtd></mtr><mtr><mtd>");
            if (i == 0 && equation.Lead is { } lead)
            {
                _math.Write(lead);
            }

            writer.Write(isTable ? "</mtd><mtd>" : "");
            _math.Write(equation.Rows[i]);
        }

        writer.Write(isTable ? "</mtd></mtr></mtable></math></div>" : "</math></div>");
    }

    private void WriteRow(IReadOnlyList<TableColumn> columns, TableRow row)
    {
        if (row.IsGap)
        {
            Element($"<tr><td colspan=\"{Numbers.Format(columns.Count)}\">", row.Cells[0], "</td></tr>\n");
            return;
        }

        writer.Write(row.IsMarked ? "<tr class=\"marked\"" : "<tr");
        if (row.Defines is { } defined)
        {
            _text.WriteDefinition(defined);
        }

        writer.Write(">");
        for (var i = 0; i < row.Cells.Length; i++)
        {
            Cell("<td", columns[i], row.Cells[i], "</td>");
        }

        writer.Write("</tr>\n");
    }

    private void Cell(string open, TableColumn column, Inline text, string close)
    {
        writer.Write(open);
        Element(text.Length > LongCell ? " class=\"long\">" : column.AlignsRight ? " class=\"right\">" : ">", text, close);
    }

    private void Element(string open, Inline text, string close)
    {
        writer.Write(open);
        _text.Write(text);
        writer.Write(close);
    }
}
