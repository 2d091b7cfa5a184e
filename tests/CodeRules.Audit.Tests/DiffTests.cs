using CodeRules.Cases;

namespace CodeRules.Audit;

public class DiffTests
{
    [Fact]
    public void A_trace_does_not_differ_from_its_copy() => Assert.True(TraceDiff.Of(Samples.Chain, Trace.Read(Samples.Chain.Bytes())).IsEmpty);

    [Fact]
    public void Causes_come_apart_from_their_effects()
    {
        var diff = CalculationDiff.Of(Samples.Girder(), Samples.Girder(new("t_w", "6 mm"), new("gamma_M1", "1.1")));

        Assert.Equal(["input t_w: 10 mm -> 6 mm", "parameter gamma_M1: 1 -> 1.1"], diff.Causes.Select(change => change.ToString()));
        Assert.Equal(100 * ((0.6 * 0.6 * 0.6) - 1), diff.Values.Single(change => change.Name == "F_cr").PerCent!.Value, 9);
        Assert.Contains("verification transverse-force: passes -> fails", diff.Verdicts.Select(change => change.ToString()));
        Assert.Equal("status: pass -> fail", diff.Verdicts[^1].ToString());
    }

    [Fact]
    public void A_branch_that_turned_stands_before_the_formula_that_it_chose()
    {
        var causes = CalculationDiff.Of(Samples.Girder(), Samples.Girder(new Given("t_w", "40 mm"))).Causes;

        Assert.Equal("branch lambda_F.trial > 0.5: true -> false", causes[1].ToString());
        Assert.Equal((ChangeKind.Formula, "m_2"), (causes[2].Kind, causes[2].Name));
    }

    [Fact]
    public void An_annex_is_a_cause_with_its_plugin_and_its_parameter()
    {
        var example = CaseFile.ExampleOf(Samples.Engine.Find("en1993-1-5/patch-loading", out _)!);

        var causes = CalculationDiff.Of(Samples.Engine.Run(example), Samples.Engine.Run(example with { Annex = "DE" })).Causes;

        Assert.Equal([ChangeKind.Plugin, ChangeKind.Annex, ChangeKind.Input, ChangeKind.Parameter], causes.Select(change => change.Kind).Distinct().Take(4));
    }

    [Fact]
    public void A_constant_that_prints_the_same_is_shown_in_full()
    {
        var other = new EngineBuilder().Add(new ToyRules(2.0000001)).Build();

        var cause = Assert.Single(CalculationDiff.Of(Samples.Example("toy/all"), other.Run(CaseFile.ExampleOf(other.Checks[0]))).Causes);

        Assert.Contains("2.0000001", cause.After.Word);
    }

    [Fact]
    public void A_cell_that_only_a_solver_reads_is_a_cause_and_cases_pair_by_id()
    {
        var text = File.ReadAllText(Samples.Fixture("cases-1.yaml")).Replace("5790 cm^4", "8360 cm^4").Replace("id: G2", "id: G3");

        var diff = TraceDiff.Of(Samples.Chain, Samples.TraceOf(CaseFile.Parse(text))).Calculations;

        Assert.Equal("input members.R1.I: 5790 cm^4 -> 8360 cm^4", Assert.Single(diff[0].Causes).ToString());
        Assert.True(diff[1].IsEmpty);
        Assert.Equal([("G2", true, false), ("G3", false, true)], diff.Skip(2).Select(each => (each.Id, each.Before is not null, each.After is not null)));
    }
}
