using System.Diagnostics.CodeAnalysis;
using CodeRules.Drawings;
using static CodeRules.Evidence;
using Curve = CodeRules.Rows<CodeRules.Research.LoadPoint.Symbols>;

namespace CodeRules.Research;

/// <summary>The IIW criterion: a joint's strength is the greatest load that it carries before its face deforms by 3% of its width.</summary>
internal static class DeformationLimit
{
    public static RhsJointModelResult Read(Calc calc, Value b_0, Curve curve)
    {
        calc.Clause("", "Deformation limit (2.6.4 of the thesis)", Source);
        var delta_u = calc.Step("delta_u", 0.03 * b_0, "2.6.4", "Deformation at the ultimate limit");
        var N_u = calc.Step("N_u", GreatestLoad(curve, delta_u), "2.6.4", "Greatest load up to delta_u", evidence: Source | Recalled);
        var delta_s = calc.Step("delta_s", 0.01 * b_0, "2.6.4", "Deformation at the serviceability limit");
        var N_s = calc.Step("N_s", GreatestLoad(curve, delta_s), "2.6.4", "Greatest load up to delta_s");
        var last = curve[curve.Count - 1];
        calc.Limit(
            "curve-length", last.delta >= delta_u | last.N < N_u, null, "The curve reaches delta_u or has passed a peak",
            "N_u is only a lower bound.", ProjectRule);
        calc.Note("N_u and N_s are read off the curve with no partial factor. Nothing is verified.");
        if (calc.IsTraced)
        {
            calc.Draw(new Plot("Load against deformation of the chord face", "delta [mm]", "N [kN]")
                .Line([(0, 0), .. curve.Unlogged.Select(point => (point.delta.SI * 1e3, point.N.SI / 1e3))])
                .VerticalLine(delta_s.SI * 1e3, "delta_s").VerticalLine(delta_u.SI * 1e3, "delta_u")
                .HorizontalLine(N_s.SI / 1e3, $"N_s = {N_s}", Pen.Dashed).HorizontalLine(N_u.SI / 1e3, $"N_u = {N_u}", Pen.Dashed));
        }

        return new() { Resistance = N_u, ServiceLoad = N_s };
    }

    /// <summary>The greater of the highest point within the limit and the load at the limit. Only those points enter the log.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "It finds a place on a curve, and the formula names it.")]
    private static Value GreatestLoad(Curve curve, Value limit)
    {
        var (points, next, peak) = (curve.Unlogged, 0, 0);
        for (; next < points.Count && Tolerance.AtMost(points[next].delta.SI, limit.SI); next++)
        {
            peak = points[next].N.SI > points[peak].N.SI ? next : peak;
        }

        if (next == points.Count)
        {
            return curve[peak].N;
        }

        var after = curve[next];
        if (next == 0)
        {
            return after.N * limit / after.delta;
        }

        var before = curve[next - 1];
        return Max(curve[peak].N, before.N + (after.N - before.N) * (limit - before.delta) / (after.delta - before.delta));
    }
}
