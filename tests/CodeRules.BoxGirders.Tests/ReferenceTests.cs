using CodeRules.Testing;

namespace CodeRules.BoxGirders;

public class ReferenceTests
{
    public static ReferenceSuite Suite { get; } = new(Engine.With<BoxGirderRules>(), Directory.GetFiles(Repository.PathOf("specs/box-girder"), "*.json"));

    public static TheoryData<string> Ids => [.. Suite.Ids];

    [Theory, MemberData(nameof(Ids))]
    public void The_case_gives_its_expected_results(string id) => Suite.Verify(id);

    // No input gives a wrong solution, so ProofTests takes the proofs the other way.
    [Fact]
    public void Every_branch_is_taken_both_ways() => Suite.VerifyBranches(
    [
        .. from check in new[] { "distortion", "cross-frame-spacing", "warping-torsion" }
           from proof in new[] { "end", "frame", "equilibrium-distortion", "equilibrium-torsion" }
           select $"box-girder/{check}: limit {proof} is always true",
        "box-girder/bridge: limit placing is always true",
    ]);

    // Under an absurd load a search tries every number of frames, so it is left to the few derived cases.
    [Fact]
    public void No_action_grows_without_bound() => Without("spacing.json", "bridge.json").VerifyActions();

    [Fact]
    public void No_input_breaks_a_rule() => Without("bridge.json").VerifyVariations(perCase: 3);

    internal static ReferenceSuite Without(params string[] endings) => new(
        Suite.Engine,
        Directory.GetFiles(Repository.PathOf("specs/box-girder"), "*.json").Where(file => !endings.Any(file.EndsWith)));
}
