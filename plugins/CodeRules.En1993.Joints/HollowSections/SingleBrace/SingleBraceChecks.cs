namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, 7.5.2: a welded T or Y joint on a rectangular hollow chord.</summary>
internal sealed class RhsJointTyCheck : Check<RhsJointTyInput.Symbols, RhsJointResult>
{
    public override CheckInfo Info { get; } = SingleBraceJoint.Info(
        "rhs-joint-ty", "Welded T or Y joint on an RHS chord",
        "One RHS or CHS brace whose force is balanced by shear in the chord: axial force, brace moments, reinforcement and the weld.",
        "The chord's shear beside the joint");

    public override string Example => """
        chord: SHS 200x8
        brace_1: SHS 120x5
        grade: S355
        finish: hot
        theta_1: 90 deg
        a_w1: 6 mm
        N_1_Ed: -120 kN
        N_0_Ed: -900 kN
        M_ip_1_Ed: 4 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override RhsJointResult Run(Calc calc, RhsJointTyInput.Symbols x) => SingleBraceJoint.Run(
        calc, new(x.Members, x.ChordDetails, x.Forces, x.N_p_Ed, x.A_1, x.Bending, x.Plates), x.distortion_prevented);
}

/// <summary>EN 1993-1-8, 7.5.2: a welded X joint on a rectangular hollow chord.</summary>
internal sealed class RhsJointXCheck : Check<RhsJointXInput.Symbols, RhsJointResult>
{
    public override CheckInfo Info { get; } = SingleBraceJoint.Info(
        "rhs-joint-x", "Welded X joint on an RHS chord",
        "Two equal RHS or CHS braces in line, whose force passes through the chord: axial force, brace moments, reinforcement and the welds.",
        "Braces that differ, are offset or carry unbalanced moments out of the plane");

    public override string Example => """
        chord: SHS 200x8
        brace_1: SHS 180x6.3
        grade: S355
        finish: hot
        theta_1: 60 deg
        N_1_Ed: -350 kN
        N_0_Ed: -600 kN
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override RhsJointResult Run(Calc calc, RhsJointXInput.Symbols x) => SingleBraceJoint.Run(
        calc, new(x.Members, x.ChordDetails, x.Forces, x.N_p_Ed, x.A_1, x.Bending, x.Plates),
        distortionPrevented: null);
}
