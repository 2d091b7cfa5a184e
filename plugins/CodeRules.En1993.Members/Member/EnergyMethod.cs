namespace CodeRules.En1993.Members;

/// <summary>
/// Lateral-torsional buckling between forks, with the twist as a sine series. The member buckles at the least factor mu for which
/// K - mu D - mu^2 B is not positive definite: K is the stiffness in torsion, D the work from the load's height and B that of the moments.
/// </summary>
internal sealed class EnergyMethod
{
    private const int Terms = 12, Intervals = 200;

    private readonly double[] K = new double[Terms];
    private readonly double[,] B = new double[Terms, Terms], D = new double[Terms, Terms], _factor = new double[Terms, Terms];

    /// <summary>All arguments are in SI units.</summary>
    public EnergyMethod(Diagram diagram, double L, double EI_z, double GI_t, double EI_w, double z_g)
    {
        var cosines = CosineIntegrals(diagram);
        var height = 4 * Math.Abs(diagram.M_0?.SI ?? 0) * z_g / L;
        for (var i = 0; i < Terms; i++)
        {
            var curvature = Math.Pow((i + 1) * Math.PI / L, 2);
            K[i] = L / 2 * (EI_w * curvature + GI_t) * curvature;
            for (var j = 0; j < Terms; j++)
            {
                B[i, j] = L / EI_z * (cosines[Math.Abs(i - j)] - cosines[i + j + 2]) / 2;
                D[i, j] = height * (diagram.Load == SpanLoad.Point ? AtMiddle(i) * AtMiddle(j) : i == j ? 1 : 0);
            }
        }

        static int AtMiddle(int term) => term % 2 == 1 ? 0 : 1 - term % 4;
    }

    /// <summary>The factor, and the works of the unfactored loads in its mode over the mode's strain energy.</summary>
    public (double Factor, double MomentWork, double HeightWork) LowestMode()
    {
        var (stable, unstable) = (0.0, Math.Sqrt(K[0] / B[0, 0]));
        for (var i = 0; i < 200 && IsStable(unstable); i++)
        {
            (stable, unstable) = (unstable, 2 * unstable);
        }

        for (var i = 0; i < 200 && unstable - stable > 1e-10 * unstable; i++)
        {
            var middle = (stable + unstable) / 2;
            (stable, unstable) = IsStable(middle) ? (middle, unstable) : (stable, middle);
        }

        // Just below the critical factor the matrix is nearly singular, so one solution with it is the mode.
        IsStable(stable);
        var mode = Solve([.. K.Select((stiffness, i) => Math.Sqrt(stiffness) / (i + 1))]);
        var strain = K.Select((stiffness, i) => stiffness * mode[i] * mode[i]).Sum();
        return (stable, Work(B, mode) / strain, Work(D, mode) / strain);
    }

    /// <summary>The integrals of M(u)^2 cos(k pi u) by Simpson's rule, from which those of each product of two sines follow.</summary>
    private static double[] CosineIntegrals(Diagram diagram)
    {
        var integrals = new double[2 * Terms + 1];
        for (var point = 0; point <= Intervals; point++)
        {
            var u = (double)point / Intervals;
            var weighted = (point is 0 or Intervals ? 1 : 2 + 2 * (point % 2)) * Math.Pow(diagram.At(u), 2) / (3 * Intervals);
            var first = Math.Cos(Math.PI * u);
            var (previous, cosine) = (first, 1.0);
            for (var k = 0; k < integrals.Length; k++)
            {
                integrals[k] += weighted * cosine;
                (previous, cosine) = (cosine, 2 * first * cosine - previous);
            }
        }

        return integrals;
    }

    private static double Work(double[,] matrix, double[] mode) => mode.Select((a, i) => a * mode.Select((b, j) => matrix[i, j] * b).Sum()).Sum();

    /// <summary>Tries Cholesky's factorisation, and keeps the factor.</summary>
    private bool IsStable(double mu)
    {
        for (var i = 0; i < Terms; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var rest = (i == j ? K[i] : 0) - mu * (D[i, j] + mu * B[i, j]);
                for (var k = 0; k < j; k++)
                {
                    rest -= _factor[i, k] * _factor[j, k];
                }

                if (i == j && !(rest > 0))
                {
                    return false;
                }

                _factor[i, j] = i == j ? Math.Sqrt(rest) : rest / _factor[j, j];
            }
        }

        return true;
    }

    private double[] Solve(double[] x)
    {
        for (var i = 0; i < Terms; i++)
        {
            x[i] /= _factor[i, i];
            for (var k = i + 1; k < Terms; k++)
            {
                x[k] -= _factor[k, i] * x[i];
            }
        }

        for (var i = Terms - 1; i >= 0; i--)
        {
            x[i] /= _factor[i, i];
            for (var k = 0; k < i; k++)
            {
                x[k] -= _factor[i, k] * x[i];
            }
        }

        return x;
    }
}
