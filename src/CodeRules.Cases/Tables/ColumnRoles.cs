namespace CodeRules.Cases.Tables;

/// <summary>Decides what each column is for. A column that may be a misspelt input is never passed over.</summary>
internal sealed class ColumnRoles(string file, Heading[] headings, Survey survey, Vocabulary vocabulary, IReadOnlyList<string> keep)
{
    /// <summary>Follows the name of a result that has the name of an input.</summary>
    public const string UsedSuffix = " used";

    private readonly List<string> _faults = [];

    /// <summary>The columns that follow the user's own in a summary, and the one that ends it.</summary>
    public static string[] Verdict { get; } = ["status", "utilisation", "governing", "not_checked"];

    public static string Messages => "messages";

    /// <summary>The columns that may follow the messages.</summary>
    public static string[] Closing { get; } = ["complete", Summaries.InputNotes.Heading];

    public static bool Is(Heading heading, string name) => Names.Normalise(heading.Name) == Names.Normalise(name);

    public static bool IsKept(IReadOnlyList<string> keep, Heading heading, int index) =>
        keep.Any(name => heading.Name.Length == 0 ? name == Letters.Of(index) : Is(heading, name) || Names.Normalise(name) == Names.Normalise(heading.Text));

    public TableColumn[] Assign(List<string> warnings)
    {
        var results = EarlierResults();
        TableColumn[] columns = [.. headings.Select((heading, i) =>
            new TableColumn(heading, i, RoleOf(heading, i, results), vocabulary.Find(heading.Name).Any(Vocabulary.IsNumber)))];
        RefuseTwins(columns);
        if (_faults.Count > 0)
        {
            throw new CaseFileException(file, string.Join($"\n{file}: ", _faults.Take(20)));
        }

        Warn("not used, only carried through", column => column.Role == ColumnRole.Kept && !IsKept(keep, column.Source, column.Index));
        Warn("named by --keep, and so not used as input", column => column.Role == ColumnRole.Kept && vocabulary.Find(column.Name).Length > 0);
        Warn("results of an earlier run, which are worked out again", column => column.Role == ColumnRole.Ignored && column.Name.Length > 0);
        return columns;

        void Warn(string what, Func<TableColumn, bool> which)
        {
            var names = columns.Where(which).Select(column => column.Name.Length == 0 ? Letters.Of(column.Index) : Names.Quote(column.Heading))
                .Take(50).ToList();
            if (names.Count > 0)
            {
                warnings.Add($"{file}: {what}: {(names.Count == 1 ? "column" : "columns")} {string.Join(", ", names)}.");
            }
        }
    }

    private static bool IsAction(Heading heading) =>
        heading.Name.Contains("_Ed", StringComparison.Ordinal) || heading.Name.Contains(",Ed", StringComparison.Ordinal);

    /// <summary>The columns that a summary added, if the table is one. An input that the user has put between them stays an input.</summary>
    private HashSet<int> EarlierResults()
    {
        var first = Enumerable.Range(0, headings.Length - 1).FirstOrDefault(i => Is(headings[i], Verdict[0]) && Is(headings[i + 1], Verdict[1]), -1);
        var last = Array.FindLastIndex(headings, heading => Is(heading, Messages));
        return first < 0 ? [] : [.. Enumerable.Range(first, headings.Length - first).Where(i => IsResult(headings[i], isWithin: i <= last))];

        bool IsResult(Heading heading, bool isWithin) => vocabulary.Find(heading.Name).Length > 0
            ? isWithin && IsMain(heading)
            : (isWithin && !MayBeMisspeltAction(heading)) || IsMain(heading) || Verdict.Concat(Closing).Any(name => Is(heading, name));

        bool MayBeMisspeltAction(Heading heading) =>
            IsAction(heading) && vocabulary.Nearly(heading.Name) is not null && !heading.Name.EndsWith(UsedSuffix, StringComparison.Ordinal);

        bool IsMain(Heading heading) => vocabulary.Checks.Any(check => check.Info.MainResults.Contains(heading.Name));
    }

    private ColumnRole RoleOf(Heading heading, int index, HashSet<int> results)
    {
        var key = Names.IndexOf(Vocabulary.Keys, heading.Name);
        if (IsKept(keep, heading, index) && key != 0)
        {
            return ColumnRole.Kept;
        }

        if (key >= 0)
        {
            return key == 0 ? ColumnRole.Id : key == 1 ? ColumnRole.Check : ColumnRole.Annex;
        }

        if (results.Contains(index) || (heading.Name.Length == 0 && !survey.Columns[index].IsFilled))
        {
            return ColumnRole.Ignored;
        }

        var inputs = vocabulary.Find(heading.Name);
        if (inputs.Any(Vocabulary.IsNumber) && heading is { UnitText: { } unit, Unit: null })
        {
            _faults.Add($"in the heading {Names.Quote(heading.Text)} of column {Letters.Of(index)}, {Names.Quote(unit)} is not a known unit.");
        }
        else if (inputs.Length == 0)
        {
            var suspicion = Suspicion(heading, index);
            if (suspicion is null)
            {
                return ColumnRole.Kept;
            }

            // It may belong to a check that is misspelt. As an input, it then spoils only the rows that fill it.
            _faults.AddRange(vocabulary.IsComplete ? [suspicion] : []);
        }

        return ColumnRole.Input;
    }

    /// <summary>Why a column that is no input looks like one.</summary>
    private string? Suspicion(Heading heading, int index)
    {
        var (facts, letter) = (survey.Columns[index], Letters.Of(index));
        if (heading.Name.Length == 0)
        {
            // Programs that number their rows do so in a first column with no heading.
            return facts.HasUnit || (facts.HasNumber && index > 0)
                ? $"column {letter} holds numbers and has no heading. Name it, or carry it through with --keep {letter}."
                : null;
        }

        var near = vocabulary.Nearly(heading.Name);
        if (near is null && !heading.HasUnit && !facts.HasUnit && !IsAction(heading))
        {
            return null;
        }

        var checks = vocabulary.Checks is [var only] ? only.Info.Id : "the table's checks";
        var suggestion = near is null ? Names.Suggest(vocabulary.All, heading.Name) : $"; did you mean '{near}'?";
        return $"column {letter}, {Names.Quote(heading.Text)}, is no input of {checks}{suggestion} "
            + $"To carry it through unused, give --keep {Names.Quote(heading.Name)}.";
    }

    private void RefuseTwins(TableColumn[] columns)
    {
        var used = columns.Where(column => column.Role is not (ColumnRole.Kept or ColumnRole.Ignored) && column.Name.Length > 0);
        var twins = used.GroupBy(column => column.Role == ColumnRole.Input
            ? string.Join(" ", vocabulary.Find(column.Name).Select(input => input.Name).DefaultIfEmpty(column.Name))
            : column.Role.ToString());
        _faults.AddRange(twins.Where(same => same.Count() > 1).Select(same =>
            $"{Names.Quote(same.First().Name)} is given twice, in the columns {string.Join(" and ", same.Select(column => Letters.Of(column.Index)))}."));
    }
}
