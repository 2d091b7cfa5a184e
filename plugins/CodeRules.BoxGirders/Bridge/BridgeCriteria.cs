using static CodeRules.BoxGirders.Quantity;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>One section as a verification reads it: with no log in a search, and with one where it governs.</summary>
internal readonly record struct Reading(SpanEnvelope Span, Cut Cut, Calc? Log = null)
{
    public const string Method = "influence lines";

    public Value this[Quantity quantity] =>
        Named(quantity.Name, quantity.Reported(Cut[quantity]), quantity.Description);

    public Value LeastPeakOf(Quantity stress) => Named(
        "sigma_0", MPa.FromSI(Span.LeastPeakOf(stress)), "Least of the span's peaks of that bending stress",
        Evidence.ProjectRule);

    private Value Named(string name, Value value, string description, Evidence evidence = Evidence.None) =>
        Log is null ? value : Log.Solved(name, value, Method, description, evidence: evidence);
}

/// <summary>A verification that must hold at every section, or at every frame.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Description">What it verifies.</param>
/// <param name="Clause">Where it stands.</param>
/// <param name="Sources">The envelopes that its demand comes from.</param>
/// <param name="Compare">Its demand and resistance at a section.</param>
internal sealed record Criterion(
    string Id, string Description, string Clause, Quantity[] Sources,
    Func<Reading, (Value Demand, Value Resistance)> Compare)
{
    /// <summary>Whether more frames can help to meet it.</summary>
    public bool SetsFrames { get; init; } = true;

    /// <summary>Its greatest ratio in a span; null if it is for frames and the span has none.</summary>
    public Worst? In(SpanEnvelope span)
    {
        return Sources[0] == R_max
            ? Worst.Of(span.Frames.Select(cut => new Worst(Ratio(cut), cut)))
            : span.Greatest(Ratio);

        double Ratio(Cut cut)
        {
            var (demand, resistance) = Compare(new(span, cut));
            return demand.SI / resistance.SI;
        }
    }
}

/// <summary>The verifications of a bridge.</summary>
internal static class BridgeCriteria
{
    public const string WarpingBottom = "warping-bottom";
    public const string Fatigue = "Fatigue of the corners in transverse bending";

    private const string YieldClause = FrameStrength.YieldClause;

    public static readonly string[] Ids =
    [
        WarpingBottom, "warping-top", "yield-bottom", "yield-top", "transverse", "web-shear", "fatigue",
        "frame", "frame-buckling",
    ];

    private static readonly Parameter share_floor = new(
        "box-girder/share_floor", 0.8, "Project rule",
        "Share of a span's least peak of bending stress below which the yardstick of warping does not fall; up to 1");

    private static readonly Parameter gamma_Ff =
        new("en1993-2/gamma_Ff", 1.0, "EN 1993-2, 9.3", "Partial factor for fatigue loads");

    private static readonly Parameter gamma_Mf =
        new("en1993-2/gamma_Mf", 1.35, "EN 1993-1-9, Table 3.1", "Partial factor for fatigue strength");

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [BoxInfo.gamma_M0, .. DistortionCriteria.Parameters, share_floor, gamma_Ff, gamma_Mf];

    public static List<Criterion> Of(Calc calc, Symbols x, BridgeSection section, BridgeFrames frames) =>
    [
        .. Warping(calc, section.IsComposite),
        .. Strength(calc.Parameter(DistortionCriteria.sigma_tr_lim)),
        .. OfFatigue(calc, x),
        .. OfFrames(frames.PerUnit, section.f_d, x.N_b_Rd),
    ];

    private static IEnumerable<Criterion> Warping(Calc calc, bool isComposite)
    {
        var share_max = calc.Parameter(DistortionCriteria.share_max);
        var floor = calc.Parameter(share_floor);
        if ((floor > 1).Unlogged)
        {
            throw calc.Invalid(share_floor.Name, "The parameter share_floor must not be greater than 1.");
        }

        yield return Against(WarpingBottom, "at the bottom corner", sigma_w_b, sigma_M_b);
        if (!isComposite)
        {
            yield return Against("warping-top", "at the deck's edge", sigma_w_o, sigma_M_t);
        }

        Criterion Against(string id, string place, Quantity warping, Quantity bending) => new(
            id, $"Warping stress {place}, against bending", DistortionCriteria.share_max.Reference, [warping],
            at => (at[warping], share_max * Max(at[bending], floor * at.LeastPeakOf(bending))));
    }

    private static Criterion[] Strength(Value sigma_tr_lim) =>
    [
        new("yield-bottom", "Yield at the bottom, under bending with warping", YieldClause, [sigma_x_b],
            at => (at[sigma_x_b], at.Cut.Section.f_d)) { SetsFrames = false },
        new("yield-top", "Yield at the top, under bending with warping", YieldClause, [sigma_x_t],
            at => (at[sigma_x_t], at.Cut.Section.f_d)) { SetsFrames = false },
        new("transverse", "Transverse bending stress", DistortionCriteria.sigma_tr_lim.Reference, [gamma_max],
            at => (at[sigma_tr], sigma_tr_lim)),
        new("web-shear", "Yield of a web in shear", "EN 1993-1-1, 6.2.6(4)", [V_max, T_max],
            at => (at[tau_w], at.Cut.Section.f_d / Sqrt(3))) { SetsFrames = false },
    ];

    private static IEnumerable<Criterion> OfFatigue(Calc calc, Symbols x)
    {
        if (x.lambda_fat is { } lambda_fat && x.Delta_sigma_C is { } Delta_sigma_C)
        {
            var factor = calc.Parameter(gamma_Ff) * lambda_fat;
            var strength = Delta_sigma_C / calc.Parameter(gamma_Mf);
            yield return new(
                "fatigue", Fatigue, "EN 1993-2, 9.5.1", [Delta_sigma_tr],
                at => (factor * at[Delta_sigma_tr], strength));
        }
    }

    private static IEnumerable<Criterion> OfFrames(FrameDemand perUnit, Value f_d, Value? resistance)
    {
        if (perUnit.Stress is { } stress)
        {
            yield return new(
                "frame", FrameStrength.Yield, YieldClause, [R_max],
                at => (stress * at[R_max] / BridgeFrames.UnitForce, f_d));
        }

        if (perUnit.N_d is { } N_d && resistance is { } N_b_Rd)
        {
            yield return new(
                "frame-buckling", FrameStrength.Buckling, FrameStrength.BucklingClause, [R_max],
                at => (N_d * at[R_max] / BridgeFrames.UnitForce, N_b_Rd));
        }
    }
}
