using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.Application;

/// <summary>The table of a study for a reader: rounded, and without the columns that are empty.</summary>
internal sealed class StudyTable(DataSheet sheet, bool decimalComma)
{
    /// <summary>How the numbers of a column are shown, where four digits will not do.</summary>
    public Dictionary<int, Func<double, string>> Rounding { get; } = [];

    public static Datum Cell(double? number) => number is { } known ? known : default(Datum);

    /// <summary>Sections as text whose tables are as wide as they need. A report would wrap their cells.</summary>
    public static string Plain(IReadOnlyList<Message> messages, IEnumerable<ReportSection> sections)
    {
        var input = new ReportSection("Input")
        {
            Facts = [.. messages.Select(message => (message.Severity.ToWord(), message.Text))],
        };
        return string.Join("\n", (messages.Count == 0 ? sections : sections.Prepend(input)).Select(Plain));
    }

    public ReportSection In(ReportSection section)
    {
        var rows = sheet.Rows.Select(row => row.Select(Text).ToArray()).ToList();
        var headings = sheet.Headings;
        int[] filled = [.. Enumerable.Range(0, headings.Count).Where(i => rows.Exists(row => row[i].Length > 0))];
        return section with
        {
            Columns = [.. filled.Select(i => (headings[i], sheet.Columns[i].Unit is not null))],
            Rows = [.. rows.Select(row => Array.ConvertAll(filled, i => row[i]))],
        };
    }

    private static string Plain(ReportSection section)
    {
        var facts = Columns.Of(section.Facts.Select(fact => new[] { fact.Label, fact.Text }), "  ");
        var head = Columns.Printable(section.Heading) + "\n" + facts;
        if (section.Columns.Count == 0)
        {
            return head;
        }

        IReadOnlyList<string>[] rows = [[.. section.Columns.Select(column => column.Heading)], .. section.Rows];
        int[] widths =
            [.. section.Columns.Select((column, i) => column.AlignsRight ? rows.Max(row => row[i].Length) : 0)];
        var aligned = rows.Select(row => row.Select((cell, i) => cell.PadLeft(widths[i])).ToArray());
        return head + "\n" + Columns.Of(aligned, "  ");
    }

    private string Text(Datum cell, int column) => cell.Kind == DatumKind.Number
        ? Number(cell, column).Replace('.', decimalComma ? ',' : '.')
        : cell.ToString();

    private string Number(Datum cell, int column)
    {
        if (sheet.Columns[column].Unit is not { } unit || unit.Dimension != cell.Dimension)
        {
            return cell.ToString();
        }

        var number = cell.SI / unit.Size;
        return Rounding.TryGetValue(column, out var round) ? round(number) : Numbers.Format(number);
    }
}
