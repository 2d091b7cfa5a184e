using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>
/// The critical moment under a uniform moment, and what the shape of the diagram alone multiplies it by.
/// </summary>
internal readonly record struct UniformBending(Value M_cr_0, Value C_1d);

/// <summary>6.3.2.2(2): the elastic critical moment of a member between forks. The standard gives no formula.</summary>
internal static class CriticalMoment
{
    private const string Clause = "6.3.2.2(2)";
    private const string Ncci = "NCCI SN003";
    private const string Shape = "Factor for the shape of the diagram";
    private const string Height = "Factor for the height of the load";
    private const Evidence Tabulated = Recalled | Derived;

    private static readonly LinearTable _endMoments = new(
        Ncci,
        [new("psi"), new("C_1")],
        [
            [-1.00, 2.55],
            [-0.75, 2.57],
            [-0.50, 2.33],
            [-0.25, 2.05],
            [0.00, 1.77],
            [0.25, 1.52],
            [0.50, 1.31],
            [0.75, 1.14],
            [1.00, 1.00],
        ]);

    /// <summary>The critical moment with the load at the height z_g.</summary>
    public static Value Of(Calc calc, Symbols x, in Beam beam, Value z_g)
    {
        if (beam.Section.HasUnlikeFlanges)
        {
            return MonosymmetricMoment.Of(calc, x, beam, z_g);
        }

        return Factors(calc, x, beam, z_g) is { } factors
            ? ByFormula(calc, x, beam.Section, factors, z_g)
            : ByEnergy(calc, x, beam, z_g, z_j: Value.NotApplicable);
    }

    /// <summary>The height of the load above the shear centre. Unless it is given, a load acts on top.</summary>
    public static Value LoadHeight(Calc calc, Symbols x, in Beam beam)
    {
        const string OnTop = "Height of the load: on top of the section";
        if (x.z_g is { } given)
        {
            return given;
        }

        if (beam.Major.Acts && !beam.Major.Exists && x.C_2 is null)
        {
            calc.Warn(
                "With M_y_Ed and no diagram, the load is taken at the shear centre. A load on the top flange is worse: "
                + "give the diagram, M_cr, or z_g with C_2.");
        }

        if (beam.Section.HasUnlikeFlanges && beam.Major.M_0 is { } M_0)
        {
            return MonosymmetricMoment.LoadHeight(calc, beam.Section, M_0);
        }

        return beam.Major.IsStraight && x.C_2 is null
            ? calc.Step("z_g", 0 * mm, Clause, "Height of the load", evidence: ProjectRule)
            : calc.Step("z_g", beam.Section.h / 2, Clause, OnTop, evidence: ProjectRule);
    }

    /// <summary>Compares the diagram with a uniform moment, both with the load at the shear centre.</summary>
    public static UniformBending AgainstUniform(Calc calc, Symbols x, in Beam beam)
    {
        var s = beam.Section;
        var torsion = x.Buckling.G * s.I_t + Strut.Euler(x.Buckling.E, s.I_w, x.L_LT);
        var uniform = Pi / x.L_LT * Sqrt(x.Buckling.E * s.I_z * torsion);
        var M_cr_0 = calc.Step("M_cr_0", uniform, Clause, "Critical moment under a uniform moment", null, Derived);
        return new(M_cr_0, OfDiagramAlone(calc, x, beam, M_cr_0));
    }

    private static Value OfDiagramAlone(Calc calc, Symbols x, in Beam beam, Value M_cr_0)
    {
        var d = beam.Major;
        if (x.C_1 is not null || !beam.HasUsableDiagram)
        {
            return calc.Step("C_1d", x.C_1 ?? 1, Ncci, Shape);
        }

        if (d.IsStraight)
        {
            return _endMoments.AtOrNearest(calc, d.psi).Read("C_1", Shape, Tabulated, name: "C_1d");
        }

        if (!d.HasEndMoments)
        {
            return calc.Lookup("C_1d", SimpleSpan(d.Load).C_1, Ncci, Shape, evidence: Tabulated);
        }

        Value M_cr;
        using (calc.Scope("centre"))
        {
            M_cr = ByEnergy(calc, x, beam, z_g: 0, z_j: Value.NotApplicable);
        }

        return calc.Step("C_1d", M_cr / M_cr_0, Clause, Shape, evidence: Derived);
    }

    /// <summary>C_1 and C_2, or null where no tabulated factors fit.</summary>
    private static MomentFactors? Factors(Calc calc, Symbols x, in Beam beam, Value z_g)
    {
        var d = beam.Major;
        if (!beam.HasUsableDiagram || x.C_1 is not null || x.C_2 is not null)
        {
            return GivenFactors(calc, x, z_g);
        }

        if (d.IsStraight)
        {
            var C_1 = _endMoments.AtOrNearest(calc, d.psi).Read("C_1", Shape, Tabulated);
            return new(C_1, calc.Step("C_2", 0, Ncci, Height));
        }

        if (d.HasEndMoments || !calc.Holds(z_g >= 0, Ncci, "The load acts at or above the shear centre"))
        {
            return null;
        }

        var row = SimpleSpan(d.Load);
        return new(
            calc.Lookup("C_1", row.C_1, Ncci, Shape, evidence: Tabulated),
            calc.Lookup("C_2", row.C_2, Ncci, Height, evidence: Tabulated));
    }

    /// <summary>The factors of a span with no end moments.</summary>
    private static MomentFactors SimpleSpan(SpanLoad load) => load switch
    {
        SpanLoad.Uniform => new(C_1: 1.127, C_2: 0.454),
        _ => new(C_1: 1.348, C_2: 0.630),
    };

    private static MomentFactors GivenFactors(Calc calc, Symbols x, Value z_g)
    {
        if (x.C_2 is null && !calc.Holds(z_g.Is(0), Ncci, "The load acts at the shear centre"))
        {
            var why = x.z_g is null
                ? "the load between the ends is taken to act on top of the section"
                : "z_g is not 0";
            throw calc.Invalid(
                "C_2",
                $"C_2 is missing: {why}, and the factor cannot be taken from the diagram here. "
                + "Give C_2, M_cr or z_g = 0 mm.");
        }

        var C_1 = x.C_1 ?? calc.Step("C_1", 1, Ncci, Shape + ": as for a uniform moment");
        var C_2 = x.C_2 ?? calc.Step("C_2", 0, Ncci, Height);
        return new(C_1, C_2);
    }

    private static Value ByFormula(Calc calc, Symbols x, in SteelSection s, MomentFactors factors, Value z_g)
    {
        var (C_1, C_2) = factors;
        var euler = Strut.Euler(x.Buckling.E, s.I_z, x.L_LT);
        var N_z = calc.Step("N_z", euler, Ncci, "Critical force about z between the restraints");
        var root = Sqrt(s.I_w / s.I_z + x.Buckling.G * s.I_t / N_z + Square(C_2 * z_g));
        return calc.Step("M_cr", C_1 * N_z * (root - C_2 * z_g), Ncci, "Elastic critical moment");
    }

    /// <summary>The critical moment of any diagram. A section that is symmetric about y has no z_j.</summary>
    public static Value ByEnergy(Calc calc, Symbols x, in Beam beam, Value z_g, Value? z_j)
    {
        const string Method = "Energy method, with the twist as 12 sine terms";
        const string OfMoments = "Work of the moments in that mode, over its strain energy";
        const string OfHeight = "Work from the height of the load, over the strain energy";
        const string OfMonosymmetry = "Work from the monosymmetry, over the strain energy";
        const string Balance = "Work over strain energy, which is 1 at buckling";
        var mode = EnergyMethod.LowestMode(Span(x, beam, z_g, z_j.OrZero()));
        var mu = calc.Solved("mu_cr", mode.Factor, Method, "Factor on the moments at buckling", evidence: Derived);
        var w_M = calc.Solved("w_M", mode.MomentWork, Method, OfMoments, evidence: Derived);
        var w_z = calc.Solved("w_z", mode.HeightWork, Method, OfHeight, evidence: Derived);
        var w_j = z_j is null
            ? Value.NotApplicable
            : calc.Solved("w_j", mode.WagnerWork, Method, OfMonosymmetry, evidence: Derived);
        calc.Step("balance", Square(mu) * w_M + mu * w_z.Plus(w_j), Clause, Balance, evidence: Derived);
        return calc.Step("M_cr", mu * beam.Major.M_max, Clause, "Elastic critical moment", evidence: Derived);
    }

    private static ForkedSpan Span(Symbols x, in Beam beam, Value z_g, Value z_j) => new()
    {
        L = x.L_LT.SI,
        EI_z = x.Buckling.E.SI * beam.Section.I_z.SI,
        GI_t = x.Buckling.G.SI * beam.Section.I_t.SI,
        EI_w = x.Buckling.E.SI * beam.Section.I_w.SI,
        M_1 = beam.Major.M_1.SI,
        M_2 = beam.Major.M_2.SI,
        M_0 = beam.Major.M_0.OrZero().SI,
        Load = beam.Major.Load,
        z_g = z_g.SI,
        z_j = z_j.SI,
    };

    private readonly record struct MomentFactors(Value C_1, Value C_2);
}
