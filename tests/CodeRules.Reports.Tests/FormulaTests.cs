using System.Globalization;
using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Tests.Samples;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Tests;

public class FormulaTests
{
    [Theory]
    [InlineData(ReportFormat.Text, false)]
    [InlineData(ReportFormat.Text, true)]
    [InlineData(ReportFormat.Html, false)]
    [InlineData(ReportFormat.Html, true)]
    public void A_printed_formula_read_back_gives_its_value(ReportFormat format, bool foreign)
    {
        var formulas = new RandomFormulas(seed: foreign ? 1 : 2);
        for (var i = 0; i < 400; i++)
        {
            var step = formulas.Step("y_1", depth: 1 + (i % 6));
            var report = Write(format, new() { DecimalComma = foreign, UsCustomary = foreign }, Of([.. RandomFormulas.Inputs, step]));
            var parts = (format == ReportFormat.Text ? Steps(report) : FormulaReader.Linear(Body(report).Descendants("math").Single())).Split('=');
            Assert.Equal("y_1", parts[0].Trim());
            for (var part = 1; part < parts.Length && !parts[1].Contains(" more "); part++)
            {
                var error = Math.Abs((FormulaReader.Read(parts[part], RandomFormulas.Inputs) / step.Value.SI) - 1);
                Assert.True(error <= (part == 1 ? 1e-6 : 2.5e-3), $"{parts[part]} is not {step.Value}, which is {step.Formula}");
            }
        }
    }

    [Fact]
    public void No_line_of_text_is_wider_than_the_page()
    {
        var formulas = new RandomFormulas(seed: 3);
        var steps = Enumerable.Range(0, 60).Select(i => formulas.Step("y." + new string('w', 3 * i), depth: 7));
        var report = Write(
            ReportFormat.Text, new() { Title = new('x', 300) }, Of([.. RandomFormulas.Inputs, .. steps]), Bracket(Awkward, loads: [new('w', 200)]));
        Assert.All(report.Split('\n'), line => Assert.True(line.Length <= 100, line));
    }

    [Theory]
    [InlineData(1.004, Operator.LessEqual, "1.004 > 1  -> no")]
    [InlineData(1.0000004, Operator.LessEqual, "1.0000004 > 1  -> no")]
    [InlineData(0.99999, Operator.Less, "0.99999 < 1  -> yes")]
    [InlineData(0.99999, Operator.Equal, "0.99999 != 1  -> no")]
    [InlineData(1 + 1e-12, Operator.LessEqual, "1 <= 1  -> yes")]
    public void A_rounded_comparison_is_true_as_printed(double value, Operator op, string expected)
    {
        var step = Step("u", new NumberFormula(value));
        var condition = Apply(op, step, 1.0);
        Assert.Contains(":  " + expected, Of(step, new ConditionEntry { Formula = condition, Holds = condition.Evaluate().Flag }).ToText());
    }

    [Fact]
    public void Compared_values_share_a_unit_and_each_part_of_a_condition_is_told()
    {
        var (a, b) = (Input("a", 1.20001, "m"), Input("b", 1200, "mm"));
        var condition = Apply(Operator.Or, Apply(Operator.LessEqual, a, b), Apply(Operator.Not, Apply(Operator.Greater, b, 0.0)));
        Assert.Contains("a <= b or not(b > 0):  1.20001 m > 1.2 m; 1200 mm > 0  -> no",
            Of(a, b, new ConditionEntry { Formula = condition, Holds = false }).ToText());
    }

    [Fact]
    public void A_ratio_just_above_one_is_never_printed_as_one() => Assert.Contains("u = 1.00003", Of(Step("u", new NumberFormula(1.0000312))).ToText());

    [Fact]
    public void The_fast_rounding_spells_numbers_as_the_core_does()
    {
        var random = new Random(5);
        for (var i = 0; i < 20_000; i++)
        {
            var number = Math.Round(random.NextDouble() - 0.5, random.Next(1, 15)) * Math.Pow(10, random.Next(-6, 12));
            var digits = random.Next(4, 12);
            var text = Numbers.Format(number, digits);
            Assert.Equal(new(text, double.Parse(text, CultureInfo.InvariantCulture)), Rounded.Of(number, digits, keepsExact: false));
        }
    }

    [Theory]
    [InlineData(12345.678, "12345.678")]
    [InlineData(1.2345678e-7, "1.2345678e-7")]
    [InlineData(2.0 / 3, "0.6667")]
    public void A_typed_number_keeps_its_digits(double number, string expected) => Assert.Equal(expected, Rounded.Of(number, 4, keepsExact: true).Text);

    [Fact]
    public void A_small_difference_gets_the_digits_that_explain_it()
    {
        var (a, b) = (Step("a", new NumberFormula(100.0123456)), Step("b", new NumberFormula(100.0012345)));
        Assert.Contains("d = a - b = 100.01235 - 100.00123 = 0.01111", Of(a, b, Step("d", Apply(Operator.Subtract, a, b))).ToText());
    }

    [Fact]
    public void A_long_chain_of_sums_and_differences_is_shortened()
    {
        var a = Input("a", 2);
        var chain = Enumerable.Range(0, 500).Aggregate((Formula)new NameFormula(a), (sum, i) => Apply(i % 2 == 0 ? Operator.Subtract : Operator.Add, sum, a));
        Assert.Contains("y = a - a + a - a + ... 496 more ... + a", Of(a, Step("y", chain)).ToText());
    }

    private static string Steps(string report) => report.Split("Calculation\n-----------\n")[1].Split("\nBasis")[0];
}
