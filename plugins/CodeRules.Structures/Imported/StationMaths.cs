namespace CodeRules.Structures;

/// <summary>Arithmetic on the forces of stations, and diagrams taken to common stations.</summary>
internal static class StationMaths
{
    /// <summary>Places that are closer than this, in metres, are one.</summary>
    public const double SamePlace = 1e-6;

    public static Station Plus(this in Station a, double factor, in Station b) => new(a.x)
    {
        N = a.N + factor * b.N,
        V_y = a.V_y + factor * b.V_y,
        V_z = a.V_z + factor * b.V_z,
        T = a.T + factor * b.T,
        M_y = a.M_y + factor * b.M_y,
        M_z = a.M_z + factor * b.M_z,
    };

    public static Station Reversed(Station a) => new Station(a.x).Plus(-1, a);

    public static Station Least(Station a, Station b) => Each(a, b, Math.Min);

    public static Station Greatest(Station a, Station b) => Each(a, b, Math.Max);

    /// <summary>Of each force, the value of the greater magnitude.</summary>
    public static Station Larger(Station a, Station b) => Each(a, b, (p, q) => Math.Abs(q) > Math.Abs(p) ? q : p);

    /// <summary>The places of all the diagrams. A place where one of them jumps stands once for each side.</summary>
    public static double[] PlacesOf(IEnumerable<Station[]> diagrams)
    {
        var places = new List<double>();
        foreach (var diagram in diagrams)
        {
            var at = 0;
            foreach (var station in diagram)
            {
                while (at < places.Count && places[at] < station.x - SamePlace)
                {
                    at++;
                }

                if (at == places.Count || places[at] > station.x + SamePlace)
                {
                    places.Insert(at, station.x);
                }

                at++;
            }
        }

        return [.. places];
    }

    /// <summary>A diagram at places that include its own: linear between its stations, and level beyond them.</summary>
    public static Station[] At(Station[] diagram, double[] places)
    {
        if (diagram.Length == places.Length)
        {
            return diagram;
        }

        var stations = new Station[places.Length];
        var next = 0;
        for (var i = 0; i < places.Length; i++)
        {
            var x = places[i];
            var isOwn = next < diagram.Length && diagram[next].x <= x + SamePlace;
            stations[i] = (isOwn ? diagram[next++] : Between(diagram, next, x)) with { x = x };
        }

        return stations;
    }

    private static Station Between(Station[] diagram, int next, double x)
    {
        var a = diagram[Math.Max(next - 1, 0)];
        var b = diagram[Math.Min(next, diagram.Length - 1)];
        return b.x - a.x <= SamePlace ? a : a.Plus((x - a.x) / (b.x - a.x), b.Plus(-1, a));
    }

    private static Station Each(in Station a, in Station b, Func<double, double, double> choose) => new(a.x)
    {
        N = choose(a.N, b.N),
        V_y = choose(a.V_y, b.V_y),
        V_z = choose(a.V_z, b.V_z),
        T = choose(a.T, b.T),
        M_y = choose(a.M_y, b.M_y),
        M_z = choose(a.M_z, b.M_z),
    };
}
