using CodeRules.Analysis;

namespace CodeRules.Launching;

/// <summary>The design extremes in a stretch of the beam at one position.</summary>
internal readonly record struct Forces(double GreatestMoment, double LeastMoment, double GreatestShear);

/// <summary>The beam at one position. Its forces exist only if it is in balance.</summary>
internal sealed class Stage
{
    // The ratio of tipping where no weight holds at all.
    private const double Toppled = 1e6;

    private readonly Bridge _bridge;
    private readonly Bearing[] _bearings;
    private readonly int _first;
    private RestingSolution? _design;
    private RestingSolution? _characteristic;

    public Stage(Bridge bridge, double position)
    {
        _bridge = bridge;
        Position = position;
        var length = bridge.Beam.Length;
        _first = Ordered.FirstWhere(bridge.Supports, support => bridge.PlaceOver(support, position) >= -Bridge.Same);
        var end = Ordered.FirstWhere(
            bridge.Supports, support => bridge.PlaceOver(support, position) > length + Bridge.Same);
        _bearings = new Bearing[end - _first];
        for (var i = 0; i < _bearings.Length; i++)
        {
            var support = bridge.Supports[_first + i];
            _bearings[i] = new(Math.Max(0, Math.Min(length, bridge.PlaceOver(support, position))), support.Level);
        }
    }

    public double Position { get; }

    /// <summary>How many supports are under the beam.</summary>
    public int Supports => _bearings.Length;

    /// <summary>The greater ratio of the weight that tips to the weight that holds, about an outer support.</summary>
    public double Tipping
    {
        get
        {
            var beam = _bridge.Beam;
            var rearmost = _bearings[0].X;
            var foremost = _bearings[_bearings.Length - 1].X;
            var forwards = beam.MomentAfter(foremost) / beam.MomentBefore(foremost);
            var backwards = beam.MomentBefore(rearmost) / beam.MomentAfter(rearmost);
            return Math.Min(Toppled, Math.Max(Math.Abs(forwards), Math.Abs(backwards)));
        }
    }

    public bool IsBalanced => Supports >= 2 && Tipping < 1;

    /// <summary>The characteristic height of the tip.</summary>
    public double TipHeight => Characteristic.Height(_bridge.Beam.Length);

    private RestingSolution Design => _design ??= _bridge.Beam.RestOn(_bearings, _bridge.Factor);

    private RestingSolution Characteristic => _characteristic ??= _bridge.Beam.RestOn(_bearings);

    public bool IsOver(Support support) => support.Index >= _first && support.Index < _first + _bearings.Length;

    public double PlaceOver(Support support) => _bearings[support.Index - _first].X;

    public double Reaction(Support support) => Design.Reaction(support.Index - _first);

    public double CharacteristicReaction(Support support) => Characteristic.Reaction(support.Index - _first);

    /// <summary>The design moment. Below 1 N*m it is round-off, whose sign must choose no flange.</summary>
    public double Moment(double place) => Design.Moment(place) is var moment && Math.Abs(moment) < 1 ? 0 : moment;

    /// <summary>The size of the design shear; where it jumps, of the greater side.</summary>
    public double Shear(double place) =>
        Math.Max(Math.Abs(Design.Shear(place - Bridge.Same)), Math.Abs(Design.Shear(place + Bridge.Same)));

    /// <summary>The supports under a stretch, or within a distance of its ends.</summary>
    public IEnumerable<Support> Under(Stretch stretch, double within = 0)
    {
        var from = stretch.Rear - within - Bridge.Same;
        var to = stretch.Front + within + Bridge.Same;
        for (var i = FirstFrom(from); i < _bearings.Length && _bearings[i].X <= to; i++)
        {
            yield return _bridge.Supports[_first + i];
        }
    }

    /// <summary>The places in a stretch where the shear passes through zero between two supports.</summary>
    public IEnumerable<double> ZeroShears(Stretch stretch)
    {
        var behind = Math.Max(0, FirstFrom(stretch.Rear) - 1);
        for (var i = behind; i < _bearings.Length && _bearings[i].X <= stretch.Front; i++)
        {
            if (Design.ZeroShearAfter(i) is { } place && place >= stretch.Rear && place <= stretch.Front)
            {
                yield return place;
            }
        }
    }

    public Forces ForcesIn(Stretch stretch)
    {
        var atRear = Moment(stretch.Rear);
        var atFront = Moment(stretch.Front);
        var greatest = Math.Max(atRear, atFront);
        var least = Math.Min(atRear, atFront);
        var shear = Math.Max(Shear(stretch.Rear), Shear(stretch.Front));
        foreach (var support in Under(stretch))
        {
            least = Math.Min(least, Moment(PlaceOver(support)));
            shear = Math.Max(shear, Shear(PlaceOver(support)));
        }

        foreach (var place in ZeroShears(stretch))
        {
            greatest = Math.Max(greatest, Moment(place));
        }

        return new(greatest, least, shear);
    }

    private int FirstFrom(double place) => Ordered.FirstWhere(_bearings, bearing => bearing.X >= place);
}
