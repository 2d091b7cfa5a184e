namespace CodeRules.Cases.Tables;

/// <summary>A copy of a row, which outlives its block.</summary>
internal sealed record KeptRow(long Number, (string Text, CellKind Kind)[] Cells, string? Error)
{
    public static KeptRow Of(in Row row)
    {
        var cells = new (string, CellKind)[row.Count];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = (row.Typed(i).ToString(), row.KindOf(i));
        }

        return new(row.Number, cells, row.Error);
    }
}

/// <summary>One pass over kept rows.</summary>
internal sealed class KeptRows(IReadOnlyList<KeptRow> rows) : IRowReader
{
    private int _next;

    public bool Read(RowBlock block)
    {
        if (_next == rows.Count)
        {
            return false;
        }

        var row = rows[_next++];
        foreach (var (text, kind) in row.Cells)
        {
            block.Add(text, kind);
        }

        block.EndRow(row.Number, row.Error);
        return true;
    }

    public void Dispose()
    {
        // The rows are in memory.
    }
}
