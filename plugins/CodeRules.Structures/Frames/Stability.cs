using System.Diagnostics.CodeAnalysis;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>EN 1993-1-1, 5.2 and 5.3: the stability of the frame as a whole.</summary>
internal static class Stability
{
    private const double FirstOrderFactor = 10;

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
    public static void Limit(Calc calc, Symbols x, SwaySearch sway)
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
        if (calc.Which(x.order) == FrameOrder.First)
        {
            calc.Limit(
                "first-order", alpha_cr >= FirstOrderFactor, "(5.1)", "A first-order analysis is enough",
                "Give order: second, or stiffen the frame.");
        }
    }

    /// <summary>5.3.2(6): in a frame that is sensitive to sway, a slender beam needs a bow in the analysis.</summary>
    [SuppressMessage(
        "CodeRules", "CR101", Justification = "It goes through every member, and names those that it finds.")]
    public static void FindBows(Symbols x, Structure structure, FrameAnalysis analysis, FrameScan scan)
    {
        const string Text = "A compressed beam with a rigid end is so slender that the analysis needs its bow "
            + "(5.3.2(6)), which this one lacks: stiffen the member or the frame";
        const string Soft = "A strut can buckle through a node that is too soft to hold it, and the analysis lacks "
            + "that bow: stiffen the restraint, or give the L_cr_y of that mode";
        if (x.order.Value == FrameOrder.First
            || Tolerance.AtMost(FirstOrderFactor, scan.Sway.alpha_cr ?? FirstOrderFactor))
        {
            return;
        }

        for (var i = 0; i < scan.Members.Length; i++)
        {
            var member = structure.Model.Members[i];
            var L_y = structure.Members[i].System.L_y;
            var N_cr = Math.PI * Math.PI * member.EI / (L_y * L_y);
            if ((member.IsRigidAtStart || member.IsRigidAtEnd) && -scan.Members[i].N.Least > 0.25 * N_cr)
            {
                scan.Members[i].AddGap("bow", Text);
            }
        }

        var softlyHeld = new SoftRestraints(structure, analysis, scan.Members).MembersBelow(FirstOrderFactor);
        foreach (var i in softlyHeld.Where(i => structure.Members[i].Settings.L_cr_y is null))
        {
            scan.Members[i].AddGap("bow", Soft);
        }
    }
}
