using CodeRules.Drawings;
using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.LoadModel1Input.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>The notional lanes of one carriageway, and load model 1 on them.</summary>
internal sealed class LoadModel1Check : Check<Symbols, LoadModel1Result>
{
    private const string LaneTable = "Table 4.1";

    public override CheckInfo Info { get; } = new("en1991-2/load-model-1", "Road traffic: load model 1")
    {
        Standard = "EN 1991-2",
        Edition = "2003",
        Summary = "The notional lanes of a carriageway and their characteristic loads, placed for the greatest torque "
            + "or the greatest vertical load.",
        Range = ["One carriageway from 3 m to 100 m wide", "No lane more than 1% heavier than the one before it"],
        NotCovered = ["Divided carriageways", "Other load models", "Horizontal forces", "Local effects of the wheels"],
        MainResults = ["n_lanes", "F_k", "e_F", "q_k", "e_q"],
    };

    public override string Example => """
        w: 9.5 m
        b_f_right: 1.5 m
        """;

    public override IReadOnlyList<Parameter> Parameters => LaneLoads.Parameters;

    protected override LoadModel1Result Run(Calc calc, Symbols x)
    {
        var road = x.Carriageway;
        calc.Clause("4.2.3", "Notional lanes", Confirmed);
        var n_lanes = calc.Cases("n_lanes", LaneTable, "Number of lanes")
            .When(road.w < 5.4 * m, 1)
            .When(road.w < 6 * m, 2)
            .Otherwise(Floor(road.w / (3 * m)));
        var w_lane = calc.Step("w_lane", Min(3 * m, road.w / n_lanes), LaneTable, "Width of a lane", m);
        var w_rest = calc.Step("w_rest", Max(road.w - n_lanes * w_lane, 0), LaneTable, "Remaining width", m);
        var loads = LaneLoads.Of(calc);

        var placing = LanePlacing.Start(calc, x);
        var lanes = new List<PlacedStrip>();
        foreach (var lane in LaneNumbers(n_lanes))
        {
            lanes.Add(placing.Lane(lane, w_lane, loads));
        }

        var strips = lanes.Concat(placing.Margins(w_rest, loads)).ToList();
        calc.Clause("", "Totals", Derived);
        var F_k = calc.Step("F_k", 2 * Sum(lanes.Select(lane => lane.F)), null, "Both axles of all tandems");
        var T_k = calc.Step("T_k", 2 * Sum(lanes.Select(lane => lane.F * lane.e)), null, "Their torque");
        var q_k = calc.Step("q_k", Sum(strips.Select(strip => strip.q)), null, "All pressures", kN_per_m);
        var m_T_k = calc.Step("m_T_k", Sum(strips.Select(strip => strip.m_T)), null, "Their torque", kNm_per_m);
        if (calc.Holds(F_k > 0, null, "A tandem acts"))
        {
            calc.Step("e_F", T_k / F_k, null, "Eccentricity of the tandems", m);
        }

        if (calc.Holds(q_k > 1e-6 * kN_per_m, null, "A pressure acts"))
        {
            calc.Step("e_q", m_T_k / q_k, null, "Eccentricity of the pressures", m);
        }

        if (calc.IsTraced)
        {
            calc.Draw(Deck([.. strips.Select(strip => strip.Drawn)]));
        }

        return new()
        {
            Lanes = [.. lanes.Select(lane => new NotionalLane(lane.e, lane.F, lane.q))],
            LaneWidth = w_lane,
            RemainingWidth = w_rest,
            TandemLoad = F_k,
            TandemTorque = T_k,
            LineLoad = q_k,
            LineTorque = m_T_k,
        };
    }

    /// <summary>Counted by comparing values, so that a live workbook knows when its lanes do not fit.</summary>
    private static IEnumerable<int> LaneNumbers(Value n_lanes)
    {
        for (var lane = 1; (n_lanes >= lane).Unlogged; lane++)
        {
            yield return lane;
        }
    }

    private static Sketch Deck(DeckStrip[] strips)
    {
        var left = strips.Min(strip => strip.Left);
        var right = strips.Max(strip => strip.Right);
        var sketch = new Sketch("The deck from the left end, with the pressures and the load of one axle", 190)
            .Rectangle((left, -0.02 * (right - left)), (right, 0), Fill.Concrete)
            .Line((0, -0.1 * (right - left)), (0, 0), Pen.Centre)
            .Label((0, -0.1 * (right - left)), "y = 0", Side.Below, style: TextStyle.Small);
        return DeckSketch.AddLoads(sketch, strips, surface: 0);
    }
}
