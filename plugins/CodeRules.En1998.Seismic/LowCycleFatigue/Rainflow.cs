namespace CodeRules.En1998.Seismic;

/// <summary>A full or half cycle between two points of a history, or a row of counted cycles (then both are that row).</summary>
internal readonly record struct Cycle(double Range, double Count, int From, int To);

/// <summary>Rainflow counting to ASTM E1049-85, 5.4.4. Each reversal is pushed and popped once, so the time is linear.</summary>
internal static class Rainflow
{
    /// <summary>The places of the first point, the peaks and valleys, and the last point. Repeated values count once.</summary>
    public static List<int> Reversals(double[] history)
    {
        var (reversals, wasRising) = (new List<int> { 0 }, default(bool?));
        for (var i = 1; i < history.Length; i++)
        {
            if (history[i] == history[i - 1])
            {
                continue;
            }

            var isRising = history[i] > history[i - 1];
            if (isRising == wasRising)
            {
                reversals[reversals.Count - 1] = i;
            }
            else
            {
                reversals.Add(i);
            }

            wasRising = isRising;
        }

        return reversals;
    }

    public static List<Cycle> Count(double[] history, List<int> reversals)
    {
        var (cycles, stack) = (new List<Cycle>(reversals.Count / 2 + 1), new int[reversals.Count]);
        var (bottom, top) = (0, -1);
        foreach (var point in reversals)
        {
            stack[++top] = point;
            while (top - bottom >= 2 && Range(top - 1) >= Range(top - 2))
            {
                if (top - bottom == 2)
                {
                    Add(bottom++, 0.5);
                }
                else
                {
                    Add(top - 2, 1);
                    stack[top -= 2] = point;
                }
            }
        }

        while (bottom < top)
        {
            Add(bottom++, 0.5);
        }

        return cycles;

        double Range(int at) => Math.Abs(history[stack[at + 1]] - history[stack[at]]);

        void Add(int at, double count) => cycles.Add(new(Range(at), count, stack[at], stack[at + 1]));
    }
}
