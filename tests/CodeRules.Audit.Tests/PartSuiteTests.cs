using CodeRules.Nesting;
using CodeRules.Testing;

namespace CodeRules.Audit;

/// <summary>What the testing kit makes of a check with parts.</summary>
public sealed class PartSuiteTests : IDisposable
{
    private const string Cases = """
        {"cases": [
          {"id": "holds", "check": "nest/bay", "inputs": {"F_Ed": "80 kN"},
           "expect": {"governing": "rig", "governing_path": "rig/B/tension", "utilisation": 0.8, "complete": true}},
          {"id": "gap", "check": "nest/bay", "inputs": {"F_Ed": "80 kN", "V_Ed": "5 kN", "spare": "true"},
           "expect": {"status": "pass", "complete": false}},
          {"id": "wrong", "check": "nest/bay", "inputs": {"F_Ed": "500 kN", "V_Ed": "5 kN"},
           "expect": {"complete": true}}]}
        """;

    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Fact]
    public void A_reference_case_can_expect_the_path_and_the_completeness()
    {
        var suite = Suite();

        suite.Verify("holds");
        suite.Verify("gap");
        suite.VerifyVariations();

        Assert.Contains(
            "complete: expected True", Assert.Throws<ReferenceException>(() => suite.Verify("wrong")).Message);
    }

    [Fact]
    public void A_part_is_one_branch_and_its_own_are_left_to_its_check()
    {
        var suite = Suite();

        Assert.Equal(
            ["nest/bay: part nest/rig is always true", "nest/bay: verification anchor is always true"],
            BranchCoverage.OneSided([suite.Run("holds"), suite.Run("gap")]));
        Assert.Empty(BranchCoverage.OneSided(suite.Ids.Select(suite.Run)));
    }

    private ReferenceSuite Suite()
    {
        File.WriteAllText(_file, Cases);
        return new(NestRules.Engine, _file);
    }
}
