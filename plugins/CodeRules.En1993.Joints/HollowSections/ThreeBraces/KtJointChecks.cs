namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, Table 7.15: a welded KT joint on a rectangular hollow chord.</summary>
internal sealed class RhsJointKtCheck : Check<RhsJointKtInput.Symbols, KtJointResult>
{
    public override CheckInfo Info { get; } = HollowJointInfo.OnRhs(
        "rhs-joint-kt", "Welded KT joint on an RHS chord",
        "Three RHS or CHS braces on one face, with gaps or overlaps: forces of any sign, the chord and the welds.",
        [
            "30 deg or more between neighbouring braces", "Eccentricity from -0.55 h_0 to 0.25 h_0",
            "Each gap and each overlap as in a K joint; the middle brace is the overlapping one",
        ],
        ["Brace moments", "Braces of different shapes", "Multiplanar and reinforced joints"],
        ["N_1_Rd", "N_2_Rd", "N_3_Rd", "e_0"]);

    public override string Example => """
        chord: SHS 200x10
        brace_1: SHS 120x5
        brace_2: SHS 120x5
        brace_3: SHS 100x4
        grade: S355
        finish: hot
        theta_1: 45 deg
        theta_2: 45 deg
        g_1: -35 mm
        g_2: -35 mm
        hidden_seam_welded: true
        N_1_Ed: -300 kN
        N_2_Ed: 370 kN
        N_3_Ed: -50 kN
        N_0a_Ed: 900 kN
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override KtJointResult Run(Calc calc, RhsJointKtInput.Symbols x)
    {
        var shape = x.Members.brace_shape.Value;
        var chord = Chord.Of(x.Members.Chord, x.ChordDetails);
        var one = Brace.Of(x.Members.Brace, 1, shape, x.Forces.N_1_Ed, x.A_1);
        var two = Brace.Of(x.SecondBrace, 2, shape, x.Forces.N_2_Ed, x.A_2);
        var three = KtGeometry.Middle(x.MiddleBrace, shape) with { N_Ed = x.Forces.N_3_Ed, GivenArea = x.A_3 };
        var geometry = KtGeometry.Of(calc, chord, one, two, three, x.Layout, x.Forces);
        return KtJoint.Run(calc, chord, geometry, x.Members.beta_w);
    }
}

/// <summary>EN 1993-1-8, Table 7.6: a welded KT joint of circular hollow sections.</summary>
internal sealed class ChsJointKtCheck : Check<ChsJointKtInput.Symbols, KtJointResult>
{
    public override CheckInfo Info { get; } = HollowJointInfo.OnChs(
        "chs-joint-kt", "Welded KT joint on a CHS chord",
        "Three CHS braces in one plane, with gaps or overlaps: axial forces of any sign, the chord and the welds.",
        [
            "30 deg or more between neighbouring braces", "Eccentricity from -0.55 d_0 to 0.25 d_0",
            "Each gap and each overlap as in a K joint; the middle brace is the overlapping one",
        ],
        ["Brace moments", "Multiplanar and reinforced joints"],
        ["N_1_Rd", "N_2_Rd", "N_3_Rd", "e_0"]);

    public override string Example => """
        chord: CHS 219.1x10
        brace_1: CHS 101.6x5
        brace_2: CHS 101.6x5
        brace_3: CHS 60.3x4
        grade: S355
        theta_1: 40 deg
        theta_2: 40 deg
        e_0: 0 mm
        N_1_Ed: -280 kN
        N_2_Ed: 350 kN
        N_3_Ed: -45 kN
        N_0a_Ed: -300 kN
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override KtJointResult Run(Calc calc, ChsJointKtInput.Symbols x)
    {
        var chord = Chord.Of(x.Members.Chord);
        var one = Brace.Of(x.Members.Brace, 1, x.Forces.N_1_Ed);
        var two = Brace.Of(x.SecondBrace, 2, x.Forces.N_2_Ed);
        var three = KtGeometry.Middle(x.MiddleBrace) with { N_Ed = x.Forces.N_3_Ed };
        var geometry = KtGeometry.Of(calc, chord, one, two, three, x.Layout, x.Forces);
        return KtJoint.Run(calc, chord, geometry, x.Members.beta_w);
    }
}
