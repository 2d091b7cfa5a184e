using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>The intermediate frames of a bridge, which are all alike, from box-girder/cross-frame.</summary>
/// <param name="K_frame">Their stiffness in SI units; infinite if they are rigid.</param>
/// <param name="Input">One of them, if its members are known.</param>
/// <param name="PerUnit">What the force <see cref="UnitForce"/> does to its members.</param>
internal sealed record BridgeFrames(double K_frame, CrossFrameInput? Input = null, FrameDemand PerUnit = default)
{
    private static readonly string[] _members =
        ["t_p", "A_d", "A_ch", "I_r_t", "I_r_w", "I_r_b", "A_v_t", "A_v_w", "A_v_b", "K_conn"];

    private static readonly string[] _forces =
    [
        "gamma_frame", "L_d", "N_d", "sigma_d", "N_ch", "tau_p_w", "tau_p_t", "tau_p_b",
        "M_r_t", "M_r_b", "V_r_t", "V_r_b", "V_r_w",
    ];

    public static Value UnitForce => 1 * kNm;

    public static BridgeFrames Of(Calc calc, Symbols x)
    {
        calc.Clause("", "Stiffness of the frames", Derived);
        if (x.frame_type is not { } choice)
        {
            calc.Unused("without frame_type", _members);
            if (x.K_frame is null)
            {
                calc.Note("With neither frame_type nor K_frame, the intermediate frames are taken as rigid.");
            }

            return new(x.K_frame?.SI ?? double.PositiveInfinity);
        }

        var type = calc.Which(choice);
        CrossFrameCheck.WarnOfOtherMembers(calc, type);
        var input = new CrossFrameInput
        {
            Section = BridgeSections.Outside(x),
            FrameType = type,
            PlateThickness = x.t_p,
            DiagonalArea = x.A_d,
            StrutArea = x.A_ch,
            RingTop = Member(x.RingTop),
            RingSide = Member(x.RingSide),
            RingBottom = Member(x.RingBottom),
            ConnectionStiffness = x.K_conn,
        };
        var part = calc.Check("unit-frame", input with { FrameForce = UnitForce }, ForValues("A frame under 1 kN*m"));
        var K_frame = part.Take("K_frame");
        var stress = PerUnitOf("sigma_frame", "Greatest equivalent stress in a member under 1 kN*m");
        return new(K_frame.SI, input, new(stress, PerUnitOf("N_d", "Force in a diagonal under 1 kN*m")));

        Value? PerUnitOf(string name, string description) =>
            part.Has(name) ? part.Take(name, name + "_1", description) : Value.NotApplicable;
    }

    /// <summary>Logs the forces in the members of the frame that has the greatest force.</summary>
    public void LogForces(Calc calc, Value R_max)
    {
        if (Input is null)
        {
            return;
        }

        var part = calc.Check("cross-frame", Input with { FrameForce = R_max }, ForValues("A frame under R_max"));
        foreach (var name in _forces.Where(part.Has))
        {
            part.Take(name);
        }
    }

    private static PartOptions ForValues(string description) =>
        new() { Description = description, IsBrief = true, ValuesOnly = true };

    private static RingMember Member(RingMember.Symbols member) =>
        new() { SecondMoment = member.I_r, ShearArea = member.A_v };
}
