using System.Diagnostics.CodeAnalysis;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>The deflections of a structure: by first order, with no imperfection.</summary>
[SuppressMessage(
    "CodeRules", "CR101", Justification = "It only chooses what to try and print; the parts give the verdict.")]
internal sealed class Deflections(DeflectionScan[] scans, IReadOnlyList<string> otherBeams, bool areGiven)
{
    private const int CombinationsInABlock = 32;

    public IEnumerable<string> Ids => scans.Select(scan => scan.Id);

    public static Deflections Of(Symbols x, Structure structure, Loading loading)
    {
        var members = new RowIndex(structure.Rows.Select(row => row.Id));
        var beams = Enumerable.Range(0, members.Count)
            .Where(i => !structure.Rows[i].IsBar && structure.Members[i].Steel is not null)
            .ToList();
        var rows = x.deflections.Unlogged;
        if (rows.Count > 0)
        {
            var others = beams.Select(i => members.Ids[i]).Except(rows.Select(row => row.member ?? ""));
            return new([.. rows.Select(row => Given(row, structure, members))], [.. others], areGiven: true);
        }

        var hasCombination = loading.Combinations.Any(one => one.Type == CombinationType.Characteristic);
        var spans = beams.FindAll(i => hasCombination && IsSpan(structure, i));
        return new(
            [.. spans.Select(i => OfSpan(structure, i))], [.. beams.Except(spans).Select(i => members.Ids[i])],
            areGiven: false);
    }

    public void Scan(Calc calc, FrameAnalysis analysis, Loading loading)
    {
        foreach (var ofType in scans.GroupBy(scan => scan.Type))
        {
            DeflectionScan[] wanted = [.. ofType];
            var combinations = loading.Combinations.Where(one => one.Type == ofType.Key).ToList();
            for (var done = 0; done < combinations.Count; done += CombinationsInABlock)
            {
                calc.ReportProgress("combinations for deflections", done, combinations.Count);
                var block = combinations.Skip(done).Take(CombinationsInABlock).ToList().ConvertAll(one => (
                    one.Id,
                    Whole: analysis.Under(one.Terms),
                    Variable: analysis.Under(
                        one.Terms.Where(term => loading.Actions[term.Case] != ActionKind.Permanent))));
                Work.Each(
                    calc, wanted.Length, i => block.ForEach(one => wanted[i].Add(one.Id, one.Whole, one.Variable)));
            }
        }

        Array.ForEach(scans, scan => scan.Verify(calc));
    }

    public Dictionary<string, ItemResult> Log(Calc calc, ResultNames names, Gaps gaps)
    {
        calc.Clause("7.2", "Deflections", ProjectRule);
        foreach (var scan in scans.Where(scan => scan.Worst.Greatest is null))
        {
            var text = $"A deflection is asked for, but there is no {scan.Type.ToWord()} combination";
            gaps.Add(names.OfDeflection(scan.Id), "combination", text);
        }

        var verified = Array.FindAll(scans, scan => scan.Worst.Greatest is not null);
        LogTable(calc, names, verified);
        var worst = verified.Length == 0 ? null : verified.FirstGreatest(scan => scan.Worst.Ratio);
        foreach (var scan in verified)
        {
            scan.Worst.Keep(
                calc, $"deflection.{names.OfDeflection(scan.Id)}", scan.Description, isBrief: scan != worst);
        }

        if (otherBeams.Count > 0)
        {
            calc.NotChecked("deflection", $"The deflection of the beams {Lists.Named(otherBeams)}", "deflections");
        }

        if (!areGiven)
        {
            calc.NotChecked("sag-and-sway", "The sag and the sway of the structure as a whole", "deflections");
        }

        return verified.ToDictionary(scan => scan.Id, scan => ItemResult.Of(scan.Worst));
    }

    private static void LogTable(Calc calc, ResultNames names, DeflectionScan[] verified)
    {
        var table = new ResultTable(calc, "deflection", MemberResults.Method);
        foreach (var scan in verified)
        {
            using var row = table.Row(names.OfDeflection(scan.Id));
            table.Show("L", scan.Span * m, m);
            table.Number("w_max", scan.w_max, mm, "Greatest deflection, after the precamber");
            table.Number("w_Q", scan.w_Q, mm, "Greatest deflection from the variable actions");
            table.Number("utilisation", scan.Worst.Greatest!.Utilisation, null, "Greatest utilisation");
            table.Word("combination", scan.Worst.Greatest.Combination, "Governing combination");
        }

        table.Log("deflection_results", "Deflections");
    }

    /// <summary>Whether a beam alone spans from one point that holds it to the next.</summary>
    private static bool IsSpan(Structure structure, int member) =>
        structure.Restraints.InPlane[member].Members.Count == 1 && !structure.Restraints.IsCantileverInPlane(member);

    private static DeflectionScan OfSpan(Structure structure, int index)
    {
        var member = structure.Members[index];
        return new($"w-{member.Id}", member.L, DeflectionScan.OfBeam(structure.Model, index))
        {
            Description = $"Deflection of member {member.Id}",
        };
    }

    private static DeflectionScan Given(DeflectionRow.Symbols row, Structure structure, RowIndex members)
    {
        var measure = row.member is { } beam
            ? DeflectionScan.OfBeam(structure.Model, members[beam])
            : DeflectionScan.OfNode(structure.Nodes[row.node!], row.direction.Value);
        return new(row.id, row.L?.SI ?? structure.Members[members[row.member!]].L, measure)
        {
            Description = row.member is null
                ? $"Movement of node {row.node} along {row.direction}"
                : $"Deflection of member {row.member}",
            Type = row.type.Value,
            w_c = row.w_c.OrZero().SI,
            Worst = new() { Parameters = [.. Limit("limit_max", row.limit_max), .. Limit("limit_Q", row.limit_Q)] },
        };
    }

    /// <summary>A row's own limit wins over the parameter of the whole case.</summary>
    private static Given[] Limit(string name, Value? ratio) =>
        ratio is { } given ? [new(name, given) { Precedence = Precedence.Override }] : [];
}
