namespace CodeRules.Statics;

/// <summary>The displacements and member forces under a set of loads.</summary>
/// <param name="Displacements">By unknown.</param>
/// <param name="Forces">By member.</param>
/// <param name="Unbalanced">By unknown: what members and springs leave of the loads. At a held one the support takes it.</param>
/// <param name="IsBalanced">Whether that is round-off at every free unknown.</param>
internal sealed record Response(double[] Displacements, Basic[] Forces, double[] Unbalanced, bool IsBalanced);

/// <summary>The stiffness matrix of a frame, and the solution of K u = F.</summary>
internal sealed class Stiffness
{
    private const double Exact = 2e-15, Acceptable = 1e-11;
    private const int MostPasses = 200;

    private readonly Frame _frame;
    private readonly (double Axial, double Bending)[] _members;
    private readonly double[] _springs;

    /// <param name="frame">The frame.</param>
    /// <param name="ofMember">EA/L and EI/L of a member.</param>
    /// <param name="springs">The stiffness of the spring on each unknown.</param>
    public Stiffness(Frame frame, Converter<Member, (double Axial, double Bending)> ofMember, double[] springs)
    {
        (_frame, _members, _springs, Matrix) = (frame, Array.ConvertAll(frame.Members, ofMember), springs, new(frame.Plan));
        for (var unknown = 0; unknown < frame.Unknowns; unknown++)
        {
            Matrix.Add(unknown, unknown, frame.IsFree(unknown) ? springs[unknown] : 1);
        }

        for (var i = 0; i < _members.Length; i++)
        {
            Assemble(i);
        }
    }

    public SparseMatrix Matrix { get; }

    /// <summary>The frame's own stiffness, factorised; null if it is singular.</summary>
    public static Stiffness? Of(Frame frame)
    {
        var stiffness = new Stiffness(frame, member => (member.EA / member.Length, member.EI / member.Length), frame.Springs);
        return stiffness.Matrix.Factorise(new double[frame.Unknowns]) is null ? stiffness : null;
    }

    /// <summary>For each free unknown, the stiffness that its members have at most, against which its pivot is judged.</summary>
    public double[] Scales()
    {
        var scales = (double[])_springs.Clone();
        for (var i = 0; i < _members.Length; i++)
        {
            var (member, (axial, bending)) = (_frame.Members[i], _members[i]);
            for (var j = 0; j < 6; j++)
            {
                var resists = j == 2 ? member.IsRigidAtStart : member.IsRigidAtEnd;
                scales[member.Unknown(j)] += !Frame.IsRotation(j) ? Math.Max(axial, 12 * bending / (member.Length * member.Length)) : resists ? 4 * bending : 0;
            }
        }

        return [.. scales.Select((scale, unknown) => _frame.IsFree(unknown) ? scale : 0)];
    }

    /// <summary>
    /// Solves with the factorised matrix, and again for what is left unbalanced. The member forces are summed over the passes and never
    /// worked out afresh from the displacements, so they balance to round-off even where stiffnesses are very unlike.
    /// </summary>
    /// <param name="loads">By unknown.</param>
    /// <param name="forces">By member, while no node moves. They are updated in place.</param>
    public Response Solve(double[] loads, Basic[] forces)
    {
        var (u, previous) = (new double[loads.Length], double.PositiveInfinity);
        for (var pass = 0; ; pass++)
        {
            var unbalanced = Unbalanced(loads, forces, u);
            var atFree = unbalanced.Select((force, unknown) => _frame.IsFree(unknown) ? force : 0).ToArray();
            var error = Greatest(atFree) / Math.Max(double.Epsilon, Math.Max(Greatest(loads), Greatest(forces)));
            var hasStalled = error <= Acceptable ? error > previous / 2 : pass > 4 && !(error < previous);
            if (error <= Exact || hasStalled || pass == MostPasses)
            {
                return new(u, forces, unbalanced, error <= Acceptable);
            }

            Move(Matrix.Solve(atFree), u, forces);
            previous = error;
        }
    }

    private Basic ForcesOf(int member, Basic deformation) => _frame.Members[member].Forces(deformation, _members[member].Axial, _members[member].Bending);

    private void Assemble(int index)
    {
        var member = _frame.Members[index];
        for (var i = 0; i < 6; i++)
        {
            var forces = ForcesOf(index, member.UnitDeformation(i));
            for (var j = 0; j < 6 && _frame.IsFree(member.Unknown(i)); j++)
            {
                if (_frame.IsFree(member.Unknown(j)))
                {
                    Matrix.Add(member.Unknown(i), member.Unknown(j), forces.Dot(member.UnitDeformation(j)));
                }
            }
        }
    }

    private void Move(double[] step, double[] u, Basic[] forces)
    {
        for (var i = 0; i < u.Length; i++)
        {
            u[i] += step[i];
        }

        for (var i = 0; i < forces.Length; i++)
        {
            forces[i] += ForcesOf(i, _frame.Members[i].Deformation(step));
        }
    }

    private double[] Unbalanced(double[] loads, Basic[] forces, double[] u)
    {
        var rest = loads.Select((load, unknown) => load - _springs[unknown] * u[unknown]).ToArray();
        for (var i = 0; i < forces.Length; i++)
        {
            _frame.Members[i].PassForcesTo(rest, forces[i]);
        }

        return rest;
    }

    private double Greatest(double[] actions) =>
        actions.Select((action, unknown) => Math.Abs(action) / (Frame.IsRotation(unknown) ? _frame.MeanLength : 1)).Aggregate(Math.Max);

    private double Greatest(Basic[] forces) =>
        forces.Select((f, i) => Math.Abs(f.Axial) + (Math.Abs(f.Start) + Math.Abs(f.End)) / _frame.Members[i].Length).Aggregate(Math.Max);
}
