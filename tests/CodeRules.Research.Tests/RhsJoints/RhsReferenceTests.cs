using CodeRules.Testing;

namespace CodeRules.Research;

public class RhsReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(
        Engine.With<ResearchModels>(), Directory.GetFiles(Repository.PathOf("specs/rhs-joints"), "research.*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches("research/rhs-joint-ty: brace_shape is always 'rhs'");

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations(perCase: 4);

    [Fact]
    public void No_action_grows_without_bound() => Suite.VerifyActions();
}
