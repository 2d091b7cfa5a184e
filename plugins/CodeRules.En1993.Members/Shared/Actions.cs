namespace CodeRules.En1993.Members;

/// <summary>The sides of a section that M_y compresses, at one place or along a member.</summary>
internal enum Sides
{
    Top,
    Bottom,
    Both,
}

/// <summary>
/// The sizes of the actions on a section. One that counts as zero is absent, and has no verification.
/// </summary>
internal readonly struct Actions
{
    /// <summary>The tension.</summary>
    public Value? N_t { get; init; }

    /// <summary>The compression.</summary>
    public Value? N_c { get; init; }

    public Value? V_z { get; init; }

    public Value? V_y { get; init; }

    public Value? M_y { get; init; }

    public Value? M_z { get; init; }

    /// <summary>What M_y compresses, of a section whose flanges are unlike. With no moment, the top.</summary>
    public Sides CompressedByM_y { get; init; }

    /// <summary>The whole torque, with its sign.</summary>
    public Value? T { get; init; }

    /// <summary>The part of the torque that warping carries, with its sign.</summary>
    public Value? T_w { get; init; }

    /// <summary>The bimoment.</summary>
    public Value? B { get; init; }

    /// <summary>The size of the axial force.</summary>
    public Value? N => N_t ?? N_c;

    public bool HasMoment => M_y is not null || M_z is not null;

    public bool HasShear => V_z is not null || V_y is not null;

    public bool HasTorque => T is not null || T_w is not null;

    public bool HasTorsion => HasTorque || B is not null;

    /// <summary>Whether any of them causes compressive stress.</summary>
    public bool Compress => N_c is not null || HasMoment || B is not null;

    public bool IsTensionAlone => N_t is not null && !HasShear && !HasMoment && !HasTorsion;

    public bool IsEmpty => N is null && !HasShear && !HasMoment && !HasTorsion;

    /// <summary>Logs which forces act, and whether the axial force is tension or compression.</summary>
    public static Actions OfForces(Calc calc, in SteelSection s, Value N_Ed, Value V_z_Ed, Value V_y_Ed)
    {
        var zero = RoundOff.OfForces(calc, s);
        var N = calc.UnlessNegligible(N_Ed, zero, "An axial force acts");
        var isTension = N is not null && calc.Holds(N_Ed > 0, null, "It is tension");
        return new()
        {
            N_t = isTension ? N : Value.NotApplicable,
            N_c = isTension ? Value.NotApplicable : calc.StepIfGiven("N_c", -N, "6.2.4(1)", "Compression"),
            V_z = calc.UnlessNegligible(V_z_Ed, zero, "Shear acts along z").Magnitude(),
            V_y = calc.UnlessNegligible(V_y_Ed, zero, "Shear acts along y").Magnitude(),
        };
    }
}
