using System.Diagnostics.CodeAnalysis;
using CodeRules.Analysis;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>One analysis of a design combination.</summary>
internal sealed record Analysed(string Combination, Solution Solution);

/// <summary>A structure that is solved once for each load case. A combination is a sum of those solutions.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "A numerical method. Its results are logged as solved.")]
internal sealed class FrameAnalysis(Calc calc, FrameSolver solver, LoadCase[] loads, Solution[] cases)
{
    private const double Gravity = 9.81;

    private FrameModel Model => solver.Model;

    private SecondOrderSolver? SecondOrder { get; init; }

    /// <exception cref="AnalysisException">The structure cannot be solved.</exception>
    public static FrameAnalysis Of(Calc calc, Symbols x, Structure structure, Loading loading)
    {
        var onNodes = x.nodal_loads.Unlogged.ToLookup(row => loading.Cases.Find(row.@case) ?? 0, row => row.Load);
        var onMembers = x.member_loads.Unlogged.ToLookup(row => loading.Cases.Find(row.@case) ?? 0, row => row.Load);
        LoadCase[] loads = [.. loading.Actions.Select((_, i) => structure.Plane.LoadsOf(onNodes[i], onMembers[i]))];
        var weighted = x.load_cases.Unlogged.ToList().FindIndex(row => row.self_weight.Unlogged);
        if (weighted >= 0)
        {
            AddSelfWeight(loads[weighted], structure);
        }
        else
        {
            calc.Warn("The members' own weight is not added: no load case has self_weight: true.");
        }

        var solver = FrameSolver.Factorise(structure.Model);
        var cases = Work.Map(calc, null, loads.Length, i => solver.Solve(loads[i]));
        return new(calc, solver, loads, cases)
        {
            SecondOrder = x.order.Value == FrameOrder.Second ? new(solver) : null,
        };
    }

    /// <summary>By first order, with no imperfection.</summary>
    public Solution Under(IEnumerable<Term> terms)
    {
        (double, Solution)[] sum = [.. terms.Select(term => (term.Factor, cases[term.Case]))];
        return sum.Length == 0 ? Solution.Combine((0, cases[0])) : Solution.Combine(sum);
    }

    /// <summary>By first order, under loads that are no load case.</summary>
    public Solution Solve(LoadCase trial) => solver.Solve(trial);

    /// <summary>
    /// 5.3.2(7) and (8): the analyses that count for a combination, with the frame leaning to either side.
    /// </summary>
    public Analysed[] Imperfect(Combination combination, Solution perfect, double phi)
    {
        var forces = SwayForces(perfect, phi);
        if (SecondOrder is not null)
        {
            int[] senses = forces is null ? [0] : [1, -1];
            return Array.ConvertAll(senses, sense => BySecondOrder(combination, sense, forces));
        }

        if (forces is null)
        {
            return [new(combination.Id, perfect)];
        }

        var sway = solver.Solve(forces);
        return
        [
            new(combination.Id, Solution.Combine((1, perfect), (1, sway))),
            new(combination.Id, Solution.Combine((1, perfect), (-1, sway))),
        ];
    }

    private static void AddSelfWeight(LoadCase loads, Structure structure)
    {
        for (var i = 0; i < structure.Members.Length; i++)
        {
            var member = structure.Model.Members[i];
            var q = -Gravity * structure.MassPerLength(i);
            if (member.IsBeam)
            {
                loads.AddDistributed(i, Heading.Z, q, q);
            }
            else
            {
                var half = q * structure.Members[i].L / 2;
                loads.AddNodal(member.Start, Direction.Z, half).AddNodal(member.End, Direction.Z, half);
            }
        }
    }

    private Analysed BySecondOrder(Combination combination, int sense, LoadCase? swayForces)
    {
        var sum =
            combination.Terms.Aggregate(new LoadCase(Model), (all, term) => all.AddCase(term.Factor, loads[term.Case]));
        var solution = SecondOrder!.Solve(swayForces is null ? sum : sum.AddCase(sense, swayForces))
            ?? throw calc.Invalid(
                "order",
                $"The structure buckles under {Names.Quote(combination.Id)}: the loads are at or above the "
                + "critical ones, so a second-order analysis has no solution.");
        return new(combination.Id, solution);
    }

    /// <summary>The forces that stand for the lean of each member, or null if there are none.</summary>
    private LoadCase? SwayForces(Solution perfect, double phi)
    {
        LoadCase? forces = null;
        for (var i = 0; i < Model.Members.Count; i++)
        {
            var F_x = phi * perfect.MeanAxialForce(i) * Model.AxisOf(i).Sin;
            if (F_x != 0)
            {
                forces ??= new(Model);
                forces.AddNodal(Model.Members[i].Start, Direction.X, F_x);
                forces.AddNodal(Model.Members[i].End, Direction.X, -F_x);
            }
        }

        return forces;
    }
}
