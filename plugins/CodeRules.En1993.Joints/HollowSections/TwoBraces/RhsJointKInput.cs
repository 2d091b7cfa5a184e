using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A K or N joint: two braces on one face that lean away from each other, with a gap or an overlap.</summary>
[Inputs]
public sealed partial record RhsJointKInput : ICheckInput<RhsJointKResult>
{
    /// <summary>The chord and brace 1.</summary>
    public required RhsJointMembers Members { get; init; }

    /// <summary>Brace 2. In an overlap joint it is the overlapped one.</summary>
    [Part("{0}2")] public required HollowBrace SecondBrace { get; init; }

    /// <summary>Gap between the toes on the chord face; negative where brace 1 overlaps brace 2. Give this or e_0.</summary>
    [Symbol("g")] public Length? Gap { get; init; }

    /// <summary>Distance of the braces' meeting point from the chord's axis, positive away from the braces. Give this or g.</summary>
    [Symbol("e_0")] public Length? Eccentricity { get; init; }

    /// <summary>Design force in brace 1, positive in tension.</summary>
    [Symbol("N_1_Ed", Group = "braces")] public Force? FirstBraceForce { get; init; }

    /// <summary>Design force in brace 2, positive in tension.</summary>
    [Symbol("N_2_Ed", Group = "braces")] public Force? SecondBraceForce { get; init; }

    /// <summary>Design force in the chord on the side of brace 1, positive in tension. If left out, it follows from equilibrium.</summary>
    [Symbol("N_0a_Ed")] public Force? ChordForceAtFirstBrace { get; init; }

    /// <summary>Design force in the chord on the side of brace 2, positive in tension. If left out, it follows from equilibrium.</summary>
    [Symbol("N_0b_Ed")] public Force? ChordForceAtSecondBrace { get; init; }

    /// <summary>Design shear force in the chord between the braces, from the analysis.</summary>
    [Symbol("V_0_Ed")] public Force? ChordShear { get; init; }

    /// <summary>Area of brace 1. If left out, it follows from the dimensions.</summary>
    [Symbol("A_1"), Positive] public Area? FirstBraceArea { get; init; }

    /// <summary>Area of brace 2. If left out, it follows from the dimensions.</summary>
    [Symbol("A_2"), Positive] public Area? SecondBraceArea { get; init; }

    /// <summary>Whether the hidden toe of brace 2 is welded to the chord.</summary>
    [Symbol("hidden_seam_welded")] public bool IsHiddenSeamWelded { get; init; }

    /// <summary>Whether M_0_Ed contains the moment due to the eccentricity.</summary>
    [Symbol("eccentricity_included")] public bool IsEccentricityIncluded { get; init; }

    /// <summary>The chord's moment out of the plane, and its corners.</summary>
    public RhsChordDetails? ChordDetails { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        JointCatalogue.FillBrace(inputs, 2);
        JointCatalogue.FillBraceProperties(inputs, 1, ("A_1", "A"));
        JointCatalogue.FillBraceProperties(inputs, 2, ("A_2", "A"));
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        HollowBrace.ValidateOn(x.Members, x.SecondBrace, 2, errors);
        HollowBrace.ValidateWeld(x.Members.Brace, 1, errors);
        HollowBrace.ValidateWeld(x.SecondBrace, 2, errors);
        KNode.Validate(x.Members.Brace.theta_, x.SecondBrace.theta_, x.g, x.e_0, errors);
    }
}

/// <summary>The resistances of a K or N joint.</summary>
[JsonQuantities]
public sealed record RhsJointKResult
{
    /// <summary>Design resistance N_1_Rd of the joint to the force in brace 1.</summary>
    public required Force FirstBraceResistance { get; init; }

    /// <summary>Design resistance N_2_Rd of the joint to the force in brace 2.</summary>
    public required Force SecondBraceResistance { get; init; }

    /// <summary>The gap g; negative for an overlap.</summary>
    public required Length Gap { get; init; }

    /// <summary>The eccentricity e_0, positive away from the braces.</summary>
    public required Length Eccentricity { get; init; }

    /// <summary>The moment M_e due to the eccentricity, for the design of the chord.</summary>
    public required Torque EccentricityMoment { get; init; }

    /// <summary>Least throat a_w1_req of the fillet weld of brace 1; null without its tensile strength.</summary>
    public Length? FirstRequiredThroat { get; init; }

    /// <summary>Least throat a_w2_req of the fillet weld of brace 2; null without its tensile strength.</summary>
    public Length? SecondRequiredThroat { get; init; }
}
