using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 6.3.1 to 6.3.3 with annex B: uniform members in compression and bending.</summary>
internal sealed class MemberCheck : Check<Symbols, MemberResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-1/member", "Steel member in compression and bending")
    {
        Summary = "The section, flexural and lateral-torsional buckling, and their interaction by annex B, of a uniform member.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources = [Steel.Libraries, Steel.SteelBuildings, Steel.Eccs, "BuildSoft, Diamonds validation examples DS EC 06 and 07"],
        Range = [Steel.Range, Steel.TubeRange, Steel.ShearRange, "Forks at both ends of L_LT: held against twist and sideways movement"],
        NotCovered =
        [
            "Annex A", "Torsion", "Mono-symmetric or tapered members", "Holes", "A cantilever, unless M_cr is given and k_c is 1",
            "Second-order sway moments, unless they are in the actions or the buckling lengths",
        ],
        MainResults = ["class", "N_b_Rd", "M_b_Rd"],
    };

    public override string Example => """
        section: HEB 240
        grade: S355
        L: 6 m
        L_cr_T: 6 m
        N_Ed: -700 kN
        V_z_Ed: 120 kN
        M_y_1: -160 kN*m
        M_y_2: 40 kN*m
        M_y_s: 70 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [gamma_M0, gamma_M1, eta, LateralTorsionalBuckling.lambda_LT_0, LateralTorsionalBuckling.beta_LT, AnnexB.interaction_annex];

    public override IReadOnlyList<Provision> Provisions { get; } = [LateralTorsionalBuckling.Method, LateralTorsionalBuckling.Curve];

    protected override MemberResult Run(Calc calc, Symbols x)
    {
        var section = SectionInput.Properties(calc, x.Section);
        var moduli = (section.ElasticModuli(), section.PlasticModuli());
        var torsion = section.Torsion();
        Steel.Limit(calc, x.f_y);
        var (y, z) = Diagrams(calc, x.MajorMoments, x.MinorMoments);
        var actions = Actions.Of(calc, x.N_Ed, x.V_z_Ed, x.V_y_Ed, Actions.Size(y.M_max), Actions.Size(z.M_max));
        calc.Clause("5.5", "Classification", Confirmed);
        var resistance = new SectionResistance(calc, section, moduli, x.f_y, actions, holes: default);
        VerifySection(calc, resistance, actions);
        if (resistance.IsShell)
        {
            Draw(calc, x, section, (y, z), z_g: default);
            return new() { Class = (int)resistance.Class.Number };
        }

        var (modes, N_b_Rd) = FlexuralBuckling(calc, x, resistance, torsion, actions.N_c);
        var ltb = new LateralTorsionalBuckling(calc, x, resistance, torsion, y);
        AnnexB.Verify(calc, x, section.Dimensions, actions, modes, ltb, (y, z));
        Draw(calc, x, section, (y, z), ltb.z_g);
        return new() { Class = (int)ltb.Class.Number, CompressionResistance = N_b_Rd, BendingResistance = ltb.M_b_Rd, CriticalMoment = ltb.M_cr };
    }

    private static void Draw(Calc calc, Symbols x, SectionProperties section, (Diagram y, Diagram z) diagrams, Value? z_g)
    {
        if (calc.IsTraced)
        {
            calc.Draw(MemberSketch.Of(x, section, diagrams.y, diagrams.z, z_g));
        }
    }

    private static (Diagram y, Diagram z) Diagrams(Calc calc, MajorMoments.Symbols y, MinorMoments.Symbols z)
    {
        calc.Clause("", "Actions", Derived);
        return (new(calc, "y", y.M_y_1, y.M_y_2, y.M_y_s, y.load_y, y.M_y_Ed), new(calc, "z", z.M_z_1, z.M_z_2, z.M_z_s, z.load_z, z.M_z_Ed));
    }

    private static void VerifySection(Calc calc, SectionResistance resistance, Actions actions)
    {
        var ratios = new List<Value>();
        new SectionInteraction(calc, resistance, actions, ratios).Verify();
        calc.Clause("6.2", "Resistance of the section", Confirmed);
        if (ratios.Count == 0)
        {
            calc.NotChecked("section", "Resistance of the section and the member", "N_Ed, M_y_Ed");
            return;
        }

        calc.Verify(
            "section", calc.Step("u_section", Max(ratios), null, "Greatest utilisation, with all the greatest actions together"), 1, "6.2", "The section");
        if (actions.HasMoment && !actions.HasShear)
        {
            calc.NotChecked("shear", "Shear, and its effect on the resistance to bending", actions.M_y is null ? "V_y_Ed" : "V_z_Ed");
        }
    }

    private static (Modes Modes, Value N_b_Rd) FlexuralBuckling(
        Calc calc, Symbols x, SectionResistance resistance, (Value I_t, Value I_w) torsion, Value? compression)
    {
        var strut = new Strut(calc, resistance.Section, x.f_y, x.Buckling, (x.L_cr_y, x.L_cr_z), torsion);
        calc.Clause("6.3.1.1", "Buckling in compression", Confirmed);
        var modes = strut.Resist(resistance.A_c);
        var alone = modes;

        // A moment can lower the class, and must never help a strut.
        if (calc.Holds(resistance.Effective.A_eff < resistance.A_c, null, "Compression alone leaves less area"))
        {
            using (calc.Scope("strut"))
            {
                alone = strut.Resist(resistance.Effective.A_eff);
            }
        }

        var N_b_Rd = calc.Step("N_b_Rd", alone.Least, "6.3.1.1(3)", "Least buckling resistance to compression alone");
        if (compression is { } N_c)
        {
            calc.Verify("flexural-buckling", N_c, N_b_Rd, "(6.46)", "Buckling in compression");
            Strut.NoteTorsion(calc, resistance.Section, x.Buckling);
        }

        return (modes, N_b_Rd);
    }
}
