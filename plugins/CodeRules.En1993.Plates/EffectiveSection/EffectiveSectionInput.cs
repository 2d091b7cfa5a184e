using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>In which states a section is reduced.</summary>
public enum SectionStates
{
    /// <summary>In compression, in sagging and in hogging.</summary>
    All,

    /// <summary>In those that the actions need, which keeps a report short. Without actions, in all.</summary>
    Needed,
}

/// <summary>The section of a welded I girder under an axial force and a moment.</summary>
[Inputs]
public sealed partial record EffectiveSectionInput : ICheckInput<EffectiveSectionResult>
{
    /// <summary>The girder.</summary>
    public required PlateGirder Girder { get; init; }

    /// <summary>Design axial force at the gross centroid, tension positive.</summary>
    [Symbol("N_Ed")] public Force? AxialForce { get; init; }

    /// <summary>Design bending moment, sagging positive.</summary>
    [Symbol("M_Ed")] public Torque? BendingMoment { get; init; }

    /// <summary>Whether to work out all three states, or only those that the actions need.</summary>
    [Symbol("states", Default = "all")] public SectionStates? States { get; init; }
}

/// <summary>
/// The properties and the elastic resistances of a girder's section. Those of a state that is left out are null.
/// </summary>
[JsonQuantities]
public sealed record EffectiveSectionResult
{
    /// <summary>Gross area A.</summary>
    public required Area Area { get; init; }

    /// <summary>Gross second moment of area I.</summary>
    public required AreaMomentOfInertia SecondMoment { get; init; }

    /// <summary>Effective area A_eff in compression.</summary>
    public Area? EffectiveArea { get; init; }

    /// <summary>Resistance N_c_Rd to compression.</summary>
    public Force? CompressionResistance { get; init; }

    /// <summary>Resistance N_t_Rd to tension.</summary>
    public required Force TensionResistance { get; init; }

    /// <summary>Resistance M_Rd to a sagging moment.</summary>
    public Torque? SaggingResistance { get; init; }

    /// <summary>Resistance M_Rd to a hogging moment, as a size.</summary>
    public Torque? HoggingResistance { get; init; }
}
