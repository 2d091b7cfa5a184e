using CodeRules.Testing;

namespace CodeRules.Launching;

public class ReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(
        new EngineBuilder().Add<BridgeLaunching>().AddNationalAnnexes().Build(),
        Directory.GetFiles(Repository.PathOf("specs/patch-loading"), "structure.launching*.json"));

    /// <summary>The derived cases stand still or move little, so they can be run many times.</summary>
    private static ReferenceSuite Short { get; } =
        new(Suite.Engine, Repository.PathOf("specs/patch-loading/structure.launching.branches.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches();

    [Fact]
    public void No_action_grows_without_bound_under_a_pass() => Short.VerifyActions();

    [Fact]
    public void No_input_breaks_a_rule() => Short.VerifyVariations(perCase: 5);
}
