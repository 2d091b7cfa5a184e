using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>The rule for the plates round a pin (Table 3.9).</summary>
public enum LugType
{
    /// <summary>A given thickness: the distances to the end and the side are required.</summary>
    A,

    /// <summary>The standard's fixed outline: the thicknesses are required.</summary>
    B,

    /// <summary>No rule: the plates are in compression, or checked elsewhere.</summary>
    None,
}

/// <summary>A solid pin through a middle plate and a fork of two plates.</summary>
[Inputs]
public sealed partial record PinInput : ICheckInput<PinResult>
{
    /// <summary>Size of a bolt that serves as the pin, with its shank in the plates. It fills d and d_0.</summary>
    [Symbol("bolt", Catalogue = Catalogues.Bolt)] public string? Bolt { get; init; }

    /// <summary>Class of the pin, such as 8.8. It fills f_yp and f_up.</summary>
    [Symbol("bolt_class", Catalogue = Catalogues.BoltClass)] public string? BoltClass { get; init; }

    /// <summary>Steel of the plates, such as S355. It fills f_y.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Diameter of the pin.</summary>
    [Symbol("d", Required = true), Positive] public Length? PinDiameter { get; init; }

    /// <summary>Diameter of the hole.</summary>
    [Symbol("d_0", Required = true), Positive] public Length? HoleDiameter { get; init; }

    /// <summary>Yield strength of the pin.</summary>
    [Symbol("f_yp", Required = true), Positive] public Pressure? PinYieldStrength { get; init; }

    /// <summary>Ultimate strength of the pin.</summary>
    [Symbol("f_up", Required = true), Positive] public Pressure? PinUltimateStrength { get; init; }

    /// <summary>Yield strength of the plates.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? PlateYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Thickness of each plate of the fork.</summary>
    [Symbol("t_a"), Positive] public required Length ForkThickness { get; init; }

    /// <summary>Thickness of the middle plate.</summary>
    [Symbol("t_b"), Positive] public required Length MiddleThickness { get; init; }

    /// <summary>Gap on each side of the middle plate.</summary>
    [Symbol("gap"), NonNegative] public required Length Gap { get; init; }

    /// <summary>Rule for the lugs. a: given thickness; b: the standard's outline; none: in compression, or checked elsewhere.</summary>
    [Symbol("lug_type", Default = "a")] public LugType? LugType { get; init; }

    /// <summary>Least distance from the edge of the hole to the end of a plate. For type a.</summary>
    [Symbol("a"), Positive] public Length? EndDistance { get; init; }

    /// <summary>Least distance from the edge of the hole to the side of a plate. For type a.</summary>
    [Symbol("c"), Positive] public Length? SideDistance { get; init; }

    /// <summary>Design force. Its sign does not count.</summary>
    [Symbol("F_Ed", Default = "0 kN")] public Force? Force { get; init; }

    /// <summary>Force under the characteristic combination. For a replaceable pin.</summary>
    [Symbol("F_Ed_ser", Default = "0 kN")] public Force? ServiceForce { get; init; }

    /// <summary>Whether the pin is to be replaceable.</summary>
    [Symbol("replaceable")] public bool Replaceable { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillBolt("bolt", "d, d_0");
        inputs.FillBoltClass("bolt_class", "f_yp=f_yb, f_up=f_ub");
        inputs.FillGrade("grade", "f_y", "t_a, t_b");
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.d_0 >= x.d, "d_0", "must not be less than d");
        errors.Unless(x.f_up >= x.f_yp, "f_up", "must not be less than f_yp");
        if (!errors.IsGiven("F_Ed_ser"))
        {
            errors.Unless(!x.replaceable | x.F_Ed.Is(0), "F_Ed_ser", "is missing: a replaceable pin needs it with F_Ed");
        }

        LugDistance("a", x.a);
        LugDistance("c", x.c);

        void LugDistance(string name, Value? distance)
        {
            if (distance is null && x.lug_type.Value == Joints.LugType.A)
            {
                errors.Unless(x.F_Ed.Is(0), name, "is missing: a lug of type a needs it with F_Ed; for plates in compression, give 'lug_type: none'");
            }
        }
    }
}

/// <summary>The resistances of a pin at the ultimate limit state.</summary>
[JsonQuantities]
public sealed record PinResult
{
    /// <summary>Design resistance F_Rd, without the rules for the lugs and for service.</summary>
    public required Force Resistance { get; init; }

    /// <summary>Shear resistance in one plane, F_v_Rd.</summary>
    public required Force ShearResistance { get; init; }

    /// <summary>Bearing resistance F_b_Rd.</summary>
    public required Force BearingResistance { get; init; }

    /// <summary>Bending resistance M_Rd.</summary>
    public required Torque BendingResistance { get; init; }
}
