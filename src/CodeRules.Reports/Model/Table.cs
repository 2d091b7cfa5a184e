namespace CodeRules.Reports.Model;

internal sealed record TableColumn(Inline Heading, bool AlignsRight = false)
{
    /// <summary>
    /// Whether its words may break after a hyphen or slash, so that those of other columns stay whole.
    /// </summary>
    public bool GivesWay { get; init; }
}

/// <summary>One cell a column; or, where rows are left out, a single cell that says so and spans the table.</summary>
internal sealed record TableRow(params Inline[] Cells)
{
    /// <summary>The value that this row defines, whose symbols link here.</summary>
    public Symbol? Defines { get; init; }

    public bool IsMarked { get; init; }

    public bool IsGap { get; init; }
}

/// <summary>A table that fits the page if its cells wrap.</summary>
internal sealed record Table(IReadOnlyList<TableColumn> Columns, IReadOnlyList<TableRow> Rows) : Block
{
    public Inline Caption { get; init; } = Words.None;

    /// <summary>For a list input, the <see cref="Symbol.Anchor"/> of its cells.</summary>
    public string? Anchor { get; init; }

    /// <summary>The widths of the columns in characters: as wide as their cells, the widest narrowed until all fit the total.</summary>
    /// <param name="total">The width of the table.</param>
    /// <param name="gap">The space between two columns.</param>
    /// <param name="longestWords">For each column, the width that it keeps as long as another can give way.</param>
    public int[] Widths(int total, int gap, int[]? longestWords = null)
    {
        var widths = Columns.Select(column => Math.Max(1, Math.Min(total, column.Heading.Length))).ToArray();
        foreach (var row in Rows.Where(row => !row.IsGap))
        {
            for (var i = 0; i < widths.Length; i++)
            {
                widths[i] = Math.Max(widths[i], Math.Min(total, row.Cells[i].Length));
            }
        }

        for (var excess = widths.Sum() + (gap * (widths.Length - 1)) - total; excess > 0 && widths.Max() > 1; excess--)
        {
            var loose = longestWords is null ? widths : [.. widths.Select((width, i) => width > longestWords[i] ? width : 0)];
            var among = loose.Max() > 1 ? loose : widths;
            widths[Array.LastIndexOf(among, among.Max())]--;
        }

        return widths;
    }
}
