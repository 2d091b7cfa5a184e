using UnitsNet;

namespace CodeRules.Tests;

/// <summary>A run with no log reuses what its thread's last run left, and must neither allocate it anew nor see anything of it.</summary>
public class ReuseTests
{
    private static readonly BarInput _bar = new() { Width = Length.FromMillimeters(10), Force = Force.FromKilonewtons(10) };

    [Theory]
    [InlineData(null)]
    [InlineData("small")]
    public void Evaluating_allocates_only_the_result(string? size)
    {
        var engine = EngineOf((calc, x) =>
        {
            calc.Clause("1", "Tension");
            calc.Limit("strength", x.f_y <= 700 * MPa, "1.2", "Yield strength");
            var A = calc.Step("A", calc.Holds(x.welded) || calc.Which(x.ends) == Ends.FixedFree ? Square(x.t) : Min(x.b, 2 * x.t) * x.t);
            calc.Verify("tension", x.N_Ed, calc.Step("N_Rd", A * x.f_y / Sqrt(3) / calc.Parameter(Bar.Gamma)));
        });
        var input = _bar with { Size = size, Width = size is null ? _bar.Width : null };

        Assert.Equal(Status.Pass, engine.Evaluate(input).Status);
        Assert.Equal(Allocated(() => new BarResult(Force.Zero)), Allocated(() => engine.Evaluate(input).Result));
    }

    [Fact]
    public void Nothing_of_one_case_reaches_the_next()
    {
        var engine = Bar.EngineWith();
        var holed = new BarInput { Size = "small", Holes = [new() { Diameter = Length.FromMillimeters(4) }] };

        Assert.Equal(12, engine.Evaluate(holed).Result.Resistance.Kilonewtons, 1e-9);
        Assert.Equal(Status.Invalid, engine.Evaluate(new BarInput()).Status);
        Assert.Equal(20, engine.Evaluate(_bar).Result.Resistance.Kilonewtons, 1e-9);
    }

    [Fact]
    public void A_rule_may_evaluate_another_case_and_keeps_its_own_inputs()
    {
        var other = Bar.EngineWith();
        var engine = EngineOf((calc, x) =>
        {
            other.Evaluate(_bar with { Width = Length.FromMillimeters(50) });
            calc.Verify("width", x.b, 40 * mm);
        });

        Assert.Equal(0.25, engine.Evaluate(_bar).Utilisation!.Value, 1e-12);
        Assert.Equal(0.25, engine.Run(_bar).Utilisation!.Value, 1e-12);
    }

    private static Engine EngineOf(Action<Calc, BarInput.Symbols> rule) => new EngineBuilder().Add(new TestPlugin([new Bar(rule: rule)], [])).Build();

    private static long Allocated(Func<object> make)
    {
        make();
        var before = GC.GetAllocatedBytesForCurrentThread();
        GC.KeepAlive(make());
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
