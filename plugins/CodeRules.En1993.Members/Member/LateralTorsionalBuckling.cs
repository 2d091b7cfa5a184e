using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>The buckling of a member in bending about y.</summary>
internal readonly struct BendingBuckling
{
    /// <summary>Whether it is susceptible to torsional deformations, in the sense of 6.3.3(1).</summary>
    public bool Twists { get; init; }

    /// <summary>The height of the load, where the critical moment has one.</summary>
    public Value? z_g { get; init; }

    public Value? M_cr { get; init; }

    public Value chi_LT_mod { get; init; }

    public Value M_b_Rd { get; init; }

    /// <summary>The comparison with a uniform moment, if k_c needed it.</summary>
    public UniformBending? Uniform { get; init; }
}

/// <summary>6.3.2: a uniform member in bending.</summary>
internal static class LateralTorsionalBuckling
{
    private const string Known = "It can read the inputs, lambda_LT and the ratio hb = h/b";
    private const string Counts = "Reduction factor that counts";

    public static readonly Parameter lambda_LT_0 = new(
        "en1993-1-1/lambda_LT_0", 0.4, "EN 1993-1-1, 6.3.2.3(1)", "Plateau of the curves for rolled sections");

    public static readonly Parameter beta_LT = new(
        "en1993-1-1/beta_LT", 0.75, "EN 1993-1-1, 6.3.2.3(1)", "Shape factor of the curves for rolled sections");

    public static readonly Provision Method = new(
        "en1993-1-1/ltb-method", "rolled_curves", Unit.One,
        $"1 if the section may use 6.3.2.3, which the user asks for, and 0 if it must use 6.3.2.2. {Known}.");

    public static readonly Provision Curve = new(
        "en1993-1-1/ltb-curve", "alpha_LT", Unit.One, $"The imperfection factor for 6.3.2.3 (Table 6.5). {Known}.");

    /// <summary>6.3.2.1.</summary>
    public static BendingBuckling Verify(Calc calc, Symbols x, in Beam beam)
    {
        var s = beam.Section;
        var isFree = !(x.restrained | x.twist_restrained);
        var canTwist = s.IsDoublySymmetric ? isFree & s.I_y > s.I_z : isFree;
        var buckling = !s.IsCircular && calc.Holds(canTwist, "6.3.2.1(2)", "It can buckle by twisting")
            ? Unrestrained(calc, x, beam)
            : Restrained(calc, x, s);
        var resistance = buckling.chi_LT_mod * beam.W.y * s.f_y / calc.Parameter(gamma_M1);
        var M_b_Rd = calc.Step("M_b_Rd", resistance, "(6.55)", "Buckling resistance to bending");
        calc.VerifyIfActing("ltb", beam.Major.Action, M_b_Rd, "(6.54)", "Lateral-torsional buckling");
        return buckling with { M_b_Rd = M_b_Rd };
    }

    /// <summary>
    /// 6.3.2.1(2). An I section that is held only sideways can still twist under compression: 6.3.3(1).
    /// </summary>
    private static BendingBuckling Restrained(Calc calc, Symbols x, in SteelSection s) => new()
    {
        chi_LT_mod = NoReduction(calc, "6.3.2.1(2)"),
        Twists = s.IsI && calc.Holds(!x.twist_restrained & s.I_y > s.I_z, "6.3.3(1)", "It is not held against twist"),
    };

    private static BendingBuckling Unrestrained(Calc calc, Symbols x, in Beam beam)
    {
        LengthWarnings.OfUnrestrainedLength(calc, x, beam);
        var z_g = x.M_cr is null ? CriticalMoment.LoadHeight(calc, x, beam) : Value.NotApplicable;
        var M_cr = x.M_cr ?? CriticalMoment.Of(calc, x, beam, z_g.OrZero());
        var slenderness = Sqrt(beam.W.y * beam.Section.f_y / M_cr);
        var lambda_LT = calc.Step("lambda_LT", slenderness, "6.3.2.2(1)", "Non-dimensional slenderness");
        return Reduction(calc, x, beam, lambda_LT) with { z_g = z_g, M_cr = M_cr };
    }

    private static BendingBuckling Reduction(Calc calc, Symbols x, in Beam beam, Value lambda_LT)
    {
        var s = beam.Section;
        var width = s.Shape == SectionShape.MonoI ? Min(s.b, s.Size.b_2) : s.b;
        var hb = calc.Step("hb", s.h / width, "Tables 6.4, 6.5", "Ratio of depth to width");
        var isPlateGirder = IsPlateGirder(calc, beam);
        var method = isPlateGirder || !s.IsDoublySymmetric ? LtbMethod.General : MethodOf(calc, x, s);
        var ofAnnex = method == LtbMethod.Rolled ? calc.Replaced(Curve) : Value.NotApplicable;
        var alpha_LT = ofAnnex
            ?? BucklingCurves.Imperfection(calc, CurveTables.InBending(calc, s, hb, method), "alpha_LT");
        if (s.IsRhs && calc.Holds(lambda_LT <= calc.Parameter(lambda_LT_0), "6.3.2.2(4)"))
        {
            return new() { chi_LT_mod = NoReduction(calc, "6.3.2.2(4)") };
        }

        if (method == LtbMethod.Rolled)
        {
            return Rolled(calc, x, beam, lambda_LT, alpha_LT);
        }

        if (isPlateGirder)
        {
            const string Unmodified = "The general case has no modification for the diagram";
            _ = x.k_c ?? calc.Step("k_c", 1, "6.3.2.2", Unmodified);
            calc.Step("f", 1, "6.3.2.2", Unmodified);
        }

        return new() { Twists = true, chi_LT_mod = General(calc, lambda_LT, alpha_LT) };
    }

    /// <summary>6.3.2.3(1): a welded section of class 4 is not like a rolled one, unless the user says so.</summary>
    private static bool IsPlateGirder(Calc calc, in Beam beam) =>
        beam.Section.Shape == SectionShape.WeldedI
        && !calc.IsGiven("ltb_method")
        && calc.Holds(beam.class_W_y > 3, "6.3.2.3(1)", "No rolled section is like it, so the general case holds");

    /// <summary>6.3.2.3(1): its curves are for I sections, unless an annex says otherwise.</summary>
    private static LtbMethod MethodOf(Calc calc, Symbols x, in SteelSection s)
    {
        if (calc.Which(x.ltb_method) == LtbMethod.General)
        {
            return LtbMethod.General;
        }

        var isAllowed = calc.Replaced(Method) is { } allowed ? calc.Holds(allowed > 0) : s.IsI;
        return isAllowed ? LtbMethod.Rolled : LtbMethod.General;
    }

    /// <summary>6.3.2.2: the general case.</summary>
    private static Value General(Calc calc, Value lambda_LT, Value alpha_LT)
    {
        var chi_LT = BucklingCurves.Reduction(calc, lambda_LT, alpha_LT, "chi_LT", "Phi_LT", "(6.56)");
        return calc.Step("chi_LT_mod", chi_LT, "6.3.2.2", Counts);
    }

    /// <summary>6.3.2.3: rolled and equivalent welded sections.</summary>
    private static BendingBuckling Rolled(Calc calc, Symbols x, in Beam beam, Value lambda_LT, Value alpha_LT)
    {
        var plateau = calc.Parameter(lambda_LT_0);
        var beta = calc.Parameter(beta_LT);
        var auxiliary = 0.5 * (1 + alpha_LT * (lambda_LT - plateau) + beta * Square(lambda_LT));
        var Phi_LT = calc.Step("Phi_LT", auxiliary, "(6.57)", "Auxiliary value");
        var elastic = 1 / Square(lambda_LT);
        var chi_LT = calc.Cases("chi_LT", "(6.57)", "Reduction factor")
            .When(lambda_LT <= plateau, Min(1, elastic))
            .Otherwise(Min(1 / (Phi_LT + Sqrt(Square(Phi_LT) - beta * Square(lambda_LT))), 1, elastic));

        var (k_c, uniform) = CorrectionFactor.Of(calc, x, beam);
        var modification = Min(1, 1 - 0.5 * (1 - k_c) * (1 - 2 * Square(lambda_LT - 0.8)));
        var f = calc.Step("f", modification, "6.3.2.3(2)", "Modification for the diagram");
        var chi_LT_mod = calc.Step("chi_LT_mod", Min(chi_LT / f, 1, elastic), "(6.58)", Counts);
        return new() { Twists = true, chi_LT_mod = chi_LT_mod, Uniform = uniform };
    }

    private static Value NoReduction(Calc calc, string reference)
    {
        var chi_LT = calc.Step("chi_LT", 1, reference, "Reduction factor");
        return calc.Step("chi_LT_mod", chi_LT, reference, Counts);
    }
}
