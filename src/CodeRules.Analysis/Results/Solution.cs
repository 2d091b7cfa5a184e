namespace CodeRules.Analysis;

/// <summary>
/// A frame under one load case or combination. A result below 1e-11 of the greatest of its kind is round-off and is
/// given as 0, so that an unloaded bar is not in compression by 1e-13 N. Threads may share it.
/// </summary>
public sealed class Solution
{
    private readonly Response _response;
    private readonly SpanLoads[] _spans;
    private readonly Magnitudes _magnitudes;

    internal Solution(FrameModel model, Response response, SpanLoads[] spans, Magnitudes magnitudes)
    {
        Model = model;
        _response = response;
        _spans = spans;
        _magnitudes = magnitudes;
    }

    /// <summary>The frame.</summary>
    public FrameModel Model { get; }

    /// <summary>
    /// The force by which round-off is judged: the greatest on a node or in a member, with a moment divided by the size
    /// of the frame. For a combination, the sum of those of its terms.
    /// </summary>
    public double ReferenceForce => _magnitudes.Force;

    /// <summary>For a second-order solution, the curves of each member; else null.</summary>
    private Func<int, MemberCurves>? SecondOrderCurves { get; init; }

    /// <summary>The sum of solutions of one model, each times a factor. No equation is solved again.</summary>
    /// <exception cref="ArgumentException">
    /// There is no term, or they are not of one model and the first order.
    /// </exception>
    public static Solution Combine(params IReadOnlyList<(double Factor, Solution Solution)> terms)
    {
        if (terms.Count == 0 || terms.Any(term => term.Solution.Model != terms[0].Solution.Model))
        {
            throw new ArgumentException("A combination needs one term or more, all of one model.", nameof(terms));
        }

        if (terms.Any(term => term.Solution.SecondOrderCurves is not null))
        {
            throw new ArgumentException("Second-order solutions do not add up: combine their loads.", nameof(terms));
        }

        var model = terms[0].Solution.Model;
        var u = new double[model.Unknowns.Count];
        var unbalanced = new double[u.Length];
        var forces = new Basic[model.Members.Count];
        var spans = SpanLoads.NoneOn(forces.Length);
        var magnitudes = default(Magnitudes);
        foreach (var (factor, term) in terms)
        {
            for (var unknown = 0; unknown < u.Length; unknown++)
            {
                u[unknown] += factor * term._response.Displacements[unknown];
                unbalanced[unknown] += factor * term._response.Unbalanced[unknown];
            }

            for (var member = 0; member < forces.Length; member++)
            {
                forces[member] += factor * term._response.Forces[member];
                spans[member] = spans[member].Plus(factor, term._spans[member]);
            }

            magnitudes = magnitudes.Plus(factor, term._magnitudes);
        }

        return new(model, new(u, forces, unbalanced, IsBalanced: true), spans, magnitudes);
    }

    /// <summary>How far a node moves, in m or rad.</summary>
    public double Displacement(int node, Direction direction)
    {
        var unknown = Model.Unknowns.Of(node, direction);
        var noise = _magnitudes.MovementNoise / Unknowns.Lever(unknown, Model.Size);
        return Magnitudes.Cleared(_response.Displacements[unknown], noise);
    }

    /// <summary>What a support or spring does to the structure, in N or N*m; 0 where there is none.</summary>
    public double Reaction(int node, Direction direction)
    {
        var unknown = Model.Unknowns.Of(node, direction);
        var restraint = Model.Unknowns.RestraintOf(unknown);
        var taken = restraint.IsHeld
            ? _response.Unbalanced[unknown]
            : restraint.Stiffness * _response.Displacements[unknown];
        return Magnitudes.Cleared(-taken, _magnitudes.ForceNoise * Unknowns.Lever(unknown, Model.Size));
    }

    /// <summary>The mean axial force of a member, in N: EA/L times its elongation.</summary>
    public double MeanAxialForce(int member) =>
        Magnitudes.Cleared(_response.Forces[member].Axial, _magnitudes.ForceNoise);

    /// <summary>The forces and deflections along a member. They are worked out at each call.</summary>
    public MemberCurves Along(int member) => SecondOrderCurves?.Invoke(member) ?? FirstOrderCurves(member);

    /// <summary>This solution of a frame's pieces as one of the frame, whose nodes come first among theirs.</summary>
    internal Solution AsWhole(FrameModel whole, double[] meanAxialForces, Func<int, MemberCurves> curves)
    {
        var response = _response with { Forces = Array.ConvertAll(meanAxialForces, N => new Basic(N, 0, 0)) };
        return new(whole, response, [], _magnitudes) { SecondOrderCurves = curves };
    }

    private MemberCurves FirstOrderCurves(int member)
    {
        var ends = Model.Members[member];
        var axis = Model.AxisOf(member);
        var forces = _response.Forces[member];
        var M_start = -forces.Start;
        var M_end = forces.End;
        var share = _spans[member].Shares(axis.Length).Start;
        var pieces = SpanPieces.Of(_spans[member], axis.Length);
        var axial = pieces.AxialForce(forces.Axial + share.Along, _magnitudes.ForceNoise);
        var shear = pieces.Shear((M_end - M_start) / axis.Length - share.Across, _magnitudes.ForceNoise);
        var moment = shear.Integral(1, M_start, _magnitudes.ForceNoise * Model.Size);
        var flexibility = ends.IsBeam ? 1 / ends.EI : 0;
        return new(axial, shear, moment, Sag, Deflection);

        Curve Sag() => moment.IntegratedTwice(flexibility, 0, 0, _magnitudes.MovementNoise);

        Curve Deflection() =>
            moment.IntegratedTwice(flexibility, Sideways(ends.Start), Sideways(ends.End), _magnitudes.MovementNoise);

        double Sideways(int node) => axis.Across(Movement(node, Direction.X), Movement(node, Direction.Z));
    }

    private double Movement(int node, Direction direction) =>
        _response.Displacements[Model.Unknowns.Of(node, direction)];
}
