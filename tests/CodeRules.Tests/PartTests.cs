using CodeRules.Log;
using UnitsNet;
using static CodeRules.Tests.Hanger;

namespace CodeRules.Tests;

public class PartTests
{
    private static readonly BarInput _tooStrong = BarUnder(1) with { Strength = Pressure.FromMegapascals(800) };

    [Fact]
    public void A_part_keeps_its_own_log_and_gives_its_typed_result()
    {
        var resistance = Force.Zero;
        var whole = Run((calc, _) =>
        {
            calc.Check("D1", BarUnder(5));
            resistance = calc.Check("D9", BarUnder(15), new() { Combination = "snow", X = 2 * m }).Result.Resistance;
        });

        var part = whole.Parts.Last();
        Assert.Equal(20, resistance.Kilonewtons, 9);
        Assert.Equal((Status.Pass, "D9", "D9/tension"), (whole.Status, whole.Governing, whole.GoverningPath));
        Assert.Equal(0.75, whole.Utilisation!.Value, 9);
        Assert.Equal(("test/bar", "snow", 2.0), (part.Calculation.Check.Id, part.Combination, part.X.SI));
        Assert.Equal("test", part.Calculation.Plugins.Single().Id);
        Assert.NotNull(part.Calculation.Find("gamma"));
        Assert.Empty(whole.Values);
    }

    [Fact]
    public void The_whole_is_no_better_than_its_worst_part()
    {
        var failing = Run((calc, _) => calc.Check("A", BarUnder(30)));
        var outside = Run((calc, _) =>
        {
            calc.Check("A", BarUnder(30));
            calc.Check("B", _tooStrong);
        });

        Assert.Equal(Status.Fail, failing.Status);
        Assert.Equal((Status.OutsideRange, "A/tension"), (outside.Status, outside.GoverningPath));
        Assert.StartsWith("In B: Outside the range of validity", outside.Messages.Single().Text);
    }

    [Fact]
    public void An_invalid_part_is_named_even_if_only_its_values_count()
    {
        var whole = Run((calc, _) => calc.Check("A", BarUnder(-1), new() { ValuesOnly = true, Combination = "wind" }));

        Assert.Equal(Status.Invalid, whole.Status);
        Assert.Equal("In A, under wind: N_Ed must be at least 0, not -1 kN.", whole.Errors.Single().Text);
    }

    [Fact]
    public void A_part_for_values_leaves_the_verdict_alone()
    {
        var whole = Run((calc, _) =>
        {
            var part = calc.Check("A", _tooStrong, new() { ValuesOnly = true });
            calc.Verify("own", 40 * kN, part.Take("N_Rd", "R"));
        });

        Assert.Equal((Status.Pass, "own"), (whole.Status, whole.GoverningPath));
        Assert.Equal(0.5, whole.Utilisation!.Value, 9);
        Assert.Equal(new Link("A", "N_Rd"), ((LookupEntry)whole.Find("R")!).Part);
        Assert.Empty(whole.Messages);
    }

    [Fact]
    public void Paths_gaps_and_unmet_requirements_come_up_through_every_level()
    {
        var whole = Run(
            (calc, x) =>
            {
                if (x.M_Ed is null)
                {
                    calc.Check("bay", new HangerInput { Moment = Torque.FromKilonewtonMeters(1) }).TakeUtilisation();
                    return;
                }

                calc.Require("spacing", Exact(1) > 2, null, "Spacing");
                calc.Check("D9", BarUnder(10));
            });

        Assert.Equal((Status.Fail, "bay/D9/tension", "bay/spacing"), (whole.Status, whole.GoverningPath, whole.UnmetRequirement));
        Assert.Equal(0.5, whole.Find("utilisation.bay")!.Value.SI, 9);
        Assert.False(whole.IsComplete);
        Assert.Equal(("bay", "M_Ed"), whole.Gaps.Select(gap => (gap.Part, gap.Gap.Given.Single())).Single());
    }

    [Fact]
    public void A_parent_can_cover_what_its_part_leaves_out()
    {
        var whole = Run(
            (calc, x) =>
            {
                if (x.M_Ed is null)
                {
                    calc.Check("A", new HangerInput { Moment = Torque.FromKilonewtonMeters(1) }, new() { Covers = ["bending"] });
                    return;
                }

                calc.NotChecked("bending", "Bending", "W", leaves: "M_Ed");
            });

        Assert.True(whole.IsComplete);
        Assert.Empty(whole.Parts.Single().Calculation.NotChecked);
    }

    [Fact]
    public void The_users_parameter_reaches_a_part_that_the_parent_does_not_relist()
    {
        var whole = Run((calc, _) => calc.Check("A", BarUnder(10), new() { Parameters = [new("gamma", 1.5)] }), "gamma=1.25");

        Assert.Equal(0.625, whole.Utilisation!.Value, 9);
        Assert.Equal(Origin.User, ((ParameterEntry)whole.Find("gamma")!).Origin);
        var check = EngineWith((_, _) => { }).Checks[^1];
        Assert.Contains(check.Parameters, parameter => parameter.Name == "gamma");
    }

    [Fact]
    public void A_parameter_that_the_parent_sets_says_so()
    {
        var whole = Run((calc, _) => calc.Check("A", BarUnder(10), new() { Parameters = [new("gamma", 1.5)] }));

        Assert.Equal(0.75, whole.Utilisation!.Value, 9);
        Assert.Equal("Set by test/hanger", ((ParameterEntry)whole.Parts.Single().Calculation.Find("gamma")!).Source);
    }

    [Theory]
    [InlineData("", 0.55)]
    [InlineData("use=bridge", 0.7)]
    public void A_part_runs_under_the_annex_with_the_inputs_that_it_adds(string inputs, double utilisation)
    {
        var annex = new Annex("XX", "A test annex")
            .AddInput(InputInfo.OfWords("use", "Use.", "building", "bridge") with { Default = "building" })
            .Set("test/gamma", "1.1", "NA.1", when: "use=building")
            .Set("test/gamma", "1.4", "NA.1", when: "use=bridge");
        var engine = EngineWith((calc, _) => calc.Check("A", BarUnder(10)), annex);

        var whole = Run(engine, Case(inputs) with { Annex = "XX" });

        Assert.Equal(utilisation, whole.Utilisation!.Value, 9);
        Assert.Equal("use", engine.AnnexInputs("test/hanger", "XX").Single().Name);
        Assert.Empty(whole.Entries.OfType<NoteEntry>());
    }

    [Fact]
    public void A_message_that_many_parts_share_is_said_once()
    {
        var whole = Run((calc, _) => Enumerable.Range(1, 7).ToList().ForEach(i => calc.Check($"M{i}", _tooStrong)));

        Assert.StartsWith("In M1, M2, M3, M4, M5 and 2 more: Outside", whole.Messages.Single().Text);
    }

    [Fact]
    public void Mistakes_of_the_rule_are_errors_and_not_crashes()
    {
        var twice = Run((calc, _) => Array.ForEach(["A", "A"], id => calc.Check(id, BarUnder(1))));
        var endless = Run((calc, _) => calc.Check("A", new HangerInput()));
        var unlisted = Bar.Run((calc, _) => calc.Check("A", BarUnder(1)));

        Assert.Contains("two parts with the id 'A'", twice.Errors.Single().Text);
        Assert.Contains("nested more than 16 deep", endless.Errors.Single().Text);
        Assert.Contains("without listing it in PartInputs", unlisted.Errors.Single().Text);
        Assert.Equal(Fault.Breakdown, endless.Errors.Single().Fault);
    }

    [Fact]
    public void Parameters_for_a_part_are_read_at_each_call_and_a_slip_in_one_is_an_error()
    {
        var whole = Run((calc, _) =>
        {
            List<Given> parameters = [new("gamma", 1.2)];
            calc.Check("A", BarUnder(10), new() { Parameters = parameters });
            parameters[0] = new("gamma", 1.6);
            calc.Check("B", BarUnder(10), new() { Parameters = parameters });
        });
        var slip = Run((calc, _) => calc.Check("A", BarUnder(10), new() { Parameters = [new("gama", 1.6)] }));

        Assert.Equal(0.8, whole.Utilisation!.Value, 9);
        Assert.Contains("did it mean gamma", slip.Errors.Single().Text);
    }

    [Fact]
    public void A_trial_leaves_no_trace()
    {
        var tried = Status.Computed;
        var whole = Run((calc, _) => tried = calc.Evaluate(BarUnder(18)).Status, "gamma=1.25");

        Assert.Equal((Status.Fail, Status.Computed), (tried, whole.Status));
        Assert.Empty(whole.Parts);
    }

    [Fact]
    public void A_scan_keeps_the_row_with_the_worst_status_and_the_one_with_the_greatest_utilisation()
    {
        BarInput[] rows = [BarUnder(5), BarUnder(30), _tooStrong, BarUnder(10)];

        var whole = Run((calc, _) =>
            calc.Check("D9", calc.Scan(Enumerable.Range(0, 4), i => rows[i]), i => new() { Combination = $"C{i}" }));

        Assert.Equal([("D9", "C2"), ("D9.greatest", "C1")], whole.Parts.Select(part => (part.Id, part.Combination)));
        Assert.Equal(Status.OutsideRange, whole.Status);
        Assert.Equal(1.5, whole.Utilisation!.Value, 9);
    }

    [Fact]
    public void A_scan_keeps_an_incomplete_row_that_does_not_govern()
    {
        var incomplete = new HangerInput { Moment = Torque.FromKilonewtonMeters(1) };

        var whole = Run((calc, x) =>
        {
            if (x.M_Ed is null)
            {
                calc.Check("D9", calc.Scan(new Contracts.IInputs[] { BarUnder(5), incomplete }, row => row));
            }
        });

        Assert.Equal(["D9", "D9.incomplete"], whole.Parts.Select(part => part.Id));
        Assert.Equal((Status.Pass, false), (whole.Status, whole.IsComplete));
    }

    [Fact]
    public void Cancelling_ends_a_run_at_its_next_part_and_progress_arrives()
    {
        using var source = new CancellationTokenSource();
        var reports = new List<RunProgress>();
        var engine = EngineWith((calc, _) =>
        {
            calc.ReportProgress("members", 1, 2);
            source.Cancel();
            calc.Check("A", BarUnder(1));
        });

        var watched = engine.WithCancellation(source.Token).WithProgress(new Reporter(reports.Add));

        Assert.Throws<OperationCanceledException>(() => watched.Run(Case("")));
        Assert.Equal([new("members", 1, 2)], reports);
        Assert.Equal(Status.Pass, engine.Run(Case("")).Status);
    }
}

internal sealed class Reporter(Action<RunProgress> report) : IProgress<RunProgress>
{
    public void Report(RunProgress value) => report(value);
}
