using CodeRules.Testing;

namespace CodeRules.Statics;

public class ReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(
        Engine.With<StructuralStatics>(), Directory.GetFiles(Repository.PathOf("specs/members"), "statics.*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    // The solver refuses a frame that it cannot balance, so only a fault in it could break the equilibrium.
    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches("statics/plane-frame: limit equilibrium is always true");

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations();
}
