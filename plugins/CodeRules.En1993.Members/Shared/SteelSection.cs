namespace CodeRules.En1993.Members;

/// <summary>One value for each axis: y is the major axis, and the depth lies along z.</summary>
internal readonly record struct Axes(Value y, Value z)
{
    public static implicit operator Axes((Value y, Value z) pair) => new(pair.y, pair.z);
}

/// <summary>One value for each axis, where it can be worked out.</summary>
internal readonly record struct OptionalAxes(Value? y, Value? z)
{
    public static implicit operator OptionalAxes(Axes both) => new(both.y, both.z);
}

/// <summary>A gross section and its steel, under the standard's symbols.</summary>
internal readonly struct SteelSection(SectionProperties gross, Value f_y)
{
    public SectionProperties Gross { get; } = gross;

    public Value f_y { get; } = f_y;

    /// <summary>The elastic section moduli, in a check that has bending.</summary>
    public Axes W_el { get; private init; }

    /// <summary>The plastic section moduli, in a check that has bending.</summary>
    public Axes W_pl { get; private init; }

    /// <summary>The elastic section moduli of an angle about u and v.</summary>
    public Axes W_el_uv { get; private init; }

    /// <summary>The monosymmetry constant, in a check that has lateral-torsional buckling.</summary>
    public Value z_j { get; private init; }

    /// <summary>The torsion constant, in a check that has twist.</summary>
    public Value I_t { get; private init; }

    /// <summary>The warping constant, in a check that has twist.</summary>
    public Value I_w { get; private init; }

    public SectionDimensions Size => Gross.Dimensions;

    public SectionShape Shape => Gross.Shape;

    public bool IsDoublySymmetric => Size.IsDoublySymmetric;

    /// <summary>Whether it is a tee or a monosymmetric I, for which the sign of M_y matters.</summary>
    public bool HasUnlikeFlanges => Shape is SectionShape.Tee or SectionShape.MonoI;

    public bool IsAngle => Shape == SectionShape.Angle;

    /// <summary>Whether it is a rolled or welded I section with equal flanges.</summary>
    public bool IsI => Size.IsI;

    public bool IsRhs => Shape == SectionShape.Rhs;

    public bool IsCircular => Size.IsCircular;

    public bool IsSolid => Size.IsSolid;

    /// <summary>Whether it is made of flat parts.</summary>
    public bool HasPlates => !IsCircular && !IsSolid;

    /// <summary>Whether its plates enclose no cell.</summary>
    public bool IsOpen => HasPlates && !IsRhs;

    /// <summary>Whether it has two flanges, and so resists torsion by warping.</summary>
    public bool Warps => IsI || Shape is SectionShape.Channel or SectionShape.MonoI;

    public Value h => Size.h;

    public Value b => Size.b;

    public Value t_w => Size.t_w;

    public Value t_f => Size.t_f;

    public Value h_w => Gross.h_w;

    public Value A => Gross.A;

    public Value I_y => Gross.I_y;

    public Value I_z => Gross.I_z;

    /// <summary>Logs the gross section: its area, its second moments and, for an angle, its principal axes.</summary>
    public static SteelSection Of(Calc calc, SectionInput.Symbols x, Value f_y)
    {
        var section = new SteelSection(SectionInput.PropertiesOfAnyShape(calc, x), f_y);
        if (section.IsAngle)
        {
            section.Gross.PrincipalAxes();
        }

        return section;
    }

    /// <summary>Works out the section moduli. An angle has no plastic ones.</summary>
    public SteelSection WithModuli() => IsAngle
        ? this with { W_el = Gross.ElasticModuli(), W_el_uv = Gross.PrincipalModuli() }
        : this with { W_el = Gross.ElasticModuli(), W_pl = Gross.PlasticModuli() };

    /// <summary>Works out the torsion and warping constants, and the shear centre if it is off the centroid.</summary>
    public SteelSection WithTorsionConstants()
    {
        var constants = Gross.Torsion();
        if (!IsDoublySymmetric)
        {
            Gross.ShearCentre();
        }

        return this with { I_t = constants.I_t, I_w = constants.I_w };
    }

    /// <summary>Works out z_j of a section with unlike flanges.</summary>
    public SteelSection WithMonosymmetry() => HasUnlikeFlanges ? this with { z_j = Gross.Monosymmetry() } : this;

    /// <summary>A quantity of one web, for all webs: a rectangular hollow section has two.</summary>
    public Value ForAllWebs(Value ofOne) => IsRhs ? 2 * ofOne : ofOne;
}
