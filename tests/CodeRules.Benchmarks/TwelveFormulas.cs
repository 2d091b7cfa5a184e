using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>A web under a transverse force of load type a.</summary>
[Inputs]
public sealed partial record TwelveFormulasInput : ICheckInput<TwelveFormulasResult>
{
    /// <summary>The girder that the benchmarks use.</summary>
    public static TwelveFormulasInput Girder { get; } = new()
    {
        WebDepth = Length.FromMillimeters(1200), WebThickness = Length.FromMillimeters(10),
        FlangeWidth = Length.FromMillimeters(350), FlangeThickness = Length.FromMillimeters(25),
        WebStrength = Pressure.FromMegapascals(355), FlangeStrength = Pressure.FromMegapascals(355), Modulus = Pressure.FromMegapascals(210_000),
        BearingLength = Length.FromMillimeters(250), PanelLength = Length.FromMillimeters(3000), Force = UnitsNet.Force.FromKilonewtons(450),
    };

    /// <summary>Depth of the web.</summary>
    [Symbol("h_w")] public required Length WebDepth { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w")] public required Length WebThickness { get; init; }

    /// <summary>Width of the flange.</summary>
    [Symbol("b_f")] public required Length FlangeWidth { get; init; }

    /// <summary>Thickness of the flange.</summary>
    [Symbol("t_f")] public required Length FlangeThickness { get; init; }

    /// <summary>Yield strength of the web.</summary>
    [Symbol("f_yw")] public required Pressure WebStrength { get; init; }

    /// <summary>Yield strength of the flange.</summary>
    [Symbol("f_yf")] public required Pressure FlangeStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E")] public required Pressure Modulus { get; init; }

    /// <summary>Length of stiff bearing.</summary>
    [Symbol("s_s")] public required Length BearingLength { get; init; }

    /// <summary>Length of the panel.</summary>
    [Symbol("a")] public required Length PanelLength { get; init; }

    /// <summary>Transverse force. No action, because the job computes a ratio and verifies nothing.</summary>
    [Symbol("F_Ed", Action = false)] public required Force Force { get; init; }
}

public sealed record TwelveFormulasResult(double Utilisation);

/// <summary>The job of the speed targets: twelve formulas of patch loading, with no branch and no limit.</summary>
[Plugin("twelve", RuleSets = "twelve")]
public sealed class TwelveFormulas : Plugin
{
    public override IEnumerable<Check> Checks => [new Rule()];

    private sealed class Rule : Check<TwelveFormulasInput.Symbols, TwelveFormulasResult>
    {
        public override CheckInfo Info { get; } = new("twelve/formulas", "Twelve formulas");

        public override string Example => "";

        protected override TwelveFormulasResult Run(Calc calc, TwelveFormulasInput.Symbols x)
        {
            var s = calc.Step("s_s_eff", Min(x.s_s, x.h_w));
            var k_F = calc.Step("k_F", 6 + 2 * Square(x.h_w / x.a));
            var F_cr = calc.Step("F_cr", 0.9 * k_F * x.E * Cube(x.t_w) / x.h_w);
            var m_1 = calc.Step("m_1", x.f_yf * x.b_f / (x.f_yw * x.t_w));
            var m_2 = calc.Step("m_2", 0.02 * Square(x.h_w / x.t_f));
            var l_y = calc.Step("l_y", Min(s + 2 * x.t_f * (1 + Sqrt(m_1 + m_2)), x.a));
            var F_y = calc.Step("F_y", l_y * x.t_w * x.f_yw);
            var lambda_F = calc.Step("lambda_F", Sqrt(F_y / F_cr));
            var chi_F = calc.Step("chi_F", Min(0.5 / lambda_F, 1));
            var L_eff = calc.Step("L_eff", chi_F * l_y);
            var F_Rd = calc.Step("F_Rd", x.f_yw * L_eff * x.t_w / 1.1);
            return new(calc.Step("eta_2", x.F_Ed / F_Rd).Number);
        }
    }
}
