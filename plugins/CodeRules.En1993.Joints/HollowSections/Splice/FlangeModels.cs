using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.HollowFlangeSpliceInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>CIDECT's models of a blank flange in tension: the plate yields, or the bolts fail with prying.</summary>
/// <param name="F_t_Rd">The resistance of one bolt.</param>
/// <param name="m_p">The plate's plastic moment for a unit width.</param>
/// <param name="e">The distance from a bolt to the prying force.</param>
internal readonly record struct FlangeModels(Value F_t_Rd, Value m_p, Value e)
{
    private const string Plate = "Yield of the plate", Prying = "Failure of the bolts with prying";

    public static Value PitchOnCircle(Symbols x, Value d_1) => (d_1 + 2 * x.e_1) * Sin(Pi / x.n_b);

    public (Value N_plate_Rd, Value N_prying_Rd) OfRhs(Calc calc, Symbols x, Value p, Value d_0)
    {
        const string Guide = "DG3 8.1.1";
        calc.Clause("", "A flange that is bolted along two sides", Confirmed | Derived);
        var a = calc.Step("a", e + x.d / 2, Guide, "Lever of the prying force");
        var b = calc.Step("b", x.e_1 - x.d / 2 + x.t_1, Guide, "Lever from the bolt to the inner face of the wall");
        return (
            calc.Step("N_plate_Rd", x.n_b * m_p * (2 * p - d_0) / b, Guide, Plate),
            calc.Step("N_prying_Rd", x.n_b * (F_t_Rd * a + m_p * p) / (a + b), Guide, Prying));
    }

    public (Value N_plate_Rd, Value N_prying_Rd) OfChs(Calc calc, Symbols x, Value d_1, Value N_bolts_Rd)
    {
        const string Guide = "DG1";
        calc.Clause("", "A circular flange", Recalled);
        var r_2 = calc.Step("r_2", d_1 / 2 + x.e_1, Guide, "Radius of the bolt circle");
        var k_1 = calc.Step("k_1", Ln(2 * r_2 / (d_1 - x.t_1)), Guide, "Logarithm of its ratio to the wall's radius");
        var f_3 = calc.Step("f_3", (k_1 + 2 + Sqrt(Square(k_1 + 2) - 4 * k_1)) / (2 * k_1), Guide, "Shape factor");
        return (
            calc.Step("N_plate_Rd", 2 * Pi * m_p * f_3, Guide, Plate),
            calc.Step("N_prying_Rd", N_bolts_Rd / (1 - 1 / f_3 + 1 / (f_3 * Ln(1 + e / r_2))), Guide, Prying));
    }
}
