namespace CodeRules.Cases.Tables;

/// <summary>The file that a list is read from, with the columns that give its fields if its headings do not.</summary>
internal sealed record ListSource(string Input, string Path, IReadOnlyList<ColumnMap> Columns, DecimalMark Mark);

/// <summary>The rows of a list from a file, with what makes a case that takes them incomplete.</summary>
internal sealed class ListRows(int count) : List<IReadOnlyList<Given>>(count)
{
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>The case, with what its lists leave out.</summary>
    public static Case Account(Case @case)
    {
        var names = @case.Inputs.Select(given => given.Items).OfType<ListRows>().SelectMany(rows => rows.LeftOut)
            .ToList();
        return names.Count == 0 ? @case : @case with { LeftOut = [.. @case.LeftOut, .. names] };
    }
}

/// <summary>Reads the rows of a list input from a table, one column a field.</summary>
internal static class ListTable
{
    private const int ManyRows = 10_000;

    private static readonly string[] _timesAndRemarks =
        ["time", "pseudotime", "step", "zeit", "temps", "note", "notes", "comment", "comments", "remark", "remarks"];

    public static IReadOnlyList<IReadOnlyList<Given>> Read(
        ListSource source, CaseOptions options, List<string> warnings)
    {
        var path = source.Path;
        ColumnChoice[] choices = [.. source.Columns.Select(ColumnChoice.Of)];
        var layout = new ListLayout(choices, source.Mark);
        using var stream = InputFile.OpenRewindable(path);
        using var grid = new Grid(stream, path, options with { Sheet = null }, _ => layout.IsHeading, warnings, layout);
        var headings = HeadingsOf(grid, choices);
        var survey = new Survey(grid, -1, -1, warnings);
        var filled = Enumerable.Range(0, headings.Length)
            .Where(i => headings[i].Name.Length > 0 || survey.Columns[i].IsFilled);
        int[] spare = [.. filled.Where(i => IsSpare(headings[i], choices))];
        int[] unread =
            [.. spare.Where(i => headings[i].Name.Length == 0 || ColumnRoles.IsKept(options.Keep, headings, i))];
        int[] columns = [.. filled.Except(unread)];
        Refuse(grid, survey, headings, [.. columns.Except(spare)]);
        if (grid.Header.Titles.Any(title => title.Cells.Any(cell => CellNumber.Begins(cell))))
        {
            grid.WarnOfTitles(warnings);
        }

        Warn("not read", unread);
        Warn("read only if the list has a field of the same name", [.. spare.Except(unread)]);
        var omissions = new Omissions();
        omissions.AddCells(
            grid, columns.Select(i => new TableColumn(headings[i], i, ColumnRole.Input, true)), warnings);

        bool[] isNumeric = [.. headings.Select(heading => Names.Normalise(heading.Name) != "id")];
        var cells = new CellReader(grid, survey, filled.Where(i => isNumeric[i]), options.Mark);
        string[] inDoubt = [.. omissions.CellNames.Select(name => $"{name} of {Path.GetFileName(path)}")];
        var rows = new ListRows((int)survey.Rows) { LeftOut = inDoubt };
        foreach (var (row, _) in grid.Rows())
        {
            if (cells.Fault(row) is { } fault)
            {
                throw new CaseFileException(cells.Place(row), fault);
            }

            rows.Add(Array.ConvertAll(columns, i =>
            {
                var cell =
                    headings[i].Signed(cells.Read(row, i, headings[i], isNumeric[i], isBulk: survey.Rows > ManyRows));
                return spare.Contains(i) ? cell with { Precedence = Precedence.Fallback } : cell;
            }));
        }

        return rows;

        void Warn(string what, int[] which)
        {
            var names = which.Take(50)
                .Select(i => headings[i].Text.Length == 0 ? $"{i + 1}" : Names.Quote(headings[i].Text));
            if (which.Length > 0)
            {
                warnings.Add(
                    $"{path}: {what}: {(which.Length == 1 ? "column" : "columns")} {string.Join(", ", names)}.");
            }
        }
    }

    public static bool IsRemark(Heading heading) => _timesAndRemarks.Contains(Names.Normalise(heading.Name));

    private static Heading[] HeadingsOf(Grid grid, ColumnChoice[] choices)
    {
        var header = grid.Header;
        if (header.IsEmpty)
        {
            throw new CaseFileException(grid.Name, "the file is empty.");
        }

        if (header.Score == 0 && !(header.IsAbsent && (choices.Length > 0 || header.Cells.Length == 1)))
        {
            throw new CaseFileException(grid.Name, "no row of headings names the fields. "
                + "Say which column holds each, as in {file: NAME, columns: {FIELD: 2}}.");
        }

        if (header.Titles.FirstOrDefault(
            title => ListLayout.IsData(title.Cells) && IsRow(title.Cells)) is { Cells: not null } early)
        {
            throw new CaseFileException(
                grid.Name, $"row {early.Number} holds numbers, but no headings stand above it.");
        }

        return ColumnChoice.Apply(choices, header.Headings(grid.Name), grid.Name);

        static bool IsRow(string[] cells) =>
            cells.Count(cell => CellNumber.Begins(cell)) > 1
                || cells.All(cell => cell.Length == 0 || CellNumber.Begins(cell));
    }

    /// <summary>Whether the list need not take a column: one that was not asked for, or of times or remarks.</summary>
    private static bool IsSpare(Heading heading, ColumnChoice[] choices) => choices.Length > 0
        ? !heading.IsMapped
        : IsRemark(heading) || (heading.Name == "t" && heading.Unit?.Text == "s");

    private static void Refuse(Grid grid, Survey survey, Heading[] headings, int[] needed)
    {
        if (survey.Rows * headings.Length > Limits.ListCells)
        {
            throw new CaseFileException(
                grid.Name, $"the list has more than {Limits.ListCells / 1_000_000} million cells.");
        }

        foreach (var i in needed)
        {
            var column = headings[i].Text.Length == 0 ? $"{i + 1}" : Names.Quote(headings[i].Text);
            if (headings[i] is { HasUnit: true, Unit: null })
            {
                throw new CaseFileException(grid.Name, $"the column {column} has no known unit.");
            }
        }
    }
}
