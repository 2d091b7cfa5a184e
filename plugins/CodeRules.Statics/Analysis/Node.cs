namespace CodeRules.Statics;

/// <summary>A node, in SI units. Its three directions are x, z and phi.</summary>
internal sealed record Node(string Id, double X, double Z, Support Support)
{
    public const int AlongX = 0, AlongZ = 1, Turning = 2;

    /// <summary>The names of the displacements, by direction.</summary>
    public static readonly string[] Displacements = ["u_x", "u_z", "phi"];

    public (double X, double Z) Point => (X, Z);

    public static bool Holds(Support support, int direction) => direction switch
    {
        AlongX => support is Support.Fixed or Support.Pinned or Support.RollerZ or Support.SliderZ,
        AlongZ => support is Support.Fixed or Support.Pinned or Support.RollerX or Support.SliderX,
        _ => support is Support.Fixed or Support.SliderX or Support.SliderZ,
    };
}
