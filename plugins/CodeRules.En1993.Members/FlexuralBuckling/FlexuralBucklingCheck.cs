using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.FlexuralBucklingInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 6.3.1: uniform members in compression.</summary>
internal sealed class FlexuralBucklingCheck : Check<Symbols, FlexuralBucklingResult>
{
    public override CheckInfo Info { get; } = new(
        "en1993-1-1/flexural-buckling", "Buckling resistance of a steel member in compression")
    {
        Summary = "Flexural, torsional and torsional-flexural buckling of a uniform member in compression alone.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources = [Steel.Transcription, Steel.Libraries, Steel.Eccs, Steel.Zivkovic, Steel.BuildSoft],
        Range = [Steel.Range, Steel.ThicknessRange, Steel.TubeRange, Steel.AsymmetricRange],
        NotCovered =
            ["Built-up or tapered members", "Cold-formed open sections", "Bending, also from eccentric joints"],
        MainResults = ["N_b_Rd"],
    };

    public override string Example => """
        section: HEB 200
        grade: S355
        L: 4 m
        L_cr_T: 4 m
        N_c_Ed: 1200 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M1];

    protected override FlexuralBucklingResult Run(Calc calc, Symbols x)
    {
        var s = SteelSection.Of(calc, x.Section, x.f_y);
        if (!s.IsDoublySymmetric || (s.IsI && x.Buckling.L_cr_T is not null))
        {
            s = s.WithTorsionConstants();
        }

        Steel.Limit(calc, s);
        var A_eff = EffectiveArea(calc, s);
        var ofSection = A_eff * x.f_y / calc.Parameter(gamma_M0);
        var N_c_Rd = calc.Step("N_c_Rd", ofSection, "(6.10), (6.11)", "Resistance of the section");
        var lengths = BucklingLengths.Of(calc, x, s);
        var critical = Strut.Critical(calc, s, x.Buckling, lengths);

        calc.Clause("6.3.1.1", "Buckling resistance", Confirmed);
        var modes = Strut.Resist(calc, critical, A_eff, x.f_y);
        var N_b_Rd = calc.Step("N_b_Rd", modes.Least, "6.3.1.1(3)", "Least buckling resistance");
        var N_c_Ed = calc.UnlessNegligible(x.N_c_Ed, RoundOff.OfForces(calc, s), "Compression acts");
        calc.VerifyIfGiven("buckling", N_c_Ed, N_b_Rd, needs: "N_c_Ed", "(6.46)", "Buckling");
        calc.VerifyIfGiven("compression", N_c_Ed, N_c_Rd, needs: "N_c_Ed", "(6.9)", "Compression of the section");
        if (s.IsI && x.Buckling.L_cr_T is null)
        {
            calc.NotChecked(
                "torsional-buckling",
                "Torsional buckling, which can govern where twist is held at longer intervals than sideways movement",
                needs: "L_cr_T");
        }

        if (calc.IsTraced)
        {
            calc.Draw(BucklingSketch.Of(lengths.L_cr, critical.Curves, modes));
        }

        return new()
        {
            Resistance = N_b_Rd,
            SectionResistance = N_c_Rd,
            Slenderness = (modes.y.lambda.Number, modes.z.lambda.Number),
            ReductionFactor = (modes.y.chi.Number, modes.z.chi.Number),
        };
    }

    /// <summary>5.5 and 6.2.2.5, under compression alone.</summary>
    private static Value EffectiveArea(Calc calc, in SteelSection s)
    {
        calc.Clause("5.5", "Classification", Confirmed);
        var parts = SectionClass.InCompression(calc, s);
        if (s.Shape == SectionShape.Chs)
        {
            Steel.LimitTube(calc, parts.class_N);
        }

        if (s.IsDoublySymmetric)
        {
            return EffectiveSection.Area(calc, s, parts).A_eff;
        }

        if (!s.IsAngle)
        {
            AsymmetricResistance.LimitClass(calc, parts.class_N);
        }

        return AsymmetricResistance.EffectiveArea(calc, s, parts, isCompressed: true).OrZero();
    }
}
