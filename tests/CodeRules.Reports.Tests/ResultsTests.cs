using System.Text.Json;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Tests;

public class ResultsTests
{
    [Fact]
    public Task Layout() => Verify(Write(ReportFormat.Json, null, Passing, Bracket("B4", t: "-1 mm")));

    [Fact]
    public void Every_value_is_unrounded_and_in_a_standard_unit()
    {
        var calculations = EveryStatus;
        foreach (var (calculation, result) in calculations.Zip(Results(new() { UsCustomary = true, DecimalComma = true }, calculations)))
        {
            Assert.Equal(calculation.Status.ToWord(), result.GetProperty("status").GetString());
            Assert.All(calculation.Values.Where(entry => entry.Value.Kind == DatumKind.Number), entry =>
            {
                var value = result.GetProperty("values").GetProperty(entry.Name);
                var unit = Unit.Parse(value.TryGetProperty("unit", out var text) ? text.GetString()! : "");
                Assert.True(unit.IsStandard && unit.Dimension == entry.Value.Dimension);
                Assert.Equal(entry.Value.SI, value.GetProperty("value").GetDouble() * unit.Size, Math.Abs(entry.Value.SI) * 4e-16);
            });
        }
    }

    [Fact]
    public void A_users_text_reads_back_as_typed() =>
        Assert.Equal(Awkward + "\n\u001b\ufffd", Results(null, Bracket(Awkward + "\n\u001b\ud800")).Single().GetProperty("id").GetString());

    [Fact]
    public void No_cases_give_an_empty_list() => Assert.Empty(Results(null));

    [Fact]
    public void Results_are_written_as_they_come_and_none_after_the_end()
    {
        using var text = new StringWriter();
        var results = new ResultsWriter(text);
        results.Write(Passing);
        Assert.Contains("\"B1\"", text.ToString());
        results.Complete();
        Assert.Throws<InvalidOperationException>(() => results.Write(Passing));
    }

    private static JsonElement[] Results(ReportOptions? options, params Calculation[] calculations) =>
        [.. JsonDocument.Parse(Write(ReportFormat.Json, options, calculations)).RootElement.GetProperty("results").EnumerateArray()];
}
