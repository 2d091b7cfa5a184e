using CodeRules.Testing;

namespace CodeRules.En1993.Plates;

public class ReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(
        new EngineBuilder().Add<En1993Part15>().AddNationalAnnexes().Build(),
        Directory.GetFiles(Repository.PathOf("specs/patch-loading"), "en1993-1-5.*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches(
        "en1993-1-5/girder: limit method is always false");

    [Fact]
    public void No_action_grows_without_bound_under_a_pass() => Suite.VerifyActions();

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations();
}
