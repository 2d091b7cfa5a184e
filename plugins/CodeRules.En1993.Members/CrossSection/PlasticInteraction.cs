namespace CodeRules.En1993.Members;

/// <summary>6.2.9.1: bending with an axial force, in classes 1 and 2.</summary>
internal static class PlasticInteraction
{
    private const string Left = "Share of the bending resistance that the axial force leaves";
    private const string OutsideFlanges = "Share of the area outside the flanges";

    public static void Verify(
        Calc calc, in SteelSection s, Value f_d, in Actions E, in LeftByShear left, ref SectionVerifier verifier)
    {
        Axes? m_N = E.N is { } N ? LeftByAxialForce(calc, s, f_d, N, left) : null;
        var M_N_y_Rd = calc.Step(
            "M_N_y_Rd", left.M_V_Rd.y.ScaledBy(m_N?.y), "6.2.9.1",
            "Resistance to bending about y with the axial force");
        var M_N_z_Rd = calc.Step(
            "M_N_z_Rd", left.M_V_Rd.z.ScaledBy(m_N?.z), "6.2.9.1",
            "Resistance to bending about z with the axial force");
        if (s.IsCircular)
        {
            verifier.Verify(Criterion.Bending, SectionInteraction.Resultant(E.M_y, E.M_z), M_N_y_Rd);
            return;
        }

        verifier.Verify(Criterion.BendingY, E.M_y, M_N_y_Rd);
        verifier.Verify(Criterion.BendingZ, E.M_z, M_N_z_Rd);
        if (E.M_y is { } M_y && E.M_z is { } M_z)
        {
            var sum = Biaxial(calc, s, M_y / M_N_y_Rd, M_z / M_N_z_Rd, left.n);
            var eq_6_41 = calc.Step("eq_6_41", sum, "(6.41)", "Criterion for bending about both axes");
            verifier.VerifySum(Criterion.Biaxial, eq_6_41);
        }
    }

    private static Axes LeftByAxialForce(Calc calc, in SteelSection s, Value f_d, Value N, in LeftByShear left)
    {
        if (s.IsI)
        {
            return OfI(calc, s, f_d, N, left);
        }

        if (s.IsRhs)
        {
            return OfRhs(calc, s, left);
        }

        var m_N = s.Shape switch
        {
            SectionShape.Chs => calc.Step("m_N", 1 - Pow(left.n, 1.7), "6.2.9.1(6)", Left),
            SectionShape.Round => calc.Step("m_N", 1 - Square(left.n), "(6.32)", Left, evidence: Derived),
            _ => calc.Step("m_N", 1 - Square(left.n), "(6.32)", Left),
        };
        return new(m_N, m_N);
    }

    /// <summary>6.2.9.1(4) and (5), for I sections.</summary>
    private static Axes OfI(Calc calc, in SteelSection s, Value f_d, Value N, in LeftByShear left)
    {
        var n = left.n;
        var a = Share(calc, "a", OutsideFlanges, s, (2 * s.b * s.t_f).ScaledBy(left.OfFlanges), left.k_N);
        var web = (ShearInteraction.WebArea(s) * f_d).ScaledBy(left.OfWebs).ScaledBy(left.k_tau);
        var N_w = calc.Step("N_w", web, "(6.35)", "Axial resistance of the web");
        var m_N_y = calc.Cases("m_N_y", "6.2.9.1(4)", Left)
            .When(n <= 0.25 & N <= N_w / 2, 1, "(6.33), (6.34)")
            .Otherwise(Min(1, (1 - n) / (1 - a / 2)), "(6.36)");
        var m_N_z = calc.Cases("m_N_z", "6.2.9.1(4)", Left)
            .When(N <= N_w | n <= a, 1, "(6.35), (6.37)")
            .Otherwise(1 - Square((n - a) / (1 - a)), "(6.38)");
        return new(m_N_y, m_N_z);
    }

    /// <summary>6.2.9.1(5), for rectangular hollow sections.</summary>
    private static Axes OfRhs(Calc calc, in SteelSection s, in LeftByShear left)
    {
        const string OutsideWebs = "Share of the area outside the webs";
        var a_w = Share(calc, "a_w", OutsideFlanges, s, (2 * s.b * s.t_f).ScaledBy(left.OfFlanges), left.k_N);
        var a_f = Share(calc, "a_f", OutsideWebs, s, (2 * s.h * s.t_w).ScaledBy(left.OfWebs), left.k_N);
        var m_N_y = calc.Step("m_N_y", Min(1, (1 - left.n) / (1 - a_w / 2)), "(6.39)", Left);
        var m_N_z = calc.Step("m_N_z", Min(1, (1 - left.n) / (1 - a_f / 2)), "(6.40)", Left);
        return new(m_N_y, m_N_z);
    }

    private static Value Share(Calc calc, string name, string description, in SteelSection s, Value area, Value? k_N) =>
        calc.Step(name, Clamp(1 - area / s.A.ScaledBy(k_N), 0, 0.5), "6.2.9.1(5)", description);

    /// <summary>6.2.9.1(6): the left side of (6.41), from the utilisations about each axis.</summary>
    private static Value Biaxial(Calc calc, in SteelSection s, Value y, Value z, Value n)
    {
        if (s.IsI)
        {
            return Square(y) + Pow(z, calc.Step("beta", Max(1, 5 * n), "6.2.9.1(6)", "Exponent"));
        }

        if (s.IsRhs)
        {
            var beta = calc.Cases("beta", "6.2.9.1(6)", "Exponent")
                .When(n <= 0.8, Min(6, 1.66 / (1 - 1.13 * Square(n))))
                .Otherwise(6);
            return Pow(y, beta) + Pow(z, beta);
        }

        return y + z;
    }
}
