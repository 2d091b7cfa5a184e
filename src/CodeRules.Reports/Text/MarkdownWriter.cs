using System.Text;
using System.Text.RegularExpressions;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Text;

/// <summary>Writes a document that is set linear as Markdown. Formulas are code blocks, which read well both rendered and raw.</summary>
internal sealed class MarkdownWriter(TextWriter writer) : BlockWriter
{
    // Markup anywhere, an underscore that could emphasise, what would make a link, and what would start a list or a rule.
    private static readonly Regex _markup = new(
        @"[\\`*\[\]<>|#&~$^{}@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=//|[a-z0-9_+-]+:)|(?<=www)\.|(?<=^ *)[+=-]|(?<=^ *[0-9]+)[.)](?= |$)",
        RegexOptions.CultureInvariant);

    private readonly List<Picture> _pictures = [];
    private bool _hasStarted;

    public void Write(Document document)
    {
        foreach (var chapter in document.Chapters)
        {
            WriteBlocks(chapter);
        }

        for (var i = 0; i < _pictures.Count; i++)
        {
            var svg = Convert.ToBase64String(Encoding.UTF8.GetBytes(Svg.Write(_pictures[i].Figure)));
            Line($"\n[figure-{Numbers.Format(i + 1)}]: data:image/svg+xml;base64,{svg}");
        }
    }

    protected override void Write(Block block)
    {
        writer.Write(_hasStarted ? "\n" : "");
        _hasStarted = true;
        base.Write(block);
    }

    protected override void WriteHeading(Heading heading) => Line($"{new string('#', heading.Level)} {Escape(heading.Text)}");

    protected override void WriteParagraph(Paragraph paragraph) => Line(Escape(paragraph.Text));

    protected override void WriteBanner(Banner banner) => Line($"> **{banner.Label}{(banner.IsVerdict ? "" : ":")}** {Escape(banner.Text)}");

    protected override void WriteEquation(Equation equation)
    {
        var words = string.Join(" — ", new[] { equation.Description, equation.Reference }.Where(text => text.Length > 0).Select(Escape));
        var rows = string.Join("\n", PlainText.Rows(equation));
        var fence = "```";
        while (rows.Contains(fence))
        {
            fence += "`";
        }

        Line(rows.Length == 0 ? words : $"{(words.Length == 0 ? "" : words + "\n")}{fence}text\n{rows}\n{fence}");
    }

    protected override void WriteTable(Table table)
    {
        if (table.Caption.Length > 0)
        {
            Line(Escape(table.Caption) + "\n");
        }

        Cells(table.Columns.Select(column => Escape(column.Heading)));
        Cells(table.Columns.Select(column => column.AlignsRight ? "--:" : "---"));
        foreach (var row in table.Rows)
        {
            var cells = row.Cells.Select(Escape).Select(cell => row.IsMarked && cell.Length > 0 ? $"**{cell}**" : cell);
            Cells(cells.Concat(Enumerable.Repeat("", table.Columns.Count - row.Cells.Length)));
        }

        void Cells(IEnumerable<string> cells) => Line($"| {string.Join(" | ", cells)} |");
    }

    protected override void WriteBullets(Bullets bullets) => Line(string.Join("\n", bullets.Items.Select(item => "- " + Escape(item))));

    protected override void WriteFacts(Facts facts)
    {
        foreach (var (label, lines) in facts.Items)
        {
            Line($"- **{label}:**" + string.Concat(lines.Select(line => (lines.Count == 1 ? " " : "\n  - ") + Escape(line))));
        }
    }

    protected override void WritePicture(Picture picture)
    {
        _pictures.Add(picture);
        var caption = Escape(picture.Figure.Caption);
        Line($"![{caption}][figure-{Numbers.Format(_pictures.Count)}]" + (caption.Length == 0 ? "" : $"\n\n*{caption}*"));
    }

    private static string Escape(Inline inline) => inline is MathNode
        ? _markup.Replace(PlainText.Of(inline), match => match.Value == "-" ? "-" : "\\" + match.Value)
        : _markup.Replace(PlainText.Of(inline).Trim(), @"\$0");

    private void Line(string text)
    {
        writer.Write(text);
        writer.Write('\n');
    }
}
