namespace CodeRules.En1998.Seismic;

/// <summary>The weakened part of a pin link, and the plastic modulus of the rest.</summary>
internal readonly record struct PinLinkSection(Value A, Value A_v, Value W, Value I, Value? W_full)
{
    public static Parameter ShearAreaRatio { get; } = new("en1998/k_v", 0.9, "INNOSEIS Table 4.9, derived", "Shear area of a pin over its area");

    /// <summary>The formula of the plastic modulus, if the shape's dimensions are there.</summary>
    public static Value? Modulus(PinLinkShape shape, Value? d, Value? b, Value? h) => (shape, d, b, h) switch
    {
        (PinLinkShape.Circular, { } diameter, _, _) => Cube(diameter) / 6,
        (PinLinkShape.Rectangular, _, { } width, { } depth) => width * Square(depth) / 4,
        _ => default(Value?),
    };

    public static PinLinkSection Of(Calc calc, FuseisPinLinkInput.Symbols x)
    {
        calc.Clause("", "Section of the pin", Evidence.Derived);
        var shape = calc.Which(x.shape);
        var (area, inertia) = shape == PinLinkShape.Circular ? Circle(calc, x.d!.Value) : Rectangle(calc, x.b!.Value, x.h!.Value);
        var A = calc.Step("A", area, null, "Area of the weakened part");
        return new(
            A,
            calc.Step("A_v", calc.Parameter(ShearAreaRatio) * A, null, "Shear area"),
            calc.Step("W", Modulus(shape, x.d, x.b, x.h)!.Value, null, "Plastic modulus"),
            calc.Step("I", inertia, null, "Second moment of area"),
            calc.StepIfGiven("W_full", Modulus(shape, x.d_full, x.b_full, x.h_full), null, "Plastic modulus of the unweakened part"));
    }

    private static (Value A, Value I) Circle(Calc calc, Value d)
    {
        calc.Unused("for a circular pin", "b", "h", "b_full", "h_full");
        return (Pi * Square(d) / 4, Pi * Pow(d, 4) / 64);
    }

    private static (Value A, Value I) Rectangle(Calc calc, Value b, Value h)
    {
        calc.Unused("for a rectangular pin", "d", "d_full");
        calc.Note("Only round pins were tested.");
        return (b * h, b * Cube(h) / 12);
    }
}
