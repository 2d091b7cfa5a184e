using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>Crescent-shaped plates in series with one brace of a V or inverted-V bay. Force and displacement act along the brace.</summary>
[Inputs]
public sealed partial record MoonDamperInput : ICheckInput<MoonDamperResult>
{
    /// <summary>The elements of one brace, the actions and the brace. Its inclination is required.</summary>
    public required Damper Damper { get; init; }

    /// <summary>Compression force of one element at its displacement capacity. If left out, F_u_test.</summary>
    [Symbol("F_u_c_test"), Positive] public Force? TestedCompressionForce { get; init; }

    /// <summary>In-plane depth at the crown. For the method scaling.</summary>
    [Symbol("b"), Positive] public Length? CrownDepth { get; init; }

    /// <summary>Thickness of a plate. For the method scaling.</summary>
    [Symbol("t"), Positive] public Length? Thickness { get; init; }

    /// <summary>Lever arm from the line of the pins to the crown. For the method scaling.</summary>
    [Symbol("h"), Positive] public Length? LeverArm { get; init; }

    /// <summary>Strain amplitude at the crown, as a ratio. For the method scaling.</summary>
    [Symbol("eps_u"), Positive] public double? StrainAmplitude { get; init; }

    /// <summary>Seismic storey shear, second-order effects included. Not with F_Ed.</summary>
    [Symbol("V_Ed"), Positive] public Force? StoreyShear { get; init; }

    /// <summary>Number of braces that share V_Ed.</summary>
    [Symbol("n_br", Default = "2"), Positive] public int? Braces { get; init; }

    /// <summary>Shear resistance of the beam that the braces meet, less its gravity shear.</summary>
    [Symbol("V_Rd_beam"), Positive] public Force? BeamShearResistance { get; init; }

    /// <summary>Span of that beam, simply supported, with the braces at mid-span.</summary>
    [Symbol("L_beam"), Positive] public Length? BeamSpan { get; init; }

    /// <summary>Moment resistance of that beam.</summary>
    [Symbol("M_Rd_beam", Needs = "L_beam"), Positive] public Torque? BeamMomentResistance { get; init; }

    /// <summary>Gravity moment of that beam with no support from the braces.</summary>
    [Symbol("M_G_beam", Default = "0 kN*m", Action = true), NonNegative] public Torque? BeamGravityMoment { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Need("for the forces on the beam and the columns", "alpha");
        if (x.Damper.F_Ed is not null)
        {
            errors.RefuseIfGiven("must not be given with F_Ed, which would follow from it", "V_Ed");
        }

        if (x.Damper.method.Value == DamperMethod.Scaling)
        {
            errors.Need("with the method scaling", "b", "t", "h", "eps_u");
        }
        else if (x is { F_u_c_test: { } F_u_c, Damper: { F_y_test: { } F_y, k_1_test: { } k_1, F_u_test: { } F_u, s_u_test: { } s_u } })
        {
            errors.Unless(F_u + F_u_c >= 2 * F_y, "F_u_c_test", "is too small: the mean of it and F_u_test must not be less than F_y_test");
            errors.Unless(F_u_c < k_1 * s_u, "F_u_c_test", "must be less than k_1_test times s_u_test, or the element has not yielded");
        }
    }
}
