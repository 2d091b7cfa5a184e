using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>The characteristic loads of Table 4.2, with their national factors.</summary>
/// <param name="Axles">One axle in lanes 1, 2 and 3.</param>
/// <param name="Pressures">In lane 1, in lane 2, and in each further lane.</param>
/// <param name="q_rk">The pressure on the remaining area.</param>
/// <param name="q_fk">The pressure on a footway.</param>
internal sealed record LaneLoads(Value[] Axles, Value[] Pressures, Value q_rk, Value q_fk)
{
    /// <summary>The distance between the two axles of a tandem, in metres.</summary>
    public const double Wheelbase = 1.2;

    private const string Table = "Table 4.2";

    private static readonly Parameter alpha_TS_1 = Factor("alpha_TS_1", "the tandem of lane 1");
    private static readonly Parameter alpha_TS_2 = Factor("alpha_TS_2", "the tandem of lane 2");
    private static readonly Parameter alpha_TS_3 = Factor("alpha_TS_3", "the tandem of lane 3");
    private static readonly Parameter alpha_UDL_1 = Factor("alpha_UDL_1", "the pressure in lane 1");
    private static readonly Parameter alpha_UDL_2 = Factor("alpha_UDL_2", "the pressure in lane 2");
    private static readonly Parameter alpha_UDL_i = Factor("alpha_UDL_i", "the pressure in further lanes");
    private static readonly Parameter alpha_UDL_r = Factor("alpha_UDL_r", "the pressure on the remaining area");

    private static readonly Parameter _footway = new(
        "en1991-2/q_fk", 3, "EN 1991-2, Table 4.4a", "Pressure on a footway in group gr1a", kPa, mayBeZero: true);

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [alpha_TS_1, alpha_TS_2, alpha_TS_3, alpha_UDL_1, alpha_UDL_2, alpha_UDL_i, alpha_UDL_r, _footway];

    public static LaneLoads Of(Calc calc)
    {
        calc.Clause("4.3.2", "Characteristic loads", Confirmed);
        var Q_1k = calc.Step("Q_1k", calc.Parameter(alpha_TS_1) * (300 * kN), Table, "One axle in lane 1");
        var Q_2k = calc.Step("Q_2k", calc.Parameter(alpha_TS_2) * (200 * kN), Table, "One axle in lane 2");
        var Q_3k = calc.Step("Q_3k", calc.Parameter(alpha_TS_3) * (100 * kN), Table, "One axle in lane 3");
        var q_1k = Pressure("q_1k", alpha_UDL_1, 9, "Pressure in lane 1");
        var q_2k = Pressure("q_2k", alpha_UDL_2, 2.5, "Pressure in lane 2");
        var q_ik = Pressure("q_ik", alpha_UDL_i, 2.5, "Pressure in further lanes");
        var q_rk = Pressure("q_rk", alpha_UDL_r, 2.5, "Pressure on the remaining area");

        var tandemsFall = Q_2k <= 1.01 * Q_1k & Q_3k <= 1.01 * Q_2k;
        var pressuresFall = q_2k <= 1.01 * q_1k & q_ik <= 1.01 * q_2k & q_rk <= 1.01 * q_ik;
        calc.Limit(
            "lane-order", tandemsFall & pressuresFall, null, "No lane is heavier than the one before it",
            "Check the factors: lane 1 at the kerb is the worst placing only if it is the heaviest.", ProjectRule);
        return new([Q_1k, Q_2k, Q_3k], [q_1k, q_2k, q_ik], q_rk, calc.Parameter(_footway));

        Value Pressure(string name, Parameter alpha, double basic, string description) =>
            calc.Step(name, calc.Parameter(alpha) * (basic * kPa), Table, description, kPa);
    }

    /// <summary>The same loads, from a part that has worked them out.</summary>
    public static LaneLoads TakeFrom(CheckedPart part) => new(
        [part.Take("Q_1k"), part.Take("Q_2k"), part.Take("Q_3k")],
        [part.Take("q_1k"), part.Take("q_2k"), part.Take("q_ik")],
        part.Take("q_rk"),
        part.Take("q_fk"));

    /// <summary>One axle of a lane, which is counted from 1.</summary>
    public Value AxleIn(int lane) => lane <= Axles.Length ? Axles[lane - 1] : 0 * kN;

    public Value PressureIn(int lane) => Pressures[Math.Min(lane, Pressures.Length) - 1];

    private static Parameter Factor(string name, string load) =>
        new("en1991-2/" + name, 1.0, "EN 1991-2, 4.3.2(3)", "Adjustment factor for " + load, mayBeZero: true);
}
