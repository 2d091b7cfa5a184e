using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Compares the parts of two calculations by their ids, and names each change by its path.</summary>
/// <param name="known">The causes that the whole has, which its parts need not repeat.</param>
internal sealed class PartComparison(IEnumerable<Change> known)
{
    private readonly HashSet<Change> _shared = [.. known];

    public List<Change> Causes { get; } = [];

    public List<Change> Values { get; } = [];

    public List<Change> Verdicts { get; } = [];

    public void Add(Calculation before, Calculation after)
    {
        foreach (var (id, was, now) in Pairs.Of(before.Parts, after.Parts, part => part.Id))
        {
            if (was is null || now is null)
            {
                Verdicts.Add(new(ChangeKind.Part, id, Describe(was), Describe(now)));
                continue;
            }

            var diff = CalculationDiff.Of(was.Calculation, now.Calculation);
            foreach (var cause in diff.Causes)
            {
                AddCause(id, cause);
            }

            Values.AddRange(diff.Values.Select(change => Under(id, change)));
            Verdicts.AddRange(Places(was, now).Where(change => !Wording.Same(change.Before, change.After)));
            Verdicts.AddRange(diff.Verdicts.Select(change => Under(id, change)));
        }
    }

    private static Change Under(string id, Change change) =>
        change with { Name = change.Name.Length == 0 ? id : $"{id}/{change.Name}" };

    private static string? Describe(PartEntry? part)
    {
        if (part?.Calculation is not { } calculation)
        {
            return null;
        }

        var ratio = calculation.Utilisation is { } utilisation ? $" at {Numbers.Format(utilisation, 4)}" : "";
        return $"{calculation.Check.Id}, {calculation.Status.ToWord()}{ratio}";
    }

    private static Change[] Places(PartEntry was, PartEntry now) =>
    [
        new(ChangeKind.Part, $"{now.Id}, combination", was.Combination, now.Combination),
        new(ChangeKind.Part, $"{now.Id}, x", was.X, now.X) { Unit = Units.m },
        new(ChangeKind.Part, $"{now.Id}, stage", was.Stage, now.Stage) { Unit = Units.m },
        new(ChangeKind.Part, $"{now.Id}, verdict", Counting(was), Counting(now)),
    ];

    private static string Counting(PartEntry part) => part.ValuesOnly ? "does not count" : "counts";

    private void AddCause(string id, Change cause)
    {
        switch (cause.Kind)
        {
            // The calling check works a part's inputs out, so they are effects.
            case ChangeKind.Input:
                Values.Add(Under(id, cause));
                break;

            // These reach every part alike, and are said once.
            case ChangeKind.Plugin or ChangeKind.Annex or ChangeKind.Parameter or ChangeKind.Provision:
                if (_shared.Add(cause))
                {
                    Causes.Add(cause.Kind is ChangeKind.Plugin or ChangeKind.Annex ? cause : Under(id, cause));
                }

                break;
            default:
                Causes.Add(Under(id, cause));
                break;
        }
    }
}
