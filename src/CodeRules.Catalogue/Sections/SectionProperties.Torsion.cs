using static CodeRules.Evidence;

namespace CodeRules.Catalogue;

// The properties for torsion and for buckling with twist.
public sealed partial class SectionProperties
{
    private const string Stresses = "EN 1993-1-1, 6.2.7(4)";

    private (Value I_t, Value I_w)? _torsion;
    private (Value y_0, Value z_0)? _shearCentre;
    private (Value p, Value A_h) _cell;

    internal static Unit WarpingUnit { get; } = Unit.Parse("cm^6");

    /// <summary>Works out the torsion and warping constants.</summary>
    public (Value I_t, Value I_w) Torsion() => _torsion ??= (
        _calc.Step("I_t", TorsionConstant(), null, "Torsion constant", evidence: Derived),
        _calc.Step("I_w", WarpingConstant(), null, "Warping constant", WarpingUnit, Derived));

    /// <summary>Works out the torque for a unit shear stress in St Venant torsion.</summary>
    public Value TorsionModulus()
    {
        var I_t = Torsion().I_t;
        var W_t = Shape switch
        {
            SectionShape.Chs or SectionShape.Round => 2 * I_t / h,
            SectionShape.Rhs => I_t / (t_w + 2 * _cell.A_h / _cell.p),
            _ => I_t / Dimensions.GreatestThickness,
        };
        return _calc.Step("W_t", W_t, Stresses, "Torsional section modulus", evidence: Derived);
    }

    /// <summary>
    /// Works out the greatest warping function, and the greatest warping statical moment over the thickness.
    /// </summary>
    /// <exception cref="InvalidOperationException">The section is no I, channel or monosymmetric I.</exception>
    public (Value omega, Value S) Warping()
    {
        var (omega, S) = _asymmetric switch
        {
            ChannelShape channel => channel.Warping(),
            MonoIShape monoI => monoI.Warping(ShearCentre().z_0),
            _ when Dimensions.IsI => (b * (h - t_f) / 4, Square(b) * (h - t_f) / 16),
            _ => throw new InvalidOperationException("Only a section with two flanges resists torsion by warping."),
        };
        return (
            _calc.Step("omega", omega, Stresses, "Greatest warping function", evidence: Derived),
            _calc.Step("S_w", S, Stresses, "Greatest warping statical moment over the thickness", evidence: Derived));
    }

    /// <summary>Works out the place of the shear centre, from the centroid. Zeros of symmetry are not logged.</summary>
    public (Value y_0, Value z_0) ShearCentre() => _shearCentre ??= _asymmetric?.ShearCentre() ?? (0 * mm, 0 * mm);

    /// <summary>
    /// Works out z_j of a tee or a monosymmetric I, which is positive if the top is the stiffer flange. Else it is 0.
    /// </summary>
    public Value Monosymmetry() => _asymmetric?.ThirdMoment() is { } integral
        ? _calc.Step("z_j", ShearCentre().z_0 - integral / (2 * I_y), null, "Monosymmetry", evidence: Confirmed)
        : 0 * mm;

    private Value TorsionConstant() => _asymmetric?.TorsionConstant() ?? Shape switch
    {
        SectionShape.I when Dimensions.TorsionFormula == TorsionFormula.Sci =>
            Junctions.WithTwoFlanges(Dimensions, h_w, Junctions.OfTee(_calc, t_w, t_f, r_i)),
        SectionShape.I => RolledTorsion(),
        SectionShape.WeldedI => (2 * b * Cube(t_f) + h_w * Cube(t_w)) / 3,
        SectionShape.Rhs => RhsTorsion(),
        SectionShape.Flat => h * Cube(b) * (Exact(1) / 3 - 0.21 * (b / h) * (1 - Pow(b / h, 4) / 12)),
        _ => 2 * I_y,
    };

    private Value WarpingConstant() =>
        _asymmetric?.WarpingConstant() ?? (Dimensions.IsI ? t_f * Cube(b) * Square(h - t_f) / 24 : 0 * WarpingUnit);

    private Value RolledTorsion()
    {
        var r = r_i;
        var diameter = (Square(r + t_w / 2) + Square(r + t_f) - Square(r)) / (2 * r + t_f);
        var D = _calc.Step("D", diameter, null, "Circle within the junction", evidence: Derived);
        var plates = Exact(2) / 3 * (b - 0.63 * t_f) * Cube(t_f) + h_w * Cube(t_w) / 3;
        return plates + 2 * (t_w / t_f) * (0.145 + 0.1 * r / t_f) * Pow(D, 4);
    }

    private Value RhsTorsion()
    {
        var t = t_w;
        var r_c = _calc.Step("r_c", (r_o + r_i) / 2, null, "Mean corner radius");
        var p = _calc.Step("p", 2 * (b + h - 2 * t) - 2 * r_c * (4 - Pi), null, "Length of the wall's centre line");
        var A_h = _calc.Step("A_h", (b - t) * (h - t) - Square(r_c) * (4 - Pi), null, "Area within the centre line");
        _cell = (p, A_h);
        return Cube(t) * p / 3 + 4 * Square(A_h) * t / p;
    }
}
