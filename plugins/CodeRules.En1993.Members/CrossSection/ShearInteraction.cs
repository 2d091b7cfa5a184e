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

    /// <summary>The share of the strength that the torsion leaves.</summary>
    public Value? k_tau { get; init; }
}

/// <summary>
/// 6.2.8 and 6.2.10. The webs keep 1 - rho_z of their strength and the rest 1 - rho_y. For an I section of class 1
/// or 2 this is (6.30). Where the shear area is greater than the webs, the whole of it is weakened too, and the lesser
/// result counts.
/// </summary>
internal static class ShearInteraction
{
    private const string Reduced = "6.2.8(3)";

    public static LeftByShear Reduce(
        Calc calc, in SteelSection s, in Resistances R, in Actions E, Axes v, Value? k_tau,
        ref SectionVerifier verifier)
    {
        var rho_z = Rho(calc, "rho_z", v.z, E.HasShear);
        var rho_y = Rho(calc, "rho_y", v.y, E.HasShear);
        var isHigh = E.HasShear && calc.Holds(rho_z > 0 | rho_y > 0, "6.2.8(2)", "The shear is high");
        var k = isHigh ? SharesLeft(calc, s, R.A_v, new(rho_y, rho_z)) : default;

        // Of an angle that is held by its shorter leg, only A_1 carries the tension.
        var inTension = s.IsAngle && E.N_t is not null && E.HasMoment ? R.N_t_Rd : R.N_pl_Rd;
        var N_Rd = (E.N_c is null ? inTension : R.N_c_Rd.OrZero()).ScaledBy(k.N).ScaledBy(k_tau);
        var N_V_Rd = calc.Step("N_V_Rd", N_Rd, "6.2.10(3)", "Axial resistance with the shear");
        var y = Moment(calc, s.IsAngle ? "M_V_u_Rd" : "M_V_y_Rd", R.M_c_Rd.y, k.y, k_tau);
        var z = Moment(calc, s.IsAngle ? "M_V_v_Rd" : "M_V_z_Rd", R.M_c_Rd.z, k.z, k_tau);
        var n = calc.Step("n", (E.N / N_V_Rd).OrZero(), "6.2.9.1(5)", "Utilisation by the axial force");
        if (isHigh || E.HasTorque)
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
            k_tau = k_tau,
        };
    }

    /// <summary>The area of the webs, between the flanges.</summary>
    public static Value WebArea(in SteelSection s) => s.ForAllWebs(s.h_w) * s.t_w;

    /// <summary>A resistance that is left out has no moment to resist.</summary>
    private static Value Moment(Calc calc, string name, Value? M_c_Rd, Value? k, Value? k_tau) => calc
        .StepIfGiven(name, M_c_Rd?.ScaledBy(k).ScaledBy(k_tau), Reduced, "Resistance to bending with the shear")
        .OrZero();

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

    private static Shares SharesLeft(Calc calc, in SteelSection s, Axes A_v, Axes rho)
    {
        if (!s.IsI && !s.IsRhs)
        {
            var whole = s.HasPlates ? 1 - Max(rho.z, rho.y) : 1 - rho.z;
            return new(Left(calc, "k_N", whole), Left(calc, "k_y", whole), Left(calc, "k_z", whole));
        }

        var webs = SharesOfWebs(calc, s);
        var sheared = SharesOfShearArea(calc, s, A_v);
        return new(
            Left(calc, "k_N", Min(Mixed(rho, webs.N).OrZero(), Mixed(rho, sheared.N))),
            Left(calc, "k_y", Min(Mixed(rho, webs.y).OrZero(), Mixed(rho, sheared.y))),
            Left(calc, "k_z", Min(Mixed(rho, webs.z).OrZero(), Mixed(rho, sheared.z))));
    }

    /// <summary>6.2.8(5).</summary>
    private static Shares SharesOfWebs(Calc calc, in SteelSection s)
    {
        var A_w = calc.Step("A_w", WebArea(s), "6.2.8(5)", "Area of the webs");
        var W_w_z = s.IsI ? A_w * s.t_w / 4 : A_w * (s.b - s.t_w) / 2;
        return new(
            Share(calc, "s_N", Min(1, A_w / s.A), "Their share of the area"),
            Share(calc, "s_y", Min(1, A_w * s.h_w / (4 * s.W_pl.y)), "Their share of W_pl_y"),
            Share(calc, "s_z", Min(1, W_w_z / s.W_pl.z), "Their share of W_pl_z"));
    }

    /// <summary>6.2.8(3) and 6.2.10(3). For the moments on an I section, 6.2.8(5) allows the web alone.</summary>
    private static Shares SharesOfShearArea(Calc calc, in SteelSection s, Axes A_v)
    {
        var s_v_N = Share(calc, "s_v_N", Min(1, A_v.z / s.A), "Share of the area that is sheared along z");
        if (s.IsI)
        {
            return new(s_v_N, y: Value.NotApplicable, z: Value.NotApplicable);
        }

        return new(
            s_v_N,
            Share(calc, "s_v_y", Min(1, Square(A_v.z) / (8 * s.t_w * s.W_pl.y)), "Its share of W_pl_y"),
            Share(calc, "s_v_z", Max(0, 1 - Square(A_v.y) / (8 * s.t_w * s.W_pl.z)), "Its share of W_pl_z"));
    }

    private static Value Share(Calc calc, string name, Value formula, string description) =>
        calc.Step(name, formula, Reduced, description, evidence: Derived);

    /// <summary>What is left where rho_z weakens one share of the section and rho_y the rest.</summary>
    private static Value? Mixed(Axes rho, Value? share) => 1 - rho.z * share - rho.y * (1 - share);

    private static Value Left(Calc calc, string name, Value formula) =>
        calc.Step(name, formula, Reduced, "Share of the resistance that is left", evidence: ProjectRule);

    /// <summary>The shares of the resistances to N, M_y and M_z.</summary>
    private readonly record struct Shares(Value? N, Value? y, Value? z);
}
