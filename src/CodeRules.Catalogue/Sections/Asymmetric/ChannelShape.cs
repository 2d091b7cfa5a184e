namespace CodeRules.Catalogue;

/// <summary>A channel with parallel flanges.</summary>
internal sealed class ChannelShape(Steps calc, SectionDimensions dimensions) : AsymmetricShape(calc, dimensions)
{
    private Corner _root;
    private (Value h_0, Value b_0, Value e)? _centreLine;

    public override Value Perimeter => 4 * b + 2 * h - 2 * t_w - (4 - Pi) * r;

    public override Value FarthestAlongY => Max(y_c, b - y_c);

    public override Value TorsionConstant() =>
        Junctions.WithTwoFlanges(Size, h_w, Junctions.OfChannel(Calc, t_w, t_f, r));

    public override Value WarpingConstant()
    {
        var (h_0, b_0, _) = CentreLine();
        return t_f * Cube(b_0) * Square(h_0) * (3 * b_0 * t_f + 2 * h_0 * t_w) / (12 * (6 * b_0 * t_f + h_0 * t_w));
    }

    public override (Value y_0, Value z_0) ShearCentre() =>
        (Calc.Step("y_0", t_w / 2 - CentreLine().e - y_c, null, "Shear centre, from the centroid"), 0 * mm);

    public override Value ShearArea(Value eta) => A - 2 * b * t_f + (t_w + r) * t_f;

    /// <summary>The statical moment peaks in a flange, at the top of the web or in its middle.</summary>
    public (Value omega, Value S) Warping()
    {
        var (h_0, b_0, e) = CentreLine();
        var atWeb = t_f * h_0 * b_0 * (b_0 - 2 * e) / (4 * t_w);
        var S_2 = Calc.Step("S_2", atWeb, "6.2.7(4)", "Warping statical moment over the thickness, top of the web");
        return ((b_0 - e) * h_0 / 2, Max(h_0 * Square(b_0 - e) / 4, S_2, Abs(S_2 - e * Square(h_0) / 8)));
    }

    protected override (Piece[] AlongZ, Piece[] AlongY) Pieces()
    {
        h_w = Calc.Step("h_w", h - 2 * t_f, null, "Depth between the flanges");
        _root = Corner.AtRoot(Calc, r);
        Piece[] alongZ =
        [
            Piece.Rectangle(b, t_f, h - t_f / 2),
            Piece.Rectangle(t_w, h_w, h / 2),
            Piece.Rectangle(b, t_f, t_f / 2),
            Piece.Fillet(_root, h - t_f - _root.e),
            Piece.Fillet(_root, t_f + _root.e),
        ];
        Piece[] alongY =
        [
            Piece.Rectangle(2 * t_f, b, b / 2),
            Piece.Rectangle(h_w, t_w, t_w / 2),
            Piece.Fillets(_root, t_w + _root.e),
        ];
        return (alongZ, alongY);
    }

    protected override (Value y, Value z) PlasticModuli(Value y_p) => (
        b * t_f * (h - t_f) + t_w * Square(h_w) / 4 + 2 * _root.A * (h_w / 2 - _root.e),
        Piece.PlasticModulus(AlongY, y_p));

    private (Value h_0, Value b_0, Value e) CentreLine()
    {
        if (_centreLine is { } known)
        {
            return known;
        }

        var h_0 = Calc.Step("h_0", h - t_f, null, "Depth between the centres of the flanges");
        var b_0 = Calc.Step("b_0", b - t_w / 2, null, "Width from the centre of the web");
        var behindWeb = 3 * Square(b_0) * t_f / (6 * b_0 * t_f + h_0 * t_w);
        _centreLine = (h_0, b_0, Calc.Step("e_s", behindWeb, null, "Shear centre, behind the centre of the web"));
        return _centreLine.Value;
    }
}
