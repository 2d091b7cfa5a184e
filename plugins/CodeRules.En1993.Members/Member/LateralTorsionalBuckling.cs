using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>Uniform members in bending: 6.3.2.</summary>
internal sealed class LateralTorsionalBuckling
{
    private const string Known = "It can read the inputs, lambda_LT and the ratio hb = h/b";

    public static readonly Parameter lambda_LT_0 = new("en1993-1-1/lambda_LT_0", 0.4, "EN 1993-1-1, 6.3.2.3(1)", "Plateau of the curves for rolled sections");
    public static readonly Parameter beta_LT = new("en1993-1-1/beta_LT", 0.75, "EN 1993-1-1, 6.3.2.3(1)", "Shape factor of the curves for rolled sections");

    public static readonly Provision Method = new(
        "en1993-1-1/ltb-method", "rolled_curves", Unit.One,
        $"1 if the section may use 6.3.2.3, which the user asks for, and 0 if it must use 6.3.2.2. {Known}.");

    public static readonly Provision Curve = new("en1993-1-1/ltb-curve", "alpha_LT", Unit.One, $"The imperfection factor for 6.3.2.3 (Table 6.5). {Known}.");

    private readonly Calc _calc;
    private readonly Symbols x;
    private readonly SectionDimensions s;

    public LateralTorsionalBuckling(Calc calc, Symbols x, SectionResistance resistance, (Value I_t, Value I_w) torsion, Diagram diagram)
    {
        (_calc, this.x, s) = (calc, x, resistance.Section.Dimensions);
        var section = resistance.Section;
        calc.Clause("6.3.2", "Lateral-torsional buckling", Confirmed);
        (Class, W) = s.IsSolid ? AsElastic(resistance.W_el) : (resistance.Class, resistance.W);
        Usable = diagram.Exists && calc.Holds(x.L_LT.Is(x.L), null, "The diagram spans the length between the restraints") ? diagram : null;
        IsSusceptible = !s.IsCircular && calc.Holds(!x.restrained & section.I_y > section.I_z, "6.3.2.1(2)", "It can buckle by twisting");
        Value chi_LT_mod;
        if (IsSusceptible)
        {
            z_g = x.M_cr is null ? x.z_g ?? LoadHeight(diagram) : default(Value?);
            M_cr = x.M_cr ?? CriticalMoment.Of(calc, x, section, torsion, Usable, z_g ?? 0);
            chi_LT_mod = Reduction(calc.Step("lambda_LT", Sqrt(W.y * x.f_y / M_cr.Value), "6.3.2.2(1)", "Non-dimensional slenderness"));
        }
        else
        {
            chi_LT_mod = Unmodified(1, "6.3.2.1(2)");
        }

        M_b_Rd = calc.Step("M_b_Rd", chi_LT_mod * W.y * x.f_y / calc.Parameter(SteelParameters.gamma_M1), "(6.55)", "Buckling resistance to bending");
        if (Actions.Size(diagram.M_max) is { } M_y_max)
        {
            calc.Verify("ltb", M_y_max, M_b_Rd, "(6.54)", "Lateral-torsional buckling");
        }
    }

    /// <summary>The class of the member checks.</summary>
    public Value Class { get; }

    /// <summary>The section moduli of the member checks.</summary>
    public (Value y, Value z) W { get; }

    /// <summary>The diagram of M_y, if it spans the length between the restraints.</summary>
    public Diagram? Usable { get; }

    public bool IsSusceptible { get; private set; }

    public Value? z_g { get; }

    public Value? M_cr { get; }

    public Value M_b_Rd { get; }

    private (Value Class, (Value y, Value z) W) AsElastic((Value y, Value z) W_el) => (
        _calc.Step("class", 3, null, "A bar counts as class 3 from here on: annex B has no plastic factors for it", evidence: ProjectRule),
        (_calc.Step("W_y", W_el.y, null, "Section modulus for the class"), _calc.Step("W_z", W_el.z, null, "Section modulus for the class")));

    private Value LoadHeight(Diagram diagram) => diagram.M_0 is not null || x.C_2 is not null
        ? _calc.Step("z_g", s.h / 2, "default", "Height of the load: on top of the section", evidence: ProjectRule)
        : _calc.Step("z_g", 0 * mm, "default", "Height of the load", evidence: ProjectRule);

    private Value Reduction(Value lambda_LT)
    {
        var hb = _calc.Step("hb", s.h / s.b, "Tables 6.4, 6.5", "Ratio of depth to width");
        var rolled = _calc.Which(x.ltb_method) == LtbMethod.Rolled && (_calc.Replaced(Method) is { } allowed ? _calc.Holds(allowed > 0) : s.IsI);
        var alpha_LT = (rolled ? _calc.Replaced(Curve) : null) ?? BucklingCurves.Imperfection(_calc, CurveOf(hb, rolled), "alpha_LT");
        if (s.Shape == SectionShape.Rhs && _calc.Holds(lambda_LT <= _calc.Parameter(lambda_LT_0), "6.3.2.2(4)"))
        {
            IsSusceptible = false;
            return Unmodified(1, "6.3.2.2(4)");
        }

        return rolled ? Rolled(lambda_LT, alpha_LT) : _calc.Step(
            "chi_LT_mod", BucklingCurves.Reduction(_calc, lambda_LT, alpha_LT, "chi_LT", "Phi_LT", "(6.56)"), "6.3.2.2", "Reduction factor that counts");
    }

    private BucklingCurve CurveOf(Value hb, bool rolled)
    {
        var deep = s.IsI && !_calc.Holds(hb <= 2);
        var curve = s.Shape switch
        {
            SectionShape.I when rolled => deep ? BucklingCurve.C : BucklingCurve.B,
            SectionShape.I => deep ? BucklingCurve.B : BucklingCurve.A,
            SectionShape.WeldedI when !deep => BucklingCurve.C,
            _ => BucklingCurve.D,
        };
        return _calc.Lookup("curve_LT", curve, rolled ? "Table 6.5" : "Table 6.4", "Buckling curve", s.Shape == SectionShape.I ? Confirmed : Recalled).Value;
    }

    private Value Rolled(Value lambda_LT, Value alpha_LT)
    {
        var (plateau, beta) = (_calc.Parameter(lambda_LT_0), _calc.Parameter(beta_LT));
        var Phi_LT = _calc.Step("Phi_LT", 0.5 * (1 + alpha_LT * (lambda_LT - plateau) + beta * Square(lambda_LT)), "(6.57)", "Auxiliary value");
        var curve = _calc.Holds(lambda_LT <= plateau) ? 1 : 1 / (Phi_LT + Sqrt(Square(Phi_LT) - beta * Square(lambda_LT)));
        var chi_LT = _calc.Step("chi_LT", Min(curve, 1, 1 / Square(lambda_LT)), "(6.57)", "Reduction factor");
        var k_c = x.k_c ?? _calc.Step("k_c", Usable switch
        {
            { M_0: null } => 1 / (1.33 - 0.33 * Usable.psi),
            { HasEndMoments: false } => Usable.IsUniformLoad() ? 0.94 : 0.86,
            _ => 1,
        }, "Table 6.6", "Correction factor for the diagram", evidence: Recalled);
        var f = _calc.Step("f", Min(1, 1 - 0.5 * (1 - k_c) * (1 - 2 * Square(lambda_LT - 0.8))), "6.3.2.3(2)", "Modification for the diagram");
        return _calc.Step("chi_LT_mod", Min(chi_LT / f, 1, 1 / Square(lambda_LT)), "(6.58)", "Reduction factor that counts");
    }

    private Value Unmodified(Value chi, string reference) =>
        _calc.Step("chi_LT_mod", _calc.Step("chi_LT", chi, reference, "Reduction factor"), reference, "Reduction factor that counts");
}
