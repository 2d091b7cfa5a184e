namespace CodeRules.Cases.Tables;

/// <summary>Refuses a file in which something that is meant to count stands outside its one table.</summary>
internal static class Strays
{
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
}
