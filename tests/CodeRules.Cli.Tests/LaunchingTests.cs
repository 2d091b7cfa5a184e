using System.Text.Json.Nodes;

namespace CodeRules.Cli;

/// <summary>The example of a launching, as its page in the manual runs it.</summary>
public class LaunchingTests
{
    private static readonly string _example = Repository.PathOf("examples/launching.yaml");

    [Fact]
    public void The_example_is_short_and_a_complete_pass()
    {
        Assert.InRange(File.ReadAllLines(_example).Length, 1, 59);
        Assert.Equal(0, Call.Of("check", _example, "--strict", "--format", "csv").Status);
    }

    [Fact]
    public void Size_varies_one_stiffener_by_its_segment_and_its_id()
    {
        // In S355, a flat of 250 mm buckles in torsion below 250/10.56 = 23.7 mm.
        var call = Call.Of("size", _example, "--vary", "stiffeners.S3.L.t=23mm,24mm", "--format", "json");
        var varied = JsonNode.Parse(call.Output)!["results"]![0]!["varied"]!;

        Assert.Equal(24, (double)varied["stiffeners.S3.L.t"]!["value"]!, 1e-9);
    }
}
