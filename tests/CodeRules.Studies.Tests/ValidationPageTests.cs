using System.Text.RegularExpressions;
using static CodeRules.Studies.Bundled;
using static CodeRules.Studies.Databases;

namespace CodeRules.Studies;

/// <summary>Makes the tables of docs/validation.md, and fails where the page has others. With CODERULES_REGENERATE set, it rewrites them.</summary>
public partial class ValidationPageTests
{
    [Fact]
    public void The_figures_of_the_validation_page_are_current()
    {
        var path = Repository.PathOf("docs/validation.md");
        var page = File.ReadAllText(path).ReplaceLineEndings("\n");

        var current = Region().Replace(page, region =>
        {
            var lines = Lines(region.Groups["name"].Value).Select(line => line + "\n");
            return $"{region.Groups["start"]}{string.Concat(lines)}<!-- end -->";
        });

        if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CODERULES_REGENERATE")))
        {
            File.WriteAllText(path, page = current);
        }

        Assert.Equal(current, page);
        Assert.All(Bundled.Engine.Checks, check => Assert.Contains($"| `{check.Info.Id}` |", page));
    }

    [GeneratedRegex(@"(?<start><!-- table: (?<name>.*?) -->\n).*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Region();

    private static IEnumerable<string> Lines(string region) => region switch
    {
        "unpublished" => PublishedExamples.WithoutAny(),
        "published" => PublishedExamples.Figures(),
        _ => Table(region).Select(row => $"| {row} |"),
    };

    private static IEnumerable<string> Table(string name) => name switch
    {
        "shells" => Ratios(
            ("standard", Compare(Read(Shells), Patch, new("F_u", "F_Rd") { GroupBy = ["b_1"], Vary = ["edition=2006,2024"] })),
            ("standard", Compare(Read(Shells), Patch, new("F_u", "F_Rd") { GroupBy = ["b_1"], Vary = ["annex=DE", "gamma_M1=1"] })),
            ("research", Compare(Read(Shells), PatchModels, new("F_u", "F_R") { GroupBy = ["b_1"], Vary = ["method=all"] })),
            ("research", Compare(WithPointLoads(), PatchModels, new("F_u", "F_R") { GroupBy = ["b_1"], Vary = ["method=markovic-2003"] }))),
        "widths" => Ratios(
            ("standard", Compare(Read(Widths), Patch, new("F_u", "F_Rd"))),
            ("research", Compare(Read(Widths), PatchModels, new("F_u", "F_R") { Vary = ["method=ceranic-2022"] }))),
        "joint-tests" => Ratios(
            ("standard", Compare(Read(JointTests), Joint, new("N_test", "N_1_Rd") { GroupBy = ["theta_1"] })),
            ("research", Compare(Read(JointTests), JointModels, new("N_test", "N_1_Rd") { GroupBy = ["theta_1"], Vary = ["method=combined,weld-aware"] }))),
        "joint-program" => Ratios(
            ("standard", Compare(Read(JointProgram), Joint, new("N_program", "N_1_Rd"))),
            ("research", Compare(Read(JointProgram), JointModels, new("N_program", "N_1_Rd") { Vary = ["method=combined"] }))),
        "checks" => PublishedExamples.Overview(),
        _ => throw new InvalidOperationException($"The page asks for an unknown table, {name}."),
    };

    /// <summary>Each group that has a ratio; or all rows, where there are no groups.</summary>
    private static IEnumerable<string> Ratios(params (string Rule, ModelComparison Comparison)[] comparisons) =>
    [
        "Rule | Rows | n | Mean | CoV | Least | Below 1 | Outside the range",
        "--- | --- | --: | --: | --: | --: | --: | --:",
        .. from each in comparisons
           from found in each.Comparison.Statistics
           where found.Count > 0 && (found.Group is not null || each.Comparison.Statistics.All(other => other.Group is null))
           let rule = $"{each.Rule}, {found.Method.Replace("method = ", "")}".TrimEnd(',', ' ')
           let figures = FormattableString.Invariant($"{found.Mean:F3} | {found.CoefficientOfVariation:F3} | {found.Least:F3}")
           select $"{rule} | {found.Group ?? "all"} | {found.Count} | {figures} | {found.Unsafe} | {found.OutsideRange}",
    ];
}
