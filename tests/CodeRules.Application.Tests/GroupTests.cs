using System.Text.Json;
using CodeRules.Cases;
using static CodeRules.Application.Girders;

namespace CodeRules.Application;

public class GroupTests
{
    private const string Grouped = "girder," + Headings;

    private static JobOptions ByGirder => new() { Cases = new() { By = ["girder"] } };

    [Fact]
    public void Each_value_gets_the_result_of_its_worst_row_in_the_order_of_the_table()
    {
        using var job = JobOf(
            Grouped + "B," + Row("c1", 100) + "A," + Row("c1", 900) + "B," + Row("c2", 407) + "B," + Row("c3", 407),
            ByGirder);

        var results = JsonDocument.Parse(job.Check().Text("json")).RootElement.GetProperty("results");

        Assert.Equal(["B", "A"], results.EnumerateArray().Select(result => result.GetProperty("id").GetString()));
        Assert.Equal(0.5, results[0].GetProperty("utilisation").GetDouble(), 0.001);
        var row = results[0].GetProperty("row");
        Assert.Equal((4, 3), (row.GetProperty("number").GetInt32(), row.GetProperty("of").GetInt32()));
        Assert.Equal("c2", row.GetProperty("labels").GetProperty("id").GetString());
        Assert.Equal("1 fail, 1 pass", job.Check().Tally.ToString());
    }

    [Fact]
    public void A_summary_and_a_report_name_the_row()
    {
        using var job = JobOf(Grouped + "7," + Row("c1", 100) + "7," + Row("c2", 407), ByGirder);

        var lines = job.Check().Text("csv").TrimEnd().Split('\n');

        Assert.Contains(",F_Ed [kN],worst row,status,", lines[0]);
        Assert.Matches("^7,c2,.*,407,3,pass,.*,true", Assert.Single(lines[1..]));
        Assert.Contains("Row 3 (id 'c2') is the worst of 2: 2 pass.", job.Check().Text("text"));
    }

    [Fact]
    public void An_invalid_row_governs_and_does_not_hide_a_failure()
    {
        using var job = JobOf(Grouped + "A," + Row("c1", 1628) + "A," + Row("c2", 100, t_w: -1), ByGirder);

        var result = Assert.Single(job.Check().Calculations());

        Assert.Equal(Status.Invalid, result.Status);
        Assert.Matches(
            @"^Row 3 \(id 'c2'\) is the worst of 2: 1 invalid, 1 fail\. The greatest .* is that of row 2\.$",
            result.Errors[0].Text);
    }

    [Fact]
    public void An_incomplete_row_makes_its_group_incomplete_though_another_is_worse()
    {
        using var job = JobOf("extra," + Grouped + ",A," + Row("c1", 407) + "-5.5,A," + Row("c2", 100), ByGirder);

        var result = Assert.Single(job.Check().Calculations());

        Assert.Equal((Status.Pass, false), (result.Status, result.IsComplete));
        Assert.Contains(result.Messages, message => message.Text.Contains("row 3", StringComparison.Ordinal));
        Assert.Contains(",false", job.Check().Text("csv"));
    }

    [Fact]
    public void The_results_do_not_depend_on_the_threads()
    {
        var rows = Enumerable.Range(0, 5000).Select(i => $"G{i % 7}," + Row($"c{i}", 100 + i * 37 % 500));
        var table = Grouped + string.Concat(rows);
        var done = 0L;
        using var one = JobOf(table, ByGirder with { Threads = 1 });
        using var many =
            JobOf(table, ByGirder with { Threads = 4, OnProgress = (count, _) => done = Math.Max(done, count) });

        Assert.Equal(one.Check().Text("csv"), many.Check().Text("csv"));
        Assert.Equal((7, 5000), (many.Count, done));
    }

    [Fact]
    public void The_scan_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var table = Grouped + string.Concat(Enumerable.Repeat("A," + Row("c", 100), 3000));
        using var job = JobOf(table, ByGirder with { Cancellation = stop.Token, OnProgress = (_, _) => stop.Cancel() });

        Assert.ThrowsAny<OperationCanceledException>(job.Check);
    }

    [Fact]
    public void A_column_that_is_not_there_and_a_case_file_are_refused()
    {
        using var table = JobOf(Headings + Row("c1", 100), ByGirder);
        using var file = JobOf(Yaml("G1", "100 kN"), ByGirder);

        Assert.Contains("no column 'girder'", Assert.Throws<CaseFileException>(table.Check).Message);
        Assert.Contains("no table", Assert.Throws<JobException>(file.Check).Message);
    }
}
