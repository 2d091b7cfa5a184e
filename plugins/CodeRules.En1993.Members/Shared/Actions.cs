namespace CodeRules.En1993.Members;

/// <summary>The sizes of the actions on a section. One that is zero is absent, and has no verification.</summary>
internal sealed record Actions(Value? N_t, Value? N_c, Value? V_z, Value? V_y, Value? M_y, Value? M_z)
{
    /// <summary>The size of the axial force.</summary>
    public Value? N => N_t ?? N_c;

    public bool HasMoment => M_y is not null || M_z is not null;

    public bool HasShear => V_z is not null || V_y is not null;

    public static Actions Of(Calc calc, Value N_Ed, Value V_z_Ed, Value V_y_Ed, Value? M_y, Value? M_z) => new(
        N_Ed.SI > 0 ? N_Ed : default(Value?),
        N_Ed.SI < 0 ? calc.Step("N_c", -N_Ed, null, "Compression") : default(Value?),
        Size(V_z_Ed), Size(V_y_Ed), M_y, M_z);

    /// <summary>An action without its sign, or null if it is zero.</summary>
    public static Value? Size(Value action) => action.SI == 0 ? default(Value?) : action.SI > 0 ? action : Abs(action);
}
