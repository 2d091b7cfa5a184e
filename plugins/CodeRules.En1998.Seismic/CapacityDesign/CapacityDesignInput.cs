using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The system that resists the earthquake, which decides what is amplified.</summary>
public enum SeismicSystem
{
    /// <summary>A moment frame.</summary>
    [Word("mrf")] MomentFrame,

    /// <summary>A concentrically braced frame.</summary>
    [Word("cbf")] ConcentricBracing,

    /// <summary>An eccentrically braced frame.</summary>
    [Word("ebf")] EccentricBracing,

    /// <summary>Braces with INERD connections (pre-normative).</summary>
    Inerd,

    /// <summary>FUSEIS beam links (pre-normative).</summary>
    FuseisBeam,

    /// <summary>FUSEIS pin links (pre-normative).</summary>
    FuseisPin,
}

/// <summary>A member that must stay elastic while the dissipative ones yield.</summary>
[Inputs]
public sealed partial record CapacityDesignInput : ICheckInput<CapacityDesignResult>
{
    /// <summary>System that resists the earthquake.</summary>
    [Symbol("system")] public required SeismicSystem System { get; init; }

    /// <summary>Least overstrength of the dissipative elements, from actions that include k_theta.</summary>
    [Symbol("Omega"), Positive] public required double Overstrength { get; init; }

    /// <summary>Behaviour factor. Needed for fuseis-pin.</summary>
    [Symbol("q"), Bounds(Min = 1)] public double? BehaviourFactor { get; init; }

    /// <summary>Factor for second-order effects.</summary>
    [Symbol("k_theta", Default = "1"), Bounds(Min = 1)] public double? SecondOrderFactor { get; init; }

    /// <summary>Axial force from the non-seismic part of the seismic combination, positive in tension.</summary>
    [Symbol("N_Ed_G", Default = "0 kN")] public Force? GravityAxialForce { get; init; }

    /// <summary>Bending moment from the non-seismic part.</summary>
    [Symbol("M_Ed_G", Default = "0 kN*m")] public Torque? GravityMoment { get; init; }

    /// <summary>Shear force from the non-seismic part.</summary>
    [Symbol("V_Ed_G", Default = "0 kN")] public Force? GravityShear { get; init; }

    /// <summary>Axial force from the seismic action, which acts in both senses.</summary>
    [Symbol("N_Ed_E", Default = "0 kN")] public Force? SeismicAxialForce { get; init; }

    /// <summary>Bending moment from the seismic action.</summary>
    [Symbol("M_Ed_E", Default = "0 kN*m")] public Torque? SeismicMoment { get; init; }

    /// <summary>Shear force from the seismic action.</summary>
    [Symbol("V_Ed_E", Default = "0 kN")] public Force? SeismicShear { get; init; }

    /// <summary>Axial resistance of the cross-section.</summary>
    [Symbol("N_Rd"), Positive] public Force? AxialResistance { get; init; }

    /// <summary>Bending resistance of the cross-section, reduced for shear.</summary>
    [Symbol("M_Rd"), Positive] public Torque? MomentResistance { get; init; }

    /// <summary>Shear resistance of the cross-section.</summary>
    [Symbol("V_Rd"), Positive] public Force? ShearResistance { get; init; }

    /// <summary>Buckling resistance.</summary>
    [Symbol("N_b_Rd"), Positive] public Force? BucklingResistance { get; init; }

    /// <summary>Whether N_b_Rd is already reduced for the moment M_Ed (EN 1993-1-1, 6.3.3).</summary>
    [Symbol("N_b_Rd_reduced")] public bool IsBucklingResistanceReduced { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x is { system.Value: SeismicSystem.FuseisPin, q: null })
        {
            errors.Add("q", "is missing: it limits the amplification for fuseis-pin");
        }

        if (x is { N_Rd: not null, M_Rd: null })
        {
            errors.Unless(x.M_Ed_G.Is(0) & x.M_Ed_E.Is(0), "M_Rd", "is missing: the section carries a moment, so N_Rd alone cannot verify it");
        }

        if (x is { N_Rd: null, M_Rd: not null })
        {
            errors.Unless(x.N_Ed_G.Is(0) & x.N_Ed_E.Is(0), "N_Rd", "is missing: the section carries an axial force, so M_Rd alone cannot verify it");
        }
    }
}

/// <summary>The design actions of a member that must stay elastic.</summary>
[JsonQuantities]
public sealed record CapacityDesignResult
{
    /// <summary>Amplification k_CD of the seismic part.</summary>
    public required double Amplification { get; init; }

    /// <summary>N_Ed_max, positive in tension.</summary>
    public required Force GreatestAxialForce { get; init; }

    /// <summary>N_Ed_min, positive in tension.</summary>
    public required Force LeastAxialForce { get; init; }

    /// <summary>Design moment M_Ed.</summary>
    public required Torque Moment { get; init; }

    /// <summary>Design shear V_Ed.</summary>
    public required Force Shear { get; init; }
}
