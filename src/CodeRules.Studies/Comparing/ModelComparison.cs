using CodeRules.Cases;
using CodeRules.Drawings;

namespace CodeRules.Studies;

/// <summary>What a <see cref="ModelComparison"/> compares.</summary>
/// <param name="Measured">The column of measured values. Open the table with it among <see cref="CaseOptions.Keep"/>.</param>
/// <param name="Predicted">The name of the check's value that predicts it.</param>
public sealed record ComparisonPlan(string Measured, string Predicted)
{
    /// <summary>The columns, or words of the result such as <c>mode</c> and <c>governing</c>, that part the rows into groups.</summary>
    public IReadOnlyList<string> GroupBy { get; init; } = [];

    /// <summary>The methods to compare, written as for a <see cref="Study"/>: <c>method=all</c>, <c>edition=2006,2024</c>, <c>annex=none,DE</c>.</summary>
    public IReadOnlyList<string> Vary { get; init; } = [];

    /// <summary>Whether rows outside the range of validity count too, where they have a prediction.</summary>
    public bool CountsOutsideRange { get; init; }
}

/// <summary>A check against a table of tests.</summary>
public sealed class ModelComparison
{
    /// <summary>Predicts every row by every method.</summary>
    /// <exception cref="StudyException">A column or a value is unknown, or rows times methods are too many.</exception>
    public ModelComparison(Engine engine, CaseTable table, ComparisonPlan plan, StudyOptions? options = null)
    {
        var predictor = new Predictor(engine, table, plan, options ?? new());
        Rows = predictor.Run();
        (Measured, Predicted, Checks) = (predictor.Measured.Name, predictor.Predicted, table.Checks);
        Unit = predictor.Unit;
        Statistics =
        [
            .. Rows.GroupBy(row => row.Method).SelectMany(method => method.GroupBy(row => row.Group).Where(_ => plan.GroupBy.Count > 0)
                .Select(group => new Statistics(method.Key, group.Key, [.. group])).Prepend(new(method.Key, null, [.. method]))),
        ];
    }

    /// <summary>The checks that the rows name.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>The name of the measured column.</summary>
    public string Measured { get; }

    /// <summary>The name of the predicted value.</summary>
    public string Predicted { get; }

    /// <summary>The unit to show both in.</summary>
    public Unit Unit { get; }

    /// <summary>Every row in order, for each method in turn.</summary>
    public IReadOnlyList<ComparedRow> Rows { get; }

    /// <summary>For each method: all rows together, and then each group.</summary>
    public IReadOnlyList<Statistics> Statistics { get; }

    /// <summary>Measured against predicted, with one plot for each of the first twelve methods that have a ratio. Null if none has.</summary>
    /// <param name="width">The greatest width, in points.</param>
    public Figure? ToFigure(double width = 480)
    {
        var methods = Rows.Where(row => row.Ratio is not null && row.Use != RowUse.Invalid).GroupBy(row => row.Method).Take(12).ToList();
        var plots = methods.ConvertAll(method => (Drawing)Draw(method.Key, [.. method], methods.Count == 1 ? 280 : 150));
        var caption = $"Measured {Measured} against predicted {Predicted}. Below the red line, the prediction is too high.";
        return plots.Count == 0 ? null : Drawing.Stacked(caption, [.. plots.Chunk(2).Select(pair => Drawing.Beside("", pair))]).ToFigure(width);
    }

    private Plot Draw(string method, List<ComparedRow> rows, double height)
    {
        const int MostGroups = 6;
        var unit = Unit.Text.Length == 0 ? "" : $" [{Unit}]";
        var plot = new Plot(method, $"Predicted {Predicted}{unit}", $"Measured {Measured}{unit}", height: height);
        var end = rows.Select(At).Max(point => Math.Max(point.X, point.Y));
        plot.Line([(0, 0), (end, end)], "equal", pen: Pen.Limit);
        if (Statistics.First(all => all.Method == method).Mean is { } mean)
        {
            plot.Line([(0, 0), mean > 1 ? (end / mean, end) : (end, end * mean)], $"mean {Numbers.Format(mean, 3)}", pen: Pen.Dashed);
        }

        var outside = rows.FindAll(row => row.Use != RowUse.Counted);
        plot.Scatter(outside.Select(At), outside.Count > 0 ? Panels.Outside : null, Fill.White);
        var counted = rows.FindAll(row => row.Use == RowUse.Counted);
        var isGrouped = counted.DistinctBy(row => row.Group).Count() <= MostGroups;
        foreach (var group in counted.GroupBy(row => isGrouped ? row.Group : ""))
        {
            plot.Scatter(group.Select(At), LabelText.Literal(group.Key));
        }

        return plot;
    }

    private (double X, double Y) At(ComparedRow row) => (Math.Abs(row.Predicted.SI) / Unit.Size, Math.Abs(row.Measured.SI) / Unit.Size);
}
