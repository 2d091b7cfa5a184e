using UnitsNet;

namespace CodeRules.Tests;

/// <summary>Every way of running a case gives one answer, in finite numbers, whatever ran before.</summary>
public class SoundnessTests
{
    private static readonly BarInput _bar = new() { Width = Length.FromMillimeters(10) };

    [Fact]
    public void An_input_that_would_be_infinite_in_its_unit_is_refused()
    {
        var calculation = Bar.Run("b=10 mm;theta=0 deg;L=1e307 m");

        Assert.Equal("L must be a finite number.", Assert.Single(calculation.Errors).Text);
        Assert.Null(calculation.Find("L"));
    }

    [Fact]
    public void A_step_that_would_be_infinite_in_its_unit_stops_every_run() => AssertInvalid((calc, x) => calc.Step("A", 1e308 * Square(x.b)));

    [Fact]
    public void A_step_that_does_not_fit_its_unit_stops_every_run() => AssertInvalid((calc, x) => calc.Step("A", x.b, unit: mm2));

    [Fact]
    public void A_stop_in_an_inner_check_leaves_the_case_its_own_inputs()
    {
        var inner = new Bar(rule: (calc, x) =>
        {
            calc.Limit("width", x.b <= 15 * mm, null, "Width");
            throw calc.Stop();
        });
        var engine = EngineOf(new Bar(rule: (calc, x) => calc.Run(inner, "tie", "The tie", [new("b", 2 * x.b)])));

        var outcome = engine.Prepare(Bar.Case("b=10 mm"), [], ["b"]).TryEvaluate()!;

        Assert.Equal((Status.OutsideRange, 0.01), (outcome.Status, outcome.Find("b")!.Value.Value.SI));
    }

    [Fact]
    public void What_an_inner_check_remarks_does_not_reach_the_next_case()
    {
        var inner = new Bar(rule: (calc, _) =>
        {
            calc.Warn("Of the first case.");
            calc.NotChecked("tension", null, "N_Ed");
        });
        EngineOf(new Bar(rule: (calc, x) => calc.Run(inner, "tie", "The tie", [new("b", x.b)]))).Evaluate(_bar);

        var next = Bar.EngineWith().Evaluate(Bar.Case("b=10 mm;N_Ed=1 kN"));

        Assert.Equal((0, 0), (next.Messages.Count, next.NotChecked.Count));
    }

    [Theory]
    [InlineData("2", null), InlineData(null, "1")]
    public void An_id_may_not_be_the_number_of_a_row_without_one(string? first, string? second)
    {
        var hole = new Hole { Diameter = Length.FromMillimeters(1) };

        var calculation = Bar.EngineWith().Run(_bar with { Holes = [hole with { Id = first }, hole with { Id = second }] });

        Assert.Contains("the id of an earlier row", Assert.Single(calculation.Errors).Text);
    }

    private static Engine EngineOf(Bar check) => new EngineBuilder().Add(new TestPlugin([check], [])).Build();

    private static void AssertInvalid(Action<Calc, BarInput.Symbols> rule) =>
        Assert.Equal((Status.Invalid, Status.Invalid), (Bar.Run(rule).Status, EngineOf(new Bar(rule: rule)).Evaluate(_bar).Status));
}
