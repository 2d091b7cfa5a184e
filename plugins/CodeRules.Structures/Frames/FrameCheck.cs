using System.Diagnostics.CodeAnalysis;
using CodeRules.Analysis;
using CodeRules.En1993.Joints;
using CodeRules.En1993.Members;
using CodeRules.Research;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>A plane steel frame or truss: every member, joint and deflection under every combination.</summary>
internal sealed class FrameCheck : Check<Symbols, StructureResult>
{
    private const long MostPairs = 2_000_000;

    public override CheckInfo Info { get; } = new("structure/frame", "Steel frame or truss under all its combinations")
    {
        Summary = "Combines the load cases, analyses a plane frame or truss, and verifies every member, welded joint "
            + "and deflection.",
        Standard = "EN 1990 and EN 1993",
        Edition = "2002 + A1:2005; parts 1-1 and 1-8 of 2005 + AC:2009",
        Sources = ["An unofficial transcription of EN 1993-1-1", "SCI P364, example 2"],
        Range =
        [
            "Straight, uniform members that bend about their major axis, in an elastic analysis",
            "By first order, a sway factor alpha_cr of at least 10",
            "Up to 5,000 members, and 2,000,000 members times design combinations",
            Loading.Range,
        ],
        NotCovered =
        [
            "Bending about z", "A bar's bending under its weight", "The bracing that holds the nodes",
            "Joints other than welded ones of hollow sections",
            "Holes", "Eccentric ends", "Web bearing", "Plastic analysis", "Capacity design",
        ],
        MainResults = ["mass", "alpha_cr"],
    };

    public override string Example => """
        grade: S355
        nodes:
          - {id: A, x: 0 m, z: 0 m, support: pinned}
          - {id: B, x: 0 m, z: 5 m, held: true}
          - {id: C, x: 7.5 m, z: 6 m, held: true}
          - {id: D, x: 15 m, z: 5 m, held: true}
          - {id: E, x: 15 m, z: 0 m, support: pinned}
        groups:
          - {id: columns, section: IPE 400}
          - {id: rafters, section: IPE 360, L_cr_z: 2.5 m, L_LT: 2.5 m}
        members:
          - {id: C1, start: A, end: B, group: columns}
          - {id: R1, start: B, end: C, group: rafters}
          - {id: R2, start: C, end: D, group: rafters}
          - {id: C2, start: E, end: D, group: columns}
        load_cases:
          - {id: G, action: permanent, self_weight: true}
          - {id: S, action: snow}
          - {id: W, action: wind, reversible: true}
        nodal_loads:
          - {case: W, node: B, F_x: 9 kN}
        member_loads:
          - {case: G, member: R1, q: -3 kN/m}
          - {case: G, member: R2, q: -3 kN/m}
          - {case: S, member: R1, q: -5 kN/m, direction: z-projected}
          - {case: S, member: R2, q: -5 kN/m, direction: z-projected}
        h_frame: 6 m
        m_columns: 2
        deflections:
          - {id: sag, node: C, L: 15 m, limit_max: 200, limit_Q: 250}
          - {id: sway, node: B, direction: x, L: 5 m, limit_max: 150, limit_Q: 150}
        """;

    public override IReadOnlyList<Parameter> Parameters => AnnexA1.Parameters;

    public override IReadOnlyList<Type> PartInputs { get; } =
        [.. MemberParts.Inputs, typeof(DeflectionInput), typeof(TrussNodeInput), typeof(RhsJointModelInput)];

    /// <summary>What a screening gives that has ended early. Nobody reads it.</summary>
    private static StructureResult Unfinished => new()
    {
        Members = new Dictionary<string, ItemResult>(),
        Gaps = new Dictionary<string, string>(),
        Mass = default,
    };

    protected override StructureResult Run(Calc calc, Symbols x)
    {
        var structure = Structure.Of(calc, x);
        if (calc.IsScreening)
        {
            // A search weighs a design even if it turns out invalid.
            calc.Solved("mass", structure.Members.Sum(member => member.Mass) * kg, "adding the members");
        }

        structure.RequireLengths(calc);
        try
        {
            return Verify(calc, x, structure);
        }
        catch (AnalysisException failure)
        {
            throw structure.Plane.Refusal(calc, failure);
        }
    }

    private static StructureResult Verify(Calc calc, Symbols x, Structure structure)
    {
        var loading = Combine(calc, x, structure);
        var analysis = FrameAnalysis.Of(calc, x, structure, loading);
        var phi = Stability.SwayImperfection(calc, x);
        if (calc.IsScreening && NewScan().FirstFailure(loading.Design) is { } failure)
        {
            failure.Keep(calc, "first-failure", "The first item that does not pass", isBrief: true);
            return Unfinished;
        }

        var scan = NewScan();
        scan.Run(loading.Design);
        var deflections = Deflections.Of(x, structure, loading);
        deflections.Scan(calc, analysis, loading);

        var names = ResultNames.Of(structure.Members, structure.Nodes.Ids, deflections.Ids, loading.Cases.Ids);
        var gaps = new Gaps();
        FindUnheld(structure, scan);
        Stability.FindBows(x, structure, analysis, scan);
        gaps.AddOf(scan.Members);
        loading.FindUnused(gaps, names);
        loading.FindOneSided(gaps, names);

        FrameDrawings.Draw(calc, x, structure, scan);
        var result = MemberResults.Log(calc, scan.Members, names);
        NameAssumptions(calc, structure);
        result = result with { Joints = scan.Joints.Log(calc, x, names) };
        if (calc.IsGiven("research_models") && calc.Holds(x.research_models))
        {
            ResearchModels.Log(calc, scan.Joints.Scans, names);
        }

        result = result with { Deflections = deflections.Log(calc, names, gaps) };
        scan.Reactions.Log(calc, names);
        Stability.Limit(calc, x, scan.Sway);
        return result with { Gaps = gaps.Log(calc) };

        FrameScan NewScan() => new(calc, structure, analysis, Joints.Of(x, structure), phi.SI)
        {
            Moments = calc.IsTraced ? MomentEnvelope.AllOf(x, structure) : null,
        };
    }

    private static Loading Combine(Calc calc, Symbols x, Structure structure)
    {
        var loading = Loading.Of(calc, x.load_cases, x.combinations);
        if (x.load_cases.Count == 0)
        {
            calc.Note("There are no load cases, so the loads are taken as design loads.");
            loading = new(new([]), [ActionKind.Variable], [new("design", CombinationType.Uls, [new(0, 1)])]);
        }

        if ((long)loading.Design.Count * structure.Members.Length > MostPairs)
        {
            throw calc.Invalid(
                "load_cases",
                $"{Numbers.Format(structure.Members.Length)} members under {Numbers.Format(loading.Design.Count)} "
                + "design combinations are over the limit of 2,000,000 for their product. Mark the cases that never "
                + "act together as exclusive, or write the sums in combinations.");
        }

        Loading.LogCounts(calc, loading.Combinations.Select(combination => combination.Type));
        if (x.load_cases.Count > 0)
        {
            loading.LogTable(calc);
        }

        return loading;
    }

    /// <summary>A default L_cr_z or L_LT means nothing unless something holds the ends of its run.</summary>
    private static void FindUnheld(Structure structure, FrameScan scan)
    {
        const string Text =
            "Nothing is said to hold an end of a member sideways: give its nodes held: true, or give L_cr_z";
        const string Twist =
            "Nothing is said to hold an end of a bent member against twist: give its nodes held: true, or give L_LT";
        for (var i = 0; i < scan.Members.Length; i++)
        {
            var one = scan.Members[i];
            if (!one.CanBuckle || structure.Restraints.IsHeldSideways(i))
            {
                continue;
            }

            if (one.Member.Settings.L_cr_z is null)
            {
                one.AddGap("held", Text);
            }
            else if (ReliesOnForks(one))
            {
                one.AddGap("held", Twist);
            }
        }
    }

    /// <summary>Whether a member can buckle by twisting, over a default L_LT less than a cantilever's.</summary>
    private static bool ReliesOnForks(MemberScan scan)
    {
        var member = scan.Member;
        var isBent = scan.M_y.Least < 0 || scan.M_y.Greatest > 0;
        var isFree = !member.Settings.IsRestrained && member.Settings.IsTwistRestrained != true;
        var hasWeakAxis = member.Section?["I_y"] != member.Section?["I_z"];
        var isShort = member.Settings.L_LT is null && !Tolerance.AtMost(2 * member.System.L_z, member.L_LT);
        return isBent && isFree && hasWeakAxis && isShort;
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "It only names what is left out.")]
    private static void NameAssumptions(Calc calc, Structure structure)
    {
        var onChords = structure.Restraints.OnChords.Select(node => structure.Nodes.Ids[node]).ToList();
        if (onChords.Count > 0)
        {
            calc.NotChecked(
                "chord-restraint",
                $"That the chord holds the braces sideways at the nodes {Lists.Named(onChords)}", "");
        }
    }
}
