using Symbols = CodeRules.Structures.CombinationsInput.Symbols;

namespace CodeRules.Structures;

/// <summary>EN 1990, 6.4.3, 6.5.3 and annex A1: the combinations of actions on a building.</summary>
internal sealed class CombinationsCheck : Check<Symbols, CombinationsResult>
{
    public override CheckInfo Info { get; } = new("en1990/combinations", "Combinations of actions on a building")
    {
        Summary = "Every combination of a building's load cases, for the ultimate limit states and for "
            + "serviceability, and the greatest and least value of an effect.",
        Standard = "EN 1990",
        Edition = "2002 + A1:2005",
        Sources = ["A transcription of EN 1990, annex A1, in the library pamd_eurocodes", "SCI P364, example 2"],
        Range = ["Buildings", Loading.Range],
        NotCovered =
        [
            "Static equilibrium (EQU)", "Geotechnical actions", "Bridges", "Fire",
            "Two seismic directions together, unless their sums are written",
        ],
        MainResults = ["count.uls", "E_max.uls", "E_min.uls"],
    };

    public override string Example => """
        load_cases:
          - {id: G, action: permanent, effect: 10}
          - {id: S, action: snow, effect: 12}
          - {id: W, action: wind, effect: -14}
        """;

    public override IReadOnlyList<Parameter> Parameters => AnnexA1.Parameters;

    protected override CombinationsResult Run(Calc calc, Symbols x)
    {
        var loading = Loading.Of(calc, x.load_cases, x.combinations);
        Loading.LogCounts(calc, loading.Combinations.Select(combination => combination.Type));
        loading.LogTable(calc);

        double[] effects = [.. x.load_cases.Unlogged.Select(row => row.effect.OrZero().SI)];
        if (x.load_cases.Unlogged.Any(row => row.effect is not null))
        {
            calc.Clause("", "Combined effects", Derived);
            foreach (var same in loading.Combinations.GroupBy(one => one.Type).OrderBy(same => same.Key))
            {
                using var scope = calc.Scope(same.Key.ToWord());
                LogExtreme(calc, x, "max", "Greatest", Extreme(same, effects, sign: 1));
                LogExtreme(calc, x, "min", "Least", Extreme(same, effects, sign: -1));
            }
        }

        return new() { Combinations = [.. loading.Combinations.Select(one => ResultOf(one, loading, effects))] };
    }

    private static void LogExtreme(Calc calc, Symbols x, string suffix, string which, Combination combination)
    {
        calc.SolvedText($"combination_{suffix}", combination.Id, "trying each", $"Combination of E_{suffix}");
        var terms = combination.Terms.Select(term => term.Factor * x.load_cases[term.Case].effect.OrZero());
        calc.Step($"E_{suffix}", Sum(terms), null, $"{which} effect");
    }

    private static Combination Extreme(IEnumerable<Combination> combinations, double[] effects, int sign) =>
        combinations.FirstGreatest(combination => sign * EffectOf(combination, effects));

    private static double EffectOf(Combination combination, double[] effects) =>
        combination.Terms.Sum(term => term.Factor * effects[term.Case]);

    private static CombinationResult ResultOf(Combination combination, Loading loading, double[] effects) => new()
    {
        Id = combination.Id,
        Type = combination.Type,
        Factors = combination.Terms.ToDictionary(term => loading.Cases.Ids[term.Case], term => term.Factor),
        Effect = EffectOf(combination, effects),
    };
}
