using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using Json.Schema;

namespace CodeRules.Audit;

public class FormatTests
{
    private static readonly Trace _all = new([.. Samples.Chain.Calculations, Samples.Example("toy/all"), Samples.Example("toy/all", new Given("r", "0.95"))])
    {
        Title = Samples.Chain.Title, Author = "Ä\n\\",
    };

    [Fact]
    public void The_same_input_gives_the_same_bytes() => Assert.Equal(Samples.Girder().Bytes(), Samples.Girder().Bytes());

    [Fact]
    public void Reading_and_writing_again_loses_nothing()
    {
        var read = Trace.Read(_all.Bytes());

        Assert.Equal(_all.Bytes(), read.Bytes());
        Assert.Equal(_all.Fingerprint, read.Fingerprint);
    }

    [Theory]
    [InlineData(ReportFormat.Text, ReportDepth.Summary)]
    [InlineData(ReportFormat.Markdown, ReportDepth.Normal)]
    [InlineData(ReportFormat.Html, ReportDepth.Full)]
    [InlineData(ReportFormat.Latex, ReportDepth.Full)]
    public void The_report_of_a_trace_equals_the_original(ReportFormat format, ReportDepth depth)
    {
        string ReportOf(Trace trace)
        {
            var text = new StringWriter();
            Report.Write(trace.Calculations, format, text, new() { Depth = depth, Title = trace.Title, Fingerprint = trace.Fingerprint });
            return text.ToString();
        }

        Assert.Equal(ReportOf(_all), ReportOf(Trace.Read(_all.Bytes())));
    }

    [Fact]
    public void No_trace_holds_the_name_of_a_file()
    {
        Assert.Contains("cases-1.yaml", Samples.Chain.Calculations[2].Errors[0].Place);
        Assert.DoesNotContain("cases-1", Encoding.UTF8.GetString(Samples.Chain.Bytes()));
    }

    [Fact]
    public void Entries_have_the_published_kinds_and_coherent_units()
    {
        var entries = JsonNode.Parse(Samples.Example("toy/all").Bytes())!.AsObject().Entries();
        var units = entries.Where(entry => entry!["name"] is not null).ToDictionary(entry => (string)entry!["name"]!, entry => (string?)entry!["unit"]);

        Assert.Equal(
            ["input", "step", "lookup", "solved", "limit", "requirement", "condition", "verification"],
            entries.Select(entry => (string)entry!["kind"]!).Distinct());
        Assert.Equal(("m", "rad", "m^-1", null), (units["L"], units["theta"], units["kappa"], units["share"]));
    }

    [Fact]
    public void Traces_follow_the_published_schema()
    {
        var schema = JsonSchema.FromFile(Repository.PathOf("specs/formats/trace.schema.json"));
        bool Fits(byte[] json) => schema.Evaluate(JsonNode.Parse(json)).IsValid;

        Assert.True(Fits(Signing.Sign(new Trace([.. _all.Calculations.Skip(1).Take(3)]).Bytes(), Signing.CreateKeys().PrivateKey)));
        Assert.True(Fits(Samples.Minimal));
        Assert.False(Fits(Samples.Minimal.Edit(root => root.Entry("A")["formula"]![0] = "Modulo")));
        Assert.False(Fits(Samples.Minimal.Edit(root => root.Entry("A").AsObject().Remove("formula"))));
    }

    [Fact]
    public void The_fingerprint_is_the_hash_that_the_format_describes()
    {
        const string Heading = """{"calculations":[],"engine":"1","schema":"coderules.trace/1","title":"é\n"}""";

        var trace = new Trace([]) { Title = "é\n", EngineVersion = "1" };

        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Heading))), trace.Fingerprint);
        Assert.True(Auditor.Audit(trace.Bytes()).Passed);
    }

    // The numbers and the text are those of the example in RFC 8785, with the sizes at which an exponent begins.
    [Theory]
    [InlineData("[333333333.33333329, 1E30, 4.50, 2e-3, 0.000000000000000000000000001]", "[333333333.3333333,1e+30,4.5,0.002,1e-27]")]
    [InlineData(
        "[1e20, 1e21, 1.5e-6, -1.5e-7, -0.0, 1234567890123456.5, 5e-324]",
        "[100000000000000000000,1e+21,0.0000015,-1.5e-7,0,1234567890123456.5,5e-324]")]
    [InlineData("""["\u20ac$\u000F\u000aA'\u0042\u0022\u005c\\\"\/"]""", """["€$\u000f\nA'B\"\\\\\"/"]""")]
    [InlineData("""{"b": {"y": [], "x": {}}, "a": null, "B": [true, {"d": 1, "c": 2}]}""", """{"B":[true,{"c":2,"d":1}],"a":null,"b":{"x":{},"y":[]}}""")]
    public void The_canonical_form_is_that_of_RFC_8785(string json, string canonical) =>
        Assert.Equal(canonical, Encoding.UTF8.GetString(new CanonicalJson().Value(JsonElement.Parse(json)).Written));

    [Fact]
    public void A_trace_that_was_never_finished_is_truncated()
    {
        var stream = new MemoryStream();
        new TraceWriter(stream).Add(Samples.Girder());

        Assert.Contains("truncated", Assert.Throws<TraceException>(() => Trace.Read(stream.ToArray())).Message);
    }

    [Fact]
    public void The_trace_of_format_1_still_opens()
    {
        var json = File.ReadAllBytes(Samples.Fixture("trace-1.json"));

        var audit = Auditor.Audit(json, new() { Key = File.ReadAllText(Samples.Fixture("trace-1.pub.pem")) });

        Assert.Empty(audit.AllFindings());
        Assert.Equal([Status.Computed, Status.Pass, Status.Invalid], Trace.Read(json).Calculations.Select(calculation => calculation.Status));
        Assert.NotEmpty(Trace.Read(json).Calculations[1].Entries.OfType<FigureEntry>());
    }

    [Fact]
    public void The_case_file_of_format_1_still_opens()
    {
        var calculations = Samples.TraceOf(CaseFile.Read(Samples.Fixture("cases-1.yaml"))).Calculations;

        Assert.Equal([Status.Computed, Status.Pass, Status.Invalid], calculations.Select(calculation => calculation.Status));
        Assert.Equal(10 * 15e3 * 6 / 2, calculations[1].Find("F_Ed")!.Value.SI, 3);
    }
}
