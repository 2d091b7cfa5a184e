using CodeRules.Cases;
using static CodeRules.Hosting.Stranger;

namespace CodeRules.Hosting;

public class PinTests : PluginTest
{
    private Engine Versions() => Load(
        new("good"), new("good", "1.9.0") { Factor = "9" }, new("good", "1.10.0") { Factor = "10" }, new("good", "1.10.0-beta.2") { Factor = "5" });

    [Theory]
    [InlineData("", 10), InlineData("good: 1.0.0", 2), InlineData("GOOD: 1.9", 9), InlineData("good: 1.10", 10)]
    [InlineData("good: 1.*", 10), InlineData("good: 1.0.*", 2), InlineData("good: 1.10.0-beta.2", 5)]
    public void A_case_gets_the_newest_version_unless_it_pins_another(string pins, double factor)
    {
        var (engine, @case) = (Versions(), Pinned(pins));

        Assert.Equal(factor, FactorOf(engine.Run(@case)));
        Assert.Equal(factor / 100, engine.Evaluate(@case).Find("y")!.Value.Value.SI, 9);
        Assert.Equal(factor, engine.Prepare(@case, [new("x", default) { Unit = Units.m }], ["y"]).Evaluate("1").Find("y")!.Value.Value.SI, 9);
        Assert.Equal(10, FactorOf(engine.Run(CaseOf("good"))));
        Assert.Empty(engine.Problems);
    }

    [Theory]
    [InlineData("good: 1.1.*", "'good' is pinned to version '1.1.*', which is not installed. Installed: 1.10.0, 1.10.0-beta.2, 1.9.0, 1.0.0.")]
    [InlineData("good: 2.0.0", "'good' is pinned to version '2.0.0', which is not installed")]
    [InlineData("goood: 1.0.0", "and is not installed; did you mean 'good'?")]
    [InlineData("good: 1.0.0, Good: 1.9.0", "is pinned twice")]
    public void A_pin_that_cannot_be_met_refuses_the_case(string pins, string reason) => Assert.Contains(reason, ErrorOf(Versions().Run(Pinned(pins))));

    [Theory, InlineData("good: ../evil.dll"), InlineData("good: "), InlineData("good: [1]")]
    public void A_pin_is_a_version_and_never_a_path(string pins) =>
        Assert.StartsWith("text:1: the plugin 'good' needs a version", Assert.Throws<CaseFileException>(() => Pinned(pins)).Message);

    private static Case Pinned(string pins) => CaseFile.Parse($"plugins: {{{pins}}}\ncheck: good/scale\ninputs: {{x: 10 mm}}").Cases[0];
}
