namespace CodeRules.Cases.Tables;

/// <summary>Reads the rows of a list input from a table, one column a field.</summary>
internal static class ListTable
{
    private const int ManyRows = 10_000;

    public static IReadOnlyList<IReadOnlyList<Given>> Read(string path, CaseOptions options, List<string> warnings)
    {
        using var stream = InputFile.OpenRewindable(path);
        using var grid = new Grid(stream, path, options with { Sheet = null }, _ => IsName, warnings);
        if (grid.Header.Score == 0)
        {
            throw new CaseFileException(path, grid.Header.IsEmpty ? "the file is empty." : "the file has no headings. Its first row must name the fields.");
        }

        if (grid.Header.Titles.FirstOrDefault(title => title.Cells.All(cell => cell.Length == 0 || CellNumber.Begins(cell))) is { Cells: not null } early)
        {
            throw new CaseFileException(path, $"row {early.Number} holds numbers, but no headings stand above it.");
        }

        var (headings, survey) = (grid.Header.Headings(path), new Survey(grid, -1, -1, warnings));
        int[] columns = [.. Enumerable.Range(0, headings.Length).Where(i => headings[i].Name.Length > 0 || survey.Columns[i].IsFilled)];
        if (survey.Rows * columns.Length > Limits.ListCells)
        {
            throw new CaseFileException(path, $"the list has more than {Limits.ListCells / 1_000_000} million cells.");
        }

        if (headings.FirstOrDefault(heading => heading is { HasUnit: true, Unit: null }) is { } unknown)
        {
            throw new CaseFileException(path, $"the column {Names.Quote(unknown.Text)} has no known unit.");
        }

        bool[] isNumeric = [.. headings.Select(heading => Names.Normalise(heading.Name) != "id")];
        var cells = new CellReader(grid, survey, columns.Where(i => isNumeric[i]), options.Mark);
        var rows = new List<IReadOnlyList<Given>>((int)survey.Rows);
        foreach (var (row, _) in grid.Rows())
        {
            var fields = cells.Fault(row) is { } fault ? throw new CaseFileException(cells.Place(row), fault) : new Given[columns.Length];
            for (var i = 0; i < fields.Length; i++)
            {
                fields[i] = cells.Read(row, columns[i], headings[columns[i]], isNumeric[columns[i]], isBulk: survey.Rows > ManyRows);
            }

            rows.Add(fields);
        }

        return rows;
    }

    private static bool IsName(string text) => text is [var first, ..] && char.IsLetter(first) && text.All(c => char.IsLetterOrDigit(c) || c == '_');
}
