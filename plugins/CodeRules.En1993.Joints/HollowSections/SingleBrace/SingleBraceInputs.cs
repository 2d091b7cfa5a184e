using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A T or Y joint: one brace, whose force is balanced by shear in the chord.</summary>
[Inputs]
public sealed partial record RhsJointTyInput : ICheckInput<RhsJointResult>
{
    /// <summary>The chord and the brace.</summary>
    public required RhsJointMembers Members { get; init; }

    /// <summary>The axial forces.</summary>
    public RhsJointForces? Forces { get; init; }

    /// <summary>The moments in the brace.</summary>
    public BraceBending? Bending { get; init; }

    /// <summary>Whether the chord's section is held in shape, as by a diaphragm.</summary>
    [Symbol("distortion_prevented")] public bool IsDistortionPrevented { get; init; }

    /// <summary>The reinforcement.</summary>
    public ChordPlates? Plates { get; init; }

    /// <summary>The chord's moment out of the plane, and its corners.</summary>
    public RhsChordDetails? ChordDetails { get; init; }

    /// <summary>Design force in the chord on its other side. If left out, it follows from equilibrium.</summary>
    [Symbol("N_p_Ed")] public Force? OtherChordForce { get; init; }

    /// <summary>Area of the brace. If left out, it follows from the dimensions.</summary>
    [Symbol("A_1"), Positive] public Area? BraceArea { get; init; }

    static partial void Fill(InputFiller inputs) => JointCatalogue.FillModuliAndPlate(inputs);

    static partial void Validate(Symbols x, InputErrors errors) => SingleBraceJoint.Validate(x.Members, x.Plates, errors);
}

/// <summary>An X joint: two equal braces in line on opposite faces, whose force passes through the chord.</summary>
[Inputs]
public sealed partial record RhsJointXInput : ICheckInput<RhsJointResult>
{
    /// <summary>The chord and either brace.</summary>
    public required RhsJointMembers Members { get; init; }

    /// <summary>The axial forces.</summary>
    public RhsJointForces? Forces { get; init; }

    /// <summary>The moments in either brace.</summary>
    public BraceBending? Bending { get; init; }

    /// <summary>The reinforcement.</summary>
    public ChordPlates? Plates { get; init; }

    /// <summary>The chord's moment out of the plane, and its corners.</summary>
    public RhsChordDetails? ChordDetails { get; init; }

    /// <summary>Design force in the chord on its other side. If left out, it follows from equilibrium.</summary>
    [Symbol("N_p_Ed")] public Force? OtherChordForce { get; init; }

    /// <summary>Area of the brace. If left out, it follows from the dimensions.</summary>
    [Symbol("A_1"), Positive] public Area? BraceArea { get; init; }

    static partial void Fill(InputFiller inputs) => JointCatalogue.FillModuliAndPlate(inputs);

    static partial void Validate(Symbols x, InputErrors errors) => SingleBraceJoint.Validate(x.Members, x.Plates, errors);
}

/// <summary>The axial forces at a T, Y or X joint.</summary>
[Inputs(Shared = true)]
public sealed partial record RhsJointForces
{
    /// <summary>Design force in the brace, positive in tension. Without it, the resistance to compression is given.</summary>
    [Symbol("N_1_Ed")] public Force? Brace { get; init; }

    /// <summary>Design force in the chord, positive in tension, on the side with the greater compressive stress.</summary>
    [Symbol("N_0_Ed", Default = "0 kN")] public Force? Chord { get; init; }
}

/// <summary>The moments in the brace of a T or X joint.</summary>
[Inputs]
public sealed partial record BraceBending
{
    /// <summary>Design moment in the brace at the chord face, in the plane of the joint.</summary>
    [Symbol("M_ip_1_Ed", Default = "0 kN*m")] public Torque? InPlaneMoment { get; init; }

    /// <summary>Design moment in the brace at the chord face, out of the plane of the joint.</summary>
    [Symbol("M_op_1_Ed", Default = "0 kN*m")] public Torque? OutOfPlaneMoment { get; init; }

    /// <summary>Plastic modulus of the brace, bent in the direction of h_1. If left out, it follows from the dimensions.</summary>
    [Symbol("W_pl_ip_1"), Positive] public Volume? InPlaneModulus { get; init; }

    /// <summary>Plastic modulus of the brace, bent in the direction of b_1. If left out, it follows from the dimensions.</summary>
    [Symbol("W_pl_op_1"), Positive] public Volume? OutOfPlaneModulus { get; init; }
}

/// <summary>How a chord is reinforced (Table 7.17).</summary>
public enum Reinforcement
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>By a plate under each brace.</summary>
    FlangePlate,

    /// <summary>By a plate on each side wall.</summary>
    SidePlates,
}

/// <summary>The plates that reinforce the chord of a T, Y or X joint.</summary>
[Inputs]
public sealed partial record ChordPlates
{
    /// <summary>A plate under each brace, or one on each side wall.</summary>
    [Symbol("reinforcement", Default = "none")] public Reinforcement? Kind { get; init; }

    /// <summary>Thickness of the plate.</summary>
    [Symbol("t_p"), Positive] public Length? Thickness { get; init; }

    /// <summary>Length of the plate along the chord.</summary>
    [Symbol("l_p"), Positive] public Length? Length { get; init; }

    /// <summary>Width of a flange plate.</summary>
    [Symbol("b_p"), Positive] public Length? Width { get; init; }

    /// <summary>Yield strength of the plate.</summary>
    [Symbol("f_yp"), Positive] public Pressure? YieldStrength { get; init; }
}

/// <summary>The resistances of a T, Y or X joint.</summary>
[JsonQuantities]
public sealed record RhsJointResult
{
    /// <summary>Design axial resistance N_1_Rd, for the sense of the brace's force.</summary>
    public required Force Resistance { get; init; }

    /// <summary>The id of the failure mode that gives that resistance, such as <c>chord-face</c>.</summary>
    public required string Mode { get; init; }

    /// <summary>Design moment resistance M_ip_1_Rd in the plane; null for a CHS brace.</summary>
    public Torque? InPlaneMomentResistance { get; init; }

    /// <summary>Design moment resistance M_op_1_Rd out of the plane; null for a CHS brace.</summary>
    public Torque? OutOfPlaneMomentResistance { get; init; }

    /// <summary>Least throat a_w1_req of a fillet weld; null without the brace's tensile strength.</summary>
    public Length? RequiredThroat { get; init; }
}
