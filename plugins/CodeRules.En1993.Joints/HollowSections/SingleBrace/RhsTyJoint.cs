using CodeRules.Drawings;

namespace CodeRules.En1993.Joints;

/// <summary>
/// The rules for a bare T or Y joint under axial force, for a check that varies them, such as a research model.
/// That check lists <see cref="JointParameters.gamma_M5"/> and holds <see cref="RhsJointMembers"/> and <see cref="RhsJointForces"/> under their own names.
/// </summary>
public sealed class RhsTyJoint
{
    private readonly Joint _joint;
    private readonly AxialModes _axial;
    private readonly Value _chordForce;

    /// <summary>Logs the joint's factors, its range of validity and its resistance by the standard, as N_1_EN_Rd. Then it starts the model's clause.</summary>
    /// <param name="calc">The log.</param>
    /// <param name="members">The chord and the brace.</param>
    /// <param name="forces">The axial forces.</param>
    /// <param name="title">The title of the model's clause.</param>
    public RhsTyJoint(Calc calc, RhsJointMembers.Symbols members, RhsJointForces.Symbols forces, string title)
    {
        var brace = Brace.Of(members.Brace, 1, members.brace_shape.Value, forces.N_1_Ed);
        var chordForces = SingleBraceJoint.ChordForces(calc, forces.N_0_Ed, Value.NotApplicable, brace);
        _joint = Joint.Begin(calc, Chord.Of(members.Chord, details: null), [brace], chordForces, members.beta_w);
        _chordForce = forces.N_0_Ed;
        ValidityRange.Limit(_joint);
        var least = AxialModes.Within(_joint, _joint.Braces[0], isCross: false, "EN", "The standard's resistance, for comparison");
        StandardResistance = calc.Step("N_1_EN_Rd", least, "Table 7.11", "Resistance by EN 1993-1-8");
        calc.Clause("", title, Evidence.Source);
        _axial = new(_joint, _joint.Braces[0], isCross: false);
    }

    /// <summary>The main source of the formulas, for <see cref="CheckInfo.Sources"/>.</summary>
    public static string Thesis =>
        "S. Zivkovic, Contribution to the design of directly welded joints of RHS lattice girders (in Serbian), PhD thesis, Nis, 2014";

    /// <summary>The range of validity for RHS braces in words, for <see cref="CheckInfo.Range"/>.</summary>
    public static IReadOnlyList<string> Range { get; } =
    [
        "Static loading, and yield strengths up to 460 MPa",
        "Walls of 2.5 mm or more; a chord wall above 25 mm needs through-thickness properties",
        "Braces at 30 deg or more, and h/b from 0.5 to 2 in every member",
        "The chord: b/t and h/t up to 35, class 1 or 2, and not stressed beyond yield",
        "RHS braces: b/b_0 from 0.25, b/t and h/t up to 35, class 1 or 2 if compressed",
    ];

    /// <summary>The resistance by Table 7.11.</summary>
    public Value StandardResistance { get; }

    /// <summary>The width ratio beta.</summary>
    public Value WidthRatio => _axial.beta;

    /// <summary>The depth ratio eta.</summary>
    public Value DepthRatio => _axial.eta;

    /// <summary>The formula for chord face failure with other ratios in place of beta and eta. The chord stress factor stays that of beta.</summary>
    public Value FaceResistance(Value widthRatio, Value depthRatio) =>
        _axial.YieldLines(_joint.F_c * _axial.k_n, _joint.f_y0, _joint.t_0, widthRatio, depthRatio);

    /// <summary>Logs and verifies the modes of Table 7.11, with the side walls never stronger than the chord is in shear.</summary>
    /// <param name="depthRatio">What stands for eta in chord face failure.</param>
    /// <returns>N_1_Rd.</returns>
    public Value VerifyWithWallsLimitedByShear(Value depthRatio)
    {
        var modes = _axial.Resistances(depthRatio, shearLimitsWalls: true);
        var N_1_Rd = _joint.Calc.Step(
            "N_1_Rd", Mode.Least(modes), "Table 7.11", "Axial resistance: the least that applies");
        SingleBraceJoint.VerifyAxial(_joint, modes).Show("modes", "Failure modes", kN);
        return N_1_Rd;
    }

    /// <summary>Verifies the brace's force against the chord face alone.</summary>
    public void VerifyFace(Value resistance, string reference) =>
        new FailureModes(_joint.Calc).Verify(new Mode("chord-face", "Chord face", resistance), _joint.Braces[0].Demand, "N_1_Ed", reference);

    /// <summary>The elevation and the section.</summary>
    public Drawing Sketch() => SingleBraceSketch.Of(_joint, isCross: false, _chordForce, plates: null);
}
