using CodeRules.En1993.Members;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ModifiedBraceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>A modified brace as a strut: its two sections and its buckling about the weak axis.</summary>
internal readonly record struct BraceStrut(Value A_RS, Value K_A, Value K_M, Value lambda_bar, Value chi)
{
    public static BraceStrut Of(Calc calc, Symbols x)
    {
        calc.Clause("9.5.2", "Sections, about the weak axis and without welds", Derived);
        var A_RS = calc.Step("A_RS", Area(x.b_f, x.t_w), null, "Area of the reduced section");
        var I_RS = calc.Step("I_RS", Inertia(x.b_f, x.t_w), null, "Its second moment of area");
        var W_RS = calc.Step("W_RS", Modulus(x.b_f, x.t_w), null, "Its plastic modulus");
        var A_MS = calc.Step("A_MS", Area(x.b_f_MS, x.t_w_MS), null, "Area of the modified section");
        var I_MS = calc.Step("I_MS", Inertia(x.b_f_MS, x.t_w_MS), null, "Its second moment of area");
        var W_MS = calc.Step("W_MS", Modulus(x.b_f_MS, x.t_w_MS), null, "Its plastic modulus");
        var K_A = calc.Step("K_A", A_MS / A_RS, "(9.12)", "Ratio of the areas", evidence: Source);
        var K_M = calc.Step("K_M", W_RS / W_MS, "(9.13)", "Ratio of the moduli", evidence: Source);
        var K_I = calc.Step("K_I", I_MS / I_RS, "9.5.2.4", "Ratio of the second moments", evidence: Source);
        var i_z = calc.Step("i_z", Sqrt(I_RS / A_RS), null, "Radius of gyration of the reduced section");
        var i_y = calc.Step("i_y", Sqrt((x.b_f * Cube(x.h_w + 2 * x.t_f) - (x.b_f - x.t_w) * Cube(x.h_w)) / (12 * A_RS)), null, "That about its strong axis");

        calc.Clause("9.5.2.4", "Buckling", Source);
        var mu = x.mu ?? SteppedStrut(calc, x, K_I);
        var lambda_z = calc.Step("lambda_z", mu * x.l_d / i_z, "(9.15)", "Slenderness");
        calc.Limit("weak-axis", x.l_d / i_y <= lambda_z, null, "The brace buckles about its weak axis", "Deepen the web.", ProjectRule);
        calc.Limit("flange-thickness", x.t_f <= 40 * mm, "EN 1993-1-1, Table 6.2", "Flange thickness for buckling curve c", evidence: ProjectRule);
        var lambda_bar = calc.Step("lambda_bar", lambda_z / (Pi * Sqrt(x.E / x.f_y)), "(9.30)", "Non-dimensional slenderness");
        calc.Step("N_cr", Square(Pi) * x.E * I_RS / Square(mu * x.l_d), null, "Critical force", evidence: Derived);
        return new(A_RS, K_A, K_M, lambda_bar, BucklingCurves.Reduction(calc, lambda_bar, BucklingCurves.Imperfection(calc, BucklingCurve.C, "alpha_imp")));

        Value Area(Value b, Value t) => 2 * b * x.t_f + x.h_w * t;
        Value Inertia(Value b, Value t) => (2 * x.t_f * Cube(b) + x.h_w * Cube(t)) / 12;
        Value Modulus(Value b, Value t) => (2 * x.t_f * Square(b) + x.h_w * Square(t)) / 4;
    }

    /// <summary>The buckling length factor of a pinned strut whose middle part has K_I times the stiffness of the rest.</summary>
    private static Value SteppedStrut(Calc calc, Symbols x, Value K_I)
    {
        var a = calc.Step("a", (x.l_d - x.l_MS) / 2, null, "Length on each side of the modified section", evidence: Derived);
        var r = calc.Step("r", Sqrt(K_I), null, "Root of the stiffness ratio", evidence: Derived);
        var root = Value.FromSI(Root(a.SI, x.l_MS.SI / (2 * r.SI), r.SI), (1 / a).Dimension);
        var k = calc.Solved("k", root, "bisection", "Least root of tan(k a) tan(k l_MS/(2 r)) = r", evidence: Derived);
        calc.Step("k_proof", Tan(k * a) * Tan(k * x.l_MS / (2 * r)) / r, null, "One side of that equation over the other, which must be 1", evidence: Derived);
        calc.Note("The exact buckling of a stepped strut replaces the fit (9.14). All but the modified section counts as reduced: give mu "
            + "if the tapers are long.");
        return calc.Step("mu", Pi / (k * x.l_d), "9.5.2.4", "Buckling length factor", evidence: Derived);
    }

    // tan(k a) tan(k b) rises from 0 to infinity before the first pole, so it meets r once.
    private static double Root(double a, double b, double r)
    {
        var (low, high) = (0.0, Math.PI / (2 * Math.Max(a, b)));
        for (var i = 0; i < 52; i++)
        {
            var k = (low + high) / 2;
            (low, high) = Math.Tan(k * a) * Math.Tan(k * b) < r ? (k, high) : (low, k);
        }

        return low;
    }
}
