namespace CodeRules.En1993.Joints;

/// <summary>How far the braces in tension and those in compression balance each other across the chord.</summary>
/// <param name="Tension">What the braces in tension put across the chord.</param>
/// <param name="V_max">The greater of that and of what the braces in compression do.</param>
/// <param name="V_min">The lesser.</param>
/// <param name="r">The share of V_max that nothing balances.</param>
/// <param name="IsUnbalanced">Whether that is over 20%.</param>
internal sealed record Balance(Value Tension, Value V_max, Value V_min, Value r, bool IsUnbalanced)
{
    public static Balance Of(Calc calc, Value tension, Value compression)
    {
        const string Guide = CrossAction.Guide;
        var V_t = calc.Step("V_t", tension, Guide, "Force of the braces in tension across the chord");
        var V_c = calc.Step("V_c", compression, Guide, "Force of the braces in compression across the chord");
        var V_max = calc.Step("V_max", Max(V_t, V_c), Guide, "The greater of the two");
        var V_min = calc.Step("V_min", Min(V_t, V_c), Guide, "The lesser of the two");
        var r = calc.Cases("r", Guide, "Share that nothing balances")
            .When(V_max > 0, (V_max - V_min) / V_max)
            .Otherwise(0);
        return new(V_t, V_max, V_min, r, calc.Holds(r > 0.2, Guide, "The braces do not balance each other"));
    }
}
