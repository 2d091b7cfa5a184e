using UnitsNet;
using static CodeRules.Tests.Hanger;

namespace CodeRules.Tests;

public class EnvelopeTests
{
    // Tension against 100 kN and bending against 10 kN*m.
    private static readonly Engine _engine = EngineWith((calc, x) =>
    {
        calc.Verify("tension", x.F_Ed, 100 * kN);
        calc.Verify("bending", x.M_Ed, 10 * kN * m);
    });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Any_number_of_threads_finds_the_rows_that_a_plain_search_finds(int threads)
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 20_000).Select(_ => (F: random.Next(90), M: random.Next(13))).ToList();

        var envelope = _engine.Envelope(rows, row => Under(row.F, row.M), new() { MaxThreads = threads, Id = "H" });

        long firstM = rows.FindIndex(row => row.M == 12);
        long firstF = rows.FindIndex(row => row.F == 89);
        Assert.Equal([("bending", firstM), ("tension", firstF)], envelope.Worst.Select(row => (row.Verification, row.Index)));
        Assert.Equal(rows[(int)firstM], envelope.Governing!.Row);
        Assert.Equal((20_000, rows.Count(row => row.M > 10)), (envelope.Count, envelope.CountOf(Status.Fail)));
        Assert.Equal(1.2, envelope.Utilisation!.Value, 9);
        Assert.Equal(("H", Status.Fail, 12e3), (envelope.Calculation!.Id, envelope.Status, envelope.Calculation.Find("M_Ed")!.Value.SI));
    }

    [Fact]
    public void Of_rows_that_differ_by_round_off_the_first_governs()
    {
        double[] forces = [10, 50, 50.00000000000001, 49.99999999999999];

        Assert.Equal(1, _engine.Envelope(forces, force => Under(force, 0)).Governing!.Index);
    }

    [Fact]
    public void An_invalid_row_governs_and_the_others_still_run()
    {
        double[] forces = [30, -1, 5];

        var envelope = _engine.Envelope(forces, BarUnder);

        Assert.Equal((Status.Invalid, 1, false), (envelope.Status, envelope.Governing!.Index, envelope.IsComplete));
        Assert.Equal("N_Ed", envelope.Calculation!.Errors.Single().Input);
        Assert.Equal(1.5, envelope.Utilisation!.Value, 9);
    }

    [Fact]
    public void Rows_can_be_cases_and_parameters_apply_to_typed_ones()
    {
        int[] forces = [4, 16, 8];

        var named = _engine.Envelope(forces, force => Bar.Case($"b=10 mm;N_Ed={force} kN"));
        var typed = _engine.Envelope(forces, force => BarUnder(force), new() { Parameters = [new("gamma", 1.5)] });

        Assert.Equal(0.8, named.Utilisation!.Value, 9);
        Assert.Equal(1.2, typed.Utilisation!.Value, 9);
        Assert.Equal(typed.Utilisation, typed.Calculation!.Utilisation);
    }

    [Fact]
    public void No_rows_verify_nothing()
    {
        var envelope = _engine.Envelope(Array.Empty<double>(), BarUnder);

        Assert.Equal((0, Status.Computed), (envelope.Count, envelope.Status));
        Assert.Null(envelope.Calculation);
    }

    [Fact]
    public void Endless_rows_are_read_only_a_little_ahead_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        var read = 0L;
        var ahead = 0L;
        var progress = new Reporter(report =>
        {
            ahead = Math.Max(ahead, read - report.Done);
            if (report.Done > 50_000)
            {
                source.Cancel();
            }
        });
        var rows = Enumerable.Range(0, int.MaxValue).Select(_ => read++);

        Assert.ThrowsAny<OperationCanceledException>(
            () => _engine.Envelope(rows, _ => BarUnder(1), new() { MaxThreads = 2, Progress = progress }, source.Token));
        Assert.InRange(ahead, 0, 4 * 1024);
    }

    [Fact]
    public void An_exception_of_the_caller_comes_back_from_any_thread()
    {
        static BarInput Make(int row) => row == 4321 ? throw new FormatException("row 4321") : BarUnder(1);

        Assert.Throws<FormatException>(() => _engine.Envelope(Enumerable.Range(0, 10_000), Make, new() { MaxThreads = 4 }));
    }

    private static HangerInput Under(double force, double moment) =>
        new() { Force = Force.FromKilonewtons(force), Moment = Torque.FromKilonewtonMeters(moment) };
}
