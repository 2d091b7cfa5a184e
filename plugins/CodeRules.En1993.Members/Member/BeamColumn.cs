using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>The annex that a country asks for in 6.3.3(5).</summary>
internal enum InteractionAnnex
{
    A,
    B,
    Either,
}

/// <summary>The factors of (6.61) and (6.62).</summary>
internal readonly record struct InteractionFactors(Value k_yy, Value k_yz, Value k_zy, Value k_zz);

/// <summary>How a member buckles under compression alone and under bending alone.</summary>
internal readonly record struct Buckling(CriticalForces Critical, Modes Modes, BendingBuckling Bending);

/// <summary>6.3.3: a uniform member in bending and compression.</summary>
internal static class BeamColumn
{
    public static readonly Parameter interaction_annex = Parameter.OfWords(
        "en1993-1-1/interaction_annex", InteractionAnnex.Either, "EN 1993-1-1, 6.3.3(5)",
        "The annex that gives the interaction factors");

    /// <summary>Whether two or more of compression, M_y and M_z act.</summary>
    public static bool Applies(in Actions E) =>
        E.N_c is null ? E.M_y is not null && E.M_z is not null : E.HasMoment;

    public static void Verify(Calc calc, Symbols x, in Beam beam, in Actions E, in Buckling buckling)
    {
        var modes = buckling.Modes;
        var ltb = buckling.Bending;
        calc.Clause("6.3.3", "Utilisation by each action", Confirmed);
        var N_b_z_Rd = Min(modes.z.N_b_Rd, modes.T?.N_b_Rd);
        var M_z_Rd = beam.W.z * x.f_y / calc.Parameter(gamma_M1);
        var n_y = calc.Step("n_y", (E.N_c / modes.y.N_b_Rd).OrZero(), "(6.61)", "Compression, for buckling about y");
        var n_z = calc.Step("n_z", (E.N_c / N_b_z_Rd).OrZero(), "(6.62)", "Compression, for buckling about z");
        var m_y = calc.Step("m_y", (E.M_y / ltb.M_b_Rd).OrZero(), "(6.61), (6.62)", "Bending about y");
        var m_z = calc.Step("m_z", (E.M_z / M_z_Rd).OrZero(), "(6.61), (6.62)", "Bending about z");
        LengthWarnings.OfMomentFactor(calc, beam.Major, x.C_my, x.L_cr_y, x.L);
        LengthWarnings.OfMomentFactor(calc, beam.Minor, x.C_mz, x.L_cr_z, x.L);
        var factors = calc.Holds(calc.Parameter<InteractionAnnex>(interaction_annex).Is(InteractionAnnex.A), "6.3.3(5)")
            ? AnnexA.Factors(calc, x, beam, E, buckling)
            : AnnexB.Factors(calc, x, beam, new(n_y, n_z), new(modes.y.lambda, modes.z.lambda), ltb.Twists);
        if (factors is not { } k)
        {
            return;
        }

        // A factor turns negative only far beyond the buckling resistance, where the member has failed already.
        calc.Clause("6.3.3", "Compression with bending", Confirmed);
        var aboutY = n_y + k.k_yy * m_y + k.k_yz * m_z;
        var eq_6_61 = calc.Step("eq_6_61", aboutY, "(6.61)", "Criterion for buckling about y");
        calc.Verify("interaction-y", eq_6_61.Magnitude(), 1, "(6.61)", "Interaction, buckling about y");
        var aboutZ = n_z + k.k_zy * m_y + k.k_zz * m_z;
        var eq_6_62 = calc.Step("eq_6_62", aboutZ, "(6.62)", "Criterion for buckling about z");
        calc.Verify("interaction-z", eq_6_62.Magnitude(), 1, "(6.62)", "Interaction, buckling about z");
    }
}
