using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>
/// Logs what the scans of the members found: a line for each member and group, and the governing parts.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It only chooses what to print; the parts give the verdict.")]
internal static class MemberResults
{
    public const string Method = "trying every combination";

    /// <summary>Logs the members, their groups and their mass.</summary>
    /// <returns>The result of the structure, still without its gaps.</returns>
    public static StructureResult Log(Calc calc, IReadOnlyList<MemberScan> scans, ResultNames names)
    {
        var wanted = scans.Where(scan => scan.Member.Settings.IsVerified).ToList();
        var verified = wanted.FindAll(scan => scan.Worst.Greatest is not null);

        calc.Clause("", "Members", ProjectRule);
        var mass = calc.Solved(
            "mass", scans.Sum(
                scan => scan.Member.Mass) * kg, "adding the members", "Mass of the members with a section", kg);
        LogGroups(calc, verified, names);
        LogVerdicts(calc, verified);
        LogLengthsAndForces(calc, wanted);
        WarnOfReversal(calc, verified);
        NameLeftOut(calc, scans);
        KeepParts(calc, verified);
        return new()
        {
            Members = verified.ToDictionary(scan => scan.Member.Id, scan => ItemResult.Of(scan.Worst)),
            Gaps = new Dictionary<string, string>(),
            Mass = mass,
        };
    }

    private static MemberScan WorstOf(IEnumerable<MemberScan> scans) => scans.FirstGreatest(scan => scan.Worst.Ratio);

    private static void LogGroups(Calc calc, List<MemberScan> scans, ResultNames names)
    {
        var table = new ResultTable(calc, "group", Method);
        foreach (var group in scans.Where(scan => scan.Member.Group is not null).GroupBy(scan => scan.Member.Group!))
        {
            var worst = WorstOf(group);
            using var row = table.Row(names.OfGroup(group.Key));
            table.Show("section", worst.Member.Settings.Section);
            table.Number("utilisation", worst.Worst.Greatest!.Utilisation, null, "Greatest utilisation in the group");
            table.Word("member", worst.Member.Id, "The group's worst member");
            table.Show("members", group.Count());
            table.Show("mass", group.Sum(scan => scan.Member.Mass) * kg, kg);
        }

        table.Log("group_results", "Groups");
    }

    private static void LogVerdicts(Calc calc, List<MemberScan> scans)
    {
        var table = new ResultTable(calc, "member", Method);
        foreach (var scan in scans)
        {
            var worst = scan.Worst.Greatest!;
            using var row = table.Row(scan.Member.Id);
            table.Show("section", scan.Member.Settings.Section);
            table.Number("utilisation", worst.Utilisation, null, "Greatest utilisation");
            table.Word("governing", worst.Governing, "Governing verification");
            table.Word("combination", worst.Combination, "Governing combination");
            table.Number("x", worst.x, m, "Governing place, from the member's start");
        }

        table.Log("member_results", "Members", scans.Count == 0 ? null : scans.IndexOf(WorstOf(scans)));
    }

    private static void LogLengthsAndForces(Calc calc, List<MemberScan> scans)
    {
        var table = new ResultTable(calc, "member", Method);
        foreach (var scan in scans)
        {
            var member = scan.Member;
            using var row = table.Row(member.Id);
            table.Number("L", member.L, m, "Length");
            if (member.Steel is not null)
            {
                table.Number("L_cr_y", member.L_cr_y, m, "Buckling length about the major axis");
                table.Number("L_cr_z", member.L_cr_z, m, "Buckling length about the minor axis");
                table.Number("L_LT", member.L_LT, m, "Length for lateral-torsional buckling");
            }

            if (!scan.N.IsEmpty)
            {
                table.Number("N_min", scan.N.Least, kN, "Least axial force; tension is positive");
                table.Number("N_max", scan.N.Greatest, kN, "Greatest axial force");
                table.Number("M_min", scan.M_y.Least, kNm, "Least moment about the major axis");
                table.Number("M_max", scan.M_y.Greatest, kNm, "Greatest moment about the major axis");
            }
        }

        table.Log("member_forces", "Lengths, and the envelope of the design forces");
    }

    private static void WarnOfReversal(Calc calc, List<MemberScan> scans)
    {
        var reversed = scans.Where(scan => scan.M_y.Least < 0 && scan.M_y.Greatest > 0)
            .Where(scan => scan.Member.Settings.IsRestrained || scan.Member.Settings.IsTwistRestrained == true)
            .Select(scan => scan.Member.Id)
            .ToList();
        if (reversed.Count > 0)
        {
            calc.Warn(
                $"M_y takes both signs in the restrained members {Lists.Named(reversed)}: both flanges must be held.");
        }
    }

    private static void NameLeftOut(Calc calc, IReadOnlyList<MemberScan> scans)
    {
        var leftOut = scans.Where(scan => !scan.Member.Settings.IsVerified).Select(scan => scan.Member.Id).ToList();
        if (leftOut.Count > 0)
        {
            calc.NotChecked("members", $"The members with verify: false ({Lists.Named(leftOut)})", "");
        }
    }

    /// <summary>
    /// The worst member of each group is printed in full. Members without a group count by their section.
    /// </summary>
    private static void KeepParts(Calc calc, List<MemberScan> scans)
    {
        var kinds = scans.GroupBy(scan => (object?)scan.Member.Group ?? scan.Member.Steel);
        var inFull = new HashSet<MemberScan>(kinds.Select(WorstOf));
        for (var i = 0; i < scans.Count; i++)
        {
            var member = scans[i].Member;
            var description = $"Member {member.Id}, {member.Settings.Section}";
            var lacks = scans[i].Gaps is [var gap, ..] ? $"The member's gap '{gap.Word}'" : null;
            scans[i].Worst.Keep(calc, $"member.{member.Id}", description, isBrief: !inFull.Contains(scans[i]), lacks);
            calc.ReportProgress("governing parts", i + 1, scans.Count);
        }
    }
}
