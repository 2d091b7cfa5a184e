using CodeRules.Catalogue;
using static CodeRules.Evidence;

namespace CodeRules.En1998.Seismic;

/// <summary>The system of one degree of freedom that stands for a building (annex B), under the elastic spectrum of its site.</summary>
internal sealed record EquivalentSystem(
    Value m_star, Value Gamma, ResponseSpectrum Spectrum, Value eta, Idealisation Method)
{
    /// <summary>The elastic, perfectly plastic system of the same energy up to the mechanism at d_m. A trial has no log.</summary>
    public Bilinear Idealise(Calc? log, PushoverCurve curve, Value d_m)
    {
        Steps calc = log;
        var F_m = calc.Step("F_m", curve.ShearAt(d_m), null, "Base shear at the mechanism");
        var E_m = curve.AreaUpTo(log, "E_m", d_m, F_m, "Area under the curve up to the mechanism");
        var d_m_star = calc.Step("d_m_star", d_m / Gamma, "(B.5)", "Displacement at the mechanism");
        var F_y_star = calc.Step("F_y_star", curve.PeakUpTo(d_m, F_m) / Gamma, "(B.4)", "Yield force");
        var E_m_star = calc.Step("E_m_star", E_m / Square(Gamma), "B.3", "Deformation energy up to the mechanism");
        if (Method == Idealisation.InitialStiffness)
        {
            return WithInitialStiffness(calc, curve, F_y_star);
        }

        var d_y_star = calc.Step("d_y_star", 2 * (d_m_star - E_m_star / F_y_star), "(B.6)", "Yield displacement");
        return WithPeriod(calc, F_y_star, d_y_star);
    }

    public Bilinear WithInitialStiffness(Steps calc, PushoverCurve curve, Value F_y_star)
    {
        var d_y_star = calc.Step(
            "d_y_star", F_y_star / curve.InitialStiffness, "INNOSEIS 7.5.6.3", "Yield displacement, by the first slope",
            evidence: Evidence.Derived);
        return WithPeriod(calc, F_y_star, d_y_star);
    }

    public (Value d_t_star, Value d_t) Target(Steps calc, Bilinear system)
    {
        const string Description = "Target displacement of the equivalent system";
        var (T_star, T_C) = (system.T_star, Spectrum.T_C);
        var S_e = Spectrum.Elastic(calc, T_star, eta);
        var d_et_star = calc.Step("d_et_star", ResponseSpectrum.Displacement(S_e, T_star), "(B.8)", "Displacement of an elastic system");
        var q_u = calc.Step("q_u", S_e * m_star / system.F_y_star, "(B.11)", "Elastic force over yield force");
        var d_t_star = calc.Holds(T_star >= T_C | q_u <= 1)
            ? calc.Step("d_t_star", d_et_star, "(B.9), (B.12)", Description)
            : calc.Step(
                "d_t_star", Min(d_et_star / q_u * (1 + (q_u - 1) * T_C / T_star), 3 * d_et_star), "(B.10)", Description, evidence: Confirmed | Recalled);
        return (d_t_star, calc.Step("d_t", Gamma * d_t_star, "(B.13)", "Target displacement of the control node"));
    }

    private Bilinear WithPeriod(Steps calc, Value F_y_star, Value d_y_star) =>
        new(F_y_star, d_y_star, calc.Step("T_star", 2 * Pi * Sqrt(m_star * d_y_star / F_y_star), "(B.7)", "Period"));

    /// <summary>The idealised force-displacement relation, and its period.</summary>
    public readonly record struct Bilinear(Value F_y_star, Value d_y_star, Value T_star);
}
