using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>
/// Takes a structure through its design combinations with no log. They go in blocks, so memory does not grow with
/// their number. Each member sees them in their order, whatever the number of threads.
/// </summary>
[SuppressMessage(
    "CodeRules", "CR101", Justification = "A search with no log. Its governing parts are run again with one.")]
internal sealed class FrameScan(Calc calc, Structure structure, FrameAnalysis analysis, Joints joints, double phi)
{
    private const int DiagramsInABlock = 4000;

    public MemberScan[] Members { get; } = Array.ConvertAll(structure.Members, member => new MemberScan(calc, member));

    public Joints Joints => joints;

    public SwaySearch Sway { get; } = new(calc, structure.Model);

    public Reactions Reactions { get; } = new(structure);

    /// <summary>For the drawings; null if there will be none.</summary>
    public MomentEnvelope[]? Moments { get; init; }

    public void Run(IReadOnlyList<Combination> combinations)
    {
        var size = Math.Max(1, DiagramsInABlock / Members.Length);
        for (var done = 0; done < combinations.Count; done += size)
        {
            calc.ReportProgress("combinations", done, combinations.Count);
            var analyses = Analyse([.. combinations.Skip(done).Take(size)]);
            Array.ForEach(analyses, Reactions.Add);
            Verify(analyses);
        }

        calc.ReportProgress("combinations", combinations.Count, combinations.Count);
    }

    /// <summary>
    /// For a search among designs: an item that keeps this one from passing, found as soon as may be.
    /// </summary>
    public WorstPart? FirstFailure(IReadOnlyList<Combination> combinations)
    {
        const int MostLikely = 4;
        var totals = combinations.Select(one => (Combination: one, Load: Reactions.Total(analysis.Under(one.Terms))));
        var likely = totals.OrderByDescending(one => one.Load).Select(one => one.Combination).Take(MostLikely);
        foreach (var combination in likely)
        {
            var analyses = analysis.Imperfect(combination, analysis.Under(combination.Terms), phi);
            Verify(analyses);
            var items = joints.Scans.Select(joint => joint.Worst).Concat(Members.Select(member => member.Worst));
            if (items.FirstOrDefault(item => item.BarsAPass) is { } failed)
            {
                return failed;
            }
        }

        return null;
    }

    private Analysed[] Analyse(Combination[] block)
    {
        var perfect =
            Work.Map(calc, null, block.Length, i => new Analysed(block[i].Id, analysis.Under(block[i].Terms)));
        Sway.Add(perfect);
        var imperfect = Work.Map(calc, null, block.Length, i => analysis.Imperfect(block[i], perfect[i].Solution, phi));
        return [.. imperfect.SelectMany(both => both)];
    }

    /// <summary>The joints come first, since their eccentricities bend the members.</summary>
    private void Verify(Analysed[] analyses)
    {
        var eccentric = joints.Verify(calc, analyses);
        if (calc.IsScreening && joints.Scans.Any(joint => joint.Worst.BarsAPass))
        {
            return;
        }

        var diagrams = Work.Map(calc, null, Members.Length, member => DiagramsOf(member, analyses, eccentric));
        var runs = Enumerable.Range(0, Members.Length).SelectMany(structure.SharedRuns).Distinct();
        var runForces = runs.ToDictionary(run => run, run => Greatest(run.Members.Select(i => ForcesOf(diagrams[i]))));
        Work.Each(calc, Members.Length, member =>
        {
            RunForces[][] shared = [.. structure.SharedRuns(member).Select(run => runForces[run])];
            Verify(Members[member], diagrams[member], shared.Length == 0 ? null : Greatest(shared));
        });
    }

    private static void Verify(MemberScan member, List<Diagram> diagrams, RunForces[]? ofRuns)
    {
        Diagram? last = null;
        for (var i = 0; i < diagrams.Count; i++)
        {
            var diagram = ofRuns is null ? diagrams[i] : diagrams[i] with { Run = ofRuns[i] };
            if (diagram != last)
            {
                member.Verify(diagram);
            }

            last = diagram;
        }
    }

    /// <summary>
    /// One for each analysis; two if it has moments from eccentricities, which are added and subtracted.
    /// </summary>
    private List<Diagram> DiagramsOf(int member, Analysed[] analyses, EndMoments[]?[] eccentric)
    {
        var scan = Members[member];
        var diagrams = new List<Diagram>(analyses.Length);
        for (var i = 0; i < analyses.Length; i++)
        {
            var combination = analyses[i].Combination;
            var curves = analyses[i].Solution.Along(member);
            Moments?[member].Add(curves.M);
            var plain = scan.Fit(combination, Stations.Of(curves, scan.Member.L, default));
            if (eccentric[i]?[member] is not { } M_e)
            {
                diagrams.Add(plain);
                continue;
            }

            foreach (var added in (EndMoments[])[M_e, M_e.Reversed()])
            {
                diagrams.Add(added == default
                    ? plain
                    : scan.Fit(combination, Stations.Of(curves, scan.Member.L, added), isReported: false));
            }
        }

        return diagrams;
    }

    private static RunForces[] ForcesOf(List<Diagram> diagrams) =>
        [.. diagrams.Select(diagram => new RunForces(diagram.N_c, diagram.Peak(Axis.Y)))];

    /// <summary>For each analysis, the greatest compression and the greatest moment of several members.</summary>
    private static RunForces[] Greatest(IEnumerable<RunForces[]> members) => members.Aggregate((one, other) =>
        [.. one.Zip(other, (a, b) => new RunForces(Math.Max(a.N_c, b.N_c), Math.Max(a.M_y, b.M_y)))]);
}
