using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>The elastic critical moment of a doubly symmetric member between forks.</summary>
internal static class CriticalMoment
{
    private const string Ncci = "NCCI SN003";

    // For psi = -1 to 1 in steps of 0.25.
    private static readonly double[] _straight = [2.55, 2.57, 2.33, 2.05, 1.77, 1.52, 1.31, 1.14, 1.00];

    /// <param name="calc">The calculation.</param>
    /// <param name="x">The inputs.</param>
    /// <param name="section">The gross section.</param>
    /// <param name="torsion">Its torsion and warping constants.</param>
    /// <param name="usable">The diagram of M_y, if it spans L_LT.</param>
    /// <param name="z_g">The height of the load.</param>
    public static Value Of(Calc calc, Symbols x, SectionProperties section, (Value I_t, Value I_w) torsion, Diagram? usable, Value z_g)
    {
        if (Factors(calc, x, usable, z_g) is not var (C_1, C_2))
        {
            return ByEnergy(calc, x, section, torsion, usable!, z_g);
        }

        var N_z = calc.Step("N_z", Square(Pi) * x.Buckling.E * section.I_z / Square(x.L_LT), Ncci, "Critical force about z between the restraints");
        var squared = torsion.I_w / section.I_z + x.Buckling.G * torsion.I_t / N_z;
        return calc.Step("M_cr", C_1 * N_z * (Sqrt(squared + Square(C_2 * z_g)) - C_2 * z_g), Ncci, "Elastic critical moment");
    }

    /// <returns>Null where no tabulated factors fit.</returns>
    private static (Value C_1, Value C_2)? Factors(Calc calc, Symbols x, Diagram? usable, Value z_g)
    {
        const string Shape = "Factor for the shape of the diagram", Height = "Factor for the height of the load";
        if (usable is null || x.C_1 is not null || x.C_2 is not null)
        {
            if (x.C_2 is null && z_g.SI != 0)
            {
                var why = x.z_g is null ? "the load between the ends is taken to act on top of the section" : "z_g is not 0";
                throw calc.Invalid("C_2", $"C_2 is missing: {why}, and the factor cannot be taken from the diagram here. Give C_2, M_cr or z_g = 0 mm.");
            }

            return (x.C_1 ?? calc.Step("C_1", 1, null, Shape + ": as for a uniform moment"), x.C_2 ?? calc.Step("C_2", 0, null, Height));
        }

        if (usable.M_0 is null)
        {
            var below = Math.Min(7, (int)Math.Floor(4 * (usable.psi.SI + 1)));
            var interpolated = _straight[below] + (Exact(_straight[below + 1]) - _straight[below]) * (usable.psi - (below / 4.0 - 1)) / 0.25;
            return (calc.Step("C_1", interpolated, Ncci, Shape + ", interpolated", evidence: Recalled | Derived), calc.Step("C_2", 0, Ncci, Height));
        }

        if (usable.HasEndMoments || !calc.Holds(z_g >= 0))
        {
            return null;
        }

        var (first, second) = usable.IsUniformLoad() ? (1.127, 0.454) : (1.348, 0.630);
        return (calc.Lookup("C_1", first, Ncci, Shape, evidence: Recalled | Derived), calc.Lookup("C_2", second, Ncci, Height, evidence: Recalled | Derived));
    }

    private static Value ByEnergy(Calc calc, Symbols x, SectionProperties section, (Value I_t, Value I_w) torsion, Diagram diagram, Value z_g)
    {
        const string Method = "Energy method, with the twist as 12 sine terms";
        var (E, G) = (x.Buckling.E.SI, x.Buckling.G.SI);
        var mode = new EnergyMethod(diagram, x.L_LT.SI, E * section.I_z.SI, G * torsion.I_t.SI, E * torsion.I_w.SI, z_g.SI).LowestMode();
        var mu = calc.Solved("mu_cr", mode.Factor, Method, "Factor on the moments at which the member buckles", evidence: Derived);
        var w_M = calc.Solved("w_M", mode.MomentWork, Method, "Work of the moments in that mode, over its strain energy", evidence: Derived);
        var w_z = calc.Solved("w_z", mode.HeightWork, Method, "Work from the height of the load, over the strain energy", evidence: Derived);
        calc.Step("balance", Square(mu) * w_M + mu * w_z, null, "Work over strain energy, which is 1 at buckling", evidence: Derived);
        return calc.Step("M_cr", mu * diagram.M_max, null, "Elastic critical moment", evidence: Derived);
    }
}
