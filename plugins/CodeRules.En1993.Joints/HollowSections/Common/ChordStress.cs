using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The stresses in a chord at a joint, as shares of its yield strength (7.2.1(3)).</summary>
internal sealed class ChordStress
{
    public required ChordSection Section { get; init; }

    /// <summary>The lesser chord force, with its sign.</summary>
    public required Value N_min { get; init; }

    public required Value N_max { get; init; }

    /// <summary>The chord force that k_p takes.</summary>
    public required Value N_p { get; init; }

    /// <summary>The greatest compression.</summary>
    public required Value n { get; init; }

    /// <summary>The greatest tension.</summary>
    public required Value n_t { get; init; }

    /// <summary>The chord stress factor of a CHS chord; 1 for an RHS, whose factor depends on the braces.</summary>
    public required Value k_p { get; init; }

    public static ChordStress Of(Calc calc, ChordSection section, Value one, Value other, Value? H = null)
    {
        var chord = section.Chord;
        var N_min = calc.Step("N_min", Min(one, other), "7.2.1(3)", "Lesser force in the chord");
        var N_max = calc.Step("N_max", Max(one, other), "7.2.1(3)", "Greater force in the chord");
        var bending = section.BendingStress(Abs(chord.M_Ed));
        var sigma_M = calc.Step("sigma_M", bending, "(7.1)", "Bending stress in the chord");
        var sigma_0_Ed = calc.Step(
            "sigma_0_Ed", -N_min / section.A_0 + sigma_M, "(7.1)", "Greatest compressive stress in the chord");
        var n = calc.Step("n", Share(calc, chord, sigma_0_Ed), "1.5(5)", "Stress ratio of the chord");
        var n_t = calc.Step(
            "n_t", Share(calc, chord, N_max / section.A_0 + sigma_M), "7.2.1(1)",
            "Stress ratio of the chord in tension", evidence: ProjectRule);
        var N_p = chord.IsCircular && H is { } along ? WithoutBraces(calc, N_min, N_max, along) : N_max;
        var k_p = chord.IsCircular ? LogCircularFactor(calc, Share(calc, chord, -N_p / section.A_0 + sigma_M)) : 1;
        return new() { Section = section, N_min = N_min, N_max = N_max, N_p = N_p, n = n, n_t = n_t, k_p = k_p };
    }

    /// <summary>
    /// The chord's force without what the braces put along it. What a support or a load takes out at the node is no
    /// relief. The 1% allows for forces that were rounded.
    /// </summary>
    public static Value WithoutBraces(Calc calc, Value N_min, Value N_max, Value H) => calc.Step(
        "N_p", Min(N_max, N_min + 1.01 * Abs(H)), "(7.2)", "Force in the chord without that of the braces",
        evidence: ProjectRule);

    /// <summary>k_n. It is 1 for any n that is not above zero.</summary>
    public static Value RectangularFactor(Value n, Value beta) => Clamp(1.3 - 0.4 * n / beta, 0, 1);

    /// <summary>The k_n or k_p that the chord would have under another moment in its plane.</summary>
    public Value FactorUnder(Calc calc, Value M_0, Value beta)
    {
        var chord = Section.Chord;
        var force = chord.IsCircular ? N_p : N_min;
        var ratio = Share(calc, chord, -force / Section.A_0 + Section.BendingStress(M_0));
        var n_e = calc.Step("n_e", Max(0, ratio), "5.1.5(8)", "Stress ratio with half of M_e, for information");
        var factor = chord.IsCircular ? CircularFactor(n_e) : RectangularFactor(n_e, beta);
        return calc.Step("k_e", factor, "5.1.5(8)", "Chord stress factor with half of M_e, for information");
    }

    private static Value Share(Calc calc, Chord chord, Value stress) =>
        stress / chord.f_y / calc.Parameter(JointParameters.gamma_M5);

    private static Value CircularFactor(Value n_p) => Max(0, 1 - 0.3 * n_p * (1 + n_p));

    private static Value LogCircularFactor(Calc calc, Value ratio)
    {
        var n_p = calc.Step("n_p", ratio, "(7.2)", "Stress ratio on the less compressed side", evidence: Confirmed);
        return calc.Cases("k_p", "Table 7.2", "Chord stress factor", evidence: Confirmed)
            .When(n_p <= 0, 1)
            .Otherwise(CircularFactor(n_p));
    }
}
