namespace CodeRules.BoxGirders;

/// <summary>What the checks say alike about themselves.</summary>
internal static class BoxInfo
{
    public const string UseShells = "Use a shell model.";

    /// <summary>The yield strength, in MPa, beyond which no structural steel is elastic.</summary>
    public const double StrongestSteel = 960;

    public const string ExampleSection = """
        b_t: 3200 mm
        b_b: 2200 mm
        h: 2000 mm
        b_o: 1600 mm
        t_t: 250 mm
        t_w: 16 mm
        t_b: 28 mm
        deck: concrete
        n: 6.2
        A_tf: 12000 mm^2
        """;

    public const string ExampleLoads = """
        L: 45 m
        q_Ed: 27 kN/m
        e_q: 2400 mm
        F_Ed: 400 kN
        e_F: 1600 mm
        K_frame: 535000 kN*m/rad
        M_Ed: 45000 kN*m
        v_L_Ed: 500 kN/m
        v_L_Rd: 800 kN/m
        """;

    public static readonly Parameter gamma_M0 =
        new("en1993-2/gamma_M0", 1.0, "EN 1993-2, 6.1", "Partial factor for cross-sections");

    public static CheckInfo Of(string name, string title, params string[] furtherRange) => new("box-girder/" + name, title)
    {
        Standard = "Thin-walled beam theory, as an elastic model for EN 1993-2",
        Edition = "2006",
        Sources = ["Čubrinovska, Popovski, Partikov, Analysis of bracing systems of box sections with distortion effects, MASE 2023 "
            + "(equation numbers are its own)"],
        Range =
        [
            "A straight prismatic single-cell box, symmetric about its vertical axis and linear elastic",
            "b_b/b_t from 0.5 to 1, b_t/h from 0.5 to 4, b_o up to 0.6 b_t, and a web's horizontal run up to 0.6 h",
            "No wall thicker than a tenth of its width",
            .. furtherRange,
        ],
    };
}

/// <summary>The units of thin-walled beams, beyond the usual ones.</summary>
internal static class BoxUnits
{
    public static readonly Unit m6 = Unit.Parse("m^6");
    public static readonly Unit kPa = Unit.Parse("kPa");
    public static readonly Unit per_m = Unit.Parse("1/m");
    public static readonly Unit kNm2 = Unit.Parse("kN*m^2");
    public static readonly Unit kNm_per_m = Unit.Parse("kN*m/m");
    public static readonly Unit kN_per_rad = Unit.Parse("kN/rad");
    public static readonly Unit mm3_per_mm = Unit.Parse("mm^3/mm");

    /// <summary>A number in SI units from a numerical method, with the dimension of this unit.</summary>
    public static Value FromSI(this Unit unit, double size) => Value.FromSI(size, unit.Dimension);

    public static Value Solved(this Calc calc, string name, double size, Unit unit, string method, string description) =>
        calc.Solved(name, unit.FromSI(size), method, description, unit);
}
