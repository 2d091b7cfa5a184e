using CodeRules.Cases.Summaries;
using CodeRules.Cli.Commands;
using CodeRules.Reports;
using CodeRules.Studies;

namespace CodeRules.Cli.Studying;

/// <summary>The sizing of one case, in each of its forms.</summary>
/// <param name="Sizing">Its sizing.</param>
/// <param name="Group">Those of all the cases that were sized together with it, and its own.</param>
internal sealed record SizingResult(Sizing Sizing, IReadOnlyList<Sizing> Group)
{
    /// <summary>The choice, or what came nearest.</summary>
    public Candidate Shown => Sizing.Choice ?? Sizing.Nearest!;

    public int ExitStatus => Sizing.Choice is not null ? Exit.Passed : Math.Max(Exit.Failed, Exit.Of(Shown.Calculation.Status));

    private Study Study => Sizing.Study;

    private string NextLabel => Sizing.Objective.IsGreatest ? "Next greater" : Sizing.Objective.Expression == "mass" ? "Next lighter" : "Next less";

    public static void WriteJson(List<SizingResult> results, Stream stream)
    {
        using var text = Terminal.Text(stream);
        var writer = new ResultsWriter(text);
        results.ForEach(result => writer.Write(result.Shown.Calculation, StudyJson.FieldsOf(result.Sizing)));
        writer.Complete();
    }

    /// <summary>One row a case. A case with no choice shows what came nearest, with a status that is no pass.</summary>
    public static Sheet SheetOf(List<SizingResult> results, IReadOnlyList<string> wanted)
    {
        var found = results.SelectMany(result => result.Shown.Calculation.Values).DistinctBy(value => value.Name).ToList();
        string[] names = [.. found.Select(value => value.Name)];
        var values = wanted.Count > 0
            ? [.. wanted.Select(name => found.ElementAtOrDefault(Names.IndexOf(names, name))
                ?? throw new UsageException($"No case has a value {Names.Quote(name)}{Names.Suggest(names, name)}"))]
            : found.FindAll(value => results.Exists(result => result.Study.Check.Info.MainResults.Contains(value.Name)));
        return new(
            [
                ("id", null), .. results[0].Study.Variables.Select(variable => (variable.Name, (Unit?)variable.Unit)),
                ("status", null), ("utilisation", Unit.One),
                ("governing", null), ("not_checked", null), .. values.Select(value => (value.Name, (Unit?)RowBuffer.Standard(value.Unit))), ("messages", null),
            ],
            results.Count,
            results.Select(result => result.Row(values.Select(value => value.Name))));
    }

    /// <summary>Says on standard error what the user must not miss, whatever the format.</summary>
    public void Tell(Session session)
    {
        string[] failure = Sizing.Choice is null && Sizing == Group[0] ? [$"Nothing passes. Nearest is {Line(each => each.Nearest)}"] : [];
        StudiedFile.Warn(session, Study, [.. Sizing.Warnings, .. failure]);
        CheckCommand.ReportErrors(session.Terminal, Study.Case.Id, Shown.Calculation.Errors);
    }

    public ReportSection Section() =>
        new(Group.Count == 1 ? $"Sizing of case {Study.Case.Id}" : $"Sizing of {Group.Count} cases together") { Facts = [.. Facts()] };

    private IEnumerable<(string, string)> Facts()
    {
        yield return Sizing.Choice is null ? ("Choice", "None: no candidate passes.") : ("Choice", Line(each => each.Choice));
        yield return Sizing.Choice is null ? ("Nearest", Line(each => each.Nearest) + " Its calculation follows.")
            : Sizing.NextBetter is not null ? (NextLabel, Line(each => each.NextBetter))
            : (NextLabel, "None was tried: the choice is the best of the grid, so a wider one may hold a better." + Hint());
        yield return ("Objective", $"The {(Sizing.Objective.IsGreatest ? "greatest" : "least")} {Sizing.Objective.Expression}.");
        yield return ("Tried", $"{Study.Count} candidates: {StudyOutput.Counts(Sizing.Counts)}.");
        foreach (var warning in Group.SelectMany(each => each.Warnings).Distinct())
        {
            yield return ("Note", warning);
        }
    }

    private string Hint() => Study.Variables is [var only] && only.Name.Contains("_Ed", StringComparison.Ordinal) && !Sizing.Objective.IsGreatest
        ? $" For the greatest load, give --maximise {only.Name}."
        : "";

    /// <summary>A candidate with its verdict. Of several cases, the one that fares worst speaks for all.</summary>
    private string Line(Func<Sizing, Candidate?> which)
    {
        var candidate = Group.Select(each => which(each)!).OrderBy(each => each.Calculation.Status == Status.Pass)
            .ThenByDescending(each => each.Calculation.Utilisation).First();
        var whose = Group.Count == 1 ? "" : $"Case {candidate.Calculation.Id} decides. ";
        var isEvident = candidate.Objective.Kind == DatumKind.None || Study.Variables.Any(variable => variable.Name == Sizing.Objective.Expression);
        return $"{candidate.Description}{(isEvident ? "" : $" ({candidate.Objective})")}. {whose}{candidate.Reason}";
    }

    private Datum[] Row(IEnumerable<string> values)
    {
        var calculation = Shown.Calculation;
        return
        [
            calculation.Id, .. Study.Variables.Select(variable => variable[Study.IndexOf(variable, Shown.Point)]), calculation.Status.ToWord(),
            Sheet.Cell(calculation.Utilisation), calculation.Governing, string.Join(" ", calculation.NotChecked.Select(omitted => omitted.Id)),
            .. values.Select(name => calculation.Find(name)?.Value ?? default),
            string.Join(" ", calculation.Messages.Select(message => message.Text).Prepend(Sizing.Choice is null ? "Nothing passes; this came nearest." : ""))
                .Trim(),
        ];
    }
}
