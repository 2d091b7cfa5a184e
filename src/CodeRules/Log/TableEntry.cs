namespace CodeRules.Log;

/// <summary>A column of a <see cref="TableEntry"/>.</summary>
/// <param name="Name">Its symbol or heading.</param>
/// <param name="Unit">The unit to show its numbers in; null for words and pure numbers.</param>
public sealed record Column(string Name, Unit? Unit = null);

/// <summary>What a table is for.</summary>
public enum TableRole
{
    /// <summary>To be read in the report, such as failure modes side by side.</summary>
    Overview,

    /// <summary>To be written out for another program, such as the points of a curve. A report shows only a short one whole.</summary>
    Data,

    /// <summary>A list input, with the cells that were given.</summary>
    Input,
}

/// <summary>Rows of values.</summary>
public sealed class TableEntry : Entry
{
    internal const string RowCount = "number of rows";
    internal const string Digest = "SHA-256 of the cells";

    /// <summary>The name by which it can be asked for, such as <c>backbone</c>.</summary>
    public required string Name { get; init; }

    /// <summary>What it is for.</summary>
    public required TableRole Role { get; init; }

    /// <summary>The columns.</summary>
    public required IReadOnlyList<Column> Columns { get; init; }

    /// <summary>The rows, one cell a column.</summary>
    public required IReadOnlyList<IReadOnlyList<Datum>> Rows { get; init; }

    /// <summary>The row to emphasise, such as the governing one.</summary>
    public int? MarkedRow { get; init; }

    /// <summary>Whether it only stands for a list input that is too long to be logged.</summary>
    public bool IsDigest => Role == TableRole.Input && Columns is [{ Name: RowCount }, { Name: Digest }];
}
