namespace CodeRules.En1998.Seismic;

/// <summary>Gathers any number of cycles in few enough groups for a report, in linear time and with no change to their damage.</summary>
internal static class CycleGroups
{
    /// <summary>The most ranges that are logged one by one.</summary>
    public const int MostRanges = 50;

    private const int Classes = 12;

    /// <summary>The cycles by rising range with equal ranges merged, or null if that leaves too many.</summary>
    public static List<Cycle>? Merged(List<Cycle> cycles)
    {
        var merged = new List<Cycle>();
        foreach (var cycle in cycles)
        {
            var at = 0;
            while (at < merged.Count && !Tolerance.AtMost(cycle.Range, merged[at].Range))
            {
                at++;
            }

            if (at < merged.Count && Tolerance.Equal(cycle.Range, merged[at].Range))
            {
                merged[at] = merged[at] with { Count = merged[at].Count + cycle.Count };
            }
            else if (merged.Count < MostRanges)
            {
                merged.Insert(at, cycle);
            }
            else
            {
                return null;
            }
        }

        return merged;
    }

    /// <summary>Classes of equal width, each with the one range that does the damage of its cycles on a curve of slope m.</summary>
    public static IEnumerable<(double Range, double Count)> Equivalent(List<Cycle> cycles, double greatest, double m)
    {
        // Powers are taken of a range over the greatest of its class, so that none overflows and no sum vanishes.
        var classes = new (double Top, double Count, double Powers)[Classes];
        foreach (var cycle in cycles)
        {
            ref var own = ref classes[ClassOf(cycle)];
            own.Top = Math.Max(own.Top, cycle.Range);
        }

        foreach (var cycle in cycles)
        {
            ref var own = ref classes[ClassOf(cycle)];
            own.Count += cycle.Count;
            own.Powers += cycle.Count * Math.Pow(cycle.Range / own.Top, m);
        }

        return classes.Where(own => own.Count > 0).Select(own => (own.Top * Math.Pow(own.Powers / own.Count, 1 / m), own.Count));

        int ClassOf(Cycle cycle) => Math.Min(Classes - 1, (int)(cycle.Range / greatest * Classes));
    }
}
