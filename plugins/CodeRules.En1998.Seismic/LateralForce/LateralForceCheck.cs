using static CodeRules.En1998.Seismic.BuildingRules;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.LateralForceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1, 4.3.3.2: the lateral force method.</summary>
internal sealed class LateralForceCheck : Check<Symbols, LateralForceResult>
{
    private const string UseModes = "Use a modal response spectrum analysis (4.3.3.3)";

    public override CheckInfo Info { get; } = Info("lateral-force", "Lateral force method") with
    {
        Summary = "The base shear of a building in one direction, and the storey forces and shears of one of its frames.",
        Range =
        [
            "T_1 up to 4 T_C and up to 2 s", "Buildings that are regular in elevation",
            "A period estimated from the height: up to 40 m", BehaviourFactor.Range,
        ],
        NotCovered = ["Masses from loads", "The period of buildings with shear walls", "The combination of directions"],
        MainResults = ["T_1", "F_b", "F_frame"],
    };

    public override string Example => """
        a_gR: 2.4 m/s^2
        ground_type: b
        q: 4
        storeys:
          - {z: 4 m, m: 320 t}
          - {z: 7.5 m, m: 320 t}
          - {z: 11 m, m: 290 t}
        frame_share: 0.5
        x: 12 m
        L_e: 24 m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [.. SiteSpectrum.HorizontalParameters, SiteSpectrum.Beta];

    public override IReadOnlyList<Provision> Provisions => SiteSpectrum.Provisions;

    protected override LateralForceResult Run(Calc calc, Symbols x)
    {
        var spectrum = SiteSpectrum.Horizontal(calc, x.Site);
        var T_1 = Period(calc, x);
        calc.Clause("4.3.3.2.1", "Range of the method", Confirmed);
        BehaviourFactor.LimitForSteel(calc, x.q);
        calc.Limit("period", T_1 <= Min(4 * spectrum.T_C, 2 * sec), "(4.4)", "Fundamental period", UseModes);
        calc.Limit("regularity", x.regular_in_elevation, "4.3.3.2.1(2)", "Regularity in elevation", UseModes);
        var F_b = BaseShear(calc, x, spectrum, T_1);
        var F = StoreyForces(calc, x, FrameShear(calc, x, F_b));
        var V = StoreyShears(calc, F);
        var M_ov = calc.Step("M_ov", Sum(x.storeys.Select((storey, i) => F[i] * storey.z)), null, "Overturning moment at the base", evidence: Derived);
        if (calc.IsTraced)
        {
            LateralForceSketch.Log(calc, x.storeys.Unlogged, F, V);
        }

        return new() { Period = T_1, BaseShear = F_b, StoreyForces = [.. F], StoreyShears = [.. V], OverturningMoment = M_ov };
    }

    private static Value Period(Calc calc, Symbols x)
    {
        calc.Clause("4.3.3.2.2", "Fundamental period", Confirmed);
        if (x.T_1 is { } given)
        {
            calc.Unused("since T_1 is given", "d_top", "structure_type");
            return given;
        }

        if (x.d_top is { } d_top)
        {
            calc.Unused("since d_top is given", "structure_type");
            return calc.Step("T_1", 2 * Sqrt(d_top.In(m)) * sec, "(4.9)", "Fundamental period");
        }

        var H = calc.Step("H", x.storeys[x.storeys.Count - 1].z, null, "Height of the building", m);
        calc.Limit("height", H <= 40 * m, "4.3.3.2.2(3)", "Height, for this estimate of the period", "Give T_1 or d_top");
        var (factor, evidence) = calc.Which(x.structure_type) switch
        {
            StructureType.SteelMomentFrame => (0.085, Confirmed),
            StructureType.ConcreteMomentFrame => (0.075, Confirmed),
            StructureType.SteelEccentricBracing => (0.075, Recalled),
            _ => (0.050, Confirmed),
        };
        var C_t = calc.Lookup("C_t", factor, "4.3.3.2.2(3)", "Factor for the kind of structure", evidence: evidence);
        return calc.Step("T_1", C_t * Pow(H.In(m), 0.75) * sec, "(4.6)", "Fundamental period", evidence: Source);
    }

    private static Value BaseShear(Calc calc, Symbols x, ResponseSpectrum spectrum, Value T_1)
    {
        calc.Clause("4.3.3.2.2", "Base shear", Confirmed);
        var S_d = spectrum.Design(calc, T_1, x.q, spectrum.LowerBound(calc));
        var m_tot = calc.Step("m_tot", Sum(x.storeys.Select(storey => storey.m)), null, "Mass of the building", tonne);
        var n = calc.Step("n_storeys", x.storeys.Count, null, "Number of storeys");
        var lambda = calc.Step("lambda", calc.Holds(T_1 <= 2 * spectrum.T_C & n > 2) ? 0.85 : 1, "4.3.3.2.2(1)", "Correction for the effective modal mass");
        return calc.Step("F_b", S_d * m_tot * lambda, "(4.5)", "Base shear", evidence: Source);
    }

    private static Value FrameShear(Calc calc, Symbols x, Value F_b)
    {
        calc.Clause("4.3.3.2.4", "Share of the frame, with accidental torsion", Confirmed);
        return calc.Step("F_frame", F_b * x.frame_share * TorsionFactor(calc, x), null, "Base shear of the frame");
    }

    private static Value TorsionFactor(Calc calc, Symbols x)
    {
        const string Description = "Factor for accidental torsion";
        if (x.delta is { } given)
        {
            calc.Unused("since delta is given", "x", "L_e");
            return given;
        }

        if (x is { x: { } offset, L_e: { } L_e })
        {
            return calc.Holds(x.planar_model)
                ? calc.Step("delta", 1 + 1.2 * offset.Magnitude() / L_e, "4.3.3.2.4(2)", Description)
                : calc.Step("delta", 1 + 0.6 * offset.Magnitude() / L_e, "(4.12)", Description);
        }

        calc.Note("Accidental torsion is not included. Give x and L_e, or delta.");
        return calc.Step("delta", 1, null, Description);
    }

    private static Value[] StoreyForces(Calc calc, Symbols x, Value F_frame)
    {
        var modal = x.storeys[0].s.HasValue;
        var (name, reference, unit) = modal ? ("sum_sm", "(4.10)", tonne) : ("sum_zm", "(4.11)", Unit.Parse("t*m"));
        calc.Clause("4.3.3.2.3", "Distribution over the height", modal ? Recalled : Source);
        var total = calc.Step(name, Sum(x.storeys.Select(storey => (storey.s ?? storey.z) * storey.m)), reference, "Sum of the weighted masses", unit);
        return [.. x.storeys.Select(
            (storey, i) => calc.Step(Indexed("F", i), F_frame * (storey.s ?? storey.z) * storey.m / total, reference, "Force on the floor"))];
    }

    private static Value[] StoreyShears(Calc calc, Value[] F)
    {
        var V = new Value[F.Length];
        for (var i = F.Length - 1; i >= 0; i--)
        {
            V[i] = calc.Step(Indexed("V", i), i == F.Length - 1 ? F[i] : V[i + 1] + F[i], null, "Shear in the storey", evidence: Derived);
        }

        return V;
    }
}
