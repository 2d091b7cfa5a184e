using System.Globalization;
using static CodeRules.BoxGirders.BoxUnits;

namespace CodeRules.BoxGirders;

/// <summary>
/// Cuts the span at its concentrated torques. Each stretch takes its constants from its neighbour, so the time grows
/// linearly with the number of torques.
/// </summary>
internal static class Stretches
{
    public static Stretch[] Of(Calc calc, TorsionSolution solution, Value L)
    {
        calc.Clause("", "Stretches between the torques, numbered from the left", Evidence.Derived);
        var k = solution.Constants;
        var girder = new TwistedGirder(solution.m_T, k.mu, k.zeta, k.Walls.G * k.Walls.I_T, solution.B_left);
        var cuts = Cuts(calc, solution.Torques, L);
        var stretches = FromTheRight(calc, girder, cuts, L, solution.c_2);
        for (var i = 0; i < stretches.Length; i++)
        {
            using var scope = calc.Scope(Number(i));
            stretches[i] = i == 0
                ? Begin(calc, stretches[i], solution.T_0_left + solution.dT, 0 * kNm2, solution.c_1)
                : Continue(calc, stretches[i], stretches[i - 1], cuts[i - 1].T);
        }

        return stretches;
    }

    public static string Number(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>The torques from left to right, with those at one place added up.</summary>
    private static List<(Value T, Value x)> Cuts(Calc calc, IReadOnlyList<(Value T, Value x)> torques, Value L)
    {
        List<(Value T, Value x)> cuts = [];
        foreach (var (T, x) in torques.OrderBy(torque => torque.x.SI))
        {
            if (cuts.Count == 0
                || calc.Holds(x - cuts[^1].x > SingleSpan.Resolution * L, null, "The next torque lies further right"))
            {
                cuts.Add((T, x));
            }
            else
            {
                cuts[^1] = (cuts[^1].T + T, cuts[^1].x);
            }
        }

        return cuts;
    }

    /// <summary>The stretches with their lengths and C_2, which is handed on from the right end.</summary>
    private static Stretch[] FromTheRight(
        Calc calc, TwistedGirder girder, List<(Value T, Value x)> cuts, Value L, Value c_2)
    {
        var stretches = new Stretch[cuts.Count + 1];
        for (var i = cuts.Count; i >= 0; i--)
        {
            using var scope = calc.Scope(Number(i));
            var isLast = i == cuts.Count;
            var start = i == 0 ? 0 * m : cuts[i - 1].x;
            var end = isLast ? L : cuts[i].x;
            var l = calc.Step("l", i == 0 ? end : end - start, null, "Length of the stretch", m);
            var arriving = isLast ? c_2 : Handed(stretches[i + 1], cuts[i].T);
            var C_2 = calc.Step("C_2", arriving, null, "Bimoment that decays from its right end");
            stretches[i] = new(girder, start, l, T_0: 0, Phi_0: 0, C_1: 0, C_2);
        }

        return stretches;
    }

    private static Value Handed(Stretch next, Value T) =>
        next.Girder.Decayed(next.C_2, next.l) + next.Girder.BimomentUnder(T);

    private static Stretch Continue(Calc calc, Stretch stretch, Stretch before, Value T) => Begin(
        calc, stretch,
        T_0: before.Torque(before.l) - T,
        Phi_0: before.TorqueArea(before.l),
        C_1: before.FromLeft(before.l) + before.Girder.BimomentUnder(T));

    private static Stretch Begin(Calc calc, Stretch stretch, Value T_0, Value Phi_0, Value C_1) => stretch with
    {
        T_0 = calc.Step("T_0", T_0, null, "Torque at the stretch's left end"),
        Phi_0 = calc.Step("Phi_0", Phi_0, null, "Area under the torque up to there"),
        C_1 = calc.Step("C_1", C_1, null, "Bimoment that decays from there"),
    };
}
