using CodeRules.Log;

namespace CodeRules.Studies;

public class ClauseTests
{
    public static TheoryData<string> SteelChecks => [.. Bundled.Engine.Checks
        .Select(check => check.Info.Id)
        .Where(id => id.StartsWith("en1993-", StringComparison.Ordinal))];

    [Theory, MemberData(nameof(SteelChecks))]
    public void Every_step_of_a_steel_check_has_a_reference_of_its_own_or_of_its_clause(string check)
    {
        var steps = SpecCase.ByCheck[check].Select(@case => @case.Case).Append(Bundled.Example(check))
            .SelectMany(@case => Bundled.Engine.Run(@case).Entries.OfType<ValueEntry>())
            .Where(entry => entry is StepEntry or LookupEntry or SolvedEntry)
            .ToList();

        var without = steps
            .Where(step => step is SolvedEntry || step.Reference is null or "")
            .Where(step => step.Clause?.Number is null or "")
            .Select(step => $"{step.Name} in '{step.Clause?.Title}'");

        Assert.NotEmpty(steps);
        Assert.False(without.Any(), "These steps have no reference: " + string.Join(", ", without.Distinct()));
    }
}
