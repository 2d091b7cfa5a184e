using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A hollow member at a node of a plane truss, with its forces at that end.</summary>
[Inputs]
public sealed partial record TrussMember
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Whether it is part of the chord. If no member is marked, the widest is.</summary>
    [Symbol("chord")] public bool IsChord { get; init; }

    /// <summary>Direction from the node along the member, anticlockwise from x.</summary>
    [Symbol("phi"), Bounds(Min = -720, Max = 720)] public required Angle Direction { get; init; }

    /// <summary>System length.</summary>
    [Symbol("L"), Positive] public required Length Length { get; init; }

    /// <summary>Its section from the catalogue. The first dimension lies in the plane of the truss.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Width of an RHS, across the plane of the truss.</summary>
    [Symbol("b"), Positive] public Length? Width { get; init; }

    /// <summary>Depth of an RHS, in the plane of the truss.</summary>
    [Symbol("h"), Positive] public Length? Depth { get; init; }

    /// <summary>Diameter of a CHS.</summary>
    [Symbol("d"), Positive] public Length? Diameter { get; init; }

    /// <summary>Wall thickness.</summary>
    [Symbol("t", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Hot-finished or cold-formed. If left out, the node's finish counts.</summary>
    [Symbol("finish")] public Finish? Finish { get; init; }

    /// <summary>Its steel, such as S355.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength, for the welds.</summary>
    [Symbol("f_u"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Throat of a brace's fillet weld. Leave it out for a full-penetration butt weld.</summary>
    [Symbol("a_w"), Positive] public Length? WeldThroat { get; init; }

    /// <summary>Design axial force, positive in tension.</summary>
    [Symbol("N_Ed", Default = "0 kN")] public Force? AxialForce { get; init; }

    /// <summary>Design moment in the plane of the truss. Its sign is ignored.</summary>
    [Symbol("M_Ed", Default = "0 kN*m")] public Torque? Moment { get; init; }

    /// <summary>Design shear force in the plane of the truss. Its sign is ignored.</summary>
    [Symbol("V_Ed", Default = "0 kN")] public Force? Shear { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillSection("section", "b, h, d, t, finish", JointCatalogue.Hollow);
        inputs.FillGrade("grade", "f_y, f_u", "t");
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.d is null)
        {
            errors.Require("b", "h");
        }
        else if (x.b is not null || x.h is not null)
        {
            errors.Add("d", "must not be given with b or h: a member is a CHS or an RHS");
        }

        if (!errors.Any)
        {
            var least = x.d ?? Min(x.b.OrZero(), x.h.OrZero());
            errors.Unless(2 * x.t < least, "t", "must be less than half of the member's width and depth");
        }

        errors.Unless((x.f_u ?? x.f_y) >= x.f_y, "f_u", "must not be less than f_y");
        if (x is { a_w: not null, f_u: null })
        {
            errors.Add("f_u", "is missing: it is needed with a_w");
        }
    }
}
