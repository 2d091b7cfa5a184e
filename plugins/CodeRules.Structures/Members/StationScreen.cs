using System.Diagnostics.CodeAnalysis;
using CodeRules.En1993.Members;

namespace CodeRules.Structures;

/// <summary>
/// Spares the check of a section at the stations that cannot govern. Their utilisation is at most the linear sum of
/// 6.2.1(7), with the least resistances that the check itself gives for the section in any class.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It changes no result, only how soon it is found.")]
internal sealed record StationScreen
{
    private const double Margin = 1.001;
    private const double Slight = 1e-4;
    private const double LowShear = 0.49;

    private static readonly StationScreen _none = new();

    /// <summary>The resistance to each action alone. They are 0 where the sum is no bound.</summary>
    private Station R { get; init; }

    public static StationScreen Of(Calc calc, SteelKind steel)
    {
        if (steel.Shape is not ("i" or "welded-i" or "rhs" or "chs"))
        {
            return _none;
        }

        // Compression gives the highest class, and bending the lowest. Slight actions bring in their limits of
        // validity.
        var slight = new Station(0)
        {
            V_y = Slight * steel.N_yield,
            V_z = Slight * steel.N_yield,
            M_y = Slight * steel.M_y_yield,
            M_z = Slight * steel.M_z_yield,
        };
        var compressed = Try(calc, steel, slight with { N = -0.9 * steel.N_yield });
        if (!IsOrdinary(compressed))
        {
            return _none;
        }

        var R = ResistancesOf(compressed.Result) with { T = TorsionResistance(calc, steel, slight) };
        var screen = new StationScreen { R = R };
        Station[] edges =
        [
            slight with { N = -0.99 * R.N },
            slight with { N = 0.99 * R.N },
            slight with { M_y = 0.99 * R.M_y },
            slight with { M_z = 0.99 * R.M_z },
            slight with { V_y = 0.48 * R.V_y, V_z = 0.48 * R.V_z },
            slight with { N = -0.33 * R.N, M_y = 0.33 * R.M_y, M_z = 0.33 * R.M_z },
        ];

        // An annex may add a clause of its own that the sum does not bound. Then every station is checked.
        return Array.TrueForAll(edges, edge => screen.Bounds(Try(calc, steel, edge), edge)) ? screen : _none;
    }

    /// <summary>A utilisation that the station stays below; infinite if none is known.</summary>
    public double BoundAt(in Station at, bool takesTorsion)
    {
        var x_t = takesTorsion && at.T != 0 ? Math.Abs(at.T) / R.T : 0;
        var v = Math.Max(Math.Abs(at.V_y) / R.V_y, Math.Abs(at.V_z) / R.V_z) / (1 - x_t);
        var sum = (Math.Abs(at.N) / R.N + Math.Abs(at.M_y) / R.M_y + Math.Abs(at.M_z) / R.M_z) / (1 - x_t);
        var isBound = x_t <= LowShear && v <= LowShear && sum <= 1;
        return isBound ? Margin * Math.Max(sum, Math.Max(v, x_t)) : double.PositiveInfinity;
    }

    private static Station ResistancesOf(CrossSectionResult result) => new(0)
    {
        N = Math.Min(result.CompressionResistance.Newtons, result.TensionResistance.Newtons),
        V_y = result.ShearResistance.Minor.Newtons,
        V_z = result.ShearResistance.Major.Newtons,
        M_y = result.BendingResistance.Major.NewtonMeters,
        M_z = result.BendingResistance.Minor.NewtonMeters,
    };

    private static double TorsionResistance(Calc calc, SteelKind steel, Station slight)
    {
        var T = 0.2 * steel.M_z_yield;
        var twisted = Try(calc, steel, slight with { T = T });
        return steel.IsClosed && IsOrdinary(twisted) ? T / twisted.Utilisation!.Value : 0;
    }

    private static Outcome<CrossSectionResult> Try(Calc calc, SteelKind steel, in Station at) =>
        WorstPart.Evaluate(calc, MemberParts.Section(steel, at));

    private static bool IsOrdinary(in Outcome<CrossSectionResult> outcome) => outcome is
    {
        Status: Status.Pass or Status.Fail, IsComplete: true, HasResult: true,
        UnmetRequirement: null, Utilisation: not null,
    };

    private bool Bounds(in Outcome<CrossSectionResult> outcome, in Station at) =>
        IsOrdinary(outcome) && outcome.Utilisation <= BoundAt(at, takesTorsion: false);
}
