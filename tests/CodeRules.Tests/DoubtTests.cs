using UnitsNet;

namespace CodeRules.Tests;

/// <summary>What is possible, and most likely a mistake.</summary>
public class DoubtTests
{
    [Theory]
    [InlineData("b=900 mm;t=600 mm", "t is 600 mm, and real structures have no value above 500 mm. Check the number and its unit.")]
    [InlineData("b=10 mm;t=0.01 mm", "t is 0.01 mm, and real structures have no value below 0.2 mm. Check the number and its unit.")]
    [InlineData("b=10 mm;f_y=0.355 MPa", "f_y is 0.355 MPa, and real structures have no value below 30 MPa. Check the number and its unit.")]
    [InlineData("b=10 mm;gamma=0.5", "The partial factor gamma is 0.5. Below 1, it makes the design less safe than the characteristic values.")]
    [InlineData("b=10 mm;gamma=11", "gamma is 11, far from its recommended 1. Check it.")]
    public void An_implausible_value_gets_a_warning(string inputs, string warning)
    {
        var calculation = Hanger.Run(Bar.EngineWith(), Bar.Case(inputs));

        Assert.Equal((Status.Computed, warning), (calculation.Status, calculation.Messages.Single().Text));
    }

    [Fact]
    public void Usual_values_and_huge_actions_get_none() => Assert.Empty(Bar.Run("b=500 mm;t=500 mm;gamma=1;N_Ed=1e9 kN").Messages);

    [Theory]
    [InlineData(null, null, 0)]
    [InlineData("2024", null, 1)]
    [InlineData("2024", "2024", 0)]
    [InlineData(null, "2024", 1)]
    public void An_annex_is_not_silently_applied_to_another_edition(string? followed, string? written, int warnings)
    {
        var annex = new Annex("XX", "A test annex");
        var bar = new Bar(rule: (calc, _) =>
        {
            if (followed is not null)
            {
                calc.Edition(followed + " (draft)");
            }
        });
        var plugin = new TestPlugin([bar], [written is null ? annex : annex.ForEdition("test", written)]);

        var calculation = Hanger.Run(new EngineBuilder().Add(plugin).Build(), Bar.Case("b=10 mm") with { Annex = "XX" });

        Assert.Equal(warnings, calculation.Messages.Count(message => message.Text.Contains("is written for edition")));
    }

    [Theory]
    [InlineData("N_Rd", Status.Computed)]
    [InlineData("f_y", Status.Computed)]
    [InlineData("N_Rd.trial", Status.Computed)]
    [InlineData("N_Rdd ", Status.Invalid)]
    [InlineData("N_rd ", Status.Invalid)]
    [InlineData("NRd ", Status.Invalid)]
    public void A_misspelt_wanted_name_is_an_error(string name, Status status)
    {
        // The space keeps a misspelt name out of this assembly's own vocabulary.
        name = name.Trim();
        var outcome = Bar.EngineWith().Prepare(Bar.Case("b=10 mm"), [], [name]).Evaluate();

        Assert.Equal(status, outcome.Status);
        Assert.All(outcome.Messages, message => Assert.StartsWith($"'{name}' is wanted, and is no value of test/bar", message.Text));
    }

    [Fact]
    public void A_tilt_is_the_sine_of_its_angle()
    {
        var input = Hanger.BarUnder(1) with { Slope = Angle.FromTilt(0.5), Length = Length.FromMeters(1) };

        Assert.Equal(Math.PI / 6, Bar.EngineWith().Run(input).Find("theta")!.Value.SI, 12);
    }
}
