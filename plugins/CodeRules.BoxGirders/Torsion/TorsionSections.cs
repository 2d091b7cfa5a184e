using static CodeRules.BoxGirders.BoxUnits;

namespace CodeRules.BoxGirders;

/// <summary>The effects at one section, as steps.</summary>
internal sealed record TorsionEffects(Value T, Value T_w, Value B, Value theta);

/// <summary>The sections whose effects are in the log: both ends, and each station that governs, once.</summary>
internal sealed class TorsionSections(Calc calc, Stretch[] stretches)
{
    private readonly Dictionary<Place, TorsionEffects> _logged = [];
    private int _inner;

    public TorsionEffects Left() => At(new(0, 0));

    public TorsionEffects Right() => At(Last);

    private Place Last => new(stretches.Length - 1, TorsionStations.PerInterval - 1);

    public TorsionEffects At(Place place)
    {
        if (!_logged.TryGetValue(place, out var effects))
        {
            effects = Log(place);
            _logged.Add(place, effects);
        }

        return effects;
    }

    private TorsionEffects Log(Place place)
    {
        var stretch = stretches[place.Stretch];
        if (place == default)
        {
            using var left = calc.Scope("left");
            return Effects(calc, stretch, 0 * m);
        }

        if (place == Last)
        {
            using var right = calc.Scope("right");
            return Effects(calc, stretch, stretch.l);
        }

        using var inner = calc.Scope("x" + Stretches.Number(_inner++));
        var s = calc.Solved(
            "s", TorsionStations.Distance(stretch, place.Station), "search of the stations",
            "Where an effect is greatest, from the left end of its stretch", m);
        calc.Step("x", stretch.Start + s, null, "Position on the span", m);
        return Effects(calc, stretch, s);
    }

    private static TorsionEffects Effects(Calc calc, Stretch stretch, Value s)
    {
        var T = calc.Step("T", stretch.Torque(s), null, "Torque", kNm);
        var B_1 = calc.Step("B_1", stretch.FromLeft(s), null, "Bimoment that arrives from the left", kNm2);
        var B_2 = calc.Step("B_2", stretch.FromRight(s), null, "Bimoment that arrives from the right", kNm2);
        var T_w = calc.Step("T_w", stretch.WarpingTorque(B_1, B_2), null, "Warping torque", kNm);
        var B = calc.Step("B", stretch.Bimoment(B_1, B_2), null, "Bimoment", kNm2);
        return new(T, T_w, B, calc.Step("theta", stretch.Twist(s, B), null, "Twist", rad));
    }
}
