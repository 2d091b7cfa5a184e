using static CodeRules.BoxGirders.DistortionBeam;

namespace CodeRules.BoxGirders;

/// <summary>
/// The influence lines of one span of a continuous beam, in bending or in torsion with distortion.
/// </summary>
/// <remarks>
/// A load on an element does to the rest of the beam what a jump of the states at the element's end does. So six
/// solutions for each element give every influence line exactly. Only psi and B cross a pier: the other spans hold
/// this one as springs, and their loads reach it through the bimoment at the pier.
/// </remarks>
internal sealed class SpanInfluence
{
    private readonly SpanMesh _mesh;
    private readonly Func<BridgeSection, DistortionBeam> _beamOf;
    private readonly double[] _load;
    private readonly ElementChain _chain;

    // By element: the trial positions of the load, and the jump at the element's end that each amounts to.
    private readonly double[][] _places;
    private readonly double[][] _jumps;

    // The states at the start of every element: for each unit jump, and for a unit bimoment at either end.
    private double[][] _responses = [];
    private double[] _fromLeft = [];
    private double[] _fromRight = [];

    // The influence of the loads to the left on B at the left pier, and likewise on the right.
    private InfluenceLine? _left;
    private InfluenceLine? _right;

    private SpanInfluence(SpanMesh mesh, Func<BridgeSection, DistortionBeam> beamOf, double[] load, double K_frame)
    {
        _mesh = mesh;
        _beamOf = beamOf;
        _load = load;
        _chain = new(
            [.. mesh.Elements.Select(element => Transfer(element, element.Length))],
            [.. mesh.Elements.Select(element => new Joint(element.EndsAtFrame ? K_frame : 0))],
            beamOf(mesh.Elements[0].Section).Scales(mesh.Elements.Max(element => element.Length)));
        _places = [.. mesh.Elements.Select(PlacesOn)];
        _jumps = [.. mesh.Elements.Select(JumpsOf)];
    }

    private int Unknowns => _mesh.Elements.Length * States;

    /// <param name="meshes">The spans.</param>
    /// <param name="beamOf">The equations of a section.</param>
    /// <param name="onV">What the unit load takes from the state V.</param>
    /// <param name="onT">What it takes from the state T.</param>
    /// <param name="K_frame">The stiffness of a frame in these equations.</param>
    public static SpanInfluence[] OfBridge(
        SpanMesh[] meshes, Func<BridgeSection, DistortionBeam> beamOf, double onV, double onT, double K_frame)
    {
        double[] load = [0, 0, 0, 0, -onV, -onT];
        SpanInfluence[] spans = [.. meshes.Select(mesh => new SpanInfluence(mesh, beamOf, load, K_frame))];
        var rightEnds = new EndCondition[spans.Length];
        var end = EndCondition.Free;
        for (var i = spans.Length - 1; i >= 0; i--)
        {
            rightEnds[i] = end;
            end = spans[i].DriveLeftEnd(end);
        }

        end = EndCondition.Free;
        for (var i = 0; i < spans.Length; i++)
        {
            spans[i].SolveJumps(end, rightEnds[i]);
            end = spans[i].DriveRightEnd(end);
        }

        for (var i = 1; i < spans.Length; i++)
        {
            spans[i]._left = spans[i - 1].AtRightPier();
        }

        for (var i = spans.Length - 2; i >= 0; i--)
        {
            spans[i]._right = spans[i + 1].AtLeftPier();
        }

        return spans;
    }

    /// <summary>The influence line of a state at the distance s along an element.</summary>
    public InfluenceLine Of(BridgeElement element, double s, int state)
    {
        var weights = Weights(element, s, state);
        return WithNeighbours(OnThisSpan(weights, element, s, Row(element, s - element.Length, state)), weights);
    }

    /// <summary>The influence line of the force on the frame after an element, which is the jump in V there.</summary>
    public InfluenceLine OfFrame(BridgeElement element)
    {
        var before = Weights(element, element.Length, V);
        var weights = Weights(_mesh.Elements[element.Index + 1], 0, V);
        before[element.Index * States + V] += 1;
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] -= before[i];
        }

        return WithNeighbours(OnThisSpan(weights, element, element.Length, new double[States]), weights);
    }

    private static double Dot(double[] a, int inA, double[] b, int inB) =>
        a[inA] * b[inB] + a[inA + 1] * b[inB + 1] + a[inA + 2] * b[inB + 2]
        + a[inA + 3] * b[inB + 3] + a[inA + 4] * b[inB + 4] + a[inA + 5] * b[inB + 5];

    private static void Advance(double[] transfer, double[] from, int inFrom, double[] to, int inTo)
    {
        for (var state = 0; state < States; state++)
        {
            to[inTo + state] = Dot(transfer, state * Width, from, inFrom);
        }
    }

    private static LineSummary Beyond(InfluenceLine? pier, double weight) => pier?.FarAway.Times(weight) ?? default;

    private double[] Transfer(BridgeElement element, double length) => _beamOf(element.Section).Transfer(length);

    private double[] Row(BridgeElement element, double length, int state) =>
        _beamOf(element.Section).Row(length, state);

    private double[] PlacesOn(BridgeElement element)
    {
        var steps = _mesh.LoadSteps(element);
        return [.. Enumerable.Range(0, steps + 1).Select(i => element.Start + element.Length * i / steps)];
    }

    private double[] JumpsOf(BridgeElement element)
    {
        var steps = _mesh.LoadSteps(element);
        var step = Transfer(element, element.Length / steps);
        var jumps = new double[(steps + 1) * States];
        _load.CopyTo(jumps, steps * States);
        for (var i = steps - 1; i >= 0; i--)
        {
            Advance(step, jumps, (i + 1) * States, jumps, i * States);
        }

        return jumps;
    }

    /// <returns>How this span, with all beyond it, holds the span to its left.</returns>
    private EndCondition DriveLeftEnd(EndCondition right)
    {
        _fromLeft = _chain.Solve(EndCondition.UnitBimoment, right, (_, _) => 0);
        return EndCondition.Spring(_fromLeft[Psi]);
    }

    private EndCondition DriveRightEnd(EndCondition left)
    {
        var last = _mesh.Elements[^1];
        _fromRight = _chain.Solve(left, EndCondition.UnitBimoment, (_, _) => 0);
        return EndCondition.Spring(Dot(Row(last, last.Length, Psi), 0, _fromRight, last.Index * States));
    }

    private void SolveJumps(EndCondition left, EndCondition right)
    {
        _responses = new double[Unknowns][];
        foreach (var jump in Enumerable.Range(0, Unknowns))
        {
            _responses[jump] = _chain.Solve(left, right, (element, state) => element * States + state == jump ? 1 : 0);
        }
    }

    private InfluenceLine AtRightPier()
    {
        var last = _mesh.Elements[^1];
        var weights = Weights(last, last.Length, B);
        var line = OnThisSpan(weights, last, last.Length, Row(last, 0, B));
        return line with { FarAway = _left?.Summarise().Times(weights[Unknowns]) ?? default };
    }

    private InfluenceLine AtLeftPier()
    {
        var first = _mesh.Elements[0];
        var weights = Weights(first, 0, B);
        var line = OnThisSpan(weights, first, 0, Row(first, -first.Length, B));
        return line with { FarAway = _right?.Summarise().Times(weights[Unknowns + 1]) ?? default };
    }

    /// <summary>A state for each unit jump, and then for a unit bimoment at the left and at the right end.</summary>
    private double[] Weights(BridgeElement element, double s, int state)
    {
        var row = Row(element, s, state);
        var start = element.Index * States;
        var weights = new double[Unknowns + 2];
        for (var jump = 0; jump < _responses.Length; jump++)
        {
            weights[jump] = Dot(row, 0, _responses[jump], start);
        }

        weights[Unknowns] = Dot(row, 0, _fromLeft, start);
        weights[Unknowns + 1] = Dot(row, 0, _fromRight, start);
        return weights;
    }

    /// <summary>
    /// A load between the element's start and the section also acts on it directly, by the row "direct".
    /// </summary>
    private InfluenceLine OnThisSpan(double[] weights, BridgeElement at, double s, double[] direct)
    {
        var places = new double[_places.Sum(ofElement => ofElement.Length) + 2];
        var values = new double[places.Length];
        var count = 0;
        foreach (var element in _mesh.Elements)
        {
            var own = _places[element.Index];
            var jumps = _jumps[element.Index];
            var start = element.Index * States;
            var i = 0;
            if (element.Index == at.Index)
            {
                var x = at.Start + s;
                for (; i < own.Length && own[i] <= x; i++)
                {
                    places[count] = own[i];
                    values[count++] = Dot(weights, start, jumps, i * States) + Dot(direct, 0, jumps, i * States);
                }

                var jump = new double[States];
                Advance(Transfer(at, at.Length - s), _load, 0, jump, 0);
                places[count] = x;
                values[count++] = Dot(weights, start, jump, 0) + Dot(direct, 0, jump, 0);
                places[count] = x;
                values[count++] = Dot(weights, start, jump, 0);
            }

            for (; i < own.Length; i++)
            {
                places[count] = own[i];
                values[count++] = Dot(weights, start, jumps, i * States);
            }
        }

        return new(places, values, default);
    }

    private InfluenceLine WithNeighbours(InfluenceLine own, double[] weights)
    {
        var ofLeft = weights[Unknowns];
        var ofRight = weights[Unknowns + 1];
        var count = (_left?.X.Length ?? 0) + own.X.Length + (_right?.X.Length ?? 0);
        var line = new InfluenceLine(
            new double[count], new double[count], Beyond(_left, ofLeft).With(Beyond(_right, ofRight)));
        var next = line.Fill(0, _left, ofLeft);
        next = line.Fill(next, own, 1);
        line.Fill(next, _right, ofRight);
        return line;
    }
}
