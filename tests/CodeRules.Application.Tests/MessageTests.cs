using System.IO.Compression;
using System.Text.Json.Nodes;
using static CodeRules.Application.Girders;

namespace CodeRules.Application;

/// <summary>What was left out of the input is named in every output.</summary>
public class MessageTests
{
    private const string LeftOut = "totals";

    private static readonly string _table = Headings + Row("A", 450) + Row("B", 500) + "Total,,,,,,,,,950\n";

    public static TheoryData<string> AllFormats => [.. Formats.Standard.Select(format => format.Name).Except(["pdf"])];

    [Theory, MemberData(nameof(AllFormats))]
    public void A_row_that_is_left_out_is_named_in_a_check_and_in_each_study(string format)
    {
        using var job = JobOf(_table);
        using var tests = JobOf(_table);
        Results[] all =
        [
            job.Check(), job.Size(new("t_w=8mm,10mm")), job.Sweep(new("t_w=8mm,10mm")),
            tests.Compare(new("F_Ed", "F_Rd")),
        ];

        Assert.All(all, results => Assert.Contains(LeftOut, ContentOf(results, format)));
    }

    [Fact]
    public void The_json_has_the_messages_beside_the_results()
    {
        using var job = JobOf(_table);

        var message = Assert.Single(JsonNode.Parse(job.Check().Text("json"))!["messages"]!.AsArray())!;

        Assert.Equal("warning", (string?)message["severity"]);
        Assert.Contains("row 4", (string?)message["text"]);
    }

    [Fact]
    public void A_summary_with_messages_is_still_a_table_that_reads_back()
    {
        using var job = JobOf(_table);
        using var plain = JobOf(Headings + Row("A", 450) + Row("B", 500));
        using var again = JobOf(job.Check().Text("csv"));

        var lines = job.Check().Text("tsv").TrimEnd('\n').Split('\n');

        Assert.EndsWith("\tinput_messages", lines[0]);
        Assert.Single(lines.Select(line => line.Count(c => c == '\t')).Distinct());
        Assert.Equal(plain.Check().Text("csv"), again.Check().Text("csv"));
    }

    private static string ContentOf(Results results, string format)
    {
        if (!Formats.Standard[format].IsBinary)
        {
            return results.Text(format);
        }

        using var zip = new ZipArchive(new MemoryStream(results.Bytes(format)));
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
