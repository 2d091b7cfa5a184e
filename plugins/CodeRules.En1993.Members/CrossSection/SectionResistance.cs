using static CodeRules.En1993.Members.SteelParameters;

namespace CodeRules.En1993.Members;

/// <summary>5.5 and 6.2.2 to 6.2.6: the class of a section and its resistance to each action alone.</summary>
internal static class SectionResistance
{
    public static Resistances Of(Calc calc, in SteelSection s, in Actions E, in Holes holes)
    {
        if (!s.IsDoublySymmetric)
        {
            return AsymmetricResistance.Of(calc, s, E, holes);
        }

        calc.Clause("5.5", "Classification", Confirmed);
        var parts = SectionClass.InCompression(calc, s);
        var bent = SectionClass.InBending(calc, s, parts);
        var @class = SectionClass.Under(calc, s, parts, bent, E);
        var effective = EffectiveSection.Area(calc, s, parts);
        var moduli = EffectiveSection.Moduli(calc, s, parts, effective);
        var (f_d, N_pl_Rd, N_t_Rd) = Tension(calc, s, E, holes);
        var isShell = s.Shape == SectionShape.Chs && IsShell(calc, parts.class_N, E);

        // A resistance takes the class under the given actions only if its own action is among them.
        var class_c = E.N_c is null ? parts.class_N : @class;
        var class_M = new Axes(E.M_y is null ? bent.class_My : @class, E.M_z is null ? bent.class_Mz : @class);
        var (A_c, N_c_Rd) = Compression(calc, s, class_c, effective.A_eff, f_d, holes);
        var (W, M_c_Rd) = Bending(calc, s, class_M, moduli.W_eff, f_d);
        if (s.IsI && E.M_y is not null)
        {
            LimitFlangeInducedBuckling(calc, s, @class, s.b.Minus(2 * effective.l_f) * s.t_f);
        }

        var (A_v, V_pl_Rd) = ShearResistance.Of(calc, s, E, parts.epsilon, f_d);
        return new()
        {
            Class = @class,
            class_W_y = class_M.y,
            epsilon = parts.epsilon,
            A_eff = effective.A_eff,
            Effective = effective,
            EffectiveModuli = moduli,
            f_d = f_d,
            N_pl_Rd = N_pl_Rd,
            N_t_Rd = N_t_Rd,
            A_c = A_c,
            N_c_Rd = N_c_Rd,
            W = W,
            M_c_Rd = M_c_Rd,
            A_v = A_v,
            V_pl_Rd = V_pl_Rd,
            IsShell = isShell,
        };
    }

    /// <summary>6.2.3.</summary>
    public static (Value f_d, Value N_pl_Rd, Value N_t_Rd) Tension(
        Calc calc, in SteelSection s, in Actions E, in Holes holes)
    {
        calc.Clause("6.2.3", "Tension", Confirmed | Source);
        var f_d = calc.Step("f_d", s.f_y / calc.Parameter(gamma_M0), "6.1", "Design yield strength");
        var N_pl_Rd = calc.Step("N_pl_Rd", s.A * f_d, "(6.6)", "Plastic resistance of the gross section");
        var A_1 = s.IsAngle && holes.Connection is { } leg
            ? AngleInTension.ReducedArea(calc, s, leg)
            : Value.NotApplicable;
        var N_u_Rd = NetSection.Fracture(calc, s, holes, A_1 ?? s.A);
        if (N_u_Rd is { } net && (E.HasMoment || E.B is not null))
        {
            NetSection.LimitBending(calc, holes, net, N_pl_Rd);
        }

        var yielding = A_1 is { } reduced ? reduced * f_d : N_pl_Rd;
        return (f_d, N_pl_Rd, calc.Step("N_t_Rd", Min(yielding, N_u_Rd), "6.2.3(2)", "Resistance to tension"));
    }

    /// <summary>Table 5.2, sheet 3: a tube of class 4 can be verified in tension only.</summary>
    private static bool IsShell(Calc calc, Value class_N, in Actions E)
    {
        if (!E.IsTensionAlone)
        {
            Steel.LimitTube(calc, class_N);
            return false;
        }

        var isShell = calc.Holds(class_N > 3, ClassLimits.Table);
        if (isShell)
        {
            calc.Warn(
                "The tube is of class 4, so only its resistance to tension holds. "
                + "The others leave out shell buckling (EN 1993-1-6) and must not be used.");
        }

        return isShell;
    }

    /// <summary>6.2.4.</summary>
    private static (Value A_c, Value N_c_Rd) Compression(
        Calc calc, in SteelSection s, Value @class, Value A_eff, Value f_d, in Holes holes)
    {
        calc.Clause("6.2.4", "Compression", Confirmed | Source);
        var A_c = calc.Cases("A_c", "6.2.4(2)", "Area that resists compression")
            .When(@class <= 3, s.A, "(6.10)")
            .Otherwise(A_eff, "(6.11)");
        return (A_c, ResistCompression(calc, s, A_c, f_d, holes));
    }

    /// <summary>6.2.4(2) and (3).</summary>
    public static Value ResistCompression(Calc calc, in SteelSection s, Value A_c, Value f_d, in Holes holes)
    {
        var area = A_c.Minus(NetSection.LostInCompression(calc, s, holes));
        return calc.Step("N_c_Rd", area * f_d, "(6.10), (6.11)", "Resistance to compression");
    }

    /// <summary>6.2.5.</summary>
    private static (Axes W, Axes M_c_Rd) Bending(Calc calc, in SteelSection s, Axes @class, Axes W_eff, Value f_d)
    {
        calc.Clause("6.2.5", "Bending", Confirmed);
        var W_y = Modulus(calc, "W_y", @class.y, s.W_pl.y, s.W_el.y, W_eff.y);
        var W_z = Modulus(calc, "W_z", @class.z, s.W_pl.z, s.W_el.z, W_eff.z);
        var M_c_y_Rd = calc.Step("M_c_y_Rd", W_y * f_d, "(6.13) to (6.15)", "Resistance to bending about y");
        var M_c_z_Rd = calc.Step("M_c_z_Rd", W_z * f_d, "(6.13) to (6.15)", "Resistance to bending about z");
        return (new(W_y, W_z), new(M_c_y_Rd, M_c_z_Rd));
    }

    /// <summary>
    /// EN 1993-1-5, 8(1): the web must keep the compressed flange, of area A_fc, from buckling into it.
    /// </summary>
    public static void LimitFlangeInducedBuckling(Calc calc, in SteelSection s, Value @class, Value A_fc)
    {
        const string Equation = "EN 1993-1-5, (8.1)";
        var k = calc.Cases("k_fib", Equation, "Factor for flange-induced buckling")
            .When(@class <= 2, 0.4)
            .Otherwise(0.55);
        var greatest = k * (210000 * MPa / s.f_y) * Sqrt(s.h_w * s.t_w / A_fc);
        calc.Limit(
            "flange-induced-buckling", s.h_w / s.t_w <= greatest, Equation, "Slenderness of a web under its flange",
            "The compressed flange may buckle into the web.");
    }

    private static Value Modulus(Calc calc, string name, Value @class, Value W_pl, Value W_el, Value W_eff) =>
        calc.Cases(name, "6.2.5(2)", "Section modulus for the class")
            .When(@class <= 2, W_pl, "(6.13)")
            .When(@class <= 3, W_el, "(6.14)")
            .Otherwise(W_eff, "(6.15)");
}
