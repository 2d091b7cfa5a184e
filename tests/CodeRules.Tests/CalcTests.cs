using CodeRules.Log;

namespace CodeRules.Tests;

public class CalcTests
{
    [Theory]
    [InlineData("b=10 mm", Status.Computed, null)]
    [InlineData("b=10 mm;N_Ed=10 kN", Status.Pass, 0.5)]
    [InlineData("b=10 mm;N_Ed=20 kN", Status.Pass, 1.0)]
    [InlineData("b=10 mm;N_Ed=20.0001 kN", Status.Fail, 1.000005)]
    [InlineData("b=10 mm;N_Ed=100 kN;f_y=800 MPa", Status.OutsideRange, 1.25)]
    [InlineData("b=10 mm;N_Ed=-1 kN;f_y=800 MPa", Status.Invalid, null)]
    public void The_first_status_that_applies_is_given(string inputs, Status status, double? utilisation)
    {
        var calculation = Bar.Run(inputs);

        Assert.Equal(status, calculation.Status);
        Assert.Equal(utilisation, calculation.Utilisation is { } ratio ? Math.Round(ratio, 9) : null);
    }

    [Fact]
    public void A_verification_without_its_demand_says_what_it_needs() => Assert.Equal(["N_Ed"], Bar.Run("b=10 mm").NotChecked.Single().Needs);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(0, -1)]
    public void No_resistance_never_passes(double demand, double resistance)
    {
        var calculation = Bar.Run((calc, _) =>
        {
            calc.Verify("first", 5, 1);
            calc.Verify("none", demand * kN, resistance * kN);
        });

        Assert.Equal((Status.Fail, null, "none"), (calculation.Status, calculation.Utilisation, calculation.Governing));
        Assert.False(calculation.Verifications.Last().Formula.Evaluate().Flag);
    }

    [Fact]
    public void A_negative_demand_is_a_fault() => Assert.Equal(Status.Invalid, Bar.Run((calc, _) => calc.Verify("v", -5, 1)).Status);

    [Fact]
    public void An_unmet_requirement_fails_with_no_utilisation()
    {
        var calculation = Bar.Run((calc, x) => calc.Require("width", x.b >= 20 * mm, null, "Least width"));

        Assert.Equal((Status.Fail, null), (calculation.Status, calculation.Utilisation));
        Assert.Equal("Requirement not met: Least width.", calculation.Messages.Single().Text);
    }

    [Fact]
    public void A_step_that_makes_no_sense_stops_the_calculation_and_is_named()
    {
        string Fault(Func<BarInput.Symbols, Value> formula) => Bar.Run((calc, x) => calc.Step("y", formula(x))).Errors.Single().Text;

        Assert.Equal("y cannot be worked out: a length meets a stress in b + f_y.", Fault(x => 2 * (x.b + x.f_y)));
        Assert.Equal("y cannot be worked out: b/(b - t) divides by zero.", Fault(x => x.b / (x.b - x.t)));
        Assert.Equal("y cannot be worked out: sqrt(-n) has no finite value for -1.", Fault(x => Sqrt(-x.n)));
        Assert.Equal("y cannot be worked out: ln(b) needs a pure number, not a length.", Fault(x => Ln(x.b)));
        Assert.Contains("must state its unit", Fault(x => Pow(x.b, 0.153)));
    }

    [Fact]
    public void A_comparison_of_unlike_values_is_no_branch() => Assert.Equal(Status.Invalid, Bar.Run((calc, x) => calc.Holds(x.b < x.f_y)).Status);

    [Fact]
    public void Beyond_a_broken_limit_a_fault_keeps_the_values_so_far()
    {
        var calculation = Bar.Run((calc, x) =>
        {
            calc.Limit("width", x.b > 20 * mm, null, "Width");
            calc.Step("z", Sqrt(calc.Step("y", x.b / (20 * mm) - 1)));
        });

        Assert.Equal(Status.OutsideRange, calculation.Status);
        Assert.Equal(-0.5, calculation.Find("y")!.Value.SI);
    }

    [Fact]
    public void A_rule_that_throws_costs_only_its_case() =>
        Assert.Equal("The check test/bar broke down: no (FormatException).", Bar.Run((_, _) => throw new FormatException("no")).Errors.Single().Text);

    [Fact]
    public void Each_name_is_defined_once()
    {
        var calculation = Bar.Run((calc, x) =>
        {
            using (calc.Scope("trial"))
            {
                calc.Step("b", x.b / 2);
            }

            calc.Step("b", calc.Step("b", 2 * x.b) * 2);
        });

        Assert.Equal(["b.given", "b.trial", "b.1", "b"], calculation.Values.Select(value => value.Name).Where(name => name[0] == 'b'));
        Assert.Equal(0.04, calculation.Find("b")!.Value.SI);
    }

    [Fact]
    public void An_inner_check_gives_qualified_values_and_one_verification()
    {
        var calculation = Bar.Run(
            (calc, x) => calc.Step("twice", 2 * calc.Run(new Bar(), "tie", "The tie", [new("b", 2 * x.b), .. calc.Share("N_Ed", "f_y")])["N_Rd"]), "b=10 mm;N_Ed=40 kN");

        Assert.Equal(("tie", 0.5), (calculation.Governing, Math.Round(calculation.Utilisation!.Value, 9)));
        Assert.Equal(160e3, calculation.Find("twice")!.Value.SI, 1e-6);
        Assert.Equal("2*b", ((StepEntry)calculation.Find("b.tie")!).Formula.ToString());
    }

    [Theory]
    [InlineData(false, Status.OutsideRange)]
    [InlineData(true, Status.Computed)]
    public void An_inner_checks_limits_count_unless_only_its_values_are_taken(bool valuesOnly, Status status) => Assert.Equal(
        status, Bar.Run((calc, x) => calc.Run(new Bar(), "tie", "The tie", [new("b", x.b), new("f_y", 800 * MPa)], valuesOnly: valuesOnly)).Status);

    [Fact]
    public void An_inner_check_with_no_resistance_fails_the_outer()
    {
        var inner = new Bar(rule: (calc, _) => calc.Verify("v", 1, 0));
        var calculation = Bar.Run((calc, x) => calc.Run(inner, "tie", "The tie", [new("b", x.b)]));

        Assert.Equal((Status.Fail, null, "tie"), (calculation.Status, calculation.Utilisation, calculation.Governing));
    }

    [Fact]
    public void A_step_takes_the_evidence_of_its_clause() => Assert.Equal(Evidence.Source, Bar.Run("b=10 mm").Find("N_Rd")!.Evidence);
}
