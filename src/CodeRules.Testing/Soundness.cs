using CodeRules.Log;

namespace CodeRules.Testing;

/// <summary>What must be true of every calculation, whatever its inputs.</summary>
public static class Soundness
{
    /// <summary>The rule did not break down, its log replays, and a run with no log gives the same. Empty if so.</summary>
    public static IEnumerable<string> Faults(Engine engine, Case @case, Calculation calculation) =>
        [.. Breakdowns(calculation), .. Replay(calculation), .. Untraced(engine.Evaluate(@case), calculation)];

    private static IEnumerable<string> Breakdowns(Calculation calculation) =>
        calculation.Messages.Select(message => message.Text).Where(text => text.Contains(" broke down: ") || text.Contains(" meets a") || text.Contains("cannot be shown in"));

    private static IEnumerable<string> Replay(Calculation calculation)
    {
        var defined = new HashSet<ValueEntry>();
        foreach (var entry in calculation.Entries)
        {
            var (formula, value) = entry switch
            {
                StepEntry step => (step.Formula, step.Value),
                TestEntry test => (test.Formula, new Datum(test.Holds)),
                _ => (null, default),
            };
            if (formula is not null && (!formula.Names().All(defined.Contains) || !Same(formula.Evaluate(), value)))
            {
                yield return $"{formula} was logged as {value} and replays as {formula.Evaluate()}";
            }

            if (entry is ValueEntry named)
            {
                defined.Add(named);
            }
        }
    }

    private static IEnumerable<string> Untraced(Outcome outcome, Calculation calculation)
    {
        if ((outcome.Status, outcome.Utilisation, outcome.Governing) != (calculation.Status, calculation.Utilisation, calculation.Governing))
        {
            yield return $"with no log the verdict is {outcome.Status} at {outcome.Utilisation}, not {calculation.Status} at {calculation.Utilisation}";
        }

        foreach (var name in outcome.Names.Where(name => calculation.Find(name)?.Value != outcome.Find(name)?.Value))
        {
            yield return $"with no log {name} is {outcome.Find(name)?.Value}, not {calculation.Find(name)?.Value}";
        }
    }

    private static bool Same(Datum a, Datum b) =>
        a.Kind == DatumKind.Number ? b.Kind == a.Kind && a.Dimension == b.Dimension && Tolerance.Equal(a.SI, b.SI) : a == b;
}
