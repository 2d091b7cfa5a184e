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

    public static string Combination => "governing_combination";

    /// <summary>The columns that may follow the messages.</summary>
    public static string[] Closing { get; } = ["complete", Combination, Summaries.InputNotes.Heading];

    public static bool Is(Heading heading, string name) => Names.Normalise(heading.Name) == Names.Normalise(name);

    /// <summary>A name that is the exact heading of one column keeps no other: T does not keep t.</summary>
    public static bool IsKept(IReadOnlyList<string> keep, Heading[] headings, int index)
    {
        var heading = headings[index];
        if (heading.Name.Length == 0 || heading.IsMapped)
        {
            return !heading.IsMapped && keep.Contains(Letters.Of(index));
        }

        return keep.Any(name => headings.Any(other => other.Name == name)
            ? heading.Name == name
            : Is(heading, name) || Names.Normalise(name) == Names.Normalise(heading.Text));
    }

    /// <param name="omissions">Takes the columns of numbers that no check takes.</param>
    /// <param name="warnings">Takes what the user must know.</param>
    /// <param name="mayGive">Whether one of the table's checks may give a value of this name.</param>
    public TableColumn[] Assign(Omissions omissions, List<string> warnings, Func<string, bool> mayGive)
    {
        var results = EarlierResults();
        results.RemoveWhere(index => survey.Columns[index].HasFigure && !IsOfSummary(headings[index], mayGive));
        TableColumn[] columns = [.. headings.Select((heading, i) =>
            new TableColumn(heading, i, RoleOf(heading, i, results), vocabulary.Find(heading.Name).Any(Vocabulary.IsNumber)))];
        RefuseTwins(columns);
        if (_faults.Count > 0)
        {
            var faults = _faults.Take(20).Concat(ColumnAdvice.ForProgram(headings, vocabulary));
            throw new CaseFileException(file, string.Join($"\n{file}: ", faults));
        }

        var unused = columns.Where(column => column.Role == ColumnRole.Kept && !IsKept(keep, headings, column.Index))
            .ToList();
        var numbers = unused.FindAll(column => survey.Columns[column.Index].HasFigure && !IsLabel(column.Index));
        numbers.ForEach(omissions.AddColumn);
        Warn("not used, only carried through", unused.Except(numbers));
        Warn("numbers that no check takes make their rows incomplete", numbers, ColumnAdvice.ForNumbers(numbers));
        Warn(
            "named by --keep, and so not used as input",
            columns.Except(unused)
                .Where(column => column.Role == ColumnRole.Kept && InputsOf(column.Index).Length > 0));
        Warn(
            "results of an earlier run, which are worked out again",
            columns.Where(column => column.Role == ColumnRole.Ignored && column.Name.Length > 0));
        warnings.AddRange(
            numbers.Count > 0 ? ColumnAdvice.ForProgram(headings, vocabulary).Select(text => $"{file}: {text}") : []);
        return columns;

        void Warn(string what, IEnumerable<TableColumn> which, string advice = "")
        {
            var names = which.Select(column => column.Label).Take(50).ToList();
            if (names.Count > 0)
            {
                warnings.Add(
                    $"{file}: {what}: {(names.Count == 1 ? "column" : "columns")} {string.Join(", ", names)}.{advice}");
            }
        }
    }

    /// <summary>
    /// Whether a summary can have written this heading. The user may have put a column of numbers among its own.
    /// </summary>
    private static bool IsOfSummary(Heading heading, Func<string, bool> mayGive) =>
        Verdict.Concat(Closing).Append(Messages).Any(name => Is(heading, name))
        || heading.Name.EndsWith(UsedSuffix, StringComparison.Ordinal)
        || mayGive(heading.Name);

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
        if (IsKept(keep, headings, index) && key != 0)
        {
            return ColumnRole.Kept;
        }

        if (key >= 0)
        {
            return key == 0 ? ColumnRole.Id : key == 1 ? ColumnRole.Check : ColumnRole.Annex;
        }

        var isEmpty = heading.Name.Length == 0 && survey.Columns[index] is { IsFilled: false, HasFigure: false };
        if (isEmpty || (results.Contains(index) && !heading.IsMapped))
        {
            return ColumnRole.Ignored;
        }

        var inputs = InputsOf(index);
        if (heading.IsMapped && inputs.Length == 0)
        {
            var fault = $"--map reads {Names.Quote(heading.Text)} as {Names.Quote(heading.Name)}, which is no input";
            _faults.AddRange(vocabulary.IsComplete ? [fault + Names.Suggest(vocabulary.All, heading.Name)] : []);
        }
        else if (inputs.Any(Vocabulary.IsNumber) && heading is { UnitText: { } unit, Unit: null })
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

    /// <summary>
    /// The inputs that a column gives. A heading that fits one only without its letter case, and has a unit of another
    /// kind, means something else: the torsion T is not the thickness t.
    /// </summary>
    private InputInfo[] InputsOf(int index)
    {
        var heading = headings[index];
        var inputs = vocabulary.Find(heading.Name);
        if (heading.IsMapped || vocabulary.Checks.Length > 1 || !survey.Columns[index].IsFilled
            || UnitOf(index) is not { } unit)
        {
            return inputs;
        }

        return Array.FindAll(inputs, input => !Vocabulary.IsNumber(input)
            || input.Unit.Dimension == unit.Dimension
            || input.Name.Replace("_", "") == heading.Name.Replace("_", ""));
    }

    private Unit? UnitOf(int index) =>
        survey.Columns[index].Unit ?? (headings[index].HasUnit ? headings[index].Unit : null);

    /// <summary>Whether a column plainly names its rows. Programs that number them do so under no heading.</summary>
    private bool IsLabel(int index)
    {
        var facts = survey.Columns[index];
        if (headings[index].Name.Length == 0)
        {
            return index == 0 && facts is { HasNegative: false, HasUnit: false, ShowsPoint: false, ShowsComma: false };
        }

        var isStation = Is(headings[index], "station") && UnitOf(index)?.Dimension == Units.m.Dimension;
        return isStation || (Labels.IsLabel(headings[index].Name) && !headings[index].HasUnit
            && facts is { HasNegative: false, HasUnit: false, ShowsPoint: false, ShowsComma: false });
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

        var hint = ColumnAdvice.Hint(heading, UnitOf(index), vocabulary);
        var isNear = vocabulary.Nearly(heading.Name) is not null && (hint is not null || facts.HasFigure);
        var looksLikeInput = isNear || heading.HasUnit || facts.HasUnit || IsAction(heading);
        if (!looksLikeInput || (hint is null && IsLabel(index)))
        {
            return null;
        }

        var checks = vocabulary.Checks is [var only] ? only.Info.Id : "the table's checks";
        return $"column {letter}, {Names.Quote(heading.Text)}, is no input of {checks}"
            + $"{hint ?? ColumnAdvice.ForMap(heading, UnitOf(index), vocabulary)} "
            + $"To carry it through unused, give --keep {Names.Quote(heading.Name)}.";
    }

    private void RefuseTwins(TableColumn[] columns)
    {
        var used = columns.Where(column => column.Role is not (ColumnRole.Kept or ColumnRole.Ignored) && column.Name.Length > 0);
        var twins = used.GroupBy(column => column.Role == ColumnRole.Input
            ? string.Join(" ", InputsOf(column.Index).Select(input => input.Name).DefaultIfEmpty(column.Name))
            : column.Role.ToString());
        _faults.AddRange(twins.Where(same => same.Count() > 1).Select(same =>
            $"{Names.Quote(same.First().Name)} is given twice, in the columns {string.Join(" and ", same.Select(column => Letters.Of(column.Index)))}."));
    }
}
