using static CodeRules.Evidence;
using Symbols = CodeRules.Statics.PlaneFrameInput.Symbols;

namespace CodeRules.Statics;

/// <summary>First-order elastic analysis of a plane frame by the stiffness method.</summary>
internal sealed class PlaneFrameCheck : Check<Symbols, PlaneFrameResult>
{
    private const int MostNamed = 60;

    public override CheckInfo Info { get; } = new("statics/plane-frame", "Forces and displacements of a plane frame")
    {
        Summary = "First-order elastic analysis of a plane frame or truss for one load case: reactions, member forces and displacements.",
        Standard = "Stiffness method",
        Sources = ["Kokić, Proračun i dimenzioniranje ojačane grede, Split, 2023", "Logan, A First Course in the Finite Element Method, problem 5.30"],
        Range = ["Straight, uniform, linear elastic members", "Small displacements"],
        NotCovered =
        [
            "Second-order effects and imperfections", "Shear strain", "Self-weight, unless it is given as a load", "Temperature and settlement",
            "Tension-only bars", "Combinations of load cases",
        ],
        MainResults = ["M_abs_max", "V_abs_max"],
    };

    public override string Example => """
        nodes:
          - {id: A, x: 0 m, z: 0 m, support: fixed}
          - {id: B, x: 0 m, z: 4 m}
          - {id: C, x: 6 m, z: 4 m}
          - {id: D, x: 6 m, z: 0 m, support: pinned}
        members:
          - {id: C1, start: A, end: B, A: 4590 mm^2, I: 5790 cm^4}
          - {id: R1, start: B, end: C, A: 4590 mm^2, I: 5790 cm^4}
          - {id: C2, start: D, end: C, A: 4590 mm^2, I: 5790 cm^4}
        nodal_loads:
          - {node: B, F_x: 12 kN}
        member_loads:
          - {member: R1, q: -15 kN/m}
        """;

    protected override PlaneFrameResult Run(Calc calc, Symbols x)
    {
        var solved = Solve(calc, x, new Frame(x.nodes, x.members));
        var lengths = Array.ConvertAll(solved.Frame.Members, member => LengthOf(calc, x, member));
        var reactions = NodeValues.Reactions(calc, solved);
        Equilibrium.Prove(calc, x, solved, lengths, reactions);
        var members = MemberValues.Log(calc, solved);
        return new()
        {
            Nodes = NodeValues.Displacements(calc, solved, reactions),
            Members = members.ById,
            GreatestMoment = members.GreatestMoment,
            GreatestShear = members.GreatestShear,
        };
    }

    private static SolvedFrame Solve(Calc calc, Symbols x, Frame frame)
    {
        calc.Clause("", "Structure", Derived);
        calc.Note("The axis x points right and z up. Moments on nodes and rotations are positive anticlockwise. Self-weight is not added.");
        calc.Note(
            "Unless its row says otherwise, a member is a beam with E = 210000 MPa, and a member load is uniform, "
            + "covers the whole member and acts along z.");
        var loads = FrameLoads.Of(frame, x.nodal_loads.Unlogged, x.member_loads.Unlogged);
        var solution = Analyse(calc, frame, loads);
        if (calc.IsTraced)
        {
            calc.Draw(StructureSketch.Of(x, frame, loads));
        }

        return new(frame, solution);
    }

    private static Solution Analyse(Calc calc, Frame frame, LoadCase loads)
    {
        try
        {
            return FrameSolver.Factorise(frame.Model).Solve(loads);
        }
        catch (AnalysisException failure)
        {
            throw Refusal(calc, frame, failure);
        }
    }

    /// <summary>Says why a frame cannot be solved, and draws the free movement of a mechanism.</summary>
    internal static Exception Refusal(Calc calc, Frame frame, AnalysisException failure)
    {
        if (failure.Mechanism is not { } mechanism)
        {
            return calc.Invalid("members", failure.Message);
        }

        if (calc.IsTraced)
        {
            calc.Draw(Movements.FreeMovement(frame, mechanism));
        }

        return calc.Invalid(null, Describe(frame, mechanism));
    }

    private static Value LengthOf(Calc calc, Symbols x, NamedMember member)
    {
        var a = x.nodes[member.Start];
        var b = x.nodes[member.End];
        return calc.Step("L." + member.Id, Sqrt(Square(b.x - a.x) + Square(b.z - a.z)), null, "Length of a member", m);
    }

    private static string Describe(Frame frame, Mechanism mechanism)
    {
        var moving = mechanism.Freedoms;
        var names = string.Join(", ", moving.Take(MostNamed).Select(frame.NameOf));
        var more = moving.Count > MostNamed ? $" and {Numbers.Format(moving.Count - MostNamed)} more" : "";
        var advice = moving.Any(freedom => freedom.Direction == Direction.Rotation)
            ? "A moment acts where only hinges meet: join a beam rigidly there, or hold the rotation."
            : "Add a support or a member, or take out a hinge.";
        return $"The structure is a mechanism: free movement {names}{more}. {advice}";
    }
}
