using CodeRules.Log;
using UnitsNet;

namespace CodeRules.Tests;

public enum Ends
{
    Pinned,
    FixedFree,
}

[Inputs]
public sealed partial record Hole
{
    /// <summary>Name of the hole.</summary>
    [Symbol("id")] public string? Id { get; init; }

    /// <summary>Diameter.</summary>
    [Symbol("d"), Positive] public required Length Diameter { get; init; }
}

[Inputs]
public sealed partial record BarInput : ICheckInput<BarResult>
{
    /// <summary>A standard size.</summary>
    [Symbol("size")] public string? Size { get; init; }

    /// <summary>Width.</summary>
    [Symbol("b", Required = true), Positive] public Length? Width { get; init; }

    /// <summary>Thickness.</summary>
    [Symbol("t", Default = "b"), Positive] public Length? Thickness { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Default = "200 MPa"), Bounds(Above = 0, Max = 1000)] public Pressure? Strength { get; init; }

    /// <summary>The ends.</summary>
    [Symbol("ends", Default = "pinned")] public Ends? Ends { get; init; }

    /// <summary>Number of bars.</summary>
    [Symbol("n", Default = "1"), Bounds(Min = 1)] public int? Count { get; init; }

    /// <summary>Whether it is welded.</summary>
    [Symbol("welded")] public bool Welded { get; init; }

    /// <summary>Slope.</summary>
    [Symbol("theta", Group = "slope"), Bounds(Min = 0, Below = 90)] public Angle? Slope { get; init; }

    /// <summary>Length.</summary>
    [Symbol("L", Group = "slope"), Positive] public Length? Length { get; init; }

    /// <summary>Holes.</summary>
    [Symbol("holes"), Bounds(Max = 3)] public IReadOnlyList<Hole>? Holes { get; init; }

    /// <summary>Force.</summary>
    [Symbol("N_Ed"), NonNegative] public Force? Force { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        if (inputs.Text("size") is "small")
        {
            inputs.Set("b", 10 * mm, "small (table of sizes)");
        }
        else if (inputs.Text("size") is not null)
        {
            inputs.Refuse("size", "is unknown", "b");
        }
    }

    static partial void Validate(Symbols x, InputErrors errors) => errors.Unless(x.t <= x.b, "t", "must not exceed b");
}

public sealed record BarResult(Force Resistance);

/// <summary>A tie, or any rule that a test writes over its inputs.</summary>
internal sealed class Bar(string id = "test/bar", Action<Calc, BarInput.Symbols>? rule = null) : Check<BarInput.Symbols, BarResult>
{
    public static readonly Parameter Gamma = new("test/gamma", 1.0, "1.1", "Partial factor");
    public static readonly Provision NetArea = new("test/net-area", "A", mm2, "The net area");

    public override CheckInfo Info { get; } = new(id, "Bar");

    public override string Example => "b: 10 mm";

    public override IReadOnlyList<Parameter> Parameters { get; } = [Gamma];

    public override IReadOnlyList<Provision> Provisions { get; } = [NetArea];

    public static Engine EngineWith(params Annex[] annexes) => new EngineBuilder().Add(new TestPlugin([new Bar()], annexes)).Build();

    public static Case Case(string inputs) =>
        new("test/bar", [.. inputs.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(pair => new Given(pair.Split('=')[0], pair.Split('=')[1]))]);

    public static Calculation Run(string inputs) => EngineWith().Run(Case(inputs));

    /// <summary>Runs a rule with and without a log, and requires one verdict of both.</summary>
    public static Calculation Run(Action<Calc, BarInput.Symbols> rule, string inputs = "b=10 mm")
    {
        var engine = new EngineBuilder().Add(new TestPlugin([new Bar(rule: rule)], [])).Build();
        var (calculation, outcome) = (engine.Run(Case(inputs)), engine.Evaluate(Case(inputs)));
        Assert.Equal((calculation.Status, calculation.Utilisation, calculation.Governing), (outcome.Status, outcome.Utilisation, outcome.Governing));
        return calculation;
    }

    public static Formula FormulaOf(Func<BarInput.Symbols, Value> formula) => ((StepEntry)Run((calc, x) => calc.Step("y", formula(x))).Find("y")!).Formula;

    protected override BarResult Run(Calc calc, BarInput.Symbols x)
    {
        if (rule is not null)
        {
            rule(calc, x);
            return new(0 * kN);
        }

        calc.Clause("1", "Tension", Evidence.Source);
        calc.Limit("strength", x.f_y <= 700 * MPa, "1.2", "Yield strength");
        var A = calc.Replaced(NetArea) ?? calc.Step("A", (x.b - Sum(x.holes.Select(hole => hole.d))) * x.t);
        var N_Rd = calc.Step("N_Rd", x.n * A * x.f_y / calc.Parameter(Gamma));
        calc.Verify("tension", x.N_Ed, N_Rd, "1.3", "Tension");
        return new(N_Rd);
    }
}

[Plugin("test", RuleSets = "test", Annexes = "XX")]
internal sealed class TestPlugin(Check[] checks, Annex[] annexes) : Plugin
{
    public override IEnumerable<Check> Checks => checks;

    public override IEnumerable<Annex> Annexes => annexes;
}
