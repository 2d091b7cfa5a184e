using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>Turns the members of a node into the typed inputs of the checks that are its parts.</summary>
internal sealed class NodeParts(TrussNodeInput.Symbols x, NodeChord chord, Finish finish)
{
    public static IReadOnlyList<Type> Inputs { get; } =
    [
        typeof(RhsJointTyInput), typeof(RhsJointXInput), typeof(RhsJointKInput), typeof(RhsJointKtInput),
        typeof(ChsJointTyInput), typeof(ChsJointXInput), typeof(ChsJointKInput), typeof(ChsJointKtInput),
        typeof(RhsKneeJointInput), typeof(HollowPlateJointInput),
    ];

    public bool IsCircular => Section.IsCircular;

    public bool IsHiddenSeamWelded => x.hidden_seam_welded.Unlogged;

    public RhsChordDetails Details => new() { AreCornersWeldable = x.corners_weldable.Unlogged };

    public Force LesserChordForce => chord.N_min;

    public Force GreaterChordForce => chord.N_max;

    private NodeMember Section => chord.Section;

    public static HollowBrace RhsBrace(NodeMember brace, Value theta) => new()
    {
        Width = brace.Given.b, Depth = brace.Given.h, Diameter = brace.Given.d, Thickness = brace.t, Angle = theta,
        YieldStrength = brace.f_y, TensileStrength = brace.Given.f_u, WeldThroat = brace.Given.a_w,
    };

    public static MiddleBrace RhsMiddleBrace(NodeMember brace, Value theta) => new()
    {
        Width = brace.Given.b, Depth = brace.Given.h, Diameter = brace.Given.d, Thickness = brace.t, Angle = theta,
        YieldStrength = brace.f_y, TensileStrength = brace.Given.f_u, WeldThroat = brace.Given.a_w,
    };

    public static ChsBrace ChsBrace(NodeMember brace, Value theta) => new()
    {
        Diameter = brace.h, Thickness = brace.t, Angle = theta,
        YieldStrength = brace.f_y, TensileStrength = brace.Given.f_u, WeldThroat = brace.Given.a_w,
    };

    public static ChsMiddleBrace ChsMiddleBrace(NodeMember brace, Value theta) => new()
    {
        Diameter = brace.h, Thickness = brace.t, Angle = theta,
        YieldStrength = brace.f_y, TensileStrength = brace.Given.f_u, WeldThroat = brace.Given.a_w,
    };

    public RhsJointMembers RhsMembers(NodeMember brace, Value theta) => new()
    {
        Chord = new()
        {
            Width = Section.b,
            Depth = Section.h,
            Thickness = Section.t,
            YieldStrength = Section.f_y,
            TensileStrength = Section.Given.f_u,
            Finish = finish,
            Area = Section.A,
            ElasticModulus = Section.W_el,
            HasThroughThicknessProperties = x.through_thickness.Unlogged,
            Moment = chord.M_Ed,
        },
        BraceShape = brace.IsCircular ? BraceShape.Chs : BraceShape.Rhs,
        Brace = RhsBrace(brace, theta),
    };

    public ChsJointMembers ChsMembers(NodeMember brace, Value theta) => new()
    {
        Chord = new()
        {
            Diameter = Section.h,
            Thickness = Section.t,
            YieldStrength = Section.f_y,
            TensileStrength = Section.Given.f_u,
            HasThroughThicknessProperties = x.through_thickness.Unlogged,
            Moment = chord.M_Ed,
        },
        Brace = ChsBrace(brace, theta),
    };

    public RhsKneeJointInput Knee() => new()
    {
        Width = Section.b,
        Depth = Section.h,
        Thickness = Section.t,
        YieldStrength = Section.f_y,
        Finish = finish,
        Area = Section.A,
        PlasticModulus = Section.Section.PlasticModuli().y,
        HasThroughThicknessProperties = x.through_thickness.Unlogged,
        AreCornersWeldable = x.corners_weldable.Unlogged,
        Angle = 180 * deg - chord.kink,
        PlateThickness = x.t_p,
        AxialForce = Max(Abs(chord.N_a), Abs(chord.N_b)),
        Moment = chord.M_Ed,
        Shear = chord.V_Ed,
    };

    public HollowPlateJointInput Cleat(PlateOrientation orientation, Value across, Value along, bool isThrough) => new()
    {
        Chord = new()
        {
            Shape = IsCircular ? BraceShape.Chs : BraceShape.Rhs,
            Width = Section.Given.b,
            Depth = Section.Given.h,
            Diameter = Section.Given.d,
            Thickness = Section.t,
            YieldStrength = Section.f_y,
            Finish = finish,
            Area = Section.A,
            ElasticModulus = Section.W_el,
            HasThroughThicknessProperties = x.through_thickness.Unlogged,
            Force = LesserChordForce,
            OtherForce = GreaterChordForce,
            Moment = chord.M_Ed,
        },
        ChordDetails = Details,
        Orientation = orientation,
        Width = orientation == PlateOrientation.Transverse ? x.l_c : Value.NotApplicable,
        Depth = orientation == PlateOrientation.Longitudinal ? x.l_c : Value.NotApplicable,
        Thickness = x.t_c.OrZero(),
        YieldStrength = x.f_yc,
        IsThrough = isThrough,
        NormalForce = across,
        Shear = along,
    };
}
