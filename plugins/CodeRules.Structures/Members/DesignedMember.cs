namespace CodeRules.Structures;

/// <summary>The distances between the points that hold a member: in the plane of M_y, and across it.</summary>
/// <param name="L_y">For buckling about y.</param>
/// <param name="L_z">For buckling about z.</param>
/// <param name="IsCantilever">Whether L_z ends at a free end.</param>
internal readonly record struct SystemLengths(double L_y, double L_z, bool IsCantilever = false);

/// <summary>
/// A member of a structure, with all that its verification needs but the forces. Lengths are in metres.
/// </summary>
internal sealed record DesignedMember(string Id, double L, MemberSettings Settings)
{
    public string? Group { get; init; }

    /// <summary>Its section, if it has one.</summary>
    public CatalogueItem? Section { get; init; }

    /// <summary>Its section in its grade; null if the member cannot be verified, or is not to be.</summary>
    public SteelKind? Steel { get; init; }

    public SystemLengths System { get; init; } = new(L, L);

    public double L_cr_y => Settings.L_cr_y ?? Settings.k_cr * System.L_y;

    public double L_cr_z => Settings.L_cr_z ?? Settings.k_cr * System.L_z;

    public double L_LT => Settings.L_LT ?? Math.Max(System.IsCantilever ? 2 * System.L_z : System.L_z, L_cr_z);

    /// <summary>Its mass in kg; 0 without a section.</summary>
    public double Mass => Section is null ? 0 : SteelKinds.MassPerLength(Section) * L;
}
