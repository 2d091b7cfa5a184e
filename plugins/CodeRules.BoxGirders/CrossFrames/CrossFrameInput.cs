using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>The kinds of intermediate frame.</summary>
public enum FrameType
{
    /// <summary>A plate diaphragm.</summary>
    Plate,

    /// <summary>Two crossed diagonals.</summary>
    X,

    /// <summary>One diagonal, or an X whose compressed bar is not counted.</summary>
    Diagonal,

    /// <summary>Two bars from the bottom corners to the middle of the top.</summary>
    K,

    /// <summary>Two bars from the top corners to the middle of the bottom.</summary>
    V,

    /// <summary>A ring of members that bend.</summary>
    Ring,
}

/// <summary>One intermediate frame of a box girder. Its members run between the corners of the centre-line section.</summary>
[Inputs]
public sealed partial record CrossFrameInput : ICheckInput<CrossFrameResult>
{
    /// <summary>The section.</summary>
    public required BoxSection Section { get; init; }

    /// <summary>Kind of frame. k: bars from the bottom corners to the middle of the top; v: from the top corners to the middle of the bottom.</summary>
    [Symbol("frame_type")] public required FrameType FrameType { get; init; }

    /// <summary>Thickness of a plate diaphragm.</summary>
    [Symbol("t_p"), Positive] public Length? PlateThickness { get; init; }

    /// <summary>Area of one diagonal. Reduce it for an eccentrically connected angle.</summary>
    [Symbol("A_d"), Positive] public Area? DiagonalArea { get; init; }

    /// <summary>Area of the strut that holds the apex of a K or V. Leave it out if the apex is fixed to the deck or flange.</summary>
    [Symbol("A_ch"), Positive] public Area? StrutArea { get; init; }

    /// <summary>The top member of a ring.</summary>
    [Part("{0}_t")] public RingMember? RingTop { get; init; }

    /// <summary>A side member of a ring.</summary>
    [Part("{0}_w")] public RingMember? RingSide { get; init; }

    /// <summary>The bottom member of a ring.</summary>
    [Part("{0}_b")] public RingMember? RingBottom { get; init; }

    /// <summary>Stiffness of the connections, in series with the frame. If left out, they are rigid.</summary>
    [Symbol("K_conn"), Positive] public RotationalStiffness? ConnectionStiffness { get; init; }

    /// <summary>Distortional force on the frame: R_max of the span. Its sign is ignored.</summary>
    [Symbol("R_Ed")] public Torque? FrameForce { get; init; }

    /// <summary>Yield strength of the bars or the plate. With R_Ed, it asks for their verification.</summary>
    [Symbol("f_y"), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Buckling resistance of a diagonal, from en1993-1-1/flexural-buckling.</summary>
    [Symbol("N_b_Rd"), Positive] public Force? BucklingResistance { get; init; }

    /// <summary>Spacing of the frames.</summary>
    [Symbol("s_frames", Unit = "m"), Positive] public Length? Spacing { get; init; }

    /// <summary>Whether to verify that the frame counts as rigid.</summary>
    [Symbol("rigid_required")] public bool MustBeRigid { get; init; }

    internal static string[] NeededBy(FrameType type) => type switch
    {
        FrameType.Plate => ["t_p"],
        FrameType.Ring => ["I_r_t", "I_r_w", "I_r_b"],
        _ => ["A_d"],
    };

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var needed = errors.IsGiven("frame_type") ? NeededBy(x.frame_type.Value) : [];
        foreach (var name in needed.Where(name => !errors.IsGiven(name)))
        {
            errors.Add(name, $"is missing: frame_type {x.frame_type.Word} needs it");
        }

        if (x.rigid_required.Unlogged && x.s_frames is null)
        {
            errors.Add("s_frames", "is missing: whether a frame is rigid depends on the spacing");
        }
    }
}

/// <summary>One member of a ring frame with its effective plate, in steel units.</summary>
[Inputs]
public sealed partial record RingMember
{
    /// <summary>Second moment of a ring's member (t: top, w: side, b: bottom) with its effective plate, in steel units.</summary>
    [Symbol("I_r"), Positive] public AreaMomentOfInertia? SecondMoment { get; init; }

    /// <summary>Shear area of that member. If left out, it is rigid in shear.</summary>
    [Symbol("A_v"), Positive] public Area? ShearArea { get; init; }
}

/// <summary>The stiffness of a frame and its forces. Each force acts with both signs, and is null without R_Ed or in another kind of frame.</summary>
[JsonQuantities]
public sealed record CrossFrameResult
{
    /// <summary>Stiffness K_frame against distortion, connections included.</summary>
    public RotationalStiffness Stiffness { get; init; }

    /// <summary>Whether the frame counts as rigid; null without a spacing.</summary>
    public bool? IsRigid { get; init; }

    /// <summary>Distortion angle gamma_frame under R_Ed.</summary>
    public Angle? DistortionAngle { get; init; }

    /// <summary>Length L_d of a diagonal.</summary>
    public Length? DiagonalLength { get; init; }

    /// <summary>Force N_d in a diagonal.</summary>
    public Force? DiagonalForce { get; init; }

    /// <summary>Force N_ch in the strut of a K or V.</summary>
    public Force? StrutForce { get; init; }

    /// <summary>Greatest shear stress at an edge of a plate.</summary>
    public Pressure? PlateShearStress { get; init; }

    /// <summary>Moment M_r_t at a top corner of a ring.</summary>
    public Torque? RingTopMoment { get; init; }

    /// <summary>Moment M_r_b at a bottom corner of a ring.</summary>
    public Torque? RingBottomMoment { get; init; }
}
