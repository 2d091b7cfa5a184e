using static CodeRules.Evidence;

namespace CodeRules.Catalogue;

/// <summary>The properties of a gross section. The area and second moments are always worked out, the others when they are asked for.</summary>
public sealed partial class SectionProperties
{
    private readonly Steps _calc;
    private readonly Value h, b, t_w, t_f;
    private readonly AsymmetricShape? _asymmetric;
    private PrincipalAxes? _principalAxes;
    private Corner _outer, _inner;
    private Value d_i;

    /// <summary>Works out the area and the second moments of area.</summary>
    /// <param name="calc">The calculation that logs the steps; <c>default</c> for none.</param>
    /// <param name="dimensions">Dimensions that are possible.</param>
    public SectionProperties(Steps calc, SectionDimensions dimensions)
    {
        (_calc, Dimensions, h, b, t_w, t_f) = (calc, dimensions, dimensions.h, dimensions.b, dimensions.t_w, dimensions.t_f);
        if (!dimensions.IsDoublySymmetric)
        {
            _asymmetric = AsymmetricShape.Of(calc, dimensions);
            h_w = _asymmetric.h_w;
            A = _asymmetric.A;
            I_y = _asymmetric.I_y;
            I_z = _asymmetric.I_z;
            return;
        }

        var (area, major, minor) = dimensions.IsI ? OfI() : dimensions.IsCircular ? OfCircle() : Shape == SectionShape.Rhs ? OfRhs() : OfFlat();
        A = calc.Step("A", area, null, "Area");
        I_y = calc.Step("I_y", major, null, "Second moment of area, major axis");
        I_z = calc.Step("I_z", minor ?? I_y, null, "Second moment of area, minor axis");
    }

    /// <summary>The dimensions.</summary>
    public SectionDimensions Dimensions { get; }

    /// <summary>The shape.</summary>
    public SectionShape Shape => Dimensions.Shape;

    /// <summary>
    /// The depth between the flanges; for a tee, that of its stem. An angle, a tube and a bar have none.
    /// </summary>
    public Value h_w { get; private set; }

    /// <summary>The outer corner radius of a rectangular hollow section.</summary>
    public Value r_o => _outer.r;

    /// <summary>The inner corner radius of a rectangular hollow section, or the root radius of an I section.</summary>
    public Value r_i => _inner.r;

    /// <summary>The area.</summary>
    public Value A { get; }

    /// <summary>The second moment of area about the major axis.</summary>
    public Value I_y { get; }

    /// <summary>The second moment of area about the minor axis.</summary>
    public Value I_z { get; }

    /// <summary>
    /// The centroid from the back of a channel or an angle. Any other shape has it in its middle, at 0.
    /// </summary>
    public Value y_c => _asymmetric?.y_c ?? 0 * mm;

    /// <summary>The centroid above the bottom.</summary>
    public Value z_c => _asymmetric?.z_c ?? h / 2;

    /// <summary>The plastic neutral axis above the bottom. Work out <see cref="PlasticModuli"/> first.</summary>
    public Value z_p => _asymmetric?.z_p ?? h / 2;

    private AngleShape Angle =>
        _asymmetric as AngleShape ?? throw new InvalidOperationException("Only an angle has inclined principal axes.");

    /// <summary>Whether the corner radii of a rectangular hollow section leave it a wall.</summary>
    public Condition CornersFit => r_i <= r_o & r_o <= Min(b, h) / 2 & r_i <= Min(b, h) / 2 - t_w & r_o - r_i < 3 * t_w;

    private bool IsSharp => r_o.SI == 0 && r_i.SI == 0;

    /// <summary>Works out the flat widths of an I section: of its web, and of one outstand of a flange.</summary>
    public (Value c_w, Value c_f) FlatWidths(string reference) => (
        _calc.Step("c_w", h_w - 2 * Dimensions.Fillet, reference, "Flat depth of the web"),
        _calc.Step("c_f", (b - t_w) / 2 - Dimensions.Fillet, reference, "Flat outstand of the flange"));

    /// <summary>Works out the elastic section moduli, for the farthest fibres.</summary>
    public (Value y, Value z) ElasticModuli()
    {
        if (_asymmetric is not null)
        {
            return (
                _calc.Step("W_el_y", I_y / Max(z_c, h - z_c), null, "Elastic section modulus about y"),
                _calc.Step("W_el_z", I_z / _asymmetric.FarthestAlongY, null, "Elastic section modulus about z"));
        }

        return (
            _calc.Step("W_el_y", 2 * I_y / h, null, "Elastic section modulus, major axis"),
            _calc.Step("W_el_z", 2 * I_z / b, null, "Elastic section modulus, minor axis"));
    }

    /// <summary>Works out the product of inertia and the principal axes of an angle.</summary>
    /// <exception cref="InvalidOperationException">The section is no angle.</exception>
    public PrincipalAxes PrincipalAxes() => _principalAxes ??= Angle.PrincipalAxes();

    /// <summary>Works out the elastic section moduli of an angle about its principal axes.</summary>
    /// <exception cref="InvalidOperationException">The section is no angle.</exception>
    public (Value u, Value v) PrincipalModuli() => Angle.PrincipalModuli(PrincipalAxes());

    /// <summary>Works out the plastic section moduli.</summary>
    /// <exception cref="InvalidOperationException">The section is an angle, which has none.</exception>
    public (Value y, Value z) PlasticModuli()
    {
        if (_asymmetric?.PlasticModuli() is { } moduli)
        {
            return (
                _calc.Step("W_pl_y", moduli.y, null, "Plastic section modulus about y"),
                _calc.Step("W_pl_z", moduli.z, null, "Plastic section modulus about z"));
        }

        var W_pl_y = _calc.Step("W_pl_y", Shape switch
        {
            SectionShape.I => b * t_f * (h - t_f) + t_w * Square(h_w) / 4 + 4 * _inner.A * (h_w / 2 - _inner.e),
            SectionShape.WeldedI => b * t_f * (h - t_f) + t_w * Square(h_w) / 4,
            SectionShape.Rhs => RhsModulus(h, b),
            SectionShape.Chs => (Cube(h) - Cube(d_i)) / 6,
            SectionShape.Round => Cube(h) / 6,
            _ => b * Square(h) / 4,
        }, null, "Plastic section modulus, major axis");
        return (W_pl_y, _calc.Step("W_pl_z", Shape switch
        {
            SectionShape.I => t_f * Square(b) / 2 + h_w * Square(t_w) / 4 + 4 * _inner.A * (t_w / 2 + _inner.e),
            SectionShape.WeldedI => t_f * Square(b) / 2 + h_w * Square(t_w) / 4,
            SectionShape.Rhs => RhsModulus(b, h),
            SectionShape.Flat => h * Square(b) / 4,
            _ => W_pl_y,
        }, null, "Plastic section modulus, minor axis"));
    }

    /// <summary>Works out the radii of gyration.</summary>
    public (Value y, Value z) RadiiOfGyration()
    {
        var (aboutY, aboutZ) = _asymmetric is null
            ? ("Radius of gyration, major axis", "Radius of gyration, minor axis")
            : ("Radius of gyration about y", "Radius of gyration about z");
        return (_calc.Step("i_y", Sqrt(I_y / A), null, aboutY), _calc.Step("i_z", Sqrt(I_z / A), null, aboutZ));
    }

    /// <summary>Works out the length of the outline.</summary>
    public Value Perimeter() => _calc.Step("perimeter", _asymmetric?.Perimeter ?? Shape switch
    {
        SectionShape.I => 4 * b + 2 * h - 2 * t_w - (8 - 2 * Pi) * r_i,
        SectionShape.WeldedI => 4 * b + 2 * h - 2 * t_w,
        SectionShape.Rhs => 2 * (b + h) - (8 - 2 * Pi) * r_o,
        SectionShape.Flat => 2 * (h + b),
        _ => Pi * h,
    }, null, "Perimeter");

    /// <summary>The shear area along the depth by EN 1993-1-1, 6.2.6(3), as a formula that is not yet a step.</summary>
    /// <param name="eta">The factor for strain hardening in the web of an I section.</param>
    public Value ShearArea(Value eta) => _asymmetric?.ShearArea(eta) ?? Shape switch
    {
        SectionShape.I => Max(A - 2 * b * t_f + (t_w + 2 * r_i) * t_f, eta * h_w * t_w),
        SectionShape.WeldedI => eta * h_w * t_w,
        SectionShape.Rhs => A * h / (b + h),
        SectionShape.Chs => 2 * A / Pi,
        _ => A,
    };

    private (Value, Value, Value?) OfI()
    {
        h_w = _calc.Step("h_w", h - 2 * t_f, null, "Depth between the flanges");
        var (A, I_y, I_z) = (2 * b * t_f + h_w * t_w, (b * Cube(h) - (b - t_w) * Cube(h_w)) / 12, (2 * t_f * Cube(b) + h_w * Cube(t_w)) / 12);
        if (Shape == SectionShape.WeldedI)
        {
            return (A, I_y, I_z);
        }

        var root = _inner = Corner.AtRoot(_calc, Dimensions.r);
        return (A + 4 * root.A, I_y + 4 * (root.I + root.A * Square(h_w / 2 - root.e)), I_z + 4 * (root.I + root.A * Square(t_w / 2 + root.e)));
    }

    private (Value, Value, Value?) OfRhs()
    {
        var t = t_w;
        var (outer, inner) = CornerRadii(t);
        h_w = _calc.Step("h_w", h - 2 * t, null, "Depth between the flanges");
        (_outer, _inner) = (new(outer, 0, 0, 0), new(inner, 0, 0, 0));
        if (IsSharp)
        {
            return (2 * t * (b + h - 2 * t), Sharp(h, b), Sharp(b, h));
        }

        _outer = Corner.Of(_calc, outer, ("A_ro", "e_ro", "I_ro"));
        _inner = Corner.Of(_calc, inner, ("A_ri", "e_ri", "I_ri"));
        return (2 * t * (b + h - 2 * t) - 4 * (_outer.A - _inner.A), Rounded(h, b), Rounded(b, h));

        Value Sharp(Value h, Value b) => (b * Cube(h) - (b - 2 * t) * Cube(h - 2 * t)) / 12;

        Value Rounded(Value h, Value b) =>
            Sharp(h, b) - 4 * (_outer.I + _outer.A * Square(h / 2 - _outer.e)) + 4 * (_inner.I + _inner.A * Square(h / 2 - t - _inner.e));
    }

    private (Value r_o, Value r_i) CornerRadii(Value t)
    {
        if (Dimensions.r_o is { } given)
        {
            return (given, Dimensions.r_i ?? _calc.Step("r_i", Max(given - t, 0), null, "Inner corner radius"));
        }

        var hot = _calc.Holds(Dimensions.Finish.Is(Finish.Hot));
        var factor = hot ? 1.5 : _calc.Holds(t <= 6 * mm) ? 2 : _calc.Holds(t <= 10 * mm) ? 2.5 : 3;
        var standard = hot ? "EN 10210-2" : "EN 10219-2";
        var outer = _calc.Step("r_o", factor * t, standard, "Outer corner radius", evidence: Confirmed);
        return (outer, _calc.Step("r_i", hot ? t : outer - t, standard, "Inner corner radius", evidence: Confirmed));
    }

    private (Value, Value, Value?) OfCircle()
    {
        if (Shape == SectionShape.Round)
        {
            return (Pi * Square(h) / 4, Pi * Pow(h, 4) / 64, default(Value?));
        }

        d_i = _calc.Step("d_i", h - 2 * t_w, null, "Inner diameter");
        return (Pi * (Square(h) - Square(d_i)) / 4, Pi * (Pow(h, 4) - Pow(d_i, 4)) / 64, default(Value?));
    }

    private (Value, Value, Value?) OfFlat() => (h * b, b * Cube(h) / 12, h * Cube(b) / 12);

    private Value RhsModulus(Value h, Value b)
    {
        var sharp = (b * Square(h) - (b - 2 * t_w) * Square(h - 2 * t_w)) / 4;
        return IsSharp ? sharp : sharp - 4 * _outer.A * (h / 2 - _outer.e) + 4 * _inner.A * (h / 2 - t_w - _inner.e);
    }
}
