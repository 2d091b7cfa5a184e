namespace CodeRules.Cases.Tables;

/// <summary>The first rows of a file, and which of them hold the headings and the units.</summary>
internal sealed class Header
{
    private const int MostRows = 60;

    // What analysis programs write in a row of units, under a column that has none.
    private static readonly string[] _noUnits = ["text", "unitless", "yes/no", "none", "n/a"];

    private readonly List<(long Number, string[] Cells)> _rows = [];
    private readonly Func<string, bool> _isKnown;
    private readonly int _at;

    /// <param name="reader">A pass over the file, which is ended here.</param>
    /// <param name="known">Tells the names that a column may have, given what stands under any heading <c>check</c>.</param>
    /// <param name="list">For the file of a list, which may have no headings, what is asked of it.</param>
    public Header(IRowReader reader, Func<IEnumerable<string>, Func<string, bool>> known, ListLayout? list = null)
    {
        using (reader)
        {
            for (var block = new RowBlock(); _rows.Count < MostRows && reader.Read(block); block.Clear())
            {
                if (block[0].FirstFilled >= 0 && block[0].Count <= Limits.Columns)
                {
                    _rows.Add((block[0].Number, block[0].ToArray()));
                }
            }
        }

        _isKnown = known(ChecksNamed().Distinct());
        var firstData = list is null ? -1 : _rows.FindIndex(row => ListLayout.IsData(row.Cells));
        int[] scores = [.. _rows.Select((row, i) => MayHead(i) ? ScoreOf(row.Cells) : 0)];
        Score = scores.DefaultIfEmpty().Max();
        IsAbsent = Score == 0 && firstData >= 0;
        _at = IsAbsent ? firstData : Array.IndexOf(scores, Score);
        Cells = IsEmpty ? [] : Array.ConvertAll(_rows[_at].Cells, cell => IsAbsent ? "" : cell);

        bool MayHead(int i) => firstData < 0 || list!.MayHead(_rows[i].Cells, _rows[firstData].Cells);
    }

    /// <summary>How much its best row looks like headings; 0 if not at all.</summary>
    public int Score { get; }

    public bool IsEmpty => _rows.Count == 0;

    /// <summary>
    /// Whether the file is a list of numbers with no headings. Its <see cref="Cells"/> are then empty.
    /// </summary>
    public bool IsAbsent { get; }

    public string[] Cells { get; }

    /// <summary>The rows above the headings.</summary>
    public IEnumerable<(long Number, string[] Cells)> Titles => _rows.Take(_at);

    /// <summary>The number of the last row that holds headings or units.</summary>
    public long LastRow => IsAbsent ? _rows[_at].Number - 1 : _rows[Units is null ? _at : _at + 1].Number;

    /// <summary>The row under the headings, if it holds no number and mostly units. A heading that is merged downwards stands in it too.</summary>
    private string[]? Units
    {
        get
        {
            var under = IsAbsent ? [] : _rows.ElementAtOrDefault(_at + 1).Cells ?? [];
            string[] row = [.. under.Select((cell, i) => cell == Cells.ElementAtOrDefault(i) ? "" : UnitIn(cell))];
            var filled = row.Where(cell => cell.Length > 0).ToList();
            var units = row.Where((cell, i) => cell.Length > 0 && !IsKey(Cells.ElementAtOrDefault(i) ?? "")).Select(Heading.UnitOf).OfType<Unit>().ToList();
            var hasNumber = filled.Exists(cell => CellNumber.Begins(cell) && !cell.StartsWith("1/", StringComparison.Ordinal));
            var isPlain = units.Exists(unit => unit.Text.Length > 0)
                ? filled.Count <= (2 * units.Count) + 1
                : filled.TrueForAll(cell => Heading.UnitOf(cell) is { Text: "" });
            var namesItem = filled.Exists(cell => Heading.UnitOf(cell) is null && cell.Count(char.IsAsciiDigit) > 1);
            return !hasNumber && !namesItem && filled.Count > 0 && isPlain ? row : null;
        }
    }

    /// <exception cref="CaseFileException">A heading and the row under it state different units.</exception>
    public Heading[] Headings(string file)
    {
        var units = Units ?? [];
        return [.. Cells.Select((cell, i) => WithUnit(Heading.Read(cell, _isKnown), Heading.Bare(units.ElementAtOrDefault(i) ?? "")))];

        Heading WithUnit(Heading heading, string unit) =>
            unit.Length == 0 || Heading.UnitOf(unit) is { Text: "" } || IsKey(heading.Name) ? heading
            : !heading.HasUnit ? new($"{heading.Name} [{unit}]", heading.Name, unit)
            : heading.Unit is { } own && Heading.UnitOf(unit) is { } other && Heading.AreSame(own, other) ? heading
            : throw new CaseFileException(file,
                $"the column {Names.Quote(heading.Text)} has the unit {Names.Quote(unit)} in the row under it. Keep one of the two.");
    }

    /// <summary>Whether a row could head a table of its own. Words such as a and c in a row of data may be names too, but make no half of a row.</summary>
    public bool AreHeadings(string[] cells) => ScoreOf(cells) is > 4 and var score && score >= cells.Count(cell => cell.Length > 0);

    private static string UnitIn(string cell) => _noUnits.Contains(cell, StringComparer.OrdinalIgnoreCase) ? "-" : cell;

    private static bool IsKey(string name) => name.Length == 0 || Names.IndexOf(Vocabulary.Keys, name) >= 0;

    private int ScoreOf(string[] cells) => cells.Distinct().Take(500).Sum(ScoreOf);

    private int ScoreOf(string cell) =>
        cell.Length > 0 && Heading.Read(cell, _isKnown) is var heading && _isKnown(heading.Name) ? (heading.HasUnit ? 3 : 2) : 0;

    private IEnumerable<string> ChecksNamed() =>
        from at in Enumerable.Range(0, _rows.Count)
        let column = Array.FindIndex(_rows[at].Cells, cell => cell.Length < 20 && Names.Normalise(Heading.Read(cell, _ => true).Name) == "check")
        from row in column < 0 ? [] : _rows.Skip(at + 1)
        where column < row.Cells.Length && row.Cells[column].Contains('/')
        select row.Cells[column];
}
