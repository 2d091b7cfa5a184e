namespace CodeRules.Analysis;

/// <summary>Orders the nodes of a graph: the one with the fewest neighbours left always goes next.</summary>
internal sealed class MinimumDegree(int[][] neighbours, bool[] isGrounded)
{
    private const int Waiting = -1;

    private readonly int[][] _graph = [.. neighbours];
    private readonly int[] _rank = new int[neighbours.Length];
    private readonly int[] _buffer = new int[neighbours.Length];
    private readonly int[] _order = new int[neighbours.Length];
    private readonly int[] _position = new int[neighbours.Length];
    private readonly SortedSet<long> _queue = [];
    private int _steps;

    public Elimination Run()
    {
        var preferred = TowardsGround();
        for (var i = 0; i < preferred.Count; i++)
        {
            var node = preferred[i];
            _rank[node] = i;
            _position[node] = Waiting;
            _queue.Add(Key(node));
        }

        while (_steps < _graph.Length)
        {
            var rank = (int)(_queue.Min % _graph.Length);
            Eliminate(preferred[rank]);
        }

        return new(_order, _position, Array.ConvertAll(_order, StepsOf));
    }

    // On equal degrees the node farthest from the ground goes first. A long chain then always has a held neighbour
    // beside the node in hand, and its pivots do not shrink with the cube of its length.
    private List<int> TowardsGround()
    {
        bool[] seen = [.. isGrounded];
        var reached = Enumerable.Range(0, seen.Length).Where(node => seen[node]).ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var next in _graph[reached[i]].Where(next => !seen[next]))
            {
                seen[next] = true;
                reached.Add(next);
            }
        }

        reached.AddRange(Enumerable.Range(0, seen.Length).Where(node => !seen[node]));
        reached.Reverse();
        return reached;
    }

    /// <summary>Sorts by degree, and then by rank.</summary>
    private long Key(int node)
    {
        long degree = _graph[node].Length + (isGrounded[node] ? 1 : 0);
        return degree * _graph.Length + _rank[node];
    }

    /// <summary>
    /// Takes a node out and joins its neighbours. One that has no others goes with it, which costs no further terms.
    /// </summary>
    private void Eliminate(int node)
    {
        var clique = _graph[node];
        var first = _steps;
        Take(node);
        foreach (var other in clique)
        {
            var mayFollow = !isGrounded[other] && _graph[other].Length <= clique.Length;
            if (mayFollow && Union(other, clique) == clique.Length - (_steps - first))
            {
                Take(other);
                _graph[other] = clique;
            }
        }

        foreach (var other in clique.Where(other => _position[other] == Waiting))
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
        _order[_steps] = node;
        _position[node] = _steps;
        _steps++;
    }

    /// <summary>Merges a node's neighbours and a clique into the buffer, less itself and those taken.</summary>
    /// <returns>How many they are.</returns>
    private int Union(int node, int[] clique)
    {
        var own = _graph[node];
        var count = 0;
        for (int i = 0, j = 0; i < own.Length || j < clique.Length;)
        {
            var fromOwn = i < own.Length ? own[i] : int.MaxValue;
            var fromClique = j < clique.Length ? clique[j] : int.MaxValue;
            var next = Math.Min(fromOwn, fromClique);
            i += fromOwn == next ? 1 : 0;
            j += fromClique == next ? 1 : 0;
            if (next != node && _position[next] == Waiting)
            {
                _buffer[count++] = next;
            }
        }

        return count;
    }

    private int[] StepsOf(int node)
    {
        var ofNeighbours = Array.ConvertAll(_graph[node], other => _position[other]);
        int[] steps = [_position[node], .. Array.FindAll(ofNeighbours, step => step > _position[node])];
        Array.Sort(steps);
        return steps;
    }
}
