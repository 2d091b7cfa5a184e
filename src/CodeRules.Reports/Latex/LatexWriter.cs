using CodeRules.Reports.Model;
using static CodeRules.Reports.Latex.LatexCharacters;

namespace CodeRules.Reports.Latex;

/// <summary>Writes a typeset document as LaTeX, with the commands that preamble.tex defines.</summary>
internal sealed class LatexWriter(TextWriter writer) : BlockWriter
{
    // A table is this many characters of 5 pt wide, with three between its columns. Half of those three goes to the column, for wide letters.
    private const int TableWidth = 93;

    private static readonly string _preamble = Resources.Read("preamble.tex");
    private static readonly string[] _headings = [@"{16pt}{\Large}", @"{12pt}{\large}", @"{8pt}{\normalsize}", @"{7pt}{\small}"];

    public void Write(Document document)
    {
        writer.Write(_preamble);
        Line($@"\fancyhead[L]{{\footnotesize {Escape(Characters.Shorten(document.Project.Length > 0 ? document.Project : document.Title, 70))}}}");
        Line($@"\fancyhead[R]{{\footnotesize {Escape(Characters.Shorten(document.Author, 40))}}}");
        Line($@"\fancyfoot[L]{{\footnotesize {Escape(Characters.Shorten(document.Fingerprint, 90))}}}");
        Line(@"\begin{document}\raggedright");
        foreach (var chapter in document.Chapters)
        {
            Line(chapter.StartsPage ? @"\clearpage" : "");
            WriteBlocks(chapter);
        }

        Line(@"\end{document}");
    }

    protected override void WriteHeading(Heading heading) => Line($@"\Heading{_headings[heading.Level - 1]}{{{LatexText.Of(heading.Text)}}}");

    protected override void WriteParagraph(Paragraph paragraph) => Line(paragraph.Tone == Tone.Plain
        ? $@"\par {LatexText.Of(paragraph.Text)}\par"
        : $@"\par\leavevmode\textcolor{{{paragraph.Tone}}}{{{LatexText.Of(paragraph.Text)}}}\par\nobreak");

    protected override void WriteBanner(Banner banner) =>
        Line($@"\Banner{{{banner.Tone}}}{{{(banner.IsVerdict ? @"\large " : "")}{Escape(banner.Label)}}}{{{LatexText.Of(banner.Text)}}}");

    protected override void WriteEquation(Equation equation)
    {
        var indent = equation.IsNested ? "{1em}" : "{0pt}";
        var lead = equation.Lead is null ? "" : LatexText.Math(equation.Lead);
        Line($@"\Step{indent}{{{LatexText.Of(equation.Description)}}}{{{LatexText.Of(equation.Reference)}}}");
        for (var i = 0; i < equation.Rows.Count; i++)
        {
            Line($@"\Row{indent}{{{(i == 0 ? lead : $@"\hphantom{{{lead}}}{{}}")}{LatexText.Math(equation.Rows[i], equation.Tone)}}}");
        }
    }

    protected override void WriteTable(Table table)
    {
        if (table.Caption.Length > 0)
        {
            Line($@"\Heading{{7pt}}{{\small}}{{{LatexText.Of(table.Caption)}}}");
        }

        var columns = table.Widths(TableWidth, 3).Select((width, i) => $"{(table.Columns[i].AlignsRight ? 'R' : 'L')}{{{Numbers.Format((5 * width) + 8)}pt}}");
        Line($@"{{\small\begin{{longtable}}{{{string.Concat(columns)}}}");
        Line($@"\toprule {Cells(table.Columns.Select(column => column.Heading), "")}\midrule\endhead\bottomrule\endfoot");
        foreach (var row in table.Rows)
        {
            Line(row.IsGap
                ? $@"\multicolumn{{{Numbers.Format(table.Columns.Count)}}}{{l}}{{\rlap{{{LatexText.Of(row.Cells[0])}}}}}\\"
                : Cells(row.Cells, row.IsMarked ? @"\bfseries\boldmath " : ""));
        }

        Line(@"\end{longtable}}");
    }

    protected override void WriteBullets(Bullets bullets) =>
        Line($"\\begin{{itemize}}\\itemsep=0pt\\parskip=1pt\n{string.Concat(bullets.Items.Select(item => $"\\item {LatexText.Of(item)}\n"))}\\end{{itemize}}");

    protected override void WriteFacts(Facts facts)
    {
        foreach (var (label, lines) in facts.Items)
        {
            for (var i = 0; i < lines.Count; i++)
            {
                Line($@"\Fact{{{(i == 0 ? Escape(label) : "")}}}{{{LatexText.Of(lines[i])}}}");
            }
        }
    }

    protected override void WritePicture(Picture picture)
    {
        writer.Write(@"\par\parbox{\linewidth}{\centering");
        Tikz.Write(picture.Figure, writer);
        Line($@"\par\small {Escape(picture.Figure.Caption)}}}\par");
    }

    private static string Cells(IEnumerable<Inline> cells, string style) => string.Join(" & ", cells.Select(cell => style + LatexText.Of(cell))) + @"\\";

    private void Line(string latex)
    {
        writer.Write(latex);
        writer.Write('\n');
    }
}
