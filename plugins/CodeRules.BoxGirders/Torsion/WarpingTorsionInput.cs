using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>One span of a box girder whose section keeps its shape, under torques that are positive when the right side goes down.</summary>
[Inputs]
public sealed partial record WarpingTorsionInput : ICheckInput<WarpingTorsionResult>
{
    /// <summary>The section.</summary>
    public required BoxSection Section { get; init; }

    /// <summary>The span and its ends.</summary>
    public required BoxSpan Span { get; init; }

    /// <summary>Uniform torque on the whole span, positive when the right side goes down.</summary>
    [Symbol("m_T_Ed")] public TorquePerLength? UniformTorque { get; init; }

    /// <summary>Concentrated torque.</summary>
    [Symbol("T_Ed")] public Torque? Torque { get; init; }

    /// <summary>Position of T_Ed from the left end. If left out, mid-span.</summary>
    [Symbol("x_T", Unit = "m")] public Length? TorquePosition { get; init; }

    /// <summary>Further concentrated torques.</summary>
    [Symbol("torques")] public IReadOnlyList<PointTorque>? Torques { get; init; }

    /// <summary>Steel grade. It fills f_y for the thickest steel wall.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength of the steel. Without it, nothing is verified.</summary>
    [Symbol("f_y"), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Greatest steel stress from bending. Its sign is ignored.</summary>
    [Symbol("sigma_x_Ed", Default = "0 MPa")] public Pressure? BendingStress { get; init; }

    /// <summary>Greatest steel stress from vertical shear. Its sign is ignored.</summary>
    [Symbol("tau_V_Ed", Default = "0 MPa")] public Pressure? ShearStress { get; init; }

    /// <summary>A section for which signed results are wanted, from the left end.</summary>
    [Symbol("x_out", Unit = "m")] public Length? OutputPosition { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillGrade("grade", "f_y", inputs.Text("deck") == "concrete" ? "t_w, t_b" : "t_t, t_w, t_b");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.x_T is { } x_T && SingleSpan.IsAtOrBeyondAnEnd(x_T, x.Span.L))
        {
            errors.Add("x_T", SingleSpan.Inside);
        }

        foreach (var i in Enumerable.Range(0, x.torques.Count).Where(i => SingleSpan.IsAtOrBeyondAnEnd(x.torques[i].x, x.Span.L)))
        {
            errors.Add("torques", i, "x", SingleSpan.Inside);
        }

        if (x.x_out is { } x_out && SingleSpan.IsOff(x_out, x.Span.L))
        {
            errors.Add("x_out", SingleSpan.OnSpan);
        }
    }
}

/// <summary>A torque at one section.</summary>
[Inputs]
public sealed partial record PointTorque
{
    /// <summary>Torque, positive when the right side goes down.</summary>
    [Symbol("T", Action = true)] public required Torque Torque { get; init; }

    /// <summary>Position from the left end.</summary>
    [Symbol("x", Unit = "m")] public required Length Position { get; init; }
}

/// <summary>The torsion of one span. The effects are the greatest magnitudes, and null without a torque.</summary>
[JsonQuantities]
public sealed record WarpingTorsionResult
{
    /// <summary>Torsion constant I_T.</summary>
    public required AreaMomentOfInertia TorsionConstant { get; init; }

    /// <summary>Warping constant I_w.</summary>
    public required WarpingMomentOfInertia WarpingConstant { get; init; }

    /// <summary>Depth z_S of the shear centre below the deck's mid-plane.</summary>
    public required Length ShearCentreDepth { get; init; }

    /// <summary>Twist theta_max.</summary>
    public Angle? Twist { get; init; }

    /// <summary>Warping stress sigma_w in the steel.</summary>
    public Pressure? WarpingStress { get; init; }

    /// <summary>Shear stress tau in the steel, warping included.</summary>
    public Pressure? ShearStress { get; init; }

    /// <summary>The values along the span, from left to right and on both sides of every torque; empty without a torque.</summary>
    public IReadOnlyList<TorsionStation> Stations { get; init; } = [];
}

/// <summary>The signed values at one section.</summary>
/// <param name="Position">From the left end.</param>
/// <param name="Twist">theta, positive when the right side goes down.</param>
/// <param name="Torque">The whole torque T.</param>
/// <param name="WarpingTorque">Its part T_w that warping carries.</param>
/// <param name="Bimoment">B in N·m², for which UnitsNet has no quantity.</param>
public readonly record struct TorsionStation(Length Position, Angle Twist, Torque Torque, Torque WarpingTorque, double Bimoment);
