using CodeRules.Cases;
using CodeRules.Drawings;
using CodeRules.Reports;
using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>
/// The sweep of each case. Its reports are tables and plots; its calculations are those of its points.
/// </summary>
public sealed class SweepResults : Results
{
    private const int MostErrors = 5;
    private const int MostRowsOnPaper = 2000;
    private const int BlockSize = 256;

    private readonly Engine _engine;

    private SweepResults(StudiedCases studied, List<Sweep> sweeps)
        : base(studied.Heading with { Title = studied.Heading.Title ?? "Sweep" }, studied.Messages, studied.Options)
    {
        _engine = studied.Engine;
        Sweeps = sweeps;
    }

    /// <summary>One sweep a case, in order.</summary>
    public IReadOnlyList<Sweep> Sweeps { get; }

    /// <inheritdoc/>
    public override Tally Tally => TallyOf(Sweeps.SelectMany(sweep => sweep.Outcomes));

    /// <inheritdoc/>
    public override IReadOnlyList<ReportSection> Sections(ReportOptions options) =>
        [.. Sweeps.Select(sweep => OnPaper(sweep, options.DecimalComma))];

    /// <inheritdoc/>
    public override Figure ToFigure()
    {
        if (Sweeps.Count > 1)
        {
            throw new JobException(
                "A plot shows one case. Choose it with --case ID, or write HTML, which has a plot of each.");
        }

        return Sweeps[0].ToFigure() ?? throw new JobException(
            "There is no plot: no point has a number to show, or more varies than six maps can hold.");
    }

    internal static SweepResults Of(StudiedCases studied, IReadOnlyList<string> values)
    {
        foreach (var study in studied.Studies)
        {
            foreach (var warning in study.Warnings)
            {
                studied.Warn(StudiedCases.About(study, warning));
            }
        }

        var sweeps = studied.Studies.ConvertAll(study => studied.InCase(study.Case, () => study.Sweep(values)));
        sweeps.ForEach(sweep => TellErrors(sweep, studied.Options));
        return new(studied, sweeps);
    }

    internal override bool IsTable(OutputOptions options) => true;

    internal override void WriteTable(TableFormat format, Stream stream, OutputOptions options) =>
        format.Write(SheetOf(Sweeps, format), stream, options.ForSummary(Messages));

    internal override void WriteText(TextWriter writer, OutputOptions options) => writer.Write(
        StudyTable.Plain(Messages, Sweeps.Select(sweep => WithTable(Head(sweep), sweep, options.Report.DecimalComma))));

    internal override (IReadOnlyList<Calculation> Calculations, ReportOptions Options) ToReport(
        OutputOptions options) =>
        ([], Headed(options.Report));

    /// <summary>
    /// A calculation holds its whole log, so each point is run again as it is asked for, and none is kept.
    /// </summary>
    private protected override IEnumerable<Calculation> Run(bool withFigures)
    {
        var done = 0L;
        var total = Sweeps.Sum(sweep => (long)sweep.Study.Count);
        foreach (var study in Sweeps.Select(sweep => sweep.Study))
        {
            foreach (var block in Enumerable.Range(0, study.Count).Chunk(BlockSize))
            {
                var calculations = block.AsParallel().AsOrdered()
                    .WithDegreeOfParallelism(Math.Clamp(Options.Threads, 1, BlockSize))
                    .WithCancellation(Options.Cancellation)
                    .Select(point =>
                        _engine.Run(study.CaseAt(point) with { Id = StudyJson.IdOf(study, point) }, withFigures))
                    .ToArray();
                foreach (var calculation in calculations)
                {
                    yield return calculation;
                }

                done += block.Length;
                Options.OnProgress?.Invoke(done, total);
            }
        }
    }

    private protected override (string Name, string Json)[] FieldsOf(int index)
    {
        var sweep = 0;
        for (; index >= Sweeps[sweep].Study.Count; sweep++)
        {
            index -= Sweeps[sweep].Study.Count;
        }

        return StudyJson.FieldsOf(Sweeps[sweep].Study, index);
    }

    private static Tally TallyOf(IEnumerable<Outcome> outcomes) =>
        Tally.Of(outcomes.Select(outcome => (outcome.Status, outcome.IsComplete)));

    private static void TellErrors(Sweep sweep, JobOptions options)
    {
        var study = sweep.Study;
        var invalid = sweep.Outcomes.Index().Where(point => point.Item.Status == Status.Invalid).ToList();
        foreach (var (point, outcome) in invalid.DistinctBy(point => point.Item.Messages[0].Text).Take(MostErrors))
        {
            var with = $"with {study.Describe(point)}: ";
            options.TellErrors(
                outcome.Id, outcome.Messages.Select(message => message with { Text = with + message.Text }));
        }

        if (invalid.Count > 1)
        {
            options.Tell(
                Severity.Error, StudiedCases.About(study, $"{invalid.Count} of {study.Count} points are invalid."));
        }
    }

    private static ReportSection Head(Sweep sweep) =>
        new($"Sweep of case {sweep.Study.Case.Id}") { Facts = [.. Facts(sweep)] };

    private static IEnumerable<(string, string)> Facts(Sweep sweep)
    {
        var study = sweep.Study;
        var check = study.Check.Info;
        var standing = check.Standing == Standing.Standard ? "" : $" ({check.Standing.ToWord()})";
        yield return ("Check", check.Id + standing);
        if (study.Case.Annex is { } annex && study.Variables.All(variable => variable.Name != "annex"))
        {
            yield return ("Annex", annex);
        }

        var tally = TallyOf(sweep.Outcomes);
        yield return ("Points", $"{study.Count}: {string.Join(", ", tally.Words().Reverse())}");
        if (sweep.Outcomes.SelectMany(outcome => outcome.NotChecked).Distinct().ToList() is [_, ..] omitted)
        {
            var cause = tally.Incomplete > 0 ? "" : ", for want of an input";
            yield return ("Not checked", string.Join(", ", omitted) + cause);
        }
    }

    private static ReportSection OnPaper(Sweep sweep, bool decimalComma)
    {
        var section = Head(sweep) with { Figure = sweep.ToFigure() };
        if (sweep.Study.Count <= MostRowsOnPaper)
        {
            return WithTable(section, sweep, decimalComma);
        }

        var leftOut = $"It is left out, having more than {MostRowsOnPaper} rows. CSV holds them all.";
        return section with { Facts = [.. section.Facts, ("Table", leftOut)] };
    }

    private static ReportSection WithTable(ReportSection section, Sweep sweep, bool decimalComma)
    {
        var table = new StudyTable(SheetOf([sweep], format: null), decimalComma);
        var variables = sweep.Study.Variables.Count;
        for (var column = 1; column <= variables; column++)
        {
            table.Rounding[column] = number => Numbers.Format(number, 10);
        }

        table.Rounding[variables + 2] = Numbers.Ratio;
        return table.In(section);
    }

    /// <summary>The table in a format; with none, that of a report, which leaves out what its head says.</summary>
    private static DataSheet SheetOf(IReadOnlyList<Sweep> sweeps, TableFormat? format)
    {
        var isForReader = format is null;
        var values = sweeps.SelectMany(sweep => sweep.Values).DistinctBy(value => value.Name).ToList();
        return new(
            [
                ("id", null),
                .. sweeps[0].Study.Variables.Select(
                    variable => (variable.Name, variable.IsNumeric ? variable.Unit : null)),
                ("status", null), ("utilisation", Unit.One), ("governing", null), ("not_checked", null),
                .. values.Select(value => (value.Name, IsNumber(value.Name) ? DataSheet.ColumnUnit(value.Unit) : null)),
                ("messages", null), ("complete", null),
            ],
            sweeps.Sum(sweep => (long)sweep.Study.Count),
            sweeps.SelectMany(sweep => sweep.Outcomes.Select((outcome, point) => Row(sweep.Study, point, outcome))));

        bool IsNumber(string name) => sweeps.SelectMany(sweep => sweep.Outcomes)
            .Select(outcome => outcome.Find(name)?.Value.Kind).First(kind => kind is not null) == DatumKind.Number;

        Datum[] Row(Study study, int point, Outcome outcome) =>
        [
            isForReader ? null : StudyJson.IdOf(study, point),
            .. study.Variables.Select(variable => variable[study.IndexOf(variable, point)]),
            (format ?? TableFormat.Workbook).WordFor(outcome.Status, outcome.IsComplete),
            StudyTable.Cell(outcome.Utilisation),
            outcome.GoverningPath,
            isForReader ? null : string.Join(" ", outcome.NotChecked),
            .. values.Select(value => outcome.Status == Status.Invalid ? default : outcome.Find(value.Name)?.Value ?? default),
            string.Join(" ", outcome.Messages.Select(message => message.Text)),
            isForReader ? default : new Datum(outcome.IsComplete),
        ];
    }
}
