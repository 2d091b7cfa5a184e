using System.Globalization;
using System.Text.Json.Nodes;
using CodeRules.Drawings;
using CodeRules.Reports;
using CodeRules.Studies;

namespace CodeRules.Cli.Studying;

internal sealed class ComparisonResults(string table, ModelComparison comparison) : IStudyResults
{
    private const int MostReasons = 20, MostIds = 4;

    private string Checks => string.Join(", ", comparison.Checks.Select(check => check.Info.Id));

    public Figure Figure() => comparison.ToFigure() ?? throw new UsageException("There is no plot, because no row gives a ratio.");

    public Sheet Sheet() => new(
        [
            ("id", null), ("method", null), ("group", null), ("use", null), ("measured", comparison.Unit), ("predicted", comparison.Unit), ("ratio", Unit.One),
            ("messages", null),
        ],
        comparison.Rows.Count,
        comparison.Rows.Select(Datum[] (row) =>
            [row.Id, row.Method, row.Group, row.Use.ToWord(), row.Measured, row.Predicted, Studying.Sheet.Cell(row.Ratio), row.Reason]));

    public ReportOptions Report(bool decimalComma, bool isText)
    {
        var head = new ReportSection($"Measured {comparison.Measured} over predicted {comparison.Predicted}")
        {
            Facts = [("Table", table), ("Check", Checks), ("Unsafe", "a ratio below 1"), .. IncludedOutside()],
            Figure = isText ? null : comparison.ToFigure(),
        };
        ReportSection[] sections = [Statistics().In(head, decimalComma), new("Rows that do not count") { Facts = [.. LeftOut()] }];
        return new() { Title = "Comparison with tests", Preface = [.. sections.Where(section => section.Facts.Count > 0)] };
    }

    public void WriteJson(Terminal terminal)
    {
        using var text = Terminal.Text(terminal.Output);
        var head = new JsonObject
        {
            ["schema"] = "coderules.comparison/1", ["check"] = Checks, ["measured"] = comparison.Measured, ["predicted"] = comparison.Predicted,
        };
        text.Write(StudyJson.Text(head)[..^1]);
        WriteList("statistics", comparison.Statistics.Select(all => new JsonObject
        {
            ["method"] = Given(all.Method), ["group"] = all.Group, ["count"] = all.Count, ["mean"] = all.Mean, ["cov"] = all.CoefficientOfVariation,
            ["least"] = all.Least, ["greatest"] = all.Greatest, ["unsafe"] = all.Unsafe, ["unsafe_share"] = all.UnsafeShare,
            ["outside_range"] = all.OutsideRange, ["invalid"] = all.Invalid,
        }));
        WriteList("rows", comparison.Rows.Select(row => new JsonObject
        {
            ["id"] = row.Id, ["method"] = Given(row.Method), ["group"] = Given(row.Group), ["status"] = row.Status.ToWord(), ["use"] = row.Use.ToWord(),
            ["measured"] = StudyJson.Json(row.Measured, comparison.Unit), ["predicted"] = StudyJson.Json(row.Predicted, comparison.Unit),
            ["ratio"] = row.Ratio, ["reason"] = row.Reason,
        }));
        text.Write("}\n");

        void WriteList(string name, IEnumerable<JsonObject> items)
        {
            text.Write($",\n \"{name}\": [");
            foreach (var (index, item) in items.Index())
            {
                text.Write((index == 0 ? "\n  " : ",\n  ") + StudyJson.Text(item));
            }

            text.Write("]");
        }
    }

    private static string? Given(string text) => text.Length == 0 ? null : text;

    private static string Rows(int count) => count == 1 ? "1 row" : $"{count} rows";

    private static string Ids(IEnumerable<ComparedRow> rows) =>
        string.Join(", ", rows.Take(MostIds).Select(row => row.Id)) + (rows.Skip(MostIds).Any() ? ", …" : "");

    private IEnumerable<(string, string)> LeftOut()
    {
        var reasons = comparison.Rows.Where(row => row.Use != RowUse.Counted).GroupBy(row => (row.Method, row.Reason))
            .OrderByDescending(same => same.Count()).ToList();
        foreach (var same in reasons.Take(MostReasons))
        {
            yield return (Rows(same.Count()), $"{same.Key.Method}{(same.Key.Method.Length > 0 ? ": " : "")}{same.Key.Reason} ({Ids(same)})");
        }

        if (reasons.Count > MostReasons)
        {
            yield return (Rows(reasons.Skip(MostReasons).Sum(same => same.Count())), "For other reasons, which CSV and JSON give.");
        }
    }

    private IEnumerable<(string, string)> IncludedOutside() =>
        comparison.Rows.Count(row => row is { Use: RowUse.Counted, Status: Status.OutsideRange }) is > 0 and var count
            ? [("Note", $"{count} of the ratios are of rows outside the range of validity")]
            : [];

    private Sheet Statistics() => new(
        [
            ("method", null), ("rows", null), ("n", Unit.One), ("mean", Unit.One), ("CoV", Unit.One), ("least", Unit.One), ("greatest", Unit.One),
            ("unsafe", Unit.One), ("outside", Unit.One), ("invalid", Unit.One),
        ],
        comparison.Statistics.Count,
        comparison.Statistics.Select(Datum[] (all) =>
        [
            all.Method.StartsWith("method = ", StringComparison.Ordinal) ? all.Method["method = ".Length..] : all.Method, all.Group ?? "all", all.Count,
            .. new[] { all.Mean, all.CoefficientOfVariation, all.Least, all.Greatest }.Select(Studying.Sheet.Cell),
            all.UnsafeShare is { } share ? $"{all.Unsafe} ({Numbers.Format(100 * share, 2)} %)" : null, all.OutsideRange, all.Invalid,
        ]))
    {
        Rounding = Enumerable.Range(3, 4).ToDictionary(i => i, Func<double, string> (_) => number => number.ToString("F3", CultureInfo.InvariantCulture)),
    };
}
