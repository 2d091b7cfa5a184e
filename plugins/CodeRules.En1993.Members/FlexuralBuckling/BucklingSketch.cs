using CodeRules.Drawings;

namespace CodeRules.En1993.Members;

/// <summary>The member with its buckling lengths, and its place on the buckling curves.</summary>
internal static class BucklingSketch
{
    public static Drawing Of(Axes L_cr, Curves curves, in Modes modes)
    {
        List<(string Name, Value lambda, Value chi)> points =
            [("y", modes.y.lambda, modes.y.chi), ("z", modes.z.lambda, modes.z.chi)];
        if (modes.v is { } principal)
        {
            points.Add(("v", principal.lambda, principal.chi));
        }

        if (modes.T is { } torsional)
        {
            points.Add(("T", torsional.lambda, torsional.chi));
        }

        return Drawing.Beside(
            "The member and its place on the buckling curves",
            StrutSketch.Lengths(L_cr.y, L_cr.z, "N_c_Ed"),
            StrutSketch.Curves(new[] { curves.y, curves.z }.Distinct().Select(Curve), points));
    }

    private static (string, Func<Value, Value>) Curve(BucklingCurve curve) => (
        $"curve {(Choice<BucklingCurve>)curve}",
        lambda => BucklingCurves.Reduction(default, lambda, BucklingCurves.Alpha(curve)));
}
