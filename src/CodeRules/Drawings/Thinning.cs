namespace CodeRules.Drawings;

/// <summary>Drops the points of a long series that the page could not show.</summary>
internal static class Thinning
{
    private const int Enough = 2000;

    /// <summary>Keeps the extremes of each page column or, if the curve doubles back often, of each stretch.</summary>
    public static IReadOnlyList<Vector> Line(IReadOnlyList<Vector> points)
    {
        if (points.Count <= Enough)
        {
            return points;
        }

        var kept = Extremes(points, i => (int)points[i].X, bothWays: false);
        return kept.Count <= 4 * Enough ? kept : Extremes(points, i => (int)((long)i * Enough / points.Count), bothWays: true);
    }

    /// <summary>Keeps one point in each cell of a grid, which is the coarser the more of the page the points cover.</summary>
    public static IReadOnlyList<Vector> Cloud(IReadOnlyList<Vector> points)
    {
        for (var cell = 1; points.Count > Enough; cell++)
        {
            var seen = new HashSet<(int, int)>();
            points = [.. points.Where(point => seen.Add(((int)(point.X / cell), (int)(point.Y / cell))))];
        }

        return points;
    }

    private static List<Vector> Extremes(IReadOnlyList<Vector> points, Func<int, int> group, bool bothWays)
    {
        var kept = new SortedSet<int> { 0, points.Count - 1 };
        for (int start = 0, i = 0; start < points.Count && (bothWays || kept.Count <= 4 * Enough); start = i)
        {
            int low = start, high = start, left = start, right = start;
            for (; i < points.Count && group(i) == group(start); i++)
            {
                (low, high) = (points[i].Y < points[low].Y ? i : low, points[i].Y > points[high].Y ? i : high);
                (left, right) = (points[i].X < points[left].X ? i : left, points[i].X > points[right].X ? i : right);
            }

            kept.UnionWith(bothWays ? new[] { low, high, left, right } : [low, high]);
        }

        return [.. kept.Select(i => points[i])];
    }
}
