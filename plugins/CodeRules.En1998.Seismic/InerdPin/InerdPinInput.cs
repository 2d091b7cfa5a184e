using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>A brace-end connection whose rectangular pin bends between two outer plates and one or two inner ones.</summary>
[Inputs]
public sealed partial record InerdPinInput : ICheckInput<InerdPinResult>
{
    /// <summary>Depth of the pin, along the brace force.</summary>
    [Symbol("h"), Positive] public required Length PinDepth { get; init; }

    /// <summary>Width of the pin.</summary>
    [Symbol("b"), Positive] public required Length PinWidth { get; init; }

    /// <summary>Number of inner plates.</summary>
    [Symbol("n_int", Default = "2"), Bounds(Min = 1, Max = 2)] public int? InnerPlates { get; init; }

    /// <summary>Clear distance between the outer plates.</summary>
    [Symbol("d_ext"), Positive] public required Length OuterPlateDistance { get; init; }

    /// <summary>Thickness of an outer plate.</summary>
    [Symbol("t_ext"), Positive] public required Length OuterPlateThickness { get; init; }

    /// <summary>Clear distance between the two inner plates.</summary>
    [Symbol("d_int"), Positive] public Length? InnerPlateDistance { get; init; }

    /// <summary>Thickness of an inner plate, also of a single one.</summary>
    [Symbol("t_int"), Positive] public required Length InnerPlateThickness { get; init; }

    /// <summary>Steel grade of the pin. It fills f_y and f_u.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Nominal yield strength of the pin.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Nominal tensile strength of the pin.</summary>
    [Symbol("f_u", Required = true), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Greatest yield strength that the supplier guarantees.</summary>
    [Symbol("f_y_max"), Positive] public Pressure? GreatestYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Number of pin connections on the brace.</summary>
    [Symbol("n_conn", Default = "2"), Bounds(Min = 1, Max = 2)] public int? Connections { get; init; }

    /// <summary>Ductility class.</summary>
    [Symbol("ductility_class", Default = "dcm")] public DuctilityClass? DuctilityClass { get; init; }

    /// <summary>The behaviour factor, and the building's regularity.</summary>
    public SeismicDesign? Design { get; init; }

    /// <summary>Brace force in the seismic design situation, with second-order effects.</summary>
    [Symbol("P_Ed")] public Force? BraceForce { get; init; }

    /// <summary>Greatest brace force from the non-seismic ultimate combinations and the frequent earthquake.</summary>
    [Symbol("P_Ed_el")] public Force? ElasticBraceForce { get; init; }

    /// <summary>Design storey drift.</summary>
    [Symbol("d_r", Needs = "phi", Action = true)] public Length? StoreyDrift { get; init; }

    /// <summary>Angle of the brace to the horizontal.</summary>
    [Symbol("phi"), Bounds(Above = 0, Below = 90)] public Angle? BraceAngle { get; init; }

    /// <summary>Greatest overstrength of all the connections.</summary>
    [Symbol("Omega_max"), Positive] public double? GreatestOverstrength { get; init; }

    /// <summary>Least resistance of the plates, welds and bolts.</summary>
    [Symbol("R_d"), Positive] public Force? FasteningResistance { get; init; }

    /// <summary>Lesser of the brace's buckling and tension resistance.</summary>
    [Symbol("N_b_Rd"), Positive] public Force? BraceResistance { get; init; }

    /// <summary>Area of the brace.</summary>
    [Symbol("A_brace", Group = "brace"), Positive] public Area? BraceArea { get; init; }

    /// <summary>Length of the brace.</summary>
    [Symbol("L_brace", Group = "brace"), Positive] public Length? BraceLength { get; init; }

    /// <summary>Plastic deformation of the connection, from a non-linear analysis.</summary>
    [Symbol("delta_pl_Ed")] public Length? PlasticDeformation { get; init; }

    /// <summary>Level at which delta_pl_Ed is verified: immediate occupancy, life safety or collapse prevention.</summary>
    [Symbol("performance_level", Default = "ls")] public PerformanceLevel? PerformanceLevel { get; init; }

    static partial void Fill(InputFiller inputs) =>
        inputs.FillGrade("grade", "f_y, f_u", inputs.Number("h") is { } h ? Min(h, inputs.Number("b")) : default(Value?));

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.f_u >= x.f_y, "f_u", "must not be less than f_y");
        if (x.n_int.SI == 1)
        {
            errors.Unless(x.d_ext > x.t_int, "d_ext", "must be greater than t_int, so that the pin has a free length");
        }
        else if (x.d_int is { } d_int)
        {
            errors.Unless(x.d_ext > d_int + 2 * x.t_int, "d_ext", "must be greater than d_int + 2 t_int, so that the pin has a free length");
        }
        else
        {
            errors.Require("d_int");
        }
    }
}

/// <summary>The properties of an INERD pin connection, and the forces that it passes on.</summary>
[JsonQuantities]
public sealed record InerdPinResult
{
    /// <summary>Yield resistance P_y_Rd.</summary>
    public required Force YieldResistance { get; init; }

    /// <summary>Ultimate resistance P_u_Rd.</summary>
    public required Force UltimateResistance { get; init; }

    /// <summary>Elastic stiffness K_pin of one connection.</summary>
    public required ForcePerLength Stiffness { get; init; }

    /// <summary>Deformation capacity delta_lim.</summary>
    public required Length DeformationCapacity { get; init; }

    /// <summary>Overstrength Omega; null without a brace force.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Design force P_con_Ed of the plates, welds and bolts.</summary>
    public required Force ConnectionForce { get; init; }

    /// <summary>Design force N_brace_Ed of the brace.</summary>
    public required Force BraceForce { get; init; }

    /// <summary>Greatest behaviour factor q_max.</summary>
    public required double GreatestBehaviourFactor { get; init; }

    /// <summary>Force against plastic deformation, the same in both directions.</summary>
    public required Curve<Length, Force> Backbone { get; init; }
}
