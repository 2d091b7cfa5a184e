using static CodeRules.En1993.Members.SteelParameters;

namespace CodeRules.En1993.Members;

/// <summary>The buckling lengths of a member. With no length T, it does not buckle by twisting.</summary>
internal readonly record struct StrutLengths(Axes L_cr, Value? T)
{
    /// <summary>Whether it is an angle in a truss, with ends that BB.1.2 counts as fixed.</summary>
    public bool IsAngleBrace { get; init; }
}

/// <summary>The curves and the critical forces of a member in compression. N_cr_T is the least with twist.</summary>
internal readonly record struct CriticalForces(Curves Curves, Axes alpha, Axes N_cr, Value? N_cr_T)
{
    /// <summary>The critical force of an angle about its minor principal axis.</summary>
    public Value? N_cr_v { get; init; }

    /// <inheritdoc cref="StrutLengths.IsAngleBrace"/>
    public bool IsAngleBrace { get; init; }
}

/// <summary>One way of buckling, with the slenderness at which its curve is read.</summary>
internal readonly record struct Mode(Value lambda, Value chi, Value N_b_Rd);

/// <summary>Buckling about each axis, by twisting, and about the axis v of an angle.</summary>
internal readonly record struct Modes(Mode y, Mode z, Mode? T, Mode? v)
{
    public Value Least => Min(Min(Min(y.N_b_Rd, z.N_b_Rd), v?.N_b_Rd), T?.N_b_Rd);
}

/// <summary>6.3.1: a uniform member in compression.</summary>
internal static class Strut
{
    private static readonly ModeNames _y = new("y", "(6.50), (6.51)", ofAngleBrace: 0.5);
    private static readonly ModeNames _z = new("z", "(6.50), (6.51)", ofAngleBrace: 0.5);
    private static readonly ModeNames _v = new("v", "(6.50), (6.51)", ofAngleBrace: 0.35);
    private static readonly ModeNames _torsional = new("T", "(6.52), (6.53)", ofAngleBrace: null);

    /// <summary>6.3.1.2 and 6.3.1.4.</summary>
    public static CriticalForces Critical(
        Calc calc, in SteelSection s, BucklingInput.Symbols x, in StrutLengths lengths)
    {
        const string Clause = "6.3.1.2(1)";
        calc.Clause("6.3.1.2", "Buckling curves and critical forces", Confirmed);
        var curves = CurveTables.InCompression(calc, s, x);
        var alpha_y = BucklingCurves.Imperfection(calc, curves.y, "alpha_y");
        var alpha_z = BucklingCurves.Imperfection(calc, curves.z, "alpha_z");
        var L_cr = lengths.L_cr;
        var N_cr_y = calc.Step("N_cr_y", Euler(x.E, s.I_y, L_cr.y), Clause, "Critical force for buckling about y");
        var N_cr_z = calc.Step("N_cr_z", Euler(x.E, s.I_z, L_cr.z), Clause, "Critical force for buckling about z");
        var flexural = new CriticalForces(curves, new(alpha_y, alpha_z), new(N_cr_y, N_cr_z), Value.NotApplicable);
        if (!s.IsAngle && x.L_cr_v is not null)
        {
            calc.Warn("L_cr_v is not used: it is for angles.");
        }

        if (!s.IsDoublySymmetric)
        {
            return FlexuralTorsional.Add(calc, s, x, lengths, flexural);
        }

        if (!s.IsI || lengths.T is not { } L_cr_T)
        {
            return flexural;
        }

        var force = s.A * (x.G * s.I_t + Euler(x.E, s.I_w, L_cr_T)) / (s.I_y + s.I_z);
        var N_cr_T = calc.Step("N_cr_T", force, "6.3.1.4(2)", "Critical force for torsional buckling");
        return flexural with { N_cr_T = N_cr_T };
    }

    /// <summary>6.3.1.1(3): the resistance of an area in each mode.</summary>
    public static Modes Resist(Calc calc, in CriticalForces critical, Value A, Value f_y)
    {
        var strut = new Squashed(A, f_y, critical.IsAngleBrace);
        var y = Resist(calc, _y, strut, critical.N_cr.y, critical.alpha.y);
        var z = Resist(calc, _z, strut, critical.N_cr.z, critical.alpha.z);
        Mode? v = critical.N_cr_v is { } N_cr_v ? Resist(calc, _v, strut, N_cr_v, critical.alpha.z) : null;
        Mode? T = critical.N_cr_T is { } N_cr_T ? Resist(calc, _torsional, strut, N_cr_T, critical.alpha.z) : null;
        return new(y, z, T, v);
    }

    /// <summary>Euler's critical force of a pin-ended strut.</summary>
    public static Value Euler(Value E, Value I, Value L) => Square(Pi) * E * I / Square(L);

    /// <summary>BB.1.2(2).</summary>
    public static void WarnOfEccentricity(Calc calc) => calc.Warn(
        "The force is taken at the centroid of the angle, which one bolt in one leg does not give (BB.1.2(2)).");

    private static Mode Resist(Calc calc, ModeNames names, in Squashed strut, Value N_cr, Value alpha)
    {
        var slenderness = Sqrt(strut.A * strut.f_y / N_cr);
        var lambda = calc.Step(names.Lambda, slenderness, names.Reference, "Non-dimensional slenderness");
        if (strut.IsAngleBrace && names.OfAngleBrace is { } constant)
        {
            lambda = calc.Step(names.Effective, constant + 0.7 * lambda, "BB.1.2(1)", "Effective slenderness");
        }

        var chi = BucklingCurves.Reduction(calc, lambda, alpha, names.Chi, names.Phi, "(6.49)");
        var resistance = chi * strut.A * strut.f_y / calc.Parameter(gamma_M1);
        return new(lambda, chi, calc.Step(names.Resistance, resistance, "(6.47), (6.48)", "Buckling resistance"));
    }

    private readonly record struct Squashed(Value A, Value f_y, bool IsAngleBrace);

    private sealed class ModeNames(string mode, string reference, double? ofAngleBrace)
    {
        public string Reference { get; } = reference;

        /// <summary>The constant term of the effective slenderness in BB.1.2(1).</summary>
        public double? OfAngleBrace { get; } = ofAngleBrace;

        public string Lambda { get; } = "lambda_" + mode;

        public string Effective { get; } = "lambda_eff_" + mode;

        public string Phi { get; } = "Phi_" + mode;

        public string Chi { get; } = "chi_" + mode;

        public string Resistance { get; } = $"N_b_{mode}_Rd";
    }
}
