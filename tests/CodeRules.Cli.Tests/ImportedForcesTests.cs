using System.Text.Json;

namespace CodeRules.Cli;

public class ImportedForcesTests
{
    [Fact]
    public void The_example_verifies_every_member_and_says_how_it_read_the_forces()
    {
        var call = Call.Of("check", Repository.PathOf("examples/imported-forces/office.yaml"), "--format", "json");
        var file = JsonDocument.Parse(call.Output).RootElement;
        var frame = file.GetProperty("results").EnumerateArray().Single();

        Assert.Equal(0, call.Status);
        Assert.True(frame.GetProperty("complete").GetBoolean());
        Assert.Equal(6, frame.GetProperty("parts").GetArrayLength());
        Assert.Contains("layout of SAP2000", file.GetProperty("messages")[0].GetProperty("text").GetString());
    }

    [Fact]
    public void Two_columns_may_name_a_member()
    {
        const string Table = "Story,Column,Case,FX [kN]\nS1,C1,A,100\nS1,C1,B,300\nS2,C1,A,50\n";

        var call = Call.WithInput(
            Table, "check", "-", "--check", "en1993-1-1/cross-section", "--set", "section=HEB300", "--set",
            "grade=S355", "--map=-FX=N_Ed", "--by", "Story", "--by", "Column", "--format", "json");

        var results = JsonDocument.Parse(call.Output).RootElement.GetProperty("results").EnumerateArray();
        var worstRows = results.Select(result =>
            $"{result.GetProperty("id")}: {result.GetProperty("row").GetProperty("number")}");
        Assert.Equal(["S1 / C1: 3", "S2 / C1: 4"], worstRows);
    }
}
