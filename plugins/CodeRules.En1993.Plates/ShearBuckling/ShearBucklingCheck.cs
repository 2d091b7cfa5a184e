using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.ShearBucklingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5, clauses 5 and 7.1: shear buckling, and its interaction with bending and axial force.</summary>
internal sealed class ShearBucklingCheck : Check<Symbols, ShearBucklingResult>
{
    private const string Interaction = "Shear with bending";

    public override CheckInfo Info { get; } = new("en1993-1-5/shear-buckling", "Shear buckling of a web panel")
    {
        Summary = "The shear resistance of one web panel of an I-girder, and its interaction with bending and axial force.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources =
        [
            PlateSources.Transcription, PlateSources.Metku, PlateSources.SteelBuildings,
            PlateSources.Tekla, PlateSources.CourseNotes,
        ],
        Range =
        [
            "Yield strengths up to 700 MPa, and f_yf up to phi_h f_yw",
            "|N_Ed| below N_pl_Rd, and no compression so great that the whole web may be in compression",
            "Transverse stiffeners at the supports; those between are rigid (9.3.3)",
        ],
        NotCovered =
        [
            "The help of longitudinal stiffeners in bending: see en1993-1-5/girder",
            "Box flanges and composite flanges", "Flexible transverse stiffeners", "Openings", "The design of stiffeners and end posts", "Edition 2024",
        ],
        MainResults = ["V_b_Rd"],
    };

    public override string Example => """
        h_w: 1200 mm
        t_w: 10 mm
        f_yw: 355 MPa
        a: 3000 mm
        end_post: rigid
        b_f: 350 mm
        t_f: 25 mm
        V_Ed: 1100 kN
        M_Ed: 2100 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M1, eta, eta_high, phi_h];

    public override IReadOnlyList<Type> PartInputs { get; } = [typeof(EffectiveSectionInput)];

    protected override ShearBucklingResult Run(Calc calc, Symbols x)
    {
        calc.Clause("5.1", "Basis", Confirmed);
        calc.Note("The flanges are parallel within 10 degrees (2.3), and V_Ed includes any shear from torque (5.5).");
        Steel.LimitGirder(calc, x.f_yw, x.f_yf);
        var eta = WebShear.Eta(calc, x.f_yw);
        var panel = new ShearPanel(x.h_w, x.t_w, x.f_yw, x.a) { Stiffeners = Stiffeners(calc, x) };
        var slenderness = ShearSlenderness.Of(calc, panel);
        ShearSlenderness.NoteIfStocky(calc, panel, slenderness, eta);

        var lambda_w = slenderness.lambda_w;
        var chi_w = WebShear.Reduction(calc, lambda_w, eta, x.end_post.Is(EndPost.Rigid));
        var yielding = WebShear.Yielding(calc, panel);
        var V_bw_Rd = calc.Step("V_bw_Rd", chi_w * yielding, "(5.2)", "Resistance of the web");
        var V_max_Rd = calc.Step("V_max_Rd", eta * yielding, "(5.1)", "Upper bound");
        var section = PlasticSection.Of(calc, x);
        var V_bf_Rd = Flanges(calc, x, section);

        calc.Clause("5.2", "Design resistance", Confirmed);
        var V_b_Rd = calc.Step("V_b_Rd", Min(V_bw_Rd + V_bf_Rd, V_max_Rd), "(5.1)", "Design resistance to shear");
        Verify(calc, x, V_b_Rd, V_bw_Rd, section);
        ElasticBending.Verify(calc, x, section);
        Assumptions(calc, x);
        if (calc.IsTraced)
        {
            calc.Draw(ShearBucklingSketch.Of(x, V_bw_Rd, V_b_Rd, section));
        }

        return new()
        {
            Resistance = V_b_Rd, WebResistance = V_bw_Rd, FlangeResistance = V_bf_Rd, Slenderness = lambda_w.Number, ReductionFactor = chi_w.Number,
        };
    }

    private static ShearStiffeners? Stiffeners(Calc calc, Symbols x)
    {
        if (x.Stiffener.b_1 is { } b_1)
        {
            LongitudinalStiffener.RequireStocky(calc, x.Stiffener, Steel.E, x.f_yw);
            return ShearStiffeners.OfOne(calc, x.Stiffener, b_1, x.h_w, x.t_w, x.f_yw);
        }

        if (x is not { n_sl: { } n_sl, I_sl: { } I_sl, h_wi: { } h_wi })
        {
            return null;
        }

        LongitudinalStiffener.LeaveTorsion(calc);
        return new(n_sl, I_sl, h_wi);
    }

    private static Value Flanges(Calc calc, Symbols x, PlasticSection? section)
    {
        calc.Clause("5.4", "Share of the flanges", Confirmed);
        if (section is null || x is not { a: { } a, M_Ed: { } M_Ed })
        {
            return calc.Step("V_bf_Rd", 0 * kN, "5.4(1)", "The flanges count only where they, a and M_Ed are given");
        }

        if (!calc.Holds(Abs(M_Ed) < section.M_f_N_Rd, "5.4(1)"))
        {
            return calc.Step("V_bf_Rd", 0 * kN, "5.4(1)", "The flanges are used up by the moment");
        }

        var (one, two) = (section.First, section.Second);
        var (b, t, _) = calc.Holds(two.A < one.A | (two.A.Is(one.A) & two.t < one.t), "5.4(1)", "Flange 2 is the weaker") ? two : one;
        var b_f_eff = calc.Step("b_f_eff", Min(b, x.t_w + 30 * section.eps_f * t), "5.4(1)", "Flange width that counts");
        var c = calc.Step("c", a * (0.25 + 1.6 * b_f_eff * Square(t) * x.f_yf / (x.t_w * Square(x.h_w) * x.f_yw)), "5.4(1)", "Distance between the hinges");
        return calc.Step(
            "V_bf_Rd", b_f_eff * Square(t) * x.f_yf / (c * calc.Parameter(gamma_M1)) * (1 - Square(M_Ed / section.M_f_N_Rd)),
            "(5.8)", "Resistance of the flanges");
    }

    private static void Verify(Calc calc, Symbols x, Value V_b_Rd, Value V_bw_Rd, PlasticSection? section)
    {
        calc.Clause("5.5", "Verification", Confirmed);
        var V_Ed = x.V_Ed is { } shear ? Abs(shear) : Value.NotApplicable;
        calc.StepIfGiven("eta_3", V_Ed / V_b_Rd, "(5.10)", "Utilisation by shear");
        calc.VerifyIfGiven("shear", V_Ed, V_b_Rd, "V_Ed", "5.5(1)", "Shear");

        calc.Clause("7.1", "Interaction with bending and axial force", Confirmed);
        var webAlone = calc.StepIfGiven("eta_3_bar", V_Ed / V_bw_Rd, "7.1(1)", "Utilisation of the web alone");
        if (section is null || x.M_Ed is not { } M_Ed)
        {
            calc.NotChecked("interaction", Interaction, V_Ed is null ? "V_Ed, M_Ed" : "M_Ed");
            return;
        }

        if (x.N_Ed is { } N_Ed)
        {
            calc.Verify("axial", Abs(N_Ed), section.N_pl_Rd, "7.1(4)", "Axial force");
        }

        if (!calc.Holds(section.M_N_Rd > 0))
        {
            return;
        }

        var eta_1_bar = calc.Step("eta_1_bar", Abs(M_Ed) / section.M_N_Rd, "7.1(1)", "Utilisation of the plastic moment");
        calc.Verify("bending", Abs(M_Ed), section.M_N_Rd, "7.1(1)", "Bending, against the plastic moment");
        if (webAlone is not { } eta_3_bar)
        {
            calc.NotChecked("interaction", Interaction, "V_Ed");
        }
        else if (calc.Holds(eta_3_bar > 0.5 & Abs(M_Ed) >= section.M_f_N_Rd, "7.1(1)", "Shear and bending interact"))
        {
            var sum = calc.Step(
                "interaction", eta_1_bar + (1 - section.M_f_N_Rd / section.M_N_Rd) * Square(2 * eta_3_bar - 1), "(7.1)",
                "Sum of the utilisations");
            calc.Verify("interaction", sum, 1, "7.1(1)", Interaction);
        }
    }

    /// <summary>9.3: what the resistance asks of the transverse stiffeners.</summary>
    private static void Assumptions(Calc calc, Symbols x)
    {
        calc.Clause("9.3", "What the transverse stiffeners must have", Confirmed);
        if (x.a is { } a)
        {
            RigidStiffener.LeastInertia(calc, x.h_w, x.t_w, a);
        }

        if (calc.Which(x.end_post) == EndPost.Rigid)
        {
            calc.Step(
                "W_post_min", 4 * x.h_w * Square(x.t_w), "9.3.1(3)", "Least section modulus of a rigid end post", cm3);
        }
    }
}
