using System.Text.Json;

namespace CodeRules.Cli;

public class RhsTrussExampleTests
{
    [Fact]
    public void The_analysis_feeds_members_and_joints_that_all_pass()
    {
        var call = Call.Of("check", Repository.PathOf("examples/rhs-truss.yaml"), "--format", "json");
        var results = JsonDocument.Parse(call.Output).RootElement.GetProperty("results").EnumerateArray().ToDictionary(result => Text(result, "id"));

        Assert.Equal(0, call.Status);
        Assert.Equal(["computed", .. Enumerable.Repeat("pass", 9)], results.Values.Select(result => Text(result, "status")));

        // By the method of sections: reactions of 100 kN, 450 kN*m at midspan, and diagonals at 45 deg.
        Assert.Equal(450 / 1.5, Value("top-chord", "N_c_Ed"), 6);
        Assert.Equal(100 * Math.Sqrt(2), Value("T0", "N_1_Ed"), 6);

        // Each K joint is given the forces of its own members, so they are in equilibrium along the chord.
        Assert.All(["B1", "B2", "T1", "T2"], joint => Assert.Equal(Value(joint, "N_0b_Ed") - Value(joint, "N_0a_Ed"), Value(joint, "H"), 6));
        Assert.Equal("unbalanced", Text(results["T1"], "governing"));

        double Value(string id, string name) => results[id].GetProperty("values").GetProperty(name).GetProperty("value").GetDouble();
    }

    private static string Text(JsonElement result, string field) => result.GetProperty(field).GetString()!;
}
