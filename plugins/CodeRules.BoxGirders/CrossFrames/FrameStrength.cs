using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>What a frame's force does to its members. A ring has neither, as its section moduli are unknown.</summary>
/// <param name="Stress">The greatest equivalent stress in a bar or plate.</param>
/// <param name="N_d">The force in a diagonal.</param>
internal readonly record struct FrameDemand(Value? Stress, Value? N_d);

/// <summary>Verifies the members of a truss or plate frame.</summary>
internal static class FrameStrength
{
    public const string Yield = "Yield of the frame's members";
    public const string Buckling = "Buckling of a diagonal";
    public const string YieldClause = "EN 1993-1-1, 6.2.1";
    public const string BucklingClause = "EN 1993-1-1, 6.3.1.1";

    public static void Verify(Calc calc, CrossFrameInput.Symbols x, FrameDemand demand)
    {
        calc.Clause("", "The frame's members", Recalled);
        if (demand.Stress is not { } stress)
        {
            calc.NotChecked("frame", "The members of a ring: use the member checks", "", leaves: "R_Ed");
            return;
        }

        var sigma_frame = calc.Step("sigma_frame", stress, YieldClause, "Greatest equivalent stress in a member");
        if (x.f_y is { } f_y)
        {
            calc.Verify("frame", sigma_frame, f_y / calc.Parameter(BoxInfo.gamma_M0), YieldClause, Yield);
        }
        else
        {
            calc.NotChecked("frame", Yield, "f_y", leaves: "R_Ed");
        }

        if (demand.N_d is not { } N_d)
        {
            return;
        }

        if (x.N_b_Rd is { } N_b_Rd)
        {
            calc.Verify("frame-buckling", N_d, N_b_Rd, BucklingClause, Buckling);
        }
        else
        {
            calc.NotChecked("frame-buckling", Buckling, "N_b_Rd");
        }
    }
}
