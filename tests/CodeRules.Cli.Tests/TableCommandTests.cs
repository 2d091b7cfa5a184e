using System.Text.Json;
using System.Text.RegularExpressions;

namespace CodeRules.Cli;

public sealed class TableCommandTests : IDisposable
{
    private const string Fatigue = "check: en1998/low-cycle-fatigue\ninputs:\n  curve: fuseis-pin-frame\n  history: ";

    private static readonly string _girders = Repository.PathOf("examples/girders.csv");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("text")]
    [InlineData("markdown")]
    [InlineData("html")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("tsv")]
    public void A_table_on_standard_input_gives_every_format(string format)
    {
        var call = Call.WithInput(File.ReadAllText(_girders), "check", "-", "--format", format);
        Assert.Equal(0, call.Status);
        Assert.Contains("G4", call.Output);
    }

    [Fact]
    public void A_summary_and_its_trace_agree_and_the_workbook_reads_back()
    {
        var (book, trace) = (_scratch.PathOf("s.xlsx"), _scratch.PathOf("t.json"));
        Assert.Equal(1, Call.Of("check", _girders, "--set", "F_Ed=1300 kN", "--output", book, "--trace", trace).Status);
        Assert.Equal(0, Call.Of("audit", trace).Status);
        Assert.Equal(["fail", "fail", "pass", "pass"], Statuses(Call.Of("report", trace, "--format", "json")));
        Assert.Equal(Call.Of("check", _girders, "--format", "csv").Output, Call.Of("check", book, "--format", "csv").Output);
    }

    [Fact]
    public void A_shared_value_is_judged_over_all_files()
    {
        var other = _scratch.Write("f.yaml", Fatigue + "[{x: 0}, {x: 0.01}]");
        Assert.DoesNotContain("invalid", Statuses(Call.Of("check", _girders, other, "--set", "scale=2", "--set", "s_s=300 mm", "--format", "json")));
        Assert.All(Statuses(Call.Of("check", _girders, other, "--set", "F_Edd=5 kN", "--format", "json")), status => Assert.Equal("invalid", status));
        Assert.Equal(2, Call.Of("check", _girders, "--set", "F_Edd=5 kN", "--format", "csv").Status);
    }

    [Fact]
    public void A_list_from_a_file_is_the_list_itself()
    {
        _scratch.Write("h.csv", "Record 7\nx\n0\n0,01\n-0,02\n0,015\n");
        var fromFile = Call.Of("check", _scratch.Write("a.yaml", Fatigue + "{file: h.csv}"), "--format", "json");
        Assert.Equal("", fromFile.Error);
        Assert.Equal(Call.WithInput(Fatigue + "[{x: 0}, {x: 0.01}, {x: -0.02}, {x: 0.015}]", "check", "-", "--format", "json"), fromFile);
    }

    [Fact]
    public void A_table_of_the_calculation_is_written_as_points()
    {
        const string History = Fatigue + "[{x: 0}, {x: 0.01}]";
        Assert.Equal("x\n0\n0.01\n", Call.WithInput(History, "check", "-", "--table", "history").Output);
        Assert.Contains("There are: history", Call.WithInput(History, "check", "-", "--table", "backbone").Error);
    }

    [Fact]
    public void Progress_shows_on_a_terminal_and_leaves_nothing()
    {
        var error = new StringWriter();
        using (var progress = new Output.Progress(new(Stream.Null, Stream.Null, error) { ShowsProgress = true }, 10) { Interval = TimeSpan.Zero })
        {
            progress.Show(5);
        }

        Assert.Matches(@"^\r\[#{15}\.{15}] 5 of 10\r +\r$", error.ToString());
    }

    private static string[] Statuses(Call call) =>
        [.. JsonDocument.Parse(call.Output).RootElement.GetProperty("results").EnumerateArray().Select(result => result.GetProperty("status").GetString()!)];

    // 120 kNm on an HEB 300 in S355, whose 663.4 kNm fall to 624.0 kNm under 900 kN.
    [Fact]
    public void The_advice_for_an_export_leads_to_its_result()
    {
        var export = _scratch.Write("etabs.csv", """
            TABLE:  Element Forces - Columns
            Story,Column,Unique Name,Output Case,Station,P,V2,V3,T,M2,M3
            ,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
            L1,C1,7,ULS,0,-900,40,0,0,0,120
            """);
        string[] call =
            ["check", export, "--check", "en1993-1-1/cross-section", "--set", "section=HEB300", "--set", "grade=S355"];
        var refusal = Call.Of(call).Error;
        var advice =
            Regex.Matches(refusal[refusal.IndexOf("ETABS", StringComparison.Ordinal)..], @"(--map|--keep) ([\w=]+)");

        Assert.DoesNotContain("did you mean", refusal);
        Assert.Contains(",pass,0.192",
            Call.Of([.. call, "--format", "csv", .. advice.SelectMany(flag => flag.Value.Split(' '))]).Output);
    }
}
