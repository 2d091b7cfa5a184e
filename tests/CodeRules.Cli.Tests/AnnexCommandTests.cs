using System.Text.Json;

namespace CodeRules.Cli;

public class AnnexCommandTests
{
    [Fact]
    public void The_bundled_annexes_are_listed_each_with_its_version()
    {
        var call = Call.Of("annexes", "--format", "json");
        var annexes = JsonDocument.Parse(call.Output).RootElement.GetProperty("annexes").EnumerateArray().ToList();

        Assert.Equal((0, "", 18), (call.Status, call.Error, annexes.Count));
        Assert.All(annexes, annex => Assert.NotEmpty(annex.GetProperty("version").GetString()!));
        Assert.Contains("GB (UK)", Call.Of("annexes").Output);
    }

    [Fact]
    public void One_annex_shows_its_values_their_sources_and_what_it_lacks()
    {
        var text = Call.Of("annexes", "dk").Output;

        Assert.Contains("Values from DS/EN 1993-1-1 DK NA; confirm against the annex in force\n  en1993-1-1/gamma_M0  1.1\n", text);
        var lacking = text[text.IndexOf("not held: enter it\n", StringComparison.Ordinal)..];
        Assert.Contains("\n  en1993-1-1/gamma_M2, en1993-1-8/gamma_M2\n", lacking);
        Assert.Equal(2, Call.Of("annexes", "XX").Status);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public void A_table_and_set_give_the_inputs_that_annexes_add(string format)
    {
        const string Table = """
            annex,structure,gamma_3,section,grade,s_s [mm]
            NL,,,IPE 400,S355,100
            NL,bridge,,IPE 400,S355,100
            DK,,1.25,IPE 400,S355,100
            """;

        var call = Call.WithInput(Table, "check", "-", "--check", "en1993-1-5/patch-loading", "--set", "gamma_0=2", "--set", "F_Ed=100 kN", "--format", format);

        double[] ratios = format == "json"
            ? [.. JsonDocument.Parse(call.Output).RootElement.GetProperty("results").EnumerateArray()
                .Select(result => result.GetProperty("utilisation").GetDouble())]
            : [.. call.Output.Trim().Split('\n').Skip(1).Select(line => JsonDocument.Parse(line.Split(',')[7]).RootElement.GetDouble())];
        Assert.Equal(1.1, ratios[1] / ratios[0], 0.02);
        Assert.Equal(1.2 * 2 * 1.25, ratios[2] / ratios[0], 0.02);
    }
}
