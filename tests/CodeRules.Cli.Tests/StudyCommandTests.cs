using System.Text.Json;

namespace CodeRules.Cli;

public sealed class StudyCommandTests : IDisposable
{
    private const string Webs = "t_w=4mm..20mm:1mm";

    private static readonly string _girder = Repository.PathOf("examples/plate-girder.yaml");
    private static readonly string[] _compare =
        ["compare", Repository.PathOf("specs/rhs-joints/rhs-joints-tests.csv"), "--check",
            "en1993-1-8/rhs-joint-ty", "--measured", "N_test", "--predicted", "N_1_Rd"];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Size_gives_the_result_that_check_gives_for_the_choice()
    {
        var call = Call.Of("size", _girder, "--case", "bearing", "--vary", Webs, "--format", "json");
        var result = Results(call).Single();
        var t_w = result.GetProperty("varied").GetProperty("t_w").GetProperty("value").GetInt32();
        JsonElement Checked(int thickness) => Results(Call.Of("check", _girder, "--set", $"t_w={thickness} mm", "--format", "json"))[0];

        Assert.Equal(0, call.Status);
        Assert.All(Checked(t_w).EnumerateObject(), field => Assert.Equal(field.Value.GetRawText(), result.GetProperty(field.Name).GetRawText()));
        Assert.Equal(Checked(t_w - 1).GetProperty("utilisation").GetDouble(),
            result.GetProperty("sizing").GetProperty("next").GetProperty("utilisation").GetDouble());
    }

    [Fact]
    public void Size_prints_the_calculation_and_writes_a_trace_that_passes_its_audit()
    {
        var call = Call.Of("size", "--vary", Webs, _girder, "--together", "--trace", _scratch.PathOf("trace.json"));

        Assert.Contains("Sizing of 3 cases together", call.Output);
        Assert.Matches(@"Next less +t_w = 7 mm\. Case bearing decides\. It fails", call.Output);
        Assert.Contains("Case flange:", call.Output);
        Assert.Equal(0, Call.Of("audit", _scratch.PathOf("trace.json")).Status);
    }

    [Fact]
    public void Size_exits_1_where_nothing_passes()
    {
        var call = Call.Of("size", _girder, "--vary", "s_s=10mm,20mm", "--set", "F_Ed=5 MN", "--format", "csv");

        Assert.Equal(1, call.Status);
        Assert.Contains("lack what varies: 'shear', 'flange'", call.Error);
        Assert.Contains("Nothing passes. Nearest is s_s = 20 mm", call.Error);
        Assert.Contains("\nbearing,20,fail,", call.Output);
    }

    [Fact]
    public void A_case_of_a_chain_is_sized_with_its_linked_values()
    {
        const string Chain = """
            cases:
              - {id: first, check: en1993-1-5/patch-loading, inputs: {section: IPE 300, grade: S355, s_s: 100 mm}}
              - {id: second, check: en1993-1-5/patch-loading, inputs: {grade: S355, s_s: 100 mm, F_Ed: {from: first, value: F_Rd}}}
            """;

        var result = Results(Call.WithInput(Chain, "size", "-", "--case", "second", "--vary", "section=IPE", "--format", "json")).Single();

        Assert.Equal(("IPE 300", 1),
            (result.GetProperty("values").GetProperty("section").GetProperty("value").GetString(), result.GetProperty("utilisation").GetDouble()));
    }

    [Fact]
    public void Sweep_gives_the_same_points_in_JSON_and_CSV()
    {
        string[] args = ["sweep", _girder, "--case", "shear", "--vary", "t_w=6mm,10mm", "--vary", "annex=none,DE", "--format"];
        var call = Call.Of([.. args, "json"]);
        var rows = Call.Of([.. args, "csv"]).Output.Split('\n')[1..^1].Select(line => string.Join(",", line.Split(',')[..4]));

        Assert.Equal(1, call.Status);
        Assert.Equal(["shear#1,6,none,fail", "shear#2,6,DE,fail", "shear#3,10,none,pass", "shear#4,10,DE,pass"], rows);
        Assert.Equal(rows, Results(call).Select(result => string.Join(",", [
            result.GetProperty("id"), .. result.GetProperty("varied").EnumerateObject().Select(varied => varied.Value.GetProperty("value")),
            result.GetProperty("status")])));
    }

    [Theory]
    [InlineData("txt", "17: "), InlineData("html", "<svg"), InlineData("svg", "<svg"), InlineData("md", "| pass"),
        InlineData("tex", "tikzpicture"), InlineData("xlsx", "PK")]
    public void Sweep_writes_each_format(string extension, string content)
    {
        Call.Of("sweep", _girder, "--case", "bearing", "--vary", Webs, "-o", _scratch.PathOf("sweep." + extension), "--plot", _scratch.PathOf("plot.svg"));

        Assert.Contains(content, File.ReadAllText(_scratch.PathOf("sweep." + extension)));
        Assert.StartsWith("<svg", File.ReadAllText(_scratch.PathOf("plot.svg")));
    }

    [Fact]
    public void Compare_gives_its_statistics_and_every_row()
    {
        var call = Call.Of([.. _compare, "--by", "theta_1", "--format", "json"]);
        var json = JsonElement.Parse(call.Output);

        Assert.Equal((0, 6), (call.Status, json.GetProperty("rows").GetArrayLength()));
        Assert.Equal([2.118, 2.035, 2.2], json.GetProperty("statistics").EnumerateArray().Select(each => Math.Round(each.GetProperty("mean").GetDouble(), 3)));
        Assert.Matches(@"all +6 +2\.118 +0\.072", Call.Of(_compare).Output);
    }

    [Fact]
    public void Compare_never_leaves_a_row_out_silently()
    {
        var call = Call.Of([.. _compare, "--set", "theta_1=20 deg"]);

        Assert.Equal(1, call.Status);
        Assert.Contains("6 outside the range and 0 invalid do not count", call.Error);
        Assert.Contains("Rows that do not count", call.Output);
    }

    [Theory]
    [InlineData("size", "Say what varies")]
    [InlineData("size --vary t_x=4mm", "case 'bearing': 't_x' is no input")]
    [InlineData("size --vary t_w=4mm --case baring", "did you mean 'bearing'?")]
    [InlineData("size --vary t_w=4mm --minimise t_w --maximise t_w", "not both")]
    [InlineData("sweep --vary t_w=1mm..2m:1mm h_w=1mm..2m:1mm", "4000000 points")]
    [InlineData("sweep --vary t_w=4mm,5mm --limit 5", "3 cases of 2 points are 6")]
    [InlineData("sweep --vary t_w=4mm,5mm --format svg", "A plot shows one case")]
    [InlineData("compare --measured F_u --predicted F_Rd", "is no table")]
    public void A_wrong_call_exits_2_with_its_reason(string args, string reason)
    {
        var words = args.Split(' ');
        var call = Call.Of([words[0], _girder, .. words[1..]]);

        Assert.Equal((2, ""), (call.Status, call.Output));
        Assert.Contains(reason, call.Error);
    }

    private static List<JsonElement> Results(Call call) => [.. JsonElement.Parse(call.Output).GetProperty("results").EnumerateArray()];
}
