using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.EffectiveSectionInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5, clauses 3 and 4: the elastic resistance of a welded I girder, from its plates.</summary>
internal sealed class EffectiveSectionCheck : Check<Symbols, EffectiveSectionResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-5/effective-section", "Effective section of a plate girder")
    {
        Summary = "The effective section of a welded I girder with unequal flanges and flat, tee or trapezoidal "
            + "stiffeners, in compression, sagging and hogging, and its resistance to direct stress.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources = [PlateSources.Transcription, PlateSources.Commentary],
        Range =
        [
            "Yield strengths up to 700 MPa, and f_yf up to phi_h f_yw",
            "Up to 12 continuous longitudinal stiffeners on one face, between rigid transverse stiffeners",
        ],
        NotCovered =
        [
            "Buckling of the member", "Composite or stiffened flanges", "Bending about the minor axis",
            "Shear lag at an end support", "Welds, holes and fatigue",
        ],
        MainResults = ["M_Rd.sagging", "M_Rd.hogging", "N_c_Rd"],
    };

    public override string Example => """
        h_w: 2600 mm
        t_w: 18 mm
        b_top: 800 mm
        t_top: 30 mm
        b_bottom: 1000 mm
        t_bottom: 35 mm
        grade: S355
        a: 4000 mm
        stiffeners:
          - {id: L1, z: 530 mm, h: 250 mm, t: 25 mm}
        M_Ed: -26000 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, phi_h, theta, k_elastic];

    protected override EffectiveSectionResult Run(Calc calc, Symbols x)
    {
        calc.Clause("4.1", "Basis", Confirmed);
        calc.Note("The flanges are parallel within 10 degrees (2.3). Heights are measured from the web's lower edge.");
        Steel.LimitGirder(calc, x.Girder.f_yw, x.Girder.f_yf);
        EffectiveFlanges.LeaveOutShearLag(calc, x.Girder);

        var gross = GrossSection.Of(calc, x.Girder);
        var N_t_Rd = ReducedSection.InTension(calc, gross);
        var states = new States(calc, gross, LocalBuckling.Of(calc, gross));
        var hasActions = x.N_Ed is not null || x.M_Ed is not null;
        if (!hasActions || calc.Which(x.states) == SectionStates.All)
        {
            states.InCompression();
            states.InSagging();
            states.InHogging();
        }

        if (hasActions)
        {
            Verify(calc, x, gross, N_t_Rd, states);
        }
        else
        {
            calc.Clause("4.6", "Verification", Confirmed);
            calc.NotChecked("direct-stress", "Direct stress", "M_Ed");
            FlangeInduced.Require(calc, gross, Value.NotApplicable, Value.NotApplicable);
        }

        if (calc.IsTraced)
        {
            calc.Draw(SectionSketch.OfStates(gross, states.Compressed, states.Sagging, states.Hogging));
        }

        return new()
        {
            Area = gross.A,
            SecondMoment = gross.I,
            EffectiveArea = states.Compressed?.A_eff,
            CompressionResistance = states.Compressed?.N_c_Rd,
            TensionResistance = N_t_Rd,
            SaggingResistance = states.Sagging?.M_Rd,
            HoggingResistance = states.Hogging?.M_Rd,
        };
    }

    /// <summary>4.6.</summary>
    private static void Verify(Calc calc, Symbols x, GrossSection gross, Value N_t_Rd, States states)
    {
        var N_Ed = x.N_Ed.OrZero(kN);
        var M_Ed = x.M_Ed.OrZero(kNm);
        var isCompressed = x.N_Ed is not null && calc.Holds(N_Ed < 0, null, "The axial force is compression");
        var compressed = isCompressed ? states.InCompression() : null;

        calc.Clause("4.6", "Actions", Confirmed);
        calc.Note("The actions must include any second-order effects (4.6(2)).");
        var M_tot = calc.Step(
            "M_tot", M_Ed.Plus(N_Ed * compressed?.e_N), "(4.14)", "Moment about the effective centroid");
        var bent = calc.Holds(M_tot >= 0, null, "The moment is sagging") ? states.InSagging() : states.InHogging();

        calc.Clause("4.6", "Verification", Confirmed);
        var N_Rd = compressed?.N_c_Rd ?? N_t_Rd;
        var A_N = compressed?.A_eff ?? gross.A;
        var eta_1 = calc.Step(
            "eta_1", Abs(N_Ed) / N_Rd + Abs(M_tot) / bent.M_Rd, "(4.14)", "Utilisation by direct stress");
        var sigma_top = calc.Step(
            "sigma_top", N_Ed / A_N - M_tot / bent.W_top, null, "Stress in the top flange, tension positive");
        var sigma_bottom = calc.Step(
            "sigma_bottom", N_Ed / A_N + M_tot / bent.W_bottom, null, "Stress in the bottom flange");
        calc.Verify("direct-stress", eta_1, 1, "4.6(1)", "Direct stress");
        FlangeInduced.Require(calc, gross, sigma_top, sigma_bottom);
    }

    /// <summary>The three effective sections. Each is worked out, and logged, when it is first asked for.</summary>
    private sealed class States(Calc calc, GrossSection gross, LocalBuckling local)
    {
        public CompressedSection? Compressed { get; private set; }

        public BentSection? Sagging { get; private set; }

        public BentSection? Hogging { get; private set; }

        public CompressedSection InCompression() => Compressed ??= ReducedSection.InCompression(calc, gross, local);

        public BentSection InSagging() =>
            Sagging ??= ReducedSection.InBending(calc, gross, local, SectionState.Sagging);

        public BentSection InHogging() =>
            Hogging ??= ReducedSection.InBending(calc, gross, local, SectionState.Hogging);
    }
}
