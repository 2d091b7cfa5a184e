using CodeRules;
using CodeRules.En1993.Plates;
using CodeRules.Testing;
using Xunit;

namespace PluginNamespace.Tests;

// Take the expected numbers from a source other than your code: a worked example, or another program.
public class ReferenceTests
{
    private static readonly ReferenceSuite Suite = new(new EngineBuilder().Add<En1993Part15>().Add<AnnexPlugin>().Build(), "reference-cases.json");

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations();
}
