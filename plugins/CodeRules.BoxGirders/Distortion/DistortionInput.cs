using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>One span of a box girder under eccentric vertical loads, with its intermediate cross-frames.</summary>
[Inputs]
public sealed partial record DistortionInput : ICheckInput<DistortionResult>
{
    /// <summary>The section.</summary>
    public required BoxSection Section { get; init; }

    /// <summary>The span and its ends.</summary>
    public required BoxSpan Span { get; init; }

    /// <summary>The method, the main loads and the stiffness of equally spaced frames.</summary>
    public DistortionBasis? Basis { get; init; }

    /// <summary>Position of F_Ed from the left end. If left out, mid-span.</summary>
    [Symbol("x_F", Unit = "m")] public Length? PointLoadPosition { get; init; }

    /// <summary>Further line loads.</summary>
    [Symbol("line_loads")] public IReadOnlyList<EccentricLineLoad>? LineLoads { get; init; }

    /// <summary>Further point loads.</summary>
    [Symbol("point_loads")] public IReadOnlyList<EccentricPointLoad>? PointLoads { get; init; }

    /// <summary>Number of equally spaced intermediate frames.</summary>
    [Symbol("n_frames", Default = "0"), Bounds(Min = 0, Max = 100_000)] public int? FrameCount { get; init; }

    /// <summary>Intermediate frames anywhere and in any order, instead of n_frames.</summary>
    [Symbol("frames")] public IReadOnlyList<IntermediateFrame>? Frames { get; init; }

    /// <summary>A section for which signed results are wanted, from the left end.</summary>
    [Symbol("x_out", Unit = "m")] public Length? OutputPosition { get; init; }

    internal static bool IsLoaded(Symbols x) => x.Basis.q_Ed is not null || x.Basis.F_Ed is not null || x.line_loads.Count + x.point_loads.Count > 0;

    static partial void Validate(Symbols x, InputErrors errors) => DistortionValidation.Validate(x, errors);
}

/// <summary>A uniform load on a part of the span.</summary>
[Inputs]
public sealed partial record EccentricLineLoad
{
    /// <summary>Line load, positive downwards.</summary>
    [Symbol("q", Action = true)] public required ForcePerLength Load { get; init; }

    /// <summary>Eccentricity, positive to the right.</summary>
    [Symbol("e")] public required Length Eccentricity { get; init; }

    /// <summary>Where it starts, from the left end.</summary>
    [Symbol("x_1", Unit = "m", Default = "0 m")] public Length? Start { get; init; }

    /// <summary>Where it ends. If left out, at the right end.</summary>
    [Symbol("x_2", Unit = "m")] public Length? End { get; init; }
}

/// <summary>A load at one point of the deck.</summary>
[Inputs]
public sealed partial record EccentricPointLoad
{
    /// <summary>Point load, positive downwards.</summary>
    [Symbol("F", Action = true)] public required Force Load { get; init; }

    /// <summary>Eccentricity, positive to the right.</summary>
    [Symbol("e")] public required Length Eccentricity { get; init; }

    /// <summary>Position from the left end.</summary>
    [Symbol("x", Unit = "m")] public required Length Position { get; init; }
}

/// <summary>A cross-frame or diaphragm inside the span.</summary>
[Inputs]
public sealed partial record IntermediateFrame
{
    /// <summary>Position from the left end.</summary>
    [Symbol("x", Unit = "m")] public required Length Position { get; init; }

    /// <summary>Stiffness against distortion. If left out, the frame is rigid.</summary>
    [Symbol("K"), Positive] public RotationalStiffness? Stiffness { get; init; }
}
