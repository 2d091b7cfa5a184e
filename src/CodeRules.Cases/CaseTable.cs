using CodeRules.Cases.Tables;

namespace CodeRules.Cases;

/// <summary>A CSV, TSV or Excel table with one case a row. Its rows stream from the file, so it stays open until it is disposed.</summary>
public sealed class CaseTable : IDisposable
{
    private readonly Stream? _owned;
    private readonly CaseOptions _options;
    private readonly Vocabulary _vocabulary;
    private readonly Dictionary<long, RowGroup> _groupsByRow = [];

    private CaseTable(Stream stream, bool ownsStream, string name, Engine engine, CaseOptions options)
    {
        (_owned, _options, Engine) = (ownsStream ? stream : null, options, engine);
        var warnings = new List<string>();
        ColumnChoice[] mapped = [.. options.Map.Select(ColumnChoice.Of)];
        Grid = new(stream, name, options, Known, warnings);
        var headings =
            ColumnChoice.Apply(mapped, Grid.Header.Score > 0 ? Grid.Header.Headings(Name) : throw NoTable(), Name);
        CheckColumn = ColumnOf("check");
        if (CheckColumn < 0 && options.Check is null)
        {
            throw NoTable();
        }

        // The rows of a group may well share their id.
        var uniqueIds = options.By.Count > 0 ? -1 : ColumnOf("id");
        var survey = new Survey(Grid, CheckColumn, ColumnOf("annex"), warnings, uniqueIds);
        var vocabulary = _vocabulary = VocabularyOf(survey.Checks, survey.Annexes);
        Grid.RefuseWhatIsNotRead(survey, vocabulary, options);
        Checks = vocabulary.Checks;
        var earlier = warnings.Count;
        var knows = vocabulary.Knows();
        string[] keep = [.. options.Keep, .. options.By.Where(name => !knows(Heading.Read(name, _ => true).Name))];
        Columns = survey.Rows == 0 ? throw NoRows() : new ColumnRoles(Name, headings, survey, vocabulary, keep)
            .Assign(Omissions, warnings, MayGive);
        ColumnWarnings = warnings[earlier..];
        (IdColumn, AnnexColumn) = (IndexOf(ColumnRole.Id), IndexOf(ColumnRole.Annex));
        Inputs = [.. Columns.Where(column => column.Role == ColumnRole.Input)];
        Cells = new(Grid, survey, Columns.Where(column => column.IsNumeric).Select(column => column.Index), options.Mark);
        Set = [.. options.Set.Select(given => given with { Precedence = Accepts(given.Name) ? Precedence.Override : Precedence.Own })];
        Count = survey.Rows - (TotalsRow.LeaveOut(this, survey, warnings) ? 1 : 0);
        Strays.AccountForTitles(this, survey, warnings);
        Omissions.AddCells(Grid, Columns.Where(
            column => column.Role is not (ColumnRole.Id or ColumnRole.Kept or ColumnRole.Ignored)), warnings);
        Warnings = warnings;

        Func<string, bool> Known(IEnumerable<string> checks)
        {
            var isKnown = VocabularyOf(checks.Append(""), []).Knows();
            return heading => isKnown(heading) || mapped.Any(choice => choice.IsNamed(heading));
        }

        int ColumnOf(string key) =>
            Enumerable.Range(0, headings.Length).FirstOrDefault(
                i => ColumnRoles.Is(headings[i], key) && !ColumnRoles.IsKept(options.Keep, headings, i), -1);
    }

    /// <summary>What messages call it.</summary>
    public string Name => Grid.Name;

    /// <summary>Its columns, in order.</summary>
    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The known checks that its rows name.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>The number of its cases.</summary>
    public long Count { get; private set; }

    /// <summary>After <see cref="KeepWorstRows"/>, the group that each row stands for, in order; else null.</summary>
    public IReadOnlyList<RowGroup>? Groups { get; private set; }

    /// <summary>What the user should know about how it was read.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// Those of the warnings that say which columns are only carried through or are worked out again.
    /// </summary>
    internal List<string> ColumnWarnings { get; }

    internal Engine Engine { get; }

    internal Grid Grid { get; }

    internal CellReader Cells { get; }

    internal Omissions Omissions { get; } = new();

    internal TableColumn[] Inputs { get; }

    internal int IdColumn { get; }

    internal int CheckColumn { get; }

    internal int AnnexColumn { get; }

    /// <summary>The decimal mark of its summary. Where no number shows one, semicolons speak for a comma.</summary>
    internal DecimalMark WrittenMark => Cells.Mark switch
    {
        DecimalMark.Unknown => Grid.ShownSeparator == ';' ? DecimalMark.Comma : DecimalMark.Point,
        var certain => certain,
    };

    /// <summary>The values that are set for every row.</summary>
    internal Given[] Set { get; set; }

    /// <summary>Opens a file, and reads it once to learn its checks and its decimal mark.</summary>
    /// <exception cref="CaseFileException">It cannot be read as a table at all.</exception>
    public static CaseTable Open(string path, Engine engine, CaseOptions? options = null) =>
        Open(InputFile.OpenRewindable(path), path, engine, options, ownsStream: true);

    /// <summary>Opens a stream, whose format is told by its content.</summary>
    /// <param name="stream">The bytes. The caller keeps it open while the table is, and closes it. One that cannot seek is copied.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="engine">Knows the checks, and so which columns are inputs.</param>
    /// <param name="options">What the caller settles for every case.</param>
    /// <exception cref="CaseFileException">It cannot be read as a table at all.</exception>
    public static CaseTable Open(Stream stream, string name, Engine engine, CaseOptions? options = null) => stream is { CanSeek: true, Position: 0 }
        ? Open(stream, name, engine, options, ownsStream: false)
        : Open(InputFile.Copy(stream, name), name, engine, options, ownsStream: true);

    /// <summary>Whether a file is a table and no YAML or JSON: by the extension of its name, else by its content.</summary>
    /// <param name="stream">A stream that can seek. It is left at its start.</param>
    /// <param name="name">The file's name, if it has one.</param>
    public static bool IsTable(Stream stream, string? name = null) => FileKind.IsTable(stream, name);

    /// <summary>A column by its heading, with or without the unit and spelt loosely; null if there is none.</summary>
    public TableColumn? Find(string heading) =>
        Columns.ElementAtOrDefault(Names.IndexOf([.. Columns.Select(column => column.Name)], heading))
        ?? Columns.ElementAtOrDefault(Names.IndexOf([.. Columns.Select(column => column.Heading)], heading));

    /// <summary>Reads the rows in order. It may be called again, but two passes must not overlap.</summary>
    public IEnumerable<TableRow> Rows() => Grid.Rows().Select(item => new TableRow(
        item.Row.Number, CaseOf(item.Row, item.Ordinal), [.. Columns.Select(column => Cells.Read(item.Row, column.Index, column.Source, isNumeric: true))]));

    /// <summary>
    /// Checks every row, and keeps one for each value of the columns in <see cref="CaseOptions.By"/>: of the rows with
    /// the worst status, the one with the greatest utilisation. Its case takes that value as its id, names the row, and
    /// is incomplete if any row of the group is.
    /// </summary>
    /// <param name="threads">How many threads work. The result is the same for any number.</param>
    /// <param name="onProgress">Told now and then how many rows are done.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="CaseFileException">There is no such column.</exception>
    public void KeepWorstRows(int threads, Action<long>? onProgress = null, CancellationToken cancellation = default)
    {
        if (_options.By.Count == 0 || Groups is not null)
        {
            return;
        }

        TableColumn[] keys = [.. _options.By.Select(name => Find(name) ?? FindMapped(name) ?? throw NoColumn(name))];
        Groups = new GroupScan(this, keys).Run(Math.Max(1, threads), onProgress, cancellation);
        Count = Groups.Count;
        Grid.Narrow([.. Groups.Select(group => group.Kept!)]);
        foreach (var group in Groups)
        {
            _groupsByRow[group.WorstRow] = group;
        }
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        Grid.Dispose();
        _owned?.Dispose();
    }

    internal static CaseTable Open(Stream stream, string name, Engine engine, CaseOptions? options, bool ownsStream)
    {
        try
        {
            return new(stream, ownsStream, name, engine, options ?? new());
        }
        catch when (ownsStream)
        {
            stream.Dispose();
            throw;
        }
    }

    internal bool Accepts(string name) => _vocabulary.Find(name).Length > 0;

    internal IEnumerable<Case> Cases() => Grid.Rows().Select(item => CaseOf(item.Row, item.Ordinal));

    /// <summary>What the rows of one check and annex share.</summary>
    internal Case Blank(string check, string annex) => (_options with { Set = [] }).Apply(new(check, Set) { Annex = annex });

    internal Case CaseOf(Row row, long ordinal)
    {
        var (blank, place) = (Blank(row[CheckColumn].ToString(), row[AnnexColumn].ToString()), Cells.Place(row));
        var id = IdOf(row, ordinal);
        var cells = Inputs.Where(column => row.IsFilled(column.Index) || row.KindOf(column.Index) != CellKind.Text)
            .Select(column => column.Source.Signed(Cells.Read(row, column.Index, column.Source, column.IsNumeric)));
        var @case = FaultOf(row) is { } fault
            ? new("", []) { Id = id, Place = place, Errors = [new(Severity.Error, fault)] }
            : blank with { Id = id, Place = place, Inputs = [.. cells, .. Set], LeftOut = Omissions.Of(row, []) };
        return _groupsByRow.GetValueOrDefault(row.Number)?.Stand(@case) ?? @case;
    }

    internal string IdOf(in Row row, long ordinal)
    {
        // A summary puts an apostrophe before a text that a spreadsheet would run.
        var typed = row[IdColumn] is ['\'', '=' or '+' or '-' or '@', ..] ? row[IdColumn][1..] : row[IdColumn];
        return typed.Length is 0 or > Limits.IdLength
            ? ordinal.ToString(System.Globalization.CultureInfo.InvariantCulture)
            : typed.ToString();
    }

    /// <summary>Why a row as a whole gives no case.</summary>
    internal string? FaultOf(in Row row) => Cells.Fault(row)
        ?? (row[IdColumn].Length > Limits.IdLength ? $"The id is longer than {Limits.IdLength} characters." : null)
        ?? (CellReader.Fault(row, CheckColumn) is { } check ? $"The check {check}." : null)
        ?? (CellReader.Fault(row, AnnexColumn) is { } annex ? $"The annex {annex}." : null);

    private bool MayGive(string value) => Checks.Any(check => Engine.MayGive(new(check.Info.Id, []), value));

    private int IndexOf(ColumnRole role) => Columns.FirstOrDefault(column => column.Role == role)?.Index ?? -1;

    private Vocabulary VocabularyOf(IEnumerable<string> checks, IEnumerable<string> annexes)
    {
        string[] codes = [.. _options.Annex is null ? annexes : [_options.Annex]];
        return new([.. checks.Select(id => id.Length > 0 ? id : _options.Check).OfType<string>().SelectMany(VariantsOf)]);

        IEnumerable<Check?> VariantsOf(string id) =>
            Engine.Find(id, out _) is { } plain ? codes.Select(code => Engine.Find(id, code, out _)).Where(check => check is not null).Prepend(plain) : [null];
    }

    private TableColumn? FindMapped(string name) => Columns.FirstOrDefault(
        column => Names.Normalise(Heading.Read(column.Heading, _ => true).Name) == Names.Normalise(name));

    private CaseFileException NoColumn(string name) => new(
        Name,
        $"there is no column {Names.Quote(name)} to group by{Names.Suggest(Columns.Select(each => each.Name), name)}");

    private CaseFileException NoRows() => new(Name, "the table has headings, but no rows.");

    private CaseFileException NoTable() => new(Name, Grid.Header.IsEmpty ? "the file holds no cases."
        : _options.Check is null ? "the table names no check. Add a column 'check', or give --check ID."
        : Engine.Find(_options.Check, out var error) is null ? error!
        : $"no row has headings that are inputs of {_options.Check}. 'coderules describe {_options.Check}' lists them, "
            + "and --map HEADING=INPUT reads a column under another name.");
}
