using CodeRules.En1993.Joints;
using UnitsNet;

namespace CodeRules.Research;

/// <summary>The research models of a T or Y joint on a rectangular hollow chord.</summary>
public enum RhsJointMethod
{
    /// <summary>The mechanisms of the face, the side walls and chord shear, combined above beta = 0.85.</summary>
    Combined,

    /// <summary>Yield lines along the weld toes and inside the chord's walls.</summary>
    WeldAware,

    /// <summary>The strength that a load-deformation curve shows within 3% of the chord's width.</summary>
    DeformationLimit,
}

/// <summary>A T or Y joint with one RHS brace under axial force on a bare chord, or the load-deformation curve of one.</summary>
[Inputs]
public sealed partial record RhsJointModelInput : ICheckInput<RhsJointModelResult>
{
    /// <summary>The model. deformation-limit takes only b_0 and curve; the others take the members, and weld-aware a_w1 too.</summary>
    [Symbol("method")] public required RhsJointMethod Method { get; init; }

    /// <summary>The chord and the brace.</summary>
    [Part("{0}", Optional = true)] public required RhsJointMembers Members { get; init; }

    /// <summary>The axial forces.</summary>
    public RhsJointForces? Forces { get; init; }

    /// <summary>Measured or simulated points, by rising deformation. The origin may be left out.</summary>
    [Symbol("curve")] public IReadOnlyList<LoadPoint>? Curve { get; init; }

    /// <summary>A model of a joint that the standard's check takes, such as one of a node of a truss.</summary>
    /// <param name="joint">The joint: see <see cref="TrussNodeResult.TyJoints"/>.</param>
    /// <param name="method">The model.</param>
    /// <returns>
    /// Null where the model has nothing to say: for a CHS brace, a brace moment or a reinforced chord, for
    /// <c>weld-aware</c> without a fillet weld, and for <c>deformation-limit</c>, which needs a curve.
    /// </returns>
    public static RhsJointModelInput? Of(RhsJointTyInput joint, RhsJointMethod method)
    {
        var isBare = joint.Plates?.Kind is null or Reinforcement.None;
        var isBent = Acts(joint.Bending?.InPlaneMoment) || Acts(joint.Bending?.OutOfPlaneMoment);
        var hasData = method == RhsJointMethod.Combined
            || (method == RhsJointMethod.WeldAware && joint.Members.Brace?.WeldThroat is not null);
        return isBare && !isBent && hasData && joint.Members.BraceShape != BraceShape.Chs
            ? new() { Method = method, Members = joint.Members, Forces = joint.Forces }
            : null;

        static bool Acts(Torque? moment) => moment is { Value: not 0 };
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (!errors.IsGiven("method"))
        {
            return;
        }

        if (x.method.Value == RhsJointMethod.DeformationLimit)
        {
            errors.Require("b_0");
            ValidateCurve(x.curve, errors);
            return;
        }

        if (x.Members.brace_shape.Value == BraceShape.Chs)
        {
            errors.Add("brace_shape", "must be rhs: the research models do not cover CHS braces");
            return;
        }

        errors.Require("b_0", "h_0", "t_0", "f_y0", "b_1", "h_1", "t_1", "theta_1", "f_y1");
        if (x.method.Value == RhsJointMethod.WeldAware && x.Members.Brace.a_w is null)
        {
            errors.Add("a_w1", "is missing: the weld-aware model needs the throat of the fillet weld");
        }
    }

    private static void ValidateCurve(Rows<LoadPoint.Symbols> curve, InputErrors errors)
    {
        var first = curve.Count > 0 && curve[0] is { delta.SI: 0, N.SI: 0 } ? 1 : 0;
        if (curve.Count == first)
        {
            errors.Add("curve", "needs a point other than the origin");
        }

        for (var i = first; i < curve.Count; i++)
        {
            if ((curve[i].delta <= (i == 0 ? 0 : curve[i - 1].delta)).Unlogged)
            {
                errors.Add("curve", i, "delta", i == 0 ? "must be above zero, unless the point is the origin" : "must exceed that of the point before");
            }
        }
    }
}

/// <summary>A point of a load-deformation curve.</summary>
[Inputs]
public sealed partial record LoadPoint
{
    /// <summary>Local deformation of the chord face, as a magnitude.</summary>
    [Symbol("delta"), NonNegative] public required Length Deformation { get; init; }

    /// <summary>Force in the brace, as a magnitude.</summary>
    [Symbol("N"), NonNegative] public required Force Force { get; init; }
}

/// <summary>What a research model gives for a T or Y joint.</summary>
[JsonQuantities]
public sealed record RhsJointModelResult
{
    /// <summary>The model's N_1_Rd, or the curve's N_u. Null where the welds leave no face to yield.</summary>
    public Force? Resistance { get; init; }

    /// <summary>The resistance N_1_EN_Rd by EN 1993-1-8; null for a curve.</summary>
    public Force? StandardResistance { get; init; }

    /// <summary>The curve's load N_s at the serviceability limit; null for the other models.</summary>
    public Force? ServiceLoad { get; init; }
}
