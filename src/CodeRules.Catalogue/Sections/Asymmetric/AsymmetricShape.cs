namespace CodeRules.Catalogue;

/// <summary>
/// The formulas of a shape with one axis of symmetry or none. z runs up from the bottom, and y along b: from the back
/// of a channel or an angle, and from the middle of a tee or a monosymmetric I.
/// </summary>
internal abstract class AsymmetricShape(Steps calc, SectionDimensions dimensions)
{
    public Value A { get; private set; }

    public Value I_y { get; private set; }

    public Value I_z { get; private set; }

    public Value y_c { get; private set; }

    public Value z_c { get; private set; }

    public Value h_w { get; protected set; }

    /// <summary>The height of the plastic neutral axis, once the plastic moduli are worked out.</summary>
    public Value z_p { get; private set; }

    public abstract Value Perimeter { get; }

    /// <summary>The distance from the centroid to the farthest fibre along y.</summary>
    public abstract Value FarthestAlongY { get; }

    protected Steps Calc { get; } = calc;

    protected SectionDimensions Size { get; } = dimensions;

    protected Value h => Size.h;

    protected Value b => Size.b;

    protected Value t_w => Size.t_w;

    protected Value t_f => Size.t_f;

    protected Value r => Size.r;

    /// <summary>The pieces, placed along z.</summary>
    protected Piece[] AlongZ { get; private set; } = [];

    /// <summary>The pieces, placed along y.</summary>
    protected Piece[] AlongY { get; private set; } = [];

    private bool IsSymmetricAboutY => Size.Shape == SectionShape.Channel;

    private bool IsSymmetricAboutZ => Size.Shape is SectionShape.Tee or SectionShape.MonoI;

    /// <summary>Works out the area, the centroid and the second moments of area.</summary>
    public static AsymmetricShape Of(Steps calc, SectionDimensions dimensions)
    {
        AsymmetricShape shape = dimensions.Shape switch
        {
            SectionShape.Channel => new ChannelShape(calc, dimensions),
            SectionShape.Tee => new TeeShape(calc, dimensions),
            SectionShape.Angle => new AngleShape(calc, dimensions),
            _ => new MonoIShape(calc, dimensions),
        };
        shape.AddUp();
        return shape;
    }

    public (Value y, Value z) PlasticModuli()
    {
        z_p = IsSymmetricAboutY
            ? z_c
            : Calc.Solved("z_p", Piece.PlasticAxis(AlongZ, h), "Plastic neutral axis, above the bottom");
        var y_p = IsSymmetricAboutZ
            ? y_c
            : Calc.Solved("y_p", Piece.PlasticAxis(AlongY, b), "Plastic neutral axis, from the back");
        return PlasticModuli(y_p);
    }

    public abstract Value TorsionConstant();

    public abstract Value WarpingConstant();

    /// <summary>Logs the coordinates that are not zero by symmetry.</summary>
    public abstract (Value y_0, Value z_0) ShearCentre();

    public abstract Value ShearArea(Value eta);

    /// <summary>The integral of z (y² + z²) over the plates of a tee or a monosymmetric I.</summary>
    public virtual Value? ThirdMoment() => Value.NotApplicable;

    protected abstract (Piece[] AlongZ, Piece[] AlongY) Pieces();

    /// <summary>The formulas of the plastic section moduli, about the axes at z_p and y_p.</summary>
    protected abstract (Value y, Value z) PlasticModuli(Value y_p);

    /// <summary>The integral of z (y² + z²) over a rectangle whose centre lies at z from the centroid.</summary>
    protected static Value ThirdMoment(Value width, Value depth, Value z) =>
        z * (depth * Cube(width) / 12 + width * depth * Square(z) + width * Cube(depth) / 4);

    private void AddUp()
    {
        var pieces = Pieces();
        AlongZ = pieces.AlongZ;
        AlongY = pieces.AlongY;
        A = Calc.Step("A", Sum(AlongZ.Select(piece => piece.A)), null, "Area");
        y_c = IsSymmetricAboutZ ? 0 * mm : Calc.Step("y_c", Piece.Centroid(AlongY, A), null, "Centroid, from the back");
        var height = IsSymmetricAboutY ? h / 2 : Piece.Centroid(AlongZ, A);
        z_c = Calc.Step("z_c", height, null, "Centroid, above the bottom");
        I_y = Calc.Step("I_y", Piece.SecondMoment(AlongZ, z_c), null, "Second moment of area about y");
        var aboutZ = IsSymmetricAboutZ ? Sum(AlongY.Select(piece => piece.I)) : Piece.SecondMoment(AlongY, y_c);
        I_z = Calc.Step("I_z", aboutZ, null, "Second moment of area about z");
    }
}
