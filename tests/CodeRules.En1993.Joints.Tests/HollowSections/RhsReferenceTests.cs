using CodeRules.Testing;

namespace CodeRules.En1993.Joints;

public class RhsReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(
        Engine.With<En1993Part18>(), Directory.GetFiles(Repository.PathOf("specs/rhs-joints"), "en1993-1-8.*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    // A spent resistance with no force is logged only where it occurs.
    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches(
    [
        .. from check in new[] { "ty", "x" }
           from branch in new[] { "N_1_Rd <= 0 and 0 = 0", "N_face_Rd <= 0 and abs(N_1_Ed) = 0" }
           select $"en1993-1-8/rhs-joint-{check}: {branch} is always true",
    ]);

    [Fact]
    public void No_input_breaks_a_rule() => Suite.VerifyVariations(perCase: 4);
}
