using Symbols = CodeRules.En1998.Seismic.Damper.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The bilinear law of one element of a damper.</summary>
internal readonly record struct DamperElement(Value F_y, Value k_1, Value k_2, Value s_y, Value s_u, Value F_u)
{
    /// <summary>The second branch in compression, where it differs from that in tension.</summary>
    public (Value k_2_c, Value F_u_c)? Compression { get; init; }

    public Value F_max => Max(F_u, Compression?.F_u_c);

    public static DamperElement Tested(Calc calc, Symbols x)
    {
        calc.Clause("", "One element, from tests", Evidence.Source);
        calc.Unused("by the method tested", "eps_u");
        var F_y = calc.Step("F_y", x.F_y_test!.Value, null, "Yield force");
        var k_1 = calc.Step("k_1", x.k_1_test!.Value, null, "Initial stiffness", kN_per_mm);
        var s_u = calc.Step("s_u", x.s_u_test!.Value, null, "Displacement capacity");
        var k_2 = calc.Step("k_2", (x.F_u_test!.Value - F_y) / (s_u - F_y / k_1), null, "Post-elastic stiffness", kN_per_mm, Evidence.Derived);
        return Of(calc, F_y, k_1, k_2, s_u);
    }

    /// <summary>Completes a law that was estimated from the geometry, which can give one that no element has.</summary>
    public static DamperElement Scaled(Calc calc, Value F_y, Value k_1, Value k_2, Value s_u)
    {
        if (calc.Holds(s_u <= F_y / k_1))
        {
            throw calc.Invalid("eps_u", "eps_u is too small: the element has not yielded at that strain.");
        }

        calc.Unused("by the method scaling", "F_y_test", "k_1_test", "F_u_test", "s_u_test");
        calc.Limit(
            "hardening", k_2 < k_1, null, "The element is softer after yield than before", "The plate is too slender for the method.", Evidence.ProjectRule);
        return Of(calc, F_y, k_1, k_2, s_u);
    }

    private static DamperElement Of(Calc calc, Value F_y, Value k_1, Value k_2, Value s_u)
    {
        var s_y = calc.Step("s_y", F_y / k_1, "(12.5)", "Yield displacement");
        return new(F_y, k_1, k_2, s_y, s_u, calc.Step("F_u", F_y + k_2 * (s_u - s_y), "(12.6)", "Force at the displacement capacity"));
    }
}
