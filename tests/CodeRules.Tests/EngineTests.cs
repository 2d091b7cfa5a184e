using System.Globalization;
using CodeRules.Log;
using CsCheck;
using UnitsNet;

namespace CodeRules.Tests;

public class EngineTests
{
    private static readonly BarInput _bar = new() { Width = Length.FromMillimeters(10), Force = Force.FromKilonewtons(10) };

    [Theory]
    [InlineData(null, null, 1.0, Origin.Recommended)]
    [InlineData("xx", null, 1.1, Origin.Annex)]
    [InlineData("XX", "1.25", 1.25, Origin.User)]
    public void The_user_beats_the_annex_and_that_the_recommendation(string? annex, string? given, double value, Origin origin)
    {
        var engine = Bar.EngineWith(new Annex("XX", "Document").Set("test/gamma", "1.1"));
        var gamma = (ParameterEntry)engine.Run(_bar, annex, [new("gamma", given)]).Find("gamma")!;

        Assert.Equal((value, origin), (gamma.Value.SI, gamma.Origin));
        Assert.Equal(0.5 * value, engine.Evaluate(_bar, annex, [new("gamma", given)]).Utilisation!.Value, 1e-12);
    }

    [Fact]
    public void A_number_that_chose_an_annexs_row_is_among_the_assumptions()
    {
        var engine = Bar.EngineWith(new Annex("XX", "Document").Set("test/gamma", "1.1", when: "f_y<=460 MPa"));

        Assert.Contains("f_y <= 460 MPa", engine.Run(_bar, "XX").Assumptions.Select(formula => formula.ToString()));
    }

    [Fact]
    public void An_annex_replaces_a_provision_by_names_alone()
    {
        var engine = Bar.EngineWith(new Annex("XX", "Document").Replace("test/net-area", calc => calc.Step("A", 0.5 * calc.Get("b") * calc.Get("t"))));

        Assert.Equal(Origin.Annex, engine.Run(_bar, "XX").Entries.OfType<ProvisionEntry>().Single().Origin);
        Assert.Equal(10, engine.Evaluate(_bar, "XX").Result.Resistance.Kilonewtons, 1e-9);
        Assert.Equal(20, engine.Evaluate(_bar).Result.Resistance.Kilonewtons, 1e-9);
    }

    [Theory]
    [InlineData("test/bat", null, "'test/bat' is no known check; did you mean 'test/bar'?")]
    [InlineData("bar", null, "'bar' is no known check; did you mean 'test/bar'?")]
    [InlineData("test/bar", "YY", "'YY' is no known annex")]
    public void An_unknown_check_or_annex_is_invalid(string check, string? annex, string message) =>
        Assert.StartsWith(message, Bar.EngineWith().Run(Bar.Case("b=1 mm") with { Check = check, Annex = annex }).Errors.Single().Text);

    [Fact]
    public void A_plugin_loads_only_when_a_case_needs_it_and_a_broken_one_is_named()
    {
        var broken = new PluginSource(new("other", "1.0.0", () => ""), new("other"), () => throw new InvalidOperationException("it is torn"));
        var engine = new EngineBuilder().Add(broken).Add(new TestPlugin([new Bar()], [])).Build();

        Assert.Equal(Status.Computed, engine.Run(Bar.Case("b=1 mm")).Status);
        Assert.Empty(engine.Problems);
        Assert.Equal("The plugin other 1.0.0 cannot be used: it is torn.", engine.Run(new Case("other/x", [])).Errors.Single().Text);
        Assert.Single(engine.Problems);
    }

    [Fact]
    public void The_same_case_in_other_units_gives_the_same_result()
    {
        var engine = Bar.EngineWith();
        Gen.Select(Gen.Double[1, 500], Gen.Int[0, 4].Select(i => new[] { "mm", "cm", "m", "in", "ft" }[i]), Gen.Int[0, 3].Select(i => new[] { "MPa", "N/mm2", "kN/cm²", "ksi" }[i])).Sample(
            (b, length, stress) =>
            {
                var text = string.Create(CultureInfo.InvariantCulture, $"b={b / 1e3 / Unit.Parse(length).Size:R} {length};f_y={355e6 / Unit.Parse(stress).Size:R} {stress}");
                var typed = new BarInput { Width = Length.FromMillimeters(b).ToUnit(UnitsNet.Units.LengthUnit.Inch), Strength = Pressure.FromBars(3550) };
                return Tolerance.Equal(engine.Run(Bar.Case(text)).Find("N_Rd")!.Value.SI, b * b * 355) && Tolerance.Equal(engine.Evaluate(typed).Result.Resistance.Newtons, b * b * 355);
            },
            seed: "0000000000aa", iter: 200, threads: 1);
    }

    [Fact]
    public void Threads_share_an_engine()
    {
        var engine = Bar.EngineWith();
        Parallel.For(1, 2000, i =>
        {
            var input = _bar with { Width = Length.FromMillimeters(i) };
            Assert.Equal(i * i * 200.0, (i % 2 == 0 ? engine.Run(input).Result : engine.Evaluate(input).Result).Resistance.Newtons, 1e-3);
        });
    }

    [Fact]
    public void No_run_sees_what_the_one_before_it_was_given()
    {
        var engine = Bar.EngineWith();
        engine.Evaluate(Bar.Case("size=small;N_Ed=90 kN;gamma=2"));
        engine.Evaluate(Bar.Case("b=oops"));

        var outcome = engine.Evaluate(Bar.Case("b=20 mm"));

        Assert.Equal((Status.Computed, 1.0, null), (outcome.Status, outcome.Find("gamma")!.Value.Value.SI, outcome.Find("size")));
    }

    [Fact]
    public void Results_do_not_depend_on_the_culture()
    {
        string Values() => string.Join(" ", Bar.Run("b=10.5 mm;N_Ed=1 200,5 N;f_y=800 MPa").Values.Select(value => value.Value.ToString(value.Unit)));

        var invariant = Values();
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" } };

        Assert.Equal(invariant, Values());
        Assert.StartsWith("10.5 mm", invariant);
    }
}
