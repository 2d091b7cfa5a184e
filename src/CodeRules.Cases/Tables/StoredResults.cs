namespace CodeRules.Cases.Tables;

/// <summary>What a workbook stores as the result of a formula.</summary>
internal enum StoredResult : byte
{
    NoFormula,
    None,
    Zero,
    Other,
}

/// <summary>What a workbook says of its stored results.</summary>
internal enum Calculated
{
    /// <summary>A spreadsheet has saved it, and they are current.</summary>
    Yes,

    /// <summary>It does not say.</summary>
    Unknown,

    /// <summary>Calculation is manual, or was broken off.</summary>
    Perhaps,

    /// <summary>It asks to be calculated when it is opened, as one that a program has written does.</summary>
    No,
}

/// <summary>
/// The results of the formulas of a sheet. Programs that write workbooks store none, or zeros, or keep the old ones;
/// the library that reads the cells cannot tell these from real values.
/// </summary>
internal sealed class StoredResults(SheetDoubts doubts)
{
    private StoredResult[]? _results;

    public Calculated State { get; set; }

    public int Rows => doubts.Rows;

    public int Columns => doubts.Columns;

    public StoredResult this[int row, int column]
    {
        get => _results is not null && doubts.IsInside(row, column) ? _results[(row * Columns) + column] : default;
        set
        {
            if (doubts.IsInside(row, column))
            {
                _results ??= new StoredResult[Rows * Columns];
                _results[(row * Columns) + column] = value;
            }
        }
    }

    public void AddDoubts()
    {
        var results = _results ?? [];
        var areAllZero = !results.Contains(StoredResult.Other);
        for (var i = 0; i < results.Length; i++)
        {
            doubts.Add(i / Columns, i % Columns, DoubtOf(results[i], areAllZero));
        }
    }

    private CellDoubts DoubtOf(StoredResult result, bool areAllZero) => (result, State) switch
    {
        (StoredResult.NoFormula, _) => CellDoubts.None,
        (StoredResult.None, _) or (StoredResult.Zero, Calculated.No) => CellDoubts.NoResult,
        (_, Calculated.Perhaps) when areAllZero => CellDoubts.NoResult,
        (_, Calculated.No or Calculated.Perhaps) => CellDoubts.Stale,
        (_, Calculated.Unknown) when areAllZero => CellDoubts.Stale,
        _ => CellDoubts.None,
    };
}
