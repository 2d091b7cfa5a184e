using UnitsNet;

namespace CodeRules.Tests;

[Inputs]
public sealed partial record Pull
{
    /// <summary>Name of the load case.</summary>
    [Symbol("id")] public string? Id { get; init; }

    /// <summary>The force.</summary>
    [Symbol("F", Action = true)] public required Force Force { get; init; }
}

[Inputs]
public sealed partial record HangerInput : ICheckInput<HangerResult>
{
    /// <summary>Force.</summary>
    [Symbol("F_Ed")] public Force? Force { get; init; }

    /// <summary>Moment.</summary>
    [Symbol("M_Ed")] public Torque? Moment { get; init; }

    /// <summary>Force in service.</summary>
    [Symbol("F_Ed_ser", Default = "F_Ed")] public Force? ServiceForce { get; init; }

    /// <summary>Load cases.</summary>
    [Symbol("pulls")] public IReadOnlyList<Pull>? Pulls { get; init; }
}

public sealed record HangerResult;

/// <summary>Any rule that a test writes over some actions, with bars and other hangers as its parts.</summary>
internal sealed class Hanger(Action<Calc, HangerInput.Symbols> rule) : Check<HangerInput.Symbols, HangerResult>
{
    public override CheckInfo Info { get; } = new("test/hanger", "Hanger");

    public override string Example => "F_Ed: 1 kN";

    public override IReadOnlyList<Type> PartInputs { get; } = [typeof(BarInput), typeof(HangerInput)];

    /// <summary>A bar of 10 x 10 mm, which resists 20 kN.</summary>
    public static BarInput BarUnder(double kilonewtons) =>
        new() { Width = Length.FromMillimeters(10), Force = Force.FromKilonewtons(kilonewtons) };

    public static Engine EngineWith(Action<Calc, HangerInput.Symbols> rule, params Annex[] annexes) =>
        new EngineBuilder().Add(new TestPlugin([new Hanger(rule), new Bar()], annexes)).Build();

    public static Case Case(string inputs) => Bar.Case(inputs) with { Check = "test/hanger" };

    public static Calculation Run(Action<Calc, HangerInput.Symbols> rule, string inputs = "") =>
        Run(EngineWith(rule), Case(inputs));

    /// <summary>Runs a case with and without a log, and requires one verdict and the same messages of both.</summary>
    public static Calculation Run(Engine engine, Case @case)
    {
        var calculation = engine.Run(@case);
        var outcome = engine.Evaluate(@case);
        Assert.Equal(
            (calculation.Status, calculation.Utilisation, calculation.GoverningPath, calculation.UnmetRequirement),
            (outcome.Status, outcome.Utilisation, outcome.GoverningPath, outcome.UnmetRequirement));
        Assert.Equal(calculation.IsComplete, outcome.IsComplete);
        Assert.Equal(calculation.Messages, outcome.Messages);
        return calculation;
    }

    protected override HangerResult Run(Calc calc, HangerInput.Symbols x)
    {
        rule(calc, x);
        return new();
    }
}
