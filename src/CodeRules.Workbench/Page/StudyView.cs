using CodeRules.Reports;
using CodeRules.Studies;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>A sizing with the edits that adopt its choice, and a sweep with its plot.</summary>
internal static class StudyView
{
    private const int MostRows = 200;

    public static Answer Size(Request request)
    {
        var (results, @case) = Studying.SizeOne(request);
        var sizing = results.Sizings[0];
        var study = sizing.Study;
        return Answer.Json(new
        {
            warnings = results.Messages.Select(message => message.Text).Concat(sizing.Warnings),
            choice = JsonOf(sizing.Choice),
            next_better = JsonOf(sizing.NextBetter),
            nearest = JsonOf(sizing.Nearest),
            counts = CountsOf(sizing),
            inputs = sizing.Choice is { } choice ? study.Variables.ToDictionary(each => each.Name, each => TextAt(study, each, choice.Point)) : null,
            cleared = NamesIn(@case.Inputs, study.Check.Inputs).Except(NamesIn(study.Case.Inputs, study.Check.Inputs)),
        });
    }

    public static Answer Sweep(Request request)
    {
        var results = Studying.Sweep(request);
        var sweep = results.Sweeps[0];
        var study = sweep.Study;
        return Answer.Json(new
        {
            warnings = results.Messages.Select(message => message.Text),
            figure = sweep.ToFigure() is { } figure ? Svg.Write(figure) : null,
            points = study.Count,
            headings = study.Variables.Select(variable => variable.Name).Concat(sweep.Values.Select(value => value.Name)),
            rows = sweep.Outcomes.Take(MostRows).Select((outcome, point) => new
            {
                cells = study.Variables.Select(variable => TextAt(study, variable, point))
                    .Concat(sweep.Values.Select(value => outcome.Status == Status.Invalid ? null : outcome.Find(value.Name)?.Value.ToString(value.Unit))),
                verdict = CaseView.VerdictOf(outcome),
                mode = outcome.Status == Status.Invalid ? outcome.Messages[0].Text : sweep.ModeAt(point),
            }),
        });
    }

    private static Dictionary<string, int> CountsOf(Sizing sizing)
    {
        var counts = sizing.Counts.OrderByDescending(count => count.Key)
            .ToDictionary(count => count.Key.ToWord(), count => count.Value);
        if (sizing.Incomplete > 0)
        {
            counts[Status.Pass.ToWord()] -= sizing.Incomplete;
            counts["incomplete"] = sizing.Incomplete;
        }

        return counts;
    }

    /// <summary>The names of the given values as the form knows them. A cell of a list is <c>members.S1.A</c>.</summary>
    private static IEnumerable<string> NamesIn(IReadOnlyList<Given> values, IReadOnlyList<InputInfo> inputs) => values.SelectMany(given =>
        InputOf(given, inputs) is not { } input ? []
        : given.Items?.SelectMany((row, i) => NamesIn(row, input.Fields).Select(field => $"{input.Name}.{KeyOf(input, row, i)}.{field}")) ?? [input.Name]);

    private static InputInfo? InputOf(Given given, IReadOnlyList<InputInfo> inputs) =>
        inputs.ElementAtOrDefault(Names.IndexOf([.. inputs.Select(input => input.Name)], given.Name));

    private static string KeyOf(InputInfo list, IReadOnlyList<Given> row, int index) =>
        list.IdOf(row) ?? Numbers.Format(index + 1);

    private static string TextAt(Study study, Variable variable, int point) => variable.Text(study.IndexOf(variable, point));

    private static object? JsonOf(Candidate? candidate) => candidate is null ? null
        : new { description = candidate.Description, reason = candidate.Reason, verdict = CaseView.VerdictOf(candidate.Calculation.ToOutcome()) };
}
