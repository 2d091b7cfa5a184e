using CodeRules.Catalogue;

namespace CodeRules.Studies;

/// <summary>
/// Finds the lightest design of a structure. The designs are tried by rising mass, each analysed anew, so the first
/// that passes is the optimum. If they are too many for that, a <see cref="Descent"/> finds a light one.
/// </summary>
internal static class MassSearch
{
    public const int MostProven = 100_000;

    private const int Budget = 30_000;
    private const int MostCompared = 24;

    /// <summary>Whether the check has a mass, and only grades and the sections in its lists vary.</summary>
    public static bool Suits(Check check, IReadOnlyList<Target> targets) =>
        check.Info.MainResults.Contains(DesignSpace.Mass)
        && targets.Any(IsSectionInList)
        && targets.All(target => IsSectionInList(target) || target.Input?.Catalogue == Catalogues.Grade);

    /// <summary>One sizing a study; null if this search is not for them.</summary>
    public static IReadOnlyList<Sizing>? Run(IReadOnlyList<Study> studies, Objective? objective)
    {
        var seeksMass = objective is null
            || (!objective.IsGreatest && Names.Normalise(objective.Expression) == DesignSpace.Mass);
        if (!seeksMass || !studies[0].VariesStructure)
        {
            return null;
        }

        if (DesignSpace.Of(studies[0]) is not { } space)
        {
            RefuseIfInvalid(studies[0]);
            return null;
        }

        var isProven = space.Count <= studies[0].MostTried;
        var budget = Math.Min(Budget, studies[0].Options.MostPoints);
        var trials = new DesignTrials(studies, isProven ? (long)space.Count : budget);
        var descent = new Descent(space, trials, budget);
        var best = isProven ? trials.FirstPassing(space.All().Order(space)) : descent.Run();
        trials.Finish();

        // The design next in mass is mostly quite another. One that differs in a single group tells more.
        var next = best is null ? null : descent.ChangingOne(best).LastOrDefault();
        var nearest = best is null ? Nearest(space, trials) : null;
        return [.. studies.Select(SizingOf)];

        Sizing SizingOf(Study whole)
        {
            var study = whole.Holding([.. new[] { best, next, nearest }.OfType<int[]>()]);
            return new(study, Tally(space, trials, isProven, best is not null) with
            {
                Best = Pick(best),
                Next = Pick(next),
                Nearest = Pick(nearest),
            });

            (int, Datum)? Pick(int[]? design) =>
                design is null ? null : (study.PointOf(whole, design), space.MassOf(design) * Units.kg);
        }
    }

    private static bool IsSectionInList(Target target) =>
        target is { List: not null, Input.Catalogue: Catalogues.Section };

    /// <summary>A mistake in the case matters more to the user than the size of its grid.</summary>
    private static void RefuseIfInvalid(Study study)
    {
        var outcome = study.Engine.Evaluate(study.CaseOf(new int[study.Variables.Count]));
        if (outcome.Status == Status.Invalid && study.Count > study.MostTried)
        {
            var errors = outcome.Messages.Where(message => message.Severity == Severity.Error);
            throw new StudyException(string.Join(" ", errors.Select(error => error.Text)));
        }
    }

    /// <summary>
    /// A trial stops at the first thing wrong, so the most promising are worked out in full and compared.
    /// </summary>
    private static int[] Nearest(DesignSpace space, DesignTrials trials)
    {
        var ranked = trials.All.OrderBy(tried => (tried.Trial.Distance, tried.Trial.Utilisation)).Take(MostCompared);
        var heaviest =
            trials.All.OrderBy(tried => (tried.Trial.Distance, -space.MassOf(tried.Design))).Take(MostCompared);
        return trials.Nearest([.. ranked.Concat(heaviest).Select(tried => tried.Design).Distinct()]);
    }

    private static Findings Tally(DesignSpace space, DesignTrials trials, bool isProven, bool hasChoice)
    {
        var finding = hasChoice
            ? "The choice is not proven to be the lightest, but no single group has a lighter section that passes."
            : "It is not proven that none passes.";
        string[] warnings =
            isProven ? [] : [$"There are {Numbers.Format(space.Count)} designs, too many to try. {finding}"];
        var counts = trials.All.CountBy(tried => tried.Trial.Status).ToDictionary();
        var incomplete = trials.All.Count(tried => tried.Trial is { Status: Status.Pass, IsComplete: false });
        return new(Objective.Least(DesignSpace.Mass), warnings, counts, incomplete) { IsProven = isProven };
    }
}
