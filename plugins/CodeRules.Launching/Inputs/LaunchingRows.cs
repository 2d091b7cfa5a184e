using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.Launching;

/// <summary>A stretch of the girder with one section.</summary>
[Inputs]
public sealed partial record LaunchingSegment
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Its length.</summary>
    [Symbol("length", Unit = "m"), Bounds(Min = 0.01, Max = 5000)] public required Length Length { get; init; }

    /// <summary>Its web and flanges.</summary>
    public required GirderPlates Plates { get; init; }

    /// <summary>A steel grade, which fills each yield strength for its thickest plate.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength of the web and its stiffeners.</summary>
    [Symbol("f_yw"), Positive] public Pressure? WebYieldStrength { get; init; }

    /// <summary>Yield strength of both flanges. If left out: that of the grade, or else f_yw.</summary>
    [Symbol("f_yf"), Positive] public Pressure? FlangeYieldStrength { get; init; }

    /// <summary>Spacing of the rigid transverse stiffeners.</summary>
    [Symbol("a"), Positive] public required Length PanelLength { get; init; }

    /// <summary>Characteristic weight per length beside that of its own steel.</summary>
    [Symbol("g_add", Default = "0 kN/m", Action = true), NonNegative]
    public ForcePerLength? FurtherWeight { get; init; }

    /// <summary>
    /// Its least resistance to lateral-torsional buckling at any stage. Without it, the result is incomplete.
    /// </summary>
    [Symbol("M_b_Rd"), Positive] public Torque? LateralResistance { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.grade is null)
        {
            errors.Require("f_yw");
        }
    }
}

/// <summary>A longitudinal stiffener that runs through one segment.</summary>
[Inputs]
public sealed partial record LaunchingStiffener
{
    /// <summary>The id of its segment.</summary>
    [Symbol("segment")] public required string Segment { get; init; }

    /// <summary>Its name within that segment.</summary>
    [Symbol("id", Within = "segment")] public string? Id { get; init; }

    /// <summary>Its place and its plates.</summary>
    public required WebStiffener Stiffener { get; init; }
}

/// <summary>A launching bearing, in the yard or on a pier.</summary>
[Inputs]
public sealed partial record LaunchingSupport
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Its place along the launching.</summary>
    [Symbol("x", Unit = "m"), Bounds(Min = -1e6, Max = 1e6)] public required Length Place { get; init; }

    /// <summary>Length of stiff bearing.</summary>
    [Symbol("s_s"), NonNegative] public required Length BearingLength { get; init; }

    /// <summary>Its height above the straight, unloaded soffit.</summary>
    [Symbol("level", Default = "0 mm", Action = true)] public Length? Level { get; init; }
}
