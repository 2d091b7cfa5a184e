namespace CodeRules.En1993.Members;

/// <summary>Whether the buckling mode about an axis is a sway mode.</summary>
internal enum SwayMode
{
    None,
    Given,

    /// <summary>The user has not said, and the buckling length exceeds the member's length.</summary>
    Implied,
}

/// <summary>Table B.3: members with a sway mode.</summary>
internal static class Sway
{
    public static SwayMode Of(Calc calc, in Diagram diagram, Condition sways, Value L_cr, Value L)
    {
        if (calc.Holds(sways, EquivalentMoment.Table))
        {
            return SwayMode.Given;
        }

        const string Longer = "The buckling length implies a sway mode";
        if (calc.IsGiven(diagram.Names.sway) || !calc.Holds(L_cr > L, EquivalentMoment.Table, Longer))
        {
            return SwayMode.None;
        }

        if (diagram.Acts)
        {
            calc.Warn(diagram.Names.SwayIsImplied);
        }

        return SwayMode.Implied;
    }
}
