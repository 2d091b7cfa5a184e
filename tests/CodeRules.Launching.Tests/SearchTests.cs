using UnitsNet;

namespace CodeRules.Launching;

/// <summary>The search against the beam at single positions, which needs no search.</summary>
public class SearchTests
{
    private static Engine Engine => ReferenceTests.Suite.Engine;

    [Theory]
    [InlineData(1, 0), InlineData(2, 150)]
    public void No_single_position_is_worse_than_the_launching(int seed, double levels)
    {
        var random = new Random(seed);
        var input = Viaducts.Of(2, seed);
        var uneven = input.Supports
            .Select(one => one with { Level = Length.FromMillimeters(levels * random.NextDouble()) });
        input = input with { Supports = [.. uneven] };
        var whole = Engine.Evaluate(input).Result;

        for (var i = 0; i < 60; i++)
        {
            var single = At(input, input.End * random.NextDouble());
            Assert.All(single.Segments.Zip(whole.Segments), pair =>
            {
                AtMost(pair.First.Utilisation, pair.Second.Utilisation);
                AtMost(pair.First.GreatestMoment.NewtonMeters, pair.Second.GreatestMoment.NewtonMeters);
                AtMost(-pair.First.LeastMoment.NewtonMeters, -pair.Second.LeastMoment.NewtonMeters);
                AtMost(pair.First.GreatestShear.Newtons, pair.Second.GreatestShear.Newtons);
            });
            Assert.All(single.Supports, support =>
            {
                var extreme = whole.Supports.Single(one => one.Id == support.Id);
                AtMost(support.Utilisation ?? 0, extreme.Utilisation ?? 0);
                AtMost(support.GreatestReaction.Newtons, extreme.GreatestReaction.Newtons);
                AtMost(extreme.LeastReaction.Newtons, support.LeastReaction.Newtons);
            });
        }
    }

    [Fact]
    public void Each_governing_position_gives_its_utilisation_again()
    {
        var input = Viaducts.Of(2);

        Assert.All(Engine.Evaluate(input).Result.Segments, (segment, i) =>
            Assert.Equal(segment.Utilisation, At(input, segment.Stage).Segments[i].Utilisation, 1e-5));
    }

    [Fact]
    public void The_answer_does_not_depend_on_where_the_samples_fall()
    {
        var input = Viaducts.Of(2);
        var cut = Length.FromMeters(17.123);
        var first = Engine.Evaluate(input with { End = cut }).Result;
        var second = Engine.Evaluate(input with { Start = cut }).Result;

        Assert.All(Engine.Evaluate(input).Result.Segments, (segment, i) =>
        {
            var greatest = Math.Max(first.Segments[i].Utilisation, second.Segments[i].Utilisation);
            var moment = UnitMath.Max(first.Segments[i].GreatestMoment, second.Segments[i].GreatestMoment);
            Assert.Equal(1, segment.Utilisation / greatest, 5e-4);
            Assert.Equal(1, segment.GreatestMoment / moment, 5e-4);
        });
    }

    private static LaunchingResult At(LaunchingInput input, Length position) =>
        Engine.Evaluate(input with { Start = position, End = position }).Result;

    private static void AtMost(double value, double bound) =>
        Assert.True(value <= bound + (1e-3 * Math.Abs(bound)) + 1e-9, $"{value} exceeds {bound}");
}
