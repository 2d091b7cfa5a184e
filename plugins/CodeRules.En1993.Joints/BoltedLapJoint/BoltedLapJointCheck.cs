using CodeRules.En1993.Members;
using UnitsNet;
using static CodeRules.En1993.Joints.JointParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.BoltedLapJointInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, clause 3: a lap joint of category A.</summary>
internal sealed class BoltedLapJointCheck : Check<Symbols, BoltedLapJointResult>
{
    private static readonly Parameter gamma_M0 = SteelParameters.gamma_M0, gamma_M1 = SteelParameters.gamma_M1;
    private static readonly Parameter gamma_M2_net = SteelParameters.gamma_M2.Named("gamma_M2_net");

    public override CheckInfo Info { get; } = new("en1993-1-8/bolted-lap-joint", "Bolted lap joint")
    {
        Summary = "Flat plates joined by a rectangular group of bearing-type bolts (category A) in single or double shear, under a concentric force.",
        Standard = SimpleJoints.Standard,
        Edition = SimpleJoints.Edition,
        Sources =
        [
            SimpleJoints.Transcription, "Steel Buildings in Europe, Multi-Storey Steel Buildings, Part 5, 2010",
            "K. Mela, metku library", "IStructE, manual for Eurocode 3",
        ],
        Range =
        [
            SimpleJoints.SteelRange, "Bolts up to class 10.9",
            "Normal round holes, or 2 mm of clearance for M12 and M14",
        ],
        NotCovered =
        [
            "Slip resistance", "Bolts in tension", "Eccentric or staggered groups", "Slots and countersunk bolts", "Angles", "Weathering steel",
            "Buckling of the free length or free edge of a plate", "A single bolt that must turn, which is a pin",
        ],
        MainResults = ["F_Rd"],
    };

    public override string Example => """
        bolt: M20
        bolt_class: 8.8
        grade: S355
        t: 12 mm
        n_1: 3
        n_2: 2
        e_1: 40 mm
        e_2: 40 mm
        p_1: 70 mm
        p_2: 80 mm
        F_Ed: 420 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [gamma_M0, gamma_M1, gamma_M2, gamma_M2_net, SteelParameters.fu_fy_min];

    protected override BoltedLapJointResult Run(Calc calc, Symbols x)
    {
        var layout = BoltLayout.Of(calc, x);
        var epsilon = calc.Epsilon(x.f_y);
        var F_Ed = layout.Force(calc, x);
        var isCompressed = F_Ed is { } force && calc.Holds(force < 0, null, "The joint is in compression");
        layout.RequireSpacing(calc, x, isCompressed, epsilon);
        var F_v_Rd = BoltGroup.Shear(calc, x, layout);
        if (BoltGroup.Resistance(calc, x, layout, F_v_Rd) is not { } F_group_Rd)
        {
            Draw(calc, x, layout, default);
            return new() { BoltShearResistance = F_v_Rd };
        }

        var (N_pl_Rd, N_u_Rd) = Sections(calc, x, layout);
        var V_eff_1_Rd = BlockTearing(calc, x, layout);
        var N_b_Rd = isCompressed ? Buckling(calc, x, layout, epsilon) : Value.NotApplicable;
        var (F_Rd, weakest) = Verify(calc, F_Ed,
        [
            (LapFailure.BoltGroup, F_group_Rd), (LapFailure.GrossSection, N_pl_Rd), (LapFailure.NetSection, isCompressed ? default(Value?) : N_u_Rd),
            (LapFailure.BlockTearing, isCompressed ? default : V_eff_1_Rd), (LapFailure.PlateBuckling, N_b_Rd),
        ]);
        Draw(calc, x, layout, weakest);
        return new()
        {
            Resistance = F_Rd, BoltShearResistance = F_v_Rd, GroupResistance = F_group_Rd, GrossSectionResistance = N_pl_Rd,
            NetSectionResistance = N_u_Rd, BlockTearingResistance = (Force?)V_eff_1_Rd, BucklingResistance = (Force?)N_b_Rd,
        };
    }

    private static (Value N_pl_Rd, Value N_u_Rd) Sections(Calc calc, Symbols x, in BoltLayout layout)
    {
        calc.Clause("3.10.1", "Sections of the plies", Confirmed);
        var N_pl_Rd = calc.Step("N_pl_Rd", layout.b * layout.t_b * x.f_y / calc.Parameter(gamma_M0), "EN 1993-1-1, (6.6)", "Resistance of the gross section");
        var A_net = calc.Step("A_net", (layout.b - x.n_2 * layout.d_0) * layout.t_b, "EN 1993-1-1, 6.2.2.2", "Net area");

        // An annex sets the two factors apart, but a user who gives only gamma_M2 means the whole joint.
        var gamma = calc.Parameter(calc.IsGiven(gamma_M2) && !calc.IsGiven(gamma_M2_net) ? gamma_M2 : gamma_M2_net);
        return (N_pl_Rd, calc.Step("N_u_Rd", 0.9 * A_net * x.f_u / gamma, "EN 1993-1-1, (6.7)", "Resistance of the net section"));
    }

    private static Value? BlockTearing(Calc calc, Symbols x, in BoltLayout layout)
    {
        if (layout is not { p_2: { } p_2, d_0: var d_0, t_b: var t_b })
        {
            return null;
        }

        calc.Clause("3.10.2", "Block tearing", Confirmed);
        var A_nt = calc.Step("A_nt", t_b * Min((x.n_2 - 1) * (p_2 - d_0), 2 * x.e_2 - d_0), "3.10.2(2)", "Net area in tension");
        var A_nv = calc.Step("A_nv", 2 * t_b * (x.e_1 + layout.L_j - (x.n_1 - 0.5) * d_0), "3.10.2(2)", "Net area in shear");
        var V_eff_1_Rd = x.f_u * A_nt / calc.Parameter(gamma_M2) + x.f_y * A_nv / (Sqrt(3) * calc.Parameter(gamma_M0));
        return calc.Step("V_eff_1_Rd", V_eff_1_Rd, "(3.9)", "Resistance to block tearing");
    }

    private static Value? Buckling(Calc calc, Symbols x, in BoltLayout layout, Value epsilon)
    {
        const string Note = "Table 3.3, note 2";
        calc.Clause("3.5", "Buckling between the bolts", Confirmed);
        if (layout.p_1 is not { } p_1
            || !calc.Holds(p_1 / layout.t_o >= 9 * epsilon, Note, "An outer ply is slender enough to buckle"))
        {
            return Value.NotApplicable;
        }

        var lambda = calc.Step("lambda", 0.6 * p_1 * Sqrt(12) / (layout.t_o * Pi * Sqrt(210000 * MPa / x.f_y)), Note, "Slenderness over 0.6 of the pitch");
        var chi = BucklingCurves.Reduction(calc, lambda, BucklingCurves.Imperfection(calc, BucklingCurve.C));
        var N_b_Rd = chi * layout.b * x.n_s * layout.t_o * x.f_y / calc.Parameter(gamma_M1);
        return calc.Step("N_b_Rd", N_b_Rd, Note, "Buckling resistance");
    }

    private static (Value F_Rd, Criterion Weakest) Verify(
        Calc calc, Value? F_Ed, (Criterion Way, Value? Resistance)[] ways)
    {
        calc.Clause("3.4.1", "Verification", Confirmed);
        var possible = ways.Where(way => way.Resistance is not null).Select(way => (way.Way, Resistance: way.Resistance.GetValueOrDefault())).ToList();
        var F_Rd = calc.Step("F_Rd", Min(possible.Select(way => way.Resistance)), "Table 3.2", "Design resistance");
        foreach (var (way, resistance) in possible)
        {
            if (F_Ed is { } force)
            {
                way.Verify(calc, Abs(force), resistance);
            }
            else
            {
                Criterion.LeaveOut(calc, "F_Ed", way);
            }
        }

        return (F_Rd, Weakest(possible, F_Rd));
    }

    /// <summary>The failure that the sketch shows.</summary>
    private static Criterion Weakest(List<(Criterion Way, Value Resistance)> ways, Value F_Rd) =>
        ways.First(way => (way.Resistance <= F_Rd).Unlogged).Way;

    private static void Draw(Calc calc, Symbols x, in BoltLayout layout, Criterion? weakest)
    {
        if (calc.IsTraced)
        {
            calc.Draw(new LapJointSketch(x, layout).Of(weakest));
        }
    }
}
