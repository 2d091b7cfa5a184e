using CodeRules.Drawings;

namespace CodeRules.Studies;

/// <summary>A map of a value over two variables, and a second of the governing mode where that changes.</summary>
internal sealed class Maps
{
    private static readonly Fill[] _rising = [Fill.Category4, Fill.Category1, Fill.Category3, Fill.Category5, Fill.Category2];
    private static readonly Fill[] _modeFills = [Fill.Category1, Fill.Category2, Fill.Category3, Fill.Category4, Fill.Category5, Fill.Compression, Fill.Pass];
    private static readonly double[] _roundSteps = [1, 2, 2.5, 5, 10, 20];

    private readonly Sweep _sweep;
    private readonly Ordinate _shown;
    private readonly Variable _x, _y;
    private readonly Class[] _values, _modes;
    private readonly Dictionary<string, Class> _byMode;
    private readonly double _least, _span;

    public Maps(Sweep sweep, Ordinate shown, Variable x, Variable y)
    {
        (_sweep, _shown, _x, _y) = (sweep, shown, x, y);
        var inRange = Enumerable.Range(0, sweep.Study.Count).Where(point => Unfit(point) is null).ToList();
        var numbers = inRange.Select(shown.At).Where(double.IsFinite).DefaultIfEmpty().ToList();
        (_least, _span) = Bands(numbers.Min(), numbers.Max());
        _values = shown.Name is null
            ? [new(Fill.Pass, "pass, up to 0.8"), new(Fill.Category3, "pass, 0.8 to 1"), new(Fill.Fail, "fail")]
            : [.. _rising.Select((fill, i) =>
                new Class(fill, $"{Numbers.Format(_least + (i * _span), 8)} to {Numbers.Format(_least + ((i + 1) * _span), 8)}"))];
        _byMode = inRange.Select(sweep.ModeAt).Where(mode => mode.Length > 0).Distinct()
            .Select((mode, i) => (mode, i < _modeFills.Length ? new Class(_modeFills[i], mode) : new(Fill.Solid, "others"))).ToDictionary();
        _modes = [.. _byMode.Values];
    }

    private static Class Outside { get; } = new(Fill.Steel, Panels.Outside);

    private static Class Invalid { get; } = new(Fill.Category6, "invalid");

    private static Class Incomplete { get; } = new(Fill.Category2, "incomplete");

    private static Class Blank { get; } = new(Fill.White, "no value");

    public Drawing Draw(string label, int start)
    {
        var values = Map(_shown.Title, start, _values, ValueAt);
        Drawing[] views = _modes.Length < 2 ? [values]
            : [values, Map("What governs", start, _modes, point => _byMode.GetValueOrDefault(_sweep.ModeAt(point), Blank))];
        return label.Length == 0 ? Drawing.Stacked(label, views) : Drawing.Beside(label, views);
    }

    /// <summary>The round start and width of bands that cover the values.</summary>
    private static (double Least, double Span) Bands(double least, double greatest)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10((greatest - least) / _rising.Length)));
        return Tolerance.Equal(least, greatest) ? (least, 0)
            : _roundSteps.Select(step => (Least: Math.Floor(least / (step * power)) * step * power, Span: step * power))
            .FirstOrDefault(bands => bands.Least + (_rising.Length * bands.Span) >= greatest, (least, 0));
    }

    private Class? Unfit(int point) => _sweep.Outcomes[point].Status switch { Status.Invalid => Invalid, Status.OutsideRange => Outside, _ => null };

    private Class ValueAt(int point) => (_shown.Name, _shown.At(point)) switch
    {
        (null, _) when _sweep.Outcomes[point].Status == Status.Fail => _values[^1],
        (_, double.NaN) => Blank,
        (null, _) when !_sweep.Outcomes[point].IsComplete => Incomplete,
        (null, var ratio) => _values[ratio <= 0.8 ? 0 : 1],
        var (_, value) => _values[_span > 0 ? Math.Min(_values.Length - 1, (int)((value - _least) / _span)) : 0],
    };

    private Plot Map(string title, int start, Class[] classes, Func<int, Class> classOf)
    {
        var plot = new Plot(title, Panels.Title(_x), Panels.Title(_y), height: 180).NameX(Panels.Ticks(_x, 16)).NameY(Panels.Ticks(_y, 16));
        var ((columns, across), (rows, up)) = (Panels.Cells(_x), Panels.Cells(_y));
        var (right, above) = (_sweep.Study.StrideOf(_x), _sweep.Study.StrideOf(_y));
        var runs = rows.SelectMany((row, j) => Panels.Runs(columns.Length, i => ClassAt(start + (row * above) + (columns[i] * right))).Select(run => (run, j)))
            .ToLookup(cell => cell.run.Key);
        foreach (var (run, j) in classes.Union([Incomplete, Outside, Invalid, Blank]).SelectMany(each => runs[each]))
        {
            plot.Cell((across[run.From], up[j]), (across[run.To], up[j + 1]), run.Key.Fill, LabelText.Literal(run.Key.Label));
        }

        return plot;

        Class ClassAt(int point) => Unfit(point) ?? classOf(point);
    }

    private sealed record Class(Fill Fill, string Label);
}
