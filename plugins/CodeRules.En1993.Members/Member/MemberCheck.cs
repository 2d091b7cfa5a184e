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
            Steel.AsymmetricRange + ", under only one of compression, M_y and M_z", "An angle with no moment",
            "A bent channel that is restrained, or loaded through its shear centre",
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

    public override IReadOnlyList<Provision> Provisions { get; } =
        [LateralTorsionalBuckling.Method, LateralTorsionalBuckling.Curve];

    protected override MemberResult Run(Calc calc, Symbols x)
    {
        var s = SteelSection.Of(calc, x.Section, x.f_y).WithModuli().WithTorsionConstants().WithMonosymmetry();
        Steel.Limit(calc, s);
        var (E, major, minor) = ActionsOn(calc, x, s);
        var R = SectionResistance.Of(calc, s, E, holes: default);
        VerifySection(calc, s, R, E);
        if (!s.IsDoublySymmetric)
        {
            AsymmetricMember.Limit(calc, x, s, E);
        }

        var strut = R.IsShell ? null : MemberStrut.Verify(calc, x, s, R, E);
        var @class = R.Class;
        BendingBuckling? bending = null;
        if (!R.IsShell && R.W.y is not null)
        {
            calc.Clause("6.3.2", "Lateral-torsional buckling", Confirmed);
            var beam = BeamOf(calc, x, s, R, major, minor, E.CompressedByM_y);
            @class = beam.Class;
            bending = LateralTorsionalBuckling.Verify(calc, x, beam);
            if (s.IsDoublySymmetric && BeamColumn.Applies(E) && strut is { } compressed)
            {
                BeamColumn.Verify(calc, x, beam, E, new(compressed.Critical, compressed.Modes, bending.Value));
            }
        }

        MemberSketch.Draw(calc, x, s, major, minor, bending?.z_g);
        return new()
        {
            Class = (int)@class.Number,
            CompressionResistance = strut?.N_b_Rd,
            BendingResistance = bending?.M_b_Rd,
            CriticalMoment = bending?.M_cr,
        };
    }

    private static (Actions E, Diagram Major, Diagram Minor) ActionsOn(Calc calc, Symbols x, in SteelSection s)
    {
        calc.Clause("", "Actions", Derived);
        var forces = Actions.OfForces(calc, s, x.N_Ed, x.V_z_Ed, x.V_y_Ed);
        var zero = RoundOff.OfMoments(calc, s);
        var major = Diagram.Of(calc, AxisNames.Y, MajorMoments.Given(x.MajorMoments), zero.y);
        var minor = Diagram.Of(calc, AxisNames.Z, MinorMoments.Given(x.MinorMoments), zero.z);
        var sides = s.HasUnlikeFlanges ? major.CompressedSides(calc, zero.y) : Sides.Top;
        return (forces with { M_y = major.Action, M_z = minor.Action, CompressedByM_y = sides }, major, minor);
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

    private static Beam BeamOf(
        Calc calc, Symbols x, in SteelSection s, in Resistances R, in Diagram major, in Diagram minor, Sides compressed)
    {
        var @class = R.Class;
        var W = new Axes(R.W.y.OrZero(), R.W.z.OrZero());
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
            Compressed = compressed,
            HasUsableDiagram = major.Exists && calc.Holds(x.L_LT.Is(x.L), "6.3.2.2(2)", Spans),
        };
    }
}
