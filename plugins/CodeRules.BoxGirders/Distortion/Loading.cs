using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>A line load with its distortional and torsional parts. Without ends it covers the span.</summary>
internal sealed record LineAction(Value q, Value e, Value m_D, Value m_T, (Value x_1, Value x_2)? Ends);

/// <summary>A point load with its distortional and torsional parts.</summary>
internal sealed record PointAction(Value F, Value e, Value M_D, Value M_T, Value x);

/// <summary>A frame at a position in metres. Without a stiffness it is rigid.</summary>
internal readonly record struct Frame(double X, Value? K)
{
    public static Frame[] EquallySpaced(int count, Value L, Value? K) => [.. Enumerable.Range(1, count).Select(j => new Frame(j * L.SI / (count + 1), K))];
}

/// <summary>The loads of a span, split into torsion and distortion.</summary>
internal sealed record Loading(Value L, IReadOnlyList<LineAction> Lines, IReadOnlyList<PointAction> Points)
{
    /// <summary>Logs the split of the main loads and of those in the lists.</summary>
    public static Loading Of(
        Calc calc, DistortionModel model, DistortionBasis.Symbols x, Value x_F,
        Rows<EccentricLineLoad.Symbols> lines = default, Rows<EccentricPointLoad.Symbols> points = default)
    {
        var (k, L, b_t) = (model.Constants, model.Span.L, model.Constants.Walls.Given.b_t);
        WarnOfUnused(calc, x, k.Walls);
        var throughDeck = calc.Which(x.load_path) == LoadPath.Deck;
        List<LineAction> spread = x.q_Ed is { } q_Ed ? [Line(q_Ed, x.e_q!.Value, null)] : [];
        List<PointAction> concentrated = x.F_Ed is { } F_Ed ? [Point(F_Ed, x.e_F!.Value, x_F)] : [];
        for (var i = 0; i < lines.Count; i++)
        {
            using var row = calc.Scope(lines.KeyOf(i));
            spread.Add(Line(lines[i].q, lines[i].e, (lines[i].x_1, lines[i].x_2 ?? L)));
        }

        for (var i = 0; i < points.Count; i++)
        {
            using var row = calc.Scope(points.KeyOf(i));
            concentrated.Add(Point(points[i].F, points[i].e, points[i].x));
        }

        return new(L, spread, concentrated);

        LineAction Line(Value q, Value e, (Value, Value)? ends) => new(
            q, e, calc.Step("m_D", q * Arm("a_q", e), null, "Distortional line load", kNm_per_m),
            calc.Step("m_T", q * e, null, "Line torque", kNm_per_m), ends);

        PointAction Point(Value F, Value e, Value at) =>
            new(F, e, calc.Step("M_D", F * Arm("a_F", e), null, "Distortional point load"), calc.Step("M_T", F * e, null, "Point torque"), at);

        Value Arm(string name, Value e) => calc.Step(
            name,
            !throughDeck ? k.eta * e
            : calc.Holds(Abs(e) <= b_t / 2, null, "The load is between the webs") ? k.eta * e + k.r_t * e * (1 - Square(2 * e / b_t)) / 2
            : k.eta * e - k.r_t * e * (1 - b_t / (2 * Abs(e))),
            "(8) to (12)", "Distortional lever arm", evidence: Source | Derived);
    }

    /// <summary>States that the loads go into the solver. One on the axis warps nothing, so they are limited.</summary>
    public void HandOn(Calc calc, Walls s)
    {
        var F_sum = calc.Step(
            "F_sum", Total(load => Abs(load.q), load => Abs(load.F)), null, "Sum of the loads' sizes");
        calc.Limit(
            "elastic-shear", F_sum / (4 * s.d * s.Given.t_w) <= BoxInfo.StrongestSteel * MPa / Sqrt(3), null,
            "Shear stress at the supports, for an elastic theory",
            "No structural steel stays elastic: check the loads and their units.", ProjectRule);
        foreach (var size in Lines.Select(load => load.q).Concat(Points.Select(load => load.F)))
        {
            calc.HandOn(size);
        }
    }

    /// <summary>The same loads with every point load at one position.</summary>
    public Loading MovedTo(Value x) => this with { Points = [.. Points.Select(load => load with { x = x })] };

    /// <summary>The sum over the span of one part of the loads.</summary>
    public Value Total(Func<LineAction, Value> perLength, Func<PointAction, Value> atPoint) =>
        Sum(Lines.Select(load => perLength(load) * (load.Ends is var (x_1, x_2) ? x_2 - x_1 : L)).Concat(Points.Select(atPoint)));

    /// <summary>The bending moment of a simply supported beam.</summary>
    public Value MomentAt(Value x) => Sum(
        Lines.Select(load => load.Ends is var (x_1, x_2)
            ? load.q * ((x_2 - x_1) * (2 * L - x_1 - x_2) * x / L - Square(Max(x - x_1, 0)) + Square(Max(x - x_2, 0))) / 2
            : load.q * x * (L - x) / 2)
        .Concat(Points.Select(load => load.F * Min(x, load.x) * (L - Max(x, load.x)) / L)));

    public IEnumerable<KeyPoint> KeyPoints(IEnumerable<Frame> frames)
    {
        foreach (var load in Lines)
        {
            var effect = new Effect(load.q.SI, load.m_D.SI, load.m_T.SI);
            yield return new(load.Ends?.x_1.SI ?? 0, Line: effect);
            yield return new((load.Ends?.x_2 ?? L).SI, Line: -effect);
        }

        foreach (var load in Points)
        {
            yield return new(load.x.SI, new(load.F.SI, load.M_D.SI, load.M_T.SI));
        }

        var number = 0;
        foreach (var frame in frames)
        {
            yield return new(frame.X, Frame: ++number, K: frame.K?.SI ?? double.PositiveInfinity);
        }
    }

    private static void WarnOfUnused(Calc calc, DistortionBasis.Symbols x, Walls walls)
    {
        if (x.q_Ed is null)
        {
            calc.Unused("without q_Ed", "e_q");
        }

        if (x.F_Ed is null)
        {
            calc.Unused("without F_Ed", "e_F");
        }

        if (!walls.IsComposite)
        {
            calc.Unused("with a steel deck", "v_L_Ed", "v_L_Rd");
        }
    }
}
