namespace CodeRules.En1993.Members;

/// <summary>
/// The integrals of M(u) cos(k pi u) and of M(u)^2 cos(k pi u) over a span, by Simpson's rule. A diagram is a sum of
/// three fixed shapes, so the integrals of the shapes and of their products are worked out once.
/// </summary>
internal sealed class CosineIntegrals
{
    private const int Intervals = 200;

    private static readonly CosineIntegrals _uniform = new(SpanLoad.Uniform);
    private static readonly CosineIntegrals _point = new(SpanLoad.Point);

    // The shapes of M_1, M_2 and M_0, and their products.
    private readonly double[] _1, _2, _0, _11, _22, _00, _12, _10, _20;

    private CosineIntegrals(SpanLoad load)
    {
        _1 = Integrate(u => 1 - u);
        _2 = Integrate(u => u);
        _0 = Integrate(Free);
        _11 = Integrate(u => (1 - u) * (1 - u));
        _22 = Integrate(u => u * u);
        _00 = Integrate(u => Free(u) * Free(u));
        _12 = Integrate(u => (1 - u) * u);
        _10 = Integrate(u => (1 - u) * Free(u));
        _20 = Integrate(u => u * Free(u));

        double Free(double u) => Diagram.FreeShape(load, u);
    }

    /// <summary>The number of integrals: k runs from 0 to twice the number of terms.</summary>
    public static int Count => 2 * EnergyMethod.Terms + 1;

    /// <summary>Fills in the integrals of the moment and of its square, for each k.</summary>
    public static void Fill(in ForkedSpan span, double[] ofMoment, double[] ofSquare)
    {
        var of = span.Load == SpanLoad.Uniform ? _uniform : _point;
        var M_1 = span.M_1;
        var M_2 = span.M_2;
        var M_0 = span.M_0;
        for (var k = 0; k < ofSquare.Length; k++)
        {
            ofMoment[k] = M_1 * of._1[k] + M_2 * of._2[k] + M_0 * of._0[k];
            ofSquare[k] = M_1 * M_1 * of._11[k] + M_2 * M_2 * of._22[k] + M_0 * M_0 * of._00[k]
                + 2 * (M_1 * M_2 * of._12[k] + M_1 * M_0 * of._10[k] + M_2 * M_0 * of._20[k]);
        }
    }

    private static double[] Integrate(Func<double, double> shape)
    {
        var integrals = new double[Count];
        for (var point = 0; point <= Intervals; point++)
        {
            var u = (double)point / Intervals;
            var weight = point is 0 or Intervals ? 1 : 2 + 2 * (point % 2);
            var weighted = weight * shape(u) / (3 * Intervals);
            for (var k = 0; k < integrals.Length; k++)
            {
                integrals[k] += weighted * Math.Cos(k * Math.PI * u);
            }
        }

        return integrals;
    }
}
