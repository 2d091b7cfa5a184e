namespace CodeRules.En1993.Members;

/// <summary>What the checks say alike about their steel and their sources.</summary>
internal static class Steel
{
    public const string Standard = "EN 1993-1-1";
    public const string Edition = "2005 + AC:2009";
    public const string Range = "Yield strength up to 460 MPa";
    public const string ThicknessRange = "Parts at least 3 mm thick; walls of hollow sections at least 2.5 mm";
    public const string FlangeRange = "The web of a bent I section is stocky enough to hold its compressed flange";
    public const string ShearRange = "A sheared web with h_w/t_w up to 72 epsilon/eta";
    public const string AsymmetricRange = "A channel, a tee or a monosymmetric I section of class 1 to 3";
    public const string TubeRange = "A circular tube of class 1 to 3";

    public const string Transcription = "An unofficial transcription of EN 1993-1-1 and EN 1993-1-5";
    public const string Libraries = "The libraries Blueprints, metku (K. Mela), XC and steelsnakes";
    public const string SteelBuildings = "Steel Buildings in Europe, Multi-storey, Parts 5 and 8";
    public const string Eccs = "ECCS publication 119, worked example 5, as quoted in SCIA Engineer benchmark 21";
    public const string BuildSoft = "BuildSoft, Diamonds validation examples DS EC 06 and 07";
    public const string Zivkovic =
        "Živković, Doprinos proračunu direktno zavarenih veza od šupljih čeličnih profila, Niš, 2014";

    public static void Fill(InputFiller inputs, string fills)
    {
        if (inputs.Text("grade") is not null)
        {
            inputs.FillGrade("grade", fills, SectionInput.GreatestThickness(inputs));
        }
    }

    /// <summary>Table 6.2 has better curves for S460, which a weaker steel must not take.</summary>
    public static void Validate(InputErrors errors, Value f_y, Condition s460) =>
        errors.Unless(!s460 | f_y >= 380 * MPa, "s460", "cannot be true with f_y below 380 MPa: no S460 is that weak");

    /// <summary>1.1.2(1) and 3.2: the steels and the thicknesses that the standard is for.</summary>
    public static void Limit(Calc calc, in SteelSection s)
    {
        const string Thinnest = "Thickness of the thinnest part", Thin = "Thinner parts need EN 1993-1-3.";
        calc.Clause("3.2", "Steel", Confirmed);
        calc.Limit("strength", s.f_y <= 460 * MPa, "Table 3.1", "Yield strength", "Stronger steels need EN 1993-1-12.");
        if (s.Shape is SectionShape.Rhs or SectionShape.Chs)
        {
            calc.Limit("thickness", s.t_w >= 2.5 * mm, "1.1.2(1)", Thinnest, Thin, ProjectRule);
        }
        else
        {
            calc.Limit("thickness", ThinnestPart(s) >= 3 * mm, "1.1.2(1)", Thinnest, Thin);
        }
    }

    private static Value ThinnestPart(in SteelSection s) => s.Shape switch
    {
        SectionShape.Round or SectionShape.Flat or SectionShape.Angle => s.t_w,
        SectionShape.MonoI => Min(s.t_w, s.t_f, s.Size.t_f2),
        _ => Min(s.t_w, s.t_f),
    };

    /// <summary>Ends the calculation of a tube that buckles as a shell.</summary>
    public static void LimitTube(Calc calc, Value class_N)
    {
        const string Shell = "A tube of class 4 needs EN 1993-1-6.";
        if (!calc.Limit("tube-class", class_N <= 3, "Table 5.2", "Class of a circular tube", Shell))
        {
            throw calc.Stop();
        }
    }
}
