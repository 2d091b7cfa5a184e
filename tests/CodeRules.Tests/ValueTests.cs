using CodeRules.Log;
using UnitsNet;

namespace CodeRules.Tests;

public class ValueTests
{
    [Fact]
    public void One_expression_gives_the_value_and_the_formula()
    {
        var formula = Bar.FormulaOf(x => 0.9 * Cube(x.b) / (x.t - 2 * mm) * Sqrt(235 * MPa / x.f_y));

        Assert.Equal("0.9*b^3/(t - 2 mm)*sqrt(235 MPa/f_y)", formula.ToString());
        Assert.Equal(0.9e-6 / 0.008 * Math.Sqrt(1.175), formula.Evaluate().SI, 1e-15);
        Assert.Equal(mm2.Dimension, formula.Evaluate().Dimension);
    }

    [Fact]
    public void Exponents_hold_halves_and_thirds()
    {
        Assert.Equal(mm.Dimension, Square(Sqrt(4 * mm)).Dimension);
        Assert.Equal(kN.Dimension, Cube(Cbrt(8 * kN)).Dimension);
        Assert.Equal((-0.5, 0.5, -1), (Sqrt(1 * MPa).Dimension.Length, Sqrt(1 * MPa).Dimension.Mass, Sqrt(1 * MPa).Dimension.Time));
    }

    [Fact]
    public void An_empirical_formula_prints_its_unit()
    {
        var formula = Bar.FormulaOf(x => 9 * Square(x.t.In(mm)) * kN);

        Assert.Equal("9*(t/(1 mm))^2*(1 kN)", formula.ToString());
        Assert.Equal(900e3, formula.Evaluate().SI, 1e-6);
        Assert.True(double.IsNaN((1 * kN).In(mm).SI));
    }

    [Fact]
    public void Values_within_the_tolerance_are_equal()
    {
        var ratio = 350 * mm / (10 * mm);

        Assert.True((ratio <= 35 & ratio >= 35 & ratio.Is(35) & !(ratio < 35) & !(ratio > 35)).Unlogged);
        Assert.False(((Value)(1 + 2e-9) <= 1).Unlogged);
        Assert.Equal((3, 3), (Floor(0.3 / 0.1).SI, Ceil(3 + 1e-12).SI));
    }

    [Fact]
    public void A_bare_zero_fits_every_dimension() => Assert.Equal(kN.Dimension, Max(0, -5 * kN).Dimension);

    [Fact]
    public void A_result_of_the_wrong_dimension_is_refused()
    {
        Assert.Equal(5, ((Force)(5 * kN)).Kilonewtons);
        Assert.Throws<InvalidOperationException>(() => (Length)(5 * kN));
    }

    [Fact]
    public void A_long_sum_is_one_flat_operation() =>
        Assert.Equal(10_000, ((OperationFormula)Bar.FormulaOf(x => Sum(Enumerable.Repeat(x.b, 10_000)))).Operands.Count);
}
