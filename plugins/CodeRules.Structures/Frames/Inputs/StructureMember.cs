using CodeRules.Statics;
using UnitsNet;

namespace CodeRules.Structures;

/// <summary>A straight, uniform member of a plane structure.</summary>
[Inputs]
public sealed partial record StructureMember
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>The node at which it starts.</summary>
    [Symbol("start")] public required string Start { get; init; }

    /// <summary>The node at which it ends.</summary>
    [Symbol("end")] public required string End { get; init; }

    /// <summary>Its group. A row of groups with this id gives its defaults.</summary>
    [Symbol("group")] public string? Group { get; init; }

    /// <summary>Its section, grade and lengths.</summary>
    public MemberDesign? Design { get; init; }

    /// <summary>How it acts in the frame.</summary>
    public MemberBehaviour? Behaviour { get; init; }
}

/// <summary>The defaults of the members of one group.</summary>
[Inputs]
public sealed partial record FrameGroup
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>The members' section, grade and lengths.</summary>
    public MemberDesign? Design { get; init; }

    /// <summary>How they act in the frame.</summary>
    public MemberBehaviour? Behaviour { get; init; }
}

/// <summary>How a member acts in a plane frame. Its group fills what it leaves out.</summary>
[Inputs]
public sealed partial record MemberBehaviour
{
    /// <summary>A beam, or a bar that takes axial force only. Left out, a beam.</summary>
    [Symbol("type")] public MemberType? Type { get; init; }

    /// <summary>Area for the analysis, instead of the section's.</summary>
    [Symbol("A"), Positive] public Area? Area { get; init; }

    /// <summary>Second moment of area for the analysis, instead of the section's.</summary>
    [Symbol("I"), Positive] public AreaMomentOfInertia? SecondMoment { get; init; }

    /// <summary>Modulus of elasticity for the analysis. Left out, 210000 MPa.</summary>
    [Symbol("E"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Whether a beam is hinged at its start.</summary>
    [Symbol("hinge_start")] public bool? HingeAtStart { get; init; }

    /// <summary>Whether a beam is hinged at its end.</summary>
    [Symbol("hinge_end")] public bool? HingeAtEnd { get; init; }

    /// <summary>Whether it is a chord, to which the braces are welded.</summary>
    [Symbol("chord")] public bool? IsChord { get; init; }

    /// <summary>Throat of the fillet weld round each of its ends.</summary>
    [Symbol("a_w"), Positive] public Length? WeldThroat { get; init; }
}
