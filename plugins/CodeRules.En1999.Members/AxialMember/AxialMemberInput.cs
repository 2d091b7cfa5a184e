using UnitsNet;

namespace CodeRules.En1999.Members;

/// <summary>The buckling class of an alloy (Table 3.2).</summary>
public enum BucklingClass
{
    /// <summary>Class A.</summary>
    A,

    /// <summary>Class B.</summary>
    B,
}

/// <summary>Where a member has a transverse weld round its section.</summary>
public enum TransverseWeld
{
    /// <summary>Nowhere.</summary>
    None,

    /// <summary>Only at ends that are held laterally.</summary>
    Ends,

    /// <summary>Anywhere else.</summary>
    Span,
}

/// <summary>An extruded aluminium member in tension or compression.</summary>
[Inputs]
public sealed partial record AxialMemberInput : ICheckInput<AxialMemberResult>
{
    /// <summary>The section, which is not welded. An rhs has sharp corners unless r_o is given.</summary>
    public required SectionInput Section { get; init; }

    /// <summary>Alloy and temper. A name such as EN AW-6082 T6 fills f_o, f_u, buckling_class and rho_u_haz for the thickest part.</summary>
    [Symbol("alloy", Catalogue = Catalogues.Alloy)] public string? Alloy { get; init; }

    /// <summary>0.2 % proof strength.</summary>
    [Symbol("f_o", Required = true), Positive] public Pressure? ProofStrength { get; init; }

    /// <summary>Ultimate strength.</summary>
    [Symbol("f_u", Required = true), Positive] public Pressure? UltimateStrength { get; init; }

    /// <summary>Buckling class of the alloy.</summary>
    [Symbol("buckling_class", Required = true)] public BucklingClass? BucklingClass { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "70000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Design axial force, tension positive.</summary>
    [Symbol("N_Ed", Default = "0 kN")] public Force? AxialForce { get; init; }

    /// <summary>Net area at holes, for tension.</summary>
    [Symbol("A_net"), Positive] public Area? NetArea { get; init; }

    /// <summary>Length.</summary>
    [Symbol("L"), Positive] public Length? Length { get; init; }

    /// <summary>Buckling length about the major axis.</summary>
    [Symbol("L_cr_y", Default = "L"), Positive] public Length? MajorBucklingLength { get; init; }

    /// <summary>Buckling length about the minor axis.</summary>
    [Symbol("L_cr_z", Default = "L"), Positive] public Length? MinorBucklingLength { get; init; }

    /// <summary>Transverse weld round the section. ends: only at laterally held ends; span: anywhere else.</summary>
    [Symbol("weld", Default = "none")] public TransverseWeld? Weld { get; init; }

    /// <summary>Ultimate strength of the heat-affected zone over f_u. It is needed with a weld.</summary>
    [Symbol("rho_u_haz"), Bounds(Above = 0, Max = 1)] public double? HeatAffectedFactor { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        if (inputs.Text("alloy") is not null)
        {
            var shape = inputs.Text("shape") switch { "rhs" or "chs" => SectionShape.Rhs, "round" or "flat" => SectionShape.Flat, _ => SectionShape.I };
            inputs.FillAlloy("alloy", "f_o, f_u, buckling_class, rho_u_haz", SectionInput.GreatestThickness(inputs), shape);
        }
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(!x.Section.shape.Is(SectionShape.WeldedI), "shape", "must not be welded-i: longitudinal welds are not covered");
        errors.Unless(x.f_u >= x.f_o, "f_u", "must not be less than f_o");
        if (x.N_Ed.SI < 0 && (x.L_cr_y is null || x.L_cr_z is null))
        {
            errors.Add("L", "is missing: compression needs the length, or both buckling lengths L_cr_y and L_cr_z");
        }

        if (x.weld.Value != TransverseWeld.None && x.rho_u_haz is null)
        {
            errors.Add("rho_u_haz", "is missing: it is needed with a weld, and an alloy gives it only up to a thickness of 15 mm");
        }
    }
}

/// <summary>The resistances of an aluminium member to an axial force.</summary>
[JsonQuantities]
public sealed record AxialMemberResult
{
    /// <summary>Class in compression.</summary>
    public required int Class { get; init; }

    /// <summary>Resistance to tension N_t_Rd.</summary>
    public required Force TensionResistance { get; init; }

    /// <summary>Resistance of the section to compression N_c_Rd.</summary>
    public required Force CompressionResistance { get; init; }

    /// <summary>Buckling resistance N_b_Rd, if the buckling lengths are known.</summary>
    public Force? BucklingResistance { get; init; }
}
