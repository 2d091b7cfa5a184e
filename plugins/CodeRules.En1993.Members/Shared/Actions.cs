namespace CodeRules.En1993.Members;

/// <summary>The sizes of the actions on a section. One that is zero is absent, and has no verification.</summary>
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

    /// <summary>The size of the axial force.</summary>
    public Value? N => N_t ?? N_c;

    public bool HasMoment => M_y is not null || M_z is not null;

    public bool HasShear => V_z is not null || V_y is not null;

    /// <summary>Whether any of them causes compressive stress.</summary>
    public bool Compress => N_c is not null || HasMoment;

    public bool IsTensionAlone => N_t is not null && !HasShear && !HasMoment;

    public bool IsEmpty => N is null && !HasShear && !HasMoment;

    /// <summary>Logs which actions act, and whether the axial force is tension or compression.</summary>
    public static Actions Of(Calc calc, Value N_Ed, Value V_z_Ed, Value V_y_Ed, Value M_y_Ed, Value M_z_Ed)
    {
        var axial = calc.SignOf(N_Ed, "Tension", "Compression");
        return new()
        {
            N_t = axial.Positive,
            N_c = calc.StepIfGiven("N_c", axial.Negative, "6.2.4(1)", "Compression"),
            V_z = calc.Acting(V_z_Ed, "Shear acts along z"),
            V_y = calc.Acting(V_y_Ed, "Shear acts along y"),
            M_y = calc.Acting(M_y_Ed, "A moment acts about y"),
            M_z = calc.Acting(M_z_Ed, "A moment acts about z"),
        };
    }
}
