using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>What the bolted and the welded FUSEIS splice share: the plates that bridge the cut in a composite beam, the slab's bars, and the actions.</summary>
[Inputs]
public sealed partial record FuseisSplice
{
    /// <summary>Width of the flange plate.</summary>
    [Symbol("b_f"), Positive] public required Length PlateWidth { get; init; }

    /// <summary>Thickness of the flange plate.</summary>
    [Symbol("t_f"), Positive] public required Length PlateThickness { get; init; }

    /// <summary>Steel grade of the plates, such as S235. It fills f_y and f_u.</summary>
    [Symbol("grade", Catalogue = "grade")] public string? Grade { get; init; }

    /// <summary>Yield strength of the flange plate.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the flange plate.</summary>
    [Symbol("f_u", Required = true), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Free length of the flange plate, between the innermost bolt rows or between the welds.</summary>
    [Symbol("L_0"), Positive] public required Length FreeLength { get; init; }

    /// <summary>Distance from the upper bars to the mid-plane of the flange plate.</summary>
    [Symbol("h_tot"), Positive] public required Length Depth { get; init; }

    /// <summary>Distance from the upper bars to the lower bars.</summary>
    [Symbol("s_bar"), Positive] public required Length BarLayerSpacing { get; init; }

    /// <summary>Area of the upper bars within the effective width.</summary>
    [Symbol("A_s_top"), Positive] public required Area UpperBarArea { get; init; }

    /// <summary>Area of the lower bars within the effective width.</summary>
    [Symbol("A_s_bot"), Positive] public required Area LowerBarArea { get; init; }

    /// <summary>Yield strength of the bars.</summary>
    [Symbol("f_sk", Default = "500 MPa"), Positive] public Pressure? BarYieldStrength { get; init; }

    /// <summary>Length over which the bars stretch. More than L_0 states that they are debonded over it.</summary>
    [Symbol("L_s", Default = "L_0"), Positive] public Length? BarStretchLength { get; init; }

    /// <summary>Lever arm. If left out, from the flange plate to the centroid of the bars.</summary>
    [Symbol("z"), Positive] public Length? LeverArm { get; init; }

    /// <summary>Number of web plates.</summary>
    [Symbol("n_w", Default = "2"), Positive] public int? WebPlates { get; init; }

    /// <summary>Depth of one web plate.</summary>
    [Symbol("h_w"), Positive] public required Length WebPlateDepth { get; init; }

    /// <summary>Thickness of one web plate.</summary>
    [Symbol("t_w"), Positive] public required Length WebPlateThickness { get; init; }

    /// <summary>Yield strength of the web plates.</summary>
    [Symbol("f_yw", Default = "f_y"), Positive] public Pressure? WebPlateYieldStrength { get; init; }

    /// <summary>Greatest actual yield strength of the plate steel.</summary>
    [Symbol("f_y_max"), Positive] public Pressure? GreatestYieldStrength { get; init; }

    /// <summary>Design sagging moment at the splice, second-order effects included.</summary>
    [Symbol("M_Ed_pos"), Positive] public Torque? SaggingMoment { get; init; }

    /// <summary>Design hogging moment at the splice, as a magnitude.</summary>
    [Symbol("M_Ed_neg"), Positive] public Torque? HoggingMoment { get; init; }

    /// <summary>Distance between the two equal splices of the beam.</summary>
    [Symbol("L_fuses"), Positive] public Length? SpliceSpacing { get; init; }

    /// <summary>Gravity shear at the splice.</summary>
    [Symbol("V_Ed_G", Default = "0 kN"), NonNegative] public Force? GravityShear { get; init; }

    /// <summary>Distance from the centre of the splice to the column face.</summary>
    [Symbol("a_face", Needs = "L_fuses"), Positive] public Length? DistanceToColumn { get; init; }

    /// <summary>Plastic sagging resistance of the plain composite beam.</summary>
    [Symbol("M_pl_pos"), Positive] public Torque? BeamSaggingResistance { get; init; }

    /// <summary>Plastic hogging resistance of the plain composite beam.</summary>
    [Symbol("M_pl_neg"), Positive] public Torque? BeamHoggingResistance { get; init; }

    /// <summary>Rotation demand. The design storey drift ratio may stand for it.</summary>
    [Symbol("theta_Ed", Unit = "rad"), NonNegative] public Angle? Rotation { get; init; }

    /// <summary>Behaviour factor used in the analysis.</summary>
    [Symbol("q"), Positive] public double? BehaviourFactor { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillGrade("grade", "f_y, f_u", "t_f, t_w");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.f_u >= x.f_y, "f_u", "must not be less than f_y");
        errors.Unless(x.s_bar < x.h_tot, "s_bar", "must be less than h_tot");
        errors.Unless(x.L_s >= x.L_0, "L_s", "must not be less than L_0");
        errors.Unless((x.z ?? x.h_tot) <= x.h_tot, "z", "must not exceed h_tot");
    }
}
