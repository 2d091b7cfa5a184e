using CodeRules.En1993.Plates;
using static CodeRules.Evidence;
using static CodeRules.Research.PatchLoadingMethod;
using Symbols = CodeRules.Research.PatchLoadingModelInput.Symbols;

namespace CodeRules.Research;

/// <summary>The methods that chapter 2 of Ceranic's thesis reviews. References are to its equations.</summary>
internal static class EarlierPatchModels
{
    private const string Load = "Ultimate load, before any factor for a stiffener";
    private const string Factor = "Factor for the stiffener";

    private static readonly Check _standard = En1993Part15.PatchLoading;

    public static Value Plain(Calc calc, Symbols x, PatchLoadingMethod method)
    {
        calc.Clause("2.2", $"Method {x.method}", Source);
        return method switch
        {
            Granholm1960 => calc.Step("F_R0", 9 * Square(x.t_w.In(mm)) * kN, "2.2.2", Load, evidence: Source | Derived),
            Bergfelt1971 => calc.Step("F_R0", 0.045 * x.E * Square(x.t_w), "2.2.3", Load),
            SkaloudDrdacky1975 => calc.Step("F_R0", 0.55 * B(calc, x) * (0.9 + 1.5 * x.s_s / x.h_w), "2.2.5", Load),
            Bergfelt1976 => calc.Step("F_R0", 0.68 * Square(x.t_w) * Sqrt(x.E * x.f_yw) * Pow(x.t_f / x.t_w, 0.6), "2.2.6", Load),
            DubasGehri1978 => calc.Holds(x.h_w / x.t_w <= 60)
                ? calc.Step("F_R0", 4 * Square(x.t_w) * Sqrt(x.E * x.f_yw * x.t_f / x.h_w), "2.2.7", Load, evidence: Source | Derived)
                : calc.Step("F_R0", 0.5 * B(calc, x), "2.2.8", Load, evidence: Source | Derived),
            Drdacky1978 => calc.Step("F_R0", 19.54 * Spread(x) * Pow(FlangeStiffness(calc, x), 0.1), "2.2.9", Load, evidence: Source | Recalled),
            RobertsRockey1979 => RobertsRockey(calc, x),
            _ => Markovic(calc, x),
        };
    }

    public static (Value F_R0, Value? f_s) Stiffened(Calc calc, Symbols x, PatchLoadingMethod method)
    {
        calc.Clause("2.2", $"Method {x.method}", Source);
        var b_1 = x.b_1.GetValueOrDefault();
        return method switch
        {
            MarkovicHajdin1992 => (calc.Step("F_R0", Crippling(calc, x), "2.2.24", Load), calc.Step("f_s", Position(b_1, x.h_w), "2.2.23", Factor)),
            KutmanovaSkaloud1992 => (
                calc.Step(
                    "F_R0", 12.6 * Spread(x) * Pow(FlangeStiffness(calc, x) * Sqrt(x.f_yf / (240 * MPa)), 0.153), "2.2.25", Load, evidence: Source | Recalled),
                calc.Step("f_s", 0.958 - 0.09 * Ln(b_1 / x.h_w), "2.2.26", Factor)),
            _ => (Graciano(calc, x), calc.Step("f_s", 0.556 - 0.277 * Ln(b_1 / x.h_w * (x.f_yf / x.f_yw) * (x.t_w / x.t_f)), "2.2.28", Factor)),
        };
    }

    public static Value B(Calc calc, Symbols x) => calc.Step("B", Square(x.t_w) * Sqrt(x.E * x.f_yw * x.t_f / x.t_w), null, "Reference load");

    public static Value Position(Value b_1, Value h_w) => 1.28 - 0.7 * b_1 / h_w;

    private static Value Spread(Symbols x) => Square(x.t_w) * x.f_yw * (1 + 0.004 * x.s_s / x.t_w);

    private static Value FlangeStiffness(Calc calc, Symbols x) =>
        calc.Step("I_f", x.b_f * Cube(x.t_f) / 12, null, "Second moment of area of the flange") / Pow(x.t_w, 4);

    private static Value Crippling(Calc calc, Symbols x) =>
        calc.Step("R", 0.5 * B(calc, x) * (1 + 3 * Min(x.s_s / x.h_w, 0.2) * Pow(x.t_w / x.t_f, 1.5)), "2.2.13", "Load at which the web folds");

    private static Value RobertsRockey(Calc calc, Symbols x)
    {
        var F_R1 = calc.Step("F_R1", Crippling(calc, x), "2.2.13", "Folding of the web");
        var M_pf = calc.Step("M_pf", x.f_yf * x.b_f * Square(x.t_f) / 4, "2.2.15", "Plastic moment of the flange");
        var F_R2 = calc.Step("F_R2", 2 * Sqrt(4 * M_pf * x.f_yw * x.t_w) + x.f_yw * x.t_w * x.s_s, "2.2.14", "Yielding of the web");
        return calc.Step("F_R0", Min(F_R1, F_R2), null, Load);
    }

    private static Value Graciano(Calc calc, Symbols x)
    {
        var plain = calc.Run(
            _standard, "EN", "The plain web by EN 1993-1-5",
            [
                new("h_w", x.h_w), new("t_w", x.t_w), new("b_f", x.b_f), new("t_f", x.t_f),
                new("f_yw", x.f_yw), new("f_yf", x.f_yf), new("E", x.E), new("s_s", x.s_s), new("a", x.a),
            ],
            recommendedOnly: true, valuesOnly: true);
        return calc.Step("F_R0", plain["chi_F"] * plain["F_y"], "2.2.27", Load);
    }

    private static Value Markovic(Calc calc, Symbols x)
    {
        calc.Limit(
            "tested-length", x.s_s / x.t_w <= 37.5 & x.s_s / x.h_w <= 0.3, "Table 1", "Loaded length of the tests behind the method", evidence: ProjectRule);
        var k_s = calc.Step("k_s", x.b_1 is null ? 0.012 : calc.Holds(x.s_s <= 75 * mm) ? 0.008 : 0.014, "2.3.6, 2.3.7", "Gain with the loaded length");
        return calc.Step("F_R0", x.F_0.GetValueOrDefault() * (1 + k_s * x.s_s / x.t_w), "2.3.6, 2.3.7", "Ultimate load");
    }
}
