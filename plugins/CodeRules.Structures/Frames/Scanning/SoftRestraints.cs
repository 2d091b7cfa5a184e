using System.Diagnostics.CodeAnalysis;
using CodeRules.Analysis;

namespace CodeRules.Structures;

/// <summary>
/// Finds the struts that buckle through the nodes that should hold them in the plane. Such a mode is a bow: its bays
/// turn in opposite senses. The sway imperfection turns them all alike, so a second-order analysis misses the mode.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "A numerical method. The gaps name what it finds.")]
internal sealed class SoftRestraints(Structure structure, FrameAnalysis analysis, MemberScan[] scans)
{
    private const int Iterations = 20;

    /// <summary>The compressed members of each chain whose softest mode is a bow with a factor below this.</summary>
    public IEnumerable<int> MembersBelow(double factor)
    {
        foreach (var chain in structure.Topology.Runs((_, _) => false).Distinct())
        {
            var runs = chain.Members.Select(i => structure.Restraints.InPlane[i]).Distinct();
            Bay[] bays = [.. runs.Where(run => run.Ends.Distinct().Count() == 2).Select(BayOf)];
            var compressed = Array.FindAll(bays, bay => bay.Weight > 0);
            if (compressed.Length > 1 && BowsBelow(compressed, factor))
            {
                foreach (var member in compressed.SelectMany(bay => bay.Run.Members))
                {
                    yield return member;
                }
            }
        }
    }

    private Bay BayOf(MemberRun run)
    {
        var start = structure.Model.Nodes[run.Ends[0]];
        var end = structure.Model.Nodes[run.Ends[1]];
        var weight = run.Members.Sum(i => Math.Max(0, -scans[i].N.Least) * structure.Members[i].L);
        return new(run, end.X - start.X, end.Z - start.Z, weight);
    }

    /// <summary>Vianello's method. It starts from an uneven lean, which holds some of every mode.</summary>
    private bool BowsBelow(Bay[] bays, double factor)
    {
        double[] turns = [.. bays.Select((_, i) => 1 + 1.0 / (i + 1))];
        var growth = 0.0;
        for (var step = 0; step < Iterations; step++)
        {
            var next = Response(bays, turns);
            var size = Size(bays, next);
            if (size == 0)
            {
                return false;
            }

            growth = size / Size(bays, turns);
            turns = Array.ConvertAll(next, turn => turn / size);
        }

        var lean = Math.Abs(bays.Zip(turns, (bay, turn) => bay.Weight * turn).Sum());
        var whole = bays.Zip(turns, (bay, turn) => bay.Weight * Math.Abs(turn)).Sum();
        return growth > 1 / factor && lean < 0.5 * whole;
    }

    /// <summary>The angles by which the bays turn under the couples that their compression has at these.</summary>
    private double[] Response(Bay[] bays, double[] turns)
    {
        var couples = new LoadCase(structure.Model);
        foreach (var (bay, turn) in bays.Zip(turns, (one, angle) => (one, angle)))
        {
            var F_x = -bay.Weight * turn * bay.Z / bay.SquaredLength;
            var F_z = bay.Weight * turn * bay.X / bay.SquaredLength;
            couples.AddNodal(bay.Run.Ends[0], Direction.X, -F_x).AddNodal(bay.Run.Ends[0], Direction.Z, -F_z);
            couples.AddNodal(bay.Run.Ends[1], Direction.X, F_x).AddNodal(bay.Run.Ends[1], Direction.Z, F_z);
        }

        var solution = analysis.Solve(couples);
        return Array.ConvertAll(bays, bay => bay.TurnIn(solution));
    }

    private static double Size(Bay[] bays, double[] turns) =>
        Math.Sqrt(bays.Zip(turns, (bay, turn) => bay.Weight * turn * turn).Sum());

    /// <summary>A run of L_y, its chord (X, Z), and the sum of compression times length over its members.</summary>
    private sealed record Bay(MemberRun Run, double X, double Z, double Weight)
    {
        public double SquaredLength => X * X + Z * Z;

        public double TurnIn(Solution solution) =>
            (X * Shift(solution, Direction.Z) - Z * Shift(solution, Direction.X)) / SquaredLength;

        private double Shift(Solution solution, Direction direction) =>
            solution.Displacement(Run.Ends[1], direction) - solution.Displacement(Run.Ends[0], direction);
    }
}
