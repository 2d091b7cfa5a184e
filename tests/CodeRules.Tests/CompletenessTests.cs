using CodeRules.Log;
using UnitsNet;
using static CodeRules.Tests.Hanger;

namespace CodeRules.Tests;

public class CompletenessTests
{
    private const string Both = "F_Ed=50 kN;M_Ed=900 kNm";

    private static readonly Given _pulls = new("pulls", default) { Items = [[new("F", "1 kN")], [new("F", "3 kN")]] };

    [Fact]
    public void An_action_that_reaches_no_verification_leaves_a_pass_incomplete()
    {
        var calculation = Run(
            (calc, x) =>
            {
                calc.Holds(calc.Step("sigma", x.M_Ed!.Value / (100 * cm3)) > 0);
                calc.Verify("tension", x.F_Ed, 100 * kN);
            },
            Both);

        Assert.Equal((Status.Pass, false), (calculation.Status, calculation.IsComplete));
        Assert.Equal(["M_Ed"], calculation.NotChecked.Single().Given);
        Assert.Equal("M_Ed", calculation.Messages.Single().Input);
    }

    [Theory]
    [InlineData("F_Ed=50 kN")]
    [InlineData("F_Ed=50 kN;M_Ed=0 kNm")]
    [InlineData("F_Ed=50 kN;M_Ed=-1e-13 kNm")]
    public void An_action_that_is_absent_zero_or_round_off_needs_no_verification(string inputs) =>
        Assert.True(Run((calc, x) => calc.Verify("tension", x.F_Ed, 100 * kN), inputs).IsComplete);

    [Fact]
    public void Round_off_breaks_no_bound() => Assert.Equal(0, Bar.Run("b=10 mm;N_Ed=-1e-13 kN").Utilisation);

    [Fact]
    public void An_action_is_followed_through_every_kind_of_formula()
    {
        Func<Value, Value>[] formulas =
        [
            u => -(-u), u => 1 + u, u => 9 - u, u => 1 / u, Square, Cube, Sqrt, Cbrt, Abs, Exp, Ceil, Tanh,
            u => Pow(2, u), u => Max(1, u), u => Min(1, 2, u), u => Sum([1, u]), u => Max([1, u]), u => (u * mm).In(mm),
        ];

        Assert.All(formulas, formula => Assert.True(Run(
            (calc, x) => calc.Verify("u", calc.Step("u", formula(x.F_Ed!.Value / (100 * kN))), 1), "F_Ed=50 kN").IsComplete));
    }

    [Fact]
    public void A_limit_or_a_requirement_accounts_for_an_action() => Assert.True(Run(
        (calc, x) =>
        {
            calc.Limit("small", !(x.F_Ed!.Value > 60 * kN) & (Exact(1) > 0), null, "Small force");
            calc.Require("sagging", calc.Step("sags", x.M_Ed!.Value > 0), null, "Sagging");
        },
        Both).IsComplete);

    [Fact]
    public void An_action_counts_through_the_one_that_repeats_it_and_not_otherwise()
    {
        static void Rule(Calc calc, HangerInput.Symbols x) => calc.Verify("service", x.F_Ed_ser, 100 * kN);

        Assert.True(Run(Rule, "F_Ed=50 kN").IsComplete);
        Assert.Equal(["F_Ed"], Run(Rule, "F_Ed=50 kN;F_Ed_ser=30 kN").NotChecked.Single().Given);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_numerical_method_or_a_part_takes_only_the_actions_that_are_handed_on(bool handsOn)
    {
        var solved = Run(
            (calc, x) =>
            {
                var force = handsOn ? calc.HandOn(x.F_Ed!.Value) : x.F_Ed!.Value;
                calc.Verify("tension", calc.Solved("N", Value.FromSI(force.SI, force.Dimension), "a method"), 100 * kN);
            },
            "F_Ed=5 kN");
        var parted = Run(
            (calc, x) => calc.Check("A", BarUnder(0) with { Force = handsOn ? calc.HandOn(x.F_Ed!.Value) : x.F_Ed!.Value }),
            "F_Ed=5 kN");

        Assert.Equal((handsOn, handsOn), (solved.IsComplete, parted.IsComplete));
    }

    [Fact]
    public void A_part_that_verifies_nothing_accounts_for_nothing()
    {
        var whole = Run(
            (calc, _) =>
            {
                calc.HandOn("F_Ed");
                calc.Check("A", BarUnder(0) with { Force = null });
            },
            "F_Ed=5 kN");

        Assert.False(whole.IsComplete);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_inner_check_accounts_for_its_arguments_unless_only_its_values_count(bool valuesOnly)
    {
        var whole = Run(
            (calc, x) => calc.Run(new Bar(), "bar", "Bar", [new("b", 10 * mm), new("N_Ed", x.F_Ed)], true, valuesOnly),
            "F_Ed=5 kN");

        Assert.Equal(!valuesOnly, whole.IsComplete);
    }

    [Fact]
    public void The_actions_in_a_list_are_accounted_for_by_their_field()
    {
        var @case = Case("") with { Inputs = [_pulls] };

        var used = Run(EngineWith((calc, x) => calc.Verify("sum", Sum(x.pulls.Select(pull => pull.F)), 9 * kN)), @case);
        var ignored = Run(EngineWith((calc, _) => calc.Verify("sum", 1, 2)), @case);

        Assert.True(used.IsComplete);
        Assert.Equal(["pulls.F"], ignored.NotChecked.Single().Given);
    }

    [Theory]
    [InlineData("F_Ed=5 kN;M_Ed=1 kNm", false)]
    [InlineData("F_Ed=5 kN", true)]
    public void A_rule_can_say_why_it_leaves_an_action_unverified(string inputs, bool isComplete)
    {
        var calculation = Run(
            (calc, x) =>
            {
                calc.Verify("tension", x.F_Ed, 100 * kN);
                calc.NotChecked("bending", "Bending", "W_el", leaves: "M_Ed");
            },
            inputs);

        Assert.Equal((isComplete, "bending"), (calculation.IsComplete, calculation.NotChecked.Single().Id));
        string[] messages = isComplete ? [] : ["Incomplete: Bending. Given and not verified: M_Ed. Needs: W_el."];
        Assert.Equal(messages, calculation.Messages.Select(message => message.Text));
    }

    [Fact]
    public void A_rule_can_call_a_result_incomplete_whatever_was_given() =>
        Assert.False(Run((calc, _) => calc.Incomplete("tension", "Tension", "F_Ed")).IsComplete);

    [Fact]
    public void Data_that_no_input_takes_leaves_a_case_incomplete_also_when_it_is_prepared()
    {
        var engine = Bar.EngineWith();
        var @case = Bar.Case("b=10 mm;N_Ed=1 kN") with { LeftOut = ["My"] };

        var gap = Run(engine, @case).NotChecked.Single();
        var prepared = engine.Prepare(@case, [new("b", default) { Unit = mm }], []).TryEvaluate(12)!;

        Assert.Equal((NotCheckedEntry.LeftOutId, "My"), (gap.Id, gap.Given.Single()));
        Assert.Equal((Status.Pass, false), (prepared.Status, prepared.IsComplete));
    }

    [Fact]
    public void The_typed_evaluation_gives_the_messages_of_the_run()
    {
        var engine = EngineWith((calc, _) =>
        {
            calc.Warn("Mind the gap.");
            calc.Require("spacing", Exact(1) > 2, null, "Spacing");
        });
        var input = new HangerInput { Force = Force.FromKilonewtons(1) };

        var outcome = engine.Evaluate(input);

        Assert.Equal(3, outcome.Messages.Count);
        Assert.Equal(engine.Run(input).Messages, outcome.Messages);
        Assert.Equal(("spacing", false), (outcome.UnmetRequirement, outcome.IsComplete));
    }

    [Theory]
    [InlineData("N_Rd", 1, Status.Pass)]
    [InlineData("N_Rd", 0.5, Status.Invalid)]
    [InlineData("b", 0.5, Status.Invalid)]
    public void An_annex_cannot_append_another_value_under_a_name_that_the_verdict_used(string name, double factor, Status status)
    {
        var annex = new Annex("XX", "A test annex").Append("test/bar", calc => calc.Step(name, factor * calc.Step(name, calc.Get(name))));

        var calculation = Run(Bar.EngineWith(annex), Bar.Case("b=10 mm;N_Ed=15 kN") with { Annex = "XX" });

        Assert.Equal(status, calculation.Status);
        Assert.All(calculation.Errors, error => Assert.Contains("Replace the step", error.Text));
    }
}
