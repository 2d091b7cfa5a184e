using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The non-structural elements of a storey, which set the limit on its drift.</summary>
public enum NonStructuralElements
{
    /// <summary>Brittle, and attached to the structure.</summary>
    Brittle,

    /// <summary>Ductile.</summary>
    Ductile,

    /// <summary>There are none, or they do not follow the structure.</summary>
    None,
}

/// <summary>The rules by which a drift is checked.</summary>
public enum DriftMethod
{
    /// <summary>EN 1998-1.</summary>
    En1998,

    /// <summary>The pre-normative proposal, which admits alpha_cr and q_Omega.</summary>
    Innoseis,
}

/// <summary>One storey in one direction.</summary>
[Inputs]
public sealed partial record StoreyDriftInput : ICheckInput<StoreyDriftResult>
{
    /// <summary>Height of the storey.</summary>
    [Symbol("h"), Positive] public required Length Height { get; init; }

    /// <summary>Behaviour factor.</summary>
    [Symbol("q"), Bounds(Min = 1)] public required double BehaviourFactor { get; init; }

    /// <summary>Behaviour factor for displacements.</summary>
    [Symbol("q_d", Default = "q"), Bounds(Min = 1)] public double? DisplacementFactor { get; init; }

    /// <summary>Displacement of the upper floor, with its sign, from the analysis with the design spectrum.</summary>
    [Symbol("d_e_top", Action = true)] public Length? TopDisplacement { get; init; }

    /// <summary>Displacement of the lower floor, with its sign.</summary>
    [Symbol("d_e_bottom", Default = "0 mm")] public Length? BottomDisplacement { get; init; }

    /// <summary>Design drift, in place of the floors' displacements: already times q_d, or from a non-linear analysis.</summary>
    [Symbol("d_r", Action = true)] public Length? DesignDrift { get; init; }

    /// <summary>Non-structural elements. None: there are none, or they do not follow the structure.</summary>
    [Symbol("non_structural", Default = "brittle")] public NonStructuralElements? NonStructuralElements { get; init; }

    /// <summary>Importance class of the building.</summary>
    [Symbol("importance_class", Default = "ii")] public ImportanceClass? ImportanceClass { get; init; }

    /// <summary>Gravity load at and above the storey, in the seismic design situation.</summary>
    [Symbol("P_tot", Group = "second-order", Action = true), Positive] public Force? GravityLoad { get; init; }

    /// <summary>Seismic shear of the storey.</summary>
    [Symbol("V_tot", Group = "second-order"), Positive] public Force? StoreyShear { get; init; }

    /// <summary>Whether the analysis already contains P-delta effects.</summary>
    [Symbol("second_order_analysis")] public bool SecondOrderAnalysis { get; init; }

    /// <summary>Rules to follow. The pre-normative innoseis admits alpha_cr and q_Omega.</summary>
    [Symbol("method", Default = "en1998")] public DriftMethod? Method { get; init; }

    /// <summary>Elastic buckling factor on the gravity loads of the seismic combination.</summary>
    [Symbol("alpha_cr"), Positive] public double? BucklingFactor { get; init; }

    /// <summary>Reduction of the drift for damage limitation: the devices' utilisation 1/Omega.</summary>
    [Symbol("q_Omega", Default = "1"), Bounds(Above = 0, Max = 1)] public double? DriftReduction { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x is { d_e_top: not null, d_r: not null })
        {
            errors.Add("d_r", "cannot be given with d_e_top: give the design drift or the floors' displacements");
        }

        if (x is { d_e_top: null, d_r: null } and not { alpha_cr: not null, P_tot: null })
        {
            errors.Add("d_e_top", "is missing: give the floors' displacements, or the design drift d_r");
        }

        if (x.method.Value == DriftMethod.En1998)
        {
            errors.Unless(x.q_Omega.Is(1), "q_Omega", "must be 1, unless the method is innoseis");
            if (x.alpha_cr is not null)
            {
                errors.Add("alpha_cr", "is only for the method innoseis");
            }
        }
    }
}

/// <summary>The drift of a storey, and its sensitivity to second-order effects.</summary>
[JsonQuantities]
public sealed record StoreyDriftResult
{
    /// <summary>Design drift d_r; null if only alpha_cr is given.</summary>
    public Length? DesignDrift { get; init; }

    /// <summary>Sensitivity coefficient theta; null without P_tot or alpha_cr.</summary>
    public double? Sensitivity { get; init; }

    /// <summary>Factor k_theta on seismic action effects; null without theta, or where a second-order analysis is needed.</summary>
    public double? SecondOrderFactor { get; init; }
}
