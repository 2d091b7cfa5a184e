using static CodeRules.BoxGirders.BoxUnits;

namespace CodeRules.BoxGirders;

/// <summary>A lane, the remaining area or a footway, with its loads as they act.</summary>
/// <param name="e">Its centre.</param>
/// <param name="F">One axle.</param>
/// <param name="q">Its pressure per unit length.</param>
/// <param name="m_T">The torque of that.</param>
/// <param name="Drawn">What a sketch shows of it.</param>
internal sealed record PlacedStrip(Value e, Value F, Value q, Value m_T, DeckStrip Drawn);

/// <summary>Lays the strips from one kerb. A distance u runs from the axis towards that kerb.</summary>
internal sealed class LanePlacing(Calc calc, Carriageway.Symbols road, bool isRight, bool isForTorque, Value u_kerb)
{
    public static LanePlacing Start(Calc calc, LoadModel1Input.Symbols x)
    {
        calc.Clause("4.2.4", "Placing of the loads", Evidence.Derived);
        var road = x.Carriageway;
        var isRight = calc.Which(x.side) == Kerb.Right;
        var isForTorque = calc.Which(x.placing) == TrafficPlacing.Torque;
        var distance = isRight ? road.w / 2 + road.e_w : road.w / 2 - road.e_w;
        var u_kerb = calc.Step("u_kerb", distance, null, "From the axis to the kerb of lane 1", m);
        calc.Note(isForTorque
            ? "For the greatest torque, only the loads on the side of lane 1 act."
            : "For the greatest vertical load, all loads act.");
        return new(calc, road, isRight, isForTorque, u_kerb);
    }

    public PlacedStrip Lane(int lane, Value w_lane, LaneLoads loads)
    {
        var number = Numbers.Format(lane, 1);
        using var scope = calc.Scope(number);
        var toCentre = (lane - 0.5) * w_lane;
        var e_lane = calc.Step("e_lane", Signed(u_kerb - toCentre), null, "Centre of the lane", m);
        var acts = !isForTorque || calc.Holds(u_kerb > toCentre, null, "Its tandem adds to the torque");
        var F_axle = calc.Step("F_axle", acts ? loads.AxleIn(lane) : 0 * kN, null, "One axle");
        var edge = lane == 1 ? u_kerb : u_kerb - (lane - 1) * w_lane;
        var strip = Pressed("lane", "Lane " + number, edge, w_lane, loads.PressureIn(lane));
        return strip with { e = e_lane, F = F_axle, Drawn = strip.Drawn with { Axle = F_axle.SI } };
    }

    /// <summary>The remaining area and the footways, where there are any.</summary>
    public List<PlacedStrip> Margins(Value w_rest, LaneLoads loads)
    {
        var strips = new List<PlacedStrip>();
        if (calc.Holds(w_rest > 1e-9 * m, null, "There is a remaining area"))
        {
            strips.Add(Pressed("rest", "Rest", u_kerb - road.w + w_rest, w_rest, loads.q_rk));
        }

        if (calc.Holds(road.b_f_right > 0, null, "There is a right footway"))
        {
            var edge = isRight ? u_kerb + road.b_f_right : u_kerb - road.w;
            strips.Add(Pressed("right", "Footway", edge, road.b_f_right, loads.q_fk));
        }

        if (calc.Holds(road.b_f_left > 0, null, "There is a left footway"))
        {
            var edge = isRight ? u_kerb - road.w : u_kerb + road.b_f_left;
            strips.Add(Pressed("left", "Footway", edge, road.b_f_left, loads.q_fk));
        }

        return strips;
    }

    private Value Signed(Value u) => isRight ? u : -u;

    /// <summary>The pressure on a strip that runs from u = edge towards the other kerb.</summary>
    private PlacedStrip Pressed(string suffix, string name, Value edge, Value width, Value pressure)
    {
        var b = isForTorque ? calc.Step("b_" + suffix, Clamp(edge, 0, width), null, "Loaded width", m) : width;
        var q = calc.Step("q_" + suffix, pressure * b, null, "Pressure per unit length", kN_per_m);
        var m_T = calc.Step("m_T_" + suffix, Signed(q * (edge - b / 2)), null, "Its torque", kNm_per_m);

        var outer = Signed(edge).SI;
        var whole = Signed(edge - width).SI;
        var drawn = new DeckStrip(name, Math.Min(outer, whole), Math.Max(outer, whole), pressure.SI)
        {
            Loaded = (outer, Signed(edge - b).SI),
        };
        return new(Signed(edge - width / 2), 0 * kN, q, m_T, drawn);
    }
}
