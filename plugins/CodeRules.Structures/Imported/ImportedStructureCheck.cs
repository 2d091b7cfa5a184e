using System.Diagnostics.CodeAnalysis;
using CodeRules.Drawings;
using Symbols = CodeRules.Structures.ImportedStructureInput.Symbols;

namespace CodeRules.Structures;

/// <summary>Every member of a structure under every combination, from the forces of another program.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It only chooses what to say; the parts give the verdict.")]
internal sealed class ImportedStructureCheck : Check<Symbols, StructureResult>
{
    private const long MostSums = 20_000_000;
    private const int MostBars = 20;

    public override CheckInfo Info { get; } = new("structure/members", "Steel members from imported forces")
    {
        Summary = "Verifies the section and the stability of every member under every combination, from the forces "
            + "that an analysis program has exported.",
        Standard = "EN 1993-1-1",
        Edition = "2005 + AC:2009",
        Sources = ["The checks en1993-1-1/cross-section, en1993-1-1/member and en1990/combinations"],
        Range =
        [
            "Forces that hold the imperfections and second-order effects",
            "Up to 20,000 members and 25 million rows of forces", Loading.Range,
            "Up to 20 million members times sums of load cases",
        ],
        NotCovered = ["Deflections", "Joints", "Holes", "Warping torsion"],
        MainResults = ["mass", "gaps", "rows_left_out"],
    };

    public override string Example => """
        grade: S355
        members:
          - {id: B1, section: IPE 300, L: 6 m}
          - {id: C1, section: HEB 200, L: 4 m, L_cr_y: 6 m, L_cr_z: 4 m}
        forces:   # or {file: forces.csv}
          - {member: B1, combination: ULS, x: 0 m, V_z: 36 kN, M_y: 0 kN*m}
          - {member: B1, combination: ULS, x: 1.5 m, V_z: 18 kN, M_y: 40.5 kN*m}
          - {member: B1, combination: ULS, x: 3 m, V_z: 0 kN, M_y: 54 kN*m}
          - {member: B1, combination: ULS, x: 4.5 m, V_z: -18 kN, M_y: 40.5 kN*m}
          - {member: B1, combination: ULS, x: 6 m, V_z: -36 kN, M_y: 0 kN*m}
          - {member: C1, combination: ULS, x: 0 m, N: -520 kN, V_z: -15 kN, M_y: 60 kN*m}
          - {member: C1, combination: ULS, x: 4 m, N: -517 kN, V_z: -15 kN, M_y: 0 kN*m}
        """;

    public override IReadOnlyList<Parameter> Parameters => AnnexA1.Parameters;

    public override IReadOnlyList<Type> PartInputs => MemberParts.Inputs;

    protected override StructureResult Run(Calc calc, Symbols x)
    {
        calc.HandOn("forces");
        calc.Clause("", "The forces", ProjectRule);
        LogReading(calc, x);
        var gathered = new ImportedMembers(calc, x);
        var members = gathered.Gather();
        var rows = x.forces.ToPacked();
        var types = x.combinations.Unlogged.ToDictionary(row => row.id, row => row.type.Value);
        var forceNames = new ForceNames(calc, rows, new(x.load_cases.Unlogged.Select(row => row.id)), types);
        var forces = new ForceTable(rows, forceNames);
        forces.Sort(calc, members);
        forceNames.Log();
        WarnOfEnvelopes(calc, rows);

        var loading = Combine(calc, x, forceNames, members.Count);
        var combinations = forceNames.Design.ToList();
        var scans = Work.Map(calc, "members", members.Count, i =>
            ImportedScan.Run(calc, members[i], forces.DiagramsOf(members[i]), loading, combinations));

        ImportedTorsion.Log(calc, scans);
        var names = ResultNames.Of(members, nodes: [], deflections: [], loading.Cases.Ids);
        var result = MemberResults.Log(calc, scans, names);
        WarnOfLengths(calc, scans);
        Draw(calc, scans);

        var gaps = new Gaps();
        gaps.AddOf(scans);
        gathered.WithoutLength.ForEach(id => gaps.Add(id, "member", "A member has no length: give its L in members"));
        var listed = x.model.Unlogged.Select(row => row.id).Concat(members.Select(member => member.Id));
        foreach (var id in forces.Members.Except(listed))
        {
            gaps.Add(id, "member", "There are forces of a member that is not listed");
        }

        loading.FindUnused(gaps, names);
        return result with { Gaps = gaps.Log(calc) };
    }

    private static void LogReading(Calc calc, Symbols x)
    {
        calc.Note("The forces are taken as they are given. They must hold the imperfections and second-order effects.");
        foreach (var row in x.reading.Unlogged.Where(row => row.confirm.Unlogged))
        {
            calc.Warn(row.note);
        }
    }

    private static void WarnOfEnvelopes(Calc calc, PackedRows rows)
    {
        if (rows.Texts("step").Texts.Any(step => step.ToLowerInvariant() is "max" or "min"))
        {
            calc.Warn(
                "The forces of max and min rows do not act together. They are verified as if they did, which is safe "
                + "but may be far from economic: export the single combinations.");
        }
    }

    private static Loading Combine(Calc calc, Symbols x, ForceNames names, int members)
    {
        var loading = Loading.Of(calc, x.load_cases, x.combinations);
        if ((long)members * loading.Design.Count > MostSums)
        {
            throw calc.Invalid(
                "load_cases", "The members times the sums of load cases are over 20 million. Check fewer at a time.");
        }

        var summed = new HashSet<string>(loading.Combinations.Select(sum => sum.Id));
        var given = names.Combinations.Where(each => !summed.Contains(each.Key)).Select(each => each.Value);
        Loading.LogCounts(calc, given.Concat(loading.Combinations.Select(sum => sum.Type)));
        if (summed.Count > 0)
        {
            loading.LogTable(calc);
        }

        string[] idle =
        [
            .. x.combinations.Unlogged.Where(row => row.sum is null && row.type.Value == CombinationType.Uls)
                .Select(row => row.id).Where(id => !names.Combinations.ContainsKey(id)),
        ];
        if (idle.Length > 0)
        {
            calc.Warn($"These combinations have no sum and no forces, and are not verified: {Lists.Named(idle)}.");
        }

        if (loading.OneSided() is { Count: > 0 } oneSided)
        {
            calc.Warn(
                $"These reversible or seismic cases have one sign in all design sums: {Lists.Named(oneSided)}. "
                + "Unless their rows are the max and min of both signs, write the sums with the other sign too.");
        }

        return loading;
    }

    private static void WarnOfLengths(Calc calc, MemberScan[] scans)
    {
        string[] ids =
        [
            .. scans.Where(scan => scan is { CanBuckle: true, Member.Settings: { L_cr_y: null } or { L_cr_z: null } })
                .Select(scan => scan.Member.Id),
        ];
        if (ids.Length > 0)
        {
            calc.Warn(
                "These members are taken as held at both ends against buckling and twist. A piece of a longer member, "
                + $"or a cantilever, needs its L_cr_y, L_cr_z and L_LT given: {Lists.Named(ids)}.");
        }
    }

    private static void Draw(Calc calc, MemberScan[] scans)
    {
        var rated = scans.Where(scan => scan.Worst.Greatest?.Utilisation is not null).ToList();
        if (!calc.IsTraced || rated.Count == 0)
        {
            return;
        }

        var caption = rated.Count > MostBars ? $"The {MostBars} members of greatest utilisation" : "The members";
        var plot = new Plot(caption, "member", "utilisation");
        foreach (var scan in rated.OrderByDescending(scan => scan.Worst.Ratio).Take(MostBars))
        {
            var passes = scan.Worst.Status is Status.Pass or Status.Computed && scan.Gaps.Count == 0;
            var utilisation = scan.Worst.Greatest!.Utilisation!.Value;
            plot.Bar(LabelText.Literal(scan.Member.Id), utilisation, passes ? Fill.Pass : Fill.Fail);
        }

        calc.Draw(plot.HorizontalLine(1));
    }
}
