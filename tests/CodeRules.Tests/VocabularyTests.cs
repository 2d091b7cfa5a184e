using CodeRules.Log;

namespace CodeRules.Tests;

public class VocabularyTests
{
    private static readonly LinearTable _table = new(
        "Table 1",
        [new("b", mm), new("k"), new("F", kN)],
        [
            [10, 1.0, 100],
            [20, 3.0, 80],
            [40, 4.0, 20],
        ]);

    [Fact]
    public void An_absent_term_or_factor_is_not_printed()
    {
        Assert.Equal("b", Bar.FormulaOf(x => x.b.Plus(x.L).Minus(x.L).ScaledBy(x.theta)).ToString());
        Assert.Equal("b", Bar.FormulaOf(x => x.L.Plus(x.b).OrZero()).ToString());
        Assert.Equal("0 kN", Bar.FormulaOf(x => x.N_Ed.OrZero(kN)).ToString());
        Assert.Null(Value.NotApplicable.Plus(Value.NotApplicable));
        Assert.Equal(2, (2 * m + Value.NotApplicable.OrZero()).SI);
    }

    [Fact]
    public void A_term_or_factor_that_is_there_counts()
    {
        Value? three = 3 * m;

        Assert.Equal(5, (2 * m).Plus(three).SI);
        Assert.Equal(6, three.Plus(three).OrZero().SI);
        Assert.Equal(-1, (2 * m).Minus(three).SI);
        Assert.Equal(6, (2 * m).ScaledBy(three).SI);
        Assert.Equal(3, three.OrZero(m).SI);
    }

    [Theory]
    [InlineData("b=10 mm", 0, 2)]
    [InlineData("b=10 mm;N_Ed=5 kN", 3, 0)]
    public void Only_what_needs_a_missing_input_is_named_as_not_checked(string inputs, int tests, int notChecked)
    {
        var calculation = Bar.Run(
            (calc, x) =>
            {
                calc.StepIfGiven("n", x.N_Ed / (10 * kN), null, "Ratio");
                calc.VerifyIfActing("acting", x.N_Ed, 10 * kN, null, "Force");
                calc.VerifyIfGiven("given", 1 * kN, x.N_Ed, "N_Ed", null, "Force");
                calc.RequireIfGiven("least", x.N_Ed is { } N_Ed ? N_Ed > 1 * kN : null, "N_Ed", null, "Force");
            },
            inputs);

        Assert.Equal(tests, calculation.Entries.OfType<TestEntry>().Count());
        Assert.Equal(notChecked, calculation.Entries.OfType<NotCheckedEntry>().Count());
        Assert.Equal(tests > 0, calculation.Entries.OfType<StepEntry>().Any());
    }

    [Theory]
    [InlineData(12, 2.0, null, "True")]
    [InlineData(7, null, 3.0, "False True")]
    [InlineData(10, null, null, "False False")]
    public void A_sign_is_a_decision_in_the_log(double b, double? positive, double? negative, string decisions)
    {
        var calculation = Bar.Run(
            (calc, x) =>
            {
                var sign = calc.SignOf(x.b - 10 * mm, "Longer", "Shorter");
                Assert.Equal(positive, InMillimetres(sign.Positive));
                Assert.Equal(negative, InMillimetres(sign.Negative));
                Assert.Equal(positive ?? negative, InMillimetres(sign.Size));
            },
            $"b={b} mm");

        Assert.Equal(decisions, Decisions(calculation));
    }

    [Fact]
    public void An_action_acts_unless_it_is_zero_or_absent()
    {
        var calculation = Bar.Run((calc, x) =>
        {
            Assert.Equal(10, InMillimetres(calc.Acting(-x.b)));
            Assert.Null(calc.Acting(x.b - x.t));
            Assert.Null(calc.Acting(x.N_Ed));
        });

        Assert.Equal("True False", Decisions(calculation));
        Assert.Equal("b", Bar.FormulaOf(x => x.b.Magnitude()).ToString());
    }

    [Theory]
    [InlineData("N_Ed=1 kN", true), InlineData("N_Ed=3 kN", false)]
    public void Only_a_negligible_action_needs_no_verification(string action, bool isComplete)
    {
        var calculation = Bar.Run(
            (calc, x) => Assert.Equal(isComplete, calc.UnlessNegligible(x.N_Ed, 2 * kN) is null), "b=10 mm;" + action);

        Assert.Equal(Status.Computed, calculation.Status);
        Assert.Equal(isComplete, calculation.IsComplete);
    }

    [Theory]
    [InlineData(5, 1, "(1a)", "True")]
    [InlineData(14, 2, "(1)", "False True")]
    [InlineData(30, 3, "(1c)", "False False")]
    public void The_first_case_that_holds_is_taken(double b, double expected, string reference, string decisions)
    {
        var calculation = Bar.Run((calc, x) => Factor(calc, x.b), $"b={b} mm");
        var step = calculation.Entries.OfType<StepEntry>().Single();

        Assert.Equal(expected, step.Value.SI, 1e-12);
        Assert.Equal(reference, step.Reference);
        Assert.Equal(decisions, Decisions(calculation));
    }

    [Theory]
    [InlineData(5, 1, 100, "False")]
    [InlineData(10, 1, 100, "False")]
    [InlineData(12.5, 1.5, 95, "True False")]
    [InlineData(20, 3, 80, "True False")]
    [InlineData(35, 3.75, 35, "True False")]
    [InlineData(50, 4, 20, "True")]
    public void A_table_is_read_between_its_rows(double b, double k, double F, string decisions)
    {
        var calculation = Bar.Run(
            (calc, x) =>
            {
                var place = _table.AtOrNearest(calc, x.b);
                Assert.Equal(k, place.Read("k", "Factor").Number, 1e-12);
                Assert.Equal(F, place.Read("F", "Force", name: "F_1").In(kN).Number, 1e-9);
            },
            FormattableString.Invariant($"b={b} mm"));

        Assert.Equal(decisions, Decisions(calculation));
        Assert.NotNull(calculation.Find("F_1"));
    }

    [Fact]
    public void The_log_has_both_rows_of_a_table()
    {
        var calculation = Bar.Run((calc, x) => _table.AtOrNearest(calc, x.b).Read("k", "Factor"), "b=25 mm");
        var conditions = calculation.Entries.OfType<ConditionEntry>().Select(entry => entry.Formula.ToString());
        var step = calculation.Entries.OfType<StepEntry>().Single();

        Assert.Equal(["b > 20 mm", "b > 40 mm"], conditions);
        Assert.Equal("3+(4-3)*(b-20mm)/(40mm-20mm)", step.Formula.ToString().Replace(" ", ""));
    }

    [Theory]
    [InlineData(9, true), InlineData(10, false), InlineData(40, false), InlineData(41, true)]
    public void A_value_outside_a_table_is_outside_the_range(double b, bool isOutside)
    {
        var calculation = Bar.Run((calc, x) => _table.At(calc, x.b, "width", "Width"), $"b={b} mm");

        Assert.Equal(isOutside, calculation.Status == Status.OutsideRange);
    }

    [Fact]
    public void A_table_with_a_slip_is_refused()
    {
        Assert.Throws<ArgumentException>(() => new LinearTable("T", [new("x"), new("y")], [[1, 2]]));
        Assert.Throws<ArgumentException>(() => new LinearTable("T", [new("x"), new("y")], [[1, 2], [2]]));
        Assert.Throws<ArgumentException>(() => new LinearTable("T", [new("x"), new("y")], [[1, 2], [1, 3]]));
    }

    [Fact]
    public void Epsilon_follows_the_yield_strength()
    {
        var calculation = Bar.Run((calc, x) => calc.Epsilon(x.f_y), "b=10 mm;f_y=940 MPa");

        Assert.Equal(0.5, calculation.Find("epsilon")!.Value.SI, 1e-12);
    }

    [Fact]
    public void With_no_log_nothing_is_allocated()
    {
        var allocated = -1L;
        var check = new Bar(rule: (calc, x) =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            calc.StepIfGiven("N", calc.SignOf(-x.b, "Tension", "Compression").Negative, null, "Compression");
            calc.VerifyIfActing("width", calc.Acting(x.b), 1 * m, null, "Width");
            _table.At(calc, x.b, "table", "Width").Read("F", "Force");
            calc.Epsilon(x.f_y.ScaledBy(Factor(calc, x.b)));
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        });
        var engine = new EngineBuilder().Add(new TestPlugin([check], [])).Build();

        engine.Evaluate(new BarInput { Width = 14 * mm });
        engine.Evaluate(new BarInput { Width = 14 * mm });

        Assert.Equal(0, allocated);
    }

    private static Value Factor(Calc calc, Value b) => calc.Cases("k", "(1)", "Factor")
        .When(b <= 10 * mm, 1, "(1a)")
        .When(b <= 20 * mm, Sqrt(b.In(mm) - 10))
        .Otherwise(3, "(1c)");

    private static double? InMillimetres(Value? length) => length is { } given ? Math.Round(given.SI * 1000, 9) : null;

    private static string Decisions(Calculation calculation) =>
        string.Join(" ", calculation.Entries.OfType<ConditionEntry>().Select(entry => entry.Holds));
}
