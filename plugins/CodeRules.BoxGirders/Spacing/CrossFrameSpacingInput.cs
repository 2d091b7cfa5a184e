using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>One span of a box girder that is to get equally spaced cross-frames. Its point load moves along the span.</summary>
[Inputs]
public sealed partial record CrossFrameSpacingInput : ICheckInput<CrossFrameSpacingResult>
{
    /// <summary>The section.</summary>
    public required BoxSection Section { get; init; }

    /// <summary>The span and its ends.</summary>
    public required BoxSpan Span { get; init; }

    /// <summary>The method, the loads and the stiffness of the frames.</summary>
    public required DistortionBasis Basis { get; init; }

    /// <summary>Greatest spacing allowed, as a detailing requirement.</summary>
    [Symbol("s_max", Unit = "m"), Positive] public Length? GreatestSpacing { get; init; }

    /// <summary>Greatest number of frames to try.</summary>
    [Symbol("n_max", Default = "30"), Bounds(Min = 0, Max = 200)] public int? MostFrames { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        DistortionBasis.ValidateIn(x.Basis, x.Section, x.Span, isLoaded: true, errors);
        if (x.Basis is { q_Ed: null, F_Ed: null })
        {
            errors.Add("q_Ed", "is missing: the frames are chosen for q_Ed, F_Ed or both");
        }
    }
}

/// <summary>The least number of equally spaced frames that suffices; or, if the case does not pass, the greatest that was tried.</summary>
[JsonQuantities]
public sealed record CrossFrameSpacingResult
{
    /// <summary>Number of intermediate frames n_frames.</summary>
    public required int FrameCount { get; init; }

    /// <summary>Their spacing s_frames.</summary>
    public required Length Spacing { get; init; }

    /// <summary>The greatest effects with these frames, over the positions of the point load.</summary>
    public required DistortionEffects Greatest { get; init; }

    /// <summary>The utilisation with no frame, one frame, and so on up to <see cref="FrameCount"/>.</summary>
    public required IReadOnlyList<double> Utilisations { get; init; }
}
