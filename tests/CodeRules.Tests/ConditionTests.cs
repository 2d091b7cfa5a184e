using CodeRules.Log;

namespace CodeRules.Tests;

public class ConditionTests
{
    private static readonly Condition _yes = 1 * m < 2 * m, _no = 1 * m > 2 * m, _faulty = 1 * m < 1 * kN;

    private static readonly Dictionary<string, (Func<BarInput.Symbols, Condition> Condition, bool Holds)> _conditions = new()
    {
        ["1 mm < 2 mm"] = (_ => 1 * mm < 2 * mm, true),
        ["not (b > t)"] = (x => !(x.b > x.t), true),
        ["b >= t and b < t"] = (x => x.b >= x.t & x.b < x.t, false),
        ["b > t or b <= t"] = (x => x.b > x.t | x.b <= x.t, true),
        ["b = t and 1 = 1"] = (x => x.b.Is(x.t) & _yes, true),
        ["1 = 0 or b < t"] = (x => _no | x.b < x.t, false),
        ["ends = 'fixed-free'"] = (x => x.ends.Is(Ends.FixedFree), false),
        ["'pinned' = 'pinned'"] = (_ => ((Choice<Ends>)Ends.Pinned).Is(Ends.Pinned), true),
    };

    public static TheoryData<string> Conditions => [.. _conditions.Keys];

    [Theory]
    [InlineData(1, 2, "< <=")]
    [InlineData(2, 1, "> >=")]
    [InlineData(0, 0, "<= >= =")]
    [InlineData(1e6, 1e6 + 5e-4, "<= >= =")]
    [InlineData(-1e-6, -1e-6 - 5e-16, "<= >= =")]
    [InlineData(1e-6, 1e-6 + 2e-15, "< <=")]
    [InlineData(1e-300, 0, "> >=")]
    [InlineData(-1, 1, "< <=")]
    public void A_comparison_allows_a_relative_billionth(double left, double right, string holding)
    {
        var (a, b) = (left * m, right * m);
        (string Sign, Condition Test)[] all = [("<", a < b), (">", a > b), ("<=", a <= b), (">=", a >= b), ("=", a.Is(b))];

        Assert.Equal(holding.Split(' '), all.Where(one => one.Test.Unlogged).Select(one => one.Sign));
    }

    [Theory]
    [InlineData(1e9, 1e9 - 1, true), InlineData(1e9 - 1, 1e9, true), InlineData(1e9, 1e9 - 2, false)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, true), InlineData(double.PositiveInfinity, 1, false)]
    [InlineData(double.NaN, double.NaN, false)]
    public void The_tolerance_is_that_of_the_greater_finite_number(double a, double b, bool equal) => Assert.Equal(equal, Tolerance.Equal(a, b));

    [Theory]
    [InlineData(0.9, false), InlineData(1, true), InlineData(1.5, true), InlineData(2, true), InlineData(2.1, false)]
    public void A_range_includes_both_limits(double size, bool within) => Assert.Equal(within, (size * m).Within(1 * m, 2 * m).Unlogged);

    [Theory]
    [InlineData(false, false), InlineData(false, true), InlineData(true, false), InlineData(true, true)]
    public void Conditions_combine_as_flags_do(bool left, bool right)
    {
        var (a, b) = (left ? _yes : _no, right ? _yes : _no);

        Assert.Equal((left && right, left || right, !left), ((a & b).Unlogged, (a | b).Unlogged, (!a).Unlogged));
    }

    [Fact]
    public void A_senseless_comparison_spoils_all_that_it_is_part_of()
    {
        Assert.All(
            [_faulty, !_faulty, _yes | _faulty, _faulty & _no, _faulty & _faulty, double.NaN * m < 1 * m, 1 * m < double.PositiveInfinity * m],
            (Condition condition) => Assert.True(condition.IsFaulty));
        Assert.All([_yes & _no, 0 < 1 * m, 1 * m > 0, double.MaxValue * m > 1 * m], (Condition condition) => Assert.False(condition.IsFaulty));
    }

    [Theory, MemberData(nameof(Conditions))]
    public void A_condition_is_logged_as_it_was_written(string text)
    {
        var (condition, holds) = _conditions[text];
        var entry = Bar.Run((calc, x) => calc.Holds(condition(x))).Entries.OfType<ConditionEntry>().Single();

        Assert.Equal((text, holds, holds), (entry.Formula.ToString(), entry.Holds, entry.Formula.Evaluate().Flag));
    }

    [Fact]
    public void What_is_decided_outside_the_log_becomes_an_assumption()
    {
        var known = _yes;
        var calculation = Bar.Run((_, x) => Assert.Equal(
            (true, false, false, true), ((x.b > 1 * mm).Unlogged, (x.b > 20 * mm).Unlogged, (x.b > 1 * kN).Unlogged, known.Unlogged)));

        Assert.Equal(["b > 1 mm", "not (b > 20 mm)"], calculation.Assumptions.Select(assumption => assumption.ToString()));
    }

    [Fact]
    public void With_no_log_no_formula_is_built() => Assert.All(
        [1 * m < 2 * m, !_yes, _yes & _no, ((Choice<Ends>)Ends.Pinned).Is(Ends.Pinned)], (Condition condition) => Assert.Null(condition.Node));
}
