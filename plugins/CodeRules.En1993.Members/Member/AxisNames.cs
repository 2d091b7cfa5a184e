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

    public string Greatest { get; } = $"Greatest moment about {axis}";

    public string NotWithDiagram { get; } =
        $"stands instead of a diagram, and cannot be given with M_{axis}_1, M_{axis}_2 or M_{axis}_s";
}
