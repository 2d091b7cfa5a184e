using Symbols = CodeRules.En1993.Members.FlexuralBucklingInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>6.3.1.3 and BB.1: the buckling lengths that the user has not given.</summary>
internal static class BucklingLengths
{
    public static StrutLengths Of(Calc calc, Symbols x, in SteelSection s)
    {
        var L_cr = Flexural(calc, x, s);
        if (s.IsDoublySymmetric)
        {
            return new(L_cr, x.Buckling.L_cr_T);
        }

        // A truss does not hold a member against twist as it does against bending, so its factors are left out.
        var longer = Max((x.L_cr_y ?? x.L).OrZero(), (x.L_cr_z ?? x.L_z).OrZero());
        var L_cr_T = x.Buckling.L_cr_T
            ?? calc.Step("L_cr_T", longer, "6.3.1.4(1)", "Buckling length for twist", evidence: ProjectRule);
        var isBrace = s.IsAngle && calc.Holds(x.truss_role.Is(TrussRole.Brace), "BB.1.2(1)");
        if (s.IsAngle && !isBrace)
        {
            Strut.WarnOfEccentricity(calc);
        }

        return new(L_cr, L_cr_T) { IsAngleBrace = isBrace };
    }

    private static Axes Flexural(Calc calc, Symbols x, in SteelSection s)
    {
        if (x.L_cr_y is { } givenY && x.L_cr_z is { } givenZ)
        {
            return new(givenY, givenZ);
        }

        calc.Clause("6.3.1.3", "Buckling lengths", Confirmed);
        var role = calc.Which(x.truss_role);
        if (s.IsOpen && role != TrussRole.None)
        {
            var inPlane = calc.Which(x.in_plane_axis);
            return new(
                x.L_cr_y ?? OfOpenSection(calc, s, role, "L_cr_y", inPlane == SectionAxis.Y, x.L.OrZero()),
                x.L_cr_z ?? OfOpenSection(calc, s, role, "L_cr_z", inPlane == SectionAxis.Z, x.L_z.OrZero()));
        }

        return new(
            x.L_cr_y ?? Length(calc, x, s, role, "L_cr_y", "k_y", x.L.OrZero()),
            x.L_cr_z ?? Length(calc, x, s, role, "L_cr_z", "k_z", x.L_z.OrZero()));
    }

    /// <summary>BB.1.1: an I chord, or a brace that is no angle, is shorter in the plane of the truss.</summary>
    private static Value OfOpenSection(
        Calc calc, in SteelSection s, TrussRole role, string name, bool isInPlane, Value L)
    {
        var (length, reference) = (role, isInPlane) switch
        {
            (TrussRole.Chord, true) when s.IsI || s.Shape == SectionShape.MonoI => (0.9 * L, "BB.1.1(2)"),
            (TrussRole.Brace, true) when !s.IsAngle => (0.9 * L, "BB.1.1(4)"),
            _ => (L, "BB.1.1(1)"),
        };
        return calc.Step(name, length, reference, "Buckling length");
    }

    /// <summary>BB.1.3 for a hollow section in a truss; else the system length.</summary>
    private static Value Length(Calc calc, Symbols x, in SteelSection s, TrussRole role, string name, string k, Value L)
    {
        var (length, reference, evidence) = role switch
        {
            TrussRole.Chord => (0.9 * L, "BB.1.3(1)", Confirmed | Source),
            TrussRole.Brace => (0.75 * L, "BB.1.3(3)", Confirmed | Source),
            TrussRole.LappedBrace => (L, "BB.1.1(1)", Confirmed | Source),
            TrussRole.BraceCidect => (Cidect(calc, k, s.b, x.b_0.OrZero(), L) * L, "CIDECT", Source),
            _ => (L, "6.3.1.3(1)", Confirmed),
        };
        return calc.Step(name, length, reference, "Buckling length", evidence: evidence);
    }

    private static Value Cidect(Calc calc, string name, Value b, Value b_0, Value L)
    {
        calc.Warn("The buckling length follows CIDECT's rule for braces, which is not part of EN 1993-1-1.");
        var k = calc.Cases(name, "CIDECT", "Buckling length factor", evidence: Source)
            .When(b / b_0 < 0.6, Clamp(2.3 * Pow(Square(b) / (L * b_0), 0.25), 0.5, 0.75))
            .Otherwise(0.75);
        if (calc.Holds(k < 0.75, "BB.1.3(3)"))
        {
            calc.Warn("With a factor below 0.75 for a brace, the chord must not take its factor of 0.9 (BB.1.3(3)).");
        }

        return k;
    }
}
