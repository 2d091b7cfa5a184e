namespace CodeRules.En1993.Members;

/// <summary>
/// The factor on the moments at buckling, and the works of the unfactored loads over the strain energy.
/// </summary>
/// <param name="Factor">The factor mu. At buckling, mu^2 MomentWork + mu (HeightWork + WagnerWork) is 1.</param>
/// <param name="MomentWork">From the moments.</param>
/// <param name="HeightWork">From the height of the load.</param>
/// <param name="WagnerWork">From the monosymmetry of the section.</param>
internal readonly record struct BucklingMode(double Factor, double MomentWork, double HeightWork, double WagnerWork);

/// <summary>
/// Lateral-torsional buckling between forks, with the twist as a sine series. The member buckles at the least factor mu
/// for which K + mu (W - D) - mu^2 B is not positive definite. K is the stiffness in torsion; W, D and B are the works
/// from the monosymmetry, the height of the load and the moments.
/// </summary>
/// <remarks>
/// The factor is enclosed from both sides. The energy balance of any shape gives an upper bound, and a factor at which
/// the matrix can be factorised is a lower bound. Each factorisation also improves the shape, by inverse iteration.
/// </remarks>
internal sealed class EnergyMethod
{
    public const int Terms = 12;

    private const double Precision = 1e-10;
    private const int MostTrials = 200;

    // One for each thread, so that a solution allocates nothing.
    [ThreadStatic]
    private static EnergyMethod? _workspace;

    // Each term is scaled so that K is the unit matrix. H is D - W.
    private readonly SymmetricMatrix B = new(Terms), H = new(Terms), _stiffness = new(Terms);
    private readonly double[] _scale = new double[Terms], _shape = new double[Terms];
    private readonly double[] _Bx = new double[Terms], _Hx = new double[Terms];
    private readonly double[] _ofMoment = new double[CosineIntegrals.Count];
    private readonly double[] _ofSquare = new double[CosineIntegrals.Count];
    private double _momentWork, _linearWork;

    public static BucklingMode LowestMode(in ForkedSpan span)
    {
        var method = _workspace ??= new();
        method.Assemble(span);
        var factor = method.Enclose();
        var heightWork = method.HeightWork(span);
        return new(factor, method._momentWork, heightWork, method._linearWork - heightWork);
    }

    /// <summary>sin(n pi/2): the twist of a term at mid-length. Terms count from 0, and n from 1.</summary>
    private static int AtMiddle(int term) => term % 2 == 1 ? 0 : 1 - term % 4;

    private static double Height(in ForkedSpan span) => 4 * Math.Abs(span.M_0) * span.z_g / span.L;

    private void Assemble(in ForkedSpan span)
    {
        CosineIntegrals.Fill(span, _ofMoment, _ofSquare);
        var bending = span.L / span.EI_z / 2;
        var height = Height(span);
        var wagner = span.z_j * Math.PI * Math.PI / span.L;
        for (var i = 0; i < Terms; i++)
        {
            var wave = (i + 1) * Math.PI / span.L;
            var K = span.L / 2 * (span.EI_w * wave * wave + span.GI_t) * wave * wave;
            _scale[i] = 1 / Math.Sqrt(K);
            for (var j = 0; j <= i; j++)
            {
                var scale = _scale[i] * _scale[j];
                var overlap = i == j ? 1 : 0;
                var D = height * (span.Load == SpanLoad.Point ? AtMiddle(i) * AtMiddle(j) : overlap);
                var W = wagner * (i + 1) * (j + 1) * (_ofMoment[i - j] + _ofMoment[i + j + 2]);
                B.Set(i, j, scale * bending * (_ofSquare[i - j] - _ofSquare[i + j + 2]));
                H.Set(i, j, scale * (D - W));
            }
        }
    }

    /// <summary>Narrows the bounds until they meet. Gives the lower one, and leaves the mode as the shape.</summary>
    private double Enclose()
    {
        var lower = 0.0;
        var upper = FirstGuess();
        var trial = 0.95 * upper;
        for (var i = 0; i < MostTrials && upper - lower > Precision * upper; i++)
        {
            if (IsStable(trial))
            {
                lower = trial;
                var before = upper;
                upper = Math.Min(upper, Improve(trial));

                // What is left of the error is far less than the last gain.
                var gain = (before - upper) / upper;
                var gap = Math.Max(0.1 * gain * Math.Sqrt(gain), Precision / 2);
                trial = Math.Max(upper * (1 - gap), (lower + upper) / 2);
            }
            else
            {
                upper = trial;
                trial = (lower + upper) / 2;
            }
        }

        return lower > 0 ? lower : double.NaN;
    }

    /// <summary>Starts from a shape with a little of every term, bent once by the moments.</summary>
    private double FirstGuess()
    {
        for (var i = 0; i < Terms; i++)
        {
            _shape[i] = 1.0 / ((i + 1) * (i + 1));
        }

        B.Multiply(_shape, _Bx);
        B.Multiply(_Bx, _shape);
        return Balance();
    }

    private bool IsStable(double mu)
    {
        _stiffness.SetToUnitLess(mu, H, mu * mu, B);
        return _stiffness.TryFactorise();
    }

    /// <summary>One step of inverse iteration with the matrix that was factorised at mu.</summary>
    private double Improve(double mu)
    {
        for (var i = 0; i < Terms; i++)
        {
            _shape[i] = _Hx[i] + 2 * mu * _Bx[i];
        }

        _stiffness.Solve(_shape);
        return Balance();
    }

    /// <summary>Scales the shape to unit strain energy, and gives the factor at which the work equals that.</summary>
    private double Balance()
    {
        var scale = 1 / Math.Sqrt(SymmetricMatrix.Dot(_shape, _shape));
        for (var i = 0; i < Terms; i++)
        {
            _shape[i] *= scale;
        }

        B.Multiply(_shape, _Bx);
        H.Multiply(_shape, _Hx);
        _momentWork = SymmetricMatrix.Dot(_shape, _Bx);
        _linearWork = SymmetricMatrix.Dot(_shape, _Hx);
        var root = Math.Sqrt(_linearWork * _linearWork + 4 * _momentWork);
        return _linearWork > 0 ? 2 / (root + _linearWork) : (root - _linearWork) / (2 * _momentWork);
    }

    private double HeightWork(in ForkedSpan span)
    {
        var atMiddle = 0.0;
        var squares = 0.0;
        for (var i = 0; i < Terms; i++)
        {
            var twist = _scale[i] * _shape[i];
            atMiddle += AtMiddle(i) * twist;
            squares += twist * twist;
        }

        return Height(span) * (span.Load == SpanLoad.Point ? atMiddle * atMiddle : squares);
    }
}
