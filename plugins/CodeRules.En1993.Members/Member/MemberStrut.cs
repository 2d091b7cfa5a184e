using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>
/// A member as a strut. The modes are for the class under the actions; N_b_Rd is for compression alone.
/// </summary>
internal readonly record struct StrutBuckling(CriticalForces Critical, Modes Modes, Value N_b_Rd);

/// <summary>6.3.1 for a member that may also be bent.</summary>
internal static class MemberStrut
{
    /// <summary>6.3.1.1. Gives null for a section whose effective area is not covered.</summary>
    public static StrutBuckling? Verify(Calc calc, Symbols x, in SteelSection s, in Resistances R, in Actions E)
    {
        if (R.A_eff is not { } A_eff || R.A_c is not { } A_c)
        {
            return null;
        }

        var lengths = new StrutLengths(new(x.L_cr_y, x.L_cr_z), TorsionalLength(calc, x, s, E));
        var critical = Strut.Critical(calc, s, x.Buckling, lengths);
        calc.Clause("6.3.1.1", "Buckling in compression", Confirmed);
        var modes = Strut.Resist(calc, critical, A_c, s.f_y);
        var least = modes.Least;

        // A moment can lower the class, and must never help a strut.
        if (calc.Holds(A_eff < A_c, "(6.48)", "Compression alone leaves less area"))
        {
            using (calc.Scope("strut"))
            {
                least = Strut.Resist(calc, critical, A_eff, s.f_y).Least;
            }
        }

        var N_b_Rd = calc.Step("N_b_Rd", least, "6.3.1.1(3)", "Least buckling resistance to compression alone");
        calc.VerifyIfActing("flexural-buckling", E.N_c, N_b_Rd, "(6.46)", "Buckling in compression");
        if (s.IsAngle && E.N_c is not null)
        {
            Strut.WarnOfEccentricity(calc);
        }

        return new(critical, modes, N_b_Rd);
    }

    /// <summary>6.3.1.4(1): an open section can buckle by twisting. An I does not if it is held all along.</summary>
    private static Value? TorsionalLength(Calc calc, Symbols x, in SteelSection s, in Actions E)
    {
        if (!s.IsOpen || x.Buckling.L_cr_T is not null)
        {
            return x.Buckling.L_cr_T;
        }

        calc.Clause("6.3.1.4", "Length for torsional buckling", Confirmed);
        if (!s.IsI || !calc.Holds(x.twist_restrained, "6.3.1.4(1)"))
        {
            return calc.Step("L_cr_T", x.L_LT, "6.3.1.4(1)", "Buckling length: twist is held at the ends of L_LT");
        }

        if (E.N_c is not null && !calc.IsGiven("twist_restrained"))
        {
            calc.Warn(
                "A restrained member is also taken as held against twist all along. "
                + "If only one flange is held, give twist_restrained: false.");
        }

        return Value.NotApplicable;
    }
}
