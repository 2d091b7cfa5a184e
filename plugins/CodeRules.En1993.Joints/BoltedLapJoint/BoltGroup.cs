using static CodeRules.En1993.Joints.JointParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.BoltedLapJointInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>Clauses 3.6 to 3.8: the bolts in shear and bearing, one by one and as a group.</summary>
internal static class BoltGroup
{
    private const string Table = "Table 3.4";

    public static Value Shear(Calc calc, Symbols x, in BoltLayout layout)
    {
        calc.Clause("3.6.1", "Shear of one bolt", Confirmed);
        var forLength = Clamp(1 - (layout.L_j - 15 * x.d) / (200 * x.d), 0.75, 1);
        var beta_Lf = calc.Step("beta_Lf", forLength, "(3.5)", "Reduction for a long joint");
        var beta_p = calc.Step("beta_p", Min(1, 9 * x.d / (8 * x.d + 3 * x.t_p)), "(3.3)", "Reduction for packing");
        var isThreaded = calc.Holds(x.threads_in_shear_plane);
        var alpha_v = isThreaded ? x.alpha_v : 0.6;
        var A = isThreaded ? x.A_s.OrZero() : calc.Step("A", Pi * Square(x.d) / 4, Table, "Area of the shank");
        var beta_thread = isThreaded && calc.Holds(x.cut_threads)
            ? calc.Step("beta_thread", 0.85, "3.6.1(3)", "Reduction for a cut thread")
            : Value.NotApplicable;
        var beta_hole = layout.Holes == HoleSize.Widened ? ForWidenedHoles(calc, x) : Value.NotApplicable;
        var reduction = (beta_Lf * beta_p).ScaledBy(beta_thread).ScaledBy(beta_hole);
        var F_v_Rd = reduction * alpha_v * x.f_ub * A / calc.Parameter(gamma_M2);
        return calc.Step("F_v_Rd", F_v_Rd, Table, "Shear resistance in one plane");
    }

    /// <returns>Null if the bolts of the edge lines bear nothing.</returns>
    public static Value? Resistance(Calc calc, Symbols x, in BoltLayout layout, Value F_v_Rd)
    {
        if (Bearing(calc, x, layout) is not { } bolts)
        {
            return null;
        }

        calc.Clause("3.7", "Group of bolts", Confirmed);
        var F_b_Rd_min = calc.Step("F_b_Rd_min", Min(bolts.Select(kind => kind.F_b_Rd)), "3.7(1)", "Least bearing resistance of a bolt");
        var F_b_Rd_max = calc.Step("F_b_Rd_max", Max(bolts.Select(kind => kind.F_b_Rd)), "3.7(1)", "Greatest bearing resistance of a bolt");
        var bearing = Sum(bolts.Select(kind => kind.Count * kind.F_b_Rd));
        if (layout.Holes == HoleSize.Widened)
        {
            calc.Limit(
                "hole-clearance", bearing <= x.n_1 * x.n_2 * x.n_s * F_v_Rd, "3.6.1(5)",
                "Bearing of the group against its shear, in widened holes",
                "Use holes with 1 mm of clearance, or thinner plies.");
        }

        return calc.Holds(x.n_s * F_v_Rd >= F_b_Rd_max, "3.7(1)", "Every bolt yields in bearing before it shears")
            ? calc.Step("F_group_Rd", bearing, "3.7(1)", "Resistance of the group")
            : calc.Step("F_group_Rd", x.n_1 * x.n_2 * Min(x.n_s * F_v_Rd, F_b_Rd_min), "3.7(1)", "Resistance of the group");
    }

    private static Value ForWidenedHoles(Calc calc, Symbols x) => calc
        .Cases("beta_hole", "3.6.1(5)", "Reduction for the clearance; none for classes 4.6 and 5.6")
        .When(x.f_ub <= 500 * MPa & x.alpha_v.Is(0.6), 1)
        .Otherwise(0.85);

    /// <summary>The bearing resistance of each kind of bolt: in the end row or another, and in an edge line or another.</summary>
    private static List<(Value Count, Value F_b_Rd)>? Bearing(Calc calc, Symbols x, BoltLayout layout)
    {
        calc.Clause("3.6.1", "Bearing of one bolt", Confirmed);
        var d_0 = layout.d_0;
        var k_1 = calc.Step("k_1", layout.p_2 is { } p_2 ? Min(2.5, 1.4 * p_2 / d_0 - 1.7) : 2.5, Table, "Factor across the force, by the pitch");
        var k_1_edge = calc.Step("k_1_edge", Min(k_1, 2.8 * x.e_2 / d_0 - 1.7), Table, "Factor across the force, in an edge line");
        if (!calc.Require("bearing-width", k_1_edge > 0, Table, "Steel beside the holes to bear on"))
        {
            return null;
        }

        var alpha_b_end = calc.Step("alpha_b_end", Min(x.e_1 / (3 * d_0), x.f_ub / x.f_u, 1), Table, "Factor along the force, in the end row");
        var alpha_b = layout.p_1 is { } p_1
            ? calc.Step("alpha_b", Min(p_1 / (3 * d_0) - 0.25, x.f_ub / x.f_u, 1), Table, "Factor along the force, in the other rows")
            : default(Value?);
        var isOversized = layout.Holes == HoleSize.Oversized;
        var k_h = calc.Step("k_h", isOversized ? 0.8 : 1, "Table 3.4, note 1", "Factor for the size of the holes");
        var F_b_Rd_lap = SingleLapLimit(calc, x, layout.t_b);
        var n_edge = calc.Step("n_edge", Min(x.n_2, 2), Table, "Number of edge lines");
        var hasInnerLines = calc.Holds(x.n_2 > 2, null, "Inner lines");

        List<(Value, Value)> bolts = [(n_edge, Bolt("F_b_Rd_end_edge", k_1_edge, alpha_b_end, "Bearing resistance: end row, edge line"))];
        if (hasInnerLines)
        {
            bolts.Add((x.n_2 - n_edge, Bolt("F_b_Rd_end", k_1, alpha_b_end, "Bearing resistance: end row, inner line")));
        }

        if (alpha_b is { } inner)
        {
            bolts.Add(((x.n_1 - 1) * n_edge, Bolt("F_b_Rd_edge", k_1_edge, inner, "Bearing resistance: inner row, edge line")));
            if (hasInnerLines)
            {
                bolts.Add(((x.n_1 - 1) * (x.n_2 - n_edge), Bolt("F_b_Rd_inner", k_1, inner, "Bearing resistance: inner row, inner line")));
            }
        }

        return bolts;

        Value Bolt(string name, Value k, Value alpha, string description) =>
            calc.Step(name, Min(k_h * k * alpha * x.f_u * x.d * layout.t_b / calc.Parameter(gamma_M2), F_b_Rd_lap), Table, description);
    }

    private static Value? SingleLapLimit(Calc calc, Symbols x, Value t_b)
    {
        if (!calc.Holds(x.n_s.Is(1) & x.n_1.Is(1), "3.6.1(10)", "A single lap with one row of bolts"))
        {
            return null;
        }

        calc.Warn("A single lap with one row of bolts needs washers under head and nut (3.6.1(10)).");
        if (calc.Holds(x.f_ub >= 800 * MPa, "3.6.1(11)", "Bolts of class 8.8 or 10.9"))
        {
            calc.Warn("With bolts of class 8.8 or 10.9 these must be hardened washers (3.6.1(11)).");
        }

        var limit = 1.5 * x.f_u * x.d * t_b / calc.Parameter(gamma_M2);
        return calc.Step("F_b_Rd_lap", limit, "(3.2)", "Upper limit of bearing");
    }
}
