using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A T or Y joint of CHS: one brace, whose force is balanced by shear in the chord.</summary>
[Inputs]
public sealed partial record ChsJointTyInput : ICheckInput<ChsJointResult>
{
    /// <summary>The chord and the brace.</summary>
    public required ChsJointMembers Members { get; init; }

    /// <summary>The axial forces, and the moments in the brace.</summary>
    public ChsJointForces? Forces { get; init; }
}

/// <summary>An X joint of CHS: two equal braces in line, whose force passes through the chord.</summary>
[Inputs]
public sealed partial record ChsJointXInput : ICheckInput<ChsJointResult>
{
    /// <summary>The chord and either brace.</summary>
    public required ChsJointMembers Members { get; init; }

    /// <summary>The axial forces, and the moments in either brace.</summary>
    public ChsJointForces? Forces { get; init; }
}

/// <summary>The axial forces and the brace's moments at a T, Y or X joint of CHS.</summary>
[Inputs]
public sealed partial record ChsJointForces
{
    /// <summary>Design force in the brace, positive in tension.</summary>
    [Symbol("N_1_Ed")] public Force? Brace { get; init; }

    /// <summary>Design force in the chord, positive in tension, on the more compressed side.</summary>
    [Symbol("N_0_Ed", Default = "0 kN")] public Force? Chord { get; init; }

    /// <summary>Design force in the chord on the other side. If left out, it follows from equilibrium.</summary>
    [Symbol("N_p_Ed")] public Force? OtherChord { get; init; }

    /// <summary>Design moment in the brace at the chord face, in the plane of the joint.</summary>
    [Symbol("M_ip_1_Ed", Default = "0 kN*m")] public Torque? InPlaneMoment { get; init; }

    /// <summary>Design moment in the brace at the chord face, out of the plane of the joint.</summary>
    [Symbol("M_op_1_Ed", Default = "0 kN*m")] public Torque? OutOfPlaneMoment { get; init; }
}

/// <summary>The resistances of a joint of CHS to the actions of one brace.</summary>
[JsonQuantities]
public sealed record ChsJointResult
{
    /// <summary>Design axial resistance N_i_Rd.</summary>
    public required Force Resistance { get; init; }

    /// <summary>The id of the failure mode that gives that resistance, such as <c>chord-face</c>.</summary>
    public required string Mode { get; init; }

    /// <summary>Design moment resistance M_ip_i_Rd in the plane.</summary>
    public required Torque InPlaneMomentResistance { get; init; }

    /// <summary>Design moment resistance M_op_i_Rd out of the plane.</summary>
    public required Torque OutOfPlaneMomentResistance { get; init; }

    /// <summary>Least throat a_wi_req of a fillet weld; null without the brace's tensile strength.</summary>
    public Length? RequiredThroat { get; init; }
}
