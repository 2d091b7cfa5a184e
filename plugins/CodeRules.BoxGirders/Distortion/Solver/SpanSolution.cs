using static CodeRules.BoxGirders.DistortionBeam;

namespace CodeRules.BoxGirders;

/// <summary>The exact solution along one span.</summary>
internal sealed class SpanSolution
{
    public const int StationsPerElement = 21;

    private readonly DistortionBeam _beam;
    private readonly List<KeyPoint> _nodes;
    private readonly Element[] _elements;
    private readonly double[] _starts;

    public SpanSolution(DistortionBeam beam, SingleSpan span, IEnumerable<KeyPoint> points)
    {
        _beam = beam;
        _nodes = Mesh(KeyPoint.Merge(span.L.SI, points), beam.Rho);
        _elements = MakeElements();
        _starts = Solve(span);
    }

    public int Elements => _elements.Length;

    public Station LeftEnd => ToStation(0, StartOf(0));

    public Station RightEnd => EndOf(Elements - 1);

    /// <summary>The point loads on the two ends, which go straight into the support diaphragms.</summary>
    public (Effect Left, Effect Right) EndLoads => (_nodes[0].Point, _nodes[^1].Point);

    /// <summary>The frames from left to right. The angle comes from the element before each, and the force is the jump in the shear.</summary>
    public IEnumerable<(int Number, double X, double Gamma, double R)> Frames() =>
        from i in Enumerable.Range(1, Elements - 1)
        where _nodes[i].Frame > 0
        let before = EndOf(i - 1)
        select (_nodes[i].Frame, _nodes[i].X, before.Gamma, _starts[i * States + V] - before.V + _nodes[i].Point.Distortion);

    /// <summary>The integral of gamma over the span.</summary>
    public double AngleIntegral() => Enumerable.Range(0, Elements).Sum(i => Dot(_beam.AngleIntegral(_elements[i].Length), 0, StartOf(i)));

    /// <summary>The state at any section; at a node, that just to its left.</summary>
    public Station At(double x)
    {
        var i = Math.Max(0, _nodes.FindLastIndex(Elements - 1, node => node.X < x));
        return ToStation(x, Apply(_beam.Transfer(x - _nodes[i].X), StartOf(i), new double[Width]));
    }

    /// <summary>Equally spaced stations on each element, both its ends included.</summary>
    public IEnumerable<Station> Stations()
    {
        var (moment, shear) = (0.0, LeftReaction());
        var (state, spare) = (new double[Width], new double[Width]);
        for (var i = 0; i < Elements; i++)
        {
            var (node, element) = (_nodes[i], _elements[i]);
            shear -= node.Point.Vertical;
            StartOf(i, state);
            for (var j = 0; j < StationsPerElement; j++)
            {
                var s = element.Length * j / (StationsPerElement - 1);
                (state, spare) = j == 0 ? (state, spare) : (Apply(element.Step, state, spare), state);
                yield return ToStation(node.X + s, state, moment + (shear - node.Line.Vertical * s / 2) * s);
            }

            moment += (shear - node.Line.Vertical * element.Length / 2) * element.Length;
            shear -= node.Line.Vertical * element.Length;
        }
    }

    private static List<KeyPoint> Mesh(List<KeyPoint> points, double rho)
    {
        var nodes = new List<KeyPoint>(points.Count);
        for (var i = 0; i < points.Count - 1; i++)
        {
            var length = points[i + 1].X - points[i].X;
            var pieces = Math.Ceiling(rho * length);
            nodes.Add(points[i]);
            for (var j = 1; j < pieces; j++)
            {
                nodes.Add(new(points[i].X + length * j / pieces, Line: points[i].Line));
            }
        }

        nodes.Add(points[^1]);
        return nodes;
    }

    private static Station ToStation(double x, double[] y, double moment = 0) => new(x, y[Gamma], y[Psi], y[Theta], y[B], y[V], y[T], moment);

    private static double Dot(double[] matrix, int row, double[] y)
    {
        var at = row * Width;
        return matrix[at] * y[0] + matrix[at + 1] * y[1] + matrix[at + 2] * y[2] + matrix[at + 3] * y[3]
            + matrix[at + 4] * y[4] + matrix[at + 5] * y[5] + matrix[at + 6] * y[6] + matrix[at + 7] * y[7];
    }

    private static double[] Apply(double[] matrix, double[] y, double[] result)
    {
        for (var row = 0; row < States; row++)
        {
            result[row] = Dot(matrix, row, y);
        }

        (result[LineDistortion], result[LineTorque]) = (y[LineDistortion], y[LineTorque]);
        return result;
    }

    private static EndCondition Held(bool restrained) => restrained ? EndCondition.Restrained : EndCondition.Free;

    private Element[] MakeElements()
    {
        var (elements, byLength) = (new Element[_nodes.Count - 1], new Dictionary<double, Element>());
        for (var i = 0; i < elements.Length; i++)
        {
            var length = _nodes[i + 1].X - _nodes[i].X;
            elements[i] = byLength.TryGetValue(length, out var known)
                ? known
                : byLength[length] = new(length, _beam.Transfer(length), _beam.Transfer(length / (StationsPerElement - 1)));
        }

        return elements;
    }

    private double[] Solve(SingleSpan span)
    {
        var chain = new ElementChain(
            [.. _elements.Select(element => element.Whole)],
            [.. _nodes.Skip(1).Select(node => new Joint(node.K))],
            _beam.Scales(_elements.Max(element => element.Length)));
        return chain.Solve(Held(span.LeftRestrained), Held(span.RightRestrained), AddedByLoads);
    }

    private double AddedByLoads(int element, int state)
    {
        var transfer = _elements[element].Whole;
        var line = _nodes[element].Line;
        var point = _nodes[element + 1].Point;
        var ofLine = transfer[state * Width + LineDistortion] * line.Distortion
            + transfer[state * Width + LineTorque] * line.Torque;
        return state switch
        {
            V => ofLine - point.Distortion,
            T => ofLine - point.Torque,
            _ => ofLine,
        };
    }

    private double[] StartOf(int element, double[]? state = null)
    {
        state ??= new double[Width];
        Array.Copy(_starts, element * States, state, 0, States);
        (state[LineDistortion], state[LineTorque]) = (_nodes[element].Line.Distortion, _nodes[element].Line.Torque);
        return state;
    }

    private Station EndOf(int element) => ToStation(_nodes[element + 1].X, Apply(_elements[element].Whole, StartOf(element), new double[Width]));

    private double LeftReaction()
    {
        var L = _nodes[^1].X;
        return _elements.Select((element, i) =>
            _nodes[i].Point.Vertical * (L - _nodes[i].X) + _nodes[i].Line.Vertical * element.Length * (L - _nodes[i].X - element.Length / 2)).Sum() / L;
    }

    /// <summary>An element's length, with the transfer matrices over all of it and from one station to the next.</summary>
    private sealed record Element(double Length, double[] Whole, double[] Step);
}
