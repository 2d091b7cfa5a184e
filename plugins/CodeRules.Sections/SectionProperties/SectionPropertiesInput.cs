using UnitsNet;

namespace CodeRules.Sections;

/// <summary>A cross-section, and optionally some equal pieces of it with their price.</summary>
[Inputs]
public sealed partial record SectionPropertiesInput : ICheckInput<SectionPropertiesResult>
{
    /// <summary>The section.</summary>
    public required SectionInput Section { get; init; }

    /// <summary>Aluminium alloy, such as EN AW-6082 T6. It fills the density, and an rhs then has sharp corners unless r_o is given.</summary>
    [Symbol("alloy", Catalogue = Catalogues.Alloy)] public string? Alloy { get; init; }

    /// <summary>Density.</summary>
    [Symbol("density", Default = "7850 kg/m^3"), Positive] public Density? Density { get; init; }

    /// <summary>Length of one piece.</summary>
    [Symbol("L"), Positive] public Length? Length { get; init; }

    /// <summary>Number of pieces.</summary>
    [Symbol("count", Default = "1"), Positive] public int? Count { get; init; }

    /// <summary>Price of a kilogram, in any currency.</summary>
    [Symbol("price_per_kg"), NonNegative] public double? PricePerKilogram { get; init; }

    /// <summary>Price of a metre, in any currency.</summary>
    [Symbol("price_per_m"), NonNegative] public double? PricePerMetre { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillAlloy("alloy", "density", default(Value?), SectionShape.I);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x is { price_per_kg: not null, price_per_m: not null })
        {
            errors.Add("price_per_m", "cannot be given together with price_per_kg");
        }
    }
}

/// <summary>The properties of a cross-section.</summary>
[JsonQuantities]
public sealed record SectionPropertiesResult
{
    /// <summary>Area A.</summary>
    public required Area Area { get; init; }

    /// <summary>Second moments of area I_y and I_z.</summary>
    public required (AreaMomentOfInertia Major, AreaMomentOfInertia Minor) SecondMoment { get; init; }

    /// <summary>Elastic section moduli W_el_y and W_el_z.</summary>
    public required (Volume Major, Volume Minor) ElasticModulus { get; init; }

    /// <summary>Plastic section moduli W_pl_y and W_pl_z. For an angle, which has none, they are zero.</summary>
    public required (Volume Major, Volume Minor) PlasticModulus { get; init; }

    /// <summary>Radii of gyration i_y and i_z.</summary>
    public required (Length Major, Length Minor) RadiusOfGyration { get; init; }

    /// <summary>Torsion constant I_t.</summary>
    public required AreaMomentOfInertia TorsionConstant { get; init; }

    /// <summary>Warping constant I_w.</summary>
    public required WarpingMomentOfInertia WarpingConstant { get; init; }

    /// <summary>Torsional section modulus W_t.</summary>
    public Volume TorsionModulus { get; init; }

    /// <summary>The greatest and the least second moment of area: I_u and I_v of an angle.</summary>
    public (AreaMomentOfInertia Major, AreaMomentOfInertia Minor) PrincipalSecondMoment { get; init; }

    /// <summary>The centroid: y_c from the back of a channel or an angle, else zero; z_c above the bottom.</summary>
    public (Length Y, Length Z) Centroid { get; init; }

    /// <summary>The shear centre from the centroid, y_0 and z_0.</summary>
    public (Length Y, Length Z) ShearCentre { get; init; }

    /// <summary>Length of the outline.</summary>
    public required Length Perimeter { get; init; }

    /// <summary>Mass per length m.</summary>
    public required LinearDensity MassPerLength { get; init; }

    /// <summary>Mass of all pieces, if their length is given.</summary>
    public Mass? Mass { get; init; }

    /// <summary>Cost of all pieces, if their length and a price are given.</summary>
    public double? Cost { get; init; }
}
