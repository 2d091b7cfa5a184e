using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.SelfCentringDeviceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The springs of a self-centring device, and the forces and displacements at which it opens and at which its cables yield.</summary>
internal readonly record struct SelfCentringLaw(
    (Value C, Value TM, Value P, Value DE, Value PT) Springs, Value k_el, Value k_pe, Value alpha_k, Value F_y, Value F_y_DE,
    Value beta, Value d_y, Value d_u, Value F_u)
{
    public static SelfCentringLaw Of(Calc calc, Symbols x)
    {
        calc.Clause("", "Stiffness", Source);
        var A_PT = x.A_PT ?? calc.Step("A_PT", x.n_PT!.Value * Pi * Square(x.phi_PT!.Value) / 4, null, "Area of the cables");
        var k_C = calc.Step("k_C", x.E * x.A_C / x.L_C, "(10.1)", "Casing", kN_per_mm);
        var k_TM = calc.Step("k_TM", x.E * x.A_TM / x.L_TM, "(10.1)", "Sliding frame", kN_per_mm);
        var k_P = calc.Step("k_P", x.E * x.A_P / x.L_P, "(10.1)", "Piston", kN_per_mm);
        var k_DE = calc.Step("k_DE", x.E * x.A_DE / x.L_DE, "(10.1)", "Fuses", kN_per_mm);
        var k_PT = calc.Step("k_PT", x.E_PT * A_PT / x.L_PT, "(10.1)", "Cables", kN_per_mm);
        var k_el = calc.Step("k_el", k_P * (k_C + k_TM) / (k_P + k_C + k_TM), "(10.4)", "The shut device", kN_per_mm);
        var k_pe_c = calc.Step("k_pe_c", 1 / (1 / k_P + 1 / k_PT + 1 / k_C), "(10.5)", "The open device in compression", kN_per_mm);
        var k_pe_t = calc.Step("k_pe_t", 1 / (1 / k_P + 1 / k_PT + 1 / k_TM), "(10.6)", "The open device in tension", kN_per_mm);
        var k_pe = calc.Step("k_pe", (k_pe_c + k_pe_t) / 2, "(10.7)", "Post-elastic stiffness", kN_per_mm);
        var alpha_k = calc.Step("alpha_k", k_pe / k_el, "(10.8)", "Ratio of the stiffnesses");

        calc.Clause("", "Forces and displacements", Source);
        var F_y = calc.Step("F_y", A_PT * x.rho_PT * x.f_y_PT, "(10.11)", "Prestress");
        var F_y_DE = calc.Step("F_y_DE", x.A_DE * x.f_y_DE, null, "Yield force of the fuses");
        var beta = calc.Step("beta", F_y_DE / F_y, "(10.10)", "Fuses over prestress");
        var d_y = calc.Step("d_y", F_y / k_el, "(10.12)", "Displacement at the prestress");
        var d_u = calc.Step("d_u", x.f_y_PT * (1 - x.rho_PT) * x.L_PT / x.E_PT, "(10.13)", "Displacement at which the cables yield");
        if (!calc.Limit("post-elastic-branch", d_u > d_y, "(10.14)", "The device opens before its cables yield", "Lower the prestress or lengthen the cables."))
        {
            throw calc.Stop();
        }

        var F_u = calc.Step("F_u", F_y + (d_u - d_y) * k_pe, "(10.14)", "Force at d_u, without the fuses");
        return new((k_C, k_TM, k_P, k_DE, k_PT), k_el, k_pe, alpha_k, F_y, F_y_DE, beta, d_y, d_u, F_u);
    }
}
