using CodeRules.Catalogue;
using CodeRules.En1993.Members;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>Where the properties of a damper's element come from.</summary>
public enum DamperMethod
{
    /// <summary>From tests.</summary>
    Tested,

    /// <summary>Estimated from its geometry, for preliminary design.</summary>
    Scaling,
}

/// <summary>What the triangular and the moon damper share: equal steel elements in parallel, the actions on them, and their braces.</summary>
[Inputs]
public sealed partial record Damper
{
    /// <summary>Where an element's properties come from. tested: from tests; scaling: estimated from its geometry.</summary>
    [Symbol("method", Default = "tested")] public DamperMethod? Method { get; init; }

    /// <summary>Number of elements in one device.</summary>
    [Symbol("n"), Positive] public required int Elements { get; init; }

    /// <summary>Yield force of one element. For the method tested.</summary>
    [Symbol("F_y_test"), Positive] public Force? TestedYieldForce { get; init; }

    /// <summary>Initial stiffness of one element. For the method tested.</summary>
    [Symbol("k_1_test", Unit = "kN/mm"), Positive] public ForcePerLength? TestedStiffness { get; init; }

    /// <summary>Force of one element at its displacement capacity. For the method tested.</summary>
    [Symbol("F_u_test"), Positive] public Force? TestedUltimateForce { get; init; }

    /// <summary>Displacement capacity. For the method tested.</summary>
    [Symbol("s_u_test"), Positive] public Length? TestedDisplacementCapacity { get; init; }

    /// <summary>Lower-bound over nominal force, from type tests.</summary>
    [Symbol("lambda_LB", Default = "1"), Bounds(Above = 0, Max = 1)] public double? LowerBoundFactor { get; init; }

    /// <summary>Upper-bound over nominal force, from type tests. If left out, gamma_ov.</summary>
    [Symbol("lambda_UB"), Bounds(Min = 1)] public double? UpperBoundFactor { get; init; }

    /// <summary>Seismic force on the device from the analysis with q, second-order effects included.</summary>
    [Symbol("F_Ed"), Positive] public Force? Force { get; init; }

    /// <summary>Inelastic displacement across the device.</summary>
    [Symbol("s_Ed"), Positive] public Length? Displacement { get; init; }

    /// <summary>Least Omega of all devices. If left out, this device's.</summary>
    [Symbol("Omega_min"), Positive] public double? LeastOverstrength { get; init; }

    /// <summary>Resistance of the device's connections.</summary>
    [Symbol("R_d_con"), Positive] public Force? ConnectionResistance { get; init; }

    /// <summary>Angle of the braces to the horizontal.</summary>
    [Symbol("alpha"), Bounds(Above = 0, Below = 90)] public Angle? BraceInclination { get; init; }

    /// <summary>Section of a brace, such as HE 200 B. It fills A_br, I_br and class_br.</summary>
    [Symbol("section", Catalogue = "section", Needs = "l_br")] public string? BraceSection { get; init; }

    /// <summary>Steel grade of the braces. It fills f_y_br.</summary>
    [Symbol("grade", Catalogue = "grade", Needs = "l_br")] public string? BraceGrade { get; init; }

    /// <summary>Area of one brace, of class 1 to 3.</summary>
    [Symbol("A_br", Group = "brace"), Positive] public Area? BraceArea { get; init; }

    /// <summary>Least second moment of area of a brace.</summary>
    [Symbol("I_br", Group = "brace"), Positive] public AreaMomentOfInertia? BraceInertia { get; init; }

    /// <summary>Buckling length of a brace.</summary>
    [Symbol("l_br", Group = "brace", Needs = "alpha"), Positive] public Length? BraceLength { get; init; }

    /// <summary>Yield strength of the braces.</summary>
    [Symbol("f_y_br", Group = "brace"), Positive] public Pressure? BraceYieldStrength { get; init; }

    /// <summary>Class of the brace's section in compression.</summary>
    [Symbol("class_br", Needs = "l_br"), Bounds(Min = 1, Max = 4)] public int? BraceClass { get; init; }

    /// <summary>Buckling curve of the braces.</summary>
    [Symbol("curve_br", Default = "c")] public BucklingCurve? BraceCurve { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Behaviour factor used in the analysis.</summary>
    [Symbol("q"), Bounds(Min = 1)] public double? BehaviourFactor { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        var section = inputs.FillSection("section", "A_br=A, I_br=I_min");
        inputs.FillGrade("grade", "f_y_br=f_y", section?.Number("t_max"));
        if (section is not null && inputs.Number("f_y_br") is { SI: > 0 } f_y)
        {
            var gross = new SectionProperties(default, SectionTable.DimensionsOf(section));
            inputs.Set("class_br", new Classification(default, gross, f_y).InCompression, $"{section.Name} (EN 1993-1-1, Table 5.2)");
        }
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.method.Value == DamperMethod.Scaling)
        {
            return;
        }

        errors.Need("with the method tested", "F_y_test", "k_1_test", "F_u_test", "s_u_test");
        if (x is { F_y_test: { } F_y, k_1_test: { } k_1, F_u_test: { } F_u, s_u_test: { } s_u })
        {
            errors.Unless(F_y <= F_u, "F_u_test", "must not be less than F_y_test");
            errors.Unless(F_u < k_1 * s_u, "F_u_test", "must be less than k_1_test times s_u_test, or the element has not yielded");
        }
    }
}
