using System.Text.Json;
using UnitsNet;

namespace CodeRules.Tests;

public class JsonTests
{
    private static readonly BarInput _bar = new()
    {
        Width = Length.FromInches(0.5),
        Strength = Pressure.FromNewtonsPerSquareMillimeter(355),
        Ends = Ends.FixedFree,
        Slope = Angle.FromDegrees(30),
        Length = Length.FromMeters(2),
        Force = Force.FromKilonewtons(9000),
    };

    [Fact]
    public void A_typed_input_comes_back_equal_and_still_fails()
    {
        var json = JsonSerializer.Serialize(_bar);
        var read = JsonSerializer.Deserialize<BarInput>(json)!;

        Assert.Contains("\"Force\":\"9000 kN\"", json);
        Assert.Equal(_bar, read);
        Assert.Equal(Status.Fail, Bar.EngineWith().Evaluate(read).Status);
    }

    [Fact]
    public void The_callers_options_hold_and_any_spelling_of_a_case_file_is_read()
    {
        const string Json = """[{"width": "1cm", "strength": "355 N/mm2", "holes": [{"diameter": "4 mm"}], "slope": "30 deg"}]""";

        var read = JsonSerializer.Deserialize<BarInput[]>(Json, JsonSerializerOptions.Web)!.Single();

        Assert.Equal(10, read.Width!.Value.Millimeters, 9);
        Assert.Equal(355, read.Strength!.Value.Megapascals, 9);
        Assert.Equal(4, read.Holes!.Single().Diameter.Millimeters, 9);
        Assert.Equal(30, read.Slope!.Value.Degrees, 9);
    }

    [Theory]
    [InlineData("""{"Force": 9000}""")]
    [InlineData("""{"Force": "9000"}""")]
    [InlineData("""{"Force": "9000 mm"}""")]
    [InlineData("""{"Force": "much kN"}""")]
    [InlineData("""{"Force": "NaN kN"}""")]
    [InlineData("""{"Force": "1e999 kN"}""")]
    [InlineData("""{"Force": {"Value": 9000, "Unit": "Kilonewton"}}""")]
    [InlineData("""{"Slope": "30 %"}""")]
    [InlineData("""{"Forse": "9000 kN"}""")]
    [InlineData("""{"Holes": [{}]}""")]
    public void What_is_malformed_throws(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<BarInput>(json));

    [Fact]
    public void Every_unit_of_every_quantity_comes_back()
    {
        foreach (var unit in Length.Units)
        {
            Assert.Equal(_bar with { Width = new(1.1, unit) }, RoundTrip(_bar with { Width = new(1.1, unit) }));
        }

        foreach (var unit in Volume.Units)
        {
            var result = new Measured(new(1.1, unit), (Force.FromNewtons(1), 2));
            Assert.Equal(result, RoundTrip(result));
        }
    }

    [Fact]
    public void A_case_comes_back_with_every_kind_of_value()
    {
        var @case = new Case("test/bar",
        [
            new("b", 10 * mm), new("t", "5") { Unit = mm }, new("n", 2), new("welded", new Datum(true)), new("L", default),
            new("holes", default) { Items = [[new("d", "2 mm")]] }, new("N_Ed", 9000 * kN),
        ])
        { Id = "B1", Parameters = [new("gamma", 1.1) { Precedence = Precedence.Override }] };

        var read = RoundTrip(@case);

        Assert.Equal(@case.Inputs.Where(given => given.Items is null), read.Inputs.Where(given => given.Items is null));
        Assert.Equal(@case.Parameters, read.Parameters);
        Assert.Equal(9000 * 1.1 / 16, Bar.EngineWith().Run(read).Utilisation!.Value, 6);
    }

    private static T RoundTrip<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value))!;

    [JsonQuantities]
    public sealed record Measured(Volume Modulus, (Force Force, double Ratio) Pair);
}
