namespace CodeRules.En1993.Members;

/// <summary>The names and texts of the steps that a member has once for each axis.</summary>
internal sealed class AxisNames(string axis)
{
    public static readonly AxisNames Y = new("y");
    public static readonly AxisNames Z = new("z");

    public string Axis { get; } = axis;

    public string M_Ed { get; } = $"M_{axis}_Ed";

    public string M_h { get; } = $"M_{axis}_h";

    public string M_0 { get; } = $"M_{axis}_0";

    public string M_max { get; } = $"M_{axis}_max";

    public string psi { get; } = $"psi_{axis}";

    public string u { get; } = $"u_{axis}";

    public string alpha_s { get; } = $"alpha_s_{axis}";

    public string alpha_h { get; } = $"alpha_h_{axis}";

    public string C_m { get; } = $"C_m{axis}";

    public string C_m_0 { get; } = $"C_m{axis}_0";

    public string C_m_diagram { get; } = $"C_m{axis}_diagram";

    public string u_w { get; } = $"u_w_{axis}";

    public string w_max { get; } = $"w_max_{axis}";

    public string sway { get; } = $"sway_{axis}";

    public string Greatest { get; } = $"Greatest moment about {axis}";

    public string NotWithDiagram { get; } =
        $"M_{axis}_Ed stands instead of a diagram, and cannot be given with M_{axis}_1, M_{axis}_2 or M_{axis}_s.";

    public string SwayIsImplied { get; } =
        $"L_cr_{axis} is longer than L, so buckling about {axis} is taken as a sway mode. "
        + $"Give sway_{axis} to say whether it is one.";
}
