namespace CodeRules.En1993.Members;

/// <summary>What the shear leaves of a section. A share is absent where the shear takes nothing.</summary>
internal readonly struct LeftByShear
{
    /// <summary>The utilisation by the axial force.</summary>
    public Value n { get; init; }

    public Axes M_V_Rd { get; init; }

    /// <summary>The share of the area.</summary>
    public Value? k_N { get; init; }

    /// <summary>The share of the strength of the webs.</summary>
    public Value? OfWebs { get; init; }

    /// <summary>The share of the strength of the other parts.</summary>
    public Value? OfFlanges { get; init; }
}

/// <summary>
/// 6.2.8 and 6.2.10. The webs keep 1 - rho_z of their strength and the rest 1 - rho_y. For an I section of class 1
/// or 2 this is (6.30).
/// </summary>
internal static class ShearInteraction
{
    private const string Reduced = "6.2.8(3)";

    public static LeftByShear Reduce(
        Calc calc, in SteelSection s, in Resistances R, in Actions E, Axes v, ref Verifier verifier)
    {
        var rho_z = Rho(calc, "rho_z", v.z, E.HasShear);
        var rho_y = Rho(calc, "rho_y", v.y, E.HasShear);
        var isHigh = E.HasShear && calc.Holds(rho_z > 0 | rho_y > 0, "6.2.8(2)", "The shear is high");
        var k = isHigh ? SharesLeft(calc, s, new(rho_y, rho_z)) : default;

        var N_Rd = E.N_c is null ? R.N_pl_Rd : R.N_c_Rd;
        var N_V_Rd = calc.Step("N_V_Rd", N_Rd.ScaledBy(k.N), "6.2.10(3)", "Axial resistance with the shear");
        var y = calc.Step("M_V_y_Rd", R.M_c_Rd.y.ScaledBy(k.y), Reduced, "Resistance to bending about y with the shear");
        var z = calc.Step("M_V_z_Rd", R.M_c_Rd.z.ScaledBy(k.z), Reduced, "Resistance to bending about z with the shear");
        var n = calc.Step("n", (E.N / N_V_Rd).OrZero(), "6.2.9.1(5)", "Utilisation by the axial force");
        if (isHigh)
        {
            verifier.Verify(Criterion.AxialWithShear, E.N, N_V_Rd);
        }

        return new()
        {
            n = n,
            M_V_Rd = new(y, z),
            k_N = k.N,
            OfWebs = isHigh ? 1 - rho_z : Value.NotApplicable,
            OfFlanges = isHigh ? 1 - rho_y : Value.NotApplicable,
        };
    }

    /// <summary>The area of the webs, between the flanges.</summary>
    public static Value WebArea(in SteelSection s) => s.ForAllWebs(s.h_w) * s.t_w;

    private static Value Rho(Calc calc, string name, Value v, bool hasShear)
    {
        const string Loss = "Loss of strength to the shear";
        if (!hasShear)
        {
            return calc.Step(name, 0, "6.2.8(2)", Loss);
        }

        return calc.Cases(name, "6.2.8(2)", Loss)
            .When(v <= 0.5, 0)
            .Otherwise(Square(2 * v - 1), "(6.29)");
    }

    private static Shares SharesLeft(Calc calc, in SteelSection s, Axes rho)
    {
        if (!s.HasPlates)
        {
            return new(Left(calc, "k_N", 1 - rho.z), Left(calc, "k_y", 1 - rho.z), Left(calc, "k_z", 1 - rho.z));
        }

        var A_w = calc.Step("A_w", WebArea(s), "6.2.8(5)", "Area of the webs");
        var W_w_z = s.IsI ? A_w * s.t_w / 4 : A_w * (s.b - s.t_w) / 2;
        var s_N = calc.Step("s_N", Min(1, A_w / s.A), Reduced, "Their share of the area", null, Derived);
        var s_y = calc.Step("s_y", Min(1, A_w * s.h_w / (4 * s.W_pl.y)), Reduced, "Their share of W_pl_y", null, Derived);
        var s_z = calc.Step("s_z", Min(1, W_w_z / s.W_pl.z), Reduced, "Their share of W_pl_z", null, Derived);
        return new(
            Left(calc, "k_N", Mixed(rho, s_N)), Left(calc, "k_y", Mixed(rho, s_y)), Left(calc, "k_z", Mixed(rho, s_z)));
    }

    /// <summary>What is left where rho_z weakens one share of the section and rho_y the rest.</summary>
    private static Value Mixed(Axes rho, Value share) => 1 - rho.z * share - rho.y * (1 - share);

    private static Value Left(Calc calc, string name, Value formula) =>
        calc.Step(name, formula, Reduced, "Share of the resistance that is left", evidence: ProjectRule);

    /// <summary>The shares of the resistances to N, M_y and M_z.</summary>
    private readonly record struct Shares(Value? N, Value? y, Value? z);
}
