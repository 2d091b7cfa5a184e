using CodeRules.Sections;

namespace CodeRules.Structures;

/// <summary>
/// A section in a grade. All members of one kind share it, and with it what depends on the section alone.
/// </summary>
internal sealed class SteelKind(string name, CatalogueItem section, string grade, double f_y)
{
    // As in the checks of members: an action up to this share of what the section can carry is round-off.
    private const double RoundOff = 1e-6;

    public SectionInput Input { get; } = name;

    public CatalogueItem Section => section;

    public string Grade => grade;

    public string Shape { get; } = section["shape"].Word!;

    public bool IsHollow => Shape is "rhs" or "chs";

    /// <summary>Whether it carries a torque without warping.</summary>
    public bool IsClosed { get; } = section["shape"].Word is "rhs" or "chs" or "round";

    /// <summary>Whether the sign of M_y matters, which a structure cannot tell without knowing its way up.</summary>
    public bool HasWayUp { get; } = section["shape"].Word is "tee" or "mono-i";

    /// <summary>A f_y, in N.</summary>
    public double N_yield { get; } = section["A"].SI * f_y;

    /// <summary>W_el_y f_y, in N·m.</summary>
    public double M_y_yield { get; } = section["W_el_y"].SI * f_y;

    /// <summary>W_el_z f_y, in N·m.</summary>
    public double M_z_yield { get; } = section["W_el_z"].SI * f_y;

    /// <summary>Found when a member first needs it. Two threads may both find it, and find the same.</summary>
    public StationScreen? Screen { get; set; }

    public Station WithoutRoundOff(in Station at) => new(at.x)
    {
        N = Kept(at.N, N_yield),
        V_y = Kept(at.V_y, N_yield),
        V_z = Kept(at.V_z, N_yield),
        T = Kept(at.T, M_z_yield),
        M_y = Kept(at.M_y, M_y_yield),
        M_z = Kept(at.M_z, M_z_yield),
    };

    private static double Kept(double action, double yardstick) =>
        Math.Abs(action) <= RoundOff * yardstick ? 0 : action;
}
