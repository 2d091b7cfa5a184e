namespace CodeRules.Cases.Tables;

/// <summary>What a cell is. Every cell of a text file is text.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>A workbook's number, written with a decimal point whatever the file's text cells use.</summary>
    Number,
    Date,
    Error,
    Uncalculated,
    Merged,
    Scaled,
}

/// <summary>Rows that lie end to end in one buffer, so that a long table costs no object for a row or a cell.</summary>
internal sealed class RowBlock
{
    private readonly List<Row> _rows = [];
    private char[] _text = new char[1 << 10];
    private int[] _starts = new int[1 << 8];
    private CellKind[] _kinds = new CellKind[1 << 8];
    private int _cells;
    private int _first;

    public int Count => _rows.Count;

    public bool IsFull => _rows.Count >= 1024 || _starts[_cells] >= 1 << 17;

    /// <summary>How many rows of the table come before this block.</summary>
    public long Offset { get; set; }

    public Row this[int index] => _rows[index];

    public void Clear()
    {
        _rows.Clear();
        (_cells, _first) = (0, 0);
    }

    public void Add(ReadOnlySpan<char> cell, CellKind kind = CellKind.Text)
    {
        Place(cell, 1);
        _kinds[_cells] = kind;
        Mark(cell.Length);
    }

    /// <summary>Copies cells that are parted by one character each. <see cref="Mark"/> must follow for every one.</summary>
    public void Place(ReadOnlySpan<char> line, int cells)
    {
        var start = _starts[_cells];
        if (start + line.Length >= _text.Length)
        {
            Array.Resize(ref _text, 2 * (start + line.Length));
        }

        if (_cells + cells >= _starts.Length)
        {
            Array.Resize(ref _starts, 2 * (_cells + cells));
            Array.Resize(ref _kinds, _starts.Length);
        }

        line.CopyTo(_text.AsSpan(start));
    }

    public void Mark(int length) => _starts[_cells + 1] = _starts[_cells++] + length + 1;

    public void EndRow(long number, string? error = null, bool isOneLine = false)
    {
        _rows.Add(new(this, number, _first, _cells - _first, error, isOneLine));
        _first = _cells;
    }

    /// <summary>Forgets the cells of the row that is not yet ended.</summary>
    public void Abandon() => _cells = _first;

    public void RemoveLast()
    {
        _cells = _first = _rows[^1].First;
        _rows.RemoveAt(_rows.Count - 1);
    }

    public ReadOnlySpan<char> TextAt(int cell, int count = 1) => _text.AsSpan(_starts[cell], _starts[cell + count] - _starts[cell] - 1);

    public CellKind KindAt(int cell) => _kinds[cell];
}

/// <summary>A row of a block. It holds until the block is cleared.</summary>
/// <param name="Block">The block.</param>
/// <param name="Number">Its line in the file or row in the sheet, from 1.</param>
/// <param name="First">Its first cell in the block.</param>
/// <param name="Count">How many cells it has.</param>
/// <param name="Error">Why it could not be split into cells.</param>
/// <param name="IsOneLine">Whether it is a line of text with no quote.</param>
internal readonly record struct Row(RowBlock Block, long Number, int First, int Count, string? Error, bool IsOneLine)
{
    /// <summary>Its cells with their separators, if it <see cref="IsOneLine"/>.</summary>
    public ReadOnlySpan<char> Line => Block.TextAt(First, Count);

    /// <summary>The first column that holds anything, or -1.</summary>
    public int FirstFilled
    {
        get
        {
            for (var i = 0; i < Count; i++)
            {
                if (IsFilled(i))
                {
                    return i;
                }
            }

            return -1;
        }
    }

    /// <summary>A cell without the spaces around it; empty for a column that the row does not have.</summary>
    public ReadOnlySpan<char> this[int column] => Typed(column).Trim();

    public ReadOnlySpan<char> Typed(int column) => (uint)column < (uint)Count ? Block.TextAt(First + column) : default;

    public CellKind KindOf(int column) => (uint)column < (uint)Count ? Block.KindAt(First + column) : CellKind.Text;

    public bool IsFilled(int column) => !this[column].IsEmpty || KindOf(column) == CellKind.Uncalculated;

    public string[] ToArray()
    {
        var cells = new string[Count];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = this[i].ToString();
        }

        return cells;
    }
}

/// <summary>One pass over the rows of a file.</summary>
internal interface IRowReader : IDisposable
{
    /// <summary>Adds the next row to the block; false at the end.</summary>
    bool Read(RowBlock block);
}
