using System.Globalization;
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
            warnings = source.Warnings,
            status = calculation.Status.ToWord(),
            report = report.ToString(),
            bars = (calculation.Status == Status.Invalid ? [] : calculation.Verifications).Select(verification => BarOf(verification, options)),
            not_checked = calculation.NotChecked.Select(entry => new { id = entry.Id, needs = entry.Needs }),
            messages = calculation.Messages.Select(message => new { severity = message.Severity.ToWord(), input = message.Input, text = message.Text }),
            in_effect = calculation.Values.Select(InEffect).OfType<object>(),
            overridden = Overridden(request.Engine, @case),
        });
    }

    public static object VerdictOf(Outcome outcome) => new
    {
        status = outcome.Status.ToWord(),
        utilisation = outcome.Utilisation,
        ratio = outcome.Utilisation is { } ratio ? Numbers.Ratio(ratio) : null,
        governing = outcome.Governing,
        not_checked = outcome.NotChecked.Count,
    };

    private static object BarOf(VerificationEntry verification, ReportOptions options) => new
    {
        id = verification.Id,
        description = verification.Description,
        utilisation = verification.Utilisation,
        ratio = verification.Utilisation is { } ratio ? Numbers.Ratio(ratio).Replace('.', options.DecimalComma ? ',' : '.') : null,
        passed = verification.Holds,
    };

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
