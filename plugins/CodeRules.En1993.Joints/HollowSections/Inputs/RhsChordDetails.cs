using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>Bending of a hollow chord out of the plane of the joint, and the corners of an RHS.</summary>
[Inputs]
public sealed partial record RhsChordDetails
{
    /// <summary>Design moment in the chord at the joint, out of its plane.</summary>
    [Symbol("M_op_0_Ed", Default = "0 kN*m")] public Torque? OutOfPlaneMoment { get; init; }

    /// <summary>Elastic modulus of an RHS chord for that moment. If left out, it follows from the dimensions.</summary>
    [Symbol("W_el_op_0"), Positive] public Volume? OutOfPlaneModulus { get; init; }

    /// <summary>Whether cold-formed corners are normalised, tested for welding, or over 5 t from any weld.</summary>
    [Symbol("corners_weldable")] public bool AreCornersWeldable { get; init; }
}
