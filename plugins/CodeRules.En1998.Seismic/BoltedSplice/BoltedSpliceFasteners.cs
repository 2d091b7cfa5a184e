using CodeRules.En1993.Joints;
using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.FuseisBoltedSpliceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The bolts of the flange plate, and the plate at their holes.</summary>
internal static class BoltedSpliceFasteners
{
    private const string Bolts = "n_b, A_bolt, f_yb, f_ub";

    public static readonly Parameter gamma_M2_net = gamma_M2.Named("gamma_M2_net");

    /// <returns>The shear resistance of one plane of a bolt, if the bolts are given.</returns>
    public static Value? Verify(Calc calc, Symbols x, SpliceSection section, Value N_con_Ed)
    {
        calc.Clause("", "Bolts of the flange plate", Source);
        var F_v_Rd = x.f_ub is { } f_ub
            ? calc.StepIfGiven(
                "F_v_Rd", (calc.Holds(f_ub <= 800 * MPa) ? 0.6 : 0.5) * x.f_yb * x.A_bolt / calc.Parameter(JointParameters.gamma_M2), "(5.41)",
                "Shear resistance of one plane, with the yield strength so that the bolts can be undone")
            : null;
        calc.VerifyIfGiven("bolt-shear", N_con_Ed / x.n_b, x.n_s * F_v_Rd, Bolts, "(5.40)", "Shear in a bolt");

        var F_s_Rd_ser = x.mu is { } mu
            ? calc.StepIfGiven(
                "F_s_Rd_ser", x.n_s * mu * 0.7 * x.f_ub * x.A_bolt / calc.Parameter(JointParameters.gamma_M3_ser), "EN 1993-1-8, 3.9.1",
                "Slip resistance of a bolt in a normal hole", evidence: Recalled)
            : null;
        var needs = x.n_b is null ? Bolts + ", mu, M_Ed_ser" : "mu, M_Ed_ser";
        calc.VerifyIfGiven("bolt-slip", x.M_Ed_ser / (section.z_f * x.n_b), F_s_Rd_ser, needs, "5.5.2.4", "No slip in service");
        calc.RequireIfGiven("preload", x.f_ub is { } strength ? strength >= 800 * MPa : null, Bolts, "5.5.2.4", "The bolts can be preloaded");
        NetSection(calc, x, section.A_f);
        return F_v_Rd;
    }

    private static void NetSection(Calc calc, Symbols x, Value A_f)
    {
        calc.Clause("", "Net section of the flange plate", Recalled);
        var N_u_Rd = x.A_net is { } A_net
            ? calc.Step("N_u_Rd", 0.9 * A_net * x.Splice.f_u / NetSectionFactor(calc), "EN 1993-1-1, 6.2.3", "Ultimate resistance at the holes")
            : default(Value?);
        calc.VerifyIfGiven(
            "net-section", A_f * x.Splice.f_y / calc.Parameter(gamma_M0), N_u_Rd, "A_net", "EN 1998-1, 6.5.4",
            "The plate yields before it breaks at the holes");
    }

    // An annex has one gamma_M2 for bolts and another for net sections. The user's serves both, unless they give both.
    private static Value NetSectionFactor(Calc calc) =>
        calc.Parameter(calc.IsGiven(JointParameters.gamma_M2) && !calc.IsGiven(gamma_M2_net) ? JointParameters.gamma_M2 : gamma_M2_net);
}
