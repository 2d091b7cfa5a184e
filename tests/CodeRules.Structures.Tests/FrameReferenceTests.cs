using CodeRules.Testing;

namespace CodeRules.Structures.Tests;

public class FrameReferenceTests
{
    private static readonly ReferenceSuite _suite = Shipped.SuiteOf("structure.frame");

    public static TheoryData<string> Ids => [.. _suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => _suite.Verify(id);

    [Fact]
    public void No_input_breaks_a_rule() => _suite.VerifyVariations(perCase: 2);
}
