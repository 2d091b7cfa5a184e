namespace CodeRules.En1998.Seismic;

public class SoilFactorTests
{
    [Theory, InlineData(null, 1.25), InlineData("1.1", 1.1)]
    public void An_annex_may_make_it_depend_on_the_acceleration_unless_the_user_gives_it(string? given, double expected)
    {
        var engine = new EngineBuilder().Add<En1998Part1>().Add<SofteningGround>().Build();
        Given[] inputs = [new("a_gR", "2.5 m/s^2"), new("ground_type", "c"), new("T", "0.4 s")];

        var calculation = engine.Run(new Case("en1998/spectrum", inputs) { Annex = "XX", Parameters = [new("S", given)] });

        Assert.Equal(expected, calculation.Find("S")!.Value.SI, 12);
        Assert.Equal(2.5 * expected * 2.5, calculation.Find("S_e")!.Value.SI, 12);
    }

    [Plugin("annex-xx", Annexes = "XX")]
    private sealed class SofteningGround : Plugin
    {
        public override IEnumerable<Annex> Annexes =>
            [new Annex("XX", "A test").Replace("en1998/soil-factor", calc => calc.Step("S", 1.5 - 0.1 * calc.Get("a_g").In(Units.m_per_s2)))];
    }
}
