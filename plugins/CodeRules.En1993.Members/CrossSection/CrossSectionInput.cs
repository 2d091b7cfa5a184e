using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>A steel section under an axial force, shear, bending and torsion.</summary>
[Inputs]
public sealed partial record CrossSectionInput : ICheckInput<CrossSectionResult>
{
    /// <summary>The section.</summary>
    public required SectionInput Section { get; init; }

    /// <summary>Steel grade. A name such as S355 fills f_y and f_u for the thickest part.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength.</summary>
    [Symbol("f_u"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Net area at holes, for tension.</summary>
    [Symbol("A_net", Needs = "f_u"), Positive] public Area? NetArea { get; init; }

    /// <summary>Whether the holes of A_net are oversize or slotted, and so weaken it in compression too.</summary>
    [Symbol("oversize_holes")] public bool HasOversizeHoles { get; init; }

    /// <summary>How an angle in tension is held.</summary>
    public AngleConnection? Connection { get; init; }

    /// <summary>Design axial force, tension positive.</summary>
    [Symbol("N_Ed", Default = "0 kN")] public Force? AxialForce { get; init; }

    /// <summary>Design shear force along the web. It goes with M_y_Ed.</summary>
    [Symbol("V_z_Ed", Default = "0 kN")] public Force? MajorShear { get; init; }

    /// <summary>Design shear force along the flanges.</summary>
    [Symbol("V_y_Ed", Default = "0 kN")] public Force? MinorShear { get; init; }

    /// <summary>Design moment about y. For a tee or mono-i, positive compresses the top.</summary>
    [Symbol("M_y_Ed", Default = "0 kN*m")] public Torque? MajorMoment { get; init; }

    /// <summary>Design moment about z.</summary>
    [Symbol("M_z_Ed", Default = "0 kN*m")] public Torque? MinorMoment { get; init; }

    /// <summary>Design torque: St Venant and warping torsion together.</summary>
    [Symbol("T_Ed")] public Torque? Torque { get; init; }

    /// <summary>The part of T_Ed that warping carries, signed likewise. For I sections and channels.</summary>
    [Symbol("T_w_Ed")] public Torque? WarpingTorque { get; init; }

    /// <summary>Design bimoment. For I sections and channels.</summary>
    [Symbol("B_Ed")] public Bimoment? Bimoment { get; init; }

    static partial void Fill(InputFiller inputs) => Steel.Fill(inputs, "f_y, f_u");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless((x.f_u ?? x.f_y) >= x.f_y, "f_u", "must not be less than f_y");
        AngleInTension.Validate(x, errors);
        if (x.A_net is null)
        {
            errors.Unless(!x.oversize_holes, "A_net", "is missing: it is needed with oversize_holes");
        }
    }
}

/// <summary>The class of a steel section, and its resistance to each action alone.</summary>
[JsonQuantities]
public sealed record CrossSectionResult
{
    /// <summary>Class under the given actions.</summary>
    public required int Class { get; init; }

    /// <summary>Resistance to tension N_t_Rd.</summary>
    public required Force TensionResistance { get; init; }

    /// <summary>Resistance to compression N_c_Rd; zero if it needs an effective section that is not covered.</summary>
    public required Force CompressionResistance { get; init; }

    /// <summary>Resistances to bending M_c_y_Rd and M_c_z_Rd, or of an angle about u and v; zero likewise.</summary>
    public required (Torque Major, Torque Minor) BendingResistance { get; init; }

    /// <summary>Resistances to shear V_pl_z_Rd and V_pl_y_Rd.</summary>
    public required (Force Major, Force Minor) ShearResistance { get; init; }
}
