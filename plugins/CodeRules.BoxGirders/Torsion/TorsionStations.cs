namespace CodeRules.BoxGirders;

/// <summary>A station: the index of its stretch, and its own within that stretch.</summary>
internal readonly record struct Place(int Stretch, int Station);

/// <summary>The values at one station, in SI units. T_w is the warping torque B'.</summary>
internal readonly record struct Twisted(Place Place, double X, double Theta, double T, double T_w, double B);

/// <summary>The closed form at equally spaced stations of each stretch, with no log.</summary>
internal sealed class TorsionStations(Stretch[] stretches)
{
    public const int PerInterval = 101;

    public int Intervals => stretches.Length;

    /// <summary>The distance of a station from the left end of its stretch.</summary>
    public static Value Distance(Stretch stretch, int station) => stretch.l * station / (PerInterval - 1);

    public IEnumerable<Twisted> All()
    {
        for (var i = 0; i < stretches.Length; i++)
        {
            var stretch = stretches[i].Bare();
            for (var j = 0; j < PerInterval; j++)
            {
                yield return At(stretch, new(i, j));
            }
        }
    }

    private static Twisted At(Stretch stretch, Place place)
    {
        var s = Distance(stretch, place.Station);
        var B_1 = stretch.FromLeft(s);
        var B_2 = stretch.FromRight(s);
        var B = stretch.Bimoment(B_1, B_2);
        var T_w = stretch.WarpingTorque(B_1, B_2);
        return new(place, stretch.Start.SI + s.SI, stretch.Twist(s, B).SI, stretch.Torque(s).SI, T_w.SI, B.SI);
    }
}
