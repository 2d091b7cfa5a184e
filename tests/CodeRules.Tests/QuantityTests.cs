using UnitsNet;

namespace CodeRules.Tests;

public class QuantityTests
{
    public static TheoryData<string, double> Factors => new()
    {
        { "in", Length.FromInches(1).Meters },
        { "ft", Length.FromFeet(1).Meters },
        { "lbf", Force.FromPoundsForce(1).Newtons },
        { "kip", Force.FromKilopoundsForce(1).Newtons },
        { "psi", Pressure.FromPoundsForcePerSquareInch(1).Pascals },
        { "ksi", Pressure.FromKilopoundsForcePerSquareInch(1).Pascals },
        { "kNm", Torque.FromKilonewtonMeters(1).NewtonMeters },
        { "kN·m", Torque.FromKilonewtonMeters(1).NewtonMeters },
        { "N/mm²", Pressure.FromNewtonsPerSquareMillimeter(1).Pascals },
        { "cm4", AreaMomentOfInertia.FromCentimetersToTheFourth(1).MetersToTheFourth },
        { "t", Mass.FromTonnes(1).Kilograms },
        { "°", Angle.FromDegrees(1).Radians },
        { "mrad", Angle.FromMilliradians(1).Radians },
        { "kN*m/rad", 1000 },
        { "kN/m/m", 1000 },
        { "%", 0.01 },
    };

    [Theory, MemberData(nameof(Factors))]
    public void A_unit_has_the_size_that_UnitsNet_gives_it(string unit, double size) => Assert.Equal(1, Unit.Parse(unit).Size / size, 1e-12);

    [Theory]
    [InlineData("12mm", DecimalMark.Unknown, 0.012)]
    [InlineData("1,5 mm", DecimalMark.Unknown, 0.0015)]
    [InlineData("1 200 mm", DecimalMark.Unknown, 1.2)]
    [InlineData("1\u202f200,5 mm", DecimalMark.Unknown, 1.2005)]
    [InlineData("1'200 mm", DecimalMark.Unknown, 1.2)]
    [InlineData("1,200.5 mm", DecimalMark.Unknown, 1.2005)]
    [InlineData("1.200,5 mm", DecimalMark.Unknown, 1.2005)]
    [InlineData("0,200 m", DecimalMark.Unknown, 0.2)]
    [InlineData("−5 kN", DecimalMark.Unknown, -5000)]
    [InlineData("2.1e5 MPa", DecimalMark.Unknown, 2.1e11)]
    [InlineData("1,200 mm", DecimalMark.Point, 1.2)]
    [InlineData("1,200 mm", DecimalMark.Comma, 0.0012)]
    [InlineData("1.200 mm", DecimalMark.Comma, 1.2)]
    public void A_quantity_is_read_as_engineers_type_it(string text, DecimalMark mark, double si)
    {
        Assert.True(Quantities.TryParse(text, mark, out var number, out var unit, out _));
        Assert.Equal(1, number * unit.Size / si, 1e-12);
    }

    [Theory]
    [InlineData("1,200 mm")]
    [InlineData("12 34 mm")]
    [InlineData("1.2.3")]
    [InlineData("1e999 mm")]
    [InlineData("10 furlong")]
    [InlineData("mm")]
    [InlineData("5-6 mm")]
    public void Anything_else_is_refused(string text) => Assert.False(Quantities.TryParse(text, DecimalMark.Unknown, out _, out _, out _));

    [Theory]
    [InlineData(0.5, "0.50")]
    [InlineData(1.0, "1.00")]
    [InlineData(1.004, "1.004")]
    [InlineData(1.00002, "1.00002")]
    public void A_failing_ratio_never_shows_as_one(double ratio, string text) => Assert.Equal(text, Numbers.Ratio(ratio));
}
