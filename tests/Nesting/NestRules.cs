using UnitsNet;

namespace CodeRules.Nesting;

/// <summary>Checks made of checks, two deep: a bay has a rig as its part, and a rig has ties.</summary>
[Plugin("nest")]
public sealed class NestRules : Plugin
{
    public static Engine Engine { get; } = new EngineBuilder().Add<NestRules>().Build();

    public override IEnumerable<Check> Checks => [new TieCheck(), new RigCheck(), new BayCheck()];

    /// <summary>Tie A takes half the pull and tie B all of it, against 100 kN.</summary>
    public static Calculation Bay(string pull = "80 kN", params Given[] more) =>
        Engine.Run(new Case("nest/bay", [new("F_Ed", pull), .. more]) { Id = "bay" });
}

[Inputs]
public sealed partial record TieInput : ICheckInput<string>
{
    /// <summary>Pull.</summary>
    [Symbol("F_Ed")] public required Force Pull { get; init; }

    /// <summary>Shear, which nothing verifies.</summary>
    [Symbol("V_Ed")] public Force? Shear { get; init; }

    /// <summary>Length.</summary>
    [Symbol("L"), Positive] public required Length Span { get; init; }
}

[Inputs]
public sealed partial record RigInput : ICheckInput<string>
{
    /// <summary>Pull.</summary>
    [Symbol("F_Ed")] public required Force Pull { get; init; }

    /// <summary>Shear in tie A.</summary>
    [Symbol("V_Ed")] public Force? Shear { get; init; }

    /// <summary>Length of tie A.</summary>
    [Symbol("L"), Positive] public required Length Span { get; init; }

    /// <summary>Whether there is a third tie, with the whole pull.</summary>
    [Symbol("spare")] public required bool HasSpare { get; init; }
}

[Inputs]
public sealed partial record BayInput : ICheckInput<string>
{
    /// <summary>Pull.</summary>
    [Symbol("F_Ed")] public required Force Pull { get; init; }

    /// <summary>Shear in tie A.</summary>
    [Symbol("V_Ed")] public Force? Shear { get; init; }

    /// <summary>Length of tie A.</summary>
    [Symbol("L", Default = "2 m"), Positive] public Length? Span { get; init; }

    /// <summary>Whether there is a third tie.</summary>
    [Symbol("spare", Default = "false")] public bool? HasSpare { get; init; }
}

internal sealed class TieCheck : Check<TieInput.Symbols, string>
{
    public override CheckInfo Info { get; } = new("nest/tie", "Tie") { Sources = ["The book of ties"] };

    public override string Example => "{F_Ed: 1 kN, L: 1 m}";

    protected override string Run(Calc calc, TieInput.Symbols x)
    {
        calc.Clause("6.2", "Tension", Evidence.Recalled);
        calc.Limit("short", x.L <= 10 * m, "6.2(1)", "Length");
        calc.Require("long", x.L >= 1 * m, "6.2(2)", "Least length");
        var resistance = calc.Step("F_Rd", 2 * (50 * kN));
        calc.Verify("tension", x.F_Ed, resistance, "(6.5)", "Tension");
        return "";
    }
}

internal sealed class RigCheck : Check<RigInput.Symbols, string>
{
    public override CheckInfo Info { get; } = new("nest/rig", "Rig");

    public override string Example => "{F_Ed: 1 kN, L: 1 m, spare: false}";

    public override IReadOnlyList<Type> PartInputs { get; } = [typeof(TieInput)];

    protected override string Run(Calc calc, RigInput.Symbols x)
    {
        calc.Clause("1", "Ties");
        calc.HandOn("F_Ed");
        calc.HandOn("V_Ed");
        var whole = new TieInput { Pull = (Force)x.F_Ed, Span = Length.FromMeters(2) };
        var half = new TieInput { Pull = (Force)(x.F_Ed / 2), Shear = (Force?)x.V_Ed, Span = (Length)x.L };
        calc.Check("A", half, new() { Description = "Upper tie", Combination = "wind", IsBrief = true });
        var tie =
            calc.Check("B", whole, new() { Combination = "snow", X = 1.5 * m, Stage = "lifting", IsBrief = true });
        calc.Check(
            "trial", whole with { Pull = Force.FromKilonewtons(900) }, new() { ValuesOnly = true, Stage = 12 * m });
        if (calc.Holds(x.spare))
        {
            calc.Check("C", whole);
        }

        calc.Step("F_pair", 2 * tie.Take("F_Rd"));
        return "";
    }
}

internal sealed class BayCheck : Check<BayInput.Symbols, string>
{
    public override CheckInfo Info { get; } = new("nest/bay", "Bay");

    public override string Example => "F_Ed: 1 kN";

    public override IReadOnlyList<Type> PartInputs { get; } = [typeof(RigInput)];

    protected override string Run(Calc calc, BayInput.Symbols x)
    {
        calc.Clause("1", "Rig");
        calc.Verify("anchor", x.F_Ed, 400 * kN, "1(1)", "Anchor");
        calc.HandOn("F_Ed");
        calc.HandOn("V_Ed");
        var rig = new RigInput
        {
            Pull = (Force)x.F_Ed, Shear = (Force?)x.V_Ed, Span = (Length)x.L, HasSpare = calc.Holds(x.spare),
        };
        calc.Check("rig", rig).TakeUtilisation();
        return "";
    }
}
