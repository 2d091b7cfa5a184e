using CodeRules.Log;
using CodeRules.Reports.Excel;

namespace CodeRules.Reports.Office.Tests;

/// <summary>Tries far more changes than LibreOffice has time for, by working out the log's formulas as a sheet does.</summary>
public class DependenceTests
{
    private const int Trials = 3;

    private static readonly double[] _factors = [0.1, 0.3, 0.6, 0.9, 1.2, 2, 10];

    [Fact]
    public void A_change_that_meets_no_objection_gives_what_the_engine_gives()
    {
        var (random, faults, followed) = (new Random(5), new SortedSet<string>(), 0);
        foreach (var @case in Files.Examples.Concat(Files.References))
        {
            var calculation = Files.Bundled.Run(@case);
            var dependence = new Dependence(calculation);
            var isFollowed = calculation.Status != Status.Invalid && !dependence.HasList && !calculation.Values.Any(value => value is SolvedEntry);
            var inputs = calculation.Values.OfType<InputEntry>().Where(input => input is { List: null, Origin: Origin.User } && dependence.IsLive(input)).ToArray();
            for (var trial = 0; trial < Trials && inputs.Length > 0 && isFollowed; trial++)
            {
                var input = inputs[random.Next(inputs.Length)];
                var size = input.Value.SI * _factors[random.Next(_factors.Length)];
                if (Follow(calculation, dependence, input, size) is { } values)
                {
                    followed++;
                    var expected = Files.Bundled.Run(@case.With(input, size));
                    faults.UnionWith(Differences(expected, values).Take(1).Select(what => $"{@case.Check} {input.Name}: {what}"));
                }
            }
        }

        Assert.True(faults.Count == 0 && followed > 500, $"{followed} followed\n{string.Join("\n", faults)}");
    }

    private static IEnumerable<string> Differences(Calculation expected, Dictionary<ValueEntry, Datum> values) => expected.Errors.Select(error => error.Text).Concat(
        values.Where(value => expected.Find(value.Key.Name) is { } other && !IsNear(other.Value, value.Value)).Select(value => value.Key.Name)).Concat(
        expected.Values.OfType<StepEntry>().Select(step => step.Name).Except(values.Keys.Select(value => value.Name)).Select(name => name + " is new"));

    private static bool IsNear(Datum a, Datum b) => a.Word == b.Word && Math.Abs(a.SI - b.SI) <= 1e-7 * (Math.Abs(a.SI) + (Math.Abs(a.SI) < 1e-5 ? 100 : 0));

    /// <returns>The values after the change, or null if the sheet objects to it.</returns>
    private static Dictionary<ValueEntry, Datum>? Follow(Calculation calculation, Dependence dependence, InputEntry changed, double size)
    {
        var values = new Dictionary<ValueEntry, Datum>();
        foreach (var value in calculation.Values)
        {
            var isChanged = value == changed || (value is InputEntry { Origin: Origin.Default, Source: { } source } && Repeats(source));
            values[value] = isChanged ? new(size, changed.Value.Dimension) : value is StepEntry step ? Of(step.Formula) : value.Value;
            if (!double.IsFinite(values[value].SI) || (isChanged && !dependence.IsLive(value)) || dependence.Exempt(value)?.Contains(changed) == false
                || (Dependence.IsInnerRatio(value) && values[value].SI < 0))
            {
                return null;
            }
        }

        var holds = calculation.Premises!.Concat(dependence.Assumptions).All(premise => Of(premise).Flag) && calculation.Verifications.All(entry => Of(entry.Demand).SI >= 0)
            && calculation.Entries.OfType<TestEntry>().All(test => test is not (ConditionEntry or LimitEntry or RequirementEntry { Holds: false }) || Of(test.Formula) == new Datum(test.Holds));
        return holds ? values : null;

        Datum Of(Formula formula) => formula.Evaluate(entry => values[entry]);
        bool Repeats(string name) => name == changed.Input || (calculation.Find(name) is InputEntry { Origin: Origin.Default, Source: { } next } && Repeats(next));
    }
}
