using CodeRules.Research;
using Symbols = CodeRules.Launching.LaunchingInput.Symbols;

namespace CodeRules.Launching;

/// <summary>A plate girder at every position of its launching.</summary>
internal sealed class LaunchingCheck : Check<Symbols, LaunchingResult>
{
    private static readonly Parameter gamma_G =
        new("launching/gamma_G", 1.35, "EN 1990, Table A2.4(B)", "Partial factor for the weights");

    private static readonly Parameter gamma_dst =
        new("launching/gamma_dst", 1.05, "EN 1990, Table A2.4(A)", "Partial factor for the weight that tips");

    private static readonly Parameter gamma_stb =
        new("launching/gamma_stb", 0.95, "EN 1990, Table A2.4(A)", "Partial factor for the weight that holds");

    private static readonly Parameter gamma_M1 =
        new("en1993-1-5/gamma_M1", 1.1, "EN 1993-2, 6.1", "Partial factor for instability in bridges");

    private static readonly string[] _covered = ["member-buckling", "transverse-stiffeners"];

    public override CheckInfo Info { get; } = new("structure/launching", "Launching of a plate girder")
    {
        Summary = "One steel girder with a nose at every position of its launching, with the governing position for "
            + "each support and segment. The answer does not depend on a step.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Range =
        [
            "That of en1993-1-5/girder for each segment",
            "Up to 200 segments, 100 supports and 5000 m of travel",
            "Neighbouring supports differ in level by at most a tenth of their distance",
        ],
        NotCovered =
        [
            "Precamber", "Flexible supports", "Friction and the pushing force", "Temperature",
            "Unequal sharing between girders",
        ],
        MainResults = ["stage", "w_tip_max"],
    };

    public override string Example => """
        segments:
          - {id: G, length: 80 m, h_w: 1800 mm, t_w: 12 mm, b_top: 500 mm, t_top: 25 mm, b_bottom: 600 mm,
             t_bottom: 30 mm, grade: S355, a: 3000 mm, g_add: 4 kN/m, M_b_Rd: 8000 kN*m}
        supports:
          - {id: Y1, x: -70 m, s_s: 500 mm}
          - {id: Y2, x: -35 m, s_s: 500 mm}
          - {id: A1, x: 0 m, s_s: 500 mm}
          - {id: P1, x: 40 m, s_s: 500 mm}
          - {id: A2, x: 80 m, s_s: 500 mm}
        L_nose: 22 m
        g_nose: 2.5 kN/m
        I_nose: 800000 cm^4
        M_Rd_nose: 3000 kN*m
        V_Rd_nose: 900 kN
        F_Rd_nose: 700 kN
        x_start: 0 m
        x_end: 80 m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_G, gamma_dst, gamma_stb, gamma_M1];

    public override IReadOnlyList<Type> PartInputs { get; } =
        [typeof(GirderInput), typeof(EffectiveSectionInput), typeof(PatchLoadingModelInput)];

    protected override LaunchingResult Run(Calc calc, Symbols x)
    {
        calc.Clause("", "Basis");
        var options = new PartOptions { Parameters = Factors(calc, x), Covers = _covered };
        var bridge = BridgeModel.Of(calc, x, calc.Parameter(gamma_G), options);
        var travel = new Travel(bridge, calc.Cancellation);
        if (Balance.Require(calc, travel) is not { } tipping)
        {
            return new() { TipsOverAt = travel.FirstUnbalanced()!.Position * m };
        }

        SignChanges.Sample(travel);
        var search = new RunSearch(travel, input => calc.Evaluate(input, options));
        var found = Findings.Of(calc, travel, search);
        if (calc.IsTraced)
        {
            Overview.Add(calc, travel, search, found);
        }

        var segments = SegmentClauses.Girder(calc, found, options);
        Balance.Verify(calc, tipping, calc.Parameter(gamma_dst), calc.Parameter(gamma_stb));
        SegmentClauses.Lateral(calc, x, segments);
        SegmentClauses.Nose(calc, x, travel);
        var supports = SupportClauses.Log(calc, found);
        FavourableWeight.Verify(calc, x, found, options);
        LeaveOut(calc, x);
        if (calc.Holds(x.research_models))
        {
            ResearchComparison.Add(calc, travel, search, found);
        }

        return new() { Segments = [.. segments.Select(segment => segment.Result)], Supports = supports };
    }

    /// <summary>
    /// An annex gives the parts its factors for bridges. Where it has none, those of EN 1993-2 apply.
    /// </summary>
    private static Given[] Factors(Calc calc, Symbols x)
    {
        Given structure = new("structure", x.structure.Word);
        return calc.Which(x.structure) == LaunchedStructure.Bridge && calc.OriginOf(gamma_M1) == Origin.Recommended
            ? [structure, new(gamma_M1.Name, calc.Parameter(gamma_M1))]
            : [structure];
    }

    private static void LeaveOut(Calc calc, Symbols x)
    {
        calc.Clause("", "Left out");
        calc.NotChecked("wind", "Wind", "");
        calc.NotChecked("transverse-stiffeners", "The transverse stiffeners; both ends of the girder need one", "");
        if (x.L_e_sagging is null || x.L_e_hogging is null)
        {
            calc.NotChecked(
                "shear-lag", "Shear lag, which is negligible where L_e is 25 flange widths or more",
                "L_e_sagging, L_e_hogging");
        }
    }
}
