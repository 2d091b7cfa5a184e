namespace CodeRules.Statics;

/// <summary>A minimum-degree order in which to eliminate the nodes of a graph, which keeps the factors sparse however the nodes are numbered.</summary>
internal sealed class Elimination
{
    private const int Waiting = -1;

    private readonly int[][] _graph;
    private readonly bool[] _isGrounded;
    private readonly int[] _rank, _buffer;
    private readonly SortedSet<long> _queue;
    private int _steps;

    /// <param name="neighbours">The neighbours of each node, ascending.</param>
    /// <param name="isGrounded">The nodes that have the ground as one more neighbour.</param>
    public Elimination(int[][] neighbours, bool[] isGrounded)
    {
        var (count, preferred) = (neighbours.Length, TowardsGround(neighbours, isGrounded));
        (_graph, _isGrounded, _rank, _buffer) = ((int[][])neighbours.Clone(), isGrounded, new int[count], new int[count]);
        (Order, Position) = (new int[count], new int[count]);
        for (var i = 0; i < count; i++)
        {
            (_rank[preferred[i]], Position[i]) = (i, Waiting);
        }

        _queue = [.. preferred.Select(Key)];
        while (_steps < count)
        {
            Eliminate(preferred[_queue.Min % count]);
        }

        Coupled = Array.ConvertAll(Order, StepsOf);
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

    private long Key(int node) => (long)(_graph[node].Length + (_isGrounded[node] ? 1 : 0)) * _graph.Length + _rank[node];

    /// <summary>Takes a node out and joins its neighbours. One that has no others then goes with it, which costs no further terms.</summary>
    private void Eliminate(int node)
    {
        var (clique, first) = (_graph[node], _steps);
        Take(node);
        foreach (var other in clique)
        {
            if (!_isGrounded[other] && _graph[other].Length <= clique.Length && Union(other, clique) == clique.Length - (_steps - first))
            {
                Take(other);
                _graph[other] = clique;
            }
        }

        foreach (var other in clique.Where(other => Position[other] == Waiting))
        {
            _queue.Remove(Key(other));
            var joined = new int[Union(other, clique)];
            Array.Copy(_buffer, joined, joined.Length);
            _graph[other] = joined;
            _queue.Add(Key(other));
        }
    }

    private void Take(int node)
    {
        _queue.Remove(Key(node));
        (Order[_steps], Position[node]) = (node, _steps);
        _steps++;
    }

    /// <summary>Merges a node's neighbours with a clique into the buffer, without itself and those that are taken, and counts them.</summary>
    private int Union(int node, int[] clique)
    {
        var (own, i, j, count) = (_graph[node], 0, 0, 0);
        while (i < own.Length || j < clique.Length)
        {
            var (a, b) = (i < own.Length ? own[i] : int.MaxValue, j < clique.Length ? clique[j] : int.MaxValue);
            var next = Math.Min(a, b);
            i += a == next ? 1 : 0;
            j += b == next ? 1 : 0;
            if (next != node && Position[next] == Waiting)
            {
                _buffer[count++] = next;
            }
        }

        return count;
    }

    private int[] StepsOf(int node)
    {
        int[] steps = [Position[node], .. Array.FindAll(Array.ConvertAll(_graph[node], other => Position[other]), step => step > Position[node])];
        Array.Sort(steps);
        return steps;
    }
}
