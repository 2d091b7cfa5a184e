using System.Text.Json;

namespace CodeRules.Cli;

public class RhsTrussExampleTests
{
    [Fact]
    public void One_case_verifies_every_member_and_joint()
    {
        var call = Call.Of("check", Repository.PathOf("examples/rhs-truss.yaml"), "--format", "json");
        var truss = JsonDocument.Parse(call.Output).RootElement.GetProperty("results").EnumerateArray().Single();

        Assert.Equal(0, call.Status);
        Assert.Equal("pass", truss.GetProperty("status").GetString());
        Assert.True(truss.GetProperty("complete").GetBoolean());
        Assert.Equal(31 + 17 + 1, truss.GetProperty("parts").GetArrayLength());
    }
}
