namespace CodeRules;

/// <summary>The usual units, for formulas. Import them with <c>using static CodeRules.Units;</c>; get others from <see cref="Unit.Parse"/>.</summary>
public static class Units
{
    /// <summary>Millimetre.</summary>
    public static readonly Unit mm = Unit.Parse("mm");

    /// <summary>Centimetre.</summary>
    public static readonly Unit cm = Unit.Parse("cm");

    /// <summary>Metre.</summary>
    public static readonly Unit m = Unit.Parse("m");

    /// <summary>Square millimetre.</summary>
    public static readonly Unit mm2 = Unit.Parse("mm^2");

    /// <summary>Square centimetre.</summary>
    public static readonly Unit cm2 = Unit.Parse("cm^2");

    /// <summary>Square metre.</summary>
    public static readonly Unit m2 = Unit.Parse("m^2");

    /// <summary>Cubic millimetre.</summary>
    public static readonly Unit mm3 = Unit.Parse("mm^3");

    /// <summary>Cubic centimetre.</summary>
    public static readonly Unit cm3 = Unit.Parse("cm^3");

    /// <summary>Cubic metre.</summary>
    public static readonly Unit m3 = Unit.Parse("m^3");

    /// <summary>Millimetre to the fourth.</summary>
    public static readonly Unit mm4 = Unit.Parse("mm^4");

    /// <summary>Centimetre to the fourth.</summary>
    public static readonly Unit cm4 = Unit.Parse("cm^4");

    /// <summary>Metre to the fourth.</summary>
    public static readonly Unit m4 = Unit.Parse("m^4");

    /// <summary>Newton.</summary>
    public static readonly Unit N = Unit.Parse("N");

    /// <summary>Kilonewton.</summary>
    public static readonly Unit kN = Unit.Parse("kN");

    /// <summary>Meganewton.</summary>
    public static readonly Unit MN = Unit.Parse("MN");

    /// <summary>Kilonewton metre.</summary>
    public static readonly Unit kNm = Unit.Parse("kN*m");

    /// <summary>Megapascal.</summary>
    public static readonly Unit MPa = Unit.Parse("MPa");

    /// <summary>Gigapascal.</summary>
    public static readonly Unit GPa = Unit.Parse("GPa");

    /// <summary>Kilogram.</summary>
    public static readonly Unit kg = Unit.Parse("kg");

    /// <summary>Tonne.</summary>
    public static readonly Unit tonne = Unit.Parse("t");

    /// <summary>Second.</summary>
    public static readonly Unit sec = Unit.Parse("s");

    /// <summary>Radian.</summary>
    public static readonly Unit rad = Unit.Parse("rad");

    /// <summary>Degree.</summary>
    public static readonly Unit deg = Unit.Parse("deg");

    /// <summary>Kilonewton per metre.</summary>
    public static readonly Unit kN_per_m = Unit.Parse("kN/m");

    /// <summary>Kilonewton per millimetre.</summary>
    public static readonly Unit kN_per_mm = Unit.Parse("kN/mm");

    /// <summary>Kilonewton metre per radian.</summary>
    public static readonly Unit kNm_per_rad = Unit.Parse("kN*m/rad");

    /// <summary>Metre per second squared.</summary>
    public static readonly Unit m_per_s2 = Unit.Parse("m/s^2");
}
