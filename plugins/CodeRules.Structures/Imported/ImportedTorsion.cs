using System.Diagnostics.CodeAnalysis;
using UnitsNet;

namespace CodeRules.Structures;

/// <summary>
/// The torques of the members. A closed section is verified with its torque at every station. An open one is not,
/// since the rows lack the bimoment, so only a slight torque may be neglected.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "The table shows each ratio, and the gaps what follows.")]
internal static class ImportedTorsion
{
    private const double Slight = 0.05;

    public static void Log(Calc calc, IReadOnlyList<MemberScan> scans)
    {
        var twisted = scans.Where(scan => scan.T > 0 && scan.Member.Steel is not null).ToList();
        if (twisted.Count == 0)
        {
            return;
        }

        calc.Clause("6.2.7", "Torsion", ProjectRule);
        calc.Note("A hollow or round section is verified with its torque. In any other, u_T up to 0.05 is neglected.");
        var resistances = twisted.Select(scan => scan.Member.Steel!).Distinct()
            .ToDictionary(steel => steel, steel => T_Rd(calc, steel));
        var table = new ResultTable(calc, "member", MemberResults.Method);
        foreach (var scan in twisted)
        {
            var steel = scan.Member.Steel!;
            var u_T = scan.T / resistances[steel];
            using var row = table.Row(scan.Member.Id);
            table.Show("T", Value.FromSI(scan.T, kNm.Dimension), kNm);
            table.Number("u_T", u_T, null, "Greatest torque over the resistance to St Venant torsion");
            if (!steel.IsClosed && !(u_T is { } ratio && Tolerance.AtMost(ratio, Slight)))
            {
                scan.AddGap("torsion", "An open section is twisted: verify it with its bimoment, as a cross-section");
            }
        }

        table.Log("member_torsion", "Torques");
    }

    /// <summary>From the check of the section under a small torque alone; null if that gives no ratio.</summary>
    private static double? T_Rd(Calc calc, SteelKind steel)
    {
        var T = 0.001 * steel.M_z_yield;
        var input = MemberParts.Section(steel, new(0)) with { Torque = Torque.FromNewtonMeters(T) };
        var outcome = WorstPart.Evaluate(calc, input);
        return outcome is { Governing: "torsion", Utilisation: > 0 and var ratio } ? T / ratio : null;
    }
}
