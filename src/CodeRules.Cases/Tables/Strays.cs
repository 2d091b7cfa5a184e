namespace CodeRules.Cases.Tables;

/// <summary>Refuses a file in which something that is meant to count stands outside its one table.</summary>
internal static class Strays
{
    private const int ShortestRow = 3;

    public static void RefuseWhatIsNotRead(this Grid grid, Survey survey, Vocabulary vocabulary, CaseOptions options)
    {
        var titles = grid.Header.Titles.ToList();
        var above = titles.Zip(titles.Skip(1)).Where(pair =>
            grid.Header.AreHeadings(pair.First.Cells) && pair.Second.Cells.Any(cell => CellNumber.Begins(cell)));
        if ((above.Select(pair => (long?)pair.First.Number).FirstOrDefault() ?? survey.OtherHeadings) is { } other)
        {
            throw new CaseFileException(grid.Name, $"row {other} holds the headings of another table. Give each table a file or a sheet of its own.");
        }

        foreach (var (number, cells) in titles)
        {
            if (cells.SelectMany(cell => cell.Split(':', '=')).Select(part => part.Trim()).Where(part => part.Length > 0).ToList() is [var first, var value, ..]
                && Heading.Read(first, _ => true).Name is var name
                && (Names.Normalise(name) == "annex" ? options.Annex is null : CellNumber.Begins(value) && vocabulary.Find(name).Length > 0))
            {
                throw new CaseFileException(
                    grid.Name, $"row {number} gives {Names.Quote(name)} above the headings, where nothing is read. "
                    + "Make it a column, or remove it and use --set or --annex.");
            }
        }
    }

    /// <summary>
    /// A row of data above the headings is refused. One so short that it may be a title, such as "Job, 1234", makes
    /// the others incomplete. Every title is named.
    /// </summary>
    public static void AccountForTitles(CaseTable table, Survey survey, List<string> warnings)
    {
        var first = survey.First ?? [];
        int NumbersIn(string[] cells) => table.Inputs
            .Count(column => column.IsNumeric && CellNumber.Begins(cells.ElementAtOrDefault(column.Index)));

        table.Grid.WarnOfTitles(warnings);
        foreach (var (number, cells) in table.Grid.Header.Titles.Where(title => !NumbersTheColumns(title.Cells)))
        {
            var check = cells.ElementAtOrDefault(table.CheckColumn) ?? "";
            var namesCheck = check.Contains('/') && table.Engine.Find(check, out _) is not null;
            var hasNumbers = 2 * NumbersIn(cells) > NumbersIn(first) && !cells[0].EndsWith(':');
            var isFull = FilledIn(cells) >= ShortestRow && 2 * FilledIn(cells) > FilledIn(first);
            if (isFull && (namesCheck || hasNumbers))
            {
                throw new CaseFileException(
                    table.Name, $"row {number} looks like a case, but stands above the headings. Move it under them.");
            }

            if (hasNumbers)
            {
                table.Omissions.AddRow(number);
                warnings.Add($"{table.Name}: row {number} has numbers above the headings and may be a case, so the "
                    + "others are incomplete. Move it under the headings, or remove it.");
            }
        }
    }

    private static int FilledIn(string[] cells) => cells.Count(cell => cell.Length > 0);

    /// <summary>Whether a row reads 1, 2, 3 and so on.</summary>
    private static bool NumbersTheColumns(string[] cells) => FilledIn(cells) > 1 && cells.Where(cell => cell.Length > 0)
        .Index().All(cell => int.TryParse(cell.Item, out var number) && number == cell.Index + 1);
}
