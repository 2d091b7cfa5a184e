using System.Globalization;
using CodeRules.Cases;
using CodeRules.Drawings;
using CodeRules.Reports;
using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>A check against a table of tests. It has statistics and a plot, and no calculations.</summary>
public sealed class ComparisonResults : Results
{
    private const int MostErrors = 5;
    private const int MostReasons = 20;
    private const int MostIds = 4;

    private readonly string _table;

    private ComparisonResults(string table, ModelComparison comparison, JobInput input, JobOptions options)
        : base(new("Comparison with tests", null, null), input.Messages, options)
    {
        _table = table;
        Comparison = comparison;
    }

    /// <summary>The rows and their statistics.</summary>
    public ModelComparison Comparison { get; }

    /// <inheritdoc/>
    public override Tally Tally => Tally.Of(Comparison.Rows.Select(row => (row.Status, row.IsComplete)));

    private string Checks => string.Join(", ", Comparison.Checks.Select(check => check.Info.Id));

    /// <inheritdoc/>
    public override IReadOnlyList<ReportSection> Sections(ReportOptions options) =>
        SectionsWith(Comparison.ToFigure(), options.DecimalComma);

    /// <inheritdoc/>
    public override Figure ToFigure() =>
        Comparison.ToFigure() ?? throw new JobException("There is no plot, because no row gives a ratio.");

    internal static ComparisonResults Of(Engine engine, JobInput input, ComparisonPlan plan, JobOptions options)
    {
        if (input.Sources is not [var source] || input.Typed.Count > 0)
        {
            throw new StudyException("A comparison takes one table.");
        }

        var table = source.Table
            ?? throw new StudyException($"{source.Name} is no table. Give CSV, TSV or XLSX, with one test a row.");
        var comparison = new ModelComparison(engine, table, plan, StudiedCases.StudyOptionsOf(options));
        var results = new ComparisonResults(table.Name, comparison, input, options);
        results.TellOfLeftOut();
        return results;
    }

    internal override bool IsTable(OutputOptions options) => true;

    internal override void WriteTable(TableFormat format, Stream stream, OutputOptions options)
    {
        var sheet = new DataSheet(
            [
                ("id", null), ("method", null), ("group", null), ("use", null),
                ("measured", Comparison.Unit), ("predicted", Comparison.Unit), ("ratio", Unit.One), ("messages", null),
            ],
            Comparison.Rows.Count,
            Comparison.Rows.Select(Cells));
        format.Write(sheet, stream, options.ForSummary(Messages));
    }

    internal override void WriteText(TextWriter writer, OutputOptions options) =>
        writer.Write(StudyTable.Plain(Messages, SectionsWith(figure: null, options.Report.DecimalComma)));

    internal override void WriteJson(TextWriter writer) => ComparisonJson.Write(writer, Comparison, Checks, Messages);

    internal override (IReadOnlyList<Calculation> Calculations, ReportOptions Options) ToReport(
        OutputOptions options) =>
        ([], Headed(options.Report));

    private protected override IEnumerable<Calculation> Run(bool withFigures) => [];

    /// <summary>That a specimen would fail a design check says nothing against its prediction.</summary>
    private protected override Conclusion Conclude() => Comparison.Rows.Max(row => row.Use switch
    {
        RowUse.Invalid => Conclusion.Invalid,
        RowUse.OutsideRange => Conclusion.Failed,
        _ when !row.IsComplete => Conclusion.Incomplete,
        _ => Conclusion.Passed,
    });

    private static Datum[] Cells(ComparedRow row) =>
    [
        row.Id, row.Method, row.Group, row.Use.ToWord(),
        row.Measured, row.Predicted, StudyTable.Cell(row.Ratio), row.Reason,
    ];

    private static Datum[] Cells(Statistics all) =>
    [
        all.Method.StartsWith("method = ", StringComparison.Ordinal) ? all.Method["method = ".Length..] : all.Method,
        all.Group ?? "all",
        all.Count,
        .. new[] { all.Mean, all.CoefficientOfVariation, all.Least, all.Greatest }.Select(StudyTable.Cell),
        all.UnsafeShare is { } share ? $"{all.Unsafe} ({Numbers.Format(100 * share, 2)} %)" : null,
        all.OutsideRange,
        all.Invalid,
    ];

    private static string Rows(int count) => count == 1 ? "1 row" : $"{count} rows";

    private static string Ids(IEnumerable<ComparedRow> rows) =>
        string.Join(", ", rows.Take(MostIds).Select(row => row.Id)) + (rows.Skip(MostIds).Any() ? ", …" : "");

    private void TellOfLeftOut()
    {
        var uses = Comparison.Rows.ToLookup(row => row.Use);
        foreach (var row in uses[RowUse.Invalid].DistinctBy(row => row.Reason).Take(MostErrors))
        {
            var with = row.Method.Length > 0 ? $"with {row.Method}: " : "";
            Options.TellErrors(row.Id, [new(Severity.Error, with + row.Reason) { Place = row.Place }]);
        }

        var outside = uses[RowUse.OutsideRange].Count();
        var invalid = uses[RowUse.Invalid].Count();
        if (outside + invalid > 0)
        {
            Options.Tell(
                Severity.Warning,
                $"{_table}: of {Comparison.Rows.Count} predictions, "
                + $"{outside} outside the range and {invalid} invalid do not count.");
        }
    }

    private ReportSection[] SectionsWith(Figure? figure, bool decimalComma)
    {
        var head = new ReportSection($"Measured {Comparison.Measured} over predicted {Comparison.Predicted}")
        {
            Facts = [("Table", _table), ("Check", Checks), ("Unsafe", "a ratio below 1"), .. IncludedOutside()],
            Figure = figure,
        };
        var statistics = StatisticsTable(decimalComma).In(head);
        var leftOut = new ReportSection("Rows that do not count") { Facts = [.. LeftOut()] };
        return leftOut.Facts.Count > 0 ? [statistics, leftOut] : [statistics];
    }

    private IEnumerable<(string, string)> LeftOut()
    {
        var reasons = Comparison.Rows.Where(row => row.Use != RowUse.Counted).GroupBy(row => (row.Method, row.Reason))
            .OrderByDescending(same => same.Count()).ToList();
        foreach (var same in reasons.Take(MostReasons))
        {
            var method = same.Key.Method.Length > 0 ? same.Key.Method + ": " : "";
            yield return (Rows(same.Count()), $"{method}{same.Key.Reason} ({Ids(same)})");
        }

        if (reasons.Count > MostReasons)
        {
            var others = reasons.Skip(MostReasons).Sum(same => same.Count());
            yield return (Rows(others), "For other reasons, which CSV and JSON give.");
        }
    }

    private IEnumerable<(string, string)> IncludedOutside()
    {
        var count = Comparison.Rows.Count(row => row is { Use: RowUse.Counted, Status: Status.OutsideRange });
        return count > 0 ? [("Note", $"{count} of the ratios are of rows outside the range of validity")] : [];
    }

    private StudyTable StatisticsTable(bool decimalComma)
    {
        string[] numbers = ["n", "mean", "CoV", "least", "greatest", "unsafe", "outside", "invalid"];
        var sheet = new DataSheet(
            [("method", null), ("rows", null), .. numbers.Select(name => (name, (Unit?)Unit.One))],
            Comparison.Statistics.Count,
            Comparison.Statistics.Select(Cells));
        return new(sheet, decimalComma) { Rounding = { [3] = Fixed, [4] = Fixed, [5] = Fixed, [6] = Fixed } };

        static string Fixed(double number) => number.ToString("F3", CultureInfo.InvariantCulture);
    }
}
