using System.Diagnostics.CodeAnalysis;
using CodeRules.Analysis;

namespace CodeRules.Structures;

/// <summary>
/// Takes a structure through its design combinations with no log. They go in blocks, so memory does not grow with
/// their number. Each member sees them in their order, whatever the number of threads.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "A search with no log. Its governing parts are run again with one.")]
internal sealed class FrameScan(Calc calc, Structure structure, FrameAnalysis analysis, double phi)
{
    private const int DiagramsInABlock = 4000;

    public MemberScan[] Members { get; } = Array.ConvertAll(structure.Members, member => new MemberScan(calc, member));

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
            VerifyMembers(analyses);
        }

        calc.ReportProgress("combinations", combinations.Count, combinations.Count);
    }

    /// <summary>For a search among designs: an item that keeps this one from passing, found as soon as may be.</summary>
    public WorstPart? FirstFailure(IReadOnlyList<Combination> combinations)
    {
        const int MostLikely = 4;
        var totals = combinations.Select(one => (Combination: one, Load: Reactions.Total(analysis.Under(one.Terms))));
        var likely = totals.OrderByDescending(one => one.Load).Select(one => one.Combination).Take(MostLikely);
        foreach (var combination in likely)
        {
            var analyses = analysis.Imperfect(combination, analysis.Under(combination.Terms), phi);
            VerifyMembers(analyses);
            if (Array.Find(Members, member => member.Worst.BarsAPass) is { } failed)
            {
                return failed.Worst;
            }
        }

        return null;
    }

    private Analysed[] Analyse(Combination[] block)
    {
        var perfect = Work.Map(calc, null, block.Length, i => new Analysed(block[i].Id, analysis.Under(block[i].Terms)));
        Sway.Add(perfect);
        var imperfect = Work.Map(calc, null, block.Length, i => analysis.Imperfect(block[i], perfect[i].Solution, phi));
        return [.. imperfect.SelectMany(both => both)];
    }

    private void VerifyMembers(Analysed[] analyses)
    {
        var diagrams = Work.Map(calc, null, Members.Length, member => DiagramsOf(member, analyses));
        var runs = Enumerable.Range(0, Members.Length).SelectMany(structure.SharedRuns).Distinct();
        var runForces = runs.ToDictionary(run => run, run => Greatest(run.Members.Select(member => ForcesOf(diagrams[member]))));
        Work.Each(calc, Members.Length, member =>
        {
            RunForces[][] shared = [.. structure.SharedRuns(member).Select(run => runForces[run])];
            var ofRuns = shared.Length == 0 ? null : Greatest(shared);
            for (var i = 0; i < diagrams[member].Length; i++)
            {
                var diagram = diagrams[member][i];
                Members[member].Verify(ofRuns is null ? diagram : diagram with { Run = ofRuns[i] });
            }
        });
    }

    private Diagram[] DiagramsOf(int member, Analysed[] analyses)
    {
        var scan = Members[member];
        return Array.ConvertAll(analyses, one =>
        {
            var curves = one.Solution.Along(member);
            Moments?[member].Add(curves.M);
            return scan.Fit(one.Combination, Stations.Of(curves, scan.Member.L, default));
        });
    }

    private static RunForces[] ForcesOf(Diagram[] diagrams) =>
        Array.ConvertAll(diagrams, diagram => new RunForces(diagram.N_c, diagram.Peak(Axis.Y)));

    /// <summary>For each analysis, the greatest compression and the greatest moment of several members.</summary>
    private static RunForces[] Greatest(IEnumerable<RunForces[]> members) => members.Aggregate((one, other) =>
        [.. one.Zip(other, (a, b) => new RunForces(Math.Max(a.N_c, b.N_c), Math.Max(a.M_y, b.M_y)))]);
}
