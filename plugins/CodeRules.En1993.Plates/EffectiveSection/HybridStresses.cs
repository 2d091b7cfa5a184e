namespace CodeRules.En1993.Plates;

/// <summary>
/// The stresses in a hybrid girder: linear, f_yf at the farther flange, and cut off at f_yw in the web and its
/// stiffeners. All numbers are in N and m.
/// </summary>
internal sealed class HybridStresses(GrossSection gross, IReadOnlyList<Piece> losses)
{
    private const int Halvings = 50;

    public double NeutralAxis()
    {
        var below = gross.Bottom.z.SI;
        var above = gross.Top.z.SI;
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (below + above) / 2;
            if (Resultant(middle, power: 0) > 0)
            {
                below = middle;
            }
            else
            {
                above = middle;
            }
        }

        return (below + above) / 2;
    }

    public double Moment(double axis) => Resultant(axis, power: 1);

    /// <summary>The sum of stress times area times a power of the distance from the axis.</summary>
    private double Resultant(double axis, int power)
    {
        var slope = gross.f_yf.SI / Math.Max(gross.Top.z.SI - axis, axis - gross.Bottom.z.SI);
        return gross.Pieces.Sum(Of) - losses.Sum(Of);

        double Of(Piece piece)
        {
            var elastic = piece.Kind == PieceKind.Flange ? double.MaxValue : gross.f_yw.SI / slope;
            var u = piece.z.SI - axis;
            var depth = piece.Depth?.SI ?? 0;
            var mean = depth < 1e-6
                ? Math.Sign(u) * Math.Min(Math.Abs(u), elastic) * Math.Pow(u, power)
                : (Integral(u + (depth / 2), elastic, power) - Integral(u - (depth / 2), elastic, power)) / depth;
            return slope * piece.A.SI * mean;
        }
    }

    /// <summary>
    /// From the axis to the distance u, of a stress with unit slope that stops growing at the distance e.
    /// </summary>
    private static double Integral(double u, double e, int power)
    {
        var whole = Math.Abs(u);
        var inner = Math.Min(whole, e);
        return power == 0
            ? (inner * inner / 2) + (inner * (whole - inner))
            : Math.Sign(u) * ((inner * inner * inner / 3) + (inner * ((whole * whole) - (inner * inner)) / 2));
    }
}
