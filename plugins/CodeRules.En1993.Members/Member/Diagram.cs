namespace CodeRules.En1993.Members;

/// <summary>The moments about one axis: a straight line between the end moments, plus a parabola or a triangle of height M_0.</summary>
internal sealed class Diagram
{
    private const string TableB3 = "Table B.3";

    private readonly Calc _calc;
    private readonly Value M_1, M_2, M_s, M_h;
    private readonly Choice<SpanLoad> _load;

    public Diagram(Calc calc, string axis, Value? start, Value? end, Value? middle, Choice<SpanLoad> load, Value? M_Ed)
    {
        (_calc, Axis, M_1, M_2, _load) = (calc, axis, start ?? 0 * kNm, end ?? 0 * kNm, load);
        Exists = !IsNothing(M_1, M_2, middle);
        HasEndMoments = !IsNothing(M_1, M_2, default);
        var greatest = Actions.Size(M_Ed ?? 0) ?? 0 * kNm;
        if (Exists)
        {
            var first = !HasEndMoments || calc.Holds(Abs(M_1) >= Abs(M_2));
            M_h = HasEndMoments ? calc.Step($"M_{axis}_h", first ? M_1 : M_2, TableB3, "The greater end moment") : 0;
            psi = HasEndMoments ? calc.Step($"psi_{axis}", (first ? M_2 : M_1) / M_h, TableB3, "Ratio of the end moments") : 1;
            M_s = middle ?? (M_1 + M_2) / 2;
            M_0 = middle is null ? default : FreeMoment();
            greatest = Greatest();
        }

        M_max = calc.Step($"M_{axis}_max", greatest, null, $"Greatest moment about {axis}");
    }

    public string Axis { get; }

    /// <summary>Whether a diagram is given and not all zero.</summary>
    public bool Exists { get; }

    public bool HasEndMoments { get; }

    /// <summary>The moment at mid-length from the load between the ends; null if the diagram is straight.</summary>
    public Value? M_0 { get; }

    public Value psi { get; }

    public Value M_max { get; }

    public SpanLoad Load => _load.Value;

    public static void Validate(InputErrors errors, string axis, Value? M_1, Value? M_2, Value? M_s, Value? M_Ed)
    {
        if (M_Ed is { SI: not 0 } && !IsNothing(M_1, M_2, M_s))
        {
            errors.Add($"M_{axis}_Ed", $"stands instead of a diagram, and cannot be given with M_{axis}_1, M_{axis}_2 or M_{axis}_s");
        }
    }

    /// <summary>The moment in N·m at a fraction of the length, for the energy method and the sketch.</summary>
    public double At(double u) =>
        !Exists ? M_max.SI : M_1.SI * (1 - u) + M_2.SI * u + (M_0?.SI ?? 0) * (Load == SpanLoad.Uniform ? 4 * u * (1 - u) : 1 - Math.Abs(1 - 2 * u));

    public bool IsUniformLoad() => _calc.Which(_load) == SpanLoad.Uniform;

    /// <summary>Logs the equivalent uniform moment factor of Table B.3.</summary>
    public Value EquivalentFactor(string name) => _calc.Step(
        name, Exists ? Max(0.4, M_0 is null ? 0.6 + 0.4 * psi : CurvedFactor()) : 1, TableB3,
        Exists ? "Equivalent uniform moment factor" : "Equivalent uniform moment factor, with no diagram");

    private static bool IsNothing(Value? M_1, Value? M_2, Value? M_s) => (M_1?.SI, M_2?.SI, M_s?.SI) is (null or 0, null or 0, null or 0);

    private Value? FreeMoment()
    {
        var free = M_s - (M_1 + M_2) / 2;
        return Math.Abs(free.SI) < 1e-9 * Math.Abs(M_h.SI)
            ? default(Value?)
            : _calc.Step($"M_{Axis}_0", free, null, "Moment at mid-length from the load between the ends");
    }

    private Value Greatest()
    {
        if (M_0 is not { } free || !HasEndMoments)
        {
            return Abs(HasEndMoments ? M_h : M_s);
        }

        if (!IsUniformLoad())
        {
            return Max(Abs(M_h), Abs(M_s));
        }

        var u = _calc.Step($"u_{Axis}", Clamp(0.5 + (M_2 - M_1) / (8 * free), 0, 1), null, "Place of the parabola's vertex along the member");
        return Max(Abs(M_h), Abs(M_1 * (1 - u) + M_2 * u + 4 * free * u * (1 - u)));
    }

    private Value CurvedFactor()
    {
        var uniform = IsUniformLoad();
        if (!HasEndMoments)
        {
            return uniform ? 0.95 : 0.9;
        }

        if (_calc.Holds(Abs(M_s) <= Abs(M_h)))
        {
            var alpha_s = _calc.Step($"alpha_s_{Axis}", M_s / M_h, TableB3, "Ratio of span moment to end moment");
            return _calc.Holds(alpha_s >= 0) ? 0.2 + 0.8 * alpha_s
                : _calc.Holds(psi >= 0) ? (uniform ? 0.1 - 0.8 * alpha_s : -0.8 * alpha_s)
                : (uniform ? 0.1 * (1 - psi) : -0.2 * psi) - 0.8 * alpha_s;
        }

        var alpha_h = _calc.Step($"alpha_h_{Axis}", M_h / M_s, TableB3, "Ratio of end moment to span moment");
        var term = _calc.Holds(alpha_h >= 0 | psi >= 0) ? alpha_h : alpha_h * (1 + 2 * psi);
        return uniform ? 0.95 + 0.05 * term : 0.9 + 0.1 * term;
    }
}
