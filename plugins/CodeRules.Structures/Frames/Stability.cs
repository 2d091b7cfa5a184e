using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>EN 1993-1-1, 5.2 and 5.3: the stability of the frame as a whole.</summary>
internal static class Stability
{
    /// <summary>5.3.2(3): the angle by which the frame is taken to lean.</summary>
    public static Value SwayImperfection(Calc calc, Symbols x)
    {
        const string Angle = "Sway imperfection, taken to either side";
        calc.Clause("5.3.2", "Sway imperfection", Confirmed);
        if (!calc.Holds(x.sway_imperfection))
        {
            calc.Unused("without a sway imperfection", "h_frame", "m_columns");
            return calc.Step("phi_sway", 0, "5.3.2(4)", "Sway imperfection, which the input turns off");
        }

        var alpha_h = x.h_frame is { } h
            ? calc.Step("alpha_h", Clamp(2 / Sqrt(h.In(m)), Exact(2) / 3, 1), "5.3.2(3)", "Reduction for the height")
            : Value.NotApplicable;
        var alpha_m = x.m_columns is { } columns
            ? calc.Step("alpha_m", Sqrt(0.5 * (1 + 1 / columns)), "5.3.2(3)", "Reduction for the number of columns")
            : Value.NotApplicable;
        return calc.Step("phi_sway", (Exact(1) / 200).ScaledBy(alpha_h).ScaledBy(alpha_m), "(5.5)", Angle);
    }

    /// <summary>5.2.1(3): whether the deformed geometry may be neglected.</summary>
    public static void Limit(Calc calc, SwaySearch sway)
    {
        calc.Clause("5.2.1", "Sway stability", Confirmed);
        if (sway.alpha_cr is not { } least)
        {
            calc.Note("No design combination makes the structure buckle in a sway mode.");
            return;
        }

        var alpha_cr = calc.Solved(
            "alpha_cr", least, "buckling of the frame with straight members",
            $"Least factor on the design loads that gives sway buckling, under {sway.Combination}", evidence: Derived);
        calc.Limit(
            "first-order", alpha_cr >= 10, "(5.1)", "A first-order analysis is enough",
            "Stiffen or brace the frame.");
    }
}
