using static CodeRules.En1993.Members.SteelParameters;

namespace CodeRules.En1993.Members;

/// <summary>The curves and the critical forces of a member in compression.</summary>
internal readonly record struct CriticalForces(Curves Curves, Axes alpha, Axes N_cr, Value? N_cr_T);

/// <summary>One way of buckling.</summary>
internal readonly record struct Mode(Value lambda, Value chi, Value N_b_Rd);

/// <summary>Buckling about each axis, and by twisting.</summary>
internal readonly record struct Modes(Mode y, Mode z, Mode? T)
{
    public Value Least => Min(Min(y.N_b_Rd, z.N_b_Rd), T?.N_b_Rd);
}

/// <summary>6.3.1: a uniform member in compression.</summary>
internal static class Strut
{
    private static readonly ModeNames _y = new("y", "(6.50), (6.51)");
    private static readonly ModeNames _z = new("z", "(6.50), (6.51)");
    private static readonly ModeNames _torsional = new("T", "(6.52), (6.53)");

    /// <summary>6.3.1.2 and 6.3.1.4. Torsional buckling counts if it has a length.</summary>
    public static CriticalForces Critical(
        Calc calc, in SteelSection s, BucklingInput.Symbols x, Axes L_cr, Value? L_cr_T)
    {
        calc.Clause("6.3.1.2", "Buckling curves and critical forces", Confirmed);
        var curves = CurveTables.InCompression(calc, s, x);
        var alpha_y = BucklingCurves.Imperfection(calc, curves.y, "alpha_y");
        var alpha_z = BucklingCurves.Imperfection(calc, curves.z, "alpha_z");
        var N_cr_y = calc.Step("N_cr_y", Euler(x.E, s.I_y, L_cr.y), "6.3.1.2(1)", "Critical force for buckling about y");
        var N_cr_z = calc.Step("N_cr_z", Euler(x.E, s.I_z, L_cr.z), "6.3.1.2(1)", "Critical force for buckling about z");
        var N_cr_T = Value.NotApplicable;
        if (s.IsI && L_cr_T is { } L_T)
        {
            var force = s.A * (x.G * s.I_t + Euler(x.E, s.I_w, L_T)) / (s.I_y + s.I_z);
            N_cr_T = calc.Step("N_cr_T", force, "6.3.1.4(2)", "Critical force for torsional buckling");
        }

        return new(curves, new(alpha_y, alpha_z), new(N_cr_y, N_cr_z), N_cr_T);
    }

    /// <summary>6.3.1.1(3): the resistance of an area in each mode.</summary>
    public static Modes Resist(Calc calc, in CriticalForces critical, Value A, Value f_y)
    {
        var y = Resist(calc, _y, A, f_y, critical.N_cr.y, critical.alpha.y);
        var z = Resist(calc, _z, A, f_y, critical.N_cr.z, critical.alpha.z);
        if (critical.N_cr_T is not { } N_cr_T)
        {
            return new(y, z, T: null);
        }

        return new(y, z, Resist(calc, _torsional, A, f_y, N_cr_T, critical.alpha.z));
    }

    /// <summary>Euler's critical force of a pin-ended strut.</summary>
    public static Value Euler(Value E, Value I, Value L) => Square(Pi) * E * I / Square(L);

    private static Mode Resist(Calc calc, ModeNames names, Value A, Value f_y, Value N_cr, Value alpha)
    {
        var lambda = calc.Step(names.Lambda, Sqrt(A * f_y / N_cr), names.Reference, "Non-dimensional slenderness");
        var chi = BucklingCurves.Reduction(calc, lambda, alpha, names.Chi, names.Phi, "(6.49)");
        var resistance = chi * A * f_y / calc.Parameter(gamma_M1);
        return new(lambda, chi, calc.Step(names.Resistance, resistance, "(6.47), (6.48)", "Buckling resistance"));
    }

    private sealed class ModeNames(string mode, string reference)
    {
        public string Reference { get; } = reference;

        public string Lambda { get; } = "lambda_" + mode;

        public string Phi { get; } = "Phi_" + mode;

        public string Chi { get; } = "chi_" + mode;

        public string Resistance { get; } = $"N_b_{mode}_Rd";
    }
}
