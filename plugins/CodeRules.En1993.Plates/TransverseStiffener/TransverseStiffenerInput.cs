using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>What a transverse stiffener is for.</summary>
public enum StiffenerRole
{
    /// <summary>It parts two panels in the span.</summary>
    Intermediate,

    /// <summary>It stands on an inner support.</summary>
    Bearing,

    /// <summary>It stands on an end support, and anchors no tension field.</summary>
    EndPost,

    /// <summary>With an equal second pair, it anchors the tension field at the girder's end.</summary>
    RigidEndPost,
}

/// <summary>The section of a transverse stiffener.</summary>
public enum TransverseShape
{
    /// <summary>One plate.</summary>
    Flat,

    /// <summary>A stem with a flange at its outer edge.</summary>
    Tee,
}

/// <summary>A transverse stiffener that spans the depth of a web.</summary>
[Inputs]
public sealed partial record TransverseStiffenerInput : ICheckInput<TransverseStiffenerResult>
{
    /// <summary>What it is for. A bearing is at an inner support; an end-post is the non-rigid one.</summary>
    [Symbol("role")] public required StiffenerRole Role { get; init; }

    /// <summary>Clear depth of the web between the flanges.</summary>
    [Symbol("h_w"), Positive] public required Length WebDepth { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w"), Positive] public required Length WebThickness { get; init; }

    /// <summary>A steel grade, which fills each yield strength for its thickest plate.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength of the web.</summary>
    [Symbol("f_yw", Required = true), Positive] public Pressure? WebYieldStrength { get; init; }

    /// <summary>Length of the panel on one side.</summary>
    [Symbol("a_1"), Positive] public required Length FirstPanel { get; init; }

    /// <summary>Length of the panel on the other side.</summary>
    [Symbol("a_2", Default = "a_1"), Positive] public Length? SecondPanel { get; init; }

    /// <summary>Its section.</summary>
    [Symbol("shape", Default = "flat")] public TransverseShape? Shape { get; init; }

    /// <summary>On one face of the web, or equal on both.</summary>
    [Symbol("sides", Default = "both")] public StiffenerSides? Sides { get; init; }

    /// <summary>Outstand from the web's face. A tee: overall.</summary>
    [Symbol("h_st"), Positive] public required Length Outstand { get; init; }

    /// <summary>Thickness of the flat or the stem.</summary>
    [Symbol("t_st"), Positive] public required Length Thickness { get; init; }

    /// <summary>Width of a tee's flange.</summary>
    [Symbol("b_st"), Positive] public Length? FlangeWidth { get; init; }

    /// <summary>Thickness of a tee's flange.</summary>
    [Symbol("t_f_st"), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Yield strength of the stiffener.</summary>
    [Symbol("f_y_st", Default = "f_yw"), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>
    /// An end post: from its centre to the girder's end. A rigid one: to the centre of the second pair.
    /// </summary>
    [Symbol("e_post"), Positive] public Length? EndDistance { get; init; }

    /// <summary>Corner that is cut from each plate at the loaded end.</summary>
    [Symbol("cope", Default = "0 mm"), NonNegative] public Length? Cope { get; init; }

    /// <summary>Whether both its ends are fixed laterally (9.4(2)).</summary>
    [Symbol("ends_fixed", Default = "false")] public bool? EndsFixed { get; init; }

    /// <summary>Design outer force or reaction, in the web's plane.</summary>
    [Symbol("F_Ed"), NonNegative] public Force? TransverseForce { get; init; }

    /// <summary>
    /// Design shear force. For an intermediate stiffener: at 0.5 h_w from the panel's more loaded end.
    /// </summary>
    [Symbol("V_Ed")] public Force? ShearForce { get; init; }

    /// <summary>
    /// Shear slenderness of the panel, for an intermediate stiffener. If left out: that of the plain web.
    /// </summary>
    [Symbol("lambda_w"), Positive] public double? WebSlenderness { get; init; }

    /// <summary>
    /// The greater compression of the two panels. At least the greatest stress times half the effective compressed
    /// area,
    /// stiffeners included (9.2.1(5)).
    /// </summary>
    [Symbol("N_c_Ed"), NonNegative] public Force? PanelCompression { get; init; }

    /// <summary>The ratio sigma_cr_c/sigma_cr_p of the panels. 1 is safe.</summary>
    [Symbol("sigma_ratio", Default = "1"), Bounds(Above = 0, Max = 1)] public double? StressRatio { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillGrade("grade", "f_yw=f_y", "t_w");
        inputs.FillGrade("grade", "f_y_st=f_y", "t_st, t_f_st");
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.cope < x.h_st, "cope", "must be less than h_st");
        errors.Unless(x.a_1 >= x.t_st, "a_1", "must not be less than t_st");
        if (x.shape.Value == TransverseShape.Tee)
        {
            errors.Require("b_st", "t_f_st");
            errors.Unless(x.h_st > x.t_f_st.OrZero(), "h_st", "must be greater than t_f_st");
            errors.Unless(x.b_st.OrZero() > x.t_st, "b_st", "must be greater than t_st");
        }
        else if (!errors.IsGiven("shape") && (x.b_st ?? x.t_f_st) is not null)
        {
            errors.Add("shape", "is missing: b_st and t_f_st belong to a tee");
        }

        switch (x.role.Value)
        {
            case StiffenerRole.EndPost:
                errors.Require("e_post");
                errors.Unless(x.e_post.OrZero() >= x.t_st / 2, "e_post", "must not be less than half of t_st");
                break;
            case StiffenerRole.RigidEndPost:
                errors.Require("e_post");
                errors.Unless(x.e_post.OrZero() >= x.t_st, "e_post", "must not be less than t_st");
                break;
            default:
                errors.Unless(x.a_2 >= x.t_st, "a_2", "must not be less than t_st");
                break;
        }

        if (x is { role.Value: StiffenerRole.Bearing, V_Ed: not null, F_Ed: null })
        {
            errors.Add("F_Ed", "is missing: a bearing stiffener carries the reaction, which is greater than V_Ed");
        }
    }
}

/// <summary>The stiffness and the resistance of a transverse stiffener.</summary>
[JsonQuantities]
public sealed record TransverseStiffenerResult
{
    /// <summary>Second moment of area I_st, with its strips of the web.</summary>
    public required AreaMomentOfInertia SecondMoment { get; init; }

    /// <summary>The least I_st_min at which it is rigid.</summary>
    public required AreaMomentOfInertia LeastSecondMoment { get; init; }

    /// <summary>Design axial force N_st_Ed in it.</summary>
    public required Force AxialForce { get; init; }

    /// <summary>Buckling resistance N_b_Rd.</summary>
    public required Force BucklingResistance { get; init; }
}
