using static CodeRules.En1993.Members.BucklingCurve;

namespace CodeRules.En1993.Members;

/// <summary>A uniform member in compression: 6.3.1.</summary>
internal sealed class Strut
{
    private static readonly ModeNames _y = new("y"), _z = new("z"), _torsional = new("T");

    private readonly Calc _calc;
    private readonly Value f_y, alpha_y, alpha_z, N_cr_y, N_cr_z;
    private readonly Value? N_cr_T;

    /// <summary>Chooses the curves and works out the critical forces.</summary>
    /// <param name="calc">The calculation.</param>
    /// <param name="section">The gross section.</param>
    /// <param name="f_y">The yield strength.</param>
    /// <param name="x">The moduli and the user's curves.</param>
    /// <param name="L_cr">The buckling lengths.</param>
    /// <param name="torsion">The torsion and warping constants, which are needed if <see cref="Twists"/>.</param>
    public Strut(Calc calc, SectionProperties section, Value f_y, BucklingInput.Symbols x, (Value y, Value z) L_cr, (Value I_t, Value I_w) torsion)
    {
        (_calc, this.f_y) = (calc, f_y);
        calc.Clause("6.3.1.2", "Buckling curves and critical forces", Confirmed);
        var table = x is { curve_y: not null, curve_z: not null } ? default : TableCurves(section.Dimensions, x.s460);
        Curves = (
            (x.curve_y ?? calc.Lookup("curve_y", table.y, "Table 6.2", "Buckling curve about y", table.Evidence)).Value,
            (x.curve_z ?? calc.Lookup("curve_z", table.z, "Table 6.2", "Buckling curve about z", table.Evidence)).Value);
        (alpha_y, alpha_z) = (BucklingCurves.Imperfection(calc, Curves.y, "alpha_y"), BucklingCurves.Imperfection(calc, Curves.z, "alpha_z"));
        N_cr_y = calc.Step("N_cr_y", Square(Pi) * x.E * section.I_y / Square(L_cr.y), "6.3.1.2(1)", "Critical force for buckling about y");
        N_cr_z = calc.Step("N_cr_z", Square(Pi) * x.E * section.I_z / Square(L_cr.z), "6.3.1.2(1)", "Critical force for buckling about z");
        if (Twists(section, x) && x.L_cr_T is { } L_cr_T)
        {
            var stiffness = x.G * torsion.I_t + Square(Pi) * x.E * torsion.I_w / Square(L_cr_T);
            N_cr_T = calc.Step("N_cr_T", section.A * stiffness / (section.I_y + section.I_z), "6.3.1.4", "Critical force for torsional buckling");
        }
    }

    public (BucklingCurve y, BucklingCurve z) Curves { get; }

    public static bool Twists(SectionProperties section, BucklingInput.Symbols x) => section.Dimensions.IsI && x.L_cr_T is not null;

    /// <summary>Logs that torsional buckling is left out, where it might matter.</summary>
    public static void NoteTorsion(Calc calc, SectionProperties section, BucklingInput.Symbols x)
    {
        if (section.Dimensions.IsI && x.L_cr_T is null)
        {
            calc.NotChecked(
                "torsional-buckling", "Torsional buckling, which can govern where twist is held at longer intervals than sideways movement", "L_cr_T");
        }
    }

    /// <summary>Works out the resistance in each mode for an area.</summary>
    public Modes Resist(Value area) => new(
        Resist(_y, area, N_cr_y, alpha_y), Resist(_z, area, N_cr_z, alpha_z), N_cr_T is { } N_cr ? Resist(_torsional, area, N_cr, alpha_z) : null);

    private Mode Resist(ModeNames names, Value area, Value N_cr, Value alpha)
    {
        var lambda = _calc.Step(names.Lambda, Sqrt(area * f_y / N_cr), "(6.50) to (6.53)", "Non-dimensional slenderness");
        var chi = BucklingCurves.Reduction(_calc, lambda, alpha, names.Chi, names.Phi);
        return new(
            lambda, chi, _calc.Step(names.Resistance, chi * area * f_y / _calc.Parameter(SteelParameters.gamma_M1), "(6.47), (6.48)", "Buckling resistance"));
    }

    private (BucklingCurve y, BucklingCurve z, Evidence Evidence) TableCurves(SectionDimensions s, Condition s460) => s.Shape switch
    {
        SectionShape.I when _calc.Holds(s.h / s.b > 1.2 & s.t_f <= 40 * mm) => _calc.Holds(s460) ? (A0, A0, Confirmed) : (A, B, Confirmed),
        SectionShape.I when _calc.Holds(s.t_f <= 100 * mm) => _calc.Holds(s460) ? (A, A, Confirmed) : (B, C, Confirmed),
        SectionShape.I => _calc.Holds(s460) ? (C, C, Confirmed) : (D, D, Confirmed),
        SectionShape.WeldedI => _calc.Holds(s.t_f <= 40 * mm) ? (B, C, Recalled) : (C, D, Recalled),
        SectionShape.Rhs or SectionShape.Chs when _calc.Holds(s.Finish.Is(Finish.Hot)) => _calc.Holds(s460) ? (A0, A0, Confirmed) : (A, A, Confirmed),
        _ => (C, C, Recalled),
    };

    private sealed class ModeNames(string mode)
    {
        public string Lambda { get; } = "lambda_" + mode;

        public string Phi { get; } = "Phi_" + mode;

        public string Chi { get; } = "chi_" + mode;

        public string Resistance { get; } = $"N_b_{mode}_Rd";
    }
}

/// <summary>One way of buckling.</summary>
internal sealed record Mode(Value lambda, Value chi, Value N_b_Rd);

/// <summary>Buckling about each axis, and by twisting.</summary>
internal sealed record Modes(Mode y, Mode z, Mode? T)
{
    public Value Least => Min(Min(y.N_b_Rd, z.N_b_Rd), T?.N_b_Rd);
}
