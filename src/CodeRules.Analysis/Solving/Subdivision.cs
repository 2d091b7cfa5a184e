namespace CodeRules.Analysis;

/// <summary>
/// A frame with each beam cut into equal pieces, so that it can bow under its axial force. A bar stays whole.
/// The frame's own nodes keep their indices.
/// </summary>
internal sealed class Subdivision
{
    // The cubic shapes of twelve pieces give a member's critical load within 0.02 %, also with both its ends fixed.
    private const int PiecesOfBeam = 12;

    // Where the pieces of each member begin, and at last how many there are.
    private readonly int[] _first;

    public Subdivision(FrameModel whole)
    {
        List<Node> nodes = [.. whole.Nodes];
        List<Member> pieces = [];
        _first = new int[whole.Members.Count + 1];
        for (var i = 0; i < whole.Members.Count; i++)
        {
            pieces.AddRange(Cut(whole.Members[i], nodes));
            _first[i + 1] = pieces.Count;
        }

        Whole = whole;
        Model = new(nodes, pieces);
    }

    public FrameModel Whole { get; }

    public FrameModel Model { get; }

    /// <summary>The loads of the whole frame, on its pieces.</summary>
    public LoadCase Spread(LoadCase loads)
    {
        var spread = new LoadCase(Model);
        var onNodes = loads.CopyOfNodalLoads();
        for (var unknown = 0; unknown < onNodes.Length; unknown++)
        {
            var freedom = Unknowns.FreedomOf(unknown);
            spread.AddNodal(freedom.Node, freedom.Direction, onNodes[unknown]);
        }

        var spans = loads.CopyOfSpanLoads();
        for (var member = 0; member < spans.Length; member++)
        {
            if (!ReferenceEquals(spans[member], SpanLoads.None))
            {
                Spread(spans[member], member, spread);
            }
        }

        return spread;
    }

    /// <summary>The solution of the pieces, as one of the whole frame.</summary>
    /// <param name="solution">That of the pieces.</param>
    /// <param name="axialForces">By piece, those under which it was found.</param>
    public Solution Gather(Solution solution, double[] axialForces)
    {
        var means = Enumerable.Range(0, Whole.Members.Count).Select(i => PiecesOf(i).Average(solution.MeanAxialForce));
        return solution.AsWhole(Whole, [.. means], member => Along(solution, axialForces, member));
    }

    private static IEnumerable<Member> Cut(Member member, List<Node> nodes)
    {
        if (!member.IsBeam)
        {
            yield return member;
            yield break;
        }

        var start = nodes[member.Start];
        var end = nodes[member.End];
        var from = member.Start;
        for (var piece = 1; piece <= PiecesOfBeam; piece++)
        {
            var isLast = piece == PiecesOfBeam;
            if (!isLast)
            {
                var share = (double)piece / PiecesOfBeam;
                nodes.Add(new(start.X + share * (end.X - start.X), start.Z + share * (end.Z - start.Z)));
            }

            var to = isLast ? member.End : nodes.Count - 1;
            yield return Member.Beam(from, to, member.EA, member.EI) with
            {
                HingeAtStart = piece == 1 && member.HingeAtStart,
                HingeAtEnd = isLast && member.HingeAtEnd,
            };
            from = to;
        }
    }

    private IEnumerable<int> PiecesOf(int member) =>
        Enumerable.Range(_first[member], _first[member + 1] - _first[member]);

    private void Spread(SpanLoads span, int member, LoadCase spread)
    {
        var L = Whole.AxisOf(member).Length;
        var step = L / PiecesOfBeam;
        PartialLoad[] stretches = [new(0, L, span.Start, span.End), .. span.Partial];
        for (var piece = 0; piece < PiecesOfBeam; piece++)
        {
            var start = piece * step;
            var index = _first[member] + piece;
            var length = Model.AxisOf(index).Length;
            var partial =
                from load in stretches
                let first = Math.Max(load.From - start, 0)
                let last = Math.Min(load.To - start, length)
                where last - first > SpanPieces.SamePlace * L
                select new PartialLoad(first, last, load.At(start + first), load.At(start + last));
            var points =
                from load in span.Points
                where Math.Min((int)(load.X / step), PiecesOfBeam - 1) == piece
                select load with { X = Math.Min(Math.Max(load.X - start, 0), length) };
            spread.Add(index, SpanLoads.None with { Partial = [.. partial], Points = [.. points] });
        }
    }

    private MemberCurves Along(Solution solution, double[] axialForces, int member)
    {
        var pieces = PiecesOf(member).Select(piece => (Curves: solution.Along(piece), N: axialForces[piece])).ToList();
        var L = Whole.AxisOf(member).Length;

        // A piece's own curves are those of its chord. N adds its moment on the bow, and its part across that chord.
        var moment = Joined((curves, N) => curves.M.Plus(N, curves.DeflectionFromChord));
        var shear = Joined((curves, N) =>
        {
            var across = N * (curves.Deflection.End - curves.Deflection.Start) / (L / pieces.Count);
            return curves.V.PlusLine(-across, -across);
        });
        var deflection = Joined((curves, _) => curves.Deflection);
        return new(
            Joined((curves, _) => curves.N), shear, moment,
            () => deflection.PlusLine(-deflection.Start, -deflection.End), () => deflection);

        Curve Joined(Func<MemberCurves, double, Curve> curveOf) =>
            Curve.Join([.. pieces.Select(piece => curveOf(piece.Curves, piece.N))], L);
    }
}
