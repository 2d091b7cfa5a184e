namespace CodeRules.En1993.Plates;

/// <summary>
/// The critical stress of three or more columns that an unloaded, simply supported plate couples. It only caps the
/// value of A.2: alone it is unsafe, because the web between the columns carries no stress in it.
/// </summary>
internal static class SineSeries
{
    private const int WavesAlong = 20;
    private const int WavesAcross = 100;
    private const int Halvings = 60;

    /// <returns>The least stress at the compressed edge, in Pa, over all numbers of half-waves along the
    /// panel.</returns>
    public static double CriticalStress(IReadOnlyList<ActiveStiffener> columns, PlateLikeBuckling.Web web)
    {
        var sines = columns.Select(column => Sines(column.z.SI / web.h_w.SI)).ToArray();
        var least = double.MaxValue;
        for (var waves = 1; waves <= WavesAlong; waves++)
        {
            var q = waves * Math.PI / web.a.SI;
            var stiffness = Inverse(Flexibility(sines, q, web));
            var load = columns.Select(column => column.Column.A.SI * column.s.SI * q * q).ToArray();
            for (var i = 0; i < columns.Count; i++)
            {
                stiffness[i, i] += web.E.SI * columns[i].Column.I.SI * Math.Pow(q, 4);

                // One column that moves alone gives an upper bound.
                least = Math.Min(least, stiffness[i, i] / load[i]);
            }

            least = LeastEigenvalue(stiffness, load, least);
        }

        return least;
    }

    private static double[] Sines(double place) =>
        [.. Enumerable.Range(1, WavesAcross).Select(n => Math.Sin(n * Math.PI * place))];

    /// <summary>The plate's deflection at each column under a sine load along another.</summary>
    private static double[,] Flexibility(double[][] sines, double q, PlateLikeBuckling.Web web)
    {
        var factor = 24 * (1 - Math.Pow(Steel.nu.SI, 2)) / (web.E.SI * Math.Pow(web.t.SI, 3) * web.h_w.SI);
        var flexibility = new double[sines.Length, sines.Length];
        for (var n = 0; n < WavesAcross; n++)
        {
            var k = (n + 1) * Math.PI / web.h_w.SI;
            var wave = (q * q) + (k * k);
            for (var i = 0; i < sines.Length; i++)
            {
                for (var j = 0; j < sines.Length; j++)
                {
                    flexibility[i, j] += factor * sines[i][n] * sines[j][n] / (wave * wave);
                }
            }
        }

        return flexibility;
    }

    /// <summary>Gauss-Jordan, in place. A positive definite matrix needs no pivoting.</summary>
    private static double[,] Inverse(double[,] matrix)
    {
        var size = matrix.GetLength(0);
        for (var k = 0; k < size; k++)
        {
            var pivot = matrix[k, k];
            matrix[k, k] = 1;
            for (var j = 0; j < size; j++)
            {
                matrix[k, j] /= pivot;
            }

            foreach (var i in Enumerable.Range(0, size).Where(i => i != k))
            {
                var factor = matrix[i, k];
                matrix[i, k] = 0;
                for (var j = 0; j < size; j++)
                {
                    matrix[i, j] -= factor * matrix[k, j];
                }
            }
        }

        return matrix;
    }

    /// <returns>The least eigenvalue, or the bound if none is below it.</returns>
    private static double LeastEigenvalue(double[,] stiffness, double[] load, double bound)
    {
        if (IsStable(stiffness, load, bound))
        {
            return bound;
        }

        var stable = 0.0;
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (stable + bound) / 2;
            if (IsStable(stiffness, load, middle))
            {
                stable = middle;
            }
            else
            {
                bound = middle;
            }
        }

        return stable;
    }

    /// <summary>Whether all pivots stay positive under this stress.</summary>
    private static bool IsStable(double[,] stiffness, double[] load, double stress)
    {
        var matrix = (double[,])stiffness.Clone();
        for (var k = 0; k < load.Length; k++)
        {
            var pivot = matrix[k, k] - (stress * load[k]);
            if (!(pivot > 0))
            {
                return false;
            }

            for (var i = k + 1; i < load.Length; i++)
            {
                for (var j = k + 1; j < load.Length; j++)
                {
                    matrix[i, j] -= matrix[i, k] * matrix[k, j] / pivot;
                }
            }
        }

        return true;
    }
}
