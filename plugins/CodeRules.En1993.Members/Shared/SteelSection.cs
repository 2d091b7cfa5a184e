namespace CodeRules.En1993.Members;

/// <summary>One value for each axis: y is the major axis, and the depth lies along z.</summary>
internal readonly record struct Axes(Value y, Value z)
{
    public static implicit operator Axes((Value y, Value z) pair) => new(pair.y, pair.z);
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

    /// <summary>The torsion constant, in a check that has twist.</summary>
    public Value I_t { get; private init; }

    /// <summary>The warping constant, in a check that has twist.</summary>
    public Value I_w { get; private init; }

    public SectionShape Shape => Gross.Shape;

    /// <summary>Whether it is a rolled or welded I section with equal flanges.</summary>
    public bool IsI => Gross.Dimensions.IsI;

    public bool IsRhs => Shape == SectionShape.Rhs;

    public bool IsCircular => Gross.Dimensions.IsCircular;

    public bool IsSolid => Gross.Dimensions.IsSolid;

    /// <summary>Whether it is made of webs and flanges.</summary>
    public bool HasPlates => !IsCircular && !IsSolid;

    /// <summary>Whether its plates enclose no cell.</summary>
    public bool IsOpen => HasPlates && !IsRhs;

    /// <summary>Whether it has two flanges, and so resists torsion by warping.</summary>
    public bool Warps => IsI;

    public Value h => Gross.Dimensions.h;

    public Value b => Gross.Dimensions.b;

    public Value t_w => Gross.Dimensions.t_w;

    public Value t_f => Gross.Dimensions.t_f;

    public Value h_w => Gross.h_w;

    public Value A => Gross.A;

    public Value I_y => Gross.I_y;

    public Value I_z => Gross.I_z;

    /// <summary>Works out the section moduli.</summary>
    public SteelSection WithModuli() => this with { W_el = Gross.ElasticModuli(), W_pl = Gross.PlasticModuli() };

    /// <summary>Works out the torsion and warping constants.</summary>
    public SteelSection WithTorsionConstants()
    {
        var constants = Gross.Torsion();
        return this with { I_t = constants.I_t, I_w = constants.I_w };
    }

    /// <summary>A quantity of one web, for all webs: a rectangular hollow section has two.</summary>
    public Value ForAllWebs(Value ofOne) => IsRhs ? 2 * ofOne : ofOne;
}
