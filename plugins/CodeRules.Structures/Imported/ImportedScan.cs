using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>Verifies one member under the diagrams that are given, and under the sums of its load cases.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "A search with no log. What governs is run again with one.")]
internal static class ImportedScan
{
    /// <param name="calc">Evaluates the parts.</param>
    /// <param name="member">The member.</param>
    /// <param name="diagrams">Its forces.</param>
    /// <param name="loading">The load cases and their sums.</param>
    /// <param name="combinations">The design combinations that any member has forces of.</param>
    public static MemberScan Run(
        Calc calc, DesignedMember member, List<GivenDiagram> diagrams, Loading loading, List<ForceName> combinations)
    {
        var scan = new MemberScan(calc, member);
        var found = new HashSet<ForceName>(diagrams.Select(diagram => diagram.Name));
        var bounds = diagrams.Where(diagram => diagram.IsMax || diagram.IsMin).ToLookup(diagram => diagram.Name);
        foreach (var diagram in diagrams.Where(diagram => diagram.Name.Case is null))
        {
            if (!diagram.IsMax && !diagram.IsMin)
            {
                Verify(scan, diagram.Name.Id, ForceBounds.Exactly(diagram.Stations));
            }
            else if (ReferenceEquals(diagram, bounds[diagram.Name].First()))
            {
                Verify(scan, diagram.Name.Id, ForceBounds.Of([.. bounds[diagram.Name]]));
            }
        }

        var cases = BoundsOfCases(scan, diagrams.FindAll(diagram => diagram.Name.Case is not null), loading);
        foreach (var sum in loading.Design.Where(sum => Array.TrueForAll(sum.Terms, term => cases[term.Case] != null)))
        {
            calc.Cancellation.ThrowIfCancellationRequested();
            Verify(scan, sum.Id, ForceBounds.Sum(sum.Terms, cases));
        }

        var lacking = combinations.Find(name => !found.Contains(name))?.Id
            ?? loading.Cases.Ids.Where((_, i) => cases[i] is null).FirstOrDefault();
        if (lacking is not null || scan.N.IsEmpty)
        {
            scan.AddGap("forces", scan.N.IsEmpty && cases.Length == 0
                ? "A member has no forces of a design combination: export them, or list the cases under load_cases"
                : $"A member has no forces of {Names.Quote(lacking ?? "a design combination")}");
        }

        return scan;
    }

    private static ForceBounds?[] BoundsOfCases(MemberScan scan, List<GivenDiagram> diagrams, Loading loading)
    {
        var cases = new ForceBounds?[loading.Cases.Count];
        foreach (var steps in diagrams.GroupBy(diagram => diagram.Name.Case!.Value))
        {
            cases[steps.Key] = ForceBounds.Of([.. steps]);
        }

        if (scan.Member.Steel is { } steel && diagrams.Count > 0)
        {
            StationGaps.FindCoarseCases(scan, steel, diagrams);
            foreach (var (least, greatest) in cases.OfType<ForceBounds>())
            {
                StationGaps.Find(scan, steel, new(Clean(least), Clean(greatest)));
            }
        }

        return cases;

        Station[] Clean(Station[] stations) => Array.ConvertAll(stations, at => scan.Member.Steel!.WithoutRoundOff(at));
    }

    private static void Verify(MemberScan scan, string combination, ForceBounds bounds)
    {
        // Fitting also clears the stations of round-off, and widens the envelopes of the results.
        var diagram = scan.Fit(combination, bounds.Least, bounds.IsEnvelope);
        if (bounds.IsEnvelope)
        {
            scan.Fit(combination, bounds.Greatest, isEnvelope: true);
            diagram = scan.Fit(combination, bounds.WorstStations(), isEnvelope: true, isReported: false);
        }

        if (scan.Member.Steel is not { } steel)
        {
            return;
        }

        StationGaps.Find(scan, steel, bounds);
        var isFitted = diagram.Major.Shape != MomentShape.None && diagram.Minor.Shape != MomentShape.None;
        scan.Verify(isFitted ? diagram : diagram with { HiddenPeaks = HiddenPeaks.Of(bounds, diagram) });
    }
}
