namespace CodeRules.Cases.Tables;

/// <summary>Why the value that a workbook stores for a cell may not be the one that its user means.</summary>
[Flags]
internal enum CellDoubts : byte
{
    None = 0,

    /// <summary>A formula that was never calculated.</summary>
    NoResult = 1,

    /// <summary>A formula whose result may be old.</summary>
    Stale = 2,

    /// <summary>A number whose format shows a word after it that is no known unit.</summary>
    StrangeUnit = 4,
}

/// <summary>The doubts about the cells of a sheet. Rows and columns count from 0.</summary>
internal sealed class SheetDoubts(int rows, int columns)
{
    private readonly CellDoubts[] _ofColumns = new CellDoubts[columns];
    private CellDoubts[]? _ofCells;

    /// <summary>The doubts that leave a value to read, with their names and what to do about them.</summary>
    public static (CellDoubts Doubt, string What, string Advice)[] Kinds { get; } =
    [
        (CellDoubts.Stale, "formula that awaits recalculation",
            "Open the workbook in a spreadsheet, set calculation to automatic, recalculate it and save it."),
        (CellDoubts.StrangeUnit, "number format of unknown unit",
            "The number is read in the unit of its heading. Choose a plain format."),
    ];

    public int Rows => rows;

    public int Columns => columns;

    public void Add(int row, int column, CellDoubts doubt)
    {
        if (doubt != CellDoubts.None && IsInside(row, column))
        {
            _ofCells ??= new CellDoubts[rows * columns];
            _ofCells[(row * columns) + column] |= doubt;
            _ofColumns[column] |= doubt;
        }
    }

    public bool Has(int row, int column, CellDoubts doubt) =>
        _ofCells is not null && IsInside(row, column) && (_ofCells[(row * columns) + column] & doubt) != 0;

    public bool IsIn(int column, CellDoubts doubt) => (_ofColumns.ElementAtOrDefault(column) & doubt) != 0;

    public bool IsInside(int row, int column) => (uint)row < (uint)rows && (uint)column < (uint)columns;
}
