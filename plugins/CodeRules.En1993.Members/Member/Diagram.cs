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

    public bool IsStraight => M_0 is null;

    /// <summary>Logs the shape of a diagram and its greatest moment.</summary>
    public static Diagram Of(Calc calc, AxisNames names, in GivenMoments given)
    {
        var M_1 = given.M_1.OrZero(kNm);
        var M_2 = given.M_2.OrZero(kNm);
        var hasEndMoments = (given.M_1 ?? given.M_2) is not null
            && calc.Holds(Abs(M_1) > 0 | Abs(M_2) > 0, null, "There are end moments");
        if (!hasEndMoments && calc.Acting(given.M_s, "There is a moment at mid-length") is null)
        {
            var M_max = calc.Step(names.M_max, given.M_Ed.OrZero(kNm).Magnitude(), "6.3.3(4)", names.Greatest);
            return new() { Names = names, M_max = M_max };
        }

        Value M_h = 0;
        Value psi = 1;
        if (hasEndMoments)
        {
            var isFirst = calc.Holds(Abs(M_1) >= Abs(M_2), TableB3);
            M_h = calc.Step(names.M_h, isFirst ? M_1 : M_2, TableB3, "The greater end moment");
            psi = calc.Step(names.psi, (isFirst ? M_2 : M_1) / M_h, TableB3, "Ratio of the end moments");
        }

        var free = hasEndMoments ? IfCurved(calc, given.M_s - (M_1 + M_2) / 2, M_h) : given.M_s;
        var M_0 = calc.StepIfGiven(names.M_0, free, TableB3, "Moment at mid-length from the load between the ends");
        var diagram = new Diagram
        {
            Names = names,
            Exists = true,
            HasEndMoments = hasEndMoments,
            M_1 = M_1,
            M_2 = M_2,
            M_s = given.M_s ?? (M_1 + M_2) / 2,
            M_h = M_h,
            psi = psi,
            M_0 = M_0,
            Load = M_0 is null ? SpanLoad.Uniform : calc.Which(given.Load),
        };
        return diagram with { M_max = calc.Step(names.M_max, Greatest(calc, diagram), "6.3.3(4)", names.Greatest) };
    }

    public static void Validate(InputErrors errors, AxisNames names, in GivenMoments given)
    {
        var isDrawn = !(given.M_1.OrZero().Is(0) & given.M_2.OrZero().Is(0) & given.M_s.OrZero().Is(0));
        errors.Unless(given.M_Ed.OrZero().Is(0) | !isDrawn, names.M_Ed, names.NotWithDiagram);
    }

    /// <summary>The moment in N·m at a fraction of the length, for the sketch.</summary>
    public double At(double u) =>
        Exists ? M_1.SI * (1 - u) + M_2.SI * u + M_0.OrZero().SI * FreeShape(Load, u) : M_max.SI;

    /// <summary>The moment from the load between the ends, at a fraction of the length, over M_0.</summary>
    public static double FreeShape(SpanLoad load, double u) =>
        load == SpanLoad.Uniform ? 4 * u * (1 - u) : 1 - Math.Abs(1 - 2 * u);

    private static Value? IfCurved(Calc calc, Value? free, Value M_h) =>
        free is { } M_0 && calc.Holds(Abs(M_0) >= 1e-9 * Abs(M_h), null, "A load acts between the ends")
            ? M_0
            : Value.NotApplicable;

    private static Value Greatest(Calc calc, in Diagram d)
    {
        if (!d.HasEndMoments)
        {
            return Abs(d.M_s);
        }

        if (d.M_0 is not { } M_0)
        {
            return Abs(d.M_h);
        }

        if (d.Load == SpanLoad.Point)
        {
            return Max(Abs(d.M_h), Abs(d.M_s));
        }

        var vertex = Clamp(0.5 + (d.M_2 - d.M_1) / (8 * M_0), 0, 1);
        var u = calc.Step(d.Names.u, vertex, "6.3.3(4)", "Place of the parabola's vertex along the member");
        return Max(Abs(d.M_h), Abs(d.M_1 * (1 - u) + d.M_2 * u + 4 * M_0 * u * (1 - u)));
    }
}
