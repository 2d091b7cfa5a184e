using CodeRules.Cases;
using CodeRules.Reports;
using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>The sizing of each case. Its calculation is that of the choice, or of what came nearest.</summary>
public sealed class SizingResults : Results
{
    private readonly List<SizedCase> _cases;

    private SizingResults(StudiedCases studied, List<SizedCase> cases)
        : base(studied.Heading, studied.Messages, studied.Options) => _cases = cases;

    /// <summary>One sizing a case, in order.</summary>
    public IReadOnlyList<Sizing> Sizings => _cases.ConvertAll(sized => sized.Sizing);

    /// <inheritdoc/>
    public override Tally Tally =>
        Tally.Of(_cases.Select(sized => (sized.Shown.Calculation.Status, sized.Shown.Calculation.IsComplete)));

    /// <inheritdoc/>
    public override IReadOnlyList<ReportSection> Sections(ReportOptions options) =>
        [.. _cases.Where(sized => sized.LeadsGroup).Select(sized => sized.Section())];

    internal static SizingResults Of(StudiedCases studied, Objective? objective, bool together)
    {
        var cases = new List<SizedCase>();
        foreach (var studies in studied.Studies.Chunk(together ? studied.Studies.Count : 1))
        {
            var group = studied.InCase(studies[0].Case, () => Sizing.Together(studies, objective));
            cases.AddRange(group.Select(sizing => new SizedCase(sizing, group)));
        }

        cases.ForEach(sized => sized.Tell(studied.Options));
        return new(studied, cases);
    }

    internal override void WriteTable(TableFormat format, Stream stream, OutputOptions options)
    {
        var values = ValuesOf(options.Values);
        var sheet = new DataSheet(
            [
                ("id", null),
                .. _cases[0].Sizing.Study.Variables.Select(variable => (variable.Name, (Unit?)variable.Unit)),
                ("status", null), ("utilisation", Unit.One), ("governing", null), ("not_checked", null),
                .. values.Select(value => (value.Name, (Unit?)DataSheet.ColumnUnit(value.Unit))),
                ("messages", null), ("complete", null),
            ],
            _cases.Count,
            _cases.Select(sized => sized.Row(format, values.Select(value => value.Name))));
        format.Write(sheet, stream, options.ForSummary(Messages));
    }

    private protected override IEnumerable<Calculation> Run(bool withFigures) =>
        _cases.Select(sized => sized.Shown.Calculation);

    private protected override (string Name, string Json)[] FieldsOf(int index) =>
        StudyJson.FieldsOf(_cases[index].Sizing);

    private protected override Conclusion Conclude()
    {
        if (_cases.TrueForAll(sized => sized.Sizing.Choice is not null))
        {
            return Conclusion.Passed;
        }

        return Tally[Status.Invalid] > 0 ? Conclusion.Invalid : Conclusion.Failed;
    }

    private List<Log.ValueEntry> ValuesOf(IReadOnlyList<string> wanted)
    {
        var found = _cases.SelectMany(sized => sized.Shown.Calculation.Values).DistinctBy(value => value.Name).ToList();
        if (wanted.Count == 0)
        {
            var main = _cases.SelectMany(sized => sized.Sizing.Study.Check.Info.MainResults).ToHashSet();
            return found.FindAll(value => main.Contains(value.Name));
        }

        string[] names = [.. found.Select(value => value.Name)];
        var unknown = wanted.FirstOrDefault(name => Names.IndexOf(names, name) < 0);

        // An invalid case has not reached its values, and its row says why.
        if (unknown is not null && Tally[Status.Invalid] == 0)
        {
            throw new JobException($"No case has a value {Names.Quote(unknown)}{Names.Suggest(names, unknown)}");
        }

        return [.. wanted.Select(name => Names.IndexOf(names, name)).Where(index => index >= 0)
            .Select(index => found[index])];
    }
}
