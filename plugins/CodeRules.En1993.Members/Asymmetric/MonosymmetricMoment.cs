using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>6.3.2.2(2): the elastic critical moment of a tee or a monosymmetric I, which depends on its sign.</summary>
internal static class MonosymmetricMoment
{
    private const string Clause = "6.3.2.2(2)";

    public static Value Of(Calc calc, Symbols x, in Beam beam, Value z_g)
    {
        var s = beam.Section;
        var z_j = s.z_j;
        if (beam.HasUsableDiagram)
        {
            return CriticalMoment.ByEnergy(calc, x, beam, z_g, z_j);
        }

        if (!calc.Holds(z_g.Is(0), Clause, "The load acts at the shear centre"))
        {
            throw calc.Invalid(
                "z_g",
                "z_g must be 0 for this shape unless a diagram of M_y spans L_LT. "
                + "Give such a diagram, M_cr or z_g = 0 mm.");
        }

        var euler = Strut.Euler(x.Buckling.E, s.I_z, x.L_LT);
        var N_z = calc.Step("N_z", euler, Clause, "Critical force about z between the restraints");
        var root = Sqrt(s.I_w / s.I_z + x.Buckling.G * s.I_t / N_z + Square(z_j));
        var lever = beam.Compressed switch
        {
            Sides.Top => root + z_j,
            Sides.Bottom => root - z_j,
            _ => root - Abs(z_j),
        };
        return calc.Step("M_cr", N_z * lever, Clause, "Elastic critical moment, as for a uniform moment");
    }

    /// <summary>A load between the ends acts on the face that it presses on, where it destabilises.</summary>
    public static Value LoadHeight(Calc calc, in SteelSection s, Value M_0)
    {
        var z_0 = s.Gross.ShearCentre().z_0;
        return calc.Cases("z_g", Clause, "Height of the load: on the face that it presses on", evidence: ProjectRule)
            .When(M_0 > 0, s.h - s.Gross.z_c - z_0)
            .Otherwise(s.Gross.z_c + z_0);
    }
}
