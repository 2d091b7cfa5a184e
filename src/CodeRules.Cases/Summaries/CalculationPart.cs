using CodeRules.Log;

namespace CodeRules.Cases.Summaries;

/// <summary>The row of a finished case, or of one of its parts.</summary>
internal sealed record CaseRow(string Id, Outcome Outcome, string? Annex)
{
    /// <summary>The id of the part; null in the case's own row.</summary>
    public string? Part { get; init; }

    public string? Combination { get; init; }

    public Datum X { get; init; }

    public Datum Stage { get; init; }

    /// <summary>The row of a case, and then one for each part that counts.</summary>
    public static IEnumerable<CaseRow> Of(Calculation calculation)
    {
        var own = new CaseRow(calculation.Id, calculation.ToOutcome(), calculation.Annex?.Code);
        return calculation.Parts.Where(part => !part.ValuesOnly).Select(own.For).Prepend(own);
    }

    private CaseRow For(PartEntry part) => this with
    {
        Outcome = part.Calculation.ToOutcome(),
        Part = part.Id,
        Combination = part.Combination,
        X = part.X,
        Stage = part.Stage,
    };
}

/// <summary>Finished calculations. Their own columns are id, check and annex, and where a part stands.</summary>
internal sealed class CalculationPart(string name, List<CaseRow> cases) : Part(
    name,
    cases.Count,
    [.. ColumnsOf(cases).Select(column => column.Heading)],
    cases.Where(row => row.Part is null).Select(row => row.Outcome.Check))
{
    public override bool NamesCombinations =>
        cases.Exists(row => (row.Combination ?? row.Outcome.GoverningCombination) is not null);

    public override IEnumerable<Outcome> Trials() =>
        cases.DistinctBy(one => one.Outcome.Check.Id).Concat(cases).Select(one => one.Outcome);

    public override void Write(Layout layout, Func<RowBuffer> newBuffer, Tally tally, int threads)
    {
        var rows = newBuffer();
        var columns = Array.ConvertAll(layout.PlacesIn(this), ColumnsOf(cases).ElementAtOrDefault);
        foreach (var (index, row) in cases.Index())
        {
            layout.Begin(rows, this);
            Array.ForEach(columns, column => rows.Value(column?.CellOf(row) ?? default, column?.Unit));
            layout.End(rows, row.Outcome, this, index, row.Combination);
            rows.Flush();
            if (row.Part is null)
            {
                tally.Add([row.Outcome.Status], row.Outcome.IsComplete ? [] : [row.Outcome]);
            }
        }
    }

    /// <summary>Those that any row fills.</summary>
    private static List<OwnColumn> ColumnsOf(List<CaseRow> cases)
    {
        OwnColumn[] optional =
        [
            new("annex", row => row.Annex), new("part", row => row.Part),
            new("x [m]", row => row.X, Units.m), new("stage", row => row.Stage),
        ];
        return
        [
            new("id", row => row.Id), new("check", row => row.Outcome.Check.Id),
            .. optional.Where(column => cases.Exists(row => column.CellOf(row).Kind != DatumKind.None)),
        ];
    }

    private sealed record OwnColumn(string Heading, Func<CaseRow, Datum> CellOf, Unit? Unit = null);
}
