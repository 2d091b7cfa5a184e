using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The cross-section of a pin link.</summary>
public enum PinLinkShape
{
    /// <summary>Round, as in the tests.</summary>
    Circular,

    /// <summary>Rectangular.</summary>
    Rectangular,
}

/// <summary>A short pin with a weakened middle, held by two stiff receptacles between two close columns.</summary>
[Inputs]
public sealed partial record FuseisPinLinkInput : ICheckInput<FuseisPinLinkResult>
{
    /// <summary>Shape of the pin.</summary>
    [Symbol("shape", Default = "circular")] public PinLinkShape? Shape { get; init; }

    /// <summary>Diameter of the weakened part of a circular pin.</summary>
    [Symbol("d"), Positive] public Length? Diameter { get; init; }

    /// <summary>Width of the weakened part of a rectangular pin.</summary>
    [Symbol("b"), Positive] public Length? Width { get; init; }

    /// <summary>Depth of the weakened part of a rectangular pin, in the plane of bending.</summary>
    [Symbol("h"), Positive] public Length? Depth { get; init; }

    /// <summary>Diameter of the unweakened part.</summary>
    [Symbol("d_full", Needs = "l_full"), Positive] public Length? FullDiameter { get; init; }

    /// <summary>Width of the unweakened part.</summary>
    [Symbol("b_full", Needs = "l_full"), Positive] public Length? FullWidth { get; init; }

    /// <summary>Depth of the unweakened part.</summary>
    [Symbol("h_full", Needs = "l_full"), Positive] public Length? FullDepth { get; init; }

    /// <summary>Length of the weakened part.</summary>
    [Symbol("l_pin"), Positive] public required Length WeakenedLength { get; init; }

    /// <summary>Distance between the face plates of the receptacles.</summary>
    [Symbol("l_full"), Positive] public Length? FullLength { get; init; }

    /// <summary>Distance between the faces of the columns.</summary>
    [Symbol("L_net"), Positive] public Length? ClearLength { get; init; }

    /// <summary>Steel grade of the pin. It fills f_y, for the thickness of the unweakened bar.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Nominal yield strength of the pin.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Greatest yield strength that the supplier guarantees.</summary>
    [Symbol("f_y_max"), Positive] public Pressure? GreatestYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>The behaviour factor, and the building's regularity.</summary>
    public SeismicDesign? Design { get; init; }

    /// <summary>The actions at the end of the weakened part, and the resistances of the joints.</summary>
    public LinkActions? Actions { get; init; }

    /// <summary>Design storey drift. It needs L and h_storey.</summary>
    [Symbol("d_r", Action = true)] public Length? StoreyDrift { get; init; }

    /// <summary>The columns and the storey.</summary>
    public LinkSystem? System { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        if (inputs.IsGiven("grade"))
        {
            var rectangular = inputs.Greatest("b, b_full") is { } b ? Min(b, inputs.Greatest("h, h_full")) : default(Value?);
            inputs.FillGrade("grade", "f_y", inputs.Text("shape") == "rectangular" ? rectangular : inputs.Greatest("d, d_full"));
        }
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var circular = x.shape.Value == PinLinkShape.Circular;
        errors.Require(circular ? ["d"] : ["b", "h"]);
        errors.Require(x.l_full is null ? [] : circular ? ["d_full"] : ["b_full", "h_full"]);
        errors.Require(x.d_r is null ? [] : ["L", "h_storey"]);
        errors.Require(x.Actions.M_j_Rd is null ? [] : ["L_net"]);
        errors.Unless((x.l_full ?? x.l_pin) >= x.l_pin, "l_full", "must not be less than l_pin");
        var inner = x.l_full ?? x.l_pin;
        errors.Unless((x.L_net ?? inner) >= inner, "L_net", "must not be less than l_pin and l_full");
        inner = x.L_net ?? inner;
        errors.Unless((x.System.L ?? inner) >= inner, "L", "must not be less than l_pin, l_full and L_net");
        if (PinLinkSection.Modulus(x.shape.Value, x.d_full, x.b_full, x.h_full) is { } W_full && PinLinkSection.Modulus(x.shape.Value, x.d, x.b, x.h) is { } W)
        {
            errors.Unless(W_full >= W, circular ? "d_full" : "h_full", "leaves the unweakened part weaker than the weakened one");
        }
    }
}

/// <summary>The properties of a FUSEIS pin link, and the forces that it passes on.</summary>
[JsonQuantities]
public sealed record FuseisPinLinkResult
{
    /// <summary>Plastic moment M_pl_Rd of the weakened part.</summary>
    public required Torque PlasticMoment { get; init; }

    /// <summary>Shear resistance V_storey_Rd of one system; null without n_links.</summary>
    public Force? StoreyResistance { get; init; }

    /// <summary>Transverse stiffness K_pin of the weakened part.</summary>
    public required ForcePerLength Stiffness { get; init; }

    /// <summary>Overstrength Omega; null without a moment.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Design moment M_con_Ed of the joint to the column; null without L_net.</summary>
    public Torque? JointMoment { get; init; }

    /// <summary>Design shear V_con_Ed of that joint.</summary>
    public required Force JointShear { get; init; }

    /// <summary>Greatest behaviour factor q_max.</summary>
    public required double GreatestBehaviourFactor { get; init; }

    /// <summary>For a pushover: moment against plastic rotation of each hinge, the same in both directions.</summary>
    public required Curve<Angle, Torque> Backbone { get; init; }

    /// <summary>For a time history: moment against total rotation of a link with kinematic hardening, 0.25 l_pin long, at each end.</summary>
    public required Curve<Angle, Torque> CyclicBackbone { get; init; }
}
