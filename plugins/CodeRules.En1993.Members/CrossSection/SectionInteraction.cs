namespace CodeRules.En1993.Members;

/// <summary>
/// 6.2.3 to 6.2.10: verifies a section under its actions E, alone and together, by its resistances R.
/// </summary>
internal static class SectionInteraction
{
    public static void Verify(
        Calc calc, in SteelSection s, in Resistances R, in Actions E, ref SectionVerifier verifier)
    {
        calc.Clause("6.2.1", "Axial force and shear alone", Confirmed);
        verifier.Verify(Criterion.Tension, E.N_t, R.N_t_Rd);
        verifier.Verify(Criterion.Compression, E.N_c, R.N_c_Rd.OrZero());
        var torsion = E.HasTorsion ? Torsion.Verify(calc, s, R, E, ref verifier) : null;
        if (E.HasTorsion && torsion is null)
        {
            return;
        }

        var v = Shear(calc, s, torsion?.V_pl_T_Rd ?? R.V_pl_Rd, E, ref verifier);
        calc.Clause("6.2.8", "Effect of the shear", Confirmed);
        const string ShearReserve = "The shear leaves strength for the other actions";
        if (E.HasShear && !calc.Require("shear-reserve", Max(v.z, v.y) < 1, "6.2.8(3)", ShearReserve, ProjectRule))
        {
            return;
        }

        var left = ShearInteraction.Reduce(calc, s, R, E, v, torsion?.k_tau, ref verifier);
        if (E.B is not null && torsion is { } twisted)
        {
            Torsion.VerifyWarping(calc, s, R, E, twisted, left, ref verifier);
        }

        if (!E.HasMoment)
        {
            return;
        }

        calc.Clause("6.2.9", "Bending and axial force", Confirmed);
        const string AxialReserve = "The axial force leaves strength for bending";
        if (E.N is not null && !calc.Require("axial-reserve", left.n < 1, "6.2.9", AxialReserve, ProjectRule))
        {
            return;
        }

        if (!s.IsDoublySymmetric)
        {
            Linear(calc, s, E, left, ref verifier);
        }
        else if (calc.Holds(R.Class <= 2, "6.2.9.1"))
        {
            PlasticInteraction.Verify(calc, s, R.f_d, E, left, ref verifier);
        }
        else
        {
            Elastic(calc, s, E, left, ref verifier);
        }
    }

    /// <summary>The resultant of two components, of which one may be absent.</summary>
    public static Value Resultant(Value? a, Value? b) =>
        a is { } first && b is { } second ? Sqrt(Square(first) + Square(second)) : (a ?? b).OrZero();

    /// <summary>6.2.6(1). Gives the utilisations along y and along z.</summary>
    private static Axes Shear(Calc calc, in SteelSection s, Axes V_Rd, in Actions E, ref SectionVerifier verifier)
    {
        if (!E.HasShear)
        {
            return new(0, 0);
        }

        if (!s.HasPlates)
        {
            var V_Ed = calc.Step("V_Ed", Resultant(E.V_z, E.V_y), "6.2.6(1)", "Resultant shear force");
            verifier.Verify(Criterion.Shear, V_Ed, V_Rd.z);
            var v = calc.Step("v_z", V_Ed / V_Rd.z, "(6.17)", "Utilisation in shear");
            return new(v, v);
        }

        verifier.Verify(Criterion.ShearZ, E.V_z, V_Rd.z);
        verifier.Verify(Criterion.ShearY, E.V_y, V_Rd.y);
        var v_z = calc.Step("v_z", (E.V_z / V_Rd.z).OrZero(), "(6.17)", "Utilisation in shear along z");
        var v_y = calc.Step("v_y", (E.V_y / V_Rd.y).OrZero(), "(6.17)", "Utilisation in shear along y");
        return new(v_y, v_z);
    }

    /// <summary>
    /// 6.2.1(7), in every class. The moments on an angle are resolved to u and v, in the worse signs.
    /// </summary>
    private static void Linear(
        Calc calc, in SteelSection s, in Actions E, in LeftByShear left, ref SectionVerifier verifier)
    {
        var M = new OptionalAxes(E.M_y, E.M_z);
        if (s.IsAngle)
        {
            var alpha_uv = s.Gross.PrincipalAxes().alpha_uv;
            var M_u = (E.M_y * Cos(alpha_uv)).Plus(E.M_z * Sin(alpha_uv));
            var M_v = (E.M_y * Sin(alpha_uv)).Plus(E.M_z * Cos(alpha_uv));
            M = new(
                calc.StepIfGiven("M_u", M_u, "1.7(2)", "Moment about u", evidence: Derived),
                calc.StepIfGiven("M_v", M_v, "1.7(2)", "Moment about v", evidence: Derived));
        }

        var sum = left.n.Plus(M.y / left.M_V_Rd.y).Plus(M.z / left.M_V_Rd.z);
        verifier.VerifySum(Criterion.LinearSum, calc.Step("eq_6_2", sum, "(6.2)", "Sum of the utilisations"));
    }

    /// <summary>6.2.9.2 and 6.2.9.3: classes 3 and 4.</summary>
    private static void Elastic(
        Calc calc, in SteelSection s, in Actions E, in LeftByShear left, ref SectionVerifier verifier)
    {
        var sum = s.IsCircular
            ? left.n + Resultant(E.M_y, E.M_z) / left.M_V_Rd.y
            : left.n.Plus(E.M_y / left.M_V_Rd.y).Plus(E.M_z / left.M_V_Rd.z);
        var eq_6_42 = calc.Step("eq_6_42", sum, "(6.42), (6.44)", "Greatest stress over the design strength");
        verifier.VerifySum(Criterion.Stress, eq_6_42);
    }
}
