using System.IO.Compression;
using System.Text.Json.Nodes;

namespace CodeRules.Cli;

/// <summary>A girder that passes, with a moment that the check does not use beside eta_1.</summary>
public sealed class IncompleteTests : IDisposable
{
    private const string Table = "id,check,section,grade,s_s [mm],F_Ed [kN],eta_1,M_Ed [kNm]\n"
        + "whole,en1993-1-5/patch-loading,HEA 800,S355,250,450,,\n"
        + "gap,en1993-1-5/patch-loading,HEA 800,S355,250,450,0.5,100000\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("check -")]
    [InlineData("check - --format csv")]
    [InlineData("check - --format json")]
    [InlineData("sweep - --case gap --vary s_s=200mm,250mm")]
    public void It_exits_with_1_only_if_strict_and_names_the_action(string call)
    {
        var lenient = Call.WithInput(Table, call.Split(' '));

        Assert.Equal(0, lenient.Status);
        Assert.Matches(@"not\s+verified:\s+M_Ed", lenient.Output);
        Assert.Equal(1, Call.WithInput(Table, [.. call.Split(' '), "--strict"]).Status);
    }

    [Fact]
    public void Strict_accepts_a_complete_pass_and_holds_for_a_trace()
    {
        var trace = _scratch.PathOf("t.json");
        Call.WithInput(Table, "check", "-", "--trace", trace);

        Assert.Equal(0, Call.WithInput(
            Table[..Table.IndexOf("gap,", StringComparison.Ordinal)], "check", "-", "--strict").Status);
        Assert.Equal(0, Call.Of("report", trace).Status);
        Assert.Equal(1, Call.Of("report", trace, "--strict").Status);
    }

    [Fact]
    public void A_summary_ends_with_the_column_complete_and_a_workbook_shows_no_pass()
    {
        var lines = Call.WithInput(Table, "check", "-", "--format", "csv").Output.TrimEnd().Split('\n');
        Call.WithInput(Table, "check", "-", "--output", _scratch.PathOf("s.xlsx"));
        using var book = ZipFile.OpenRead(_scratch.PathOf("s.xlsx"));
        var sheet = new StreamReader(book.Entries.First(entry => entry.Name == "sheet1.xml").Open()).ReadToEnd();

        Assert.Equal(["complete", "true", "false"], lines.Select(line => line.Split(',')[^1]));
        Assert.Equal(2, sheet.Split(">pass<").Length);
        Assert.Contains(">INCOMPLETE<", sheet);
    }

    [Fact]
    public void A_sweep_shows_no_pass()
    {
        var text = Call.WithInput(Table, "sweep", "-", "--case", "gap", "--vary", "s_s=200mm,250mm").Output;

        Assert.Contains("2: 2 INCOMPLETE", text);
        Assert.DoesNotContain("pass", text);
    }

    [Theory]
    [InlineData("--case gap")]
    [InlineData("--together")]
    public void Size_takes_no_incomplete_pass_and_says_why(string which)
    {
        var call =
            Call.WithInput(Table, ["size", "-", "--format", "json", "--vary", "s_s=200mm,250mm", .. which.Split(' ')]);
        var sizing = JsonNode.Parse(call.Output)!["results"]![0]!["sizing"]!;

        Assert.Equal(1, call.Status);
        Assert.False((bool)sizing["found"]!);
        Assert.Contains("Nearest is s_s = 200 mm", call.Error);
        Assert.Contains("not verified: M_Ed", call.Error);
    }
}
