using System.Globalization;
using CodeRules.Application;
using CodeRules.Log;
using CodeRules.Reports;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>All that the page shows of one case, in one answer, so that no two parts of it can stem from different inputs.</summary>
internal static class CaseView
{
    private const int MostProbedRows = 100;

    public static Answer Of(Request request)
    {
        using var job = PostedCases.Read(request);
        var source = job.Sources[0];
        var index = request.Index(PostedCases.Number, source.Count) ?? 0;
        var all = source.Table is null ? source.Resolve().ToList() : [];
        var @case = all.ElementAtOrDefault(index) ?? request.WhileWanted(source.Resolve()).ElementAt(index);
        var (calculation, options) = (request.Engine.Run(@case), Downloads.OptionsOf(request));
        var report = new StringWriter(CultureInfo.InvariantCulture);
        Report.WriteHtmlBody(calculation, report, options);
        return Answer.Json(new
        {
            cases = request.WhileWanted(all).Select((each, i) => VerdictOf(i == index ? calculation.ToOutcome() : request.Engine.Evaluate(each))),
            warnings = source.File?.Warnings ?? [],
            status = calculation.Status.ToWord(),
            shown = StatusOf(calculation.Status, calculation.IsComplete),
            report = report.ToString(),
            bars = calculation.Status == Status.Invalid ? [] : BarsOf(calculation, options),
            not_checked = calculation.NotChecked.Where(entry => !entry.IsGap).Select(entry => OmissionOf("", entry))
                .Concat(calculation.Gaps.Select(gap => OmissionOf(gap.Part, gap.Gap))),
            messages = calculation.Messages.Select(message => new { severity = message.Severity.ToWord(), input = message.Input, text = message.Text }),
            in_effect = calculation.Values.Select(InEffect).OfType<object>(),
            overridden = Overridden(request.Engine, @case),
        });
    }

    public static object VerdictOf(Outcome outcome) => new
    {
        status = StatusOf(outcome.Status, outcome.IsComplete),
        utilisation = outcome.Utilisation,
        ratio = outcome.Utilisation is { } ratio ? Numbers.Ratio(ratio) : null,
        governing = FailsOnlyInDetail(outcome) ? outcome.UnmetRequirement : outcome.GoverningPath,
        not_checked = outcome.NotChecked.Count,
        gaps = outcome.Messages.Select(message => message.Text)
            .Where(text => text.Contains("Incomplete: ", StringComparison.Ordinal)),
    };

    /// <summary>The page has a sixth status, so that no part of it can show a pass that is not complete.</summary>
    private static string StatusOf(Status status, bool isComplete) =>
        Tally.WordFor(status, isComplete).ToLowerInvariant();

    private static bool FailsOnlyInDetail(Outcome outcome) =>
        outcome is { UnmetRequirement: not null, Utilisation: <= 1 } or { UnmetRequirement: not null, Governing: null };

    private static object OmissionOf(string part, NotCheckedEntry entry) =>
        new { id = part.Length == 0 ? entry.Id : $"{part}/{entry.Id}", needs = entry.Needs, given = entry.Given };

    private static IEnumerable<object> BarsOf(Calculation calculation, ReportOptions options)
    {
        var mark = options.DecimalComma ? ',' : '.';
        foreach (var test in calculation.Verifications)
        {
            yield return Bar(test.Id, test.Description, test.Utilisation, test.Holds, isPart: false);
        }

        foreach (var part in calculation.Parts.Where(
            part => part is { ValuesOnly: false, Calculation.Governing: not null }))
        {
            var inner = part.Calculation;
            var path = $"{part.Id}/{inner.GoverningPath}";
            yield return Bar(path, part.Description, inner.Utilisation, inner.Status != Status.Fail, isPart: true);
        }

        object Bar(string id, string? description, double? utilisation, bool passed, bool isPart) => new
        {
            id,
            description,
            utilisation,
            ratio = utilisation is { } ratio ? Numbers.Ratio(ratio).Replace('.', mark) : null,
            passed,
            is_part = isPart,
        };
    }

    private static object? InEffect(ValueEntry entry)
    {
        object Setting(string name, Origin origin, string? source) => new { name, text = entry.Value.ToString(entry.Unit), origin = origin.ToWord(), source };
        return entry switch
        {
            InputEntry { List: null } input => Setting(input.Input, input.Origin, input.Source),
            ParameterEntry parameter => Setting(parameter.Id.Split('/')[^1], parameter.Origin, parameter.Source),
            _ => null,
        };
    }

    /// <summary>What a catalogue name would fill if the user had not typed it in. Only the contract's code knows, so each is left out in turn.</summary>
    private static IEnumerable<object> Overridden(Engine engine, Case @case)
    {
        var inputs = engine.Find(@case.Check, out _)?.Inputs ?? [];
        string[] names = [.. inputs.Select(input => input.Name)];
        var given = @case.Inputs.Select(value => (Value: value, Input: inputs.ElementAtOrDefault(Names.IndexOf(names, value.Name))))
            .Where(each => each.Input is not null).DistinctBy(each => each.Input!.Name).ToList();
        return !given.Exists(each => each.Input!.Catalogue is not null) || given.Exists(each => each.Value.Items?.Count > MostProbedRows) ? [] :
            from each in given
            where each.Value is { Precedence: Precedence.Own, Items: null }
            from filled in engine.FilledFromCatalogue(@case with { Inputs = [.. @case.Inputs.Where(other => other != each.Value)] })
            where filled.Input == each.Input!.Name
            select new { name = filled.Input, source = filled.Source };
    }
}
