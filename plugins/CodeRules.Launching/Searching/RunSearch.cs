namespace CodeRules.Launching;

/// <summary>The run with the greatest utilisation, and one that is worse in another way, if there is one.</summary>
internal sealed record Governing(SectionRun Run, double Utilisation, SectionRun? Unmet);

/// <summary>
/// Finds the worst of thousands of runs with a few dozen checks. Among runs that differ only in the size of their
/// actions, the utilisation never falls as F, V - F/2 or the moment grows. So one check under the greatest of each
/// bounds a whole series, and only a series whose bound is the highest is halved and looked into.
/// </summary>
internal sealed class RunSearch(Travel travel, Func<GirderInput, Outcome<GirderResult>> check)
{
    // The peaks that are refined: this many, among this many runs, down to this share of the highest.
    private const int MostPeaks = 3;
    private const int MostRuns = 40;
    private const double High = 0.97;

    private readonly Dictionary<Loading, Outcome<GirderResult>> _known = [];
    private readonly double _longestBearing = travel.Bridge.Supports.Max(support => support.BearingLength);

    /// <returns>Null if the support never touches the girder.</returns>
    public Governing? Over(Support support) => Worst(stage => SectionRun.Over(travel.Bridge, stage, support));

    public Governing In(Segment segment) =>
        Worst(stage => SectionRun.In(travel.Bridge, stage, segment, _longestBearing))!;

    public Outcome<GirderResult> Check(Loading loading)
    {
        if (!_known.TryGetValue(loading, out var outcome))
        {
            outcome = check(loading.ToInput(travel.Bridge));
            _known[loading] = outcome;
        }

        return outcome;
    }

    /// <summary>A run that gives no utilisation is the worst, so that its reason is shown.</summary>
    public double Utilisation(Loading loading) => Check(loading).Utilisation ?? double.MaxValue;

    private Governing? Worst(Func<Stage, IEnumerable<SectionRun>> runsAt)
    {
        var series = SeriesOf(runsAt);
        Governing? worst = null;
        foreach (var top in Tops(series))
        {
            var site = top.Run.Site;
            var peak = travel.Refine(
                top.Sample, Utilisation(top.Run.Loading), stage => WorstAt(stage, site).Utilisation);
            if (worst is null || peak.Value > worst.Utilisation)
            {
                worst = new(WorstAt(travel.At(peak.Position), site).Run!, peak.Value, null);
            }
        }

        return worst is null ? null : worst with { Unmet = Unmet(series, Check(worst.Run.Loading)) };

        (SectionRun? Run, double Utilisation) WorstAt(Stage stage, int site) => runsAt(stage)
            .Where(run => run.Site == site)
            .Select(run => ((SectionRun?)run, Utilisation: Utilisation(run.Loading)))
            .OrderByDescending(one => one.Utilisation)
            .DefaultIfEmpty((null, Travel.Absent))
            .First();
    }

    /// <summary>
    /// A limit or a requirement does not depend on the size of the actions, so one run tells for its series.
    /// </summary>
    private SectionRun? Unmet(List<Sampled[]> series, Outcome<GirderResult> governing)
    {
        return series.Select(runs => runs[0].Run).FirstOrDefault(run => IsWorse(Check(run.Loading)));

        bool IsWorse(Outcome<GirderResult> outcome) => outcome.Status < governing.Status
            || (outcome.UnmetRequirement is not null && governing.UnmetRequirement is null);
    }

    /// <summary>The runs at all samples, in series that share all but the size of their actions.</summary>
    private List<Sampled[]> SeriesOf(Func<Stage, IEnumerable<SectionRun>> runsAt)
    {
        var series = new Dictionary<Loading, List<Sampled>>();
        for (var sample = 0; sample < travel.Samples.Count; sample++)
        {
            foreach (var run in runsAt(travel.Samples[sample]))
            {
                var kind = run.Loading with { F = 0, V = 0, M = Math.Sign(run.Loading.M) };
                if (!series.TryGetValue(kind, out var runs))
                {
                    runs = [];
                    series[kind] = runs;
                }

                runs.Add(new(sample, run));
            }
        }

        // Neighbours are most alike if each site's runs follow each other.
        return [.. series.Values.Select(runs => runs.GroupBy(one => one.Run.Site).SelectMany(site => site).ToArray())];
    }

    /// <summary>The highest sampled runs that are no neighbours of higher ones.</summary>
    private List<Sampled> Tops(List<Sampled[]> series)
    {
        var open = series.ConvertAll(runs => Bounded(new(runs)));
        var seen = new List<Sampled>();
        var tops = new List<Sampled>();
        while (open.Count > 0 && tops.Count < MostPeaks && seen.Count < MostRuns)
        {
            var highest = open.Max(one => one.Bound);
            if (tops.Count > 0 && highest < High * Utilisation(tops[0].Run.Loading))
            {
                break;
            }

            var next = open.FindLastIndex(one => one.Bound >= highest);
            var runs = open[next].Runs;
            open.RemoveAt(next);
            if (runs.Count > 1)
            {
                var half = runs.Count / 2;
                open.Add(Bounded(new(runs.Array!, runs.Offset + half, runs.Count - half)));
                open.Add(Bounded(new(runs.Array!, runs.Offset, half)));
                continue;
            }

            var only = runs.Array![runs.Offset];
            if (!seen.Exists(one => one.Run.Site == only.Run.Site && Math.Abs(one.Sample - only.Sample) <= 1))
            {
                tops.Add(only);
            }

            seen.Add(only);
        }

        return tops;
    }

    private (ArraySegment<Sampled> Runs, double Bound) Bounded(ArraySegment<Sampled> runs)
    {
        var first = runs.Array![runs.Offset].Run.Loading;
        var force = 0.0;
        var beyond = double.MinValue;
        var moment = 0.0;
        foreach (var one in runs)
        {
            var loading = one.Run.Loading;
            force = Math.Max(force, loading.F);
            beyond = Math.Max(beyond, loading.V - (loading.F / 2));
            moment = Math.Max(moment, Math.Abs(loading.M));
        }

        return (runs, Utilisation(first with { F = force, V = beyond + (force / 2), M = Math.Sign(first.M) * moment }));
    }

    private sealed record Sampled(int Sample, SectionRun Run);
}
