namespace CodeRules.En1993.Members;

/// <summary>
/// 5.5 and 6.2.2 to 6.2.6 for a channel, a tee, an angle or a monosymmetric I. Their effective sections are not
/// covered, but for an angle's area: a resistance that would need one is left out.
/// </summary>
internal static class AsymmetricResistance
{
    private const string NoEffectiveSection = "The effective section of this shape is not covered.";

    public static Resistances Of(Calc calc, in SteelSection s, in Actions E, in Holes holes)
    {
        calc.Clause("5.5", "Classification", Confirmed);
        var parts = SectionClass.InCompression(calc, s);
        var classes = AsymmetricClass.Of(calc, s, parts, E);
        var A_eff = EffectiveArea(calc, s, parts, isCompressed: E.N_c is not null);
        var (f_d, N_pl_Rd, N_t_Rd) = SectionResistance.Tension(calc, s, E, holes);
        if (!s.IsAngle)
        {
            LimitClass(calc, classes.Class);
        }
        else if (E.HasMoment)
        {
            StopUnless(calc, A_eff.OrZero() >= s.A, "Effective area of a bent angle");
        }

        // A resistance takes the class under the given actions only if its own action is among them.
        var class_M = new Axes(
            E.M_y is null ? classes.class_My : classes.Class, E.M_z is null ? classes.class_Mz : classes.Class);
        var area = E.N_c is null || s.IsAngle ? A_eff : s.A;
        var (A_c, N_c_Rd) = Compression(calc, s, area, f_d, holes);
        var (W, M_c_Rd) = s.IsAngle ? BendingOfAngle(calc, s, A_eff.OrZero(), f_d) : Bending(calc, s, class_M, f_d);
        if (s.Shape == SectionShape.MonoI && E.M_y is not null)
        {
            var A_fc = MonosymmetricWeb.CompressedFlange(s, E.CompressedByM_y);
            SectionResistance.LimitFlangeInducedBuckling(calc, s, classes.Class, A_fc);
        }

        var (A_v, V_pl_Rd) = ShearResistance.Of(calc, s, E, parts.epsilon, f_d);
        return new()
        {
            Class = classes.Class,
            class_W_y = class_M.y,
            epsilon = parts.epsilon,
            A_eff = A_eff,
            f_d = f_d,
            N_pl_Rd = N_pl_Rd,
            N_t_Rd = N_t_Rd,
            A_c = A_c,
            N_c_Rd = N_c_Rd,
            W = W,
            M_c_Rd = M_c_Rd,
            A_v = A_v,
            V_pl_Rd = V_pl_Rd,
        };
    }

    /// <summary>6.2.2.5, with EN 1993-1-5, 4.4(2) for an angle. Any other shape has none in class 4.</summary>
    public static Value? EffectiveArea(Calc calc, in SteelSection s, in CompressedParts parts, bool isCompressed)
    {
        const string Reference = "EN 1993-1-5, 4.3(3)";
        calc.Clause("6.2.2.5", "Effective section", Confirmed);
        if (calc.Holds(parts.class_N <= 3, Reference))
        {
            return calc.Step("A_eff", s.A, Reference, "Effective area");
        }

        if (!s.IsAngle)
        {
            calc.Note("In compression the section is of class 4, so its resistances to that are left out.");
            return Value.NotApplicable;
        }

        if (isCompressed)
        {
            calc.Warn("The angle is of class 4. The shift of its effective centroid (6.2.2.5(4)) is neglected.");
        }

        var rho = EffectiveSection.OfOutstand(calc, "lambda_p", "rho", s.h / s.t_w, parts.epsilon);
        return calc.Step("A_eff", rho * s.A, Reference, "Effective area", evidence: Confirmed | ProjectRule);
    }

    /// <summary>Ends the calculation of a channel, a tee or a monosymmetric I of class 4.</summary>
    public static void LimitClass(Calc calc, Value @class) =>
        StopUnless(calc, @class <= 3, "Class of a section with one axis of symmetry");

    private static void StopUnless(Calc calc, Condition holds, string description)
    {
        if (!calc.Limit("section-class", holds, "6.2.2.5", description, NoEffectiveSection, ProjectRule))
        {
            throw calc.Stop();
        }
    }

    /// <summary>6.2.4.</summary>
    private static (Value? A_c, Value? N_c_Rd) Compression(
        Calc calc, in SteelSection s, Value? area, Value f_d, in Holes holes)
    {
        calc.Clause("6.2.4", "Compression", Confirmed);
        if (calc.StepIfGiven("A_c", area, "6.2.4(2)", "Area that resists compression") is not { } A_c)
        {
            return (Value.NotApplicable, Value.NotApplicable);
        }

        return (A_c, SectionResistance.ResistCompression(calc, s, A_c, f_d, holes));
    }

    /// <summary>6.2.5.</summary>
    private static (OptionalAxes W, OptionalAxes M_c_Rd) Bending(Calc calc, in SteelSection s, Axes @class, Value f_d)
    {
        calc.Clause("6.2.5", "Bending", Confirmed);
        var W_y = Modulus(calc, "W_y", @class.y, s.W_pl.y, s.W_el.y);
        var W_z = Modulus(calc, "W_z", @class.z, s.W_pl.z, s.W_el.z);
        var M_c_y_Rd = calc.StepIfGiven("M_c_y_Rd", W_y * f_d, "(6.13), (6.14)", "Resistance to bending about y");
        var M_c_z_Rd = calc.StepIfGiven("M_c_z_Rd", W_z * f_d, "(6.13), (6.14)", "Resistance to bending about z");
        return (new(W_y, W_z), new(M_c_y_Rd, M_c_z_Rd));
    }

    private static Value? Modulus(Calc calc, string name, Value @class, Value W_pl, Value W_el)
    {
        if (!calc.Holds(@class <= 3, "6.2.5(2)"))
        {
            return Value.NotApplicable;
        }

        return calc.Cases(name, "6.2.5(2)", "Section modulus for the class")
            .When(@class <= 2, W_pl, "(6.13)")
            .Otherwise(W_el, "(6.14)");
    }

    /// <summary>6.2.5: an angle is elastic, about its principal axes u and v.</summary>
    private static (OptionalAxes W, OptionalAxes M_c_Rd) BendingOfAngle(
        Calc calc, in SteelSection s, Value A_eff, Value f_d)
    {
        calc.Clause("6.2.5", "Bending", Confirmed);
        if (!calc.Holds(A_eff >= s.A, "6.2.5(2)", "Local buckling takes nothing"))
        {
            return default;
        }

        var (W_el_u, W_el_v) = s.W_el_uv;
        var M_c_u_Rd = calc.Step("M_c_u_Rd", W_el_u * f_d, "(6.14)", "Resistance to bending about u");
        var M_c_v_Rd = calc.Step("M_c_v_Rd", W_el_v * f_d, "(6.14)", "Resistance to bending about v");
        return (default, new(M_c_u_Rd, M_c_v_Rd));
    }
}
