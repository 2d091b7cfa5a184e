using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>The sections and shorthands that the tests share.</summary>
internal static class Boxes
{
    public static Engine Rules => ReferenceTests.Suite.Engine;

    /// <summary>A rectangle with eta = 1/2 and I_D = 0.033 m^6.</summary>
    public static BoxSection Steel { get; } = new()
    {
        TopWidth = Metres(3), Depth = Metres(2), DeckThickness = Metres(0.02), WebThickness = Metres(0.014), BottomThickness = Metres(0.02),
    };

    public static BoxSection Composite { get; } = new()
    {
        TopWidth = Metres(3.2), BottomWidth = Metres(2.2), Depth = Metres(2), Overhang = Metres(1.6), DeckThickness = Metres(0.25),
        WebThickness = Metres(0.016),
        BottomThickness = Metres(0.028), Deck = Deck.Concrete, ModularRatio = 6.2, TopFlangeArea = Area.FromSquareMillimeters(12000),
    };

    public static Length Metres(double size) => Length.FromMeters(size);

    /// <summary>A span under 1 kN/m at 1.5 m from the axis.</summary>
    public static DistortionInput UnderLineLoad(BoxSection section, double span, DistortionMethod method) => new()
    {
        Section = section,
        Span = new() { Length = Metres(span) },
        Basis = new()
        {
            Method = method, LineLoad = ForcePerLength.FromKilonewtonsPerMeter(1), LineLoadEccentricity = Metres(1.5),
            SaggingMoment = Torque.FromKilonewtonMeters(9000),
        },
    };

    /// <summary>The same span under 1 kN at 1.5 m from the axis instead.</summary>
    public static DistortionInput WithPointLoadAt(this DistortionInput input, double x) => input with
    {
        Basis = input.Basis! with { LineLoad = null, PointLoad = Force.FromKilonewtons(1), PointLoadEccentricity = Metres(1.5) },
        PointLoadPosition = Metres(x),
    };

    public static EccentricPointLoad PointLoad(double x, double e) => new() { Load = Force.FromKilonewtons(1), Eccentricity = Metres(e), Position = Metres(x) };

    public static double SI(this Calculation calculation, string name) => calculation.Find(name)!.Value.SI;

    public static void AssertClose(double expected, double actual, double? scale = null) => Assert.Equal(expected, actual, 1e-9 * Math.Abs(scale ?? expected));
}
