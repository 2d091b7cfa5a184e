using CodeRules.Cases;

namespace CodeRules.Studies;

/// <summary>Works out the rows of a table of tests, by each method.</summary>
internal sealed class Predictor
{
    private const int BlockSize = 1024;
    private const string Governing = "governing";

    private readonly Engine _engine;
    private readonly CaseTable _table;
    private readonly ComparisonPlan _plan;
    private readonly StudyOptions _options;
    private readonly (string Label, Case Settings)[] _methods = [("", new("", []))];
    private readonly (string Name, TableColumn? Column)[] _groups;
    private readonly bool _variesAnnex;
    private readonly HashSet<string> _seen = [Governing];
    private Unit? _unit;

    public Predictor(Engine engine, CaseTable table, ComparisonPlan plan, StudyOptions options)
    {
        (_engine, _table, _plan, _options) = (engine, table, plan, options);
        Measured = table.Find(plan.Measured)
            ?? throw new StudyException($"{table.Name} has no column {Names.Quote(plan.Measured)}{Names.Suggest(ColumnNames, plan.Measured)}");
        string[] results = [.. table.Checks.SelectMany(check => check.Info.MainResults).Distinct()];
        Predicted = results.ElementAtOrDefault(Names.IndexOf(results, plan.Predicted)) is { } main && !IsOtherValue(main) ? main : plan.Predicted.Trim();
        _groups = [.. plan.GroupBy.Select(name => table.Find(name) is { } column ? (column.Name, column) : (name.Trim(), null))];
        if (plan.Vary.Count > 0 && table.Checks is [var check, ..])
        {
            var study = new Study(engine, new(check.Info.Id, [.. table.Rows().First().Case.Inputs.Where(given => given.Precedence == Precedence.Override)]),
                plan.Vary, options);
            if (study.Variables.FirstOrDefault(variable => variable.Target.Input?.Catalogue is not null) is { } named)
            {
                throw new StudyException($"{named.Name} cannot vary in a comparison: a test has its own. Vary a method, an edition, a parameter or the annex.");
            }

            _variesAnnex = study.Variables.Any(variable => variable.Target.IsAnnex);
            _methods = [.. Enumerable.Range(0, study.Count).Select(point => (study.Describe(point), study.CaseAt(point)))];
        }

        if (table.Count * _methods.Length > options.MostPoints)
        {
            throw new StudyException(
                $"{table.Count} rows by {_methods.Length} methods are {table.Count * _methods.Length} predictions, more than the limit of {options.MostPoints}.");
        }
    }

    public TableColumn Measured { get; }

    public string Predicted { get; }

    public Unit Unit => Measured.Unit is { IsStandard: true } stated && stated.Dimension == _unit?.Dimension ? stated
        : _unit is null or { IsStandard: true } ? _unit ?? Unit.One
        : _unit.IsAngle ? Units.rad : Unit.DisplayFor(_unit.Dimension);

    private IEnumerable<string> ColumnNames => _table.Columns.Select(column => column.Name);

    public List<ComparedRow> Run()
    {
        var (rows, done) = (Array.ConvertAll(_methods, _ => new List<ComparedRow>()), 0L);
        foreach (var block in _table.Rows().Chunk(BlockSize))
        {
            for (var i = 0; i < _methods.Length; i++)
            {
                var (label, settings) = _methods[i];
                var outcomes = block.AsParallel().AsOrdered().WithDegreeOfParallelism(Math.Clamp(_options.Threads, 1, 64))
                    .WithCancellation(_options.Cancellation)
                    .Select(row => _engine.Evaluate(With(row.Case, settings))).ToArray();
                rows[i].AddRange(block.Zip(outcomes, (row, outcome) => Compare(row, label, outcome)));
                _options.OnProgress?.Invoke(done += block.Length, _table.Count * _methods.Length);
            }
        }

        RefuseUnknownNames();
        return [.. rows.SelectMany(method => method)];
    }

    /// <summary>Whether the name as typed is that of another value than the main result that it loosely spells, as f_y is not F_y.</summary>
    private bool IsOtherValue(string main) =>
        main != _plan.Predicted.Trim() && _table.Rows().Take(BlockSize).Any(row => _engine.Evaluate(row.Case).Find(_plan.Predicted.Trim()) is not null);

    private Case With(Case @case, Case settings) => @case with
    {
        Annex = _variesAnnex ? settings.Annex : @case.Annex,
        Inputs = [.. @case.Inputs,
            .. settings.Inputs.Where(given => given.Precedence == Precedence.Own).Select(given => given with { Precedence = Precedence.Override })],
    };

    private ComparedRow Compare(TableRow row, string method, Outcome outcome)
    {
        var found = outcome.Status == Status.Invalid ? null : outcome.Find(Predicted);
        _unit ??= found?.Unit;
        _seen.UnionWith(outcome.Status == Status.Invalid ? [] : outcome.Names);
        var measured = row.TryNumber(Measured, out var number, out var unit, out var unread) ? new Datum(number * unit.Size, unit.Dimension) : default;
        var group = string.Join(", ", _groups.Select(by => $"{by.Name} = {GroupOf(row, outcome, by.Name, by.Column)}"));
        var compared = new ComparedRow(
            row.Case.Id, row.Case.Place, method, group,
            outcome.Status, measured, found?.Value ?? default, RowUse.Counted, null)
        {
            IsComplete = outcome.IsComplete,
        };
        var outside = outcome.Status == Status.OutsideRange ? Texts(outcome, message => message.Text.StartsWith("Outside", StringComparison.Ordinal)) : null;
        var fault = outcome.Status == Status.Invalid ? Texts(outcome, message => message.Severity == Severity.Error)
            : row.Text(Measured).Length == 0 ? $"{Measured.Name} is empty."
            : unread?.Replace($"{row.Case.Place}: ", "") ?? (compared.Ratio is null && outside is null ? WhyNoRatio(measured, compared.Predicted) : null);
        return fault is not null ? compared with { Use = RowUse.Invalid, Reason = fault }
            : outside is not null
                ? compared with { Use = _plan.CountsOutsideRange && compared.Ratio is not null ? RowUse.Counted : RowUse.OutsideRange, Reason = outside }
            : compared;
    }

    private static string Texts(Outcome outcome, Func<Message, bool> which) => string.Join(" ", outcome.Messages.Where(which).Select(message => message.Text));

    private string WhyNoRatio(Datum measured, Datum predicted) =>
        predicted.Kind != DatumKind.Number ? $"The check gives no number {Predicted} for this row."
        : measured.Dimension != predicted.Dimension
            ? $"{Measured.Name} is {measured.Dimension}, but {Predicted} is {predicted.Dimension}. State the column's unit in its heading."
        : $"{Measured.Name} = {measured} over {Predicted} = {predicted} is no positive ratio.";

    private static string GroupOf(TableRow row, Outcome outcome, string name, TableColumn? column) =>
        (column is null ? name == Governing ? outcome.Governing : outcome.Find(name) is var (value, unit) ? value.ToString(unit) : null
            : row.Text(column) is [.., >= '0' and <= '9'] text ? $"{text} {column.Unit}".TrimEnd()
            : row.Text(column)) is { Length: > 0 } group ? group : "none";

    /// <summary>Where every row is invalid, the rows' own errors say more.</summary>
    private void RefuseUnknownNames()
    {
        if (_seen.Count > 1 && !_seen.Contains(Predicted) && !_table.Checks.Any(check => check.Info.MainResults.Contains(Predicted)))
        {
            throw new StudyException($"No row has a value {Names.Quote(Predicted)}{Names.Suggest(_seen, Predicted)}");
        }

        if (_seen.Count > 1 && Array.Find(_groups, by => by.Column is null && !_seen.Contains(by.Name)).Name is { } unknown)
        {
            throw new StudyException($"{Names.Quote(unknown)} is no column and no value to group by{Names.Suggest(ColumnNames.Concat(_seen), unknown)}");
        }
    }
}
