using System.Text.Json.Serialization;
using CodeRules.Drawings;
using CodeRules.Log;

namespace CodeRules.En1998.Seismic;

/// <summary>A point of a <see cref="Curve{TX, TY}"/>.</summary>
/// <param name="Name">Its name in the source, such as <c>B</c>; may be empty.</param>
/// <param name="X">The deformation or period.</param>
/// <param name="Y">The force, moment or acceleration.</param>
public readonly record struct CurvePoint<TX, TY>(string Name, TX X, TY Y);

/// <summary>A limit on the deformation of a <see cref="Curve{TX, TY}"/>.</summary>
/// <param name="Name">Its name, such as <c>LS</c> for life safety.</param>
/// <param name="X">The deformation.</param>
public readonly record struct CurveLimit<TX>(string Name, TX X);

/// <summary>Straight lines between points: a backbone, a loop, a spectrum or a pushover curve.</summary>
/// <typeparam name="TX">The quantity of the horizontal axis.</typeparam>
/// <typeparam name="TY">The quantity of the vertical axis.</typeparam>
public sealed class Curve<TX, TY>
{
    // Room for the label of the highest point.
    private const double Headroom = 1.1;

    private readonly CurveAxis<TX> _x;
    private readonly CurveAxis<TY> _y;
    private readonly List<(string Name, double X, double Y)> _points = [];
    private readonly List<(string Name, double X)> _limits = [];

    internal Curve(string title, CurveAxis<TX> x, CurveAxis<TY> y) => (Title, _x, _y) = (title, x, y);

    /// <summary>A curve as JSON holds it.</summary>
    [JsonConstructor]
    internal Curve(
        string title, string symbolOfX, string symbolOfY, IReadOnlyList<CurvePoint<TX, TY>> points,
        IReadOnlyList<CurveLimit<TX>> limits)
        : this(title, Curves.Axis<TX>(symbolOfX), Curves.Axis<TY>(symbolOfY))
    {
        _points.AddRange(points.Select(point => (point.Name, Curves.SizeOf(point.X), Curves.SizeOf(point.Y))));
        _limits.AddRange(limits.Select(limit => (limit.Name, Curves.SizeOf(limit.X))));
    }

    /// <summary>What it shows.</summary>
    public string Title { get; }

    /// <summary>The symbol of the horizontal axis.</summary>
    public string SymbolOfX => _x.Symbol;

    /// <summary>The symbol of the vertical axis.</summary>
    public string SymbolOfY => _y.Symbol;

    /// <summary>The points, in the order in which they are joined.</summary>
    public IReadOnlyList<CurvePoint<TX, TY>> Points => field ??= [.. _points.Select(p => new CurvePoint<TX, TY>(p.Name, _x.Typed(p.X), _y.Typed(p.Y)))];

    /// <summary>The limits on its deformation, such as those of the performance levels.</summary>
    public IReadOnlyList<CurveLimit<TX>> Limits => field ??= [.. _limits.Select(limit => new CurveLimit<TX>(limit.Name, _x.Typed(limit.X)))];

    /// <summary>The curve with its named points and its limits.</summary>
    public Plot ToPlot()
    {
        var plot = EmptyPlot(Title).Line(Shown).Include((0, Headroom * Shown.Max(point => point.Y)));
        _limits.ForEach(limit => plot.VerticalLine(limit.X / _x.Unit.Size, limit.Name));

        // A mirrored point is named after its twin, and needs no label of its own.
        foreach (var i in Enumerable.Range(0, _points.Count).Where(i => _points[i].Name.Length > 0 && _points[i].Name[0] != '-'))
        {
            var (name, x, y) = _points[i];
            plot.Mark((x / _x.Unit.Size, y / _y.Unit.Size), name, ClearSide(i), Fill.White);
        }

        return plot;
    }

    /// <summary>The points in the units of the axes, for <see cref="Plot.Line"/> on the plot of another curve.</summary>
    internal IEnumerable<(double X, double Y)> Shown => _points.Select(point => (point.X / _x.Unit.Size, point.Y / _y.Unit.Size));

    /// <summary>A point in the units of the axes, for <see cref="Plot.Mark"/>.</summary>
    internal (double X, double Y) At(Value x, Value y) => (x.SI / _x.Unit.Size, y.SI / _y.Unit.Size);

    /// <summary>The axes alone, for several curves with a legend.</summary>
    internal Plot EmptyPlot(string caption) => new Plot(caption, _x.Title, _y.Title).Include((0, 0));

    /// <summary>The plot with a line at the deformation that is asked of the device, if that is known.</summary>
    internal Plot ToPlot(string label, Value? demand) =>
        demand is { } given ? ToPlot().VerticalLine(given.SI / _x.Unit.Size, label, Pen.Action) : ToPlot();

    /// <summary>Adds a point.</summary>
    internal Curve<TX, TY> Through(string name, Value x, Value y)
    {
        _points.Add((name, _x.SizeOf(x), _y.SizeOf(y)));
        return this;
    }

    /// <summary>Adds a point, and names its formulas after the axes: <c>P_B</c> and <c>delta_B</c>.</summary>
    internal Curve<TX, TY> Step(Calc calc, string name, Value x, Value y)
    {
        var ordinate = calc.Step($"{_y.Symbol}_{name}", y, null, calc.IsTraced ? $"Point {name}: strength" : null, _y.Unit);
        return Through(name, calc.Step($"{_x.Symbol}_{name}", x, null, calc.IsTraced ? $"Point {name}: deformation" : null, _x.Unit), ordinate);
    }

    /// <summary>Adds a point with no name.</summary>
    internal Curve<TX, TY> Through(Value x, Value y) => Through("", x, y);

    /// <summary>Puts the negative branch ahead of a backbone that starts at the origin and is the same in both directions.</summary>
    internal Curve<TX, TY> Mirrored()
    {
        _points.InsertRange(0, [.. _points.Skip(1).Reverse().Select(p => (p.Name.Length == 0 ? "" : "-" + p.Name, 0 - p.X, 0 - p.Y))]);
        return this;
    }

    /// <summary>Adds a limit.</summary>
    internal Curve<TX, TY> Limit(string name, Value x)
    {
        _limits.Add((name, _x.SizeOf(x)));
        return this;
    }

    /// <summary>Adds the limits of the three performance levels.</summary>
    internal Curve<TX, TY> Limit(PerformanceLimits limits) => Limit("IO", limits.IO).Limit("LS", limits.LS).Limit("CP", limits.CP);

    /// <summary>Logs the points as a table for an analysis program.</summary>
    internal Curve<TX, TY> Log(Calc calc, string name = "backbone")
    {
        if (calc.IsTraced)
        {
            var skipped = _points.Exists(point => point.Name.Length > 0) ? 0 : 1;
            Column[] columns = [new("point"), new(_x.Symbol, _x.Unit), new(_y.Symbol, _y.Unit)];
            var rows = _points.Select(p => new Datum[] { p.Name, new(p.X, _x.Unit.Dimension), new(p.Y, _y.Unit.Dimension) }.Skip(skipped).ToArray());
            calc.Table(name, Title, [.. columns.Skip(skipped)], rows, TableRole.Data);
        }

        return this;
    }

    /// <summary>The side of a point that the lines through it leave free; null leaves the choice to the plot.</summary>
    private Side? ClearSide(int i)
    {
        var (before, here, after) = (_points[Math.Max(i - 1, 0)].Y, _points[i].Y, _points[Math.Min(i + 1, _points.Count - 1)].Y);
        return here < 0 ? (here < before ? Side.BelowLeft : Side.Above)
            : before < here && here < after ? Side.BelowRight
            : here < before ? (i + 1 < _points.Count ? Side.BelowLeft : Side.AboveRight)
            : null;
    }
}
