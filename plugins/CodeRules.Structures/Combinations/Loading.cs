using System.Diagnostics.CodeAnalysis;
using CodeRules.Log;
using CaseRows = CodeRules.Rows<CodeRules.Structures.LoadCaseInput.Symbols>;
using SumRows = CodeRules.Rows<CodeRules.Structures.CombinationInput.Symbols>;

namespace CodeRules.Structures;

/// <summary>The load cases of a structure, and their combinations.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "The table of combinations shows what was chosen.")]
internal sealed record Loading(
    RowIndex Cases, IReadOnlyList<ActionKind> Actions, IReadOnlyList<Combination> Combinations)
{
    public const int MostCases = 500;
    public const int MostCombinations = 20_000;
    public const string Range = "Up to 500 load cases and 20,000 combinations";

    /// <summary>The combinations under which members are verified.</summary>
    public IReadOnlyList<Combination> Design { get; } = [.. Combinations.Where(combination => combination.IsDesign)];

    /// <summary>The cases that act with either sign.</summary>
    public IReadOnlyList<int> Reversible { get; init; } = [];

    /// <summary>For a contract's <c>Validate</c>: refuses the sums that cannot be read.</summary>
    public static void Validate(InputErrors errors, CaseRows cases, SumRows combinations, bool needsSums)
    {
        var index = new RowIndex(cases.Select(row => row.id));
        for (var i = 0; i < combinations.Count; i++)
        {
            var error = needsSums ? "is missing: write the load cases with their factors, as in 1.35 G + 1.5 Q" : null;
            if (combinations[i].sum is { } sum)
            {
                error = SumReader.Read(sum, index, out _);
            }

            if (error is not null)
            {
                errors.Add("combinations", i, "sum", error);
            }
        }
    }

    /// <summary>
    /// Starts the clause of the combinations. They are the rows' sums; if no row has one, those of EN 1990.
    /// </summary>
    public static Loading Of(Calc calc, CaseRows cases, SumRows combinations)
    {
        calc.Clause("EN 1990, 6.4.3 and 6.5.3", "Combinations of actions", Confirmed);
        var index = new RowIndex(cases.Unlogged.Select(row => row.id));
        Combination[] given =
            [.. combinations.Unlogged.Where(row => row.sum is not null).Select(row => Read(row, index))];
        var all = given.Length > 0 || cases.Count == 0 ? given : Generate(calc, cases.Unlogged, index);
        return new(index, [.. cases.Unlogged.Select(row => row.action.Value)], all)
        {
            Reversible = [.. Enumerable.Range(0, cases.Count).Where(i => CaseFactors.Reverses(cases.Unlogged[i]))],
        };
    }

    /// <summary>Logs <c>count.TYPE</c> for each type that occurs.</summary>
    public static void LogCounts(Calc calc, IEnumerable<CombinationType> types)
    {
        var rows = new List<Datum[]>();
        foreach (var same in types.GroupBy(type => type).OrderBy(same => same.Key))
        {
            using var scope = calc.Scope(same.Key.ToWord());
            rows.Add([same.Key.ToWord(), calc.Solved("count", same.Count(), "counting", "Number of combinations")]);
        }

        calc.Table("counts", "Number of combinations", [new("type"), new("count")], rows);
    }

    /// <summary>Logs the table <c>combinations</c>.</summary>
    public void LogTable(Calc calc)
    {
        if (!calc.IsTraced)
        {
            return;
        }

        var rows = Combinations.Select(one => new Datum[] { one.Id, one.Type.ToWord(), SumOf(one) }).ToList();
        var columns = rows.TrueForAll(row => row[0] == row[2]) ? 2 : 3;
        Column[] headings = [new("id"), new("type"), new("sum")];
        var cells = rows.Select(row => row.Take(columns).ToArray());
        calc.Table("combinations", "Combinations", [.. headings.Take(columns)], cells, TableRole.Data);
    }

    public string SumOf(Combination combination) => SumText.Of(combination.Terms, Cases.Ids);

    /// <summary>Names each load case that no design combination holds.</summary>
    public void FindUnused(Gaps gaps, ResultNames names)
    {
        var used = new HashSet<int>(Design.SelectMany(combination => combination.Terms).Select(term => term.Case));
        foreach (var id in Cases.Ids.Where((_, i) => !used.Contains(i)))
        {
            gaps.Add(names.OfCase(id), "unused", "A load case is in no design combination");
        }
    }

    /// <summary>Names each case that acts with either sign, and has only one in the design combinations.</summary>
    public void FindOneSided(Gaps gaps, ResultNames names)
    {
        const string Text = "A reversible or seismic load case has one sign in all design combinations: "
            + "write the sums with its other sign too";
        OneSided().ForEach(id => gaps.Add(names.OfCase(id), "sign", Text));
    }

    /// <summary>The ids of the reversible cases that the design combinations hold with one sign only.</summary>
    public List<string> OneSided()
    {
        var signs = Design.SelectMany(combination => combination.Terms).Where(term => term.Factor != 0)
            .ToLookup(term => term.Case, term => term.Factor > 0);
        return [.. Reversible.Where(i => signs[i].Distinct().Count() == 1).Select(i => Cases.Ids[i])];
    }

    private static Combination Read(CombinationInput.Symbols row, RowIndex cases)
    {
        SumReader.Read(row.sum!, cases, out var terms);
        return new(row.id, row.type.Value, terms);
    }

    private static Combination[] Generate(Calc calc, CaseRows rows, RowIndex index)
    {
        var present = new HashSet<ActionKind>(rows.Select(row => row.action.Value));
        CaseFactors[] cases = [.. rows.Select((row, i) => CaseFactors.Of(calc, i, row, present))];
        var expressions = Expressions.Of(calc, present);
        var all = new Generator(cases, index.Ids).Under(expressions).Take(MostCombinations + 1).ToList();
        if (all.Count > MostCombinations)
        {
            throw calc.Invalid(
                "load_cases",
                "load_cases give over 20,000 combinations. Mark the cases that never act together as exclusive, "
                + "give the permanent ones one source, or write the sums in combinations.");
        }

        calc.Note(
            $"The combinations follow {string.Join(", ", expressions.Select(expression => expression.Number))}. "
            + "Each variable case may be absent, and each source leads in turn.");

        // Of equal effects the first governs, and that should be the combination with the fewest actions.
        return [.. all.OrderBy(one => one.Type).ThenBy(one => one.Terms.Count(term => cases[term.Case].IsVariable))];
    }
}
