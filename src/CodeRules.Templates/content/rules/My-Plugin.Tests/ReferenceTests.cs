using CodeRules;
using CodeRules.Testing;
using Xunit;

namespace PluginNamespace.Tests;

// Take the expected numbers from a source other than your code: a worked example, or another program.
public class ReferenceTests
{
    private static readonly ReferenceSuite Suite = new(Engine.With<RuleSet>(), "reference-cases.json");

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches();

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations();
}
