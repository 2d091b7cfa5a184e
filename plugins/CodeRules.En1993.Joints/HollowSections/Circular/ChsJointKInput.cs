using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A K or N joint of CHS: two braces that lean away from each other, with a gap or an overlap.</summary>
[Inputs]
public sealed partial record ChsJointKInput : ICheckInput<ChsJointKResult>
{
    /// <summary>The chord and brace 1.</summary>
    public required ChsJointMembers Members { get; init; }

    /// <summary>Brace 2. In an overlap joint it is the overlapped one.</summary>
    [Part("{0}2")] public required ChsBrace SecondBrace { get; init; }

    /// <summary>Gap between the toes; negative where brace 1 overlaps brace 2. Give this or e_0.</summary>
    [Symbol("g")] public Length? Gap { get; init; }

    /// <summary>Distance of the braces' meeting point from the chord's axis, away from them. Give this or g.</summary>
    [Symbol("e_0")] public Length? Eccentricity { get; init; }

    /// <summary>Design force in brace 1, positive in tension.</summary>
    [Symbol("N_1_Ed", Group = "braces")] public Force? FirstBraceForce { get; init; }

    /// <summary>Design force in brace 2, positive in tension.</summary>
    [Symbol("N_2_Ed", Group = "braces")] public Force? SecondBraceForce { get; init; }

    /// <summary>Design moment in brace 1 at the chord face, in the plane of the joint.</summary>
    [Symbol("M_ip_1_Ed", Default = "0 kN*m")] public Torque? FirstInPlaneMoment { get; init; }

    /// <summary>Design moment in brace 1 at the chord face, out of the plane of the joint.</summary>
    [Symbol("M_op_1_Ed", Default = "0 kN*m")] public Torque? FirstOutOfPlaneMoment { get; init; }

    /// <summary>Design moment in brace 2 at the chord face, in the plane of the joint.</summary>
    [Symbol("M_ip_2_Ed", Default = "0 kN*m")] public Torque? SecondInPlaneMoment { get; init; }

    /// <summary>Design moment in brace 2 at the chord face, out of the plane of the joint.</summary>
    [Symbol("M_op_2_Ed", Default = "0 kN*m")] public Torque? SecondOutOfPlaneMoment { get; init; }

    /// <summary>Design chord force beside brace 1, positive in tension. If left out, from equilibrium.</summary>
    [Symbol("N_0a_Ed")] public Force? ChordForceAtFirstBrace { get; init; }

    /// <summary>Design chord force beside brace 2, positive in tension. If left out, from equilibrium.</summary>
    [Symbol("N_0b_Ed")] public Force? ChordForceAtSecondBrace { get; init; }

    /// <summary>Design shear force in the chord between the braces, from the analysis.</summary>
    [Symbol("V_0_Ed")] public Force? ChordShear { get; init; }

    /// <summary>Whether the hidden toe of brace 2 is welded to the chord.</summary>
    [Symbol("hidden_seam_welded")] public bool IsHiddenSeamWelded { get; init; }

    /// <summary>Whether the moments come from a model with rigid joints and the eccentricity.</summary>
    [Symbol("eccentricity_included")] public bool IsEccentricityIncluded { get; init; }

    static partial void Fill(InputFiller inputs) => JointCatalogue.FillCircularBrace(inputs, 2);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        BraceErrors.ValidateOnCircular(Brace.Of(x.SecondBrace, 2), x.Members.Chord.d_0, errors);
        KNode.Validate(x.Members.Brace.theta_, x.SecondBrace.theta_, x.g, x.e_0, errors);
    }
}

/// <summary>The resistances of a K or N joint of CHS.</summary>
[JsonQuantities]
public sealed record ChsJointKResult
{
    /// <summary>The resistances to the actions of brace 1.</summary>
    public required ChsJointResult FirstBrace { get; init; }

    /// <summary>The resistances to the actions of brace 2.</summary>
    public required ChsJointResult SecondBrace { get; init; }

    /// <summary>The gap g; negative for an overlap.</summary>
    public required Length Gap { get; init; }

    /// <summary>The eccentricity e_0, positive away from the braces.</summary>
    public required Length Eccentricity { get; init; }

    /// <summary>The moment M_e due to the eccentricity, for the design of the chord.</summary>
    public required Torque EccentricityMoment { get; init; }
}
