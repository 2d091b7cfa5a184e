using CodeRules.Reports.Model;

namespace CodeRules.Reports.Text;

/// <summary>Writes a document that is set linear as plain text.</summary>
internal sealed class PlainTextWriter(TextWriter writer) : BlockWriter
{
    private const int Width = 100;
    private const int LongestName = 40;
    private const string Margin = "  ";

    private Block? _previous;

    public void Write(Document document)
    {
        foreach (var chapter in document.Chapters)
        {
            WriteBlocks(chapter);
        }
    }

    protected override void Write(Block block)
    {
        if (block is Picture)
        {
            return;
        }

        var follows = (_previous, block) is (null, _) or (Heading, not Heading)
            or (Banner, Banner) or (Paragraph { Tone: Tone.Muted }, Equation { IsNested: true });
        writer.Write(follows ? "" : block is Heading { Level: 1 } ? "\n\n" : "\n");
        _previous = block;
        base.Write(block);
    }

    protected override void WriteHeading(Heading heading)
    {
        var text = PlainText.Of(heading.Text);
        Hang("", text);
        if (heading.Level <= 3)
        {
            Line(new string("=-."[heading.Level - 1], Math.Min(Width, text.Length)));
        }
    }

    protected override void WriteParagraph(Paragraph paragraph) => Hang(Margin, PlainText.Of(paragraph.Text));

    protected override void WriteBanner(Banner banner) => Hang($"{Margin}{banner.Label}{(banner.IsVerdict ? "  " : ": ")}", PlainText.Of(banner.Text));

    protected override void WriteEquation(Equation equation)
    {
        var margin = equation.IsNested ? Margin + "| " : Margin;
        var room = Width - margin.Length;
        var reference = PlainText.Wrap(PlainText.Of(equation.Reference), room / 2);
        var right = reference.Max(line => line.Length);
        if (equation.Description.Length + right > 0)
        {
            Columns(margin, [PlainText.Wrap(PlainText.Of(equation.Description), room - right - 2), reference], [room - right - 2, right], i => i == 1);
        }

        foreach (var row in PlainText.Rows(equation))
        {
            Line($"{margin}  {row}");
        }
    }

    protected override void WriteTable(Table table)
    {
        if (table.Caption.Length > 0)
        {
            Hang(Margin, PlainText.Of(table.Caption));
        }

        var widths = table.Widths(Width - Margin.Length, 2, LeastWidths(table));
        Cells(Margin, table.Columns.Select(column => column.Heading));
        Line(Margin + string.Join("  ", widths.Select(width => new string('-', width))));
        foreach (var row in table.Rows)
        {
            if (row.IsGap)
            {
                Line(Margin + PlainText.Of(row.Cells[0]));
            }
            else
            {
                Cells(row.IsMarked ? "> " : Margin, row.Cells);
            }
        }

        void Cells(string margin, IEnumerable<Inline> cells) =>
            Columns(margin, [.. cells.Select((cell, i) => PlainText.Wrap(PlainText.Of(cell), widths[i]))], widths, i => table.Columns[i].AlignsRight);
    }

    protected override void WriteBullets(Bullets bullets)
    {
        foreach (var item in bullets.Items)
        {
            Hang(Margin + "- ", PlainText.Of(item));
        }
    }

    protected override void WriteFacts(Facts facts)
    {
        var width = facts.Items.Max(fact => fact.Label.Length) + 2;
        foreach (var (label, lines) in facts.Items)
        {
            for (var i = 0; i < lines.Count; i++)
            {
                Hang(Margin + (i == 0 ? label : "").PadRight(width), PlainText.Of(lines[i]), lines.Count > 1 ? 2 : 0);
            }
        }
    }

    protected override void WritePicture(Picture picture)
    {
        // Plain text has no pictures.
    }

    private static int[] LeastWidths(Table table)
    {
        int[] whole = [.. table.Columns.Select((_, i) => LongestWord(table, i, [' ']))];
        if (whole.Sum(width => width + 2) <= Width)
        {
            return whole;
        }

        // A word breaks after its hyphen or slash, which takes one more place.
        char[] breaks = [' ', '-', '/'];
        return [.. whole.Select((width, i) => table.Columns[i].GivesWay ? LongestWord(table, i, breaks) + 1 : width)];
    }

    /// <summary>A word longer than any name does not count: it would squeeze the other columns and still be broken.</summary>
    private static int LongestWord(Table table, int column, char[] breaks) => table.Rows
        .Where(row => !row.IsGap)
        .Select(row => row.Cells[column])
        .Append(table.Columns[column].Heading)
        .SelectMany(cell => PlainText.Of(cell).Split(breaks))
        .Max(word => word.Length <= LongestName ? word.Length : 0);

    private void Columns(string margin, List<string>[] cells, int[] widths, Func<int, bool> alignsRight)
    {
        for (var line = 0; line < cells.Max(cell => cell.Count); line++)
        {
            var texts = cells.Select(cell => line < cell.Count ? cell[line] : "")
                .Select((text, i) => alignsRight(i) ? text.PadLeft(widths[i]) : text.PadRight(widths[i]));
            Line((line > 0 ? margin.Replace('>', ' ') : margin) + string.Join("  ", texts));
        }
    }

    private void Hang(string first, string text, int further = 0)
    {
        var margin = first;
        foreach (var line in PlainText.Wrap(text, Width - first.Length - further))
        {
            Line(margin + line);
            margin = new string(' ', first.Length + further);
        }
    }

    private void Line(string text)
    {
        writer.Write(text.TrimEnd());
        writer.Write('\n');
    }
}
