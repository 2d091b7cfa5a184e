using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A rectangular or circular hollow chord with its forces.</summary>
[Inputs]
public sealed partial record HollowChord
{
    /// <summary>The chord from the catalogue. Its first dimension lies in the direction of the plate's force.</summary>
    [Symbol("chord", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Section of the chord.</summary>
    [Symbol("chord_shape", Default = "rhs")] public BraceShape? Shape { get; init; }

    /// <summary>Width of the face of an RHS chord that carries the plate.</summary>
    [Symbol("b_0"), Positive] public Length? Width { get; init; }

    /// <summary>Depth of an RHS chord.</summary>
    [Symbol("h_0"), Positive] public Length? Depth { get; init; }

    /// <summary>Diameter of a CHS chord.</summary>
    [Symbol("d_0"), Positive] public Length? Diameter { get; init; }

    /// <summary>Wall thickness of the chord.</summary>
    [Symbol("t_0", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Yield strength of the chord.</summary>
    [Symbol("f_y0", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the chord, for the welds.</summary>
    [Symbol("f_u0"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Hot-finished or cold-formed. It sets the corner radii.</summary>
    [Symbol("finish", Default = "cold")] public Finish? Finish { get; init; }

    /// <summary>Area of the chord. If left out, it follows from the dimensions.</summary>
    [Symbol("A_0"), Positive] public Area? Area { get; init; }

    /// <summary>Elastic modulus of the chord for M_0_Ed. If left out, it follows from the dimensions.</summary>
    [Symbol("W_el_0"), Positive] public Volume? ElasticModulus { get; init; }

    /// <summary>Whether the chord has assured through-thickness properties.</summary>
    [Symbol("through_thickness")] public bool HasThroughThicknessProperties { get; init; }

    /// <summary>Design force in the chord, positive in tension, on the more compressed side.</summary>
    [Symbol("N_0_Ed", Default = "0 kN")] public Force? Force { get; init; }

    /// <summary>Design force in the chord on the other side. If left out, the same.</summary>
    [Symbol("N_p_Ed")] public Force? OtherForce { get; init; }

    /// <summary>Design moment in the chord at the joint, in the plane of the plate's force.</summary>
    [Symbol("M_0_Ed", Default = "0 kN*m")] public Torque? Moment { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        const string Fills = "b_0=b, h_0=h, d_0=d, t_0=t, finish, chord_shape=shape";
        var section = inputs.FillSection("chord", Fills, JointCatalogue.Hollow);
        if (section is not null && section["shape"].Word != inputs.Text("chord_shape"))
        {
            inputs.Refuse("chord", $"{section.Name} does not suit chord_shape", "b_0", "h_0", "d_0");
        }

        JointCatalogue.FillChordProperties(inputs, section, ("W_el_0", "W_el_y"));
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        TubeErrors.Validate(x.chord_shape.Value, (x.b_0, x.h_0, x.d_0, x.t_0), "chord_shape", "0", errors);
        errors.Unless((x.f_u0 ?? x.f_y0) >= x.f_y0, "f_u0", "must not be less than f_y0");
    }
}
