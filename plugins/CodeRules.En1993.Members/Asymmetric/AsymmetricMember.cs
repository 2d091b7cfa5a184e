using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>What the member check covers of a channel, a tee, an angle or a monosymmetric I.</summary>
internal static class AsymmetricMember
{
    public static void Validate(Symbols x, InputErrors errors)
    {
        if (x.Section.shape.Value is SectionShape.Tee or SectionShape.MonoI && (x.C_1 ?? x.C_2) is not null)
        {
            errors.Add(
                x.C_1 is null ? "C_2" : "C_1",
                "is for sections that are symmetric about y: give the diagram of M_y, or M_cr");
        }
    }

    /// <summary>6.3.3(1) is for sections with two axes of symmetry, so these take one action at a time.</summary>
    public static void Limit(Calc calc, Symbols x, in SteelSection s, in Actions E)
    {
        calc.Clause("6.3.3", "Actions on a member that is not doubly symmetric", Confirmed);
        var count = (E.N_c is null ? 0 : 1) + (E.M_y is null ? 0 : 1) + (E.M_z is null ? 0 : 1);
        var n_actions = calc.Step("n_actions", count, "6.3.3(1)", "How many of compression, M_y and M_z act");
        calc.Limit(
            "one-action", n_actions <= 1, "6.3.3(1)", "Number of actions that can make it buckle",
            "Their interaction needs a second-order analysis, or 6.3.4.");
        if (s.IsAngle)
        {
            calc.Limit(
                "bent-angle", (E.M_y ?? E.M_z).OrZero(kNm).Is(0), "6.3.2", "Moment on an angle",
                "The lateral-torsional buckling of an angle is not covered.", ProjectRule);
        }
        else if (E.M_z is not null)
        {
            calc.Limit(
                "minor-axis", s.I_z <= s.I_y, "6.3.2", "M_z acts about the minor axis",
                "Lateral-torsional buckling under M_z is not covered.", ProjectRule);
        }

        if (s.Shape == SectionShape.Channel && E.M_y is not null)
        {
            calc.Limit(
                "no-torsion", x.no_torsion | x.restrained | x.twist_restrained, "6.3.2",
                "The loads do not twist a channel", "Give no_torsion if they pass through its shear centre.",
                ProjectRule);
        }
    }
}
