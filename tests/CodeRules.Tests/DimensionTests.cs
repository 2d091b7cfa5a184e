using UnitsNet;

namespace CodeRules.Tests;

public class DimensionTests
{
    [Fact]
    public void Exponents_add_subtract_and_scale()
    {
        Assert.Equal((2, 1, -2), Exponents(kN.Dimension * m.Dimension));
        Assert.Equal((-1, 1, -2), Exponents(kN.Dimension / m2.Dimension));
        Assert.Equal((1.5, -1.5, 3), Exponents(MPa.Dimension.Pow(-1.5)!.Value));
        Assert.Equal((-3, 2, 5), Exponents(Dimension.Of(-3, 2, 5)));
    }

    [Theory]
    [InlineData(1.0 / 60, true), InlineData(0.333333, true), InlineData(0.333, false), InlineData(1.0 / 7, false)]
    [InlineData(-1000, true), InlineData(1001, false), InlineData(double.NaN, false)]
    public void A_power_must_leave_whole_sixtieths_of_a_modest_size(double exponent, bool exists) =>
        Assert.All([m, kg, sec], (Unit unit) => Assert.Equal(exists, unit.Dimension.Pow(exponent) is not null));

    [Fact]
    public void Any_power_of_a_pure_number_is_pure() => Assert.Equal(Dimension.None, Dimension.None.Pow(double.PositiveInfinity));

    [Fact]
    public void A_root_needs_an_even_number_of_sixtieths() => Assert.All([m, kg, sec], (Unit unit) =>
    {
        Assert.Equal(unit.Dimension.Pow(-0.25), Sqrt(Sqrt(1 / (16 * unit))).Dimension);
        Assert.Equal((0.5, double.NaN), (Sqrt(Sqrt(1 / (16 * unit))).SI, Sqrt(Pow(16 * unit, -0.25)).SI));
    });

    [Fact]
    public void Dimensions_are_equal_whatever_the_unit()
    {
        var (length, same, other) = (m.Dimension, mm.Dimension, kg.Dimension);

        Assert.Equal([true, true, true, true], [length == same, length != other, length.Equals((object)same), length.GetHashCode() == same.GetHashCode()]);
        Assert.Equal([false, false, false, false], [length == other, length != same, length.Equals((object)other), length.Equals("m")]);
    }

    [Fact]
    public void A_value_becomes_the_quantity_of_its_dimension()
    {
        Converts<Length>(value => value, "mm", quantity => quantity.Millimeters);
        Converts<Area>(value => value, "mm^2", quantity => quantity.SquareMillimeters);
        Converts<Volume>(value => value, "cm^3", quantity => quantity.CubicCentimeters);
        Converts<AreaMomentOfInertia>(value => value, "cm^4", quantity => quantity.CentimetersToTheFourth);
        Converts<WarpingMomentOfInertia>(value => value, "cm^6", quantity => quantity.CentimetersToTheSixth);
        Converts<Force>(value => value, "kN", quantity => quantity.Kilonewtons);
        Converts<Torque>(value => value, "kN*m", quantity => quantity.KilonewtonMeters);
        Converts<Pressure>(value => value, "MPa", quantity => quantity.Megapascals);
        Converts<Angle>(value => value, "deg", quantity => quantity.Degrees);
        Converts<Mass>(value => value, "t", quantity => quantity.Tonnes);
        Converts<Duration>(value => value, "s", quantity => quantity.Seconds);
        Converts<Speed>(value => value, "m/s", quantity => quantity.MetersPerSecond);
        Converts<Acceleration>(value => value, "m/s^2", quantity => quantity.MetersPerSecondSquared);
        Converts<Density>(value => value, "kg/m^3", quantity => quantity.KilogramsPerCubicMeter);
        Converts<LinearDensity>(value => value, "kg/m", quantity => quantity.KilogramsPerMeter);
        Converts<ForcePerLength>(value => value, "kN/m", quantity => quantity.KilonewtonsPerMeter);
        Converts<RotationalStiffness>(value => value, "kN*m/rad", quantity => quantity.KilonewtonMetersPerRadian);
        Converts<TorquePerLength>(value => value, "kN*m/m", quantity => quantity.KilonewtonMetersPerMeter);
        Converts<Energy>(value => value, "kN*m", quantity => quantity.Kilojoules);
    }

    private static void Converts<T>(Func<Value, T> convert, string unit, Func<T, double> size)
    {
        Value value = 7 * Unit.Parse(unit);

        Assert.Equal(7, size(convert(value)), 1e-9);
        Assert.Equal(0, size(convert(0)));
        Assert.Throws<InvalidOperationException>(() => convert(value * (1 * kg)));
    }

    private static (double, double, double) Exponents(Dimension dimension) => (dimension.Length, dimension.Mass, dimension.Time);
}
