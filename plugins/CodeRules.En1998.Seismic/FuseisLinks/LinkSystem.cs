using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The two close columns that the links of a storey join to a vertical Vierendeel girder.</summary>
[Inputs]
public sealed partial record LinkSystem
{
    /// <summary>Distance between the axes of the two columns.</summary>
    [Symbol("L"), Positive] public Length? ColumnDistance { get; init; }

    /// <summary>Height of the storey.</summary>
    [Symbol("h_storey"), Positive] public Length? StoreyHeight { get; init; }

    /// <summary>Number of equal links in the storey.</summary>
    [Symbol("n_links", Needs = "L, h_storey"), Positive] public int? Links { get; init; }

    /// <summary>Storey shear that all the systems carry together.</summary>
    [Symbol("V_B", Needs = "n_links", Action = true)] public Force? StoreyShear { get; init; }

    /// <summary>Overturning moment that all the systems carry together.</summary>
    [Symbol("M_ov", Needs = "L", Action = true)] public Torque? OverturningMoment { get; init; }

    /// <summary>Number of equal systems.</summary>
    [Symbol("n_systems", Default = "1"), Positive] public int? Systems { get; init; }
}
