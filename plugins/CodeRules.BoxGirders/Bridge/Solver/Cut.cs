using static CodeRules.BoxGirders.DistortionBeam;

namespace CodeRules.BoxGirders;

/// <summary>One section of the solved bridge, at the distance s along an element, with its effects.</summary>
internal sealed class Cut(SpanModel span, BridgeElement element, double s)
{
    /// <summary>The axles of fatigue load model 3 behind its first, in metres.</summary>
    public static readonly double[] FatigueAxles = [0, 1.2, 7.2, 8.4];

    /// <summary>The load of each, in newtons.</summary>
    public const double FatigueAxleLoad = 120e3;

    private readonly Influence _moment = new(() => span.Bending.Of(element, s, B));
    private readonly Influence _bimoment = new(() => span.Torsion.Of(element, s, B));
    private readonly Influence _angle = new(() => span.Torsion.Of(element, s, Gamma));
    private readonly Dictionary<Quantity, double> _known = [];

    public double X => element.Start + s;

    public double AlongElement => s;

    public BridgeSection Section => element.Section;

    public Combination Loads => span.Loads;

    public LoadEffect Moment => new(OfBothStages(B)) { OfForce = _moment };

    public LoadEffect Shear => new(OfBothStages(V)) { OfForce = new(() => span.Bending.Of(element, s, V)) };

    public LoadEffect Torque =>
        new(span.Twisted.At(element, s, T)) { OfTorque = new(() => span.Torsion.Of(element, s, T)) };

    public LoadEffect Angle => new(span.Twisted.At(element, s, Gamma)) { OfTorque = _angle };

    /// <summary>The force on the frame at the end of its element.</summary>
    public LoadEffect FrameForce =>
        new(span.Twisted.OnFrame(element)) { OfTorque = new(() => span.Torsion.OfFrame(element)) };

    public double this[Quantity quantity]
    {
        get
        {
            if (!_known.TryGetValue(quantity, out var value))
            {
                value = quantity.At(this);
                _known[quantity] = value;
            }

            return value;
        }
    }

    /// <summary>The bending stress at the depth z below the deck, summed over the stages.</summary>
    public LoadEffect Bending(double z)
    {
        var longTerm = span.LongTerm.At(element, s, B) * Section.LongTerm.StressAt(z);
        var steelAlone = span.SteelAlone.At(element, s, B) * Section.SteelAlone.StressAt(z);
        return new(longTerm + steelAlone) { OfForce = _moment, a = Section.ShortTerm.StressAt(z) };
    }

    /// <summary>The warping stress on the right, where the warping ordinate is omega.</summary>
    public LoadEffect Warping(double omega)
    {
        var perBimoment = omega / Section.I_D;
        return new(span.Twisted.At(element, s, B) * perBimoment) { OfTorque = _bimoment, b = perBimoment };
    }

    /// <summary>Bending with warping as one effect: on the right, and on the left.</summary>
    public LoadEffect[] BendingWithWarping(double z, double omega)
    {
        var moment = _moment.Line;
        var bimoment = _bimoment.Line;
        var bending = Bending(z) with { OfForce = new(() => moment) };
        var warping = Warping(omega) with { OfTorque = new(() => bimoment) };
        return [bending.Plus(warping, 1), bending.Plus(warping, -1)];
    }

    /// <summary>The extremes of gamma while the fatigue vehicle crosses in the outermost lane.</summary>
    public (AxlesAt Greatest, AxlesAt Least) UnderFatigueVehicle()
    {
        var torque = FatigueAxleLoad * Loads.Traffic.OutermostLane;
        var (greatest, least) = _angle.Line.Extremes(FatigueAxles);
        return (greatest.Times(torque), least.Times(torque));
    }

    private double OfBothStages(int state) =>
        span.LongTerm.At(element, s, state) + span.SteelAlone.At(element, s, state);
}
