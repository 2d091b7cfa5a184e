using CodeRules.Drawings;
using CodeRules.Log;
using UnitsNet;

namespace CodeRules.Reports.Tests.Samples;

public enum Finish
{
    Rolled,
    Welded,
}

/// <summary>A load.</summary>
[Inputs]
public sealed partial record PointLoad
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public string? Id { get; init; }

    /// <summary>Its size.</summary>
    [Symbol("F")] public required Force Size { get; init; }

    /// <summary>Its lever arm.</summary>
    [Symbol("x", Default = "1 m", Unit = "m")] public Length? Arm { get; init; }
}

/// <summary>A bracket.</summary>
[Inputs]
public sealed partial record BracketInput : ICheckInput<string>
{
    /// <summary>Depth of the plate.</summary>
    [Symbol("h"), Positive] public required Length Depth { get; init; }

    /// <summary>Thickness of the plate.</summary>
    [Symbol("t"), Positive] public required Length Thickness { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Default = "235 MPa")] public Pressure? Strength { get; init; }

    /// <summary>How it is made.</summary>
    [Symbol("finish", Default = "rolled")] public Finish? Finish { get; init; }

    /// <summary>Axial force.</summary>
    [Symbol("N_Ed")] public Force? AxialForce { get; init; }

    /// <summary>The loads.</summary>
    [Symbol("loads")] public required IReadOnlyList<PointLoad> Loads { get; init; }
}

/// <summary>A pin.</summary>
[Inputs]
public sealed partial record PinInput : ICheckInput<string>
{
    /// <summary>Diameter.</summary>
    [Symbol("d", Default = "20 mm")] public Length? Diameter { get; init; }

    /// <summary>Shear force.</summary>
    [Symbol("V_Ed")] public required Force Shear { get; init; }
}

/// <summary>Made-up rules that log every kind of entry, so that no change to a real rule changes a snapshot.</summary>
[Plugin("sample", RuleSets = "sample", Annexes = "XX")]
public sealed class SampleRules : Plugin
{
    public override IEnumerable<Check> Checks => [new BracketCheck()];

    public override IEnumerable<Annex> Annexes =>
    [
        new Annex("XX", "Sample annex").Set("sample/gamma_M0", "1.05")
            .Replace("sample/reduction", calc => calc.Step("chi", Min(1, 0.9 / calc.Get("lambda_bar")), "NA.1")),
    ];
}

internal sealed class PinCheck : Check<PinInput.Symbols, string>
{
    public override CheckInfo Info { get; } = new("sample/pin", "Pin");

    public override string Example => "";

    protected override string Run(Calc calc, PinInput.Symbols x)
    {
        calc.Clause("3.1", "Shear of a pin", Evidence.Confirmed);
        calc.Verify("shear", x.V_Ed, calc.Step("V_Rd", Pi * Square(x.d) / 4 * (240 * MPa), "(3.1)", "Shear resistance"));
        return "";
    }
}

internal sealed class BracketCheck : Check<BracketInput.Symbols, string>
{
    private static readonly Parameter gamma_M0 = new("sample/gamma_M0", 1.0, "2.1", "Partial factor");
    private static readonly Provision _reduction = new("sample/reduction", "chi", Unit.One, "The reduction factor");

    public override CheckInfo Info { get; } = new("sample/bracket", "Bracket")
    {
        Summary = "A plate that carries loads on a pin.", Standard = "Sample code", Edition = "2020", Standing = Standing.PreNormative,
        Sources = ["A sample text"], Range = ["h/t from 2 to 30, and f_y up to 460 MPa"], NotCovered = ["Fatigue"], MainResults = ["M_Rd"],
    };

    public override string Example => "";

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0];

    public override IReadOnlyList<Provision> Provisions { get; } = [_reduction];

    protected override string Run(Calc calc, BracketInput.Symbols x)
    {
        var M_Rd = Resistance(calc, x);
        calc.Clause("2.3", "Verification", Evidence.Source);
        calc.Verify("bending", calc.Step("M_Ed", Sum(x.loads.Select(load => load.F * load.x)), description: "Moment of the loads"), M_Rd, "(2.4)", "Bending");
        calc.Verify("tension", x.N_Ed, x.h * x.t * x.f_y, "(2.5)", "Tension");
        calc.Run(new PinCheck(), "pin", "The pin", [new("V_Ed", x.loads[0].F)]);
        calc.Draw(new Sketch("The plate").Rectangle((0, 0), (1, x.h.SI)).Dimension((0, 0), (0, x.h.SI), $"h = {x.h}"));
        return "";
    }

    private static Value Resistance(Calc calc, BracketInput.Symbols x)
    {
        calc.Clause("2.2", "Resistance", Evidence.Source);
        calc.Note("The plate is held at t_max from its edge.");
        calc.Limit("slenderness", (x.h / x.t).Within(2, 30), "2.2(1)", "Slenderness of the plate", "Use a thicker plate.");
        calc.Require("thickness", x.t >= 8 * mm, "2.2(2)", "Least thickness", Evidence.ProjectRule);
        var alpha = calc.Lookup("alpha", calc.Which(x.finish) == Finish.Rolled ? 0.21 : 0.49, "Table 2.1", "Imperfection factor");
        var theta = calc.Solved("theta", 0.0123, "bisection", "Rotation at the root", Unit.Parse("mrad"));
        using (calc.Scope("trial"))
        {
            calc.Holds(calc.Step("k", alpha + theta) > 0.5);
        }

        var lambda = calc.Step("lambda_bar", x.h / x.t / 12 * Sqrt(x.f_y / (235 * MPa)), "(2.1)", "Slenderness", evidence: Evidence.Recalled);
        var chi = calc.Replaced(_reduction) ?? calc.Step("chi", Min(1, 1 / lambda), "(2.2)", "Reduction factor");
        var M_Rd = calc.Step("M_Rd", chi * x.t * Square(x.h) * x.f_y / (6 * calc.Parameter(gamma_M0)), "(2.3)", "Resistance to M_Ed");
        calc.Table("modes", "Modes", [new Column("mode"), new Column("M_Rd", kNm)], [["elastic", M_Rd], ["plastic", 1.5 * M_Rd]], markedRow: 0);
        return M_Rd;
    }
}
