using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ReplaceableLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>One storey of a braced bay with a central link (EBF), and the moment frames (MRF) that pull it back.</summary>
internal readonly record struct DualFrame(Value F_y_EBF, Value K_EBF, Value delta_u_EBF, Value F_y_MRF, Value delta_y_MRF)
{
    private const string Duality = "The moment frames give a quarter of the storey's strength";
    private const string Recentring = "The moment frames stay elastic until the link's ultimate rotation";

    public static DualFrame? Of(Calc calc, Symbols x, LinkSection link, Value G, Value gamma_u)
    {
        calc.Clause("7.4.1", "Dual frame", Source);
        if (x is not { A_br: { } A_br, M_pl_b: { } M_pl_b, I_b: { } I_b, I_c: { } I_c, L: { } L, H: { } H, L_MRF: { } L_MRF })
        {
            var needs = x.L is null ? "L, H, A_br, M_pl_b, I_b, I_c" : "A_br, M_pl_b, I_b, I_c";
            calc.NotChecked("duality", Duality, needs);
            calc.NotChecked("re-centring", Recentring, needs);
            return null;
        }

        var E = calc.Parameter(SeismicParameters.E_a);
        var F_y_EBF = calc.Step("F_y_EBF", link.V_p_link * L / H, "(7.2)", "Yield shear of the braced bay");
        var F_y_MRF = calc.Step("F_y_MRF", 2 * x.n_MRF * M_pl_b / H, "(7.3)", "Yield shear of the moment frames", evidence: Source | Derived);
        var K_link = calc.Step("K_link", L * (L - x.e) * G * link.A_v / (Square(H) * x.e), "(7.8)", "Storey stiffness from the link", kN_per_mm);
        var l = calc.Step("l", Sqrt(Square(H) + Square((L - x.e) / 2)), null, "Length of a brace");
        var c = calc.Step("c", (L - x.e) / (2 * l), null, "Cosine of its slope");
        var K_br = calc.Step("K_br", 2 * E * A_br * Square(c) / l, "(7.9)", "Storey stiffness from the braces", kN_per_mm);
        var K_EBF = calc.Step("K_EBF", K_link * K_br / (K_link + K_br), "(7.7)", "Stiffness of the braced bay", kN_per_mm);
        var K_MRF = calc.Step(
            "K_MRF", 2 * x.n_MRF / (Square(H) * (L_MRF / (6 * E * I_b) + H / (12 * E * I_c))), "(7.10)", "Stiffness of the moment frames", kN_per_mm);
        var delta_y_MRF = calc.Step("delta_y_MRF", F_y_MRF / K_MRF, "(7.6)", "Drift at which the moment frames yield");
        var delta_u_EBF = calc.Step(
            "delta_u_EBF", F_y_EBF / K_EBF + H * gamma_u * x.e / (L - x.e), "(7.6)", "Drift at the link's ultimate rotation", evidence: Source | Derived);
        calc.Verify("duality", 0.25 * (F_y_EBF + F_y_MRF), F_y_MRF, "(7.1)", Duality);
        calc.Verify("re-centring", delta_u_EBF, delta_y_MRF, "(7.6)", Recentring);
        calc.Note("Re-centring by (7.6) is a first estimate for low buildings with a central link; confirm it by a non-linear analysis. Where that analysis "
            + "proves re-centring it prevails (7.4.1.4): then leave out A_br, M_pl_b, I_b and I_c, and verify (7.1) separately.");
        return new(F_y_EBF, K_EBF, delta_u_EBF, F_y_MRF, delta_y_MRF);
    }
}
