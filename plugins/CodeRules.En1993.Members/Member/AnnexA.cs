using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>Annex A: the interaction factors of method 1.</summary>
internal static class AnnexA
{
    private const string Table = "Table A.1";
    private const string Factor = "Interaction factor";
    private const string Auxiliary = "Auxiliary term";
    private const string Equivalent = "Equivalent uniform moment factor";

    /// <summary>The factors; or null if the compression reaches a critical force, where they have no meaning.</summary>
    public static InteractionFactors? Factors(
        Calc calc, Symbols x, in Beam beam, in Actions E, in Buckling buckling)
    {
        calc.Clause("A", "Interaction factors", Confirmed);
        if (CriticalRatios(calc, E.N_c, buckling.Critical) is not { } r)
        {
            return null;
        }

        var s = beam.Section;
        var mu_y = calc.Step("mu_y", (1 - r.y) / (1 - buckling.Modes.y.chi * r.y), Table, Auxiliary);
        var mu_z = calc.Step("mu_z", (1 - r.z) / (1 - buckling.Modes.z.chi * r.z), Table, Auxiliary);
        var a_LT = calc.Step("a_LT", Max(1 - s.I_t / s.I_y, 0), Table, Auxiliary);
        var C = MomentFactors(calc, x, beam, E, buckling.Bending, r, a_LT);

        var k_yy = C.my * C.mLT * mu_y / (1 - r.y);
        var k_yz = C.mz * mu_y / (1 - r.z);
        var k_zy = C.my * C.mLT * mu_z / (1 - r.y);
        var k_zz = C.mz * mu_z / (1 - r.z);
        if (calc.Holds(beam.Class <= 2, Table))
        {
            var plastic = Plasticity(calc, beam, E, buckling, C, a_LT);
            k_yy /= plastic.C_yy;
            k_yz *= 0.6 * Sqrt(plastic.w.z / plastic.w.y) / plastic.C_yz;
            k_zy *= 0.6 * Sqrt(plastic.w.y / plastic.w.z) / plastic.C_zy;
            k_zz /= plastic.C_zz;
        }

        return new(
            calc.Step("k_yy", k_yy, Table, Factor),
            calc.Step("k_yz", k_yz, Table, Factor),
            calc.Step("k_zy", k_zy, Table, Factor),
            calc.Step("k_zz", k_zz, Table, Factor));
    }

    private static Ratios? CriticalRatios(Calc calc, Value? N_c, in CriticalForces critical)
    {
        var y = calc.Step("r_y", (N_c / critical.N_cr.y).OrZero(), Table, "Compression over N_cr_y");
        var z = calc.Step("r_z", (N_c / critical.N_cr.z).OrZero(), Table, "Compression over N_cr_z");
        var T = calc.Step("r_T", (N_c / critical.N_cr_T).OrZero(), Table, "Compression over N_cr_T, if there is one");
        const string Below = "The compression is below the critical forces";
        return calc.Require("critical-reserve", Max(y, z, T) < 1, Table, Below, ProjectRule) ? new(y, z, T) : null;
    }

    /// <summary>Table A.1, continued: C_my, C_mz and C_mLT.</summary>
    private static Moments MomentFactors(
        Calc calc, Symbols x, in Beam beam, in Actions E, in BendingBuckling bending, in Ratios r, Value a_LT)
    {
        const string Uniform = "Slenderness for lateral-torsional buckling under a uniform moment";
        var (C_my_0, C_mz_0) = BasicMomentFactor.Of(calc, x, beam, new(r.y, r.z));
        var C_mz = calc.Step("C_mz", C_mz_0, Table, Equivalent);
        if (!bending.Twists)
        {
            return Untwisted(calc, C_my_0, C_mz, calc.Step("lambda_0", 0, Table, Uniform + ": it does not twist"));
        }

        var uniform = bending.Uniform ?? CriticalMoment.AgainstUniform(calc, x, beam);
        var lambda_0 = calc.Step("lambda_0", Sqrt(beam.W.y * x.f_y / uniform.M_cr_0), Table, Uniform);
        var reserve = (1 - r.z) * (1 - r.T);
        if (calc.Holds(lambda_0 <= 0.2 * Sqrt(uniform.C_1d) * Pow(reserve, 0.25), Table))
        {
            return Untwisted(calc, C_my_0, C_mz, lambda_0);
        }

        var C_my = E.N_c is { } N_c
            ? WithTwist(calc, beam, N_c, E.M_y.OrZero(kNm), C_my_0, a_LT)
            : calc.Step("C_my", 1, Table, Equivalent + ", with no compression");
        var C_mLT = calc.Step("C_mLT", Max(1, Square(C_my) * a_LT / Sqrt(reserve)), Table, Equivalent);
        return new(C_my, C_mz, C_mLT, lambda_0);
    }

    private static Moments Untwisted(Calc calc, Value C_my_0, Value C_mz, Value lambda_0) =>
        new(calc.Step("C_my", C_my_0, Table, Equivalent), C_mz, calc.Step("C_mLT", 1, Table, Equivalent), lambda_0);

    private static Value WithTwist(Calc calc, in Beam beam, Value N_c, Value M_y, Value C_my_0, Value a_LT)
    {
        var epsilon_y = calc.Cases("epsilon_y", Table, "Stress from the moment over that from the compression")
            .When(beam.Class <= 3, M_y / N_c * beam.Section.A / beam.Section.W_el.y)
            .Otherwise(M_y / N_c * beam.A_eff / beam.W_eff_y);
        var root = Sqrt(epsilon_y) * a_LT;
        return calc.Step("C_my", C_my_0 + (1 - C_my_0) * root / (1 + root), Table, Equivalent);
    }

    /// <summary>Table A.1: the terms of classes 1 and 2.</summary>
    private static PlasticTerms Plasticity(
        Calc calc, in Beam beam, in Actions E, in Buckling buckling, in Moments C, Value a_LT)
    {
        var s = beam.Section;
        var lambda_z = buckling.Modes.z.lambda;
        var w_y = calc.Step("w_y", Min(s.W_pl.y / s.W_el.y, 1.5), Table, "Plastic over elastic modulus about y");
        var w_z = calc.Step("w_z", Min(s.W_pl.z / s.W_el.z, 1.5), Table, "Plastic over elastic modulus about z");
        var lambda = calc.Step("lambda_max", Max(buckling.Modes.y.lambda, lambda_z), Table, "The greater slenderness");
        var n_pl = calc.Step("n_pl", (E.N_c / (s.A * beam.f_d)).OrZero(), Table, "Compression, plastic");
        var M_y_Rd = buckling.Bending.chi_LT_mod * s.W_pl.y * beam.f_d;
        var m_y = calc.Step("m_pl_y", (E.M_y / M_y_Rd).OrZero(), Table, "Bending about y, plastic");
        var m_z = calc.Step("m_pl_z", (E.M_z / (s.W_pl.z * beam.f_d)).OrZero(), Table, "Bending about z, plastic");

        var twist = a_LT * C.lambda_0 / (0.1 + Pow(lambda_z, 4));
        var b_LT = calc.Step("b_LT", 0.5 * a_LT * Square(C.lambda_0) * m_y * m_z, Table, Auxiliary);
        var c_LT = calc.Step(
            "c_LT", 10 * a_LT * Square(C.lambda_0) / (5 + Pow(lambda_z, 4)) * m_y / C.my, Table, Auxiliary);
        var d_LT = calc.Step("d_LT", 2 * twist * (m_y / C.my) * (m_z / C.mz), Table, Auxiliary);
        var e_LT = calc.Step("e_LT", 1.7 * twist * m_y / C.my, Table, Auxiliary);

        var yy = 1 + (w_y - 1) * ((2 - 1.6 * Square(C.my) * (lambda + Square(lambda)) / w_y) * n_pl - b_LT);
        var yz = 1 + (w_z - 1) * ((2 - 14 * Square(C.mz) * Square(lambda) / Pow(w_z, 5)) * n_pl - c_LT);
        var zy = 1 + (w_y - 1) * ((2 - 14 * Square(C.my) * Square(lambda) / Pow(w_y, 5)) * n_pl - d_LT);
        var zz = 1 + (w_z - 1) * (2 - 1.6 * Square(C.mz) * (lambda + Square(lambda)) / w_z - e_LT) * n_pl;
        return new(
            new(w_y, w_z),
            calc.Step("C_yy", Max(yy, s.W_el.y / s.W_pl.y), Table, Auxiliary),
            calc.Step("C_yz", Max(yz, 0.6 * Sqrt(w_z / w_y) * s.W_el.z / s.W_pl.z), Table, Auxiliary),
            calc.Step("C_zy", Max(zy, 0.6 * Sqrt(w_y / w_z) * s.W_el.y / s.W_pl.y), Table, Auxiliary),
            calc.Step("C_zz", Max(zz, s.W_el.z / s.W_pl.z), Table, Auxiliary));
    }

    /// <summary>The compression over the critical force of each mode.</summary>
    private readonly record struct Ratios(Value y, Value z, Value T);

    /// <summary>The equivalent uniform moment factors, and the slenderness that they follow from.</summary>
    private readonly record struct Moments(Value my, Value mz, Value mLT, Value lambda_0);

    private readonly record struct PlasticTerms(Axes w, Value C_yy, Value C_yz, Value C_zy, Value C_zz);
}
