namespace CodeRules.En1993.Members;

/// <summary>What local buckling leaves of a section: EN 1993-1-5, 4.3 and 4.4.</summary>
internal sealed class EffectiveSection
{
    private const string Reduction = "EN 1993-1-5, 4.4(2)";

    private readonly Calc _calc;
    private readonly SectionProperties _section;
    private readonly Classification _classes;

    /// <summary>Works out the effective area.</summary>
    public EffectiveSection(Calc calc, SectionProperties section, Classification classes)
    {
        (_calc, _section, _classes) = (calc, section, classes);
        calc.Clause("6.2.2.5", "Effective section", Confirmed);
        var (s, A) = (section.Dimensions, section.A);
        if (classes.HasPlates)
        {
            l_w = LostWidth(classes.Web, ("lambda_p_w", "rho_w", "l_w"), outstand: false);
            l_f = LostWidth(classes.Flange, ("lambda_p_f", "rho_f", "l_f"), outstand: s.IsI);
            A = l_w is { } web ? A - (s.IsI ? web : 2 * web) * s.t_w : A;
            A = l_f is { } flange ? A - (s.IsI ? 4 : 2) * flange * s.t_f : A;
        }

        A_eff = calc.Step("A_eff", A, "EN 1993-1-5, 4.3(3)", "Effective area");
    }

    public Value A_eff { get; }

    /// <summary>The width that a compressed web loses, if it is of class 4.</summary>
    public Value? l_w { get; }

    /// <summary>The width that a compressed flange or outstand loses, if it is of class 4.</summary>
    public Value? l_f { get; }

    /// <summary>What the bent walls lose under each moment, once <see cref="Moduli"/> has run.</summary>
    public (Strip? y, Strip? z) Bent { get; private set; }

    public (Value y, Value z) Moduli((Value y, Value z) W_el)
    {
        var (s, y, z) = (_section.Dimensions, W_el.y, W_el.z);
        if (_classes.HasPlates)
        {
            (y, var web) = Bend("y", W_el.y, _section.I_y, s.h, s.IsI ? 2 * l_f : l_f, _classes.Web);
            (z, var flange) = s.IsI ? (TipsLost(W_el.z), null) : Bend("z", W_el.z, _section.I_z, s.b, l_w, _classes.Flange);
            Bent = (web, flange);
        }

        return (
            _calc.Step("W_eff_y", y, "EN 1993-1-5, 4.3(4)", "Effective section modulus, major axis", evidence: Derived),
            _calc.Step("W_eff_z", z, "EN 1993-1-5, 4.3(4)", "Effective section modulus, minor axis", evidence: s.IsI ? Derived | ProjectRule : Derived));
    }

    private Value? LostWidth(Plate plate, (string Lambda, string Rho, string Lost) names, bool outstand)
    {
        if (!_calc.Holds(plate.Class > 3))
        {
            return null;
        }

        var lambda_p = Slenderness(names.Lambda, plate, Exact(outstand ? 0.43 : 4));
        var rho = _calc.Step(
            names.Rho, Min(1, (lambda_p - (outstand ? 0.188 : 0.22)) / Square(lambda_p)), Reduction, "Reduction factor in uniform compression");
        return _calc.Step(names.Lost, (1 - rho) * plate.c, Reduction, "Width that is lost");
    }

    private Value Slenderness(string name, Plate plate, Value k_sigma) =>
        _calc.Step(name, plate.ct / (28.4 * _classes.Epsilon * Sqrt(k_sigma)), Reduction, "Plate slenderness");

    /// <summary>The compressed flange loses its strip first; the web then sees the stresses of what is left, with no iteration.</summary>
    private (Value W_eff, Strip? Web) Bend(string axis, Value W_el, Value I, Value depth, Value? lostWidth, Plate web)
    {
        using var _ = _calc.Scope(axis);
        var t_f = _section.Dimensions.t_f;
        if (lostWidth is not { } lost)
        {
            var only = _calc.Holds(web.ct > 124 * _classes.Epsilon) ? WebStrip(web, _calc.Step("psi", -1, null, "Ratio of the web's edge stresses")) : null;
            return (only is null ? W_el : Without(I, depth, only), only);
        }

        var flange = new Strip(_calc.Step("a_f", lost * t_f, null, "Area lost from the flange"), t_f,
            _calc.Step("z_f", (depth - t_f) / 2, null, "Its distance from the centroid"));
        var e_1 = _calc.Step("e_1", flange.a * flange.z / (_section.A - flange.a), null, "Shift of the centroid from that");
        var psi = _calc.Step("psi", -(web.c / 2 - e_1) / (web.c / 2 + e_1), "EN 1993-1-5, 4.4(3)", "Ratio of the web's edge stresses");
        var strip = _calc.Holds(web.ct > 42 * _classes.Epsilon / (0.67 + 0.33 * psi)) ? WebStrip(web, psi) : null;
        return (strip is null ? Without(I, depth, flange) : Without(I, depth, flange, strip), strip);
    }

    private Strip WebStrip(Plate web, Value psi)
    {
        const string Table = "EN 1993-1-5, Table 4.1";
        var k_sigma = _calc.Step("k_sigma", 7.81 - 6.29 * psi + 9.78 * Square(psi), Table, "Buckling factor");
        var lambda_p = Slenderness("lambda_p", web, k_sigma);
        var rho = _calc.Step("rho", Min(1, (lambda_p - 0.055 * (3 + psi)) / Square(lambda_p)), Reduction, "Reduction factor in bending");
        var b_c = _calc.Step("b_c", web.c / (1 - psi), Table, "Compressed depth of the web");
        var d_w = _calc.Step("d_w", (1 - rho) * b_c, Table, "Depth that is lost");
        var a_w = _calc.Step("a_w", (_section.Dimensions.IsI ? d_w : 2 * d_w) * web.t, null, "Area lost from the web");
        return new(a_w, d_w, _calc.Step("z_w", web.c / 2 - 0.4 * rho * b_c - d_w / 2, Table, "Its distance from the centroid"));
    }

    private Value TipsLost(Value W_el_z)
    {
        if (l_f is not { } lost)
        {
            return W_el_z;
        }

        using var _ = _calc.Scope("z");
        var s = _section.Dimensions;
        var a_f = _calc.Step("a_f", 2 * lost * s.t_f, null, "Area lost from the compressed tips", evidence: ProjectRule);
        return Without(_section.I_z, s.b, new Strip(a_f, lost, _calc.Step("z_f", (s.b - lost) / 2, null, "Its distance from the centroid")));
    }

    private Value Without(Value I, Value depth, params Strip[] strips)
    {
        var A = _calc.Step("A_rest", _section.A - Sum(strips.Select(strip => strip.a)), null, "Area that is left", evidence: Derived);
        var e = _calc.Step("e", Sum(strips.Select(strip => strip.a * strip.z)) / A, null, "Shift of the centroid", evidence: Derived);
        var lost = Sum(strips.Select(strip => strip.a * (Square(strip.z) + Square(strip.d) / 12)));
        return _calc.Step("I_eff", I - lost - A * Square(e), null, "Effective second moment of area", evidence: Derived) / (depth / 2 + e);
    }
}

/// <summary>A part that is lost: its area, its depth, and its centre from the gross centroid towards the compressed side.</summary>
internal sealed record Strip(Value a, Value d, Value z);
