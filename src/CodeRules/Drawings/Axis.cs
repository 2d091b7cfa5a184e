using System.Globalization;

namespace CodeRules.Drawings;

/// <summary>The range of the data along one axis of a plot, and its ticks.</summary>
internal sealed class Axis(bool log)
{
    private double least = double.MaxValue, most = double.MinValue, from, to;

    public List<(double Value, LabelText Label)> Categories { get; } = [];

    /// <summary>Whether the axis ends at the data, not at round numbers.</summary>
    public bool Tight { get; set; }

    public bool Accepts(double value) => Math.Abs(value) < 1e300 && (!log || value > 1e-300);

    public void Cover(double value)
    {
        if (Accepts(value))
        {
            (least, most) = (Math.Min(least, Scaled(value)), Math.Max(most, Scaled(value)));
        }
    }

    /// <summary>Where a value lies, from 0 to 1. Values beyond the axis lie at its ends.</summary>
    public double Fraction(double value) => log && value <= 0 ? 0 : Math.Max(0, Math.Min(1, (Scaled(value) - from) / (to - from)));

    /// <summary>Fixes the ends of the axis and gives about so many ticks. Minor ticks have no label.</summary>
    public List<(double Value, LabelText Label)> Fit(double count)
    {
        (from, to) = least > most ? (0, 1) : (least, most);
        if (to - from <= Math.Max(Math.Abs(to) * 1e-9, 1e-300))
        {
            var spread = log || Math.Abs(to) < 1e-290 ? 1 : Math.Abs(to) / 2;
            (from, to) = (from - spread, to + spread);
        }

        if (Categories.Count > 0)
        {
            return Categories;
        }

        var step = log ? Math.Ceiling((to - from) / count / 1.5) : RoundStep((to - from) / count);
        if (!Tight)
        {
            (from, to) = (Math.Floor(from / step + 1e-9) * step, Math.Ceiling(to / step - 1e-9) * step);
            to = Math.Max(to, from + step);
        }

        var ticks = new List<(double Value, LabelText Label)>();
        for (var i = Math.Floor(from / step); i * step <= to + step * 1e-9; i++)
        {
            var value = log ? Math.Pow(10, i * step) : i * step;
            ticks.Add((value, Number(value, log ? value : step)));
            if (log && step == 1)
            {
                ticks.AddRange(Enumerable.Range(2, 8).Select(k =>
                    (k * value, to - from <= 1 && k is 2 or 5 ? Number(k * value, value) : default)));
            }
        }

        return ticks.FindAll(tick => Scaled(tick.Value) >= from - step * 1e-9 && Scaled(tick.Value) <= to + step * 1e-9);
    }

    private static double RoundStep(double rough)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return power * ((rough / power) switch { <= 1.4 => 1, <= 3 => 2, <= 7 => 5, _ => 10 });
    }

    private LabelText Number(double value, double step)
    {
        var decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        var format = value == 0 ? "0"
            : step >= (log ? 1e4 : 1e6) || step < 0.9e-4 ? "0.#########e0"
            : "F" + decimals.ToString(CultureInfo.InvariantCulture);
        return LabelText.Literal((value == 0 ? 0 : value).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−'));
    }

    private double Scaled(double value) => log ? Math.Log10(value) : value;
}
