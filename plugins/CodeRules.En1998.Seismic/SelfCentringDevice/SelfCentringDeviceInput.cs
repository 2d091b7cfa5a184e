using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The flag-shaped loop of a self-centring device.</summary>
public enum FlagLoop
{
    /// <summary>As the source draws it: the device opens at the prestress.</summary>
    Published,

    /// <summary>The fuses resist opening and closing alike.</summary>
    Equilibrium,
}

/// <summary>An axial device whose pretensioned cables close it again after its steel fuses have yielded.</summary>
[Inputs]
public sealed partial record SelfCentringDeviceInput : ICheckInput<SelfCentringDeviceResult>
{
    /// <summary>Area of the casing.</summary>
    [Symbol("A_C"), Positive] public required Area CasingArea { get; init; }

    /// <summary>Length of the casing between the end plates.</summary>
    [Symbol("L_C"), Positive] public required Length CasingLength { get; init; }

    /// <summary>Area of the sliding frame.</summary>
    [Symbol("A_TM"), Positive] public required Area SlidingFrameArea { get; init; }

    /// <summary>Length of the sliding frame.</summary>
    [Symbol("L_TM"), Positive] public required Length SlidingFrameLength { get; init; }

    /// <summary>Area of the piston.</summary>
    [Symbol("A_P"), Positive] public required Area PistonArea { get; init; }

    /// <summary>Length of the piston.</summary>
    [Symbol("L_P"), Positive] public required Length PistonLength { get; init; }

    /// <summary>Total area of the cables. Give it, or n_PT and phi_PT.</summary>
    [Symbol("A_PT"), Positive] public Area? CableArea { get; init; }

    /// <summary>Number of cables, as solid bars.</summary>
    [Symbol("n_PT", Group = "bars"), Positive] public int? Cables { get; init; }

    /// <summary>Diameter of a cable, as a solid bar.</summary>
    [Symbol("phi_PT", Group = "bars"), Positive] public Length? CableDiameter { get; init; }

    /// <summary>Length of the cables.</summary>
    [Symbol("L_PT"), Positive] public required Length CableLength { get; init; }

    /// <summary>Yield strength of the cables.</summary>
    [Symbol("f_y_PT"), Positive] public required Pressure CableYieldStrength { get; init; }

    /// <summary>Modulus of elasticity of the cables.</summary>
    [Symbol("E_PT", Default = "196000 MPa"), Positive] public Pressure? CableModulus { get; init; }

    /// <summary>Prestress after losses over f_y_PT.</summary>
    [Symbol("rho_PT", Default = "0.5"), Bounds(Above = 0, Below = 1)] public double? PrestressRatio { get; init; }

    /// <summary>Total area of the fuses that work in one direction.</summary>
    [Symbol("A_DE"), NonNegative] public required Area FuseArea { get; init; }

    /// <summary>Reduced length of the fuses.</summary>
    [Symbol("L_DE"), Positive] public required Length FuseLength { get; init; }

    /// <summary>Yield strength of the fuses.</summary>
    [Symbol("f_y_DE"), Positive] public required Pressure FuseYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Shape of the loop. published: the source's, which understates the force; equilibrium: with the fuses' force.</summary>
    [Symbol("loop", Default = "published")] public FlagLoop? Loop { get; init; }

    /// <summary>Greatest displacement of the device at the life-safety limit state.</summary>
    [Symbol("d_Ed"), Positive] public Length? Displacement { get; init; }

    /// <summary>Strain that the fuses may reach under cycles, as a ratio.</summary>
    [Symbol("eps_u_DE"), Bounds(Above = 0, Below = 1)] public double? FuseStrainLimit { get; init; }

    /// <summary>Greatest force under which the device must stay shut, such as from wind.</summary>
    [Symbol("F_ser", Action = true), Positive] public Force? ServiceForce { get; init; }

    /// <summary>Least buckling resistance of the casing, the sliding frame and the piston.</summary>
    [Symbol("N_b_Rd_sk"), Positive] public Force? SkeletonResistance { get; init; }

    /// <summary>Resistance of the connections.</summary>
    [Symbol("R_d_con"), Positive] public Force? ConnectionResistance { get; init; }

    /// <summary>Behaviour factor used in the analysis.</summary>
    [Symbol("q"), Bounds(Min = 1)] public double? BehaviourFactor { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.A_PT is not null)
        {
            errors.RefuseIfGiven("must not be given with A_PT: give the cables' area, or their number and diameter", "n_PT", "phi_PT");
        }
        else if (x is { n_PT: null, phi_PT: null })
        {
            errors.Add("A_PT", "is missing: give it, or n_PT and phi_PT");
        }
    }
}
