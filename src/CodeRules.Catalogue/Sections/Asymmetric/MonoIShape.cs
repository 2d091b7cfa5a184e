namespace CodeRules.Catalogue;

/// <summary>A welded I section with unequal flanges. Its welds add nothing.</summary>
internal sealed class MonoIShape(Steps calc, SectionDimensions dimensions) : AsymmetricShape(calc, dimensions)
{
    private (Value I_1, Value I_2)? _flanges;

    public override Value Perimeter => 2 * (h + b + b_2 - t_w);

    public override Value FarthestAlongY => Max(b, b_2) / 2;

    private Value b_2 => Size.b_2;

    private Value t_f2 => Size.t_f2;

    /// <summary>The centre of the top flange, from the centroid.</summary>
    private Value z_1 => h - t_f / 2 - z_c;

    /// <summary>The centre of the bottom flange, from the centroid.</summary>
    private Value z_2 => t_f2 / 2 - z_c;

    public override Value TorsionConstant() => (b * Cube(t_f) + b_2 * Cube(t_f2) + h_w * Cube(t_w)) / 3;

    public override Value WarpingConstant()
    {
        var (I_1, I_2) = Flanges();
        return Square(h - (t_f + t_f2) / 2) * I_1 * I_2 / (I_1 + I_2);
    }

    public override (Value y_0, Value z_0) ShearCentre()
    {
        var (I_1, I_2) = Flanges();
        var z_0 = (I_1 * z_1 + I_2 * z_2) / (I_1 + I_2);
        return (0 * mm, Calc.Step("z_0", z_0, null, "Shear centre, above the centroid"));
    }

    public override Value ShearArea(Value eta) => eta * h_w * t_w;

    public override Value? ThirdMoment() =>
        ThirdMoment(b, t_f, z_1) + ThirdMoment(t_w, h_w, t_f2 + h_w / 2 - z_c) + ThirdMoment(b_2, t_f2, z_2);

    public (Value omega, Value S) Warping(Value z_0)
    {
        var a_1 = Calc.Step("a_f1", z_1 - z_0, "6.2.7(4)", "Top flange, above the shear centre");
        var a_2 = Calc.Step("a_f2", z_0 - z_2, "6.2.7(4)", "Bottom flange, below the shear centre");
        return (Max(b * a_1, b_2 * a_2) / 2, Max(Square(b) * a_1, Square(b_2) * a_2) / 8);
    }

    protected override (Piece[] AlongZ, Piece[] AlongY) Pieces()
    {
        h_w = Calc.Step("h_w", h - t_f - t_f2, null, "Depth between the flanges");
        Piece[] alongZ =
        [
            Piece.Rectangle(b, t_f, h - t_f / 2),
            Piece.Rectangle(t_w, h_w, t_f2 + h_w / 2),
            Piece.Rectangle(b_2, t_f2, t_f2 / 2),
        ];
        Piece[] alongY =
        [
            Piece.Rectangle(t_f, b, 0 * mm),
            Piece.Rectangle(h_w, t_w, 0 * mm),
            Piece.Rectangle(t_f2, b_2, 0 * mm),
        ];
        return (alongZ, alongY);
    }

    protected override (Value y, Value z) PlasticModuli(Value y_p) => (
        Piece.PlasticModulus(AlongZ, z_p),
        (t_f * Square(b) + h_w * Square(t_w) + t_f2 * Square(b_2)) / 4);

    private (Value I_1, Value I_2) Flanges() => _flanges ??= (
        Calc.Step("I_f1", t_f * Cube(b) / 12, null, "Second moment of the top flange about z"),
        Calc.Step("I_f2", t_f2 * Cube(b_2) / 12, null, "Second moment of the bottom flange about z"));
}
