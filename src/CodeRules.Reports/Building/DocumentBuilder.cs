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
        new(AnchorOf(calculation), new CaseBuilder(calculation, AnchorOf(calculation), options, setting).Build());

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
            var blocks = new CaseBuilder(calculations[i], anchors[i], options, setting).Build();
            yield return new(anchors[i], blocks, i > 0 && options.Depth != ReportDepth.Summary);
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

        var counts = calculations.OrderBy(Gravity).GroupBy(calculation => Verdicts.Of(calculation).Label)
            .Select(same => $"{Numbers.Format(same.Count())} {same.Key.ToLowerInvariant()}");
        var open = calculations.Sum(Verdicts.NotChecked);
        yield return new Paragraph(
            $"{Numbers.Format(calculations.Count)} cases: {string.Join(", ", counts)}."
                + (open == 0 ? "" : $" {Wording.Count(open, "verification")} not checked."));
        yield return new Table(
            [new("Case"), new("Check"), new("Status"), new("Utilisation", AlignsRight: true), new("Governing"), new("Not checked", AlignsRight: true)],
            [.. calculations.Select((calculation, i) => Row(calculation, anchors[i], notation))]);
    }

    /// <summary>
    /// Statuses stand in the order of their gravity, and an incomplete result between a fail and a pass.
    /// </summary>
    private static (Status, bool) Gravity(Calculation calculation) =>
        Verdicts.Of(calculation).Tone == Tone.Incomplete ? (Status.Fail, true) : (calculation.Status, false);

    private static TableRow Row(Calculation calculation, string anchor, Notation notation)
    {
        var (label, tone) = Verdicts.Of(calculation);
        var standing = calculation.Check.Standing == Standing.Standard ? "" : $" ({calculation.Check.Standing.ToWord()})";
        var warnings = Verdicts.Messages(calculation).Count(message => message.Severity == Severity.Warning);
        var gap = Verdicts.Unverified(calculation) is { Length: > 0 } names ? $", {names} not verified" : "";
        return new(
            new Words(calculation.Id) { Link = anchor },
            calculation.Check.Id + standing,
            new Phrase(new Words(label, tone), gap, warnings == 0 ? "" : $", {Wording.Count(warnings, "warning")}"),
            Wording.Utilisation(calculation, notation),
            Verdicts.FailsByRequirement(calculation)
                ? "requirement " + Verdicts.Unmet(calculation, notation)
                : Verdicts.Governing(calculation, notation),
            calculation.Status == Status.Invalid ? "all" : Numbers.Format(Verdicts.NotChecked(calculation)));
    }
}
