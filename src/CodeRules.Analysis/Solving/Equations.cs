namespace CodeRules.Analysis;

/// <summary>The displacements and member forces under a set of loads.</summary>
/// <param name="Displacements">By unknown.</param>
/// <param name="Forces">By member.</param>
/// <param name="Unbalanced">By unknown: what members and springs leave of the loads. A support takes its part.</param>
/// <param name="IsBalanced">Whether that is round-off at every free unknown.</param>
internal sealed record Response(double[] Displacements, Basic[] Forces, double[] Unbalanced, bool IsBalanced);

/// <summary>K u = F, ready to be solved for any F.</summary>
/// <param name="Stiffness">The elements and springs.</param>
/// <param name="Factors">Their matrix, factorised.</param>
internal sealed record Equations(Stiffness Stiffness, SparseMatrix Factors)
{
    private const double Exact = 2e-15, Acceptable = 1e-11;
    private const int MostPasses = 200;

    /// <summary>
    /// Solves, and solves again for what is left unbalanced. The member forces are summed over the passes and never
    /// worked out afresh from the displacements, so they balance to round-off even where stiffnesses are very unlike.
    /// </summary>
    /// <param name="loads">By unknown.</param>
    /// <param name="forces">By member, while no node moves. They are updated in place.</param>
    public Response Solve(double[] loads, Basic[] forces)
    {
        var unknowns = Stiffness.Model.Unknowns;
        var u = new double[loads.Length];
        var greatestLoad = Greatest(loads);
        var previous = double.PositiveInfinity;
        for (var pass = 0; ; pass++)
        {
            var unbalanced = Stiffness.Unbalanced(loads, forces, u);
            var atFree = unknowns.Map(unknown => unknowns.IsFree(unknown) ? unbalanced[unknown] : 0);
            var error = Greatest(atFree) / Math.Max(double.Epsilon, Math.Max(greatestLoad, Greatest(forces)));
            if (error <= Exact || HasStalled(error, previous, pass) || pass == MostPasses)
            {
                return new(u, forces, unbalanced, error <= Acceptable);
            }

            Move(Factors.Solve(atFree), u, forces);
            previous = error;
        }
    }

    // An acceptable error must halve to be worth another pass. A greater one gets a few passes to start falling.
    private static bool HasStalled(double error, double previous, int pass)
    {
        if (error <= Acceptable)
        {
            return error > previous / 2;
        }

        var isFalling = error < previous;
        return pass > 4 && !isFalling;
    }

    private void Move(double[] step, double[] u, Basic[] forces)
    {
        for (var i = 0; i < u.Length; i++)
        {
            u[i] += step[i];
        }

        for (var i = 0; i < forces.Length; i++)
        {
            var element = Stiffness.Elements[i];
            forces[i] += element.Forces(element.Deformation(step));
        }
    }

    private double Greatest(double[] actions)
    {
        var greatest = 0.0;
        for (var unknown = 0; unknown < actions.Length; unknown++)
        {
            var force = Math.Abs(actions[unknown]) / Unknowns.Lever(unknown, Stiffness.Model.MeanLength);
            greatest = Math.Max(greatest, force);
        }

        return greatest;
    }

    private double Greatest(Basic[] forces)
    {
        var greatest = 0.0;
        for (var i = 0; i < forces.Length; i++)
        {
            var shear = (Math.Abs(forces[i].Start) + Math.Abs(forces[i].End)) / Stiffness.Elements[i].Axis.Length;
            greatest = Math.Max(greatest, Math.Abs(forces[i].Axial) + shear);
        }

        return greatest;
    }
}
