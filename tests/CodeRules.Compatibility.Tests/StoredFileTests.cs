using CodeRules.Cli;

namespace CodeRules.Compatibility;

/// <summary>The files that a user of the release has stored still open, and give what they gave.</summary>
public class StoredFileTests
{
    /// <summary>
    /// Results that the release had wrong. Each is the start of a line of the failure, such as
    /// <c>girders.csv/results/G1/values/F_Rd/</c>, under a comment that gives the reason.
    /// </summary>
    private static readonly string[] _corrected =
    [
        // Annex DE verifies the force with the shear, where the release set a limit on the shear.
        "office-annex.yaml/results/reclaimed/limits/shear",
        "office-annex.yaml/results/strong/limits/shear",
        "own-plugin.yaml/results/web-by-office-rules/limits/shear",
        "plate-girder.yaml/results/bearing/limits/shear",

        // The buckling of a column in capacity design counts its moment, which the release left out.
        "fuseis-building.yaml/results/column/utilisation ",
        "fuseis-building.yaml/results/column/governing ",
        "fuseis-building.yaml/results/column/verifications/buckling/utilisation ",

        // A K joint is verified for braces of one sign and for the shear in its gap, where the release refused
        // the first and listed the second as not checked.
        .. from node in new[] { "B1", "B2", "T1", "T2" }
           from entry in new[] { "limits/opposite-forces ", "not_checked/gap-shear " }
           select $"rhs-truss.yaml/results/{node}/{entry}",
    ];

    public static TheoryData<string> CaseFiles =>
        [.. new DirectoryInfo(Release.PathOf("cases")).GetFiles().Select(file => file.Name)];

    [Theory, MemberData(nameof(CaseFiles))]
    public void A_case_file_or_table_gives_the_released_results(string file) =>
        AssertResults(file, Release.PathOf("plugin"));

    [Fact]
    public void The_source_of_a_plugin_compiles_and_gives_the_released_results()
    {
        using var scratch = new Scratch();
        var sources = Directory.GetFiles(Release.PathOf("plugin-source")).Select(File.ReadAllText)
            .Append("""[assembly: System.Reflection.AssemblyVersion("1.0.0")]""");

        var (compilation, errors) = Compiler.Compile("Acme", sources);

        Release.AssertNone(errors.Select(error => error.ToString()));
        using (var assembly = File.Create(scratch.PathOf("Acme.dll")))
        {
            Assert.True(compilation.Emit(assembly).Success);
        }

        AssertResults("own-plugin.yaml", scratch.Folder);
    }

    [Fact]
    public void A_signed_trace_keeps_its_signature_and_its_fingerprint()
    {
        var audit = Call.Of("audit", Release.PathOf("signed.trace.json"), "--key", Release.PathOf("author.pub.pem"));

        Assert.Equal((0, ""), (audit.Status, audit.Error));
        Assert.Contains("d219d05ff51b8683", audit.Output);
        Assert.Contains("82d3a1acac0cc8d2cd50b9f58e250945e12f413887d528fbbc0f5b3dcd95b0ca", audit.Output);
    }

    [Theory]
    [InlineData("signed.trace.json", "plate-girder.json")]
    [InlineData("own-plugin.trace.json", "own-plugin.json")]
    public void A_trace_passes_its_audit_and_gives_its_results_again(string trace, string results)
    {
        var report = Call.Of("report", Release.PathOf(trace), "--format", "json");

        Assert.Equal(0, Call.Of("audit", Release.PathOf(trace)).Status);
        Release.AssertNone(ResultChanges.Between(Release.Read("results/" + results), report.Output));
    }

    [Theory]
    [InlineData("\"pass\"", "\"fail\"", "/results/G1/status was pass and is fail")]
    [InlineData("\"k_F\"", "\"k\"", "/results/G1/values/k_F is gone")]
    [InlineData("6.32", "6.33", "/results/G1/values/k_F/value was 6.32 and is 6.33")]
    public void A_changed_result_is_found(string before, string after, string fault)
    {
        var results = Release.Read("results/girders.json");

        Assert.Contains(fault, ResultChanges.Between(results, results.Replace(before, after)));
    }

    private static void AssertResults(string file, string plugin)
    {
        var released = Release.Read($"results/{Path.ChangeExtension(file, "json")}");

        var call = Call.Of(
            "check", Release.PathOf("cases/" + file), "--format", "json",
            "--plugins", plugin, "--plugins", Release.PathOf("annex"));

        Assert.True(call.Output.Length > 0, call.Error);
        var changes = ResultChanges.Between(released, call.Output).Select(change => file + change);
        Release.AssertNone(changes.Where(change => !IsCorrection(change)));
    }

    private static bool IsCorrection(string change) =>
        _corrected.Any(path => change.StartsWith(path, StringComparison.Ordinal));
}
