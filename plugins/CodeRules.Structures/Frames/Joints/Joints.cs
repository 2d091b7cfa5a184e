using System.Diagnostics.CodeAnalysis;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>The welded joints of a structure.</summary>
[SuppressMessage(
    "CodeRules", "CR101", Justification = "It only chooses what to try and print; the parts give the verdict.")]
internal sealed class Joints(Structure structure, JointScan[] scans)
{
    public IReadOnlyList<JointScan> Scans => scans;

    /// <summary>Each node of two or more hollow members that is to be verified.</summary>
    public static Joints Of(Symbols x, Structure structure)
    {
        var scans =
            from node in Enumerable.Range(0, structure.Nodes.Count)
            let row = x.nodes.Unlogged[node].Joint
            where (row.joint ?? x.joints).Value == JointKind.Welded
            let ends = structure.Topology.At(node).Where(end => IsHollow(structure, end)).ToArray()
            where ends.Length >= 2
            select JointScan.Of(x, row, structure, ends);
        return new(structure, [.. scans]);
    }

    /// <summary>Verifies every joint under every analysis.</summary>
    /// <returns>
    /// For each analysis, the moment from the eccentricities at the ends of each member; null if there is none.
    /// </returns>
    public EndMoments[]?[] Verify(Calc calc, Analysed[] analyses)
    {
        var shares = Work.Map(calc, null, scans.Length, joint => SharesOf(calc, scans[joint], analyses));
        var moments = new EndMoments[]?[analyses.Length];
        for (var joint = 0; joint < scans.Length; joint++)
        {
            for (var i = 0; i < shares[joint].Length; i++)
            {
                Enter(ref moments[i], scans[joint].Ends, shares[joint][i]);
            }
        }

        return moments;
    }

    public Dictionary<string, ItemResult> Log(Calc calc, Symbols x, ResultNames names)
    {
        calc.Clause("", "Joints", ProjectRule);
        var verified = Array.FindAll(scans, scan => scan.Worst.Greatest is not null);
        LogTable(calc, names, verified);
        var types = verified.GroupBy(scan => scan.Governing?.JointType);
        var inFull = new HashSet<JointScan>(types.Select(same => same.FirstGreatest(scan => scan.Worst.Ratio)));
        foreach (var scan in verified)
        {
            scan.Worst.Keep(calc, $"joint.{names.OfNode(scan.Id)}", $"Joint at node {scan.Id}", !inFull.Contains(scan));
        }

        NameOthers(calc, x);
        return verified.ToDictionary(scan => scan.Id, scan => ItemResult.Of(scan.Worst));
    }

    private static bool IsHollow(Structure structure, MemberEnd end) =>
        structure.Members[end.Member].Section?["shape"].Word is "rhs" or "chs";

    /// <summary>A search among designs needs no more once one joint is known not to pass.</summary>
    private double[][] SharesOf(Calc calc, JointScan scan, Analysed[] analyses) =>
    [
        .. analyses
            .TakeWhile(_ => !calc.IsScreening || !Array.Exists(scans, other => other.Worst.BarsAPass))
            .Select(analysis => scan.Verify(calc, analysis)),
    ];

    private void Enter(ref EndMoments[]? moments, IReadOnlyList<MemberEnd> ends, double[] shares)
    {
        for (var i = 0; i < ends.Count; i++)
        {
            if (shares[i] != 0)
            {
                moments ??= new EndMoments[structure.Members.Length];
                var known = moments[ends[i].Member];
                moments[ends[i].Member] =
                    ends[i].IsStart ? known with { Start = shares[i] } : known with { End = shares[i] };
            }
        }
    }

    private static void LogTable(Calc calc, ResultNames names, JointScan[] verified)
    {
        var table = new ResultTable(calc, "node", MemberResults.Method);
        foreach (var scan in verified)
        {
            using var row = table.Row(names.OfNode(scan.Id));
            table.Word("joint_type", scan.Governing?.JointType.ToWord(), "Type of the joint");
            table.Show("g", scan.Governing?.Gap is { } g ? g.Meters * m : default(Datum), mm);
            table.Show("e_0", scan.Governing?.Eccentricity is { } e_0 ? e_0.Meters * m : default(Datum), mm);
            table.Number("utilisation", scan.Worst.Greatest!.Utilisation, null, "Greatest utilisation");
            table.Word("combination", scan.Worst.Greatest.Combination, "Governing combination");
        }

        table.Log("joint_results", "Joints");
    }

    private void NameOthers(Calc calc, Symbols x)
    {
        if (scans.Length == 0)
        {
            calc.NotChecked("joints", "The joints. With joints: welded, those of hollow sections are verified", "");
            calc.Unused("where no joint is verified", "g", "hidden_seam_welded", "corners_weldable");
            return;
        }

        // A member of another shape only loads the joint of the hollow ones: its own connection is not verified.
        var whole =
            scans.Where(scan => scan.Ends.Count == structure.Topology.At(scan.Node).Count).Select(scan => scan.Id);
        var others = structure.Nodes.Ids.Except(whole).ToList();
        if (others.Count > 0)
        {
            calc.NotChecked("joints", $"The other connections, at the nodes {Lists.Named(others)}", "");
        }
    }
}
