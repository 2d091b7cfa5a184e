using CodeRules.Log;

namespace CodeRules.Testing;

/// <summary>Finds what a set of calculations has seen go one way only.</summary>
public static class BranchCoverage
{
    /// <summary>
    /// One line for each condition, limit, requirement and verification that always held or never did. A part counts as
    /// one verification. What a part, or a check that runs inside another, decides is left to that check's own cases.
    /// </summary>
    public static IReadOnlyList<string> OneSided(IEnumerable<Calculation> calculations) =>
    [
        .. calculations
            .SelectMany(
                calculation => Branches(calculation).Select(seen => (calculation.Check.Id, seen.Branch, seen.Outcome)))
            .GroupBy(seen => (seen.Id, seen.Branch), seen => seen.Outcome)
            .Where(outcomes => outcomes.Distinct().Count() == 1)
            .Select(outcomes => $"{outcomes.Key.Id}: {outcomes.Key.Branch} is always {outcomes.First()}")
            .Order(StringComparer.Ordinal),
    ];

    // The ids of parts are often the user's own, so those of one check are taken together.
    private static IEnumerable<(string Branch, string Outcome)> Branches(Calculation calculation) =>
    [
        .. OwnTests(calculation).Select(test => (Describe(test), OutcomeOf(test))),
        .. from part in calculation.Parts
           where part.Verifies()
           select ($"part {part.Calculation.Check.Id}", part.Calculation.Status == Status.Pass ? "true" : "false"),
    ];

    private static IEnumerable<TestEntry> OwnTests(Calculation calculation)
    {
        var inner = calculation.Entries.Where(entry => entry.Clause?.Inner is not null).Select(entry => entry.Scope).Distinct().ToList();
        return calculation.Entries.OfType<TestEntry>().Where(test => !inner.Any(scope => $".{test.Scope}".EndsWith($".{scope}", StringComparison.Ordinal)));
    }

    private static string Describe(TestEntry test) => test switch
    {
        LimitEntry limit => "limit " + Unqualified(limit.Id),
        RequirementEntry requirement => "requirement " + Unqualified(requirement.Id),
        VerificationEntry verification => "verification " + Unqualified(verification.Id),
        _ => (ChoiceIn(test)?.Subject ?? test.Formula).ToString(entry => entry is InputEntry input ? input.Input : Unqualified(entry.Name)),
    };

    // A switch logs only the word that it took, so there the two ways are two words.
    private static string OutcomeOf(TestEntry test) =>
        ChoiceIn(test) is var (_, word) ? $"{(test.Holds ? "" : "not ")}'{word}'" : test.Holds ? "true" : "false";

    private static (Formula Subject, string Word)? ChoiceIn(TestEntry test) =>
        test is ConditionEntry { Formula: OperationFormula { Operator: Operator.Equal, Operands: [var subject, WordFormula word] } } ? (subject, word.Word) : null;

    private static string Unqualified(string name) => name.Split('.')[0];
}
