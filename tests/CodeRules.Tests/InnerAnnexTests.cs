namespace CodeRules.Tests;

public class InnerAnnexTests
{
    [Theory]
    [InlineData("b=10 mm", "fixed-free", 1.2)]
    [InlineData("b=10 mm;ends=fixed-free", "pinned", 1.1)]
    [InlineData("b=10 mm;exposed=true", "pinned", 1.5)]
    public void A_condition_sees_the_inner_checks_inputs_and_those_that_the_annex_adds(string inputs, string innerEnds, double gamma)
    {
        var outer = new Bar(rule: (calc, x) => calc.Run(new Bar("test/inner"), "tie", "The tie", [new("b", x.b), new("ends", innerEnds)]));
        var annex = new Annex("XX", "Document")
            .AddInput(new("exposed", InputKind.Flag, "Whether it is out of doors.") { Default = "false" })
            .Set("test/gamma", "1.1", when: "exposed=false & ends=pinned")
            .Set("test/gamma", "1.2", when: "exposed=false & ends=fixed-free & A>50 mm2")
            .Set("test/gamma", "1.5", when: "exposed=true")
            .Append("test/inner", calc => calc.Step("twice", 2 * calc.Get("N_Rd")));
        var engine = new EngineBuilder().Add(new TestPlugin([outer, new Bar("test/inner")], [annex])).Build();
        var @case = Bar.Case(inputs) with { Annex = "XX" };

        Assert.Equal(40_000 / gamma, engine.Run(@case).Find("twice.tie")!.Value.SI, 1e-6);
        Assert.Equal(40_000 / gamma, engine.Evaluate(@case).Find("twice.tie")!.Value.Value.SI, 1e-6);
    }
}
