using CodeRules.Cases;

namespace CodeRules.Cli;

public class PreparedCaseTests
{
    public static TheoryData<string> Checks => [.. Call.Bundled.Checks.Select(check => check.Info.Id)];

    [Theory]
    [MemberData(nameof(Checks))]
    public void A_prepared_case_gives_what_a_run_gives(string id)
    {
        var (engine, random) = (Call.Bundled, new Random(3));
        var example = CaseFile.ExampleOf(engine.Find(id, out _)!);
        var first = engine.Run(example);
        var varied = example.Inputs.Select(given =>
            first.Values.OfType<Log.InputEntry>().FirstOrDefault(entry => entry.Name == given.Name)).OfType<Log.InputEntry>().ToList();
        foreach (var annex in new[] { null, "DE" })
        {
            var prepared = engine.Prepare(example with { Annex = annex }, [.. varied.Select(entry => new Given(entry.Name, default) { Unit = entry.Unit })],
                first.Check.MainResults);
            for (var i = 0; i < 12; i++)
            {
                Datum[] values = [.. varied.Select(entry => entry.Value.Kind != DatumKind.Number ? entry.Value
                    : (Datum)(entry.Value.SI / entry.Unit.Size * (i > 0 && random.Next(5) == 0 ? random.Next(1, 7) / 2.0 : 1)))];
                var (run, quick) = (engine.Run(prepared.With(values)), prepared.TryEvaluate(values));
                Assert.Equal(run.Status == Status.Invalid ? null : Describe(run.ToOutcome()), quick is null ? null : Describe(quick));
            }
        }
    }

    private static string Describe(Outcome outcome) => string.Join(
        " | ",
        [outcome.Status, outcome.Utilisation, outcome.Governing, outcome.Messages.Count, .. outcome.NotChecked, .. outcome.Check.MainResults.Select(name =>
            (outcome.Find(name)?.Value.SI, outcome.Find(name)?.Value.Word))]);
}
