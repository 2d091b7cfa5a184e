namespace CodeRules.BoxGirders;

/// <summary>A strip of the deck in the worst placing, with the effects of its unit loads.</summary>
internal sealed record LoadedStrip(DeckStrip Strip, double UnderPressure, AxlesAt UnderTandem)
{
    public double Effect => Strip.Pressure * UnderPressure + Strip.Axle * UnderTandem.Effect;
}

/// <summary>
/// Load model 1 on one carriageway, in SI units. It finds the worst order of the lanes for an effect.
/// </summary>
internal sealed class RoadTraffic(Carriageway.Symbols road, int lanes, double w_lane, LaneLoads loads)
{
    // What can lie next, from the left: lane 1, 2 or 3, the remaining area, or a further lane.
    private const int Rest = 3;
    private const int Further = 4;

    // The first four are placed once each, and a set of them is a number with one bit for each.
    private const int Sets = 1 << Further;

    private readonly double _left = road.e_w.SI - road.w.SI / 2;
    private readonly double _right = road.e_w.SI + road.w.SI / 2;
    private readonly double _leftFootway = road.b_f_left.SI;
    private readonly double _rightFootway = road.b_f_right.SI;
    private readonly double _rest = Math.Max(road.w.SI - lanes * w_lane, 0);
    private readonly double _footwayPressure = loads.q_fk.SI;
    private readonly double[] _axles = [.. loads.Axles.Select(axle => axle.SI), 0, 0];
    private readonly double[] _pressures = [.. loads.Pressures.Select(q => q.SI), loads.q_rk.SI, loads.Pressures[2].SI];

    /// <summary>The greatest distance of a load from the axis.</summary>
    public double Reach => Math.Max(Math.Abs(_left - _leftFootway), Math.Abs(_right + _rightFootway));

    /// <summary>The distance from the axis of the centre of the outermost lane.</summary>
    public double OutermostLane => Math.Max(Math.Abs(_left), Math.Abs(_right)) - w_lane / 2;

    /// <summary>The greatest effect in a sense, +1 or -1, as a size.</summary>
    public double Greatest(InfluenceSurface surface, int sense) =>
        BestOrders(surface, sense)[0].Effect
        + _footwayPressure * surface.UnderPressure(_left - _leftFootway, _left, sense)
        + _footwayPressure * surface.UnderPressure(_right, _right + _rightFootway, sense);

    /// <summary>The strips from left to right, as they lie for that effect.</summary>
    public List<LoadedStrip> Placing(InfluenceSurface surface, int sense)
    {
        var best = BestOrders(surface, sense);
        List<DeckStrip> strips = [new("Footway", _left - _leftFootway, _left, _footwayPressure)];
        var laid = 0;
        var set = 0;
        var nextFurther = 4;
        while (!IsComplete(laid, set))
        {
            var kind = best[laid * Sets + set].Next;
            var left = EdgeAfter(laid, set);
            var name = "Rest";
            if (kind != Rest)
            {
                name = "Lane " + Numbers.Format(kind == Further ? nextFurther++ : kind + 1, 1);
                laid++;
            }

            set = Including(set, kind);
            strips.Add(new(name, left, EdgeAfter(laid, set), _pressures[kind]) { Axle = _axles[kind] });
        }

        strips.Add(new("Footway", _right, _right + _rightFootway, _footwayPressure));
        return
        [
            .. from strip in strips
               where strip.Width > 1e-9
               let tandem = strip.Axle > 0 ? surface.UnderTandem(strip.Centre, sense) : default
               select new LoadedStrip(strip, surface.UnderPressure(strip.Left, strip.Right, sense), tandem),
        ];
    }

    private static bool Has(int set, int kind) => (set & (1 << kind)) != 0;

    private static int Including(int set, int kind) => kind == Further ? set : set | (1 << kind);

    private double EdgeAfter(int laid, int set) => _left + laid * w_lane + (Has(set, Rest) ? _rest : 0);

    private bool IsComplete(int laid, int set) => laid == lanes && set == (1 << Math.Min(lanes, 3)) - 1 + (1 << Rest);

    /// <summary>
    /// For each number of lanes laid and each set placed, the most that the rest of the deck can add, and what then
    /// lies next. Working from the right covers every order without listing them.
    /// </summary>
    private (double Effect, int Next)[] BestOrders(InfluenceSurface surface, int sense)
    {
        var best = new (double Effect, int Next)[(lanes + 1) * Sets];
        for (var laid = lanes; laid >= 0; laid--)
        {
            var edge = EdgeAfter(laid, 0);
            var ofRest = _pressures[Rest] * surface.UnderPressure(edge, edge + _rest, sense);
            var beforeRest = laid < lanes ? UnitLoads(surface, edge, sense) : default;
            var afterRest = laid < lanes ? UnitLoads(surface, edge + _rest, sense) : default;
            for (var set = Sets - 1; set >= 0; set--)
            {
                var found = (Effect: IsComplete(laid, set) ? 0 : double.NegativeInfinity, Next: Rest);
                var lane = Has(set, Rest) ? afterRest : beforeRest;
                for (var kind = 0; kind <= Further; kind++)
                {
                    if (Has(set, kind) || (kind != Rest && laid == lanes))
                    {
                        continue;
                    }

                    var own = kind == Rest ? ofRest : _pressures[kind] * lane.Pressure + _axles[kind] * lane.Tandem;
                    var thenLaid = kind == Rest ? laid : laid + 1;
                    var effect = own + best[thenLaid * Sets + Including(set, kind)].Effect;
                    if (effect > found.Effect)
                    {
                        found = (effect, kind);
                    }
                }

                best[laid * Sets + set] = found;
            }
        }

        return best;
    }

    private (double Pressure, double Tandem) UnitLoads(InfluenceSurface surface, double left, int sense) =>
        (surface.UnderPressure(left, left + w_lane, sense), surface.UnderTandem(left + w_lane / 2, sense).Effect);
}
