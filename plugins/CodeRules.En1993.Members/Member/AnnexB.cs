using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>The annex that a country asks for in 6.3.3(5).</summary>
internal enum InteractionAnnex
{
    A,
    B,
    Either,
}

/// <summary>Compression with bending: 6.3.3, with the factors of annex B.</summary>
internal static class AnnexB
{
    private const string Factor = "Interaction factor";

    public static readonly Parameter interaction_annex =
        Parameter.OfWords("en1993-1-1/interaction_annex", InteractionAnnex.Either, "EN 1993-1-1, 6.3.3(5)", "The annex that gives the interaction factors");

    public static void Verify(
        Calc calc, Symbols x, SectionDimensions section, Actions E, Modes modes, LateralTorsionalBuckling ltb, (Diagram y, Diagram z) diagrams)
    {
        if (E is not ({ N_c: not null, HasMoment: true } or { M_y: not null, M_z: not null }))
        {
            return;
        }

        calc.Clause("B", "Interaction factors", Confirmed);
        if (calc.Holds(calc.Parameter<InteractionAnnex>(interaction_annex).Is(InteractionAnnex.A)))
        {
            calc.Warn("The national annex asks for the interaction factors of annex A. Those of annex B are used here.");
        }

        var C_m = MomentFactors(calc, x, diagrams, ltb.Usable is not null);
        var n_y = calc.Step("n_y", E.N_c / modes.y.N_b_Rd ?? 0, "Table B.1", "Utilisation by compression, buckling about y");
        var n_z = calc.Step("n_z", E.N_c / Min(modes.z.N_b_Rd, modes.T?.N_b_Rd) ?? 0, "Table B.1", "Utilisation by compression, buckling about z");
        var (k_yy, k_yz, k_zy, k_zz) = calc.Holds(ltb.Class <= 2)
            ? Plastic(calc, C_m, (n_y, n_z), (modes.y.lambda, modes.z.lambda), ltb.IsSusceptible, section.IsI)
            : Elastic(calc, C_m, (n_y, n_z), (modes.y.lambda, modes.z.lambda), ltb.IsSusceptible);

        calc.Clause("6.3.3", "Compression with bending", Confirmed);
        var m_y = calc.Step("m_y", E.M_y / ltb.M_b_Rd ?? 0, null, "Utilisation by bending about y");
        var m_z = calc.Step("m_z", E.M_z / (ltb.W.z * x.f_y / calc.Parameter(SteelParameters.gamma_M1)) ?? 0, null, "Utilisation by bending about z");
        var eq_6_61 = calc.Step("eq_6_61", n_y + k_yy * m_y + k_yz * m_z, "(6.61)", "Criterion for buckling about y");
        Verify(calc, "interaction-y", eq_6_61, "(6.61)", "Interaction, buckling about y");
        var eq_6_62 = calc.Step("eq_6_62", n_z + k_zy * m_y + k_zz * m_z, "(6.62)", "Criterion for buckling about z");
        Verify(calc, "interaction-z", eq_6_62, "(6.62)", "Interaction, buckling about z");
    }

    // A factor turns negative only far beyond the buckling resistance, where the member has failed already.
    private static void Verify(Calc calc, string id, Value criterion, string reference, string description) =>
        calc.Verify(id, criterion.SI < 0 ? Abs(criterion) : criterion, 1, reference, description);

    private static (Value y, Value z, Value LT) MomentFactors(Calc calc, Symbols x, (Diagram y, Diagram z) diagrams, bool usable)
    {
        var C_my = x.C_my ?? Of("C_my", x.sway_y, diagrams.y);
        var C_mz = x.C_mz ?? Of("C_mz", x.sway_z, diagrams.z);
        return (C_my, C_mz, x.C_mLT ?? (
            !usable ? calc.Step("C_mLT", 1, "Table B.3", "Equivalent uniform moment factor, with no diagram between the restraints")
            : x.C_my is null && !x.sway_y.Unlogged ? calc.Step("C_mLT", C_my, "Table B.3", "Equivalent uniform moment factor")
            : diagrams.y.EquivalentFactor("C_mLT")));

        Value Of(string name, Condition sways, Diagram diagram) =>
            calc.Holds(sways)
                ? calc.Step(name, 0.9, "Table B.3", "Equivalent uniform moment factor in a sway mode", evidence: Recalled)
                : diagram.EquivalentFactor(name);
    }

    private static (Value, Value, Value, Value) Plastic(
        Calc calc, (Value y, Value z, Value LT) C_m, (Value y, Value z) n, (Value y, Value z) lambda, bool twists, bool isI)
    {
        var k_yy = calc.Step("k_yy", C_m.y * (1 + Min(lambda.y - 0.2, 0.8) * n.y), "Table B.1", Factor);
        var k_zz = calc.Step("k_zz", C_m.z * (1 + (isI ? Min(2 * lambda.z - 0.6, 1.4) : Min(lambda.z - 0.2, 0.8)) * n.z), "Table B.1", Factor);
        var k_yz = calc.Step("k_yz", 0.6 * k_zz, "Table B.1", Factor);
        var twisting = 1 - 0.1 * Min(lambda.z, 1) * n.z / (C_m.LT - 0.25);
        var k_zy = twists
            ? calc.Step("k_zy", calc.Holds(lambda.z < 0.4) ? Min(twisting, 0.6 + lambda.z) : twisting, "Table B.2", Factor)
            : calc.Step("k_zy", 0.6 * k_yy, "Table B.1", Factor);
        return (k_yy, k_yz, k_zy, k_zz);
    }

    private static (Value, Value, Value, Value) Elastic(
        Calc calc, (Value y, Value z, Value LT) C_m, (Value y, Value z) n, (Value y, Value z) lambda, bool twists)
    {
        var k_yy = calc.Step("k_yy", C_m.y * (1 + 0.6 * Min(lambda.y, 1) * n.y), "Table B.1", Factor);
        var k_zz = calc.Step("k_zz", C_m.z * (1 + 0.6 * Min(lambda.z, 1) * n.z), "Table B.1", Factor);
        var k_yz = calc.Step("k_yz", k_zz, "Table B.1", Factor);
        var k_zy = twists
            ? calc.Step("k_zy", 1 - 0.05 * Min(lambda.z, 1) * n.z / (C_m.LT - 0.25), "Table B.2", Factor)
            : calc.Step("k_zy", 0.8 * k_yy, "Table B.1", Factor);
        return (k_yy, k_yz, k_zy, k_zz);
    }
}
