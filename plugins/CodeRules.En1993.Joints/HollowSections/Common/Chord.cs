using CodeRules.Catalogue;

namespace CodeRules.En1993.Joints;

/// <summary>A chord as the formulas see it. For a CHS, b and h are its diameter.</summary>
internal sealed class Chord
{
    public bool IsCircular { get; init; }

    public required Value b { get; init; }

    public required Value h { get; init; }

    public required Value t { get; init; }

    public required Value f_y { get; init; }

    public Value? f_u { get; init; }

    public Choice<Finish> finish { get; init; }

    public Value? GivenArea { get; init; }

    public Value? GivenModulus { get; init; }

    public Value? GivenOutOfPlaneModulus { get; init; }

    public required Condition through_thickness { get; init; }

    /// <summary>Null where the corners are not looked at: on a CHS, and in a research model.</summary>
    public Condition? corners_weldable { get; init; }

    public Value M_Ed { get; init; }

    public Value? M_op_Ed { get; init; }

    public Steel Steel => new(f_y, f_u);

    public SectionDimensions Section => new(SectionShape.Rhs, h, b, t, t) { Finish = finish };

    public static Chord Of(RhsChord.Symbols x, RhsChordDetails.Symbols? details) => new()
    {
        b = x.b_0,
        h = x.h_0,
        t = x.t_0,
        f_y = x.f_y0,
        f_u = x.f_u0,
        finish = x.finish,
        GivenArea = x.A_0,
        GivenModulus = x.W_el_0,
        GivenOutOfPlaneModulus = details?.W_el_op_0,
        through_thickness = x.through_thickness,
        corners_weldable = details?.corners_weldable,
        M_Ed = x.M_0_Ed,
        M_op_Ed = details?.M_op_0_Ed,
    };

    public static Chord Of(ChsChord.Symbols x) => new()
    {
        IsCircular = true,
        b = x.d_0,
        h = x.d_0,
        t = x.t_0,
        f_y = x.f_y0,
        f_u = x.f_u0,
        GivenArea = x.A_0,
        GivenModulus = x.W_el_0,
        through_thickness = x.through_thickness,
        M_Ed = x.M_0_Ed,
        M_op_Ed = x.M_op_0_Ed,
    };

    public static Chord Of(HollowChord.Symbols x, RhsChordDetails.Symbols details, bool isCircular) => new()
    {
        IsCircular = isCircular,
        b = (isCircular ? x.d_0 : x.b_0).OrZero(),
        h = (isCircular ? x.d_0 : x.h_0).OrZero(),
        t = x.t_0,
        f_y = x.f_y0,
        f_u = x.f_u0,
        finish = x.finish,
        GivenArea = x.A_0,
        GivenModulus = x.W_el_0,
        GivenOutOfPlaneModulus = details.W_el_op_0,
        through_thickness = x.through_thickness,
        corners_weldable = details.corners_weldable,
        M_Ed = x.M_0_Ed,
        M_op_Ed = details.M_op_0_Ed,
    };
}

/// <summary>The strengths of a welded part.</summary>
internal readonly record struct Steel(Value f_y, Value? f_u);
