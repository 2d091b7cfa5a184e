using System.Text.Json.Nodes;
using CodeRules.Cli;
using static CodeRules.Workbench.Server;

namespace CodeRules.Workbench;

public sealed class ApiTests
{
    [Theory]
    [InlineData("plate-girder.yaml", "application/json")]
    [InlineData("stiffened-beam.yaml", "application/x-www-form-urlencoded")]
    [InlineData("girders.csv", "text/plain")]
    public async Task Check_gives_the_bytes_of_the_command_whatever_the_content_type(string example, string type) =>
        Assert.Equal(Call.WithInput(Example(example), "check", "-", "--format", "json").Output,
            (await Post($"api/check?{AsPiped}", Example(example), type)).Text);

    [Theory]
    [InlineData("check?annex=DE&set=F_Ed=500kN", "check --format json --annex DE --set F_Ed=500kN")]
    [InlineData("report?format=html", "check --format html")]
    [InlineData("report?format=text&depth=full&units=us", "check --depth full --units us")]
    [InlineData("report?format=markdown&decimal_comma=true", "check --format markdown --decimal-comma")]
    [InlineData("report?format=latex", "check --format latex")]
    [InlineData("report?format=csv&values=F_Rd,chi_F", "check --format csv --values F_Rd,chi_F")]
    [InlineData("size?vary=t_w=4mm..20mm:1mm", "size --format json --vary t_w=4mm..20mm:1mm")]
    [InlineData("size?vary=F_Ed=0kN..900kN:50kN&maximise=F_Ed", "size --format json --maximise F_Ed --vary F_Ed=0kN..900kN:50kN")]
    [InlineData("sweep?vary=t_w=8mm,9mm&vary=annex=none,DE", "sweep --format json --vary t_w=8mm,9mm annex=none,DE")]
    [InlineData("size?vary=t_w=4mm..20mm:1mm&format=html", "size --format html --vary t_w=4mm..20mm:1mm")]
    [InlineData("sweep?vary=t_w=8mm,9mm&format=csv&values=chi_F", "sweep --format csv --values chi_F --vary t_w=8mm,9mm")]
    public async Task Options_mean_what_they_mean_to_the_command(string route, string call)
    {
        var words = call.Split(' ');
        Assert.Equal(Call.WithInput(Girder, [words[0], "-", .. words[1..]]).Output, (await Post($"api/{route}&{AsPiped}", Girder)).Text);
    }

    [Theory]
    [InlineData("size?vary=t_w=8mm..20mm:4mm&together=true", "size --together --vary t_w=8mm..20mm:4mm")]
    [InlineData("sweep?vary=t_w=8mm,9mm&case=G4", "sweep --case G4 --vary t_w=8mm,9mm")]
    public async Task A_study_takes_the_rows_that_the_command_takes(string route, string call)
    {
        var words = call.Split(' ');
        var command = Call.WithInput(Example("girders.csv"), [words[0], "-", "--format", "json", .. words[1..]]);
        Assert.Equal(command.Output, (await Post($"api/{route}&{AsPiped}", Example("girders.csv"))).Text);
    }

    [Theory]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public async Task Office_files_are_those_of_the_command(string format)
    {
        using var scratch = new Scratch();
        Call.WithInput(Girder, "check", "-", "--output", scratch.PathOf("report." + format));
        Assert.Equal(File.ReadAllBytes(scratch.PathOf("report." + format)), (await Post($"api/report?format={format}", Girder)).Bytes);
    }

    [Fact]
    public async Task Traces_are_written_audited_compared_and_explained_as_by_the_command()
    {
        using var scratch = new Scratch();
        var (before, after) = ((await Post("api/trace", Girder)).Text, (await Post("api/trace?set=t_w=6mm", Girder)).Text);
        Call.WithInput(Girder, "check", "-", "--trace", scratch.PathOf("before.json"));
        Assert.Equal(File.ReadAllText(scratch.PathOf("before.json")), before);

        var forged = after.Replace("\"fail\"", "\"pass\"");
        Same(Call.WithInput(forged, "audit", "-", "--format", "json"), (await Post("api/audit", forged)).Json);
        Same(Call.WithInput(before, "explain", "-", "F_Rd", "--format", "json"), (await Post("api/explain?value=F_Rd", Girder)).Json);

        var diff = (await Post("api/diff", $$"""{"before": {{before}}, "after": {{forged}}}""")).Json.AsObject();
        Assert.True(diff.Remove("passes_audit", out var passes));
        Assert.Equal("""{"before":true,"after":false}""", passes!.ToJsonString());
        Same(Call.WithInput(forged, "diff", scratch.PathOf("before.json"), "-", "--format", "json"), diff);
    }

    [Fact]
    public async Task Contracts_are_those_of_the_command()
    {
        Same(Call.Of("list", "--format", "json"), (await Get("api/checks")).Json);
        Same(Call.Of("annexes", "--format", "json"), (await Get("api/annexes")).Json);
        Same(Call.Of("describe", "statics/plane-frame", "--format", "json"), (await Get("api/checks/statics/plane-frame")).Json);
        Same(Call.Of("describe", "statics/plane-frame", "--format", "json"), (await Get("api/checks/statics%2Fplane-frame")).Json);
    }

    [Fact]
    public async Task An_invalid_case_is_a_result_among_the_others()
    {
        var results = (await Post("api/check", """
            {"check": "en1993-1-5/patch-loading", "inputs": {"section": "HEA 800", "grade": "S355"},
             "cases": [{"inputs": {"s_s": "-1 mm"}}, {"inputs": {"s_s": "250 mm", "F_Ed": "450 kN"}}, {"check": "no/such"}]}
            """)).Json["results"]!.AsArray();
        Assert.Equal(["invalid", "pass", "invalid"], results.Select(result => (string)result!["status"]!));
    }

    [Theory]
    [InlineData("api/check", "", "holds no cases")]
    [InlineData("api/check", "{\"cases\": [", "not valid")]
    [InlineData("api/check", "cases: [a\n\tb: }", "not valid YAML")]
    [InlineData("api/check", "42", "holds no cases")]
    [InlineData("api/check", "\0\u0001\u0002\0\0", "request")]
    [InlineData("api/check", "schema: coderules.cases/9\ncases: []", "Update CodeRules")]
    [InlineData("api/check?anex=DE", Girder, "did you mean 'annex'?")]
    [InlineData("api/check?annex=DE&annex=FR", Girder, "given twice")]
    [InlineData("api/check?set=t_w", Girder, "NAME=VALUE")]
    [InlineData("api/report?format=gif", Girder, "must be one of")]
    [InlineData("api/explain?value=F_Rdd", Girder, "did you mean 'F_Rd'?")]
    [InlineData("api/explain?value=F_Rd&number=2", Girder, "from 1 to 1")]
    [InlineData("api/size", Girder, "needs 'vary'")]
    [InlineData("api/sweep?vary=nothing=1,2", Girder, "nothing")]
    [InlineData("api/audit", Girder, "JSON")]
    [InlineData("api/diff", "[]", "'before' and 'after'")]
    [InlineData("api/diff", """{"before": 1, "after": 2}""", "before: ")]
    public async Task Bad_input_is_400_with_its_cause(string path, string body, string cause) => (await Post(path, body)).IsRefusal(400, cause);

    [Fact]
    public async Task The_page_is_never_told_of_a_pass_that_is_not_complete()
    {
        const string Table = "section,grade,s_s [mm],F_Ed [kN],N_Ed [kN]\nHEA 800,S355,250,450,\nTotal,,,450,\n";
        const string Query = "?check=en1993-1-5/patch-loading&set=M_Ed=100000kNm&set=eta_1=0.5";

        var view = (await Post("page/case" + Query, Table)).Json;
        var row = (await Post("page/table" + Query, Table)).Json["rows"]![0]!;
        var results = (await Post("api/check" + Query, Table)).Json;

        Assert.Equal(["incomplete", "incomplete"], [(string)view["shown"]!, (string)row["verdict"]!["status"]!]);
        Assert.Contains("M_Ed", view["not_checked"]!.ToJsonString());
        Assert.Contains("Total", (string?)results["messages"]![0]!["text"]);
    }

    [Fact]
    public async Task What_is_not_there_is_said_so()
    {
        (await Get("api/checks/en1993-1-5/patch")).IsRefusal(404, "did you mean");
        (await Get("api/nothing")).IsRefusal(404, "openapi.json");
        (await Get("api/check")).IsRefusal(405, "takes POST");
    }

    private static void Same(Call call, JsonNode answer) => Assert.Equal(JsonNode.Parse(call.Output)!.ToJsonString(), answer.ToJsonString());
}
