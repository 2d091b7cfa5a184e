using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>A workbook of many tables. Of a sheet that is not asked for, only the first row is read.</summary>
internal sealed class ExportBook(Stream stream, string name, DecimalMark mark) : IDisposable
{
    private const string TitleMark = "TABLE:";

    private readonly Workbook _book = new(stream, name, readsOnce: true);
    private readonly SortedSet<int> _read = [];

    public string Name => name;

    /// <summary>Whether the first row of some sheet has the heading <c>check</c>, as a table of cases has.</summary>
    public bool HasCases => FirstRows.Any(row => row.Any(cell => Names.Normalise(cell) == "check"));

    private string[][] FirstRows => field ??= [.. _book.Sheets.Select((_, sheet) => FirstRow(sheet))];

    public bool Has(params string[] titles) => Find(titles).Any();

    /// <summary>The sheets with one of these names, on the tab or in the title. Read each before the next.</summary>
    /// <param name="titles">The names.</param>
    /// <param name="isKnown">Tells the headings, by which their row is found.</param>
    public IEnumerable<ExportTable> Tables(string[] titles, Func<string, bool> isKnown)
    {
        foreach (var sheet in Find(titles))
        {
            _read.Add(sheet);
            yield return new(new Grid(_book, sheet, name, isKnown), mark);
        }
    }

    /// <summary>The rows of those sheets, each with its cells under these headings.</summary>
    public IEnumerable<ModelRow> Rows(string[] titles, params string[] headings)
    {
        var keys = headings.Select(Names.Normalise).ToHashSet();
        foreach (var table in Tables(titles, heading => keys.Contains(Names.Normalise(heading))))
        {
            var columns = headings.ToDictionary(heading => heading, heading => table.Find(heading));
            foreach (var (row, _) in table.Headings.Length > 0 ? table.Grid.Rows() : [])
            {
                yield return new(table, row, columns);
            }
        }
    }

    public void SayWhatWasRead(Export export, string program)
    {
        var others = _book.Sheets.Count - _read.Count;
        var sheets = string.Join(", ", _read.Select(sheet => Names.Quote(_book.Sheets[sheet].Name)));
        var rest = others > 0 ? $" Others, not read: {others}." : "";
        export.Say($"A workbook of {program}. Sheets read: {sheets}.{rest}");
    }

    public void Dispose() => _book.Dispose();

    private IEnumerable<int> Find(string[] titles)
    {
        var keys = titles.Select(Names.Normalise).ToHashSet();
        return Enumerable.Range(0, _book.Sheets.Count).Where(sheet =>
            keys.Contains(Names.Normalise(_book.Sheets[sheet].Name)) || keys.Contains(Names.Normalise(TitleOf(sheet))));
    }

    private string TitleOf(int sheet) =>
        FirstRows[sheet] is [var cell, ..] && cell.StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase)
            ? cell[TitleMark.Length..]
            : "";

    private string[] FirstRow(int sheet)
    {
        using var rows = _book.Open(sheet, null);
        var block = new RowBlock();
        return rows.Read(block) ? block[0].ToArray() : [];
    }
}

/// <summary>A row of a sheet that describes the model. It holds until the next is read.</summary>
internal readonly record struct ModelRow(ExportTable Table, Row Row, Dictionary<string, int> Columns)
{
    /// <summary>A text; empty if the sheet has no such column.</summary>
    public string this[string heading] => Table.Text(Row, Columns[heading]);

    /// <summary>A length in metres; NaN if there is none.</summary>
    public double Length(string heading) => Table.Size(Row, Columns[heading], Units.m.Dimension);
}
