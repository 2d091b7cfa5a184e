using System.Text.Json.Nodes;

namespace CodeRules.Audit;

public class ExplanationTests
{
    [Fact]
    public void The_influences_on_a_product_of_powers_are_its_exponents()
    {
        var influences = Explanation.Of(Trace.Read(Samples.Minimal).Calculations[0], "utilisation").Influences;

        Assert.Equal([("d", -2), ("N_Ed", 1), ("gamma", 1), ("k", -1)], influences.Select(each => (each.Entry.Name, Math.Round(each.PerCent!.Value, 9))));
    }

    [Theory]
    [InlineData("toy/all", "y", 3)]
    [InlineData("en1993-1-5/patch-loading", "chi_F", 7)]
    public void Influences_agree_with_running_the_check_on_nudged_inputs(string check, string name, int leastCount)
    {
        const double Nudge = 1e-6;
        var explanation = Explanation.Of(Samples.Example(check), name);
        var inputs = explanation.Calculation.Values.OfType<Log.InputEntry>()
            .Select(input => new Given(input.Name, input.Value)).Where(given => given.Datum.Word is null);

        Assert.True(explanation.Influences.Count >= leastCount);
        foreach (var (input, perCent, _) in explanation.Influences)
        {
            double At(double factor) => Samples.Example(
                check, [.. inputs.Where(given => given.Name != input.Name), new(input.Name, new Datum(input.Value.SI * factor, input.Value.Dimension))])
                    .Find(name)!.Value.SI;

            Assert.Equal((At(1 + Nudge) - At(1 - Nudge)) / (2 * Nudge * explanation.Subject.Value.SI), perCent!.Value, 1e-6);
        }
    }

    [Fact]
    public void The_tree_names_each_value_in_full_once()
    {
        var tree = Explanation.Of(Samples.Girder(), "f_CR").Tree.Select(line => $"{line.Depth} {line.Entry.Name}{(line.IsRepeat ? " again" : "")}");

        Assert.Equal(["1 k_F", "2 k_F_0", "3 h_w", "3 a", "2 k_F_sl", "1 E", "1 t_w", "1 h_w again"], tree);
    }

    [Fact]
    public void Solved_and_looked_up_values_cut_the_chain()
    {
        var explanation = Explanation.Of(Samples.Example("toy/all"), "z");

        Assert.Equal(["k", "s"], explanation.Cuts.Select(cut => cut.Name));
        Assert.Equal(-1, explanation.Influences.Single(each => each.Entry.Name == "L").PerCent!.Value, 12);
    }

    [Fact]
    public void A_verification_names_the_branches_that_it_rests_on() =>
        Assert.Equal("r < 0.9", Assert.Single(Explanation.Of(Samples.Example("toy/all"), "length").Branches).Formula.ToString());

    [Fact]
    public void A_flag_has_no_influences_and_zero_has_no_per_cent()
    {
        Assert.Empty(Explanation.Of(Samples.Example("toy/all"), "is_long").Influences);
        Assert.Null(Assert.Single(Explanation.Of(Samples.Example("toy/all"), "residual").Influences).PerCent);
    }

    [Fact]
    public void An_unknown_name_gets_the_nearest() =>
        Assert.EndsWith("did you mean 'lambda_F'?", Assert.Throws<TraceException>(() => Explanation.Of(Samples.Girder(), "lamda_F")).Message);

    [Fact]
    public void A_long_chain_that_doubles_back_costs_no_stack_and_no_repeats()
    {
        const int Length = 5000;
        var steps = Enumerable.Range(0, Length).Select(i => (Name: $"v{i}", Last: i == 0 ? "k" : $"v{i - 1}")).ToList();
        var json = Samples.Minimal.Edit(root => steps.ForEach(step => root.Entries().Add(
            new JsonObject { ["kind"] = "step", ["name"] = step.Name, ["value"] = 1, ["formula"] = new JsonArray("Max", step.Last, step.Last) })));

        var explanation = Explanation.Of(Trace.Read(json).Calculations[0], $"v{Length - 1}");

        Assert.Equal((Length, 1), (explanation.Tree.Count, explanation.Influences[0].PerCent));
    }
}
