using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A KT joint on an RHS chord: two braces that lean apart, and a third between them.</summary>
[Inputs]
public sealed partial record RhsJointKtInput : ICheckInput<KtJointResult>
{
    /// <summary>The chord and brace 1, an outer one.</summary>
    public required RhsJointMembers Members { get; init; }

    /// <summary>Brace 2, the other outer one.</summary>
    [Part("{0}2")] public required HollowBrace SecondBrace { get; init; }

    /// <summary>Brace 3, between them.</summary>
    public required MiddleBrace MiddleBrace { get; init; }

    /// <summary>Where the braces stand.</summary>
    public required KtJointLayout Layout { get; init; }

    /// <summary>The forces.</summary>
    public KtJointForces? Forces { get; init; }

    /// <summary>The chord's moment out of the plane, and its corners.</summary>
    public RhsChordDetails? ChordDetails { get; init; }

    /// <summary>Area of brace 1. If left out, it follows from the dimensions.</summary>
    [Symbol("A_1"), Positive] public Area? FirstBraceArea { get; init; }

    /// <summary>Area of brace 2. If left out, it follows from the dimensions.</summary>
    [Symbol("A_2"), Positive] public Area? SecondBraceArea { get; init; }

    /// <summary>Area of brace 3. If left out, it follows from the dimensions.</summary>
    [Symbol("A_3"), Positive] public Area? MiddleBraceArea { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        JointCatalogue.FillBrace(inputs, 2);
        JointCatalogue.FillBrace(inputs, 3);
        JointCatalogue.FillBraceProperties(inputs, 1, ("A_1", "A"));
        JointCatalogue.FillBraceProperties(inputs, 2, ("A_2", "A"));
        JointCatalogue.FillBraceProperties(inputs, 3, ("A_3", "A"));
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var middle = x.MiddleBrace;
        var three = KtGeometry.Middle(middle, x.Members.brace_shape.Value);
        HollowBrace.ValidateOn(x.Members, x.SecondBrace, 2, errors);
        BraceErrors.ValidateOnRectangular(three, (middle.b_3, middle.h_3, middle.d_3), x.Members.Chord.b_0, errors);
        HollowBrace.ValidateWeld(x.Members.Brace, 1, errors);
        HollowBrace.ValidateWeld(x.SecondBrace, 2, errors);
        BraceErrors.ValidateWeld(middle.a_w3, middle.f_u3, 3, errors);
        KtGeometry.Validate(x.Members.Brace.theta_, x.SecondBrace.theta_, middle.theta_3, errors);
    }
}

/// <summary>A KT joint of CHS: two braces that lean apart, and a third between them.</summary>
[Inputs]
public sealed partial record ChsJointKtInput : ICheckInput<KtJointResult>
{
    /// <summary>The chord and brace 1, an outer one.</summary>
    public required ChsJointMembers Members { get; init; }

    /// <summary>Brace 2, the other outer one.</summary>
    [Part("{0}2")] public required ChsBrace SecondBrace { get; init; }

    /// <summary>Brace 3, between them.</summary>
    public required ChsMiddleBrace MiddleBrace { get; init; }

    /// <summary>Where the braces stand.</summary>
    public required KtJointLayout Layout { get; init; }

    /// <summary>The forces.</summary>
    public KtJointForces? Forces { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        JointCatalogue.FillCircularBrace(inputs, 2);
        JointCatalogue.FillCircularBrace(inputs, 3);
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        BraceErrors.ValidateOnCircular(Brace.Of(x.SecondBrace, 2), x.Members.Chord.d_0, errors);
        BraceErrors.ValidateOnCircular(KtGeometry.Middle(x.MiddleBrace), x.Members.Chord.d_0, errors);
        KtGeometry.Validate(x.Members.Brace.theta_, x.SecondBrace.theta_, x.MiddleBrace.theta_3, errors);
    }
}

/// <summary>Where the braces of a KT joint stand.</summary>
[Inputs]
public sealed partial record KtJointLayout
{
    /// <summary>Distance of the point where all axes meet from the chord's axis. Give this, or g_1 and g_2.</summary>
    [Symbol("e_0")] public Length? Eccentricity { get; init; }

    /// <summary>Gap between braces 1 and 3; negative where brace 3 overlaps brace 1.</summary>
    [Symbol("g_1", Group = "gaps")] public Length? FirstGap { get; init; }

    /// <summary>Gap between braces 2 and 3; negative where brace 3 overlaps brace 2.</summary>
    [Symbol("g_2", Group = "gaps")] public Length? SecondGap { get; init; }

    /// <summary>Whether the hidden toes of the overlapped braces are welded to the chord.</summary>
    [Symbol("hidden_seam_welded")] public bool IsHiddenSeamWelded { get; init; }

    /// <summary>Whether M_0_Ed contains the moment due to the eccentricity.</summary>
    [Symbol("eccentricity_included")] public bool IsEccentricityIncluded { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var hasGaps = (x.g_1 ?? x.g_2) is not null;
        if (x.e_0 is null && !hasGaps)
        {
            errors.Add("e_0", "is missing: give the eccentricity, or the gaps g_1 and g_2");
        }

        if (x.e_0 is not null && hasGaps)
        {
            errors.Add("e_0", "must not be given with g_1 and g_2: it follows from them");
        }
    }
}

/// <summary>The forces at a KT joint, positive in tension.</summary>
[Inputs]
public sealed partial record KtJointForces
{
    /// <summary>Design force in brace 1, positive in tension.</summary>
    [Symbol("N_1_Ed", Group = "braces")] public Force? FirstBrace { get; init; }

    /// <summary>Design force in brace 2, positive in tension.</summary>
    [Symbol("N_2_Ed", Group = "braces")] public Force? SecondBrace { get; init; }

    /// <summary>Design force in brace 3, positive in tension.</summary>
    [Symbol("N_3_Ed", Group = "braces")] public Force? MiddleBrace { get; init; }

    /// <summary>Design chord force beside brace 1, positive in tension. If left out, from equilibrium.</summary>
    [Symbol("N_0a_Ed")] public Force? ChordAtFirstBrace { get; init; }

    /// <summary>Design chord force beside brace 2, positive in tension. If left out, from equilibrium.</summary>
    [Symbol("N_0b_Ed")] public Force? ChordAtSecondBrace { get; init; }

    /// <summary>Design shear force in the chord between the braces, from the analysis.</summary>
    [Symbol("V_0_Ed")] public Force? ChordShear { get; init; }
}

/// <summary>The resistances of a KT joint.</summary>
[JsonQuantities]
public sealed record KtJointResult
{
    /// <summary>The design resistances N_1_Rd, N_2_Rd and N_3_Rd, each to the force in its brace alone.</summary>
    public required IReadOnlyList<Force> Resistances { get; init; }

    /// <summary>The least throats of the three fillet welds; null without a brace's tensile strength.</summary>
    public required IReadOnlyList<Length?> RequiredThroats { get; init; }

    /// <summary>The gap g_1 between braces 1 and 3; negative for an overlap.</summary>
    public required Length FirstGap { get; init; }

    /// <summary>The gap g_2 between braces 2 and 3; negative for an overlap.</summary>
    public required Length SecondGap { get; init; }

    /// <summary>The eccentricity e_0, positive away from the braces.</summary>
    public required Length Eccentricity { get; init; }

    /// <summary>The moment M_e due to the eccentricity, for the design of the chord.</summary>
    public required Torque EccentricityMoment { get; init; }
}
