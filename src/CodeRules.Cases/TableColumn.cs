using CodeRules.Cases.Tables;

namespace CodeRules.Cases;

/// <summary>What a column of a table is for.</summary>
public enum ColumnRole
{
    /// <summary>The name of each case.</summary>
    Id,

    /// <summary>The id of its check.</summary>
    Check,

    /// <summary>The code of its annex.</summary>
    Annex,

    /// <summary>An input or a parameter.</summary>
    Input,

    /// <summary>The user's own, which is only carried through.</summary>
    Kept,

    /// <summary>Empty, or a result of an earlier run.</summary>
    Ignored,
}

/// <summary>A column of a <see cref="CaseTable"/>.</summary>
public sealed class TableColumn
{
    internal TableColumn(Heading heading, int index, ColumnRole role, bool takesNumbers) =>
        (Source, Index, Role, IsNumeric) = (heading, index, role, role == ColumnRole.Input ? takesNumbers : role == ColumnRole.Kept && heading.HasUnit);

    /// <summary>The heading as typed, with its unit.</summary>
    public string Heading => Source.Text;

    /// <summary>The heading without its unit.</summary>
    public string Name => Source.Name;

    /// <summary>The unit of its bare numbers, if it states one.</summary>
    public Unit? Unit => Source.Unit;

    /// <summary>Its place in the file, from 0.</summary>
    public int Index { get; }

    /// <summary>What it is for.</summary>
    public ColumnRole Role { get; }

    internal Heading Source { get; }

    internal bool IsNumeric { get; }

    /// <summary>What a message calls it: its heading in quotes, or else its letter.</summary>
    internal string Label => Heading.Length == 0 ? Letters.Of(Index) : Names.Quote(Heading);
}

/// <summary>A row of a <see cref="CaseTable"/>.</summary>
public sealed class TableRow
{
    private readonly Given[] _cells;

    internal TableRow(long number, Case @case, Given[] cells) => (Number, Case, _cells) = (number, @case, cells);

    /// <summary>Its line in the file or row in the sheet, from 1.</summary>
    public long Number { get; }

    /// <summary>Its case. A row that cannot be read has one too, with errors that make it invalid.</summary>
    public Case Case { get; }

    /// <summary>The text of a cell; empty if it has none.</summary>
    public string Text(TableColumn column) => _cells[column.Index].Datum.Word!;

    /// <summary>Reads a cell as a number, by the table's decimal mark.</summary>
    /// <param name="column">Its column.</param>
    /// <param name="number">The number as written, in <paramref name="unit"/>.</param>
    /// <param name="unit">The cell's unit, else the column's, else <see cref="Unit.One"/>.</param>
    /// <param name="error">Why it is no number, with its place.</param>
    public bool TryNumber(TableColumn column, out double number, out Unit unit, [System.Diagnostics.CodeAnalysis.NotNullWhen(false)] out string? error)
    {
        var cell = _cells[column.Index];
        Quantities.TryParse(Text(column), cell.Mark, out number, out unit, out error);
        unit = unit.Text.Length == 0 ? cell.Unit ?? unit : unit;
        var fault = cell.Error
            ?? (error is not null ? "cannot be read: " + error : column.Source is { HasUnit: true, Unit: null } ? "has no known unit" : null);
        error = fault is null ? null : $"{cell.Place}: {column.Name} {fault}.";
        return error is null;
    }
}
