using CodeRules.Reports.Model;

namespace CodeRules.Reports.Word;

/// <summary>Writes the chapters of a typeset document as the body of a Word document, in the styles of word-styles.xml.</summary>
/// <param name="xml">Where to write.</param>
/// <param name="passOn">Called after each chapter and each part, to take away what is written.</param>
internal sealed class WordWriter(Xml xml, Action passOn) : BlockWriter
{
    // Lengths are in twentieths of a point. A table is so many characters wide, with two between its columns.
    private const int TableCharacters = 104, Indent = 240, Em = 190;

    private static readonly string[] _headings = ["Heading1", "Heading2", "Heading3", "Heading4"];

    private readonly Runs _runs = new(xml);
    private readonly Equations _equations = new(xml);
    private readonly Shapes _shapes = new(xml);
    private bool _startsPage;

    public void Write(Chapter chapter)
    {
        _runs.Bookmark(chapter.Anchor);
        _startsPage = chapter.StartsPage;
        WriteBlocks(chapter);
        passOn();
    }

    protected override void WriteSection(Chapter section) => Write(section);

    protected override void WriteHeading(Heading heading)
    {
        Open(_headings[heading.Level - 1]);
        if (_startsPage)
        {
            xml.Add($"<w:pageBreakBefore/>");
        }

        _startsPage = false;
        Close(heading.Text);
    }

    protected override void WriteParagraph(Paragraph paragraph) => Write(paragraph.Tone == Tone.Muted ? "Remark" : "Normal", paragraph.Text);

    protected override void WriteBanner(Banner banner)
    {
        var (colour, tint) = Runs.ColoursOf(banner.Tone);
        Open(banner.IsVerdict ? "Verdict" : "Banner")
            .Add($"<w:pBdr><w:left w:val='single' w:sz='{(banner.IsVerdict ? 36 : 18)}' w:space='5' w:color='{colour}'/></w:pBdr>")
            .Add($"<w:shd w:val='clear' w:color='auto' w:fill='{tint}'/></w:pPr>");
        _runs.Write(new Words(banner.Label + "  ", banner.Tone), isBold: banner.Tone == Tone.Plain);
        _runs.Write(banner.Text);
        xml.Add($"</w:p>");
    }

    protected override void WriteEquation(Equation equation)
    {
        var indent = equation.IsNested ? Indent : 0;
        OpenIndented("Step", indent, keepsWithNext: equation.Rows.Count > 0);
        _runs.Write(equation.Description);
        if (equation.Reference.Length > 0)
        {
            // Where both do not fit one line, the reference takes the next.
            _runs.Tab(onNewLine: equation.Description.Length + equation.Reference.Length > TableCharacters);
            _runs.Write(equation.Reference);
        }

        xml.Add($"</w:p>");
        for (var i = 0; i < equation.Rows.Count; i++)
        {
            OpenIndented("Equation", indent + Indent + (i == 0 ? 0 : (int)(Em * (equation.Lead?.Width ?? 0))), keepsWithNext: i < equation.Rows.Count - 1);
            _equations.Write(i == 0 ? equation.Lead : null, equation.Rows[i], equation.Tone);
            xml.Add($"</w:p>");
        }
    }

    protected override void WriteTable(Table table)
    {
        if (table.Caption.Length > 0)
        {
            Write("TableCaption", table.Caption);
        }

        var widths = WidthsOf(table);
        xml.Add($"<w:tbl><w:tblPr><w:tblStyle w:val='Values'/><w:tblW w:w='{widths.Sum()}' w:type='dxa'/><w:tblLayout w:type='fixed'/></w:tblPr><w:tblGrid>");
        Array.ForEach(widths, width => xml.Add($"<w:gridCol w:w='{width}'/>"));
        xml.Add($"</w:tblGrid><w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
        for (var i = 0; i < widths.Length; i++)
        {
            xml.Add($"<w:tc><w:tcPr><w:tcW w:w='{widths[i]}' w:type='dxa'/></w:tcPr>");
            WriteCell("TableHeading", table.Columns[i].Heading, table.Columns[i].AlignsRight);
        }

        xml.Add($"</w:tr>");
        foreach (var row in table.Rows)
        {
            WriteRow(table, row, widths);
        }

        // Word joins tables that touch.
        xml.Add($"</w:tbl>");
        Write("TableEnd", Words.None);
    }

    protected override void WriteBullets(Bullets bullets)
    {
        foreach (var item in bullets.Items)
        {
            Write("ListBullet", item);
        }
    }

    protected override void WriteFacts(Facts facts)
    {
        foreach (var (label, lines) in facts.Items)
        {
            for (var i = 0; i < lines.Count; i++)
            {
                Open("Fact").Add($"</w:pPr>");
                _runs.Write(i == 0 ? label : "", isBold: true);
                _runs.Tab();
                _runs.Write(lines[i]);
                xml.Add($"</w:p>");
            }
        }
    }

    protected override void WritePicture(Picture picture)
    {
        Open("Figure").Add($"</w:pPr>");
        _shapes.Write(picture.Figure);
        xml.Add($"</w:p>");
        Write("Caption", picture.Figure.Caption);
    }

    /// <summary>A table that takes most of the page's width takes all of it.</summary>
    private static int[] WidthsOf(Table table)
    {
        var characters = Array.ConvertAll(table.Widths(TableCharacters - 3, 3), width => width + 3);
        var total = characters.Sum();
        return Array.ConvertAll(characters, width => total > TableCharacters * 0.6 ? width * WordFile.TextWidth / total : width * 115);
    }

    private void WriteRow(Table table, TableRow row, int[] widths)
    {
        xml.Add($"<w:tr><w:trPr><w:cantSplit/></w:trPr>");
        for (var i = 0; i < row.Cells.Length; i++)
        {
            xml.Add($"<w:tc><w:tcPr><w:tcW w:w='{(row.IsGap ? widths.Sum() : widths[i])}' w:type='dxa'/>");
            if (row.IsGap)
            {
                xml.Add($"<w:gridSpan w:val='{widths.Length}'/>");
            }
            else if (row.IsMarked)
            {
                xml.Add($"<w:shd w:val='clear' w:color='auto' w:fill='E4ECF6'/>");
            }

            xml.Add($"</w:tcPr>");
            WriteCell("TableText", row.Cells[i], !row.IsGap && table.Columns[i].AlignsRight);
        }

        xml.Add($"</w:tr>");
    }

    private void WriteCell(string style, Inline text, bool alignsRight)
    {
        Open(style);
        if (alignsRight)
        {
            xml.Add($"<w:jc w:val='right'/>");
        }

        Close(text);
        xml.Add($"</w:tc>");
    }

    private void Write(string style, Inline text)
    {
        Open(style);
        Close(text);
    }

    private Xml Open(string style) => xml.Add($"<w:p><w:pPr><w:pStyle w:val='{style}'/>");

    private void OpenIndented(string style, int indent, bool keepsWithNext) =>
        Open(style).Add($"<w:keepNext w:val='{(keepsWithNext ? 1 : 0)}'/><w:ind w:left='{indent}'/></w:pPr>");

    private void Close(Inline text)
    {
        xml.Add($"</w:pPr>");
        _runs.Write(text);
        xml.Add($"</w:p>");
    }
}
