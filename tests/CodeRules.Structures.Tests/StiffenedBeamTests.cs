using CodeRules.Cases;
using CodeRules.En1993.Joints;
using CodeRules.En1993.Members;
using CodeRules.En1999.Members;
using CodeRules.Sections;

namespace CodeRules.Structures.Tests;

/// <summary>The example shows what the errata of the rule sheet say.</summary>
public class StiffenedBeamTests
{
    private static readonly Dictionary<string, Calculation> _cases = new EngineBuilder()
        .Add<WholeStructures>().Add<CrossSections>().Add<En1993Part11>().Add<En1999Part11>().Add<En1993Part18>().Build()
        .Run(CaseFile.Read(Repository.PathOf("examples/stiffened-beam.yaml")).Cases).ToDictionary(calculation => calculation.Id);

    [Fact]
    public void Two_aluminium_bars_the_free_beam_and_the_threaded_bolt_fail()
    {
        Assert.Empty(_cases.Values.SelectMany(calculation => calculation.Errors).Select(error => error.Text));
        Assert.Equal(
            [("beam-unrestrained", Status.Fail), ("S1-aluminium", Status.Fail), ("S4-aluminium", Status.Fail), ("joint-S1-thread", Status.Fail)],
            _cases.Values.Where(calculation => calculation.Status is not (Status.Pass or Status.Computed)).Select(failed => (failed.Id, failed.Status)));
        Assert.Equal(1.05, _cases["S1-aluminium"].Utilisation!.Value, 0.005);
        Assert.Equal(1.06, _cases["S4-aluminium"].Utilisation!.Value, 0.005);
    }

    [Theory]
    [InlineData("frame", "N_min.S1", -89.44, "kN")]
    [InlineData("frame", "N_max.S2", 70.00, "kN")]
    [InlineData("frame", "N_max.S3", 44.80, "kN")]
    [InlineData("frame", "N_min.S4", -50.07, "kN")]
    [InlineData("frame", "N_min.S5", -41.23, "kN")]
    [InlineData("S1-aluminium", "N_b_Rd", 85.2, "kN")]
    [InlineData("S4-aluminium", "N_b_Rd", 47.2, "kN")]
    [InlineData("S5-aluminium", "N_b_Rd", 43.85, "kN")] // 43.9 with the length rounded to 4123 mm
    [InlineData("joint-S1-thread", "F_Rd", 88.3, "kN")]
    [InlineData("joint-S1-shank", "F_v_Rd", 118.2 / 2, "kN")]
    [InlineData("joint-S1-shank", "F_Rd", 107.5, "kN")]
    public void A_value_is_that_of_the_errata(string id, string name, double expected, string unit) =>
        Assert.Equal(expected, _cases[id].Find(name)!.Value.SI / Unit.Parse(unit).Size, 0.05);

    [Theory]
    [InlineData("frame", "member.S1", "N_b_Rd", 155.7)]
    [InlineData("frame", "member.S4", "N_b_Rd", 92.7)]
    [InlineData("frame", "member.S5", "N_b_Rd", 57.8)]
    public void A_steel_bar_has_the_resistance_of_the_errata(string id, string part, string name, double kilonewtons) =>
        Assert.Equal(kilonewtons, _cases[id].Parts.Single(one => one.Id == part).Calculation.SI(name) / 1000, 0.05);

    [Fact]
    public void Aluminium_is_lighter_and_dearer()
    {
        Assert.Equal(41.0, Total("aluminium", "mass"), 0.05);
        Assert.True(Total("steel", "mass") > 2 * Total("aluminium", "mass"));
        Assert.Equal(109.05, Total("steel", "cost"), 0.5);
        Assert.Equal(236.02, Total("aluminium", "cost"), 0.5);

        static double Total(string metal, string name) => Enumerable.Range(1, 5).Sum(bar => _cases[$"S{bar}-{metal}-mass"].Find(name)!.Value.SI);
    }
}
