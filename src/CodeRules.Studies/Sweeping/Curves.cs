using CodeRules.Drawings;

namespace CodeRules.Studies;

/// <summary>Lines over one variable. They are dashed outside the range of validity, and marked where another mode takes over.</summary>
internal sealed class Curves(Sweep sweep, Ordinate shown, Variable x)
{
    private const int MostMarks = 6, MostDots = 40;

    // Beyond this, a utilisation would flatten the part of the curve that matters.
    private const double GreatestUtilisation = 3;

    private readonly (int[] Order, double[] Edges) _cells = Panels.Cells(x);
    private double _ceiling = double.PositiveInfinity;

    public Plot Draw(string caption, List<(string Label, int Start)> series)
    {
        var all = Enumerable.Range(0, sweep.Study.Count).Select(shown.At).Where(double.IsFinite).DefaultIfEmpty().ToList();
        _ceiling = shown.Name is null && all.Min() < GreatestUtilisation / 2 && all.Max() > GreatestUtilisation ? GreatestUtilisation : _ceiling;
        var plot = new Plot(double.IsFinite(_ceiling) ? $"{caption}, up to {Numbers.Format(_ceiling)}" : caption, Panels.Title(x), shown.Title, height: 190);
        plot.NameX(Panels.Ticks(x, 30)).Include((x.IsNumeric ? double.NaN : 0.5, 0)).Include((x.IsNumeric ? double.NaN : x.Count + 0.5, 0));
        if (shown.Name is null)
        {
            plot.HorizontalLine(1);
        }

        for (var i = 0; i < series.Count; i++)
        {
            int[] points = [.. _cells.Order.Select(index => series[i].Start + (index * sweep.Study.StrideOf(x)))];
            DrawCurve(plot, points, i, series[i].Label);
            MarkModes(plot, points, marksFirst: i == 0, series.Count == 1 ? Fill.Action : Fill.Category1 + i);
            if (series.Count == 1)
            {
                Shade(plot, points);
            }
        }

        var hasDashes = series.Count > 1 && x.IsNumeric && Enumerable.Range(0, sweep.Study.Count).Any(IsOutside);
        return hasDashes ? plot.Line([], Panels.Outside, pen: Pen.Dashed) : plot;
    }

    private (double X, double Y) At(int point) => (x.Position(sweep.Study.IndexOf(x, point)), shown.At(point) is var y && y <= _ceiling ? y : double.NaN);

    /// <summary>A pass that is not complete gets no green band, like a point that is only computed.</summary>
    private static Status ShadeOf(Outcome outcome) =>
        outcome is { Status: Status.Pass, IsComplete: false } ? Status.Computed : outcome.Status;

    private bool IsOutside(int point) => sweep.Outcomes[point].Status == Status.OutsideRange;

    private void DrawCurve(Plot plot, int[] points, int colour, string label)
    {
        plot.Line([], LabelText.Literal(label), pen: Pen.Series1 + colour);
        foreach (var (from, to, (isDrawn, isOutside)) in Panels.Runs(points.Length, i => (double.IsFinite(At(points[i]).Y), IsOutside(points[i]))))
        {
            // A dashed stretch reaches to its neighbours, so that the curve has no gap.
            var stretch = isOutside ? points[Math.Max(0, from - 1)..Math.Min(points.Length, to + 1)] : points[from..to];
            if (isDrawn && x.IsNumeric)
            {
                plot.Line(stretch.Select(At), pen: (isOutside ? Pen.Series1Dashed : Pen.Series1) + colour);
            }
        }

        if (!x.IsNumeric || points.Length <= MostDots)
        {
            plot.Scatter(points.Where(point => !IsOutside(point)).Select(At), fill: Fill.Category1 + colour);
            plot.Scatter(points.Where(IsOutside).Select(At), !x.IsNumeric && points.Any(IsOutside) ? Panels.Outside : null, Fill.White);
        }
    }

    private void MarkModes(Plot plot, int[] points, bool marksFirst, Fill fill)
    {
        int[] drawn = [.. points.Where(point => double.IsFinite(At(point).Y) && sweep.ModeAt(point).Length > 0)];
        var runs = drawn.Length == 0 ? [] : Panels.Runs(drawn.Length, i => sweep.ModeAt(drawn[i])).ToList();
        foreach (var (from, _, mode) in runs.Count > MostMarks ? runs.DistinctBy(run => run.Key) : runs)
        {
            if (from > 0 || (marksFirst && runs.Count > 1))
            {
                plot.Mark(At(drawn[from]), LabelText.Literal(mode), fill: fill);
            }
        }
    }

    private void Shade(Plot plot, int[] points)
    {
        var (least, greatest) = x.IsNumeric ? (At(points[0]).X, At(points[^1]).X) : (0.5, x.Count + 0.5);
        foreach (var (from, to, status) in Panels.Runs(points.Length, i => ShadeOf(sweep.Outcomes[points[i]])))
        {
            if (status is Status.OutsideRange or Status.Invalid or Status.Pass)
            {
                // Nothing is known to pass beyond the last point that does.
                var (left, right) = status == Status.Pass && x.IsNumeric
                    ? (At(points[from]).X, At(points[to - 1]).X)
                    : (Math.Max(least, _cells.Edges[from]), Math.Min(greatest, _cells.Edges[to]));
                var fill = status switch { Status.Pass => Fill.Pass, Status.Invalid => Fill.Hatched, _ => Fill.Steel };
                plot.VerticalBand(left, right, fill: fill).Area([], fill, status == Status.OutsideRange ? Panels.Outside : status.ToWord());
            }
        }
    }
}
