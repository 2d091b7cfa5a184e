using System.Globalization;
using CodeRules.Log;

namespace CodeRules.Structures.Tests;

public class CombinationTests
{
    private static readonly LoadCaseInput[] _roof =
        [Case("G", ActionKind.Permanent), Case(
            "S", ActionKind.Snow), Case("E1", ActionKind.Seismic), Case("LC 4", ActionKind.Wind)];

    [Theory]
    [InlineData("1.35G+1.5S", "G=1.35 S=1.5")]
    [InlineData(" - 0.3E1 + G", "G=1 E1=-0.3")]
    [InlineData("1.5 * 0.5 \"LC 4\" + G*2", "G=2 LC 4=0.75")]
    [InlineData("G + .5 G + 0 S", "G=1.5")]
    public void A_sum_is_read_as_it_is_typed(string sum, string factors)
    {
        var read = Run(sum).Result.Combinations.Single().Factors;

        Assert.Equal(
            factors, string.Join(" ", read.Select(term => FormattableString.Invariant($"{term.Key}={term.Value}"))));
    }

    [Theory]
    [InlineData("1,35 G", "cannot be read from ',35 G' on")]
    [InlineData("1.35 G 1.5 S", "cannot be read from 'S' on")]
    [InlineData("1.5.0.6 S", "cannot be read from '1.5.0.6 S' on")]
    [InlineData("1.35 (G + S)", "cannot be read from '(G + S)' on")]
    [InlineData("G + \"LC 4", "cannot be read")]
    [InlineData("G +", "has a term with no load case")]
    [InlineData("G + 1.5", "has a term with no load case")]
    [InlineData("G - G", "has no term with a factor other than 0")]
    [InlineData("G + 1.5 s", "names 's', which is no load case. Did you mean 'S'?")]
    public void A_sum_that_cannot_be_read_is_refused(string sum, string message) =>
        Assert.Contains(message, Assert.Single(Run(sum).Errors).Text);

    [Fact]
    public void The_id_of_a_generated_combination_reads_back_as_its_sum()
    {
        var generated = Shipped.Engine.Run(new CombinationsInput { LoadCases = _roof }).Result.Combinations;

        Assert.Contains(generated, one => one.Id == "1.35*G + 0.75*S + 1.5*\"LC 4\"");
        Assert.All(generated, one => Assert.Equal(
            one.Factors.ToDictionary(term => term.Key, term => Math.Round(term.Value, 6)),
            Run(one.Id).Result.Combinations.Single().Factors));
    }

    [Fact]
    public void Too_many_combinations_are_refused_without_forming_them_all()
    {
        LoadCaseInput[] spans = [.. Enumerable.Range(1, 200).Select(i => Case($"Q{i}", ActionKind.ImposedB))];

        var calculation = Shipped.Engine.Run(new CombinationsInput { LoadCases = spans });

        Assert.Contains("over 20,000 combinations", Assert.Single(calculation.Errors).Text);
    }

    [Fact]
    public void Cases_that_never_accompany_give_one_combination_each()
    {
        var winds = Enumerable.Range(
            1, 60).Select(i => Case($"W{i}", ActionKind.Wind) with { Source = $"W{i}", CombinationFactor = 0 });

        var result = Shipped.Engine.Run(new CombinationsInput { LoadCases = [.. winds] }).Result;

        Assert.Equal(60, result.Combinations.Count(one => one.Type == CombinationType.Uls));
    }

    [Fact]
    public void Each_national_value_reaches_the_combinations()
    {
        var rows = File.ReadLines(Repository.PathOf("specs/annexes/annexes.csv"))
            .Select(line => line.Split(','))
            .Where(cells => cells[1] == "en1990");
        LoadCaseInput[] all =
        [
            .. Enum.GetValues<ActionKind>().Where(action => action < ActionKind.Variable)
                .Select(action => Case(
                    action.ToString(), action) with { Exclusive = action == ActionKind.Permanent ? null : "one" }),
        ];

        foreach (var annex in rows.GroupBy(cells => cells[0]))
        {
            var calculation =
                Shipped.Engine.Run(new CombinationsInput { LoadCases = all }, annex.Key, [new("uls_rule", "pair")]);
            foreach (var cells in annex.Where(cells => cells[2] != "uls_rule"))
            {
                var entry = Assert.IsType<ParameterEntry>(calculation.Find(cells[2]));
                Assert.Equal(double.Parse(cells[3], CultureInfo.InvariantCulture), entry.Value.SI);
                Assert.Contains("confirm against the annex in force", entry.Source);
            }
        }
    }

    [Theory]
    [InlineData("DK", "gamma_G_inf")]
    [InlineData("FI", "gamma_G_inf")]
    [InlineData("SE", "psi probably differ")]
    public void A_value_that_probably_differs_gets_a_warning(string annex, string text) => Assert.Contains(
        Shipped.Engine.Run(new CombinationsInput { LoadCases = _roof }, annex).Messages,
        message => message.Text.Contains(text, StringComparison.Ordinal));

    private static LoadCaseInput Case(string id, ActionKind action) => new() { Id = id, Action = action };

    private static Calculation<CombinationsResult> Run(string sum) =>
        Shipped.Engine.Run(new CombinationsInput { LoadCases = _roof, Combinations = [new() { Id = "C", Sum = sum }] });
}
