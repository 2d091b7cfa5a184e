using CodeRules.Log;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>
/// A.2: the critical stress of a stiffened web, from its stiffeners as columns on the plate's elastic support.
/// </summary>
internal static class PlateLikeBuckling
{
    private const string Description = "Critical stress as a plate, at the compressed edge";

    public static Value CriticalStress(
        Calc calc, List<ActiveStiffener> active, WebStress stress, GrossSection gross, Value a)
    {
        calc.Clause("A.2", "Plate-like buckling", Confirmed);
        var web = new Web(gross.h_w, gross.t_w, a, gross.E);
        if (active.Count == 1)
        {
            var only = active[0];
            var sigma = OfColumn(calc, web, new(only.Column.A, only.Column.I, only.z, null, gross.h_w));
            return calc.Step("sigma_cr_p", sigma / only.s, "A.2.1", Description);
        }

        var ofRuns = OfWeakestRun(calc, active, stress, web);
        var ofSeries = active.Count < 3 ? Value.NotApplicable : calc.Solved(
            "sigma_series", Value.FromSI(SineSeries.CriticalStress(active, web), MPa.Dimension),
            "sine series, A.1 note 1", "Critical stress of all stiffeners on the plate together", MPa, Derived);
        return calc.Step("sigma_cr_p", Min(ofRuns, ofSeries), "A.2.1", Description);
    }

    /// <summary>
    /// A.2.1(7): each stiffener, and each run of neighbours as one. The log has the steps of the weakest.
    /// </summary>
    private static Value OfWeakestRun(Calc calc, List<ActiveStiffener> active, WebStress stress, Web web)
    {
        var runs = AllRuns(active, stress, web);
        if (calc.IsTraced)
        {
            calc.Table(
                "runs", "Stiffeners that buckle as one", [new("from"), new("to"), new Column("sigma_cr_p", MPa)],
                runs.Select(run => (Datum[])[run.From, run.To, new(run.Stress, MPa.Dimension)]), markedRow: 0);
        }

        var weakest = runs[0].Lumped;
        var lumped = weakest with
        {
            A = calc.Step("A_run", weakest.A, "A.2.1(7)", "Area of the weakest run of stiffeners", cm2),
            I = calc.Step("I_run", weakest.I, "A.2.1(7)", "Its second moment of area", cm4),
            z = calc.Step("z_run", weakest.z, "A.2.1(7)", "Height of its resultant"),
        };
        var sigma = OfColumn(calc, web, lumped);
        return stress.IsUniform ? sigma : sigma / stress.At(lumped.z);
    }

    /// <summary>(A.4).</summary>
    private static Value OfColumn(Calc calc, Web web, Lumped column)
    {
        var b_1 = calc.Step("b_1", column.b_1, "Figure A.2", "Distance to the support below");
        var b_2 = calc.Step("b_2", column.b_2, "Figure A.2", "Distance to the support above");
        var a_c = calc.Step("a_c", web.BuckleLength(column.I, b_1, b_2), "A.2.2(1)", "Length of a free buckle");
        return calc.Cases("sigma_cr_sl", "(A.4)", "Critical stress of the column")
            .When(web.a >= a_c, web.LongPanel(column.A, column.I, b_1, b_2))
            .Otherwise(web.ShortPanel(column.A, column.I, b_1, b_2));
    }

    /// <returns>The runs, the weakest first.</returns>
    private static List<Run> AllRuns(List<ActiveStiffener> active, WebStress stress, Web web)
    {
        var runs = new List<Run>();
        for (var first = 0; first < active.Count; first++)
        {
            for (var last = first; last < active.Count; last++)
            {
                var run = active.GetRange(first, last - first + 1);
                var lumped = new Lumped(
                    Sum(run.Select(one => one.Column.A)),
                    Sum(run.Select(one => one.Column.I)),
                    Sum(run.Select(one => one.Column.A * one.s * one.z)) / Sum(run.Select(one => one.Column.A * one.s)),
                    first == 0 ? Value.NotApplicable : active[first - 1].z,
                    last == active.Count - 1 ? web.h_w : active[last + 1].z);
                var atEdge = web.Stress(lumped) / stress.At(lumped.z).SI;
                runs.Add(new(active[first].Stiffener.Id, active[last].Stiffener.Id, lumped, atEdge));
            }
        }

        return [.. runs.OrderBy(run => run.Stress)];
    }

    /// <summary>
    /// A column at the height z, between supports that do not move. With none below, it is the web's edge.
    /// </summary>
    internal sealed record Lumped(Value A, Value I, Value z, Value? Below, Value Above)
    {
        public Value b_1 => z.Minus(Below);

        public Value b_2 => Above - z;
    }

    /// <summary>The plate that supports the columns, with the formulas of A.2.2(1).</summary>
    internal sealed record Web(Value h_w, Value t, Value a, Value E)
    {
        public Value BuckleLength(Value I, Value b_1, Value b_2) =>
            4.33 * Pow(I * Square(b_1) * Square(b_2) / (Cube(t) * (b_1 + b_2)), Exact(1) / 4);

        public Value LongPanel(Value A, Value I, Value b_1, Value b_2) =>
            1.05 * E * Sqrt(I * Cube(t) * (b_1 + b_2)) / (A * b_1 * b_2);

        public Value ShortPanel(Value A, Value I, Value b_1, Value b_2) =>
            Square(Pi) * E * I / (A * Square(a))
            + E * Cube(t) * (b_1 + b_2) * Square(a)
            / (4 * Square(Pi) * (1 - Square(Steel.nu)) * A * Square(b_1) * Square(b_2));

        /// <summary>(A.4) as a plain number, to find the weakest run.</summary>
        public double Stress(Lumped run) => a.SI >= BuckleLength(run.I, run.b_1, run.b_2).SI
            ? LongPanel(run.A, run.I, run.b_1, run.b_2).SI
            : ShortPanel(run.A, run.I, run.b_1, run.b_2).SI;
    }

    private sealed record Run(string From, string To, Lumped Lumped, double Stress);
}
