using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>
/// A straight box-girder bridge, continuous over its spans. x runs from its left end, y to the right.
/// </summary>
[Inputs]
public sealed partial record BridgeInput : ICheckInput<BridgeResult>
{
    /// <summary>The section outside the segments, with the short-term modular ratio.</summary>
    public required BoxSection Section { get; init; }

    /// <summary>Steel grade. It fills f_y for the thickest steel wall of each section.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength of the steel.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Characteristic permanent load on the finished section. No self-weight is added.</summary>
    [Symbol("g_k", Action = true), Positive] public required ForcePerLength PermanentLoad { get; init; }

    /// <summary>Its eccentricity, positive to the right.</summary>
    [Symbol("e_g", Default = "0 mm")] public Length? PermanentLoadEccentricity { get; init; }

    /// <summary>Further permanent load on the steel alone, such as unpropped steel and wet concrete.</summary>
    [Symbol("g_a", Default = "0 kN/m", Action = true), NonNegative] public ForcePerLength? LoadOnSteel { get; init; }

    /// <summary>Modular ratio for g_k, with creep. If left out, n.</summary>
    [Symbol("n_L"), Bounds(Min = 1)] public double? LongTermModularRatio { get; init; }

    /// <summary>The carriageway and its footways.</summary>
    public required Carriageway Carriageway { get; init; }

    /// <summary>The spans, from the left.</summary>
    [Symbol("spans"), Bounds(Min = 1, Max = 100)] public required IReadOnlyList<BridgeSpan> Spans { get; init; }

    /// <summary>Stretches with their own plates, steel or permanent load.</summary>
    [Symbol("segments"), Bounds(Max = 500)] public IReadOnlyList<BridgeSegment>? Segments { get; init; }

    /// <summary>All the intermediate frames, in any order, instead of n_frames or a search.</summary>
    [Symbol("frames"), Bounds(Max = 2000)] public IReadOnlyList<BridgePlace>? Frames { get; init; }

    /// <summary>Kind of all the intermediate frames, as in box-girder/cross-frame.</summary>
    [Symbol("frame_type")] public FrameType? FrameType { get; init; }

    /// <summary>Thickness of a plate diaphragm.</summary>
    [Symbol("t_p"), Positive] public Length? PlateThickness { get; init; }

    /// <summary>Area of one diagonal. Reduce it for an eccentrically connected angle.</summary>
    [Symbol("A_d"), Positive] public Area? DiagonalArea { get; init; }

    /// <summary>Area of the strut that holds the apex of a K or V, unless the deck or flange holds it.</summary>
    [Symbol("A_ch"), Positive] public Area? StrutArea { get; init; }

    /// <summary>The top member of a ring.</summary>
    [Part("{0}_t")] public RingMember? RingTop { get; init; }

    /// <summary>A side member of a ring.</summary>
    [Part("{0}_w")] public RingMember? RingSide { get; init; }

    /// <summary>The bottom member of a ring.</summary>
    [Part("{0}_b")] public RingMember? RingBottom { get; init; }

    /// <summary>Stiffness of a frame's connections, in series with it. If left out, they are rigid.</summary>
    [Symbol("K_conn"), Positive] public RotationalStiffness? ConnectionStiffness { get; init; }

    /// <summary>Stiffness of each frame, instead of frame_type. With neither, the frames are rigid.</summary>
    [Symbol("K_frame"), Positive] public RotationalStiffness? FrameStiffness { get; init; }

    /// <summary>Buckling resistance of a diagonal, from en1993-1-1/flexural-buckling.</summary>
    [Symbol("N_b_Rd"), Positive] public Force? BucklingResistance { get; init; }

    /// <summary>Damage equivalence factor for fatigue, from EN 1993-2, 9.5.2.</summary>
    [Symbol("lambda_fat", Group = "fatigue"), Positive] public double? DamageEquivalence { get; init; }

    /// <summary>Detail category of the box's corners in transverse bending.</summary>
    [Symbol("Delta_sigma_C", Group = "fatigue"), Positive, Usual(Min = 30, Max = 180)]
    public Pressure? DetailCategory { get; init; }

    /// <summary>Greatest spacing of the frames, as a detailing requirement.</summary>
    [Symbol("s_max", Unit = "m"), Positive] public Length? GreatestSpacing { get; init; }

    /// <summary>Most frames that the search gives a span.</summary>
    [Symbol("n_max", Default = "20"), Bounds(Min = 0, Max = 200)] public int? MostFrames { get; init; }

    /// <summary>Sections at which values are wanted.</summary>
    [Symbol("sections"), Bounds(Max = 1000)] public IReadOnlyList<BridgePlace>? Sections { get; init; }

    static partial void Fill(InputFiller inputs) =>
        inputs.FillGrade("grade", "f_y", inputs.Text("deck") == "concrete" ? "t_w, t_b" : "t_t, t_w, t_b");

    static partial void Validate(Symbols x, InputErrors errors) => BridgeValidation.Validate(x, errors);
}

/// <summary>One span. Its supports hold the box vertically and against twist, and have rigid diaphragms.</summary>
[Inputs]
public sealed partial record BridgeSpan
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Its length.</summary>
    [Symbol("L", Unit = "m"), Positive] public required Length Length { get; init; }

    /// <summary>Number of equally spaced intermediate frames. If left out, the least that suffices.</summary>
    [Symbol("n_frames"), Bounds(Min = 0, Max = 200)] public int? FrameCount { get; init; }
}

/// <summary>A named place along the bridge.</summary>
[Inputs]
public sealed partial record BridgePlace
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Distance from the left end of the bridge.</summary>
    [Symbol("x", Unit = "m")] public required Length Position { get; init; }
}
