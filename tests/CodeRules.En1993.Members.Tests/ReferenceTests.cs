using CodeRules.Log;
using CodeRules.Testing;

namespace CodeRules.En1993.Members;

public class ReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(
        new EngineBuilder().Add<En1993Part11>().AddNationalAnnexes().Build(),
        Directory.GetFiles(Repository.PathOf("specs/members"), "en1993-1-1.*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    // The checks share the code of the section and the strut, so a branch of that counts wherever it is taken.
    [Fact]
    public void Every_branch_is_taken_both_ways()
    {
        var calculations = Suite.Ids.Select(Suite.Run).ToList();
        var outcomes = calculations.SelectMany(calculation => BranchCoverage.OneSided([calculation])).ToLookup(BranchIn, line => line.Split(" is always ")[1]);
        var elsewhere = BranchCoverage.OneSided(calculations)
            .Where(line => !line.Contains(": verification ") && outcomes[BranchIn(line)].Distinct().Count() > 1);

        // The short walls of a hollow section cannot be that slender while its long ones lose nothing.
        const string Impossible = ": ct_f > 124*epsilon is always false";
        const string BeyondTheTable = "en1993-1-1/member: psi_y > 1 is always false";
        Suite.VerifyBranches(
            [.. elsewhere, "en1993-1-1/cross-section" + Impossible, "en1993-1-1/member" + Impossible, BeyondTheTable]);

        static string BranchIn(string line) => line.Split(": ", 2)[1].Split(" is always ")[0];
    }

    [Fact]
    public void Every_step_cites_its_clause_and_every_pass_is_complete()
    {
        var calculations = Suite.Ids.Select(Suite.Run).ToList();
        var steps = calculations.SelectMany(calculation => calculation.Entries.OfType<StepEntry>());
        var uncited = steps.Where(step => step.Reference is null && step.Clause?.Title != "Gross section");
        var passes = calculations.Where(calculation => calculation.Status is Status.Pass or Status.Computed);

        Assert.Empty(uncited.Select(step => step.Name).Distinct());
        Assert.Empty(passes.Where(calculation => !calculation.IsComplete).Select(calculation => calculation.Id));
    }

    [Fact]
    public void No_action_grows_without_bound_under_a_pass() => Suite.VerifyActions();

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations(perCase: 5);
}
