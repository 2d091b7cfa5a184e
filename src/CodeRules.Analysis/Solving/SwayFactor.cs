namespace CodeRules.Analysis;

/// <summary>
/// The factor on a solution's axial forces at which the frame buckles with its members kept straight: the least
/// positive alpha that makes K + alpha K_G singular, with N/L across each member's chord in K_G. It leaves out
/// buckling between nodes. Threads may share it.
/// </summary>
/// <param name="model">A frame that is no mechanism.</param>
public sealed class SwayFactor(FrameModel model)
{
    private const double Least = 1e-9;
    private const double Greatest = 1e9;
    private const double Accuracy = 1e-9;

    private readonly SparseMatrix _elastic = Stiffness.Of(model).Assemble();

    /// <summary>Whether the factor is at most this one. It costs one factorisation.</summary>
    /// <param name="solution">A solution of the model.</param>
    /// <param name="bound">Null for any factor that can be told from round-off.</param>
    public bool IsAtMost(Solution solution, double? bound) => !IsStable(ChordStiffness(solution), bound ?? Greatest);

    /// <summary>The factor, or null if there is none below the bound.</summary>
    /// <param name="solution">A solution of the model.</param>
    /// <param name="bound">Null for any factor that can be told from round-off.</param>
    public double? Of(Solution solution, double? bound = null)
    {
        var chords = ChordStiffness(solution);
        var unstable = bound ?? Greatest;
        if (IsStable(chords, unstable))
        {
            return null;
        }

        // The matrix is positive definite below the least root and nowhere above it, so halving cannot miss a mode.
        var stable = Least;
        while (unstable > (1 + Accuracy) * stable)
        {
            var middle = Math.Sqrt(stable * unstable);
            if (IsStable(chords, middle))
            {
                stable = middle;
            }
            else
            {
                unstable = middle;
            }
        }

        return stable;
    }

    /// <summary>N/L of each member.</summary>
    private double[] ChordStiffness(Solution solution) =>
        [.. model.Members.Select((_, i) => solution.MeanAxialForce(i) / model.AxisOf(i).Length)];

    private bool IsStable(double[] chords, double alpha)
    {
        if (Array.TrueForAll(chords, stiffness => stiffness >= 0))
        {
            return true;
        }

        var matrix = _elastic.Copy();
        for (var i = 0; i < chords.Length; i++)
        {
            AddAcross(matrix, i, alpha * chords[i]);
        }

        return matrix.Factorise(floors: new double[model.Unknowns.Count]) is null;
    }

    /// <summary>Adds a spring between a member's two ends, across its axis.</summary>
    private void AddAcross(SparseMatrix matrix, int index, double stiffness)
    {
        var member = model.Members[index];
        var axis = model.AxisOf(index);
        (int Unknown, double Across)[] ends =
        [
            (model.Unknowns.Of(member.Start, Direction.X), axis.Sin),
            (model.Unknowns.Of(member.Start, Direction.Z), -axis.Cos),
            (model.Unknowns.Of(member.End, Direction.X), -axis.Sin),
            (model.Unknowns.Of(member.End, Direction.Z), axis.Cos),
        ];
        foreach (var one in ends)
        {
            foreach (var other in ends)
            {
                var term = stiffness * one.Across * other.Across;
                if (term != 0 && model.Unknowns.IsFree(one.Unknown) && model.Unknowns.IsFree(other.Unknown))
                {
                    matrix.Add(one.Unknown, other.Unknown, term);
                }
            }
        }
    }
}
