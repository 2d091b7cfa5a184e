namespace CodeRules.En1998.Seismic;

/// <summary>How the building that holds a device was analysed.</summary>
[Inputs]
public sealed partial record SeismicDesign
{
    /// <summary>Behaviour factor used in the analysis.</summary>
    [Symbol("q"), Bounds(Min = 1)] public double? BehaviourFactor { get; init; }

    /// <summary>Whether the building is regular in elevation. If not, the limit on q is a fifth lower.</summary>
    [Symbol("regular_in_elevation", Default = "true")] public bool? RegularInElevation { get; init; }
}
