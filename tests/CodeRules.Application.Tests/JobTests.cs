using System.Text;
using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.En1993.Plates;
using UnitsNet;
using static CodeRules.Application.Girders;

namespace CodeRules.Application;

public class JobTests
{
    private static readonly string _table = Headings + Row("A", 450) + Row("B", 900) + Row("C", 450, t_w: 0);

    [Fact]
    public void Every_kind_of_source_gives_the_same_girder()
    {
        var typed = new PatchLoadingInput
        {
            WebDepth = Length.FromMillimeters(1200),
            WebThickness = Length.FromMillimeters(10),
            FlangeWidth = Length.FromMillimeters(350),
            FlangeThickness = Length.FromMillimeters(25),
            WebYieldStrength = Pressure.FromMegapascals(355),
            BearingLength = Length.FromMillimeters(250),
            PanelLength = Length.FromMillimeters(3000),
            TransverseForce = Force.FromKilonewtons(450),
        };
        using var job = JobOf(Yaml("text", "450 kN"))
            .AddStream(new MemoryStream(Encoding.UTF8.GetBytes(Headings + Row("row", 450))), "table")
            .AddCases(CaseFile.Parse(Yaml("named", "450 kN")).Cases)
            .AddInput(typed, "typed");

        var calculations = job.Check().Calculations().ToList();

        Assert.Equal(["text", "row", "named", "typed"], calculations.Select(calculation => calculation.Id));
        Assert.All(calculations, calculation => Assert.Equal(450 / 814.0, calculation.Utilisation!.Value, 0.001));
        Assert.Equal(5, job.Check().Text("csv").TrimEnd().Split('\n').Length);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("html")]
    public void Each_case_is_counted_and_told_of_once_however_often_it_is_written(string format)
    {
        var told = new List<Message>();
        using var job = JobOf(_table, new() { OnMessage = told.Add });
        var results = job.Check();

        Assert.Equal(results.Text(format), results.Text(format));
        Assert.Equal("1 invalid, 1 fail, 1 pass", results.Tally.ToString());
        Assert.Equal(Conclusion.Invalid, results.Conclusion);
        Assert.StartsWith("case 'C': t_w", Assert.Single(told).Text);
    }

    [Fact]
    public void A_writer_that_stops_early_changes_neither_the_conclusion_nor_the_trace()
    {
        using var job = JobOf(Headings + Row("A", 450) + Row("B", 900));
        var formats = Formats.Standard.With(new("first", ".first", new FirstId()));
        var results = job.Check();
        var output = new MemoryStream();
        var trace = new MemoryStream();

        results.Write(formats.OfFile("girders.FIRST")!, output, new() { Trace = trace });

        Assert.Equal("A"u8.ToArray(), output.ToArray());
        Assert.Equal(Conclusion.Failed, results.Conclusion);
        Assert.Equal(["A", "B"], Trace.Read(trace.ToArray()).Calculations.Select(calculation => calculation.Id));
        Assert.Throws<JobException>(() => Formats.Standard["first"]);
    }

    [Fact]
    public void An_unreadable_source_stops_the_job_or_is_an_error_in_its_results()
    {
        using var strict = JobOf(Yaml("G", "450 kN")).AddFile("missing.yaml");
        using var lenient = JobOf(Yaml("G", "450 kN"), new() { SkipsUnreadable = true }).AddFile("missing.yaml");

        Assert.Throws<CaseFileException>(strict.Check);
        Assert.Contains("missing.yaml: there is no such file", lenient.Check().Text("markdown"));
        Assert.Equal(Conclusion.Invalid, lenient.Check().Conclusion);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void Progress_is_told_and_the_work_can_be_stopped(string format)
    {
        using var stop = new CancellationTokenSource();
        var seen = new List<(long Done, long Total)>();
        var options = new JobOptions { Cancellation = stop.Token, OnProgress = (done, total) => Stop(done, total) };
        using var job = JobOf(Headings + string.Concat(Enumerable.Repeat(Row("A", 450), 1500)), options);

        Assert.ThrowsAny<OperationCanceledException>(() => job.Check().Bytes(format));
        Assert.InRange(Assert.Single(seen).Done, 1, 1499);
        Assert.Equal(1500, seen[0].Total);

        void Stop(long done, long total)
        {
            seen.Add((done, total));
            stop.Cancel();
        }
    }

    [Fact]
    public void A_job_with_no_cases_is_no_pass()
    {
        using var job = new Job(Girders.Engine).AddCases([]);

        Assert.Throws<JobException>(job.Check);
    }

    [Fact]
    public void A_sizing_gives_its_choice_and_its_report()
    {
        using var job = JobOf(Yaml("G", "820 kN"));

        var results = job.Size(new("t_w=8mm..14mm:1mm"));

        Assert.Equal("t_w = 11 mm", results.Sizings[0].Choice!.Description);
        Assert.Contains("Sizing of case G", results.Text("html"));
        Assert.Equal(Conclusion.Passed, results.Conclusion);
    }

    [Fact]
    public void A_stored_trace_gives_the_report_again_and_names_itself_in_errors()
    {
        using var job = JobOf(Yaml("G", "450 kN"));
        var bytes = new MemoryStream();
        job.Check().Write(Format.Trace, bytes);
        var trace = new StoredTrace(bytes.ToArray(), "g.json");

        Assert.Equal(job.Check().Text("html"), trace.ToResults().Text("html"));
        Assert.Contains("finds no difference", TraceText.OfAudit(trace.Audit()));
        Assert.StartsWith("g.json: ", Assert.Throws<TraceException>(() => trace.Explain("F_Rdd")).Message);
    }

    private sealed class FirstId : IFormatWriter
    {
        public void Write(Results results, Stream stream, OutputOptions options) =>
            stream.Write(Encoding.UTF8.GetBytes(results.Calculations().First().Id));
    }
}
