namespace CodeRules.En1993.Members;

/// <summary>
/// 6.3.1.4: the critical forces of a section whose shear centre lies off its centroid, so that it bends as it twists.
/// The standard gives no formulas; these are of elastic theory.
/// </summary>
internal static class FlexuralTorsional
{
    private const string Clause = "6.3.1.4(2)";
    private const string Coupled = "Critical force for torsional-flexural buckling";

    /// <summary>Adds the modes with twist, and an angle's mode about v, to the critical forces about y and z.</summary>
    public static CriticalForces Add(
        Calc calc, in SteelSection s, BucklingInput.Symbols x, in StrutLengths lengths, in CriticalForces flexural)
    {
        calc.Clause("6.3.1.4", "Torsional and torsional-flexural buckling", Confirmed | Derived);
        var (y_0, z_0) = s.Gross.ShearCentre();
        var offset = Square(y_0) + Square(z_0);
        var i_0 = calc.Step("i_0", Sqrt((s.I_y + s.I_z) / s.A + offset), Clause, "Polar radius of gyration");
        var stiffness = x.G * s.I_t + Strut.Euler(x.E, s.I_w, lengths.T.OrZero());
        var N_cr_T = calc.Step("N_cr_T", stiffness / Square(i_0), Clause, "Critical force for torsional buckling");
        if (s.IsAngle)
        {
            return OfAngle(calc, s, x, lengths, i_0, N_cr_T, flexural);
        }

        // Twist couples with buckling about the axis of symmetry.
        var N_s = s.Shape == SectionShape.Channel ? flexural.N_cr.y : flexural.N_cr.z;
        var beta = calc.Step("beta_TF", 1 - offset / Square(i_0), Clause, "Auxiliary value");
        var root = Sqrt(Square(N_s + N_cr_T) - 4 * beta * N_s * N_cr_T);
        return flexural with { N_cr_T = calc.Step("N_cr_TF", (N_s + N_cr_T - root) / (2 * beta), Clause, Coupled) };
    }

    /// <summary>An angle buckles about its principal axes u and v, and twist couples with both.</summary>
    private static CriticalForces OfAngle(
        Calc calc, in SteelSection s, BucklingInput.Symbols x, in StrutLengths lengths, Value i_0, Value N_cr_T,
        in CriticalForces flexural)
    {
        var axes = s.Gross.PrincipalAxes();
        var longer = Max(lengths.L_cr.y, lengths.L_cr.z);
        var L_cr_v = x.L_cr_v ?? calc.Step("L_cr_v", longer, "6.3.1.3(1)", "Buckling length about v");
        var N_v = calc.Step("N_cr_v", Strut.Euler(x.E, axes.I_v, L_cr_v), "6.3.1.2(1)", "Critical force about v");
        if (lengths.IsAngleBrace)
        {
            calc.Note("The effective slendernesses of BB.1.2 cover the coupling, so twist is checked by itself.");
            return flexural with { N_cr_T = N_cr_T, N_cr_v = N_v, IsAngleBrace = true };
        }

        var (y_0, z_0) = s.Gross.ShearCentre();
        var N_u = calc.Step("N_cr_u", Strut.Euler(x.E, axes.I_u, longer), "6.3.1.2(1)", "Critical force about u");
        var u_0 = calc.Step("u_0", axes.u(y_0, z_0), Clause, "Shear centre, from the centroid along u");
        var v_0 = calc.Step("v_0", axes.v(y_0, z_0), Clause, "Shear centre, from the centroid along v");
        var root = LeastRoot(N_u.SI, N_v.SI, N_cr_T.SI, u_0.SI / i_0.SI, v_0.SI / i_0.SI);
        var N = calc.Solved("N_cr_TF", Value.FromSI(root, N_u.Dimension), "Bisection, for the least root", Coupled);
        var cubic = Square(i_0) * (N - N_u) * (N - N_v) * (N - N_cr_T)
            - Square(N * u_0) * (N - N_v)
            - Square(N * v_0) * (N - N_u);
        var residual = cubic / (Square(i_0) * N_u * N_v * N_cr_T);
        calc.Step("balance_TF", 1 + residual, Clause, "1 plus the residual of the cubic equation that it solves");
        return flexural with { N_cr_T = N, N_cr_v = N_v };
    }

    /// <summary>The cubic is negative at zero, and has one root up to the least of the uncoupled forces.</summary>
    private static double LeastRoot(double N_u, double N_v, double N_T, double u, double v)
    {
        var lower = 0.0;
        var upper = Math.Min(N_u, Math.Min(N_v, N_T));
        for (var i = 0; i < 45; i++)
        {
            var N = (lower + upper) / 2;
            if ((N - N_u) * (N - N_v) * (N - N_T) < N * N * (u * u * (N - N_v) + v * v * (N - N_u)))
            {
                lower = N;
            }
            else
            {
                upper = N;
            }
        }

        return upper;
    }
}
