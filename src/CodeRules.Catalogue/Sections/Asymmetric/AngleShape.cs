namespace CodeRules.Catalogue;

/// <summary>The principal axes of an angle: u is the major one.</summary>
/// <param name="I_u">The greatest second moment of area.</param>
/// <param name="I_v">The least second moment of area.</param>
/// <param name="alpha_uv">The angle from y to u, towards z.</param>
public readonly record struct PrincipalAxes(Value I_u, Value I_v, Value alpha_uv)
{
    /// <summary>The coordinate along u of a point at y and z from the centroid.</summary>
    public Value u(Value y, Value z) => y * Cos(alpha_uv) + z * Sin(alpha_uv);

    /// <summary>The coordinate along v of a point at y and z from the centroid.</summary>
    public Value v(Value y, Value z) => z * Cos(alpha_uv) - y * Sin(alpha_uv);
}

/// <summary>An angle whose leg h stands, and whose leg b lies at the bottom.</summary>
internal sealed class AngleShape(Steps calc, SectionDimensions dimensions) : AsymmetricShape(calc, dimensions)
{
    private Corner _root;
    private Corner _toe;

    public override Value Perimeter => 2 * (h + b) - (2 - Pi / 2) * (r + 2 * Size.r_toe);

    public override Value FarthestAlongY => Max(y_c, b - y_c);

    private Value t => t_w;

    public override Value TorsionConstant() =>
        (h + b - t) * Cube(t) / 3 + Junctions.OfAngle(Calc, t, r) - 0.21 * Pow(t, 4);

    public override Value WarpingConstant() => 0 * SectionProperties.WarpingUnit;

    public override (Value y_0, Value z_0) ShearCentre() => (
        Calc.Step("y_0", t / 2 - y_c, null, "Shear centre, from the centroid along y"),
        Calc.Step("z_0", t / 2 - z_c, null, "Shear centre, from the centroid along z"));

    public override Value ShearArea(Value eta) => (h - t / 2) * t;

    public PrincipalAxes PrincipalAxes()
    {
        var I_yz = Calc.Step("I_yz", ProductOfInertia(), null, "Product of inertia");
        var radius = Sqrt(Square(I_y - I_z) / 4 + Square(I_yz));
        var I_u = Calc.Step("I_u", (I_y + I_z) / 2 + radius, null, "Second moment of area, major principal axis");
        var I_v = Calc.Step("I_v", (I_y + I_z) / 2 - radius, null, "Second moment of area, minor principal axis");
        var alpha_uv = Calc.Step("alpha_uv", Arctan((I_y - I_u) / I_yz), null, "Angle from y to u", deg);
        return new(I_u, I_v, alpha_uv);
    }

    /// <summary>The corners are taken as sharp. These are the ones that can lie farthest from each axis.</summary>
    public (Value u, Value v) PrincipalModuli(PrincipalAxes axes)
    {
        var alongV = Max(axes.v(-y_c, h - z_c), -axes.v(b - y_c, -z_c));
        var alongU = Max(-axes.u(-y_c, -z_c), axes.u(t - y_c, h - z_c), axes.u(b - y_c, t - z_c));
        var v_max = Calc.Step("v_max", alongV, null, "Farthest corner from the axis u");
        var u_max = Calc.Step("u_max", alongU, null, "Farthest corner from the axis v");
        return (
            Calc.Step("W_el_u", axes.I_u / v_max, null, "Elastic section modulus, major principal axis"),
            Calc.Step("W_el_v", axes.I_v / u_max, null, "Elastic section modulus, minor principal axis"));
    }

    /// <summary>
    /// Both lists hold the standing leg, the rest of the lying leg, the root, and the toes of both legs.
    /// </summary>
    protected override (Piece[] AlongZ, Piece[] AlongY) Pieces()
    {
        _root = Corner.AtRoot(Calc, r);
        _toe = Corner.Of(Calc, Size.r_toe, ("A_toe", "e_toe", "I_toe"));
        Piece[] alongZ =
        [
            Piece.Rectangle(t, h, h / 2),
            Piece.Rectangle(b - t, t, t / 2),
            Piece.Fillet(_root, t + _root.e),
            Piece.CutOff(_toe, h - _toe.e),
            Piece.CutOff(_toe, t - _toe.e),
        ];
        Piece[] alongY =
        [
            Piece.Rectangle(h, t, t / 2),
            Piece.Rectangle(t, b - t, (b + t) / 2),
            Piece.Fillet(_root, t + _root.e),
            Piece.CutOff(_toe, t - _toe.e),
            Piece.CutOff(_toe, b - _toe.e),
        ];
        return (alongZ, alongY);
    }

    protected override (Value y, Value z) PlasticModuli(Value y_p) =>
        throw new InvalidOperationException("An angle has no plastic section moduli.");

    private Value ProductOfInertia()
    {
        var ofPlaces = AlongZ.Zip(AlongY, (alongZ, alongY) => alongZ.A * (alongY.At - y_c) * (alongZ.At - z_c));
        return Sum(ofPlaces) + _root.I_yz - 2 * _toe.I_yz;
    }
}
