using System.Diagnostics.CodeAnalysis;
using CodeRules.Drawings;
using static CodeRules.En1998.Seismic.BuildingRules;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.LowCycleFatigueInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS 4.4.1.4 and 4.5.4(3): the damage that one earthquake does to a device.</summary>
internal sealed class LowCycleFatigueCheck : Check<Symbols, LowCycleFatigueResult>
{
    private const string Counting = "rainflow counting, ASTM E1049-85";

    private static readonly Parameter _gamma_Mf = new("en1998/gamma_Mf", 1.0, "INNOSEIS 4.5.4(3) asks for none", "Partial factor on the range");
    private static readonly Parameter _D_max = new("en1998/D_max", 1.0, "INNOSEIS (4.9)", "Limit on the damage");

    public override CheckInfo Info { get; } = Innoseis.Info("low-cycle-fatigue", "Low-cycle fatigue of a device", 4) with
    {
        Summary = "The Palmgren-Miner damage of a device, from counted cycles or from a history of its deformation in one earthquake.",
        Range = ["The pin curves: ranges up to 0.45 rad, twice the greatest rotation of the tests"],
        NotCovered = ["Curves for INERD pins, U plates and beam links: the source has none, so give your own", "The effect of the mean deformation"],
        MainResults = ["D", "n_total", "range_max"],
    };

    public override string Example => """
        curve: fuseis-pin-frame
        scale: 10
        history: [{x: 0}, {x: 0.004}, {x: -0.009}, {x: 0.013}, {x: -0.012}, {x: 0.007}, {x: -0.002}]
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [_gamma_Mf, _D_max];

    protected override LowCycleFatigueResult Run(Calc calc, Symbols x)
    {
        Innoseis.Declare(calc);
        calc.Clause("4.4.1.4", "Fatigue curve", Source);
        var curve = calc.Which(x.curve);
        var (log_a, m) = CurveOf(calc, x, curve);
        calc.Clause("", "Cycles", Derived);
        var history = Deformations(x.history.Unlogged);
        var cycles = history.Length > 0 ? Counted(calc, history) : [.. x.cycles.Unlogged.Select((row, i) => new Cycle(row.range.SI, row.n.SI, i, i))];
        var (blocks, greatest) = CycleGroups.Merged(cycles) is { } merged ? OneByOne(calc, x, merged) : InClasses(calc, x, cycles, m);
        var n_total = calc.Step("n_total", Sum(blocks.Select(block => block.n)), null, "Number of cycles");
        var range_max = calc.Step("range_max", greatest, null, "Greatest range");
        if (curve != FatigueCurve.User)
        {
            calc.Limit("range", range_max <= 0.45, "4.6.4.1", "Range of rotation, within that of the tests");
        }

        var (D, N_f) = Damage(calc, blocks, log_a, m);
        if (calc.IsTraced)
        {
            calc.Draw(Plots(blocks, N_f, m.SI, history));
        }

        return new()
        {
            Damage = D.Number, CycleCount = n_total.Number, GreatestRange = range_max.Number,
            Cycles = [.. blocks.Select(block => new CycleBlock { Range = block.Range.Number, Count = block.n.Number })],
        };
    }

    private static (Value log_a, Value m) CurveOf(Calc calc, Symbols x, FatigueCurve curve)
    {
        if (curve == FatigueCurve.User)
        {
            return (x.log_a!.Value, x.m!.Value);
        }

        calc.Unused("unless the curve is user", "log_a", "m");
        calc.Note("The slope of 3 was assumed, and not fitted to the tests.");
        var (constant, reference) = curve == FatigueCurve.FuseisPinFrame ? (-0.90, "(4.11)") : (-1.41, "(4.10)");
        return (calc.Lookup("log_a", constant, reference, "Constant of the curve"), calc.Lookup("m", 3, reference, "Slope of the curve"));
    }

    private static double[] Deformations(Rows<HistoryPoint.Symbols> rows)
    {
        var history = new double[rows.Count];
        for (var i = 0; i < history.Length; i++)
        {
            history[i] = rows[i].x.SI;
        }

        return history;
    }

    private static List<Cycle> Counted(Calc calc, double[] history)
    {
        var reversals = Rainflow.Reversals(history);
        calc.Solved("reversals", reversals.Count, Counting, "Peaks and valleys of the history, with its ends: twice the number of cycles, plus one");
        return Rainflow.Count(history, reversals);
    }

    private static (Block[] Blocks, Value Greatest) OneByOne(Calc calc, Symbols x, List<Cycle> merged)
    {
        Block[] blocks = [.. merged.Select((cycle, i) => new Block(
            Indexed("", i), calc.Step(Indexed("range", i), RangeOf(x, cycle), null, "Range"), CountOf(calc, x, cycle, Indexed("n", i))))];
        return (blocks, blocks.Length == 0 ? 0 : blocks[blocks.Length - 1].Range);
    }

    private static (Block[] Blocks, Value Greatest) InClasses(Calc calc, Symbols x, List<Cycle> cycles, Value m)
    {
        calc.Note($"There are more than {CycleGroups.MostRanges} different ranges, so they are shown in classes. "
            + "The range of a class is the m-th root of the mean m-th power of its ranges, which leaves the damage exact.");
        var largest = cycles.Aggregate((a, b) => b.Range > a.Range ? b : a);
        var method = x.history.Count > 0 ? Counting + ", in classes" : "the given cycles, in classes";
        Block[] blocks = [.. CycleGroups.Equivalent(cycles, largest.Range, m.SI).Select((own, i) => new Block(
            Indexed("_class", i),
            calc.Solved(Indexed("range_class", i), x.scale.SI * own.Range, method, "Equivalent range, times scale"),
            calc.Solved(Indexed("n_class", i), own.Count, method, "Cycles of this class")))];
        return (blocks, RangeOf(x, largest));
    }

    private static Value RangeOf(Symbols x, Cycle cycle) =>
        x.scale * (x.history.Count > 0 ? Abs(x.history[cycle.To].x - x.history[cycle.From].x) : x.cycles[cycle.From].range);

    [SuppressMessage("CodeRules", "CR101", Justification = "It sorts rows by range, and the sum names them.")]
    private static Value CountOf(Calc calc, Symbols x, Cycle cycle, string name)
    {
        const string Description = "Cycles of this range";
        if (x.cycles.Count is 0 or > CycleGroups.MostRanges)
        {
            return calc.Solved(name, cycle.Count, x.history.Count > 0 ? Counting : "the given cycles, merged", Description);
        }

        return calc.Step(name, Sum(x.cycles.Where(row => Tolerance.Equal(row.range.SI, cycle.Range)).Select(row => row.n)), null, Description);
    }

    private static (Value D, Value[] N_f) Damage(Calc calc, Block[] blocks, Value log_a, Value m)
    {
        calc.Clause("4.5.4(3)", "Damage", Source);
        var gamma_Mf = calc.Parameter(_gamma_Mf);
        Value[] N_f = [.. blocks.Select(
            block => calc.Step("N_f" + block.Suffix, Pow(10, log_a) / Pow(gamma_Mf * block.Range, m), "(4.8)", "Cycles to failure"))];
        var D = calc.Step("D", Sum(blocks.Select((block, i) => block.n / N_f[i])), "(4.9)", "Palmgren-Miner sum");
        calc.Verify("damage", D, calc.Parameter(_D_max), "(4.9)", "Fatigue damage");
        return (D, N_f);
    }

    private static Drawing Plots(Block[] blocks, Value[] N_f, double m, double[] history)
    {
        // The line reaches beyond the blocks, so that a single block has one too.
        var line = blocks.SelectMany((_, i) => new[] { OnCurve(i, 0.7), OnCurve(i, 1.4) });
        var curve = new Plot("Fatigue curve and the counted cycles", "Number of cycles", "Range", logX: true, logY: true)
            .Line(line.OrderBy(point => point.Range), "Cycles to failure")
            .Scatter(blocks.Select(block => (block.n.SI, block.Range.SI)), "Counted", Fill.Action);
        if (history.Length == 0)
        {
            return curve;
        }

        var record = new Plot("History, before it is scaled", "Point", "x").Line(history.Select((x, i) => (i + 1.0, x)));
        return blocks.Length == 0 ? record : Drawing.Beside("The history and its cycles", record, curve);

        (double N, double Range) OnCurve(int i, double factor) => (N_f[i].SI / Math.Pow(factor, m), factor * blocks[i].Range.SI);
    }

    /// <summary>Cycles of one range, whose names end in the suffix.</summary>
    private readonly record struct Block(string Suffix, Value Range, Value n);
}
