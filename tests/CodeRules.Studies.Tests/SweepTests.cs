using CodeRules.Drawings;
using static CodeRules.Studies.Bundled;

namespace CodeRules.Studies;

public class SweepTests
{
    public static TheoryData<string> Checks => [.. Bundled.Engine.Checks.Select(check => check.Info.Id)];

    [Theory, MemberData(nameof(Checks))]
    public void Every_check_sweeps_to_what_its_log_gives(string check)
    {
        var example = Example(check);

        // The rows of imported members are logged as tables, not as values.
        var study = example.Vary(check == "structure/members" ? "members.B1.L=6m,7m,8m" : FirstNumberVaried(example));

        var sweep = study.Sweep();

        Assert.Contains(sweep.Outcomes, outcome => outcome.Status != Status.Invalid);
        Assert.All(sweep.Outcomes, (outcome, point) =>
        {
            var log = Bundled.Engine.Run(study.CaseAt(point));
            Assert.Equal((log.Status, log.Utilisation), (outcome.Status, outcome.Utilisation));
            Assert.All(sweep.Values, value => Assert.Equal(log.Find(value.Name)?.Value, outcome.Find(value.Name)?.Value));
        });
        Assert.All(sweep.ToFigure()?.Parts.OfType<FigurePath>().SelectMany(path => path.Points) ?? [], at => Assert.True(double.IsFinite(at.X + at.Y)));
    }

    [Fact]
    public void The_last_variable_changes_fastest_and_a_varied_parameter_beats_the_files()
    {
        var girder = Case(Patch, Girder, "annex: DE\nparameters: {gamma_M1: 1.5}");
        var plain = Case(Patch, Girder);
        var expected = Enumerable.Range(4, 17)
            .SelectMany(t_w => Enumerable.Range(1, 2).Select(gamma => plain.Run(("t_w", $"{t_w} mm"), ("gamma_M1", $"{gamma}")).Utilisation));

        Assert.Equal(expected, girder.Vary("t_w=4mm..20mm:1mm", "annex=none", "gamma_M1=1,2").Sweep().Outcomes.Select(outcome => outcome.Utilisation));
    }

    [Fact]
    public void Each_annex_brings_its_own_factors() => Assert.Equal(
        [1, 1.1], Case(Patch, Girder).Vary("annex=none,DE").Sweep("gamma_M1").Outcomes.Select(outcome => outcome.Find("gamma_M1")!.Value.Value.SI));

    [Theory]
    [InlineData("b_1=100mm..500mm:20mm", "t_w=10mm", "outside the range")]
    [InlineData("b_1=200mm", "t_w=4mm..20mm:1mm", "interaction")]
    [InlineData("b_1=100mm..500mm:20mm", "t_w=4mm..20mm:1mm", "What governs")]
    [InlineData("b_1=100mm..500mm:20mm", "t_w=0mm..20mm:1mm", "invalid")]
    public void A_plot_shows_modes_and_the_end_of_the_range(string first, string second, string label)
    {
        var figure = Case(Patch, Girder + ", b_sl: 100 mm, t_sl: 10 mm, M_Ed: 2100 kNm, W_eff: 12100 cm3").Vary(first, second).Sweep().ToFigure()!;

        Assert.Contains(label, figure.Parts.OfType<FigureText>().Select(text => string.Concat(text.Runs.Select(run => run.Text))));
    }

    [Fact]
    public void Progress_rises_to_the_end_and_a_run_can_be_stopped()
    {
        using var stop = new CancellationTokenSource();
        var seen = new List<long>();
        Study With(StudyOptions options) => new(Bundled.Engine, Case(Patch, Girder), ["a=1m..2m:1mm"], options);

        With(new() { OnProgress = (done, _) => seen.Add(done) }).Sweep();

        Assert.Equal(seen.Order(), seen);
        Assert.Equal(1001, seen[^1]);
        Assert.ThrowsAny<OperationCanceledException>(() => With(new() { Cancellation = stop.Token, OnProgress = (_, _) => stop.Cancel() }).Sweep());
    }

    private static string FirstNumberVaried(Case example)
    {
        var given = Bundled.Engine.Run(example).Values.OfType<Log.InputEntry>()
            .First(input => input.Value is { Kind: DatumKind.Number, SI: not 0 });
        var name = given.List is null ? given.Input : $"{given.List}.1.{given.Input.Split('.')[^1]}";
        var sizes = Enumerable.Range(1, 3)
            .Select(i => new Datum(given.Value.SI * i, given.Value.Dimension).ToInputText(given.Unit));
        return $"{name}={string.Join(",", sizes)}";
    }
}
