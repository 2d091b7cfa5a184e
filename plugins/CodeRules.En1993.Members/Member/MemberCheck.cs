using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 6.3.1 to 6.3.3 with annexes A and B: uniform members in compression and bending.</summary>
internal sealed class MemberCheck : Check<Symbols, MemberResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-1/member", "Steel member in compression and bending")
    {
        Summary = "The section, flexural, torsional and lateral-torsional buckling, and their interaction by annex A "
            + "or B, of a uniform member.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources = [Steel.Transcription, Steel.Libraries, Steel.SteelBuildings, Steel.Eccs, Steel.BuildSoft],
        Range =
        [
            Steel.Range, Steel.ThicknessRange, Steel.TubeRange, Steel.ShearRange, Steel.FlangeRange,
            "Forks at both ends of L_LT: held against twist and sideways movement",
        ],
        NotCovered =
        [
            "Torsion", "Tapered members", "Holes", "A cantilever, unless M_cr is given and k_c is 1",
            "Second-order sway moments, unless they are in the actions or the buckling lengths",
        ],
        MainResults = ["class", "N_b_Rd", "M_b_Rd"],
    };

    public override string Example => """
        section: HEB 240
        grade: S355
        L: 6 m
        N_Ed: -700 kN
        V_z_Ed: 120 kN
        M_y_1: -160 kN*m
        M_y_2: 40 kN*m
        M_y_s: 70 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        gamma_M0, gamma_M1, eta, LateralTorsionalBuckling.lambda_LT_0, LateralTorsionalBuckling.beta_LT,
        CorrectionFactor.k_c_rule, BeamColumn.interaction_annex, BasicMomentFactor.C_m0_bound,
    ];

    public override IReadOnlyList<Provision> Provisions { get; } = [LateralTorsionalBuckling.Method, LateralTorsionalBuckling.Curve];

    protected override MemberResult Run(Calc calc, Symbols x)
    {
        var s = new SteelSection(SectionInput.Properties(calc, x.Section), x.f_y).WithModuli().WithTorsionConstants();
        Steel.Limit(calc, s);
        calc.Clause("", "Actions", Derived);
        var forces = Actions.OfForces(calc, s, x.N_Ed, x.V_z_Ed, x.V_y_Ed);
        var zero = RoundOff.OfMoments(calc, s);
        var major = Diagram.Of(calc, AxisNames.Y, MajorMoments.Given(x.MajorMoments), zero.y);
        var minor = Diagram.Of(calc, AxisNames.Z, MinorMoments.Given(x.MinorMoments), zero.z);
        var E = forces with { M_y = major.Action, M_z = minor.Action };
        var R = SectionResistance.Of(calc, s, E, holes: default);
        VerifySection(calc, s, R, E);
        if (R.IsShell)
        {
            MemberSketch.Draw(calc, x, s, major, minor, z_g: Value.NotApplicable);
            return new() { Class = (int)R.Class.Number };
        }

        var L_cr_T = TorsionalLength(calc, x, s, E);
        var critical = Strut.Critical(calc, s, x.Buckling, new(x.L_cr_y, x.L_cr_z), L_cr_T);
        var (modes, N_b_Rd) = VerifyStrut(calc, s, R, critical, E.N_c);
        calc.Clause("6.3.2", "Lateral-torsional buckling", Confirmed);
        var beam = BeamOf(calc, x, s, R, major, minor);
        var ltb = LateralTorsionalBuckling.Verify(calc, x, beam);
        if (BeamColumn.Applies(E))
        {
            BeamColumn.Verify(calc, x, beam, E, new(critical, modes, ltb));
        }

        MemberSketch.Draw(calc, x, s, major, minor, ltb.z_g);
        return new()
        {
            Class = (int)beam.Class.Number,
            CompressionResistance = N_b_Rd,
            BendingResistance = ltb.M_b_Rd,
            CriticalMoment = ltb.M_cr,
        };
    }

    /// <summary>6.3.3(2): the section, under all the greatest actions together.</summary>
    private static void VerifySection(Calc calc, in SteelSection s, in Resistances R, in Actions E)
    {
        var verifier = new SectionVerifier(calc, asSteps: true);
        SectionInteraction.Verify(calc, s, R, E, ref verifier);
        calc.Clause("6.2", "Resistance of the section", Confirmed);
        if (verifier.Greatest is not { } greatest)
        {
            calc.NotChecked("section", "Resistance of the section and the member", "N_Ed, M_y_Ed");
            return;
        }

        const string Together = "Greatest utilisation, with all the greatest actions together";
        calc.Verify("section", calc.Step("u_section", greatest, "6.3.3(2)", Together), 1, "6.2", "The section");
        if (E.HasMoment && !E.HasShear)
        {
            var needs = E.M_y is null ? "V_y_Ed" : "V_z_Ed";
            calc.NotChecked("shear", "Shear, and its effect on the resistance to bending", needs);
        }
    }

    /// <summary>6.3.1.4(1): an open section can buckle by twisting, unless it is held against that all along.</summary>
    private static Value? TorsionalLength(Calc calc, Symbols x, in SteelSection s, in Actions E)
    {
        if (!s.IsOpen || x.Buckling.L_cr_T is not null)
        {
            return x.Buckling.L_cr_T;
        }

        calc.Clause("6.3.1.4", "Torsional buckling", Confirmed);
        if (!calc.Holds(x.twist_restrained, "6.3.1.4(1)"))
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

    /// <summary>6.3.1.1. The modes are those of the class under the actions; N_b_Rd is for compression alone.</summary>
    private static (Modes Modes, Value N_b_Rd) VerifyStrut(
        Calc calc, in SteelSection s, in Resistances R, in CriticalForces critical, Value? N_c)
    {
        calc.Clause("6.3.1.1", "Buckling in compression", Confirmed);
        var modes = Strut.Resist(calc, critical, R.A_c, s.f_y);
        var alone = modes;

        // A moment can lower the class, and must never help a strut.
        if (calc.Holds(R.Effective.A_eff < R.A_c, "(6.48)", "Compression alone leaves less area"))
        {
            using (calc.Scope("strut"))
            {
                alone = Strut.Resist(calc, critical, R.Effective.A_eff, s.f_y);
            }
        }

        var N_b_Rd = calc.Step("N_b_Rd", alone.Least, "6.3.1.1(3)", "Least buckling resistance to compression alone");
        calc.VerifyIfActing("flexural-buckling", N_c, N_b_Rd, "(6.46)", "Buckling in compression");
        return (modes, N_b_Rd);
    }

    private static Beam BeamOf(
        Calc calc, Symbols x, in SteelSection s, in Resistances R, in Diagram major, in Diagram minor)
    {
        var @class = R.Class;
        var W = R.W;
        if (s.IsSolid)
        {
            const string Bar = "A bar counts as class 3 from here on: the annexes have no plastic factors for it";
            @class = calc.Step("class", 3, "Table B.1", Bar, evidence: ProjectRule);
            W = new(
                calc.Step("W_y", s.W_el.y, "Table 6.7", "Section modulus for the class"),
                calc.Step("W_z", s.W_el.z, "Table 6.7", "Section modulus for the class"));
        }

        const string Spans = "The diagram spans the length between the restraints";
        return new()
        {
            Section = s,
            Class = @class,
            W = W,
            class_W_y = R.class_W_y,
            A_eff = R.Effective.A_eff,
            W_eff_y = R.EffectiveModuli.W_eff.y,
            f_d = R.f_d,
            Major = major,
            Minor = minor,
            HasUsableDiagram = major.Exists && calc.Holds(x.L_LT.Is(x.L), "6.3.2.2(2)", Spans),
        };
    }
}
