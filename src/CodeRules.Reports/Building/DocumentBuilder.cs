using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>Builds the document of finished calculations.</summary>
internal static class DocumentBuilder
{
    private const string Front = "report";

    public static Document Build(IReadOnlyList<Calculation> calculations, ReportOptions options, Setting setting) => new(
        Characters.Printable(Given(options.Title) ?? (calculations.Count == 1 ? Wording.Title(calculations[0]) : "Design checks")),
        Characters.Printable(options.Project ?? ""),
        Characters.Printable(options.Author ?? ""),
        Characters.Printable(options.Fingerprint ?? ""),
        Chapters(calculations, options, setting));

    public static Chapter Chapter(Calculation calculation, ReportOptions options, Setting setting) =>
        new(AnchorOf(calculation), new CaseBuilder(calculation, options, setting).Build());

    private static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    private static string AnchorOf(Calculation calculation) => "case-" + Characters.Slug(calculation.Id);

    private static IEnumerable<Chapter> Chapters(IReadOnlyList<Calculation> calculations, ReportOptions options, Setting setting)
    {
        var taken = new HashSet<string>();
        var anchors = calculations
            .Select((calculation, i) => AnchorOf(calculation) is var own && taken.Add(own) ? own : $"{own}~n{Numbers.Format(i + 1)}").ToArray();
        var front = TitleBlocks(options, calculations.Count);
        front.AddRange(options.Messages.Select(BannerOf));
        front.AddRange(options.Preface.SelectMany(Blocks));
        if (calculations.Count > 1 || calculations.Count + options.Preface.Count == 0)
        {
            front.AddRange(Overview(calculations, anchors, new Notation(options, setting)));
        }

        if (front.Count > 0)
        {
            yield return new(Front, front);
        }

        for (var i = 0; i < anchors.Length; i++)
        {
            yield return new(anchors[i], new CaseBuilder(calculations[i], options, setting).Build(), i > 0 && options.Depth != ReportDepth.Summary);
        }
    }

    private static List<Block> TitleBlocks(ReportOptions options, int cases)
    {
        var blocks = new List<Block>();
        if ((Given(options.Title) ?? (cases == 1 ? null : "Design checks")) is { } title)
        {
            blocks.Add(new Heading(1, title));
        }

        var facts = new[] { (Label: "Project", Text: Given(options.Project)), (Label: "Author", Text: Given(options.Author)) }
            .Where(fact => fact.Text is not null).ToList();
        if (facts.Count > 0)
        {
            blocks.Add(new Facts([.. facts.Select(fact => (fact.Label, (IReadOnlyList<Inline>)[fact.Text]))]));
        }

        return blocks;
    }

    private static Banner BannerOf(Message message) => message.Severity == Severity.Error
        ? new("Input error", message.Text, Tone.Bad)
        : new("Input", message.Text, Tone.Warning);

    private static IEnumerable<Block> Blocks(ReportSection section)
    {
        yield return new Heading(2, section.Heading);
        if (section.Facts.Count > 0)
        {
            yield return new Facts([.. section.Facts.Select(fact => (Characters.Printable(fact.Label), (IReadOnlyList<Inline>)[fact.Text]))]);
        }

        if (section.Figure is { } figure)
        {
            yield return new Picture(figure);
        }

        if (section.Columns.Count > 0)
        {
            yield return new Table(
                [.. section.Columns.Select(column => new TableColumn(column.Heading, column.AlignsRight))],
                [.. section.Rows.Select(row => new TableRow([.. section.Columns.Select((_, i) => (Inline)row.ElementAtOrDefault(i))]))]);
        }
    }

    private static IEnumerable<Block> Overview(IReadOnlyList<Calculation> calculations, string[] anchors, Notation notation)
    {
        yield return new Heading(2, "Summary");
        if (calculations.Count == 0)
        {
            yield return new Paragraph("There are no cases.");
            yield break;
        }

        var counts = calculations.GroupBy(calculation => calculation.Status).OrderBy(same => same.Key)
            .Select(same => $"{Numbers.Format(same.Count())} {Wording.Of(same.Key).Label.ToLowerInvariant()}");
        var open = calculations.Sum(calculation => calculation.NotChecked.Count());
        yield return new Paragraph(
            $"{Numbers.Format(calculations.Count)} cases: {string.Join(", ", counts)}."
                + (open == 0 ? "" : $" {Wording.Count(open, "verification")} not checked."));
        yield return new Table(
            [new("Case"), new("Check"), new("Status"), new("Utilisation", AlignsRight: true), new("Governing"), new("Not checked", AlignsRight: true)],
            [.. calculations.Select((calculation, i) => Row(calculation, anchors[i], notation))]);
    }

    private static TableRow Row(Calculation calculation, string anchor, Notation notation)
    {
        var (label, tone) = Wording.Of(calculation.Status);
        var standing = calculation.Check.Standing == Standing.Standard ? "" : $" ({calculation.Check.Standing.ToWord()})";
        var warnings = calculation.Messages.Count(message => message.Severity == Severity.Warning);
        return new(
            new Words(calculation.Id) { Link = anchor },
            calculation.Check.Id + standing,
            new Phrase(new Words(label, tone), warnings == 0 ? "" : $", {Wording.Count(warnings, "warning")}"),
            calculation.Utilisation is { } ratio ? notation.Ratio(ratio) : calculation.Governing is null ? "" : Wording.NoResistance,
            calculation.Governing,
            calculation.Status == Status.Invalid ? "all" : Numbers.Format(calculation.NotChecked.Count()));
    }
}
