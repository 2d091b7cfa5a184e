using CodeRules.Log;

namespace CodeRules.Tests;

/// <summary>The size, dimension and formula of each function. The bar is 10 mm wide and 5 mm thick.</summary>
public class MathsTests
{
    private static readonly Dictionary<string, (Func<BarInput.Symbols, Value> Formula, double Size, Unit Unit)> _formulas = new()
    {
        ["b + t"] = (x => x.b + x.t, 15, mm),
        ["b - t"] = (x => x.b - x.t, 5, mm),
        ["-b"] = (x => -x.b, -10, mm),
        ["b^2"] = (x => Square(x.b), 100, mm2),
        ["b^3"] = (x => Cube(x.b), 1000, mm3),
        ["b^4"] = (x => Pow(x.b, 4), 10_000, mm4),
        ["(b^3)^(1/3)"] = (x => Cbrt(Cube(x.b)), 10, mm),
        ["sqrt(b*t)"] = (x => Sqrt(x.b * x.t), 7.0710678118655, mm),
        ["sqrt(3)*b"] = (x => Sqrt(3) * x.b, 17.320508075689, mm),
        ["pi*b"] = (x => Pi * x.b, 31.415926535898, mm),
        ["2/3*b"] = (x => Exact(2) / 3 * x.b, 6.6666666666667, mm),
        ["abs(t - b)"] = (x => Abs(x.t - x.b), 5, mm),
        ["min(b, t)"] = (x => Min(x.b, (Value?)x.t), 5, mm),
        ["max(t, b)"] = (x => Max(x.t, (Value?)x.b), 10, mm),
        ["b"] = (x => Max(Min(x.b, x.L), x.L), 10, mm),
        ["t"] = (x => Sum([x.t]), 5, mm),
        ["min(b, t, 7 mm)"] = (x => Min(x.b, x.t, 7 * mm), 5, mm),
        ["max(t, b, 7 mm)"] = (x => Max(x.t, x.b, 7 * mm), 10, mm),
        ["min(b, t, b, b)"] = (x => Min([x.b, x.t, x.b, x.b]), 5, mm),
        ["max(t, b, t, t)"] = (x => Max([x.t, x.b, x.t, x.t]), 10, mm),
        ["b + t + b"] = (x => Sum([x.b, x.t, x.b]), 25, mm),
        ["min(8 mm, max(t, b))"] = (x => Clamp(x.b, x.t, 8 * mm), 8, mm),
        ["min(b, max(t, 2 mm))"] = (x => Clamp(2 * mm, x.t, x.b), 5, mm),
    };

    // The values at 0.5, from tables.
    private static readonly Dictionary<string, (Func<Value, Value> Function, double OfHalf)> _functions = new()
    {
        ["floor"] = (Floor, 0), ["ceil"] = (Ceil, 1), ["exp"] = (Exp, 1.6487212707), ["ln"] = (Ln, -0.6931471806), ["lg"] = (Lg, -0.3010299957),
        ["sin"] = (Sin, 0.4794255386), ["cos"] = (Cos, 0.8775825619), ["tan"] = (Tan, 0.5463024898),
        ["arcsin"] = (Arcsin, 0.5235987756), ["arccos"] = (Arccos, 1.0471975512), ["arctan"] = (Arctan, 0.4636476090),
        ["sinh"] = (Sinh, 0.5210953055), ["cosh"] = (Cosh, 1.1276259652), ["tanh"] = (Tanh, 0.4621171573),
    };

    public static TheoryData<string> Formulas => [.. _formulas.Keys];

    public static TheoryData<string> Functions => [.. _functions.Keys];

    [Theory, MemberData(nameof(Formulas))]
    public void An_expression_has_its_size_dimension_and_text(string text)
    {
        var (formula, size, unit) = _formulas[text];
        var step = StepOf(formula);

        Assert.Equal((text, unit.Dimension), (step.Formula.ToString(), step.Value.Dimension));
        Assert.Equal(size, step.Value.SI / unit.Size, 1e-9);
    }

    [Theory, MemberData(nameof(Functions))]
    public void A_function_takes_a_pure_number_and_nothing_else(string name)
    {
        var (function, expected) = _functions[name];
        var step = StepOf(x => function(x.t / x.b));

        Assert.Equal(name + "(t/b)", step.Formula.ToString());
        Assert.Equal(expected, step.Value.SI, 1e-10);
        Assert.Equal(double.NaN, function(0.5 * m).SI);
    }

    [Fact]
    public void What_makes_no_sense_is_no_number() => Assert.All(
        [
            (1 * m) + (1 * kN), (1 * m) - 1, Min(0 * m, 1 * kN), Max(1 * kN, 0 * m), Min([]), Max([]), Sum([1 * m, 1 * kN]),
            Pow(2, 1 * m), Pow(1 * m, 0.123), Pow(1, double.NaN), Pow(double.NaN, 0), Pow(double.PositiveInfinity, -1), Sqrt(Sqrt(Sqrt(1 * m))),
        ],
        (Value value) => Assert.Equal(double.NaN, value.SI));

    [Fact]
    public void A_pure_number_takes_any_power() => Assert.Equal(1.3273944577, Pow(10, 0.123).Number, 1e-10);

    [Fact]
    public void The_sum_of_nothing_is_zero() => Assert.Equal(0, StepOf(_ => Sum([])).Value.SI);

    [Fact]
    public void With_no_log_no_formula_is_built() => Assert.All(
        [Pi, Exact(2), -(1 * m), (1 * m) * (2 * m), Sum([1 * m, 2 * m])], (Value value) => Assert.Null(value.Node));

    private static StepEntry StepOf(Func<BarInput.Symbols, Value> formula) =>
        (StepEntry)Bar.Run((calc, x) => calc.Step("y", formula(x)), "b=10 mm;t=5 mm").Find("y")!;
}
