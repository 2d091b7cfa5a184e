using CodeRules.Reports;

namespace CodeRules.En1998.Seismic;

public class RainflowTests
{
    private static readonly Engine _engine = Engine.With<En1998Part1>();

    [Theory, InlineData(20), InlineData(500)]
    public void The_cycles_travel_as_far_as_the_history(int points)
    {
        var history = Noise(points).Select(x => Math.Round(x, 3)).ToArray();
        var reversals = Rainflow.Reversals(history);
        var cycles = Rainflow.Count(history, reversals);

        Assert.Equal(history.Zip(history.Skip(1), (a, b) => Math.Abs(b - a)).Sum(), cycles.Sum(cycle => 2 * cycle.Count * cycle.Range), 9);
        Assert.Equal((reversals.Count - 1) / 2.0, cycles.Sum(cycle => cycle.Count));
        Assert.Equal(history.Max() - history.Min(), cycles.Max(cycle => cycle.Range));
    }

    [Theory, InlineData(0.5), InlineData(3), InlineData(12)]
    public void Classes_do_the_damage_of_their_cycles(double slope)
    {
        var history = Noise(2000);
        var exact = Rainflow.Count(history, Rainflow.Reversals(history)).Sum(cycle => cycle.Count * Math.Pow(cycle.Range, slope));

        var result = _engine.Evaluate(InputOf(history) with { Curve = FatigueCurve.User, Intercept = 0, Slope = slope }).Result;

        Assert.Equal(1, result.Damage / exact, 10);
        Assert.InRange(result.Cycles.Count, 2, 12);
    }

    [Fact]
    public void The_report_of_a_long_history_stays_short()
    {
        var calculation = _engine.Run(InputOf(Noise(100_000)));

        Assert.InRange(calculation.ToText().Count(letter => letter == '\n'), 50, 300);
        Assert.InRange(calculation.ToHtml().Length, 10_000, 150_000);
    }

    private static double[] Noise(int points)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, points).Select(_ => 0.01 * (random.NextDouble() - 0.5))];
    }

    private static LowCycleFatigueInput InputOf(double[] history) =>
        new() { Curve = FatigueCurve.FuseisPinFrame, History = [.. history.Select(x => new HistoryPoint { Deformation = x })] };
}
