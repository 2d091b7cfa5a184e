using CodeRules.Testing;

namespace CodeRules.En1993.Joints;

public class RhsReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(
        Engine.With<En1993Part18>(), Directory.GetFiles(Repository.PathOf("specs/rhs-joints"), "en1993-1-8.*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    // A spent resistance with no force is logged only where it occurs. The node's branches have tests of their own.
    [Fact]
    public void Every_branch_is_taken_both_ways()
    {
        var joints = Suite.Cases.Where(@case => @case.Check != "en1993-1-8/truss-node").Select(Suite.Engine.Run);

        var oneSided = BranchCoverage.OneSided(joints)
            .Where(branch => !branch.Contains("_Rd <= 0 and") && !branch.Contains(": 0 kN < 0"));

        Assert.False(oneSided.Any(), string.Join('\n', oneSided));
    }

    [Fact]
    public void No_action_grows_without_bound() => Suite.VerifyActions();

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations(perCase: 2);
}
