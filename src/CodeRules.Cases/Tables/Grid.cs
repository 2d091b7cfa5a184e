using System.Text;

namespace CodeRules.Cases.Tables;

/// <summary>The rows under the headings of a text file or a sheet. It can be read many times, one pass at a time.</summary>
internal sealed class Grid : IDisposable
{
    private readonly Workbook? _workbook;
    private Func<IRowReader> _open;

    /// <param name="stream">A stream that can seek.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">The encoding and the sheet.</param>
    /// <param name="known">See <see cref="Tables.Header"/>.</param>
    /// <param name="warnings">Takes what the user should know.</param>
    /// <param name="list">For the file of a list, what is asked of it.</param>
    public Grid(
        Stream stream, string name, CaseOptions options, Func<IEnumerable<string>, Func<string, bool>> known,
        List<string> warnings, ListLayout? list = null)
    {
        Name = name;
        if (Workbook.Begins(InputFile.Start(stream, 4)))
        {
            var book = _workbook = new(stream, name);
            (var sheet, Header) = ChooseSheet(book, options.Sheet, rows => new(rows, known, list), warnings);
            Doubts = book.DoubtsOf(sheet);
            _open = () => book.Open(sheet, Doubts);
            Name = book.Sheets.Count > 1 ? $"{name} [{book.Sheets[sheet].Name}]" : name;
            return;
        }

        var (encoding, mark) = TextEncoding.Of(stream, name, options.Encoding, warnings);
        IsPlainUtf8 = mark == 0 && encoding == Encoding.UTF8;
        var start = encoding.GetString(InputFile.Start(stream, 1 << 12).AsSpan(mark));
        char[] separators = start.Contains('\0') ? throw new CaseFileException(name, "this is neither a text file nor an Excel workbook.")
            : start.TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var stated and (',' or ';' or '\t' or '|' or ':' or ' '), ..] ? [stated]
            : [';', ',', '\t', '|'];
        if (separators.Length > 1 && list?.SeparatorOf(start, name) is { } shown)
        {
            separators = [shown];
        }

        // With one column, the first stays: a comma in its cells is then a decimal one.
        (Separator, Header) = separators.Where((separator, i) => i == 0 || start.Contains(separator) || start.Length > 1000)
            .Select(separator => (separator, Header: new Header(Open(separator), known, list)))
                .MaxBy(guess => guess.Header.Score);
        _open = () => Open(Separator.Value);

        IRowReader Open(char separator)
        {
            stream.Position = mark;
            var text =
                new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, 1 << 15, leaveOpen: true);
            return separator == ListLayout.Blanks ? new SpacedRows(name, text) : new TextRows(name, text, separator);
        }
    }

    /// <summary>One sheet of a workbook, which stays its owner's.</summary>
    public Grid(Workbook book, int sheet, string name, Func<string, bool> isKnown)
    {
        Name = $"{name} [{book.Sheets[sheet].Name}]";
        _open = () => book.Open(sheet, null);
        Header = new(_open(), _ => isKnown);
    }

    public string Name { get; }

    public Header Header { get; }

    /// <summary>Null for a sheet.</summary>
    public char? Separator { get; }

    /// <summary>The separator that the file shows. One with a single column shows none.</summary>
    public char? ShownSeparator => Header.Cells.Length > 1 ? Separator : null;

    /// <summary>Null for a text file.</summary>
    public SheetDoubts? Doubts { get; }

    public bool IsPlainUtf8 { get; }

    /// <summary>The number of a row to leave out.</summary>
    public long Totals { get; set; }

    public Pass Read() => new(this, _open());

    /// <summary>From now on, it has only these rows, in this order.</summary>
    public void Narrow(IReadOnlyList<KeptRow> rows) => _open = () => new KeptRows(rows);

    public IEnumerable<(Row Row, long Ordinal)> Rows()
    {
        using var pass = Read();
        for (var block = new RowBlock(); pass.Fill(block);)
        {
            for (var i = 0; i < block.Count; i++)
            {
                yield return (block[i], block.Offset + i + 1);
            }
        }
    }

    /// <summary>Names the rows above the headings, none of which is read.</summary>
    public void WarnOfTitles(List<string> warnings)
    {
        var titles = Header.Titles.Where(title => !IsMarkup(title.Cells[0])).Select(title => title.Number).ToList();
        if (titles.Count > 0)
        {
            warnings.Add($"{Name}: taken for a title above the table, and not read: {RowNumbers.Of(titles)}.");
        }

        static bool IsMarkup(string cell) =>
            cell.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
                || cell.StartsWith("```", StringComparison.Ordinal);
    }

    public void Dispose() => _workbook?.Dispose();

    private (int Sheet, Header Header) ChooseSheet(
        Workbook book, string? wanted, Func<IRowReader, Header> headerOf, List<string> warnings)
    {
        string[] names = [.. book.Sheets.Select(sheet => sheet.Name)];
        string List(IEnumerable<int> sheets) => string.Join(", ", sheets.Select(sheet => Names.Quote(names[sheet])));
        (int Sheet, Header Header) Look(int sheet) => (sheet, headerOf(book.Open(sheet, null)));

        var all = Enumerable.Range(0, names.Length);
        if (wanted is not null)
        {
            return Names.IndexOf(names, wanted) is >= 0 and var index ? Look(index)
                : int.TryParse(wanted, out var number) && number >= 1 && number <= names.Length ? Look(number - 1)
                : throw new CaseFileException(Name, $"there is no sheet {Names.Quote(wanted)}. The workbook has {List(all)}.");
        }

        var filled = all.Select(Look).Where(sheet => !sheet.Header.IsEmpty).ToList();
        var tables = filled.FindAll(sheet => sheet.Header.Score > 3 && book.Sheets[sheet.Sheet].IsVisible);
        if (tables.Count > 1)
        {
            throw new CaseFileException(Name, $"the sheets {List(tables.Select(sheet => sheet.Sheet))} each hold a table. Choose one with --sheet.");
        }

        var chosen = tables.Concat(filled.OrderByDescending(sheet => sheet.Header.Score)).DefaultIfEmpty(Look(0)).First();
        if (filled.Count > 1)
        {
            var others = filled.Select(sheet => sheet.Sheet).Where(sheet => sheet != chosen.Sheet);
            warnings.Add($"{Name}: the sheet {List([chosen.Sheet])} is read, and not {List(others)}. --sheet chooses another.");
        }

        return chosen;
    }

    /// <summary>One pass, without empty rows, comment lines, repeated headings and totals.</summary>
    internal sealed class Pass(Grid grid, IRowReader reader) : IDisposable
    {
        private readonly long _lastHeading = grid.Header.LastRow;
        private readonly string[] _headings = grid.Header.Cells;
        private long _count;

        public bool HasHidden => reader is SheetRows { HasHidden: true };

        /// <summary>The numbers of the first comment lines under the headings.</summary>
        public List<long> Comments { get; } = [];

        /// <summary>Replaces the block's rows by the next ones; false if there are none.</summary>
        public bool Fill(RowBlock block)
        {
            block.Clear();
            while (!block.IsFull && reader.Read(block))
            {
                var row = block[block.Count - 1];
                if (row.Number <= _lastHeading || row.Number == grid.Totals || IsNoData(row))
                {
                    if (row.Number > _lastHeading && row[0] is ['#', ' ', ..] && Comments.Count <= RowNumbers.MostNamed)
                    {
                        Comments.Add(row.Number);
                    }

                    block.RemoveLast();
                }
            }

            block.Offset = _count;
            _count += block.Count;
            return block.Count > 0;
        }

        public void Dispose() => reader.Dispose();

        private bool IsNoData(Row row) => row.FirstFilled is var first && (first < 0
            || (row.Count == 1 && row[0] is ['\u001A'] or ['#', ' ', ..] or "```")
            || (first < _headings.Length && row[first].SequenceEqual(_headings[first]) && row.ToArray().SequenceEqual(_headings)));
    }
}
