using System.Text;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Finds the changes between two calculations of one case.</summary>
internal sealed class Comparison(Calculation before, Calculation after)
{
    public IEnumerable<Change> Causes()
    {
        Change[] choices =
        [
            .. Changed(ChangeKind.Check, "", calculation => calculation.Check.Id),
            .. before.Check.Edition.Length == 0 ? [] : Changed(ChangeKind.Check, "edition", calculation => calculation.Check.Edition),
            .. Changed(ChangeKind.Annex, "", calculation => calculation.Annex?.Code),
            .. Values<InputEntry>(ChangeKind.Input, input => input.Input, input => input.List is null),
            .. Cells(),
            .. Values<ParameterEntry>(ChangeKind.Parameter, parameter => parameter.Name),
            .. Paired<ProvisionEntry>(provision => provision.Id).Where(pair => pair is { Before: not null, After: not null })
                .SelectMany(pair => Changed(ChangeKind.Provision, pair.Key, SourceOf(pair.Before!), SourceOf(pair.After!))),
            .. Branches(),
        ];

        // After another input or a branch that turned, other conditions are only to be expected.
        return [.. Plugins(), .. choices, .. Formulas(), .. choices.Length > 0 ? [] : LoneConditions()];
    }

    public IEnumerable<Change> Values() => Values<ValueEntry>(ChangeKind.Value, value => value.Name, value => value is not (InputEntry or ParameterEntry));

    public IEnumerable<Change> Verdicts() =>
    [
        .. Paired<LimitEntry>(limit => limit.Id).SelectMany(pair => Changed(ChangeKind.Limit, pair.Key, StateOf(pair.Before), StateOf(pair.After))),
        .. Paired<Entry>(entry => entry.TestId ?? ((NotCheckedEntry)entry).Id, entry => entry is RequirementEntry or VerificationEntry or NotCheckedEntry)
            .SelectMany(pair => Tests(pair.Key, pair.Before, pair.After)),
        .. Pairs.Of(Remarks(before), Remarks(after), text => text).SelectMany(pair => Changed(ChangeKind.Message, "", pair.Before, pair.After)),
        .. before.Governing is null || after.Governing is null
            ? []
            : Changed(ChangeKind.Governing, "", calculation => calculation.GoverningPath),
        .. Changed(ChangeKind.Utilisation, "", calculation => Wording.DatumOf(calculation.Utilisation)),
        .. Changed(ChangeKind.Status, "", calculation => calculation.Status.ToWord()),
        .. Changed(ChangeKind.Completeness, "", calculation => calculation.Gaps.Any() ? "incomplete" : "complete"),
    ];

    private static Change[] Changed(ChangeKind kind, string name, Datum was, Datum now, Unit? unit = null) =>
        Wording.Same(was, now) ? [] : [new(kind, name, was, now) { Unit = unit }];

    private static string SourceOf(ProvisionEntry provision) => provision.Source ?? provision.Origin.ToWord();

    private static IEnumerable<string> Remarks(Calculation calculation) => calculation.Errors.Select(error => error.Text)
        .Concat(calculation.Entries.OfType<NoteEntry>().Where(note => note.Severity == Severity.Warning).Select(note => note.Text));

    private static string? StateOf(Entry? entry) => entry switch
    {
        VerificationEntry verification => verification.Holds ? "passes" : "fails",
        TestEntry test => test.Holds ? "met" : "not met",
        NotCheckedEntry { IsGap: true, Given.Count: > 0 } gap =>
            $"not checked, with {string.Join(", ", gap.Given)} given",
        NotCheckedEntry { IsGap: true } => "not checked, and needed",
        NotCheckedEntry => "not checked",
        _ => null,
    };

    private static IEnumerable<Change> Tests(string id, Entry? was, Entry? now) =>
    [
        .. Changed(
            ChangeKind.Utilisation, id, Wording.DatumOf((was as VerificationEntry)?.Utilisation), Wording.DatumOf((now as VerificationEntry)?.Utilisation)),
        .. Changed(was is RequirementEntry || now is RequirementEntry ? ChangeKind.Requirement : ChangeKind.Verification, id, StateOf(was), StateOf(now)),
    ];

    /// <summary>A switch logs only the word that it took, so there the question is its subject and the answer is that word.</summary>
    private static (Formula Question, string Answer) Asked(ConditionEntry condition) =>
        condition.Formula is OperationFormula { Operator: Operator.Equal, Operands: [var subject, WordFormula word] }
            ? (subject, $"{(condition.Holds ? "" : "not ")}'{word.Word}'")
            : (condition.Formula, condition.Holds ? "true" : "false");

    private static bool Same(Formula? a, Formula? b) => (a, b) switch
    {
        (OperationFormula x, OperationFormula y) =>
            x.Operator == y.Operator && x.Operands.Count == y.Operands.Count && x.Operands.Zip(y.Operands).All(pair => Same(pair.First, pair.Second)),
        (NameFormula x, NameFormula y) => x.Entry.Name == y.Entry.Name,
        (null or NameFormula or OperationFormula, _) or (_, null or NameFormula or OperationFormula) => a is null && b is null,
        _ => Wording.Same(a.Evaluate(), b.Evaluate()),
    };

    /// <summary>The printed formula rounds its constants. Where that hides the change, the trace's own form is shown.</summary>
    private static Change FormulaChange(string name, Entry was, Entry now)
    {
        static string Printed(Entry entry) => entry.AnyFormula?.ToString() ?? entry.Kind;
        static string Exact(Entry entry) => entry.AnyFormula is { } formula ? Encoding.UTF8.GetString(new CanonicalJson().Value(formula).Written) : "none";

        Func<Entry, string> show = Printed(was) == Printed(now) ? Exact : Printed;
        return new(ChangeKind.Formula, name, show(was), show(now));
    }

    private static IEnumerable<Cell> CellsOf(Calculation calculation) =>
        from table in calculation.Entries.OfType<TableEntry>()
        where table.Role == TableRole.Input
        let idColumn = table.Columns.Select(column => column.Name).ToList().IndexOf("id")
        from row in table.Rows.Index()
        let key = (idColumn < 0 ? null : row.Item[idColumn].Word) ?? Numbers.Format(row.Index + 1, 1)
        from cell in table.Columns.Zip(row.Item)
        select new Cell($"{table.Name}.{key}.{cell.First.Name}", cell.Second, cell.First.Unit);

    private Change[] Changed(ChangeKind kind, string name, Func<Calculation, Datum> of) => Changed(kind, name, of(before), of(after));

    private IEnumerable<(string Key, T? Before, T? After)> Paired<T>(Func<T, string> keyOf, Func<T, bool>? wanted = null)
        where T : Entry => Pairs.Of(before.Entries.OfType<T>().Where(wanted ?? (_ => true)), after.Entries.OfType<T>().Where(wanted ?? (_ => true)), keyOf);

    private IEnumerable<Change> Values<T>(ChangeKind kind, Func<T, string> keyOf, Func<T, bool>? wanted = null)
        where T : ValueEntry => Paired(keyOf, wanted)
        .SelectMany(pair => Changed(kind, pair.Key, pair.Before?.Value ?? default, pair.After?.Value ?? default, (pair.After ?? pair.Before)!.Unit));

    /// <summary>The given cells stand in the list's table. One that a default or the catalogue filled is an entry only where a formula uses it.</summary>
    private IEnumerable<Change> Cells() => Pairs.Of(CellsOf(before), CellsOf(after), cell => cell.Name)
        .SelectMany(pair => Changed(ChangeKind.Input, pair.Key, pair.Before?.Value ?? default, pair.After?.Value ?? default, (pair.After ?? pair.Before)!.Unit))
        .Concat(Values<InputEntry>(ChangeKind.Input, input => input.Name, input => input.List is not null)
            .Where(change => change.Before.Kind != DatumKind.None && change.After.Kind != DatumKind.None))
        .DistinctBy(change => change.Name);

    private IEnumerable<Change> Plugins() =>
        from pair in Pairs.Of(before.Plugins, after.Plugins, plugin => plugin.Id)
        let isRebuilt = pair.Before?.Version == pair.After?.Version
        where !isRebuilt || pair.Before!.Sha256 != pair.After!.Sha256
        select new Change(ChangeKind.Plugin, pair.Key, Build(pair.Before, isRebuilt), Build(pair.After, isRebuilt));

    private static string? Build(PluginInfo? plugin, bool withHash) =>
        withHash ? $"{plugin!.Version}, build {plugin.Sha256[..Math.Min(12, plugin.Sha256.Length)]}" : plugin?.Version;

    private IEnumerable<(string Key, ConditionEntry? Before, ConditionEntry? After)> Conditions() =>
        Paired<ConditionEntry>(condition => Asked(condition).Question + (condition.Scope is null ? "" : $" (in {condition.Scope})"));

    private IEnumerable<Change> Branches() => Conditions().Where(pair => pair is { Before: not null, After: not null })
        .SelectMany(pair => Changed(ChangeKind.Branch, pair.Key, Asked(pair.Before!).Answer, Asked(pair.After!).Answer));

    private IEnumerable<Change> LoneConditions() => Conditions()
        .Where(pair => pair.Before is null || pair.After is null || !Same(pair.Before.Formula, pair.After.Formula))
        .Select(pair => pair is { Before: { } was, After: { } now }
            ? FormulaChange("of a condition", was, now)
            : new(ChangeKind.Formula, "of a condition", pair.Before?.Formula.ToString(), pair.After?.Formula.ToString()));

    private IEnumerable<Change> Formulas() =>
        from pair in Paired<Entry>(
            entry => entry is ValueEntry value ? value.Name : $"{entry.Kind} {entry.TestId}",
            entry => entry is StepEntry or LookupEntry or SolvedEntry || entry.TestId is not null)
        where pair.Before is not null && pair.After is not null && (pair.Before.Kind != pair.After.Kind || !Same(pair.Before.AnyFormula, pair.After.AnyFormula))
        select FormulaChange(pair.Key, pair.Before!, pair.After!);

    private sealed record Cell(string Name, Datum Value, Unit? Unit);
}
