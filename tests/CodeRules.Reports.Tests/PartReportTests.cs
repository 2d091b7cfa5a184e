using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CodeRules.Log;
using static CodeRules.Nesting.NestRules;

namespace CodeRules.Reports.Tests;

public class PartReportTests
{
    private const string Governing = "rig/B/tension (combination snow, x = 1.5 m, stage lifting)";

    private static readonly Calculation _incomplete = Bay("80 kN", new Given("V_Ed", "5 kN"));
    private static readonly Calculation _tooShort = Bay("77 kN", new Given("L", "0.5 m"));

    [Fact]
    public Task Layout() => Verify(_incomplete.ToText());

    [Theory]
    [InlineData(ReportDepth.Summary, "")]
    [InlineData(ReportDepth.Normal, "rig rig/B rig/trial")]
    [InlineData(ReportDepth.Full, "rig rig/A rig/B rig/trial")]
    public void A_brief_part_is_printed_if_it_governs_or_all_is_wanted(ReportDepth depth, string printed)
    {
        var report = Bay().ToMarkdown(new() { Depth = depth });

        Assert.Equal(printed, string.Join(' ', All(report, "\n## Part (.*?):")));
        Assert.Contains($"governed by {Governing}.", report);
        Assert.Single(All(report, "(The book of ties)"));
        Assert.Contains("nest/tie, 6.2 Tension: short, long, F_Rd, tension", report);
    }

    [Theory]
    [InlineData(ReportFormat.Text), InlineData(ReportFormat.Markdown)]
    [InlineData(ReportFormat.Html), InlineData(ReportFormat.Latex)]
    public void An_incomplete_result_is_no_pass_in_the_case_or_in_the_summary(ReportFormat format)
    {
        var report = Write(format, new() { Depth = ReportDepth.Summary }, _incomplete, _incomplete, _tooShort);

        Assert.Contains("3 cases: 1 fail, 2 incomplete.", report);
        Assert.Contains("INCOMPLETE", report);
        Assert.DoesNotContain("PASS", report);
    }

    [Fact]
    public void Nothing_is_green_in_an_incomplete_result_and_its_gap_is_explained_once()
    {
        var html = _incomplete.ToHtml(new() { Depth = ReportDepth.Full });

        Assert.Contains(
            "<p class=\"banner verdict incomplete\"><b>INCOMPLETE</b> <span>Given and not verified: V_Ed.", html);
        Assert.DoesNotMatch("class=\"[^\"]*good", html);
        Assert.Single(All(html, "(Actions that no verification takes)"));
    }

    [Fact]
    public void An_unmet_requirement_is_the_cause_and_its_part_is_printed()
    {
        var report = _tooShort.ToMarkdown();

        Assert.Contains(
            "**FAIL** Requirement not met: rig/A/long (combination wind). The greatest utilisation is 0.77.", report);
        Assert.Contains("## Part rig/A: Upper tie", report);
        Assert.Contains(
            "| requirement rig/A/long (combination wind) |", Write(ReportFormat.Markdown, null, _tooShort, Bay()));
        Assert.Contains("**FAIL** Utilisation 1.30, governed by", Bay("130 kN", new Given("L", "0.5 m")).ToMarkdown());
    }

    [Fact]
    public void Anchors_are_unique_and_every_link_has_its_target()
    {
        var html = Write(ReportFormat.Html, new() { Depth = ReportDepth.Full }, Bay(), Bay());
        var ids = All(html, " id=\"(.*?)\"");

        Assert.Equal(ids.Distinct(), ids);
        Assert.Empty(All(html, " href=\"#(.*?)\"").Except(ids));
        Assert.Contains("case-bay~prig~pB:F_Rd", ids);
    }

    [Fact]
    public void Thousands_of_brief_parts_take_a_line_each()
    {
        var tie = Bay().GoverningParts()[^1].Calculation;
        var parts =
            Enumerable.Range(1, 2000).Select(i => new PartEntry { Id = $"M{i}", Calculation = tie, IsBrief = true });

        var report = new Calculation("all", new("nest/all", "All"), null, [], [.. parts], []).ToMarkdown();

        Assert.InRange(report.Split('\n').Length, 2000, 2120);
        Assert.Contains("| Part | Check | Utilisation | Verdict | Governing |", report);
        Assert.Contains("| M2000 | nest/tie | 0.80 | PASS | tension, (6.5) |", report);
    }

    [Fact]
    public void In_a_crowded_table_the_id_of_a_part_stays_whole()
    {
        var entries = Bay().GoverningParts()[^1].Calculation.Entries;
        var part = new PartEntry
        {
            Id = "deflection.midspan", Description = "Movement downwards", Combination = "characteristic",
            Calculation = new("part", new("en1993-1-1/lateral-torsional-buckling", "Tie"), null, [], entries, []),
        };

        var report = new Calculation("all", new("nest/all", "All"), null, [], [part], []).ToText();

        Assert.Contains("\n  deflection.midspan  Movement", report);
    }

    [Fact]
    public void The_results_have_the_parts_and_their_gaps()
    {
        var rig = _incomplete.Parts.Single().Calculation;
        var results = JsonNode.Parse(Write(ReportFormat.Json, null, _incomplete, rig, _tooShort))!["results"]!;

        Assert.False((bool)results[0]!["complete"]!);
        Assert.Equal("""[{"id":"rig/A/given-actions","needs":[],"given":["V_Ed"]}]""",
            results[0]!["not_checked"]!.ToJsonString());
        Assert.Equal(["anchor", "rig"], results[0]!["verifications"]!.AsArray().Select(one => (string?)one!["id"]));
        Assert.Equal(
            """{"id":"B","check":"nest/tie","status":"pass","utilisation":0.8,"governing":"tension","complete":true,"""
                + "\"combination\":\"snow\",\"x\":{\"value\":1.5,\"unit\":\"m\"},\"stage\":\"lifting\"}",
            results[1]!["parts"]!.AsArray()[^1]!.ToJsonString());
        Assert.Equal("rig/A/long", (string?)results[2]!["unmet_requirement"]);
    }

    private static List<string> All(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];

    private static string Write(ReportFormat format, ReportOptions? options, params Calculation[] calculations)
    {
        var writer = new StringWriter();
        Report.Write(calculations, format, writer, options);
        return writer.ToString();
    }
}
