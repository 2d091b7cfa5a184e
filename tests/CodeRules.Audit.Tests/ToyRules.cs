using UnitsNet;

namespace CodeRules.Audit;

/// <summary>A plugin whose one check uses every operator and kind of entry.</summary>
[Plugin("toy")]
public sealed class ToyRules(double factor) : Plugin
{
    public ToyRules()
        : this(2)
    {
    }

    public override IEnumerable<Check> Checks => [new ToyCheck(factor)];
}

[Inputs]
public sealed partial record ToyInput : ICheckInput<string>
{
    /// <summary>A length.</summary>
    [Symbol("L"), Positive] public required Length Span { get; init; }

    /// <summary>A ratio.</summary>
    [Symbol("r"), Positive] public required double Ratio { get; init; }

    /// <summary>An angle.</summary>
    [Symbol("theta"), Positive] public required Angle Slope { get; init; }

    /// <summary>A demand.</summary>
    [Symbol("L_Ed")] public Length? Demand { get; init; }
}

internal sealed class ToyCheck(double factor) : Check<ToyInput.Symbols, string>
{
    public override CheckInfo Info { get; } = new("toy/all", "Every operator");

    public override string Example => "L: 3 m\nr: 0.37\ntheta: 25 deg\nL_Ed: 1 m";

    protected override string Run(Calc calc, ToyInput.Symbols x)
    {
        calc.Clause("1", "Functions", Evidence.Derived | Evidence.Recalled);
        var a = calc.Step("a", Sin(x.theta) + Cos(x.r) * Tan(x.theta) - Arcsin(x.r) / Arccos(x.r) + Arctan(x.r) * Sinh(x.r) + Cosh(x.r) * Tanh(x.theta));
        var b = calc.Step("b", Exp(-x.r) * Ln(x.L.In(mm)) + Lg(x.r) + Pow(x.theta, x.r) + Abs(x.r - 1) + Floor(10 * x.r) + Ceil(x.r) + Pi);
        var y = calc.Step("y", factor * Max(a, b, 0) * Min(x.L, 5 * m) * Sqrt(x.r) * a);
        calc.Step("kappa", 1 / x.L);
        calc.Step("root", Cbrt(x.L) / Sqrt(2 * kN));
        calc.Step("phi", Arctan(x.r), unit: deg);
        calc.Step("share", x.r, unit: Unit.Parse("%"));
        calc.Step("residual", Cube(x.r) - x.r * x.r * x.r);
        calc.Step("is_long", x.L > 1 * m & !(x.r >= 1) | x.r < 0);
        var k = calc.Lookup("k", 1.5, "Table 1");
        var s = calc.Solved("s", Value.FromSI(x.L.SI * x.L.SI, m2.Dimension), "squaring");
        calc.Step("z", k * s / x.L);
        calc.Table("mixed", "Cells", [new("what"), new("size", mm)], [["one", x.L], [default, s], [new Datum(true), 0]], markedRow: 1);
        calc.Warn("A \"warning\"\twith\u0001 ünïcode 😀");
        calc.Limit("short", x.L <= 10 * m, "1(2)", "Length", "Shorten it.");
        calc.Require("steep", x.theta >= 10 * deg, "1(3)", "Slope");
        calc.Verify("length", x.L_Ed, calc.Holds(x.r < 0.9) ? y : 0 * m);
        return "";
    }
}
