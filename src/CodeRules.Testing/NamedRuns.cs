namespace CodeRules.Testing;

/// <summary>Holds the runs of a case with no log against its calculation.</summary>
internal static class NamedRuns
{
    // A prepared case searches for each value that it is to keep, and a large frame has tens of thousands.
    private const int MostValues = 500;

    public static IEnumerable<string> Faults(Engine engine, Case @case, Calculation calculation)
    {
        // Evaluate answers from a run with the log whenever it finds a case invalid or outside its range,
        // to give the reasons. A prepared case never does, so it is the witness for those.
        if (calculation.Status is Status.Invalid or Status.OutsideRange)
        {
            var wanted = calculation.Values.Select(value => value.Name).TakeLast(MostValues).ToList();
            return Prepared(engine, @case, calculation, wanted);
        }

        return Differences(engine.Evaluate(@case), calculation).Union(Prepared(engine, @case, calculation, []));
    }

    public static bool HasLinkOutsideRange(Case @case) => @case.Inputs.Concat(@case.Parameters).Any(IsFromOutsideRange);

    private static IEnumerable<string> Prepared(Engine engine, Case @case, Calculation calculation, List<string> wanted)
    {
        if (engine.Prepare(@case, [], wanted).TryEvaluate() is { } outcome)
        {
            return Differences(outcome, calculation);
        }

        // It gives nothing for an invalid case, nor for one with a value from a case outside its range.
        return HasLinkOutsideRange(@case) ? [] : Differences(Judgement.Invalid, calculation);
    }

    private static bool IsFromOutsideRange(Given given) =>
        given.LinkIsOutsideRange || (given.Items ?? []).Any(row => row.Any(IsFromOutsideRange));

    private static IEnumerable<string> Differences(Outcome outcome, Calculation calculation) =>
    [
        .. Differences(Judgement.Of(outcome), calculation),
        .. from name in outcome.Names
           let unlogged = outcome.Find(name)?.Value
           let logged = calculation.Find(name)?.Value
           where unlogged != logged
           select $"with no log {name} is {unlogged}, not {logged}",
    ];

    private static IEnumerable<string> Differences(Judgement unlogged, Calculation calculation)
    {
        var logged = Judgement.Of(calculation);
        return unlogged == logged ? [] : [$"with no log the verdict is {unlogged}, not {logged}"];
    }
}
