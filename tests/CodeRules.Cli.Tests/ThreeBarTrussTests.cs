using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CodeRules.Cli;

/// <summary>
/// A stranger's plugin checks a truss as parts. By hand: the rafters are 5 m long, and take 5/8 of P and 5/6 of H.
/// <code>
///            left   right    tie   (kN, tension positive)
///   snow     -100    -100     60
///   storm      50    -150     90
///   uplift     10      10     -6
/// </code>
/// CHS 139.7x5 in S355 has A = 2115.9 mm^2 and I = 480.54 cm^4. So a rafter has N_cr = 398.39 kN, lambda = 1.3731,
/// chi = 0.35937 on curve c (cold formed), and N_b_Rd = 269.93 kN. The tie has N_t_Rd = 751.13 kN.
/// </summary>
public sealed class ThreeBarTrussTests : IDisposable
{
    private const double Utilisation = 150 / 269.93;
    private const string Check = "acme-trusses/three-bar";
    private const string Truss = $$"""
        cases:
          - id: T1
            check: {{Check}}
            inputs:
              section: CHS 139.7x5
              L: 6 m
              f: 4 m
              loads:
                - {id: snow, P_Ed: 160 kN, H_Ed: 0 kN}
                - {id: storm, P_Ed: 80 kN, H_Ed: 120 kN}
                - {id: uplift, P_Ed: -16 kN, H_Ed: 0 kN}
        """;

    private static readonly DirectoryInfo _output = new(AppContext.BaseDirectory);
    private static readonly string _plugin =
        Path.Combine(_output.Parent!.Parent!.FullName, "Acme.Trusses", _output.Name);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_results_give_each_bar_under_its_own_worst_load_case()
    {
        var result = Result();
        var parts = result["parts"]!.AsArray();

        Assert.Equal(
            ["pass", "right", "right/buckling", "true"],
            Fields(result, "status", "governing", "governing_path", "complete"));
        Assert.Equal(Utilisation, (double)result["utilisation"]!, 4);
        Assert.Equal(
            ["left snow en1993-1-1/flexural-buckling", "right storm en1993-1-1/flexural-buckling",
                "tie storm en1993-1-1/cross-section"],
            parts.Select(part => string.Join(' ', Fields(part!, "id", "combination", "check"))));
        Assert.Equal(100 / 269.93, (double)parts[0]!["utilisation"]!, 4);
        Assert.Equal(90 / 751.13, (double)parts[2]!["utilisation"]!, 4);
        Assert.Equal(["left", "right", "tie"], result["verifications"]!.AsArray().Select(one => (string?)one!["id"]));
    }

    [Theory]
    [InlineData("txt"), InlineData("md"), InlineData("html"), InlineData("tex"), InlineData("docx")]
    public void Every_report_names_the_governing_path_and_load_case(string extension)
    {
        foreach (var depth in (string[])["summary", "normal", "full"])
        {
            var text = Written($"report.{extension}", "--depth", depth);

            Assert.Contains("Utilisation 0.56, governed by right/buckling (combination storm).", text);
            Assert.Equal(depth != "summary", text.Contains("Part right: Right rafter"));
            Assert.Equal(depth == "full", text.Contains("Part left: Left rafter"));
        }
    }

    [Needs(NeedsAttribute.Browser)]
    public void The_PDF_has_the_parts_and_links_to_them()
    {
        var call = Run("check", Cases(), "--output", _scratch.PathOf("report.pdf"));

        Assert.Equal(0, call.Status);
        Assert.Matches("case-T1.{1,5}pright", File.ReadAllText(_scratch.PathOf("report.pdf")));
    }

    [Fact]
    public void The_summaries_and_the_workbook_name_them_too()
    {
        var csv = Run("check", Cases(), "--format", "csv").Output.TrimEnd().Split('\n');
        var row = csv[0].TrimEnd().Split(',').Zip(csv[1].TrimEnd().Split(',')).ToDictionary();

        Assert.Equal(("right/buckling", "storm"), (row["governing"], row["governing_combination"]));
        Assert.Matches("right/buckling.*storm", Written("summary.xlsx", "--depth", "summary"));
        Assert.Contains("governed by right/buckling (combination storm)", Written("live.xlsx"));
    }

    [Theory]
    [InlineData("--set", "gamma_M1=1.25", 1.25)]
    [InlineData("--annex", "DE", 1.1)]
    public void A_factor_of_the_user_or_of_an_annex_reaches_the_parts_and_their_rerun(
        string option, string value, double factor)
    {
        var result = Result(option, value);
        var audit = Run("audit", TraceOf("t.json", option, value), "--rerun");

        Assert.Equal(factor * Utilisation, (double)result["utilisation"]!, 4);
        Assert.Equal(0, audit.Status);
        Assert.Contains("in 1 calculation with 3 parts", audit.Output);
        Assert.Contains("Ran 1 calculation again", audit.Output);
    }

    [Fact]
    public void The_trace_needs_no_plugin_to_be_audited_reported_compared_and_explained()
    {
        var trace = TraceOf("before.json");
        var diff = Call.Of("diff", trace, TraceOf("after.json", "--set", "gamma_M1=1.25"));

        Assert.Contains("consistent; pass, utilisation 0.56 in right/buckling", Call.Of("audit", trace).Output);
        Assert.Equal(Run("check", Cases(), "--trace", trace).Output, Call.Of("report", trace).Output);
        Assert.Equal(1, diff.Status);
        Assert.Contains("value right/N_b_Rd: 269.9 kN -> 215.9 kN (-20 %)", diff.Output);
        Assert.Contains("= 269.9 kN", Call.Of("explain", trace, "left/N_b_Rd").Output.Split('\n')[3]);
        Assert.Contains(
            "In part right (en1993-1-1/flexural-buckling), combination storm\n\nbuckling = N_c_Ed/N_b_Rd = 0.5557",
            Call.Of("explain", trace, "utilisation").Output);
    }

    [Fact]
    public void A_load_that_nothing_verifies_is_named_by_every_command()
    {
        var trace = TraceOf("gap.json", "--set", "W_Ed=5kN");
        string[][] calls =
            [["audit", trace], ["report", trace], ["explain", trace, "tie"], ["diff", TraceOf("whole.json"), trace]];

        Assert.All(calls, call => Assert.Matches("INCOMPLETE.*W_Ed", Call.Of(call).Output));
    }

    [Fact]
    public void Describe_lists_the_parameters_of_the_parts() =>
        Assert.Contains("gamma_M1", Run("describe", Check).Output);

    private static Call Run(params string[] args) => Call.Of([.. args, "--plugins", _plugin]);

    private static IEnumerable<string> Fields(JsonNode json, params string[] names) =>
        names.Select(name => json[name]!.ToString());

    private string Cases() => _scratch.Write("truss.yaml", Truss);

    private JsonNode Result(params string[] options) =>
        JsonNode.Parse(Run(["check", Cases(), "--format", "json", .. options]).Output)!["results"]![0]!;

    private string TraceOf(string name, params string[] options)
    {
        Run(["check", Cases(), "--trace", _scratch.PathOf(name), .. options]);
        return _scratch.PathOf(name);
    }

    /// <summary>The text of a file that the command writes, without LaTeX's leave to break a line.</summary>
    private string Written(string name, params string[] options)
    {
        var path = _scratch.PathOf(name);
        var call = Run(["check", Cases(), "--output", path, .. options]);
        Assert.True(call.Status == 0, call.Error);
        if (Path.GetExtension(name) is not (".docx" or ".xlsx"))
        {
            return Regex.Replace(File.ReadAllText(path), @"\\Break(\{\}| )", "");
        }

        using var zip = ZipFile.OpenRead(path);
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
