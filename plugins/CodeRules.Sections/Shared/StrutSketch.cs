using CodeRules.Drawings;

namespace CodeRules.Sections;

/// <summary>Draws a member in compression.</summary>
public static class StrutSketch
{
    /// <summary>The pin-ended struts that stand for the member about its two axes, to one scale.</summary>
    /// <param name="L_cr_y">The buckling length about the major axis.</param>
    /// <param name="L_cr_z">The buckling length about the minor axis.</param>
    /// <param name="force">The label of the force.</param>
    /// <param name="welds">Where transverse welds are to be marked, as fractions of the length.</param>
    public static Sketch Lengths(Value L_cr_y, Value L_cr_z, string force, params double[] welds)
    {
        var (sketch, longest) = (new Sketch("Buckling lengths", 190), Math.Max(L_cr_y.SI, L_cr_z.SI));
        foreach (var (x, length, name) in new[] { (0, L_cr_y, "L_cr_y"), (0.62 * longest, L_cr_z, "L_cr_z") })
        {
            var top = (x, length.SI);
            sketch.Line((x, 0), top, Pen.Heavy)
                .Polyline(Enumerable.Range(0, 25).Select(i => (x + 0.08 * length.SI * Math.Sin(i * Math.PI / 24), length.SI * i / 24)), Pen.AccentDashed)
                .Support((x, 0)).Support(top, SupportKind.Roller, 0).Arrow(top, -90, force, length: 22)
                .Dimension((x, 0), top, $"{name} = {length}");
            foreach (var at in welds)
            {
                sketch.Circle((x, at * length.SI), 0.02 * longest, Fill.Accent)
                    .Label((x + 0.09 * longest, (0.14 + 0.72 * at) * length.SI), "weld", Side.Right, style: TextStyle.Accent);
            }
        }

        return sketch;
    }

    /// <summary>Buckling curves, with the member's place in each mode.</summary>
    public static Plot Curves(IEnumerable<(string Name, Func<Value, Value> chi)> curves, IReadOnlyList<(string Name, Value lambda, Value chi)> modes)
    {
        var plot = new Plot("Reduction factor", "lambda_bar", "chi").Include((0, 0));
        var reach = Math.Max(2, 1.15 * modes.Max(mode => mode.lambda.SI));
        foreach (var (name, chi) in curves)
        {
            plot.Line(Enumerable.Range(0, 81).Select(i => (reach * i / 80, chi(reach * i / 80).SI)), name);
        }

        foreach (var same in modes.GroupBy(mode => (mode.lambda.ToString(), mode.chi.ToString())))
        {
            var (_, lambda, chi) = same.First();
            var side = same.First().Name == "y" ? Side.AboveRight : Side.BelowLeft;
            plot.Mark((lambda.SI, chi.SI), string.Concat(same.Select(mode => $"chi_{mode.Name} = ")) + chi, side);
        }

        return plot;
    }
}
