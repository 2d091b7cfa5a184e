using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>No joint is stronger than its brace (7.2.1(1)). The brace's member check remains.</summary>
internal static class BraceYield
{
    private const string Reference = "7.2.1(1)";

    public static void Verify(Joint joint, FailureModes table, BraceBending.Symbols? bending = null)
    {
        joint.LogBraceAreas();
        var isLoaded = Array.Exists(joint.Braces, static brace => brace.IsLoaded);
        joint.Calc.Clause("7.2.1", joint.Braces.Length == 1 ? "The brace itself" : "The braces themselves", Confirmed);
        foreach (var brace in joint.Braces)
        {
            var yield = joint.SectionOf(brace).Area() * brace.f_y / joint.Calc.Parameter(SteelParameters.gamma_M0);
            var N_pl_Rd = joint.Calc.Step(
                brace.Name("N_pl_#_Rd"), yield, "EN 1993-1-1, (6.6)", brace.Name("Plastic resistance of brace #"));
            if (isLoaded)
            {
                Verify(joint, brace, N_pl_Rd, table, bending);
            }
        }
    }

    private static void Verify(
        Joint joint, Brace brace, Value N_pl_Rd, FailureModes table, BraceBending.Symbols? bending)
    {
        var id = joint.Braces.Length == 1 ? "brace-yield" : brace.Name("brace-yield-#");
        var title = brace.Name("Yield of brace # itself");
        if (brace.Moments is not { } moments)
        {
            table.Verify(new Mode(id, title, N_pl_Rd), Abs(brace.N), needs: "", Reference);
            return;
        }

        var gamma_M0 = joint.Calc.Parameter(SteelParameters.gamma_M0);
        var (W_pl_ip, W_pl_op) = joint.SectionOf(brace).PlasticModuli(bending);
        var greatest = Max(
            Abs(brace.N) / N_pl_Rd,
            Abs(moments.M_ip_Ed) / (W_pl_ip * brace.f_y / gamma_M0),
            Abs(moments.M_op_Ed) / (W_pl_op * brace.f_y / gamma_M0));
        table.VerifyRatio(new(id, title, null), greatest, null, Reference, Confirmed | ProjectRule);
    }
}
