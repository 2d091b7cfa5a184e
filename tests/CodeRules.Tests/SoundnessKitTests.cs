using CodeRules.Testing;

namespace CodeRules.Tests;

/// <summary>The test kit finds a rule that is unsound, and only such a rule.</summary>
public class SoundnessKitTests
{
    [Theory]
    [InlineData("b=10 mm;N_Ed=1 kN")]
    [InlineData("size=small;N_Ed=100 kN;gamma=1.2;n=2;ends=fixed-free;welded=true;theta=30 deg;L=1 m")]
    [InlineData("b=10 mm;f_y=800 MPa")]
    [InlineData("b=-1 mm")]
    [InlineData("b=10 mm;N_Ed=heavy")]
    public void A_sound_rule_has_no_faults(string inputs) => Assert.Empty(FaultsOf(new Bar(), inputs));

    [Fact]
    public void An_exception_is_a_fault() =>
        Assert.Contains("Lost", Assert.Single(FaultsOf((_, _) => throw new InvalidOperationException("Lost"))));

    [Theory, InlineData(false), InlineData(true)]
    public void A_wrong_dimension_is_a_fault_however_it_is_worded(bool isOutsideRange)
    {
        Func<BarInput.Symbols, Value>[] formulas = [x => x.b + x.f_y, x => Exp(x.b), x => Pow(x.b, 0.37)];

        Assert.All(formulas, formula => Assert.Single(FaultsOf((calc, x) =>
        {
            calc.Limit("width", x.b <= (isOutsideRange ? 5 : 50) * mm, null, "Width");
            calc.Step("y", formula(x));
        })));
    }

    [Fact]
    public void A_step_that_does_not_fit_its_unit_is_a_fault() =>
        Assert.Single(FaultsOf((calc, x) => calc.Step("A", x.b, unit: mm2)));

    [Fact]
    public void A_rules_own_words_are_no_fault() =>
        Assert.Empty(FaultsOf((calc, _) => calc.Warn("The web meets a flange where the test rig broke down: see it.")));

    [Fact]
    public void A_case_that_is_outside_its_range_only_with_the_log_is_a_fault() => Assert.Contains(
        "with no log the verdict is computed, not outside-range",
        FaultsOf((calc, x) => calc.Limit("width", x.b <= (calc.IsTraced ? 5 : 50) * mm, null, "Width")));

    [Fact]
    public void Another_value_outside_the_range_is_a_fault()
    {
        var faults = FaultsOf((calc, x) =>
        {
            calc.Limit("width", x.b <= 5 * mm, null, "Width");
            calc.Step("k", Exact(calc.IsTraced ? 1 : 2));
        });

        Assert.Equal(["with no log k is 2, not 1"], faults);
    }

    [Fact]
    public void A_case_that_is_invalid_only_with_the_log_is_a_fault()
    {
        var faults = FaultsOf((calc, _) =>
        {
            if (calc.IsTraced)
            {
                throw calc.Invalid("b", "is refused");
            }
        });

        Assert.Contains("with no log the verdict is computed, not invalid", faults);
    }

    [Fact]
    public void A_case_that_is_valid_only_with_the_log_is_a_fault()
    {
        var faults = FaultsOf((calc, _) =>
        {
            if (!calc.IsTraced)
            {
                throw calc.Invalid("b", "is refused");
            }
        });

        Assert.Contains("with no log the verdict is invalid, not computed", faults);
    }

    [Fact]
    public void A_verification_that_is_left_out_in_silence_with_no_log_is_a_fault()
    {
        var faults = FaultsOf((calc, _) =>
        {
            if (calc.IsTraced)
            {
                calc.NotChecked("tension", null, "N_Ed");
            }
        });

        Assert.Contains("with no log the verdict is computed, not computed with 1 not checked", faults);
    }

    [Fact]
    public void A_rule_that_needs_the_names_which_the_typed_evaluation_does_not_keep_is_a_fault()
    {
        var faults = FaultsOf((calc, x) =>
        {
            calc.Step("b_max", 5 * mm);
            calc.Verify("width", x.b, calc.Find("b_max") ?? 50 * mm);
        });

        Assert.Contains("from the typed record with no log the verdict is pass", string.Join("\n", faults));
    }

    [Theory, InlineData(true, 1), InlineData(false, 0)]
    public void Typed_results_are_compared_by_content(bool dependsOnLog, int faults) =>
        Assert.Equal(faults, FaultsOf(new Listing(dependsOnLog), "b=10 mm").Count);

    private static List<string> FaultsOf(Action<Calc, BarInput.Symbols> rule) =>
        FaultsOf(new Bar(rule: rule), "b=10 mm");

    private static List<string> FaultsOf(Check check, string inputs)
    {
        var engine = new EngineBuilder().Add(new TestPlugin([check], [])).Build();
        var @case = Bar.Case(inputs);
        return [.. Soundness.Faults(engine, @case, engine.Run(@case))];
    }

    private sealed class Listing(bool dependsOnLog) : Check<ListingInput.Symbols, ListingResult>
    {
        public override CheckInfo Info { get; } = new("test/bar", "Listing");

        public override string Example => "b: 10 mm";

        protected override ListingResult Run(Calc calc, ListingInput.Symbols x) =>
            new(new UnitsNet.Length[] { x.b, dependsOnLog && calc.IsTraced ? 2 * x.b : x.b });
    }
}

[Inputs]
internal sealed partial record ListingInput : ICheckInput<ListingResult>
{
    /// <summary>Width.</summary>
    [Symbol("b")] public required UnitsNet.Length Width { get; init; }
}

internal sealed record ListingResult(IReadOnlyList<UnitsNet.Length> Widths);
