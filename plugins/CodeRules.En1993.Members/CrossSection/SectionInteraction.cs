using Axes = (CodeRules.Value y, CodeRules.Value z);

namespace CodeRules.En1993.Members;

/// <summary>Verifies a section under its actions, alone and together: 6.2.3 to 6.2.10.</summary>
/// <param name="calc">The calculation.</param>
/// <param name="R">The resistances to each action alone.</param>
/// <param name="E">The actions.</param>
/// <param name="ratios">Where a member collects the utilisations as steps; null to log each as a verification.</param>
internal sealed class SectionInteraction(Calc calc, SectionResistance R, Actions E, List<Value>? ratios = null)
{
    private readonly SectionDimensions s = R.Section.Dimensions;

    // What the shear leaves: of the webs, of the other parts and of the area. Absent where it takes nothing.
    private Value? _webs, _rest, k_N;

    public void Verify()
    {
        calc.Clause("6.2.1", "Axial force and shear alone", Confirmed);
        Verify("tension", E.N_t, R.N_t_Rd, "(6.5)", "Tension");
        Verify("compression", E.N_c, R.N_c_Rd, "(6.9)", "Compression");
        var v = Shear();
        calc.Clause("6.2.8", "Effect of the shear", Confirmed);
        if (E.HasShear && !calc.Require("shear-reserve", Max(v.z, v.y) < 1, "6.2.8(3)", "The shear leaves strength for the other actions", ProjectRule))
        {
            return;
        }

        var (n, M_V_Rd) = Reduce(v);
        if (!E.HasMoment)
        {
            return;
        }

        calc.Clause("6.2.9", "Bending and axial force", Confirmed);
        if (E.N is not null && !calc.Require("axial-reserve", n < 1, "6.2.9", "The axial force leaves strength for bending", ProjectRule))
        {
            return;
        }

        if (calc.Holds(R.Class <= 2))
        {
            Plastic(n, M_V_Rd);
        }
        else
        {
            Elastic(n, M_V_Rd);
        }
    }

    private static Value Resultant(Value? a, Value? b) => (a, b) is ({ } first, { } second) ? Sqrt(Square(first) + Square(second)) : a ?? b ?? 0;

    private static Value Times(Value? factor, Value value) => factor * value ?? value;

    private (Value z, Value y) Shear()
    {
        if (!E.HasShear)
        {
            return (0, 0);
        }

        if (!R.Classes.HasPlates)
        {
            var V = calc.Step("V_Ed", Resultant(E.V_z, E.V_y), null, "Resultant shear force");
            Verify("shear", V, R.V_pl_Rd.z, "(6.17)", "Shear");
            var v = calc.Step("v_z", V / R.V_pl_Rd.z, null, "Utilisation in shear");
            return (v, v);
        }

        Verify("shear-z", E.V_z, R.V_pl_Rd.z, "(6.17)", "Shear along z");
        Verify("shear-y", E.V_y, R.V_pl_Rd.y, "(6.17)", "Shear along y");
        return (
            calc.Step("v_z", E.V_z / R.V_pl_Rd.z ?? 0, null, "Utilisation in shear along z"),
            calc.Step("v_y", E.V_y / R.V_pl_Rd.y ?? 0, null, "Utilisation in shear along y"));
    }

    /// <summary>The webs keep 1 - rho_z of their strength and the rest 1 - rho_y, which for an I of class 1 or 2 is (6.30).</summary>
    private (Value n, Axes M_V_Rd) Reduce((Value z, Value y) v)
    {
        var (rho_z, rho_y) = (Rho("rho_z", v.z), Rho("rho_y", v.y));
        var (k_y, k_z) = (default(Value?), default(Value?));
        if (E.HasShear && calc.Holds(rho_z > 0 | rho_y > 0))
        {
            (_webs, _rest) = (1 - rho_z, 1 - rho_y);
            var (s_N, s_y, s_z) = R.Classes.HasPlates ? WebShares() : default((Value?, Value?, Value?));
            (k_N, k_y, k_z) = (Left("k_N", s_N), Left("k_y", s_y), Left("k_z", s_z));
        }

        var N_V_Rd = calc.Step("N_V_Rd", Times(k_N, E.N_c is null ? R.N_pl_Rd : R.N_c_Rd), "6.2.10(3)", "Axial resistance with the shear");
        var M_V_Rd = (
            calc.Step("M_V_y_Rd", Times(k_y, R.M_c_Rd.y), "6.2.8(3)", "Resistance to bending about y with the shear"),
            calc.Step("M_V_z_Rd", Times(k_z, R.M_c_Rd.z), "6.2.8(3)", "Resistance to bending about z with the shear"));
        var n = calc.Step("n", E.N / N_V_Rd ?? 0, "6.2.9.1(5)", "Utilisation by the axial force");
        Verify("axial-shear", k_N is null ? null : E.N, N_V_Rd, "6.2.10(3)", "Axial force with shear");
        return (n, M_V_Rd);

        Value Left(string name, Value? share) =>
            calc.Step(name, 1 - rho_z * share - rho_y * (1 - share) ?? 1 - rho_z, "6.2.8(3)", "Share of the resistance that is left", evidence: ProjectRule);
    }

    private Value Rho(string name, Value v) =>
        calc.Step(name, v.SI > 0 && calc.Holds(v > 0.5, "6.2.8(2)") ? Square(2 * v - 1) : 0, "(6.29)", "Loss of strength to the shear");

    private Value WebArea() => s.IsI ? R.Section.h_w * s.t_w : 2 * R.Section.h_w * s.t_w;

    private (Value?, Value?, Value?) WebShares()
    {
        var A_w = calc.Step("A_w", WebArea(), "6.2.8(5)", "Area of the webs");
        return (
            calc.Step("s_N", Min(1, A_w / R.Section.A), null, "Their share of the area", evidence: Derived),
            calc.Step("s_y", Min(1, A_w * R.Section.h_w / (4 * R.W_pl.y)), null, "Their share of W_pl_y", evidence: Derived),
            calc.Step(
                "s_z", Min(1, s.IsI ? A_w * s.t_w / (4 * R.W_pl.z) : A_w * (s.b - s.t_w) / (2 * R.W_pl.z)), null, "Their share of W_pl_z", evidence: Derived));
    }

    private void Plastic(Value n, Axes M_V_Rd)
    {
        var (m_y, m_z) = E.N is not { } N ? (default(Value?), default(Value?))
            : s.IsI ? LeftOfI(N, n)
            : s.Shape == SectionShape.Rhs ? LeftOfRhs(n)
            : LeftOfOthers(n);
        var M_N_y_Rd = calc.Step("M_N_y_Rd", Times(m_y, M_V_Rd.y), "6.2.9.1", "Resistance to bending about y with the axial force");
        var M_N_z_Rd = calc.Step("M_N_z_Rd", Times(m_z, M_V_Rd.z), "6.2.9.1", "Resistance to bending about z with the axial force");
        if (s.IsCircular)
        {
            Verify("bending", Resultant(E.M_y, E.M_z), M_N_y_Rd, "(6.31)", "Bending");
            return;
        }

        Verify("bending-y", E.M_y, M_N_y_Rd, "(6.31)", "Bending about y");
        Verify("bending-z", E.M_z, M_N_z_Rd, "(6.31)", "Bending about z");
        if (E is { M_y: { } M_y, M_z: { } M_z })
        {
            var (y, z) = (M_y / M_N_y_Rd, M_z / M_N_z_Rd);
            var sum = s.IsI ? Square(y) + Pow(z, Exponent(Max(1, 5 * n))) : s.Shape == SectionShape.Rhs ? RhsSum(y, z, n) : y + z;
            Verify("biaxial", calc.Step("eq_6_41", sum, "(6.41)", "Criterion for bending about both axes"), 1, "(6.41)", "Bending about both axes");
        }
    }

    private Value RhsSum(Value y, Value z, Value n)
    {
        var beta = Exponent(calc.Holds(n > 0.8) ? 6 : Min(6, 1.66 / (1 - 1.13 * Square(n))));
        return Pow(y, beta) + Pow(z, beta);
    }

    private Value Exponent(Value formula) => calc.Step("beta", formula, "6.2.9.1(6)", "Exponent");

    private (Value?, Value?) LeftOfI(Value N, Value n)
    {
        var a = Share("a", Times(_rest, 2 * s.b * s.t_f), "Share of the area outside the flanges");
        var N_w = calc.Step("N_w", Times(_webs, WebArea() * R.f_d), "(6.35)", "Axial resistance of the web");
        return (
            Left("m_N_y", calc.Holds(n <= 0.25 & N <= N_w / 2, "(6.33), (6.34)") ? 1 : Min(1, (1 - n) / (1 - a / 2)), "(6.36)"),
            Left("m_N_z", calc.Holds(N <= N_w | n <= a, "(6.35), (6.37)") ? 1 : 1 - Square((n - a) / (1 - a)), "(6.37), (6.38)"));
    }

    private (Value?, Value?) LeftOfRhs(Value n)
    {
        var a_w = Share("a_w", Times(_rest, 2 * s.b * s.t_f), "Share of the area outside the flanges");
        var a_f = Share("a_f", Times(_webs, 2 * s.h * s.t_w), "Share of the area outside the webs");
        return (Left("m_N_y", Min(1, (1 - n) / (1 - a_w / 2)), "(6.39)"), Left("m_N_z", Min(1, (1 - n) / (1 - a_f / 2)), "(6.40)"));
    }

    private (Value?, Value?) LeftOfOthers(Value n)
    {
        var left = s.Shape == SectionShape.Chs
            ? Left("m_N", 1 - Pow(n, 1.7), "6.2.9.1(6)")
            : Left("m_N", 1 - Square(n), "(6.32)", s.IsCircular ? Derived : None);
        return (left, left);
    }

    private Value Share(string name, Value area, string description) =>
        calc.Step(name, Clamp(1 - area / Times(k_N, R.Section.A), 0, 0.5), "6.2.9.1(5)", description);

    private Value Left(string name, Value formula, string reference, Evidence evidence = None) =>
        calc.Step(name, formula, reference, "Share of the bending resistance that the axial force leaves", evidence: evidence);

    private void Elastic(Value n, Axes M_V_Rd)
    {
        var (y, z) = s.IsCircular ? (Resultant(E.M_y, E.M_z) / M_V_Rd.y, default(Value?)) : (E.M_y / M_V_Rd.y, E.M_z / M_V_Rd.z);
        var sum = calc.Step("eq_6_42", Sum(new[] { n, y, z }.OfType<Value>()), "(6.42), (6.44)", "Greatest stress over the design strength");
        Verify("stress", sum, 1, "(6.42), (6.44)", "Elastic stress");
    }

    private void Verify(string id, Value? action, Value resistance, string reference, string description)
    {
        if (action is not { } demand)
        {
            return;
        }

        if (ratios is null)
        {
            calc.Verify(id, demand, resistance, reference, description);
        }
        else
        {
            var isRatio = resistance.Dimension == Dimension.None;
            ratios.Add(isRatio ? demand : calc.Step("u_" + id.Replace('-', '_'), demand / resistance, reference, description));
        }
    }
}
