using CodeRules.Testing;

namespace CodeRules.En1998.Seismic;

/// <summary>The splices, the replaceable link and panel, the modified brace and the three devices.</summary>
public class DeviceReferenceTests
{
    internal const string Fuses = "specs/seismic-splices-links-panels";
    internal const string Braces = "specs/seismic-braces-devices";

    public static ReferenceSuite Suite { get; } = new(
        Engine.With<En1998Part1>(), new[] { Fuses, Braces }.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.json")));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches();

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations(perCase: 3);

    [Fact]
    public void No_action_grows_without_bound_under_a_complete_pass() => Suite.VerifyActions();
}
