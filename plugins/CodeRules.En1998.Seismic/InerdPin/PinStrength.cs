using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.InerdPinInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The design resistances of an INERD pin (1.5).</summary>
internal static class PinStrength
{
    private static readonly Parameter _gamma_py = new("en1998/gamma_py", 1.05, "INNOSEIS (1.8)", "Partial factor for the yield resistance of a pin");
    private static readonly Parameter _gamma_pu = new("en1998/gamma_pu", 1.1, "INNOSEIS (1.10)", "Partial factor for the ultimate resistance of a pin");

    public static IReadOnlyList<Parameter> Parameters { get; } = [_gamma_py, _gamma_pu];

    public static (Value P_y_Rd, Value P_u_Rd) Of(Calc calc, Symbols x, Value a, Value M_pl)
    {
        calc.Clause("1.5", "Resistance", Source);
        var k_pin = calc.Step("k_pin", Clamp(1 + 0.1 * x.b / x.h, 1.1, 1.2), null, "Factor for the width of the pin");
        var P_V = calc.Step("P_V", 2 * x.b * x.h * x.f_y / Sqrt(3), null, "Force at which the pin yields in shear");
        var yielding = calc.Holds(a <= 0.5 * x.h) ? P_V : Min(2 * M_pl / (a - 0.5 * x.h), P_V);
        var P_y_Rd = calc.Step("P_y_Rd", k_pin * yielding / calc.Parameter(_gamma_py), "(1.8), rebuilt", "Yield resistance", evidence: Derived);
        var core = ShearCore(calc, x, a, P_V);
        calc.Step("beta_III", (1 - core) / 2, "(1.11)", "Part of the depth at each face that carries bending alone");
        var P_u_Rd = calc.Step("P_u_Rd", k_pin * core * P_V / calc.Parameter(_gamma_pu), "(1.10), (1.11)", "Ultimate resistance");
        calc.Step("P_II_Rd", (P_y_Rd + P_u_Rd) / 2, null, "Resistance half way between the two");
        return (P_y_Rd, P_u_Rd);
    }

    // The source iterates until the forces from bending and from shear are equal; that is a quadratic in x.
    private static Value ShearCore(Calc calc, Symbols x, Value a, Value P_V)
    {
        const string Description = "Part of the depth that carries the shear";
        if (calc.Holds(a <= x.h))
        {
            return calc.Step("x", 1, "(1.10)", Description);
        }

        var lambda_f = calc.Step("lambda_f", Min(1, Square((a - x.h) / (2 * x.h))), "(1.11), rebuilt", "Degree of hardening", evidence: Source | Recalled);
        var f_mid = calc.Step("f_mid", x.f_y + (x.f_u - x.f_y) * lambda_f / 2, "(1.11)", "Hardened strength");
        var chi = calc.Step(
            "chi", Sqrt(1 - Square(x.f_y / f_mid)), "(1.11)", "Part of it that the sheared core has left for bending", evidence: Source | Derived);
        var P_M = calc.Step("P_M", x.b * Square(x.h) * f_mid / (a - x.h), "(1.11a)", "Force of the mechanism in pure bending");
        return calc.Step("x", Min(1, 2 * P_M / (P_V + Sqrt(Square(P_V) + 4 * Square(P_M) * (1 - chi)))), "(1.11a), (1.11b)", Description, evidence: Derived);
    }
}
