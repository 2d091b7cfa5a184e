namespace CodeRules.Catalogue;

/// <summary>A tee with its flange on top.</summary>
internal sealed class TeeShape(Steps calc, SectionDimensions dimensions) : AsymmetricShape(calc, dimensions)
{
    private Corner _root;

    public override Value Perimeter => 2 * (h + b) - (4 - Pi) * r;

    public override Value FarthestAlongY => b / 2;

    public override Value TorsionConstant()
    {
        var J = Junctions.OfTee(Calc, t_w, t_f, r);
        return (b * Cube(t_f) + h_w * Cube(t_w)) / 3 + J - 0.21 * Pow(t_f, 4) - 0.105 * Pow(t_w, 4);
    }

    public override Value WarpingConstant() => Cube(b) * Cube(t_f) / 144 + Cube(h - t_f / 2) * Cube(t_w) / 36;

    public override (Value y_0, Value z_0) ShearCentre() =>
        (0 * mm, Calc.Step("z_0", h - t_f / 2 - z_c, null, "Shear centre, above the centroid"));

    public override Value ShearArea(Value eta) => A - b * t_f + (t_w + 2 * r) * t_f / 2;

    public override Value? ThirdMoment() =>
        ThirdMoment(b, t_f, h - t_f / 2 - z_c) + ThirdMoment(t_w, h_w, h_w / 2 - z_c);

    protected override (Piece[] AlongZ, Piece[] AlongY) Pieces()
    {
        h_w = Calc.Step("h_w", h - t_f, null, "Depth of the stem");
        _root = Corner.AtRoot(Calc, r);
        Piece[] alongZ =
        [
            Piece.Rectangle(b, t_f, h - t_f / 2),
            Piece.Rectangle(t_w, h_w, h_w / 2),
            Piece.Fillets(_root, h_w - _root.e),
        ];
        var bothFillets = new Piece(2 * _root.A, 0 * mm, 2 * (_root.I + _root.A * Square(t_w / 2 + _root.e)));
        return (alongZ, [Piece.Rectangle(t_f, b, 0 * mm), Piece.Rectangle(h_w, t_w, 0 * mm), bothFillets]);
    }

    protected override (Value y, Value z) PlasticModuli(Value y_p) => (
        Piece.PlasticModulus(AlongZ, z_p),
        (t_f * Square(b) + h_w * Square(t_w)) / 4 + 2 * _root.A * (t_w / 2 + _root.e));
}
