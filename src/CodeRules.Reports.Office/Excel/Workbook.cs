using CodeRules.Reports.Building;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Excel;

/// <summary>Writes a workbook of one live sheet a case. Several start with a summary that follows them.</summary>
internal static class Workbook
{
    private const int LongestName = 31;
    private const string SummaryName = "Summary";

    private static readonly string[] _summaryColumns = ["Case", "Check", "Verdict", "Utilisation", "Governing", "Not checked", "Sheet"];

    public static void Write(IReadOnlyList<Calculation> calculations, ReportOptions options, Stream stream, CancellationToken cancellation)
    {
        var about = DocumentBuilder.Build(calculations, options, Setting.Linear);
        var hasGaps = calculations.Any(calculation => calculation.Gaps.Any());
        var summary = StartSummary(about, options, hasGaps);
        var (sheets, earlier) = (calculations.Count == 1 ? [] : new List<Sheet> { summary }, new Dictionary<string, CaseSheet>());

        // Excel keeps the name History for itself.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { SummaryName, "History" };
        foreach (var calculation in calculations)
        {
            cancellation.ThrowIfCancellationRequested();
            var sheet = earlier[calculation.Id] = new CaseSheet(calculation, NameOf(calculation.Id, taken), options, earlier);
            sheets.Add(sheet.Sheet);
            summary.Add(
            [
                calculation.Id, calculation.Check.Id + (calculation.Check.Standing == Standing.Standard ? "" : $" ({calculation.Check.Standing.ToWord()})"),
                .. sheet.Outcome,
                new(calculation.Status == Status.Invalid ? "all" : (Datum)Verdicts.NotChecked(calculation), Look.General),
                sheet.Sheet.Name,
                Verdicts.Unverified(calculation),
            ]);
        }

        summary.Verdicts = $"{Sheet.Address(2, summary.HeadRows + 1)}:{Sheet.Address(2, Math.Max(summary.Rows.Count, summary.HeadRows + 1))}";
        if (calculations.Count == 1)
        {
            sheets[0].AddFacts(FactsOf(("Title", options.Title), ("Project", about.Project), ("Author", about.Author)));
            sheets[0].AddFacts(MessagesOf(options));
        }

        Write(sheets, about, stream);
    }

    private static Facts FactsOf(params (string Label, string? Text)[] facts) =>
        new([.. facts.Where(fact => !string.IsNullOrWhiteSpace(fact.Text)).Select(fact => (fact.Label, (IReadOnlyList<Inline>)[fact.Text]))]);

    private static Facts MessagesOf(ReportOptions options) =>
        FactsOf([.. options.Messages.Select(message => ("Input", (string?)message.Text))]);

    private static Sheet StartSummary(Document about, ReportOptions options, bool hasGaps)
    {
        var summary = new Sheet(SummaryName, [22, 44, 21, 14, 40, 13, 22, .. hasGaps ? [30] : Array.Empty<int>()]);
        summary.AddLine(about.Title, Look.Title);
        summary.AddFacts(FactsOf(("Project", about.Project), ("Author", about.Author)));
        summary.AddFacts(MessagesOf(options));
        var columns = hasGaps ? _summaryColumns.Append("Given and not verified") : _summaryColumns;
        summary.HeadRows = summary.Add([.. columns.Select(column => Cell.Of(column, Look.Band))]);
        return summary;
    }

    /// <summary>The id as far as a sheet's name can spell it, and numbered if that is taken.</summary>
    private static string NameOf(string id, HashSet<string> taken)
    {
        var plain = string.Concat(id.Take(LongestName).Select(c => char.IsLetterOrDigit(c) || c is ' ' or '.' or '-' or '(' or ')' ? c : '-')).Trim();
        var name = plain = plain.Length == 0 ? "Case" : plain;
        for (var number = taken.Count - 1; !taken.Add(name); number++)
        {
            var suffix = $" ({Numbers.Format(number)})";
            name = plain[..Math.Min(plain.Length, LongestName - suffix.Length)] + suffix;
        }

        return name;
    }

    private static void Write(List<Sheet> sheets, Document about, Stream stream)
    {
        using var package = new Package("xl", "spreadsheetml");
        var (list, titles) = (new Xml(), new Xml());
        package.Add("styles", "styles", Package.Resource("excel-styles"));
        for (var i = 0; i < sheets.Count; i++)
        {
            var part = "sheet" + CellFormulas.Spell(i + 1);
            package.Add(part, "worksheet", sheets[i].ToXml(about));
            list.Add($"<sheet name='{sheets[i].Name}' sheetId='{i + 1}' r:id='{part}'/>");
            titles.Add($"<definedName name='_xlnm.Print_Titles' localSheetId='{i}'>{sheets[i].Prefix}$1:${sheets[i].HeadRows}</definedName>");
        }

        var workbook = new Xml()
            .Add($"<workbook xmlns='{Sheet.Main}' xmlns:r='{Package.Relationships}'><bookViews><workbookView/></bookViews><sheets>{list}</sheets>")
            .Add($"<definedNames>{titles}</definedNames><calcPr fullCalcOnLoad='1'/></workbook>");
        package.Finish("workbook", "sheet", workbook.Utf8, about, stream);
    }
}
