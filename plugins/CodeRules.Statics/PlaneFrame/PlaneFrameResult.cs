using UnitsNet;

namespace CodeRules.Statics;

/// <summary>The displacements and forces of a plane frame.</summary>
[JsonQuantities]
public sealed record PlaneFrameResult
{
    /// <summary>The nodes, by id.</summary>
    public required IReadOnlyDictionary<string, NodeResult> Nodes { get; init; }

    /// <summary>The members, by id.</summary>
    public required IReadOnlyDictionary<string, MemberResult> Members { get; init; }

    /// <summary>Greatest moment in any beam, without its sign, M_abs_max. Null for a truss.</summary>
    public Torque? GreatestMoment { get; init; }

    /// <summary>Greatest shear force in any beam, without its sign, V_abs_max. Null for a truss.</summary>
    public Force? GreatestShear { get; init; }
}

/// <summary>How a node moves, and what its support does to the structure. A reaction is null where nothing holds the node.</summary>
[JsonQuantities]
public sealed record NodeResult
{
    /// <summary>Displacement to the right, u_x.</summary>
    public required Length HorizontalDisplacement { get; init; }

    /// <summary>Displacement upwards, u_z.</summary>
    public required Length VerticalDisplacement { get; init; }

    /// <summary>Rotation, anticlockwise, phi. Null where only hinges meet.</summary>
    public Angle? Rotation { get; init; }

    /// <summary>Reaction to the right, R_x.</summary>
    public Force? HorizontalReaction { get; init; }

    /// <summary>Reaction upwards, R_z.</summary>
    public Force? VerticalReaction { get; init; }

    /// <summary>Reaction moment, anticlockwise, R_M.</summary>
    public Torque? MomentReaction { get; init; }
}

/// <summary>The forces in a member. Tension is positive.</summary>
[JsonQuantities]
public sealed record MemberResult
{
    /// <summary>Axial force of greatest magnitude, N.</summary>
    public required Force AxialForce { get; init; }

    /// <summary>Axial force at the start, N_start.</summary>
    public required Force AxialForceAtStart { get; init; }

    /// <summary>Axial force at the end, N_end.</summary>
    public required Force AxialForceAtEnd { get; init; }

    /// <summary>Least axial force with its sign, N_min: the greatest compression, if there is any.</summary>
    public Force MinimumAxialForce { get; init; }

    /// <summary>Greatest axial force with its sign, N_max: the greatest tension, if there is any.</summary>
    public Force MaximumAxialForce { get; init; }

    /// <summary>Shear, moment and deflection. Null for a bar.</summary>
    public BendingResult? Bending { get; init; }
}

/// <summary>The bending of a beam. A positive moment stretches the right side of the way from start to end, and V = dM/dx.</summary>
[JsonQuantities]
public sealed record BendingResult
{
    /// <summary>Shear force at the start, V_start.</summary>
    public required Force ShearAtStart { get; init; }

    /// <summary>Shear force at the end, V_end.</summary>
    public required Force ShearAtEnd { get; init; }

    /// <summary>Greatest shear force without its sign, V_abs.</summary>
    public required Force GreatestShear { get; init; }

    /// <summary>Moment at the start, M_start.</summary>
    public required Torque MomentAtStart { get; init; }

    /// <summary>Moment at the end, M_end.</summary>
    public required Torque MomentAtEnd { get; init; }

    /// <summary>Greatest moment with its sign, M_max.</summary>
    public required Torque MaximumMoment { get; init; }

    /// <summary>Least moment with its sign, M_min.</summary>
    public required Torque MinimumMoment { get; init; }

    /// <summary>Distance from the start to the greatest moment, x_M_max.</summary>
    public required Length PlaceOfMaximumMoment { get; init; }

    /// <summary>Greatest displacement across the beam, without its sign, w_abs.</summary>
    public required Length Deflection { get; init; }

    /// <summary>Greatest distance from the line through the displaced ends, w_chord.</summary>
    public required Length DeflectionFromChord { get; init; }
}
