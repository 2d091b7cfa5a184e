using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>How the section warps in torsion. One that does not warp has no decay length and no flow.</summary>
internal sealed record TorsionConstants(Walls Walls, Value z_S, Pattern omega, Value I_w, Value mu, Value? zeta, WarpingFlow? Flow)
{
    public static TorsionConstants Of(Calc calc, Walls s)
    {
        var x = s.Given;
        var (w0, Y, z_S) = ShearCentre(calc, s, x);
        calc.Clause("", "Warping of torsion", Derived);
        var I_p = calc.Step(
            "I_p", s.b_d * s.t_G * Square(z_S) + 2 * x.t_w * Square(x.h * x.b_t / 2 - z_S * s.c) / s.d + x.b_b * x.t_b * Square(x.h - z_S),
            null, "Polar constant about the shear centre", m4);
        var share = 1 - s.I_T / I_p;
        var warps = calc.Holds(share > 1e-6, null, "The section warps");
        var mu = calc.Step("mu", warps ? share : 0, null, "Shear factor of warping");
        var omega = new Pattern(
            Ordinate("omega_o", w0.Tip + z_S * Y.Tip, "Warping ordinate at the tip of the overhang"),
            Ordinate("omega_t", w0.Top + z_S * Y.Top, "Warping ordinate at the top corner"),
            Ordinate("omega_b", w0.Bottom + z_S * Y.Bottom, "Warping ordinate at the bottom corner"));
        if (!warps)
        {
            return new(s, z_S, omega, calc.Step("I_w", 0 * m6, null, "Warping constant", m6), mu, null, null);
        }

        var I_w = Pattern.Integral(calc, s, omega, omega, "I_w", "Warping constant", m6);
        var zeta = calc.Step("zeta", Sqrt(x.E * I_w / (mu * s.G * s.I_T)), "(14)", "Decay length", m);
        return new(s, z_S, omega, I_w, mu, zeta, WarpingFlow.Of(calc, s, omega, I_w));

        Value Ordinate(string name, Value formula, string description) => calc.Step(name, warps ? formula : 0 * m2, null, description, m2);
    }

    /// <summary>The warping stress of a bimoment at an ordinate.</summary>
    public Value Stress(Value B, Value ordinate) => zeta is null ? 0 * MPa : B * ordinate / I_w;

    private static (Pattern w0, Pattern Y, Value z_S) ShearCentre(Calc calc, Walls s, BoxSection.Symbols x)
    {
        calc.Clause("", "Shear centre", Derived);
        var psi_0 = calc.Step("psi_0", 2 * s.A_0 / s.sum_st, null, "Torsion function of the cell");
        var top = calc.Step("w_0_t", -psi_0 * x.b_t / (2 * s.t_G), null, "Warping about the deck's centre, at the top corner and the tip", m2);
        var w0 = new Pattern(top, top, calc.Step("w_0_b", -(x.h - psi_0 / x.t_b) * x.b_b / 2, null, "At the bottom corner", m2));
        var Y = new Pattern(
            calc.Step("Y_o", s.b_d / 2, null, "Distance of the tip from the axis"),
            calc.Step("Y_t", x.b_t / 2, null, "Of the top corner"),
            calc.Step("Y_b", x.b_b / 2, null, "Of the bottom corner"));
        var I_wY = Pattern.Integral(calc, s, w0, Y, "I_wY", "Product of that warping and the distance");
        var I_z = Pattern.Integral(calc, s, Y, Y, "I_z", "Second moment about the vertical axis", m4);
        return (w0, Y, calc.Step("z_S", -I_wY / I_z, null, "Shear centre below the deck"));
    }
}
