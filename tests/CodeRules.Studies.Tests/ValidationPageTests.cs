using System.Text.Json;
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

        var current = Region()
            .Replace(page, region => $"{region.Groups["start"]}{string.Concat(Table(region.Groups["name"].Value).Select(row => $"| {row} |\n"))}<!-- end -->");

        if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CODERULES_REGENERATE")))
        {
            File.WriteAllText(path, page = current);
        }

        Assert.Equal(current, page);
        Assert.All(Bundled.Engine.Checks, check => Assert.Contains($"| `{check.Info.Id}` |", page));
    }

    [GeneratedRegex(@"(?<start><!-- table: (?<name>.*?) -->\n).*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Region();

    [GeneratedRegex(@"^Vayas \(ed\.\) 2017|^Published calculation sheet|^Shell model|^[^,:;(]+")]
    private static partial Regex Source();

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
        _ => Evidence(name),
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

    private static IEnumerable<string> Evidence(string folder) =>
    [
        "Check | Printed | Simulated | Computed | Source of the independent cases | Main results that none of them states", "--- | --: | --: | --: | --- | ---",
        .. from check in Bundled.Engine.Checks
           let file = Repository.PathOf($"specs/{folder}/{check.Info.Id.Replace('/', '.')}.json")
           where File.Exists(file)
           select Evidence(check.Info,
               JsonElement.Parse(File.ReadAllText(file)).GetProperty("cases").EnumerateArray().ToLookup(@case => @case.GetProperty("basis").GetString())),
    ];

    private static string Evidence(CheckInfo check, ILookup<string?, JsonElement> cases)
    {
        var independent = cases["printed"].Concat(cases["simulated"]).ToList();
        var sources = independent.Select(@case => @case.GetProperty("origin").GetString()!)
            .Select(origin => origin.Contains("nen_en_1999_1_1", StringComparison.Ordinal) ? "nen_en_1999_1_1" : Source().Match(origin).Value.Trim())
            .Distinct();
        var unproven = check.MainResults.Except(independent.SelectMany(@case => @case.GetProperty("expect").EnumerateObject()).Select(value => value.Name));
        var names = string.Join(", ", unproven.Select(name => $"`{name}`").DefaultIfEmpty("none"));
        return $"`{check.Id}` | {cases["printed"].Count()} | {cases["simulated"].Count()} | {cases["computed"].Count()} | "
            + (independent.Count == 0 ? "**none** | all" : $"{string.Join("; ", sources)} | {names}");
    }
}
