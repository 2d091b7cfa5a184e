namespace CodeRules.BoxGirders;

/// <summary>
/// One envelope along the bridge. Its worst value is its greatest, so M_min is kept with its sign turned.
/// </summary>
internal sealed class Quantity(string name, Unit unit, string description, Func<Cut, double> at)
{
    private const double RoundOff = 1e-9;

    public static readonly Quantity M_max = OfEffect(
        "M_max", kNm, "Greatest bending moment, sagging positive", cut => cut.Loads.InSense(cut.Moment, 1));

    public static readonly Quantity M_min = new(
        "M_min", kNm, "Least bending moment", cut => cut.Loads.InSense(cut.Moment, -1).Size)
    { Sign = -1 };

    public static readonly Quantity V_max = OfEffect("V_max", kN, "Vertical shear", cut => cut.Loads.Worst(cut.Shear));

    public static readonly Quantity T_max = OfEffect("T_max", kNm, "Torque", cut => cut.Loads.Worst(cut.Torque));

    public static readonly Quantity gamma_max = OfEffect(
        "gamma_max", rad, "Distortion angle", cut => cut.Loads.Worst(cut.Angle));

    public static readonly Quantity sigma_M_b = OfEffect(
        "sigma_M_b", MPa, "Bending stress at the bottom", cut => cut.Loads.Worst(cut.Bending(cut.Section.h)));

    public static readonly Quantity sigma_M_t = OfEffect(
        "sigma_M_t", MPa, "Bending stress in the steel at the top", cut => cut.Loads.Worst(cut.Bending(0)));

    public static readonly Quantity sigma_w_b = Warping("sigma_w_b", "a bottom corner", omega => omega.Bottom);

    public static readonly Quantity sigma_w_t =
        Warping("sigma_w_t", "a top corner, in steel units", omega => omega.Top);

    public static readonly Quantity sigma_w_o =
        Warping("sigma_w_o", "the deck's edge, in steel units", omega => omega.Tip);

    public static readonly Quantity sigma_x_b = OfEffect(
        "sigma_x_b", MPa, "Bending with warping at a bottom corner",
        cut => cut.Loads.Worst(cut.BendingWithWarping(cut.Section.h, cut.Section.omega_D.Bottom.SI)));

    public static readonly Quantity sigma_x_t = OfEffect(
        "sigma_x_t", MPa, "Bending with warping in the steel at the top",
        cut => cut.Loads.Worst(cut.BendingWithWarping(0, cut.Section.TopSteelOrdinate)));

    public static readonly Quantity sigma_tr = new(
        "sigma_tr", MPa, "Transverse bending stress in the steel", cut => cut[gamma_max] * cut.Section.sigma_tr_1);

    public static readonly Quantity tau_w = new("tau_w", MPa, "Shear stress in a web, with the torque", WebShear);

    public static readonly Quantity Delta_sigma_tr = new(
        "Delta_sigma_tr", MPa, "Range of the transverse stress under fatigue load model 3", FatigueRange);

    /// <summary>Only at a frame.</summary>
    public static readonly Quantity R_max = OfEffect(
        "R_max", kNm, "Force on an intermediate frame", cut => cut.Loads.Worst(cut.FrameForce));

    /// <summary>Those that every section has.</summary>
    public static readonly Quantity[] OfSections =
    [
        M_max, M_min, V_max, T_max, gamma_max, sigma_M_b, sigma_M_t, sigma_w_b, sigma_w_t, sigma_w_o,
        sigma_x_b, sigma_x_t, sigma_tr, tau_w, Delta_sigma_tr,
    ];

    public string Name => name;

    public Unit Unit => unit;

    public string Description => description;

    public int Sign { get; private init; } = 1;

    /// <summary>The effect and the sense that give it, unless it follows from other envelopes.</summary>
    public Func<Cut, DesignValue>? Design { get; private init; }

    /// <summary>Works it out anew. A section keeps the answer: use its indexer.</summary>
    public double At(Cut cut) => at(cut);

    /// <summary>As it is reported: with its sign and dimension, and without round-off in place of zero.</summary>
    public Value Reported(double size) => unit.FromSI(Math.Abs(size) < RoundOff * unit.Size ? 0 : Sign * size);

    private static Quantity OfEffect(string name, Unit unit, string description, Func<Cut, DesignValue> design) =>
        new(name, unit, description, cut => design(cut).Size) { Design = design };

    private static Quantity Warping(string name, string place, Func<Pattern, Value> ordinate) => OfEffect(
        name, MPa, "Warping stress at " + place, cut => cut.Loads.Worst(cut.Warping(ordinate(cut.Section.omega_D).SI)));

    /// <summary>A bound: the greatest shear with the greatest torque, which the webs take by the lever rule.</summary>
    private static double WebShear(Cut cut)
    {
        var section = cut.Section;
        return (cut[V_max] / (2 * section.h) + cut[T_max] / (section.h * section.b_t)) / section.t_w;
    }

    private static double FatigueRange(Cut cut)
    {
        var (greatest, least) = cut.UnderFatigueVehicle();
        return (greatest.Effect - least.Effect) * cut.Section.sigma_tr_1;
    }
}
