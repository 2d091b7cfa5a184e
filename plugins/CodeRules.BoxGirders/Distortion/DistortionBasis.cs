using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>The beam that stands for a distorting box.</summary>
public enum DistortionMethod
{
    /// <summary>A beam on an elastic foundation with the walls' shear strain, its coupling with torsion and the deck's own torsional stiffness.</summary>
    Coupled,

    /// <summary>The classical beam on an elastic foundation.</summary>
    [Word("bef")] Classical,
}

/// <summary>How a load reaches the webs.</summary>
public enum LoadPath
{
    /// <summary>The deck spans transversely to them.</summary>
    Deck,

    /// <summary>Cross-girders bring it to them by the lever rule.</summary>
    Webs,
}

/// <summary>
/// The method, the main loads and the frames' stiffness of an analysis of distortion. Loads are positive downwards, eccentricities to the right.
/// </summary>
[Inputs]
public sealed partial record DistortionBasis
{
    /// <summary>Theory. coupled: with the walls' shear strain and torsion, close to a shell model; bef: the classical beam on an elastic foundation.</summary>
    [Symbol("method", Default = "coupled")] public DistortionMethod? Method { get; init; }

    /// <summary>Way of the load to the webs. deck: the deck spans between them; webs: cross-girders, by the lever rule.</summary>
    [Symbol("load_path", Default = "deck")] public LoadPath? LoadPath { get; init; }

    /// <summary>Line load on the whole span, positive downwards.</summary>
    [Symbol("q_Ed", Needs = "e_q")] public ForcePerLength? LineLoad { get; init; }

    /// <summary>Eccentricity of the line load, positive to the right.</summary>
    [Symbol("e_q")] public Length? LineLoadEccentricity { get; init; }

    /// <summary>Point load, positive downwards.</summary>
    [Symbol("F_Ed", Needs = "e_F")] public Force? PointLoad { get; init; }

    /// <summary>Eccentricity of the point load, positive to the right.</summary>
    [Symbol("e_F")] public Length? PointLoadEccentricity { get; init; }

    /// <summary>Stiffness of each equally spaced frame. If left out, they are rigid.</summary>
    [Symbol("K_frame"), Positive] public RotationalStiffness? FrameStiffness { get; init; }

    /// <summary>Greatest bending moment of the span in the same combination, permanent load included. If left out, that of the given loads alone.</summary>
    [Symbol("M_Ed")] public Torque? BendingMoment { get; init; }

    /// <summary>Greatest sagging moment of the span in the same combination. A continuous span needs it.</summary>
    [Symbol("M_span_Ed"), Positive] public Torque? SaggingMoment { get; init; }

    /// <summary>Longitudinal shear from bending between a concrete deck and one web.</summary>
    [Symbol("v_L_Ed", Default = "0 kN/m")] public ForcePerLength? LongitudinalShear { get; init; }

    /// <summary>Resistance of the shear connectors of one web.</summary>
    [Symbol("v_L_Rd"), Positive] public ForcePerLength? ConnectorResistance { get; init; }

    internal const string OnDeck = "must put the load on the deck: at most b_t/2 + b_o from the axis";

    // NaN passes, since a missing input has its own error.
    internal static bool IsOffDeck(Value? e, BoxSection.Symbols section) =>
        e is { } given && Math.Abs(given.SI) > (section.b_t / 2 + section.b_o).SI * (1 + SingleSpan.Resolution);

    internal static void ValidateIn(Symbols x, BoxSection.Symbols section, BoxSpan.Symbols span, bool isLoaded, InputErrors errors)
    {
        if (IsOffDeck(x.e_q, section))
        {
            errors.Add("e_q", OnDeck);
        }

        if (IsOffDeck(x.e_F, section))
        {
            errors.Add("e_F", OnDeck);
        }

        var isRestrained = span.end_left.Value == EndWarping.Restrained || span.end_right.Value == EndWarping.Restrained;
        if (isLoaded && x.M_Ed is { } M_Ed)
        {
            errors.Unless(!M_Ed.Is(0), "M_Ed", "must not be 0: the warping stress is measured against the bending stress");
        }
        else if (isLoaded && isRestrained && x.M_span_Ed is null)
        {
            errors.Add("M_Ed", "is missing: with a restrained end the bending moment does not follow from the loads "
                + "of this span. Give the sagging moment as M_span_Ed");
        }
    }
}
