namespace CodeRules.BoxGirders;

/// <summary>The state of the beam at one section, in SI units.</summary>
/// <param name="X">The distance from the left end.</param>
/// <param name="Gamma">The distortion angle.</param>
/// <param name="Psi">The amplitude of warping.</param>
/// <param name="Theta">The twist.</param>
/// <param name="B">The bimoment.</param>
/// <param name="V">The distortional shear.</param>
/// <param name="T">The torque.</param>
/// <param name="M">The bending moment of a simply supported beam under the same loads.</param>
internal readonly record struct Station(double X, double Gamma, double Psi, double Theta, double B, double V, double T, double M);

/// <summary>
/// The equations y' = Z y for the states (gamma, psi, theta, B, V, T) and the constant loads (m_D, m_T), with their exact solution
/// y(x + l) = exp(Z l) y(x). A matrix holds the rows of the six states, laid end to end.
/// </summary>
internal sealed class DistortionBeam
{
    public const int Gamma = 0, Psi = 1, Theta = 2, B = 3, V = 4, T = 5, States = 6;
    public const int LineDistortion = 6, LineTorque = 7, Width = 8;

    // With rho l <= 1 the next term is below 1/25!, far under the rounding of a double.
    private const int Terms = 25;

    private readonly double[][] _series = new double[Terms][];
    private readonly double _warpingStiffness;
    private readonly (double Psi, double V, double T) _deckTorque;
    private readonly (double V, double T, double T_s) _deckShear;

    public DistortionBeam(BeamConstants k)
    {
        Rho = k.Rho;
        _warpingStiffness = k.EI;
        var divisor = 1 + k.C_t * (k.eta * k.g_D + k.g_T);
        _deckTorque = (k.C_t * k.eta / divisor, k.C_t * k.g_D / divisor, k.C_t * k.g_T / divisor);
        Expand(Coefficients(k));
    }

    public DistortionBeam(DistortionModel model)
        : this(model.Numbers)
    {
        Rho = model.rho.SI;

        // The formula is linear, so its coefficients are its values for unit states.
        var moment = kNm.FromSI(1);
        var none = kNm.FromSI(0);
        _deckShear = (
            model.DeckShear(moment, none, none).SI,
            model.DeckShear(none, moment, none).SI,
            model.DeckShear(none, none, moment).SI);
    }

    /// <summary>No element may be longer than the inverse of this.</summary>
    public double Rho { get; }

    /// <summary>The usual size of each state, against the angles, on elements of this length.</summary>
    public double[] Scales(double length)
    {
        var shear = _warpingStiffness / (length * length * length);
        return [1, 1 / length, 1, shear * length, shear, shear];
    }

    /// <summary>The shear flow between the deck and one web.</summary>
    public double DeckShear(in Station at) =>
        _deckShear.V * at.V + _deckShear.T * at.T + _deckShear.T_s * (_deckTorque.Psi * at.Psi + _deckTorque.V * at.V + _deckTorque.T * at.T);

    /// <summary>exp(Z l).</summary>
    public double[] Transfer(double length)
    {
        var sum = new double[States * Width];
        for (var k = Terms - 1; k >= 0; k--)
        {
            var term = _series[k];
            for (var i = 0; i < sum.Length; i++)
            {
                sum[i] = sum[i] * length + term[i];
            }
        }

        return sum;
    }

    /// <summary>The row of exp(Z l) that gives one state.</summary>
    public double[] Row(double length, int state)
    {
        var sum = new double[Width];
        for (var k = Terms - 1; k >= 0; k--)
        {
            var term = _series[k];
            for (var j = 0; j < Width; j++)
            {
                sum[j] = sum[j] * length + term[state * Width + j];
            }
        }

        return sum;
    }

    /// <summary>The row that gives the integral of gamma over a length from the state at its start.</summary>
    public double[] AngleIntegral(double length)
    {
        var sum = new double[Width];
        for (var k = Terms - 1; k >= 0; k--)
        {
            for (var j = 0; j < Width; j++)
            {
                sum[j] = (sum[j] + _series[k][Gamma * Width + j] / (k + 1)) * length;
            }
        }

        return sum;
    }

    private double[] Coefficients(BeamConstants k)
    {
        var z = new double[States * Width];
        Equation(Gamma, 1, k.f_DD, k.f_DT, -k.g_D);
        Equation(Theta, 0, k.f_DT, k.f_TT, -k.g_T);
        Equation(B, 0, 1, 0, -k.eta);
        z[Psi * Width + B] = -1 / _warpingStiffness;
        z[V * Width + Gamma] = k.K_D;
        z[V * Width + LineDistortion] = -1;
        z[T * Width + LineTorque] = -1;
        return z;

        void Equation(int state, double ofPsi, double ofV, double ofT, double ofDeckTorque)
        {
            z[state * Width + Psi] = ofPsi + ofDeckTorque * _deckTorque.Psi;
            z[state * Width + V] = ofV + ofDeckTorque * _deckTorque.V;
            z[state * Width + T] = ofT + ofDeckTorque * _deckTorque.T;
        }
    }

    /// <summary>Keeps Z^k / k! for each term of the series.</summary>
    private void Expand(double[] z)
    {
        _series[0] = new double[z.Length];
        for (var i = 0; i < States; i++)
        {
            _series[0][i * Width + i] = 1;
        }

        for (var k = 1; k < Terms; k++)
        {
            var (last, next) = (_series[k - 1], _series[k] = new double[z.Length]);
            for (var at = 0; at < z.Length; at++)
            {
                var (state, column) = (at / Width, at % Width);
                for (var i = 0; z[at] != 0 && i < States; i++)
                {
                    next[i * Width + column] += last[i * Width + state] * z[at] / k;
                }
            }
        }
    }
}
