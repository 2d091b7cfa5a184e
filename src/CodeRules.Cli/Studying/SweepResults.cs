using CodeRules.Cases;
using CodeRules.Cases.Summaries;
using CodeRules.Drawings;
using CodeRules.Reports;
using CodeRules.Studies;

namespace CodeRules.Cli.Studying;

internal sealed class SweepResults(Engine engine, CaseFile file, List<Sweep> sweeps, StudyOptions options) : IStudyResults
{
    private const int MostRowsOnPaper = 2000, BlockSize = 256;

    public Figure Figure() =>
        sweeps.Count > 1 ? throw new UsageException("A plot shows one case. Choose it with --case ID, or write HTML, which has a plot of each.")
        : sweeps[0].ToFigure() ?? throw new UsageException("There is no plot: no point has a number to show, or more varies than six maps can hold.");

    public Sheet Sheet() => SheetOf(sweeps, isForReader: false);

    public ReportOptions Report(bool decimalComma, bool isText) => new()
    {
        Title = file.Title ?? "Sweep", Project = file.Project, Author = file.Author,
        Preface = [.. sweeps.Select(sweep => Section(sweep, decimalComma, isText))],
    };

    /// <summary>A result in JSON holds its whole log, so each point is run again as it is written, and none is kept.</summary>
    public void WriteJson(Terminal terminal)
    {
        using var text = Terminal.Text(terminal.Output);
        var (results, done, total) = (new ResultsWriter(text), 0L, sweeps.Sum(sweep => (long)sweep.Study.Count));
        foreach (var study in sweeps.Select(sweep => sweep.Study))
        {
            foreach (var block in Enumerable.Range(0, study.Count).Chunk(BlockSize))
            {
                var calculations = block.AsParallel().AsOrdered().WithCancellation(options.Cancellation)
                    .Select(point => engine.Run(study.CaseAt(point) with { Id = StudyJson.IdOf(study, point) })).ToArray();
                foreach (var (point, calculation) in block.Zip(calculations))
                {
                    results.Write(calculation, StudyJson.FieldsOf(study, point));
                }

                options.OnProgress?.Invoke(done += block.Length, total);
            }
        }

        results.Complete();
    }

    private static IEnumerable<(string, string)> Facts(Sweep sweep)
    {
        var study = sweep.Study;
        yield return ("Check", study.Check.Info.Id + (study.Check.Info.Standing == Standing.Standard ? "" : $" ({study.Check.Info.Standing.ToWord()})"));
        if (study.Case.Annex is { } annex && study.Variables.All(variable => variable.Name != "annex"))
        {
            yield return ("Annex", annex);
        }

        yield return ("Points", $"{study.Count}: {StudyOutput.Counts(sweep.Outcomes.CountBy(outcome => outcome.Status))}");
        if (sweep.Outcomes.SelectMany(outcome => outcome.NotChecked).Distinct().ToList() is [_, ..] omitted)
        {
            yield return ("Not checked", string.Join(", ", omitted) + ", for want of an input");
        }

        foreach (var warning in study.Warnings)
        {
            yield return ("Note", warning);
        }
    }

    private static ReportSection Section(Sweep sweep, bool decimalComma, bool isText)
    {
        var section = new ReportSection($"Sweep of case {sweep.Study.Case.Id}") { Facts = [.. Facts(sweep)], Figure = isText ? null : sweep.ToFigure() };
        return isText || sweep.Study.Count <= MostRowsOnPaper
            ? SheetOf([sweep], isForReader: true).In(section, decimalComma)
            : section with { Facts = [.. section.Facts, ("Table", $"It is left out, having more than {MostRowsOnPaper} rows. CSV holds them all.")] };
    }

    private static Sheet SheetOf(List<Sweep> sweeps, bool isForReader)
    {
        var variables = sweeps[0].Study.Variables;
        var values = sweeps.SelectMany(sweep => sweep.Values).DistinctBy(value => value.Name).ToList();
        List<(string, Unit?)> columns =
        [
            ("id", null), .. variables.Select(variable => (variable.Name, variable.IsNumeric ? variable.Unit : null)),
            ("status", null), ("utilisation", Unit.One), ("governing", null), ("not_checked", null),
            .. values.Select(value => (value.Name, IsWord(value.Name) ? null : RowBuffer.Standard(value.Unit))), ("messages", null),
        ];
        var rounding = Enumerable.Range(1, variables.Count).ToDictionary(i => i, Func<double, string> (_) => number => Numbers.Format(number, 10));
        rounding[variables.Count + 2] = Numbers.Ratio;
        return new(columns, sweeps.Sum(sweep => (long)sweep.Study.Count),
            sweeps.SelectMany(sweep => sweep.Outcomes.Select((outcome, point) => Row(sweep.Study, point, outcome))))
        {
            Rounding = rounding,
        };

        bool IsWord(string name) => sweeps.SelectMany(sweep => sweep.Outcomes).Select(outcome => outcome.Find(name))
            .First(found => found is not null)!.Value.Value.Kind != DatumKind.Number;

        Datum[] Row(Study study, int point, Outcome outcome) =>
        [
            isForReader ? null : StudyJson.IdOf(study, point), .. study.Variables.Select(variable => variable[study.IndexOf(variable, point)]),
            outcome.Status.ToWord(), Studying.Sheet.Cell(outcome.Utilisation), outcome.Governing, isForReader ? null : string.Join(" ", outcome.NotChecked),
            .. values.Select(value => outcome.Status == Status.Invalid ? default : outcome.Find(value.Name)?.Value ?? default),
            string.Join(" ", outcome.Messages.Select(message => message.Text)),
        ];
    }
}
