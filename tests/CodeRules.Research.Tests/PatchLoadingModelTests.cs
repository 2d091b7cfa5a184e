using CodeRules.Cases;
using CodeRules.Reports;
using CodeRules.Testing;

namespace CodeRules.Research;

public class PatchLoadingModelTests
{
    public static ReferenceSuite Suite { get; } = new(
        Engine.With<ResearchModels>(), Directory.GetFiles(Repository.PathOf("specs/patch-loading"), "research.*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches();

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations();

    [Fact]
    public Task The_example_passes_and_keeps_its_report()
    {
        var calculation = Suite.Engine.Run(CaseFile.ExampleOf(Suite.Engine.Find("research/patch-loading", out _)!));

        Assert.Equal(Status.Pass, calculation.Status);
        return Verify(calculation.ToText()).UseFileName("patch-loading");
    }
}
