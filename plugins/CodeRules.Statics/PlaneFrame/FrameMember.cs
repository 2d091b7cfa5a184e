using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.Statics;

/// <summary>What a member carries.</summary>
public enum MemberType
{
    /// <summary>Axial force, shear and bending.</summary>
    Beam,

    /// <summary>Axial force only.</summary>
    Bar,
}

/// <summary>A straight, uniform member of a plane frame.</summary>
[Inputs]
public sealed partial record FrameMember
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>The node at which it starts.</summary>
    [Symbol("start")] public required string Start { get; init; }

    /// <summary>The node at which it ends.</summary>
    [Symbol("end")] public required string End { get; init; }

    /// <summary>A beam, or a bar that takes axial force only.</summary>
    [Symbol("type", Default = "beam")] public MemberType? Type { get; init; }

    /// <summary>A section of the catalogue, bent about its major axis. It fills A and I.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Area of the cross-section.</summary>
    [Symbol("A", Required = true), Positive] public Area? Area { get; init; }

    /// <summary>Second moment of area for bending in the frame's plane. For a beam.</summary>
    [Symbol("I"), Positive] public AreaMomentOfInertia? SecondMoment { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Whether a beam is hinged at its start.</summary>
    [Symbol("hinge_start")] public bool HingeAtStart { get; init; }

    /// <summary>Whether a beam is hinged at its end.</summary>
    [Symbol("hinge_end")] public bool HingeAtEnd { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillSection("section", inputs.Text("type") == "bar" ? "A" : "A, I=I_y");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x is { type.Value: MemberType.Beam, I: null })
        {
            errors.Add("I", "is missing: a beam needs its second moment of area or a section; for axial force only, give 'type: bar'");
        }
    }
}
