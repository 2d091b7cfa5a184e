using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>What a node has beside its braces: a knee, a cleat, a splice or the chord's end.</summary>
internal static class ChordAtNode
{
    /// <returns>Whether the chord has a kink.</returns>
    public static bool Verify(Calc calc, TrussNodeInput.Symbols x, NodeLayout node, NodeParts parts)
    {
        calc.Clause("7.2.1", "The chord and the load", ProjectRule);
        var chord = node.Chord;
        var hasBrace = node.Braces.Length > 0;
        var isKinked = VerifyKnee(calc, chord, parts);
        VerifyCleat(calc, x, chord, parts, hasBrace);
        if (!hasBrace && !isKinked && x.orientation is null)
        {
            NodeLimits.LimitBareChord(calc, node.Members);
        }

        if (chord.SideB is not { } b)
        {
            calc.NotChecked("chord-end", "The cap or the overhang at the end of the chord", needs: "");
        }
        else if (!calc.Holds(chord.SideA.IsLike(b), null, "The chord is the same on both sides"))
        {
            calc.NotChecked("splice", "The splice of unequal chords: the greater must run through", needs: "");
        }

        return isKinked;
    }

    private static bool VerifyKnee(Calc calc, NodeChord chord, NodeParts parts)
    {
        if (chord.SideB is not { } b || !calc.Holds(chord.kink > 1 * deg, null, "The chord has a kink"))
        {
            return false;
        }

        var rectangular = (chord.SideA.IsCircular ? 0 : 1) + (b.IsCircular ? 0 : 1);
        var isTabulated = Exact(rectangular).Is(2) & chord.SideA.IsLike(b);
        if (calc.Limit("knee", isTabulated, "Table 7.16", "A kink only between two RHS of one size and steel"))
        {
            calc.Check("knee", parts.Knee(), new() { Description = "The kink in the chord" }).TakeUtilisation();
        }

        return true;
    }

    private static void VerifyCleat(
        Calc calc, TrussNodeInput.Symbols x, NodeChord chord, NodeParts parts, bool hasBrace)
    {
        if (x.orientation is not { } orientation)
        {
            var load = NodeMember.WithoutRoundOff(calc, Abs(x.F_x) + Abs(x.F_z), chord.Section.A * chord.Section.f_y);
            if (calc.Holds(load > 0, null, "A load acts on the node"))
            {
                calc.NotChecked("cleat", "How the load enters the chord", needs: "orientation, l_c, t_c, f_yc");
            }

            return;
        }

        var across = calc.Step("N_c_Ed", chord.Across(x.F_x, x.F_z), "7.2.1(2)", "The load across the chord");
        var along = calc.Step("V_c_Ed", chord.Along(x.F_x, x.F_z), "7.2.1(2)", "The load along the chord");
        var stands = calc.Which(orientation);
        var cleat = parts.Cleat(stands, across, along, isThrough: hasBrace);
        calc.Check("cleat", cleat, new() { Description = "The cleat that brings in the load" }).TakeUtilisation();
        NameCleatBending(calc, chord, stands, along);
    }

    /// <summary>A load along the chord bends the cleat, and a transverse one about its weak axis.</summary>
    private static void NameCleatBending(Calc calc, NodeChord chord, PlateOrientation orientation, Value along)
    {
        var yield = chord.Section.A * chord.Section.f_y;
        if (!calc.Holds(Abs(along) > NodeMember.RoundOff * yield, null, "Some of the load acts along the chord"))
        {
            return;
        }

        if (orientation == PlateOrientation.Transverse)
        {
            calc.Incomplete("cleat-bending", "Weak-axis bending of the cleat under the load along the chord");
        }
        else
        {
            calc.NotChecked("cleat-moment", "The moment of the load along the chord about the cleat's weld", needs: "");
        }
    }
}
