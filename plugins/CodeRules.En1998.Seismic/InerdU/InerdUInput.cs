using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>A brace-end connection of bent U plates, which is chosen by its tested resistance.</summary>
[Inputs]
public sealed partial record InerdUInput : ICheckInput<InerdUResult>
{
    /// <summary>Number of the tested type. Leave it out for another geometry.</summary>
    [Symbol("u_type"), Bounds(Min = 2, Max = 12)] public int? TestedType { get; init; }

    /// <summary>Tested resistance. The source has one for types 3, 10 and 12 only.</summary>
    [Symbol("F_test"), Positive] public Force? TestedResistance { get; init; }

    /// <summary>Tested displacement capacity. If left out: 120 mm for a tested type.</summary>
    [Symbol("d_test"), Positive] public Length? TestedDisplacement { get; init; }

    /// <summary>Whether a geometry that is no tested type has been proved by test or by finite elements.</summary>
    [Symbol("validated")] public bool Validated { get; init; }

    /// <summary>The behaviour factor, and the building's regularity.</summary>
    public SeismicDesign? Design { get; init; }

    /// <summary>Brace force in the seismic design situation, with second-order effects.</summary>
    [Symbol("F_Ed")] public Force? BraceForce { get; init; }

    /// <summary>Storey shear, in place of F_Ed.</summary>
    [Symbol("V_Ed", Needs = "n_braces, phi")] public Force? StoreyShear { get; init; }

    /// <summary>Number of diagonals that share the storey shear, in tension and compression alike.</summary>
    [Symbol("n_braces"), Positive] public int? Braces { get; init; }

    /// <summary>Angle of the braces to the horizontal.</summary>
    [Symbol("phi"), Bounds(Above = 0, Below = 90)] public Angle? BraceAngle { get; init; }

    /// <summary>Design storey drift.</summary>
    [Symbol("d_r", Action = true)] public Length? StoreyDrift { get; init; }

    /// <summary>Number of storeys of the building.</summary>
    [Symbol("n_storeys"), Positive] public int? Storeys { get; init; }

    /// <summary>Least resistance of the plates, welds and bolts that fix the U plates.</summary>
    [Symbol("R_d"), Positive] public Force? FasteningResistance { get; init; }

    /// <summary>Lesser of the brace's buckling and tension resistance.</summary>
    [Symbol("N_b_Rd"), Positive] public Force? BraceResistance { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.u_type is null)
        {
            errors.Require("F_test", "d_test");
        }
        else if (x.F_test is null && UPlate.OfType(x.u_type) is { F_test: null })
        {
            errors.Add("F_test", "is missing: the source has a tested resistance only for types 3, 10 and 12");
        }

        if (x is { F_Ed: not null, V_Ed: not null })
        {
            errors.Add("V_Ed", "cannot be given with F_Ed: give the brace force or the storey shear");
        }
    }
}

/// <summary>The resistance of an INERD U connection, and the force that it passes on.</summary>
[JsonQuantities]
public sealed record InerdUResult
{
    /// <summary>Design resistance F_Rd.</summary>
    public required Force Resistance { get; init; }

    /// <summary>Limit d_lim on the storey drift.</summary>
    public required Length DriftLimit { get; init; }

    /// <summary>Overstrength Omega; null without an action.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Design force N_CD_Ed of the brace and the fastenings.</summary>
    public required Force BraceForce { get; init; }

    /// <summary>Greatest behaviour factor q_max.</summary>
    public required double GreatestBehaviourFactor { get; init; }
}
