namespace CodeRules.Analysis;

/// <summary>
/// Second-order elastic analysis of one frame, with small rotations: both the sway of the nodes and the bowing of the
/// beams count. N and V act along and across the undeformed axis. Threads may share it.
/// </summary>
public sealed class SecondOrderSolver
{
    private const int MostPasses = 200;
    private const double Converged = 1e-9;

    private readonly Subdivision _pieces;
    private readonly Stiffness _elastic;

    /// <summary>Prepares the analysis of a frame whose stability the first-order solver has proved.</summary>
    public SecondOrderSolver(FrameSolver firstOrder)
    {
        _pieces = new(firstOrder.Model);
        _elastic = Stiffness.Of(_pieces.Model);
    }

    /// <summary>Solves for loads that act together. Second-order solutions cannot be combined.</summary>
    /// <returns>Null if the loads are at or above the critical ones.</returns>
    /// <exception cref="ArgumentException">The loads are those of another model.</exception>
    /// <exception cref="AnalysisException">A moment acts where only hinges meet, or no balance is found.</exception>
    public Solution? Solve(LoadCase loads)
    {
        if (loads.Model != _pieces.Whole)
        {
            throw new ArgumentException("The loads are those of another model.", nameof(loads));
        }

        var onPieces = _pieces.Spread(loads);
        var axialForces = new double[_pieces.Model.Members.Count];
        for (var pass = 0; pass < MostPasses; pass++)
        {
            if (SolveUnder(axialForces, onPieces) is not { } solution)
            {
                return null;
            }

            var found = Enumerable.Range(0, axialForces.Length).Select(solution.MeanAxialForce).ToArray();
            var change = found.Zip(axialForces, (now, before) => Math.Abs(now - before)).Max();
            if (change <= Converged * solution.ReferenceForce)
            {
                return _pieces.Gather(solution, axialForces);
            }

            axialForces = found;
        }

        // Only close to the critical loads do the axial forces fail to settle.
        return null;
    }

    /// <returns>Null if the frame is unstable under these axial forces.</returns>
    private Solution? SolveUnder(double[] axialForces, LoadCase loads)
    {
        var stiffness = _elastic with
        {
            Elements = [.. _elastic.Elements.Select((element, i) => element with { N = axialForces[i] })],
        };
        var matrix = stiffness.Assemble();
        var isStable = matrix.Factorise(floors: new double[_pieces.Model.Unknowns.Count]) is null;
        return isStable ? new FrameSolver(new Equations(stiffness, matrix)).Solve(loads) : null;
    }
}
