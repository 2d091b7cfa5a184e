using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The kinds of structure that have their own estimate of the period.</summary>
public enum StructureType
{
    /// <summary>A steel moment frame.</summary>
    [Word("steel-mrf")] SteelMomentFrame,

    /// <summary>A concrete moment frame.</summary>
    [Word("concrete-mrf")] ConcreteMomentFrame,

    /// <summary>An eccentrically braced steel frame.</summary>
    [Word("steel-ebf")] SteelEccentricBracing,

    /// <summary>Any other.</summary>
    Other,
}

/// <summary>A floor of a building.</summary>
[Inputs]
public sealed partial record Storey
{
    /// <summary>Height of the floor above the base.</summary>
    [Symbol("z", Unit = "m"), Positive] public required Length Level { get; init; }

    /// <summary>Seismic mass of the floor.</summary>
    [Symbol("m", Unit = "t"), Positive] public required Mass Mass { get; init; }

    /// <summary>Ordinate of the first mode. Give it for all storeys or for none.</summary>
    [Symbol("s"), Positive] public double? ModeShape { get; init; }
}

/// <summary>A building in one horizontal direction, for the lateral force method.</summary>
[Inputs]
public sealed partial record LateralForceInput : ICheckInput<LateralForceResult>
{
    /// <summary>The site.</summary>
    public required SeismicSite Site { get; init; }

    /// <summary>Behaviour factor.</summary>
    [Symbol("q"), Bounds(Min = 1)] public required double BehaviourFactor { get; init; }

    /// <summary>The storeys, from the bottom to the top.</summary>
    [Symbol("storeys"), Bounds(Min = 1)] public required IReadOnlyList<Storey> Storeys { get; init; }

    /// <summary>Fundamental period from an analysis. It wins over d_top and the estimate from the height.</summary>
    [Symbol("T_1"), Positive] public Duration? Period { get; init; }

    /// <summary>Elastic displacement of the top under the gravity loads applied horizontally.</summary>
    [Symbol("d_top"), Positive] public Length? TopDisplacement { get; init; }

    /// <summary>Kind of structure, for the estimate of the period from the height.</summary>
    [Symbol("structure_type", Default = "other")] public StructureType? StructureType { get; init; }

    /// <summary>Whether the building is regular in elevation (4.2.3.3).</summary>
    [Symbol("regular_in_elevation", Default = "true")] public bool? RegularInElevation { get; init; }

    /// <summary>Part of the base shear that the frame takes.</summary>
    [Symbol("frame_share", Default = "1"), Bounds(Above = 0, Max = 1)] public double? FrameShare { get; init; }

    /// <summary>Distance from the frame to the centre of mass.</summary>
    [Symbol("x", Unit = "m", Group = "torsion")] public Length? FrameOffset { get; init; }

    /// <summary>Distance between the two outermost frames.</summary>
    [Symbol("L_e", Unit = "m", Group = "torsion"), Positive] public Length? OuterFrameDistance { get; init; }

    /// <summary>Whether the analysis uses two planar models.</summary>
    [Symbol("planar_model")] public bool PlanarModel { get; init; }

    /// <summary>Factor for accidental torsion. It wins over x and L_e.</summary>
    [Symbol("delta"), Bounds(Min = 1)] public double? TorsionFactor { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        for (var i = 1; i < x.storeys.Count; i++)
        {
            if ((x.storeys[i].z <= x.storeys[i - 1].z).Unlogged)
            {
                errors.Add("storeys", i, "z", "must be above that of the storey before: list the storeys from the bottom to the top");
            }

            if (x.storeys[i].s.HasValue != x.storeys[0].s.HasValue)
            {
                errors.Add("storeys", x.storeys[i].s.HasValue ? 0 : i, "s", "is missing: give the mode shape for all storeys or for none");
            }
        }
    }
}

/// <summary>The seismic forces on a building and on one of its frames.</summary>
[JsonQuantities]
public sealed record LateralForceResult
{
    /// <summary>Fundamental period T_1.</summary>
    public required Duration Period { get; init; }

    /// <summary>Base shear of the building F_b.</summary>
    public required Force BaseShear { get; init; }

    /// <summary>The forces F_i on the frame, from the bottom to the top.</summary>
    public required IReadOnlyList<Force> StoreyForces { get; init; }

    /// <summary>The storey shears V_i of the frame, from the bottom to the top.</summary>
    public required IReadOnlyList<Force> StoreyShears { get; init; }

    /// <summary>Overturning moment of the frame M_ov.</summary>
    public required Torque OverturningMoment { get; init; }
}
