using static CodeRules.En1993.Members.SteelParameters;

namespace CodeRules.En1993.Members;

/// <summary>What the torsion leaves of a section.</summary>
internal readonly struct LeftByTorsion
{
    /// <summary>The resistances to shear along y and along z.</summary>
    public Axes V_pl_T_Rd { get; init; }

    /// <summary>The share of the strength that is left for direct stress.</summary>
    public Value k_tau { get; init; }

    /// <summary>The warping function at the tip of a flange, of a section that warps.</summary>
    public Value? omega { get; init; }
}

/// <summary>6.2.7: torsion, from the torques and the bimoment of an elastic analysis.</summary>
internal static class Torsion
{
    private const string Stresses = "6.2.7(4)";

    private static readonly Unit _kNm2 = Unit.Parse("kN*m^2");

    /// <summary>Verifies the shear stresses from torsion. Gives null if they leave no strength.</summary>
    public static LeftByTorsion? Verify(
        Calc calc, in SteelSection s, in Resistances R, in Actions E, ref SectionVerifier verifier)
    {
        calc.Clause("6.2.7", "Torsion", Confirmed);
        Limit(calc, s, R, E);
        var W_t = s.Gross.TorsionModulus();
        var tau_d = calc.Step("tau_d", R.f_d / Sqrt(3), "6.2.7(9)", "Design strength in shear");
        calc.Step("T_Rd", W_t * tau_d, "(6.23)", "Resistance to St Venant torsion");
        var T_t = E.T.OrZero(kNm).Minus(E.T_w).Magnitude();
        var tau_t = calc.Step("tau_t_Ed", T_t / W_t, Stresses, "Shear stress from St Venant torsion");
        var x_t = calc.Step("x_t", tau_t / tau_d, "(6.23)", "Utilisation by St Venant torsion");
        var x_w = Value.NotApplicable;
        var omega = Value.NotApplicable;
        if (s.Warps)
        {
            (omega, var S) = s.Gross.Warping();
            var T_w = E.T_w.OrZero(kNm).Magnitude();
            var tau_w = calc.Step("tau_w_Ed", T_w * S / s.I_w, Stresses, "Shear stress from warping torsion");
            calc.StepIfGiven("sigma_w_Ed", E.B.OrZero(_kNm2) * omega / s.I_w, Stresses, "Direct stress from warping");
            x_w = calc.Step("x_w", tau_w / tau_d, "(6.23)", "Utilisation by warping torsion");
        }

        var x = x_t.Plus(x_w);
        if (E.HasTorque)
        {
            const string Reserve = "The torsion leaves strength for the other actions";
            verifier.VerifySum(Criterion.Torsion, x);
            if (!calc.Require("torsion-reserve", x < 1, "6.2.7(9)", Reserve, ProjectRule))
            {
                return null;
            }
        }

        const string Left = "Share of the strength that is left for direct stress";
        return new()
        {
            V_pl_T_Rd = ShearResistances(calc, s, R.V_pl_Rd, x_t, x_w.OrZero()),
            k_tau = calc.Step("k_tau", Sqrt(1 - Square(x)), "(6.1)", Left, evidence: Confirmed | ProjectRule),
            omega = omega,
        };
    }

    /// <summary>6.2.7(5) and (6): the bimoment B together with the axial force and the moments.</summary>
    public static void VerifyWarping(
        Calc calc, in SteelSection s, in Resistances R, in Actions E, in LeftByTorsion torsion, in LeftByShear left,
        ref SectionVerifier verifier)
    {
        const string Modulus = "Section modulus for warping";
        calc.Clause("6.2.7", "Warping with bending", ProjectRule);
        var isPlastic = s.IsI && calc.Holds(R.Class <= 2, "6.2.7(6)");
        var W_w = isPlastic
            ? calc.Step("W_w", s.t_f * Square(s.b) * (s.h - s.t_f) / 4, "6.2.7(6)", Modulus, evidence: Derived)
            : calc.Step("W_w", s.I_w / torsion.omega.OrZero(), "6.2.7(5)", Modulus, evidence: Derived);
        var resistance = torsion.k_tau * (R.f_d * W_w).ScaledBy(left.OfFlanges);
        var B_Rd = calc.Step("B_Rd", resistance, "6.2.7(6)", "Resistance to a bimoment", _kNm2);

        const string Sum = "Criterion for warping with bending";
        var y = E.M_y / left.M_V_Rd.y;
        var others = (E.M_z / left.M_V_Rd.z).Plus(E.B / B_Rd);
        var sum = isPlastic && E.N is null
            ? calc.Step("eq_warping", Square(y.OrZero()).Plus(others), "SCI P385", Sum, evidence: Recalled)
            : calc.Step("eq_warping", left.n.Plus(y).Plus(others), "6.2.1(7)", Sum);
        verifier.VerifySum(Criterion.Warping, sum);
    }

    private static void Limit(Calc calc, in SteelSection s, in Resistances R, in Actions E)
    {
        if (s.IsRhs)
        {
            calc.Limit(
                "torsion-buckling", (s.h - 2 * s.t_w) / s.t_w <= 72 * R.epsilon / calc.Parameter(eta), "6.2.7(8)",
                "Slenderness of a wall in torsion", "It may buckle in shear: see EN 1993-1-5.");
        }

        if (E.B is not null)
        {
            calc.Limit(
                "warping-class", R.Class <= 3, "6.2.7(5)", "Class under a bimoment",
                "The effective section under a bimoment is not covered.", ProjectRule);
        }

        if (s.IsOpen && E.T_w is null && E.B is null)
        {
            calc.Warn(
                "The open section is taken as free to warp, so that all of T_Ed is St Venant torsion. "
                + "Restrained warping adds stresses.");
        }
    }

    /// <summary>6.2.7(9). Warping torsion shears the flanges of an I section, and also the web of a channel.</summary>
    private static Axes ShearResistances(Calc calc, in SteelSection s, Axes V_pl_Rd, Value x_t, Value x_w)
    {
        var open = Sqrt(1 - x_t / 1.25);
        var (alongZ, alongY) = s.Shape switch
        {
            SectionShape.Channel => Both(new(open - x_w, "(6.27)", Confirmed)),
            _ when s.Warps => (new Share(open, "(6.26)", Confirmed), new Share(open - x_w, "(6.27)", ProjectRule)),
            SectionShape.Rhs or SectionShape.Chs => Both(new(1 - x_t, "(6.28)", Confirmed)),
            _ => Both(new(1 - x_t, "(6.28)", ProjectRule)),
        };
        var z = Reduce(calc, "V_pl_T_z_Rd", "Resistance to shear along z with the torsion", alongZ, V_pl_Rd.z);
        var y = Reduce(calc, "V_pl_T_y_Rd", "Resistance to shear along y with the torsion", alongY, V_pl_Rd.y);
        return new(y, z);

        static (Share, Share) Both(Share share) => (share, share);
    }

    private static Value Reduce(Calc calc, string name, string description, in Share share, Value V_pl_Rd) =>
        calc.Step(name, share.Formula * V_pl_Rd, share.Reference, description, evidence: share.Evidence);

    private readonly record struct Share(Value Formula, string Reference, Evidence Evidence);
}
