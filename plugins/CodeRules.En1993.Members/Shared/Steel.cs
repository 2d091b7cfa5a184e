namespace CodeRules.En1993.Members;

/// <summary>What the checks say alike about their steel and their sources.</summary>
internal static class Steel
{
    public const string Standard = "EN 1993-1-1";
    public const string Edition = "2005 + AC:2009";
    public const string Range = "Yield strength up to 460 MPa";
    public const string ShearRange = "A sheared web with h_w/t_w up to 72 epsilon/eta";
    public const string TubeRange = "A circular tube of class 1 to 3";

    public const string Libraries = "The libraries Blueprints, metku (K. Mela), XC and steelsnakes";
    public const string SteelBuildings = "Steel Buildings in Europe, Multi-storey, Parts 5 and 8";
    public const string Eccs = "ECCS publication 119, worked example 5, as quoted in SCIA Engineer benchmark 21";
    public const string Zivkovic = "Živković, Doprinos proračunu direktno zavarenih veza od šupljih čeličnih profila, Niš, 2014";

    public static void Fill(InputFiller inputs, string fills)
    {
        if (inputs.Text("grade") is not null)
        {
            inputs.FillGrade("grade", fills, SectionInput.GreatestThickness(inputs));
        }
    }

    public static void Limit(Calc calc, Value f_y)
    {
        calc.Clause("3.2", "Steel", Confirmed);
        calc.Limit("strength", f_y <= 460 * MPa, "Table 3.1", "Yield strength", "Stronger steels need EN 1993-1-12.");
    }

    /// <summary>Ends the calculation of a tube that buckles as a shell.</summary>
    public static void LimitTube(Calc calc, Value class_N)
    {
        if (!calc.Limit("tube-class", class_N <= 3, "Table 5.2", "Class of a circular tube", "A tube of class 4 needs EN 1993-1-6."))
        {
            throw calc.Stop();
        }
    }
}
