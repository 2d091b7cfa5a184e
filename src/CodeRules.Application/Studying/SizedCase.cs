using CodeRules.Reports;
using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>The sizing of one case, in words and as a row.</summary>
/// <param name="Sizing">Its sizing.</param>
/// <param name="Group">Those of all the cases that were sized together with it, and its own.</param>
internal sealed record SizedCase(Sizing Sizing, IReadOnlyList<Sizing> Group)
{
    /// <summary>The choice, or what came nearest.</summary>
    public Candidate Shown => Sizing.Choice ?? Sizing.Nearest!;

    public bool LeadsGroup => Sizing == Group[0];

    private Study Study => Sizing.Study;

    private string Passes => Sizing.Incomplete > 0 ? "passes with all that is given verified" : "passes";

    private string NextLabel => Sizing.Objective switch
    {
        { IsGreatest: true } => "Next greater",
        { Expression: "mass" } => "Next lighter",
        _ => "Next less",
    };

    /// <summary>Says what the user must not miss, whatever the format.</summary>
    public void Tell(JobOptions options)
    {
        foreach (var warning in Sizing.Warnings)
        {
            options.Tell(Severity.Warning, StudiedCases.About(Study, warning));
        }

        if (Sizing.Choice is null && LeadsGroup)
        {
            var failure = $"Nothing {Passes}. Nearest is {Line(each => each.Nearest)}";
            options.Tell(Severity.Warning, StudiedCases.About(Study, failure));
        }

        options.TellErrors(Study.Case.Id, Shown.Calculation.Errors);
    }

    public ReportSection Section()
    {
        var heading = Group.Count == 1 ? $"Sizing of case {Study.Case.Id}" : $"Sizing of {Group.Count} cases together";
        return new(heading) { Facts = [.. Facts()] };
    }

    /// <summary>A case with no choice shows what came nearest, with a status that is no pass.</summary>
    public Datum[] Row(TableFormat format, IEnumerable<string> values)
    {
        var calculation = Shown.Calculation;
        string[] failure = Sizing.Choice is null ? [$"Nothing {Passes}; this came nearest."] : [];
        string[] messages = [.. failure, .. calculation.Messages.Select(message => message.Text), .. Sizing.Warnings];
        return
        [
            calculation.Id,
            .. Study.Variables.Select(variable => variable[Study.IndexOf(variable, Shown.Point)]),
            format.WordFor(calculation.Status, calculation.IsComplete),
            StudyTable.Cell(calculation.Utilisation),
            calculation.GoverningPath,
            string.Join(" ", calculation.NotChecked.Select(omitted => omitted.Id)),
            .. values.Select(name => calculation.Find(name)?.Value ?? default),
            string.Join(" ", messages),
            new(calculation.IsComplete),
        ];
    }

    private IEnumerable<(string, string)> Facts()
    {
        if (Sizing.Choice is null)
        {
            yield return ("Choice", $"None: no candidate {Passes}.");
            yield return ("Nearest", Line(each => each.Nearest) + " Its calculation follows.");
        }
        else
        {
            yield return ("Choice", Line(each => each.Choice));
            yield return (NextLabel, Sizing.NextBetter is null ? NoneTried() : Line(each => each.NextBetter));
        }

        var goal = Sizing.Objective.IsGreatest ? "greatest" : "least";
        yield return ("Objective", $"The {goal} {Sizing.Objective.Expression}.");
        yield return ("Tried", $"{Sizing.Tried} candidates: {Tried()}.");
        foreach (var warning in Group.SelectMany(each => each.Warnings).Distinct())
        {
            yield return ("Note", warning);
        }
    }

    private string Tried()
    {
        var tally = new Tally();
        tally.Add(Status.Pass, isComplete: false, Sizing.Incomplete);
        foreach (var (status, count) in Sizing.Counts)
        {
            tally.Add(status, isComplete: true, count - tally[status]);
        }

        return string.Join(", ", tally.Words().Reverse());
    }

    private string NoneTried()
    {
        const string Text = "None was tried: the choice is the best of the grid, so a wider one may hold a better.";
        var name = Study.Variables[0].Name;
        var variesLoad = Study.Variables.Count == 1 && name.Contains("_Ed", StringComparison.Ordinal);
        return variesLoad && !Sizing.Objective.IsGreatest
            ? $"{Text} For the greatest load, give --maximise {name}."
            : Text;
    }

    /// <summary>A candidate with its verdict. Of several cases, the one that fares worst speaks for all.</summary>
    private string Line(Func<Sizing, Candidate?> which)
    {
        var candidate = Group.Select(each => which(each)!)
            .OrderBy(each => each.Calculation.Status == Status.Pass)
            .ThenBy(each => each.Calculation.Status == Status.Pass && each.Calculation.IsComplete)
            .ThenByDescending(each => each.Calculation.Utilisation)
            .First();
        var whose = Group.Count == 1 ? "" : $"Case {candidate.Calculation.Id} decides. ";
        var isEvident = candidate.Objective.Kind == DatumKind.None
            || Study.Variables.Any(variable => variable.Name == Sizing.Objective.Expression);
        return $"{candidate.Description}{(isEvident ? "" : $" ({candidate.Objective})")}. {whose}{candidate.Reason}";
    }
}
