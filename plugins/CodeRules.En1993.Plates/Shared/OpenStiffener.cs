using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>
/// What 9.2.1 asks of a flat or a tee, so that it neither twists nor buckles locally before it yields.
/// </summary>
internal static class OpenStiffener
{
    private const string Torsion = "The stiffener does not buckle in torsion";
    private const string Class = "The stiffener is of class 3";
    private const string Table = "EN 1993-1-1, Table 5.2";

    /// <summary>The greatest h/t of a flat, which follows from (9.3).</summary>
    public static Value FlatLimit(Value E, Value f_y) => Sqrt(E / (5.3 * f_y));

    public static void RequireOfFlat(Calc calc, Value h, Value t, Value E, Value f_y)
    {
        calc.Require("torsion", h / t <= FlatLimit(E, f_y), "9.2.1(8)", Torsion, Confirmed);
        calc.Require("class", h / t <= 14 * StrainFactor.Of(f_y), Table, Class, ProjectRule);
    }

    /// <summary>The web's restraint is not counted. L is the length between the points that hold the tee.</summary>
    public static void RequireOfTee(Calc calc, Value h, Value t, Value b, Value t_f, Value L, Value E, Value f_y)
    {
        var d = h - t_f;
        var r = h - t_f / 2;
        var I_f = calc.Step("I_f", t_f * Cube(b) / 12, null, "Second moment of area of its flange");
        var I_T = calc.Step("I_T", (d * Cube(t) + b * Cube(t_f)) / 3, "9.2.1(8)", "Its torsion constant");
        var I_p = calc.Step(
            "I_p", t * Cube(d) / 3 + b * t_f * Square(r) + I_f, "9.2.1(8)", "Its polar moment of area about its foot");
        var sigma_cr = calc.Step(
            "sigma_cr_T", (E / 2.6 * I_T + Square(Pi) * E * I_f * Square(r / L)) / I_p, "9.2.1(9)",
            "Its critical stress in torsion, with warping");
        var isStiff = I_T / I_p >= 5.3 * f_y / E | sigma_cr >= calc.Parameter(PlateParameters.theta) * f_y;
        calc.Require("torsion", isStiff, "9.2.1(8), (9)", Torsion, Confirmed);

        var eps = StrainFactor.Of(f_y);
        calc.Require("class", d / t <= 42 * eps & (b - t) / (2 * t_f) <= 14 * eps, Table, Class, ProjectRule);
    }
}

/// <summary>9.3.3(3).</summary>
internal static class RigidStiffener
{
    public static Value LeastInertia(Calc calc, Value h_w, Value t_w, Value a) => calc.Step(
        "I_st_min", Max(1.5 * Cube(h_w) * Cube(t_w) / Square(a), 0.75 * h_w * Cube(t_w)), "(9.6)",
        "Least second moment of area of a rigid transverse stiffener", cm4);
}
