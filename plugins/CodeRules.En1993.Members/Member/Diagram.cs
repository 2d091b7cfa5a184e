namespace CodeRules.En1993.Members;

/// <summary>The moments about one axis, as the user gives them.</summary>
internal readonly record struct GivenMoments(Value? M_1, Value? M_2, Value? M_s, Choice<SpanLoad> Load, Value? M_Ed);

/// <summary>
/// The moments about one axis: a straight line between the end moments, plus a parabola or a triangle of height M_0.
/// </summary>
internal readonly struct Diagram
{
    private const string TableB3 = "Table B.3";

    public AxisNames Names { get; private init; }

    /// <summary>Whether a diagram is given and not all zero.</summary>
    public bool Exists { get; private init; }

    public bool HasEndMoments { get; private init; }

    public Value M_1 { get; private init; }

    public Value M_2 { get; private init; }

    /// <summary>The moment at mid-length.</summary>
    public Value M_s { get; private init; }

    /// <summary>The greater end moment.</summary>
    public Value M_h { get; private init; }

    /// <summary>The ratio of the end moments.</summary>
    public Value psi { get; private init; }

    /// <summary>The moment at mid-length from the load between the ends; absent if the diagram is straight.</summary>
    public Value? M_0 { get; private init; }

    /// <summary>The load between the ends. The log has it wherever there is an M_0.</summary>
    public SpanLoad Load { get; private init; }

    public Value M_max { get; private init; }

    /// <summary>The extreme of a curved diagram between its ends; or M_Ed, with its sign.</summary>
    public Value? Peak { get; private init; }

    public bool IsStraight => M_0 is null;

    /// <summary>Whether there is any moment: a diagram, or only the greatest.</summary>
    public bool Acts { get; private init; }

    /// <summary>The greatest moment, if there is any.</summary>
    public Value? Action => Acts ? M_max : Value.NotApplicable;

    /// <summary>
    /// Logs the shape of a diagram and its greatest moment. Moments up to <paramref name="zero"/> are dropped.
    /// </summary>
    public static Diagram Of(Calc calc, AxisNames names, in GivenMoments given, Value zero)
    {
        var first = calc.UnlessNegligible(given.M_1, zero, "A moment acts at the first end");
        var second = calc.UnlessNegligible(given.M_2, zero, "A moment acts at the second end");
        var middle = calc.UnlessNegligible(given.M_s, zero, "A moment acts at mid-length");
        var greatest = calc.UnlessNegligible(given.M_Ed, zero, "A moment acts");
        if ((first ?? second ?? middle) is null)
        {
            var M_max = calc.Step(names.M_max, greatest.OrZero(kNm).Magnitude(), "6.3.3(4)", names.Greatest);
            return new() { Names = names, Acts = greatest is not null, psi = 1, Peak = greatest, M_max = M_max };
        }

        if (greatest is not null)
        {
            throw calc.Invalid(names.M_Ed, names.NotWithDiagram);
        }

        var hasEndMoments = (first ?? second) is not null;
        var M_1 = first.OrZero(kNm);
        var M_2 = second.OrZero(kNm);
        var M_s = given.M_s is null ? (M_1 + M_2) / 2 : middle.OrZero(kNm);
        var (M_h, psi) = hasEndMoments ? EndMoments(calc, names, first, second) : (0, 1);
        var M_0 = Value.NotApplicable;
        if (given.M_s is not null)
        {
            const string Free = "Moment at mid-length from the load between the ends";
            var free = calc.Step(names.M_0, hasEndMoments ? M_s - (M_1 + M_2) / 2 : M_s, TableB3, Free);
            M_0 = hasEndMoments ? calc.UnlessNegligible(free, zero, "A load acts between the ends") : free;
        }

        var diagram = new Diagram
        {
            Names = names,
            Acts = true,
            Exists = true,
            HasEndMoments = hasEndMoments,
            M_1 = M_1,
            M_2 = M_2,
            M_s = M_s,
            M_h = M_h,
            psi = psi,
            M_0 = M_0,
            Load = M_0 is null ? SpanLoad.Uniform : calc.Which(given.Load),
        };
        var peak = PeakOf(calc, diagram);
        var between = peak is { } inner ? Abs(inner) : Value.NotApplicable;
        var size = hasEndMoments ? Max(Max(Abs(M_1), Abs(M_2)), between) : Abs(M_s);
        return diagram with { Peak = peak, M_max = calc.Step(names.M_max, size, "6.3.3(4)", names.Greatest) };
    }

    /// <summary>Logs which signs the moments about y have, and so which sides of the section they compress.</summary>
    public Sides CompressedSides(Calc calc, Value zero)
    {
        if (!Acts)
        {
            return Sides.Top;
        }

        var high = HasEndMoments ? Max(Max(M_1, M_2), Peak) : Peak.OrZero();
        var low = HasEndMoments ? Min(Min(M_1, M_2), Peak) : Peak.OrZero();
        var highest = calc.Step("M_y_high", high, "5.5.2(3)", "Highest moment about y");
        var lowest = calc.Step("M_y_low", low, "5.5.2(3)", "Lowest moment about y");
        if (!calc.Holds(lowest < -zero, null, "It is hogging somewhere"))
        {
            return Sides.Top;
        }

        return calc.Holds(highest > zero, null, "It is sagging somewhere") ? Sides.Both : Sides.Bottom;
    }

    /// <summary>The moment in N·m at a fraction of the length, for the sketch.</summary>
    public double At(double u) =>
        Exists ? M_1.SI * (1 - u) + M_2.SI * u + M_0.OrZero().SI * FreeShape(Load, u) : M_max.SI;

    /// <summary>The moment from the load between the ends, at a fraction of the length, over M_0.</summary>
    public static double FreeShape(SpanLoad load, double u) =>
        load == SpanLoad.Uniform ? 4 * u * (1 - u) : 1 - Math.Abs(1 - 2 * u);

    private static (Value M_h, Value psi) EndMoments(Calc calc, AxisNames names, Value? first, Value? second)
    {
        var M_1 = first.OrZero(kNm);
        var M_2 = second.OrZero(kNm);
        var isFirst = second is null || (first is not null && calc.Holds(Abs(M_1) >= Abs(M_2), TableB3));
        var M_h = calc.Step(names.M_h, isFirst ? M_1 : M_2, TableB3, "The greater end moment");
        return (M_h, calc.Step(names.psi, (isFirst ? M_2 : M_1) / M_h, TableB3, "Ratio of the end moments"));
    }

    private static Value? PeakOf(Calc calc, in Diagram d)
    {
        if (d.M_0 is not { } M_0)
        {
            return Value.NotApplicable;
        }

        if (!d.HasEndMoments || d.Load == SpanLoad.Point)
        {
            return d.M_s;
        }

        var vertex = Clamp(0.5 + (d.M_2 - d.M_1) / (8 * M_0), 0, 1);
        var u = calc.Step(d.Names.u, vertex, "6.3.3(4)", "Place of the parabola's vertex along the member");
        return d.M_1 * (1 - u) + d.M_2 * u + 4 * M_0 * u * (1 - u);
    }
}
