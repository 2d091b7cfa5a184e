namespace CodeRules.Structures;

/// <summary>
/// The least and the greatest forces along a member, at the same places. For forces that act together, the two are
/// one array.
/// </summary>
internal readonly record struct ForceBounds(Station[] Least, Station[] Greatest)
{
    public bool IsEnvelope => !ReferenceEquals(Least, Greatest);

    public static ForceBounds Exactly(Station[] stations) => new(stations, stations);

    /// <summary>The bounds of some steps. A lone max or min acts with either sign, as a spectrum does.</summary>
    public static ForceBounds Of(IReadOnlyList<GivenDiagram> steps)
    {
        var diagrams = steps.Select(step => step.Stations).ToList();
        if (steps.Any(step => step.IsMax) != steps.Any(step => step.IsMin))
        {
            var lone = steps.Where(step => step.IsMax || step.IsMin);
            diagrams.AddRange(lone.Select(step => Array.ConvertAll(step.Stations, StationMaths.Reversed)));
        }

        if (diagrams.Count == 1)
        {
            return Exactly(diagrams[0]);
        }

        var places = StationMaths.PlacesOf(diagrams);
        var all = diagrams.ConvertAll(diagram => StationMaths.At(diagram, places));
        return new(Along(all, StationMaths.Least), Along(all, StationMaths.Greatest));
    }

    /// <summary>A sum of load cases. Each gives whichever bound makes the sum least, or greatest.</summary>
    public static ForceBounds Sum(Term[] terms, ForceBounds?[] cases)
    {
        var places = StationMaths.PlacesOf(terms.Select(term => cases[term.Case]!.Value.Least));
        var isEnvelope = Array.Exists(terms, term => cases[term.Case]!.Value.IsEnvelope);
        var least = Array.ConvertAll(places, x => new Station(x));
        var greatest = isEnvelope ? Array.ConvertAll(places, x => new Station(x)) : least;
        foreach (var (index, factor) in terms)
        {
            var bounds = cases[index]!.Value;
            Add(least, factor, StationMaths.At(factor > 0 ? bounds.Least : bounds.Greatest, places));
            if (isEnvelope)
            {
                Add(greatest, factor, StationMaths.At(factor > 0 ? bounds.Greatest : bounds.Least, places));
            }
        }

        return new(least, greatest);
    }

    /// <summary>Each station twice: with the least and the greatest N, and the greater magnitude of the rest.</summary>
    public Station[] WorstStations()
    {
        var stations = new Station[2 * Least.Length];
        for (var i = 0; i < Least.Length; i++)
        {
            var larger = StationMaths.Larger(Greatest[i], Least[i]);
            stations[2 * i] = larger with { N = Least[i].N };
            stations[2 * i + 1] = larger with { N = Greatest[i].N };
        }

        return stations;
    }

    private static Station[] Along(List<Station[]> diagrams, Func<Station, Station, Station> choose) =>
        [.. Enumerable.Range(0, diagrams[0].Length).Select(i => diagrams.Select(one => one[i]).Aggregate(choose))];

    private static void Add(Station[] sum, double factor, Station[] term)
    {
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] = sum[i].Plus(factor, term[i]);
        }
    }
}
