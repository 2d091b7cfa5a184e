using CodeRules.Testing;

namespace CodeRules.En1998.Seismic;

/// <summary>The building checks, INERD connections and FUSEIS links.</summary>
public class BuildingAndLinkReferenceTests
{
    internal const string Folder = "specs/seismic-inerd-fuseis-links";

    public static ReferenceSuite Suite { get; } = new(new EngineBuilder().Add<En1998Part1>().Build(), Directory.GetFiles(Repository.PathOf(Folder), "*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches();

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations(perCase: 5);

    [Fact]
    public void No_action_grows_without_bound_under_a_complete_pass() => Suite.VerifyActions();
}
