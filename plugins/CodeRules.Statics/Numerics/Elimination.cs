namespace CodeRules.Statics;

/// <summary>A minimum-degree order in which to eliminate the nodes of a graph, which keeps the factors sparse however the nodes are numbered.</summary>
internal sealed class Elimination
{
    /// <param name="neighbours">The neighbours of each node, ascending.</param>
    /// <param name="isGrounded">The nodes that have the ground as one more neighbour.</param>
    public Elimination(int[][] neighbours, bool[] isGrounded)
    {
        var count = neighbours.Length;
        var graph = (int[][])neighbours.Clone();
        var (preferred, rank, buffer) = (TowardsGround(neighbours, isGrounded), new int[count], new int[count]);
        for (var i = 0; i < count; i++)
        {
            rank[preferred[i]] = i;
        }

        var waiting = new SortedSet<long>(preferred.Select(Key));
        (Order, Position) = (new int[count], new int[count]);
        for (var step = 0; step < count; step++)
        {
            var node = preferred[waiting.Min % count];
            waiting.Remove(waiting.Min);
            (Order[step], Position[node]) = (node, step);
            foreach (var other in graph[node])
            {
                var key = Key(other);
                graph[other] = Union(graph[other], graph[node], node, other, buffer);
                if (Key(other) != key)
                {
                    waiting.Remove(key);
                    waiting.Add(Key(other));
                }
            }
        }

        Coupled = Array.ConvertAll(Order, node => StepsOf(node, graph[node]));

        long Key(int node) => (long)(graph[node].Length + (isGrounded[node] ? 1 : 0)) * count + rank[node];
    }

    /// <summary>The node of each step.</summary>
    public int[] Order { get; }

    /// <summary>The step of each node.</summary>
    public int[] Position { get; }

    /// <summary>For each step: itself and the later steps that it is coupled with, ascending.</summary>
    public int[][] Coupled { get; }

    // On equal degrees the node farthest from the ground goes first. A long chain then always has a held neighbour
    // beside the node in hand, and its pivots do not shrink with the cube of its length.
    private static int[] TowardsGround(int[][] neighbours, bool[] isGrounded)
    {
        var seen = (bool[])isGrounded.Clone();
        var reached = Enumerable.Range(0, seen.Length).Where(node => seen[node]).ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var next in neighbours[reached[i]].Where(next => !seen[next]))
            {
                seen[next] = true;
                reached.Add(next);
            }
        }

        reached.AddRange(Enumerable.Range(0, seen.Length).Where(node => !seen[node]));
        reached.Reverse();
        return [.. reached];
    }

    /// <summary>Merges two ascending lists, leaving out two nodes.</summary>
    private static int[] Union(int[] a, int[] b, int without, int andWithout, int[] buffer)
    {
        var (i, j, count) = (0, 0, 0);
        while (i < a.Length || j < b.Length)
        {
            var (fromA, fromB) = (i < a.Length ? a[i] : int.MaxValue, j < b.Length ? b[j] : int.MaxValue);
            var next = Math.Min(fromA, fromB);
            i += fromA == next ? 1 : 0;
            j += fromB == next ? 1 : 0;
            if (next != without && next != andWithout)
            {
                buffer[count++] = next;
            }
        }

        var union = new int[count];
        Array.Copy(buffer, union, count);
        return union;
    }

    private int[] StepsOf(int node, int[] others)
    {
        int[] steps = [Position[node], .. others.Select(other => Position[other])];
        Array.Sort(steps);
        return steps;
    }
}
