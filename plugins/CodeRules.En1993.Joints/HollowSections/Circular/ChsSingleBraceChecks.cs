using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, 7.4.2: a welded T or Y joint of circular hollow sections.</summary>
internal sealed class ChsJointTyCheck : Check<ChsJointTyInput.Symbols, ChsJointResult>
{
    public override CheckInfo Info { get; } = ChsSingleBraceJoint.Info(
        "chs-joint-ty", "Welded T or Y joint on a CHS chord",
        "One CHS brace whose force is balanced by shear in the chord: axial force, brace moments and the weld.",
        "The chord's shear beside the joint");

    public override string Example => """
        chord: CHS 168.3x8
        brace_1: CHS 88.9x4
        grade: S355
        theta_1: 60 deg
        a_w1: 5 mm
        N_1_Ed: -150 kN
        N_0_Ed: -500 kN
        M_ip_1_Ed: 3 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override ChsJointResult Run(Calc calc, ChsJointTyInput.Symbols x) =>
        ChsSingleBraceJoint.Run(calc, x.Members, x.Forces, isCross: false);
}

/// <summary>EN 1993-1-8, 7.4.2: a welded X joint of circular hollow sections.</summary>
internal sealed class ChsJointXCheck : Check<ChsJointXInput.Symbols, ChsJointResult>
{
    public override CheckInfo Info { get; } = ChsSingleBraceJoint.Info(
        "chs-joint-x", "Welded X joint on a CHS chord",
        "Two equal CHS braces in line, whose force passes through the chord: axial force, brace moments and the welds.",
        "Braces that differ, are offset or carry unbalanced moments out of the plane");

    public override string Example => """
        chord: CHS 168.3x8
        brace_1: CHS 114.3x5
        grade: S355
        theta_1: 90 deg
        N_1_Ed: -180 kN
        N_0_Ed: -400 kN
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override ChsJointResult Run(Calc calc, ChsJointXInput.Symbols x) =>
        ChsSingleBraceJoint.Run(calc, x.Members, x.Forces, isCross: true);
}

/// <summary>The course of the check of a T, Y or X joint of CHS.</summary>
internal static class ChsSingleBraceJoint
{
    public static CheckInfo Info(string name, string title, string summary, string notCovered) => HollowJointInfo.OnChs(
        name, title, summary, [], [notCovered, "Reinforcement"], ["N_1_Rd", "M_ip_1_Rd", "M_op_1_Rd"]);

    public static ChsJointResult Run(Calc calc, ChsJointMembers.Symbols members, ChsJointForces.Symbols x, bool isCross)
    {
        calc.Clause("7.2.1", "Forces at the joint", Derived);
        var brace = Brace.Of(members.Brace, 1, x.N_1_Ed, BraceMoments.Of(calc, 1, x.M_ip_1_Ed, x.M_op_1_Ed));
        var forces = SingleBraceJoint.ChordForces(calc, x.N_0_Ed, x.N_p_Ed, isCross ? null : brace);
        var joint = Joint.Begin(calc, Chord.Of(members.Chord), [brace], forces, members.beta_w);
        ValidityRange.Limit(joint, isCrossed: isCross);

        calc.Clause("7.4.2", "Axial resistance", Confirmed);
        var modes = CircularModes.OfSingleBrace(joint, brace, isCross);
        var N_1_Rd = calc.Step("N_1_Rd", Mode.Least(modes), "Table 7.2", "Axial resistance: the least that applies");
        var bending = CircularModes.Moments(joint, brace, canPunch: modes[1].Applies);

        var table = SingleBraceJoint.VerifyAxial(joint, modes);
        if (brace.Moments is { } moments)
        {
            var ratios = new Ratios();
            var sum = CircularModes.Interaction(ratios, ratios.Of(Abs(brace.N), N_1_Rd), moments, bending);
            table.VerifyRatio(SingleBraceJoint.Interaction, sum, ratios, "(7.3)", Confirmed);
        }

        BraceYield.Verify(joint, table);
        table.Show("modes", "Failure modes", kN);
        var throat = BraceWeld.Size(joint, brace);
        if (calc.IsTraced)
        {
            calc.Draw(SingleBraceSketch.Of(joint, isCross, x.N_0_Ed, plates: null));
        }

        return new()
        {
            Resistance = N_1_Rd,
            Mode = modes[Mode.IndexOf(modes, N_1_Rd)].Id,
            InPlaneMomentResistance = bending.M_ip_Rd,
            OutOfPlaneMomentResistance = bending.M_op_Rd,
            RequiredThroat = throat,
        };
    }
}
