namespace CodeRules.BoxGirders;

/// <summary>The values at one section, in SI units. T_w is the warping torque B'.</summary>
internal readonly record struct Twisted(double X, double Theta, double T, double T_w, double B);

/// <summary>
/// The closed form at equally spaced stations between the ends and torques. The decaying terms of all torques on one side of an interval
/// are carried as one, so the time grows linearly with their number.
/// </summary>
internal sealed class TorsionStations
{
    public const int PerInterval = 101;

    private readonly List<KeyPoint> _points;
    private readonly double[] _fromRight;
    private readonly double _mu, _zeta, _m, _stiffness, _c_1, _leftTorque, _leftBimoment;

    public TorsionStations(TorsionSolution solution, Value L)
    {
        var k = solution.Constants;
        _points = KeyPoint.Merge(L.SI, solution.Torques.Select(torque => new KeyPoint(torque.x.SI, new(0, 0, torque.T.SI))));

        // Where the section does not warp every decaying term is zero, whatever its length.
        (_mu, _zeta, _m, _stiffness) = (k.mu.SI, (k.zeta ?? L).SI, solution.m_T.SI, (k.Walls.G * k.Walls.I_T).SI);
        (_c_1, _leftTorque, _leftBimoment) = (solution.c_1.SI, (solution.T_0_left + solution.dT).SI, solution.B_left.SI);
        _fromRight = new double[Intervals];
        _fromRight[Intervals - 1] = solution.c_2.SI;
        for (var i = Intervals - 2; i >= 0; i--)
        {
            _fromRight[i] = _fromRight[i + 1] * Decay(_points[i + 2].X - _points[i + 1].X) + BimomentUnder(i + 1);
        }
    }

    public int Intervals => _points.Count - 1;

    public IEnumerable<Twisted> All()
    {
        var (fromLeft, torque, integral) = (_c_1, _leftTorque, 0.0);
        for (var i = 0; i < Intervals; i++)
        {
            var length = _points[i + 1].X - _points[i].X;
            for (var j = 0; j < PerInterval; j++)
            {
                var s = length * j / (PerInterval - 1);
                var (falling, rising) = (fromLeft * Decay(s), _fromRight[i] * Decay(Math.Max(0, length - s)));
                var B = _mu * _zeta * _m * _zeta + falling + rising;
                var theta = (integral + (torque - _m * s / 2) * s - B + _leftBimoment) / _stiffness;
                yield return new(_points[i].X + s, theta, torque - _m * s, (rising - falling) / _zeta, B);
            }

            integral += (torque - _m * length / 2) * length;
            torque -= _m * length + _points[i + 1].Point.Torque;
            fromLeft = fromLeft * Decay(length) + BimomentUnder(i + 1);
        }
    }

    private double Decay(double distance) => Math.Exp(-distance / _zeta);

    private double BimomentUnder(int point) => _mu * _zeta * _points[point].Point.Torque / 2;
}
