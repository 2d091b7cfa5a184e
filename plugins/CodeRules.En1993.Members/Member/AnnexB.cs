using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>Annex B: the interaction factors of method 2.</summary>
internal static class AnnexB
{
    private const string TableB1 = "Table B.1";
    private const string TableB2 = "Table B.2";
    private const string Factor = "Interaction factor";

    /// <summary>The factors, from the utilisations n by compression and the slendernesses lambda.</summary>
    public static InteractionFactors Factors(Calc calc, Symbols x, in Beam beam, Axes n, Axes lambda, bool twists)
    {
        calc.Clause("B", "Interaction factors", Confirmed);
        var (C_my, ofDiagram) = MomentFactor(calc, beam.Major, x.C_my, x.sway_y, x.L_cr_y, x.L);
        var (C_mz, _) = MomentFactor(calc, beam.Minor, x.C_mz, x.sway_z, x.L_cr_z, x.L);
        var C_mLT = x.C_mLT ?? TorsionalMomentFactor(calc, beam, ofDiagram);
        return calc.Holds(beam.Class <= 2, TableB1)
            ? Plastic(calc, new(C_my, C_mz), C_mLT, n, lambda, twists, beam.Section.IsI)
            : Elastic(calc, new(C_my, C_mz), C_mLT, n, lambda, twists);
    }

    /// <summary>Table B.3: the factor about one axis, and that of the diagram alone if it was needed.</summary>
    private static (Value C_m, Value? OfDiagram) MomentFactor(
        Calc calc, in Diagram d, Value? given, Condition sways, Value L_cr, Value L)
    {
        const string InSway = EquivalentMoment.Factor + " in a sway mode";
        if (given is { } own)
        {
            return (own, Value.NotApplicable);
        }

        var sway = Sway.Of(calc, d, sways, L_cr, L);
        if (sway == SwayMode.Given)
        {
            return (calc.Step(d.Names.C_m, 0.9, EquivalentMoment.Table, InSway), Value.NotApplicable);
        }

        var ofDiagram = EquivalentMoment.Of(calc, sway == SwayMode.None ? d.Names.C_m : d.Names.C_m_diagram, d);
        if (sway == SwayMode.None)
        {
            return (ofDiagram, ofDiagram);
        }

        var C_m = calc.Step(d.Names.C_m, Max(0.9, ofDiagram), EquivalentMoment.Table, InSway, null, ProjectRule);
        return (C_m, ofDiagram);
    }

    /// <summary>That of the diagram of M_y, which the log may have already.</summary>
    private static Value TorsionalMomentFactor(Calc calc, in Beam beam, Value? ofDiagram)
    {
        const string NoDiagram = EquivalentMoment.Factor + ", with no diagram between the restraints";
        if (!beam.HasUsableDiagram)
        {
            return calc.Step("C_mLT", 1, EquivalentMoment.Table, NoDiagram);
        }

        return calc.StepIfGiven("C_mLT", ofDiagram, EquivalentMoment.Table, EquivalentMoment.Factor)
            ?? EquivalentMoment.Of(calc, "C_mLT", beam.Major);
    }

    /// <summary>Tables B.1 and B.2, classes 1 and 2.</summary>
    private static InteractionFactors Plastic(
        Calc calc, Axes C_m, Value C_mLT, Axes n, Axes lambda, bool twists, bool isI)
    {
        var k_yy = calc.Step("k_yy", C_m.y * (1 + Min(lambda.y - 0.2, 0.8) * n.y), TableB1, Factor);
        var k_zz = isI
            ? calc.Step("k_zz", C_m.z * (1 + Min(2 * lambda.z - 0.6, 1.4) * n.z), TableB1, Factor)
            : calc.Step("k_zz", C_m.z * (1 + Min(lambda.z - 0.2, 0.8) * n.z), TableB1, Factor);
        var k_yz = calc.Step("k_yz", 0.6 * k_zz, TableB1, Factor);
        if (!twists)
        {
            return new(k_yy, k_yz, calc.Step("k_zy", 0.6 * k_yy, TableB1, Factor), k_zz);
        }

        var twisting = 1 - 0.1 * Min(lambda.z, 1) * n.z / (C_mLT - 0.25);
        var k_zy = calc.Cases("k_zy", TableB2, Factor)
            .When(lambda.z < 0.4, Min(twisting, 0.6 + lambda.z))
            .Otherwise(twisting);
        return new(k_yy, k_yz, k_zy, k_zz);
    }

    /// <summary>Tables B.1 and B.2, classes 3 and 4.</summary>
    private static InteractionFactors Elastic(Calc calc, Axes C_m, Value C_mLT, Axes n, Axes lambda, bool twists)
    {
        var k_yy = calc.Step("k_yy", C_m.y * (1 + 0.6 * Min(lambda.y, 1) * n.y), TableB1, Factor);
        var k_zz = calc.Step("k_zz", C_m.z * (1 + 0.6 * Min(lambda.z, 1) * n.z), TableB1, Factor);
        var k_yz = calc.Step("k_yz", k_zz, TableB1, Factor);
        var k_zy = twists
            ? calc.Step("k_zy", 1 - 0.05 * Min(lambda.z, 1) * n.z / (C_mLT - 0.25), TableB2, Factor)
            : calc.Step("k_zy", 0.8 * k_yy, TableB1, Factor);
        return new(k_yy, k_yz, k_zy, k_zz);
    }
}
