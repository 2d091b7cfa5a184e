using System.Text;
using CodeRules.Cases.Summaries;

namespace CodeRules.Cases;

/// <summary>What a <see cref="Summary"/> shows, and how it is written.</summary>
public sealed record SummaryOptions
{
    /// <summary>The inputs, parameters and steps to show; the main results of each check if there are none.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>Whether CSV has decimal commas, whatever the input has.</summary>
    public bool DecimalComma { get; init; }

    /// <summary>
    /// Whether CSV begins with the byte order mark that Excel needs, unless its source is CSV in plain UTF-8.
    /// </summary>
    public bool MarksEncoding { get; init; }

    /// <summary>
    /// The messages about the input as a whole. If there are any, a last column has them in its first row.
    /// </summary>
    public IReadOnlyList<Message> Messages { get; init; } = [];

    /// <summary>The unit to show in place of a result's own.</summary>
    public Func<Unit, Unit> UnitFor { get; init; } = unit => unit;

    /// <summary>How many threads work out the rows of a table. The output is the same for any number.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, 8);

    /// <summary>Told of each invalid case, in order, on the thread that writes.</summary>
    public Action<Outcome>? OnInvalid { get; init; }

    /// <summary>Told likewise of each valid case that is not complete.</summary>
    public Action<Outcome>? OnIncomplete { get; init; }

    /// <summary>Told now and then how many rows are written, on the thread that writes.</summary>
    public Action<long>? OnProgress { get; init; }
}

/// <summary>
/// One row a case, in order: the user's own columns, then status, utilisation, governing verification, what was not
/// checked, values, messages and whether it is complete. Tables are run as they are written, in constant memory.
/// </summary>
/// <param name="options">What it shows.</param>
public sealed class Summary(SummaryOptions? options = null)
{
    private readonly SummaryOptions _options = options ?? new();
    private readonly List<Part> _parts = [];

    /// <summary>Adds the rows of a table, which must stay open until the summary is written.</summary>
    public Summary Add(CaseTable table)
    {
        _parts.Add(new TablePart(table));
        return this;
    }

    /// <summary>Adds finished calculations.</summary>
    /// <param name="calculations">The calculations.</param>
    /// <param name="name">What the column <c>file</c> calls them, if the summary has several sources.</param>
    public Summary Add(IReadOnlyList<Calculation> calculations, string name = "cases") =>
        Add(calculations.AsEnumerable(), name);

    /// <summary>Adds calculations as they are made, and keeps none of their logs. Each part gets a row too.</summary>
    /// <param name="calculations">The calculations.</param>
    /// <param name="name">What the column <c>file</c> calls them, if the summary has several sources.</param>
    public Summary Add(IEnumerable<Calculation> calculations, string name)
    {
        _parts.Add(new CalculationPart(name, [.. calculations.SelectMany(CaseRow.Of)]));
        return this;
    }

    /// <summary>Writes CSV in UTF-8, with the separator and the decimal mark of the first table. The stream stays open.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="separator">Another separator.</param>
    /// <returns>How many cases have each status.</returns>
    /// <exception cref="CaseFileException">No case has one of the <see cref="SummaryOptions.Values"/>.</exception>
    public IReadOnlyDictionary<Status, long> WriteCsv(Stream stream, char? separator = null)
    {
        var first = _parts.OfType<TablePart>().Select(part => part.Table).FirstOrDefault(table => table.Grid.Separator is not null);
        var mark = _options.DecimalComma ? DecimalMark.Comma : first?.WrittenMark ?? DecimalMark.Point;
        separator ??= first?.Grid.ShownSeparator is { } own && !(own == ',' && _options.DecimalComma) ? own : mark == DecimalMark.Comma ? ';' : ',';
        var (layout, head) = (new Layout(_parts, _options), new CsvBuffer(stream, separator.Value, mark));
        stream.Write(
            _options.MarksEncoding && first is not { Grid.IsPlainUtf8: true } ? Encoding.UTF8.Preamble : default);
        head.Headings(layout.Headings);
        return Write(layout, () => new CsvBuffer(stream, separator.Value, mark));
    }

    /// <summary>Writes an Excel workbook of one sheet, with no formula. The stream stays open.</summary>
    /// <returns>How many cases have each status.</returns>
    /// <exception cref="CaseFileException">There are more cases than a sheet has rows, or none has one of the <see cref="SummaryOptions.Values"/>.</exception>
    public IReadOnlyDictionary<Status, long> WriteXlsx(Stream stream)
    {
        var layout = new Layout(_parts, _options);
        var name = _parts.FirstOrDefault()?.Name ?? "cases";
        using var sheet = XlsxSheet.Start(stream, name, layout.Headings, _parts.Sum(part => part.Count));
        var counts = Write(layout, sheet.NewBuffer);
        sheet.Finish();
        return counts;
    }

    private IReadOnlyDictionary<Status, long> Write(Layout layout, Func<RowBuffer> newBuffer)
    {
        var tally = new Tally(_options);
        _parts.ForEach(part => part.Write(layout, newBuffer, tally, Math.Max(1, _options.Threads)));
        return tally.Counts;
    }
}
