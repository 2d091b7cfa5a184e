using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>A lower bound that a country sets for the factors of Table A.2.</summary>
internal enum MomentFactorBound
{
    None,

    /// <summary>1 - N_Ed/N_cr.</summary>
    Critical,
}

/// <summary>Table A.2: the equivalent uniform moment factors C_my_0 and C_mz_0.</summary>
internal static class BasicMomentFactor
{
    private const string Table = "Table A.2";
    private const string Factor = "Equivalent uniform moment factor of the diagram";

    public static readonly Parameter C_m0_bound = Parameter.OfWords(
        "en1993-1-1/C_m0_bound", MomentFactorBound.None, "EN 1993-1-1, 6.3.3(5)",
        "Lower bound of the factors of Table A.2. critical: 1 - N_Ed/N_cr");

    /// <summary>The factors, from the ratios r of the compression to the critical forces.</summary>
    public static Axes Of(Calc calc, Symbols x, in Beam beam, Axes r)
    {
        if ((x.C_my ?? x.C_mz ?? x.C_mLT) is not null)
        {
            calc.Warn(
                "C_my, C_mz and C_mLT are factors of annex B. In annex A, a given C_my or C_mz is only a lower bound "
                + "of C_my_0 or C_mz_0, and a given C_mLT is not used.");
        }

        var isBounded = calc.Which(calc.Parameter<MomentFactorBound>(C_m0_bound)) == MomentFactorBound.Critical;
        var y = Of(calc, beam.Major, r.y, Sway.Of(calc, beam.Major, x.sway_y, x.L_cr_y, x.L), x.C_my, isBounded);
        var z = Of(calc, beam.Minor, r.z, Sway.Of(calc, beam.Minor, x.sway_z, x.L_cr_z, x.L), x.C_mz, isBounded);
        return new(y, z);
    }

    private static Value Of(Calc calc, in Diagram d, Value r, SwayMode sway, Value? given, bool isBounded)
    {
        var factor = OfDiagram(calc, d, r);
        var evidence = Confirmed;
        if (sway != SwayMode.None || given is not null)
        {
            factor = Max(factor, sway == SwayMode.None ? given : 1);
            evidence |= ProjectRule;
        }

        if (isBounded)
        {
            factor = Max(factor, 1 - r);
            evidence |= Recalled;
        }

        return calc.Step(d.Names.C_m_0, factor, Table, Factor, evidence: evidence);
    }

    private static Value OfDiagram(Calc calc, in Diagram d, Value r)
    {
        if (d.M_0 is not { } M_0)
        {
            return 0.79 + 0.21 * d.psi + 0.36 * (d.psi - 0.33) * r;
        }

        if (!d.HasEndMoments)
        {
            return d.Load == SpanLoad.Uniform ? 1 + 0.03 * r : 1 - 0.18 * r;
        }

        return 1 + (Square(Pi) * GreatestDeflection(calc, d, M_0) / d.M_max - 1) * r;
    }

    /// <summary>The greatest deflection from the chord, times E I/L^2.</summary>
    private static Value GreatestDeflection(Calc calc, in Diagram d, Value M_0)
    {
        var place = DeflectionLine.PlaceOfGreatest(d.M_1.SI, d.M_2.SI, M_0.SI, d.Load);
        var u = calc.Solved(d.Names.u_w, place, "Bisection", "Place of the greatest deflection", evidence: Derived);
        var fromEnd = Min(u, 1 - u);
        var free = d.Load == SpanLoad.Uniform
            ? (u - 2 * Cube(u) + Pow(u, 4)) / 3
            : fromEnd * (3 - 4 * Square(fromEnd)) / 12;
        var w = d.M_1 * u * (1 - u) * (2 - u) / 6 + d.M_2 * u * (1 - Square(u)) / 6 + M_0 * free;
        return calc.Step(d.Names.w_max, Abs(w), Table, "Greatest deflection, times E I/L^2", evidence: Derived);
    }
}
