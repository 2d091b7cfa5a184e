using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The geometry and the equilibrium of a K or N joint.</summary>
internal sealed class KNode
{
    /// <summary>The inputs without which nothing is verified.</summary>
    public const string Forces = "N_1_Ed, N_2_Ed";

    private readonly Calc _calc;

    public KNode(Calc calc, RhsJointKInput.Symbols x)
    {
        (_calc, Inputs) = (calc, x);
        var shape = x.Members.brace_shape.Value;
        (First, Second) = (new(x.Members.Brace, 1, shape, x.N_1_Ed), new(x.SecondBrace, 2, shape, x.N_2_Ed));
        (N_1_Ed, N_2_Ed) = (x.N_1_Ed ?? 0 * kN, x.N_2_Ed ?? 0 * kN);

        calc.Clause("5.1.5", "Geometry and forces", Confirmed);
        (g, e_0) = Geometry();
        beta = calc.Step("beta", (First.b + Second.b + First.h + Second.h) / (4 * x.Members.Chord.b_0), "1.5(6)", "Mean width ratio");
        H = calc.Step("H", N_1_Ed * First.cos - N_2_Ed * Second.cos, null, "Force of the braces along the chord", evidence: Derived);
        V_1 = calc.Step("V_1", Abs(N_1_Ed) * First.sin, null, "Force of brace 1 across the chord", evidence: Derived);
        V_2 = calc.Step("V_2", Abs(N_2_Ed) * Second.sin, null, "Force of brace 2 across the chord", evidence: Derived);
        IsUnbalanced = IsLoaded && calc.Holds(Abs(V_1 - V_2) > 0.2 * Max(V_1, V_2), "DG3 4.1", "The braces do not balance each other");
        (N_0a_Ed, N_0b_Ed) = ChordForces();
        M_e = calc.Step("M_e", Abs(H * e_0), "5.1.5", "Moment due to the eccentricity");
        calc.Note("A chord in compression must be designed for M_e, even where the eccentricity is within its limits.");
    }

    public RhsJointKInput.Symbols Inputs { get; }

    public Brace First { get; }

    public Brace Second { get; }

    public bool IsLoaded => First.N_Ed is not null;

    public bool IsUnbalanced { get; }

    public Value g { get; }

    public Value e_0 { get; }

    public Value beta { get; }

    public Value N_1_Ed { get; }

    public Value N_2_Ed { get; }

    public Value N_0a_Ed { get; }

    public Value N_0b_Ed { get; }

    public Value H { get; }

    public Value V_1 { get; }

    public Value V_2 { get; }

    public Value M_e { get; }

    /// <summary>A demand that exists only if the brace forces are given.</summary>
    public Value? IfLoaded(Value demand) => IsLoaded ? demand : default(Value?);

    public void Limit()
    {
        var chord = Inputs.Members.Chord;
        _calc.Limit("angle", First.theta + Second.theta <= 150 * deg, "7.1.2(3)", "At least 30 deg between the braces");
        if (IsLoaded)
        {
            _calc.Limit(
                "opposite-forces", Min(N_1_Ed, N_2_Ed) <= 0 & Max(N_1_Ed, N_2_Ed) >= 0, "Table 7.12", "One brace in tension and one in compression",
                "Braces that push or pull together act as an X joint.", Confirmed);
        }

        var isSmall = e_0.Within(-0.55 * chord.h_0, 0.25 * chord.h_0);
        _calc.Limit(
            "eccentricity", isSmall | (Inputs.eccentricity_included & !chord.M_0_Ed.Is(0)), "5.1.5(5)", "Eccentricity",
            "Add its moment to M_0_Ed, and set eccentricity_included.", Confirmed);
        if (!_calc.Holds(isSmall, "5.1.5(5)", "The eccentricity is small"))
        {
            _calc.Warn("The eccentricity is beyond the limits of 5.1.5(5). The braces' share of M_e is not checked here.");
        }
    }

    private (Value g, Value e_0) Geometry()
    {
        var (h_0, s_1, s_2, between) = (Inputs.Members.Chord.h_0, First.sin, Second.sin, Sin(First.theta + Second.theta));
        var footprints = First.h / (2 * s_1) + Second.h / (2 * s_2);
        if (Inputs.g is { } gap)
        {
            return (gap, _calc.Step("e_0", (footprints + gap) * s_1 * s_2 / between - h_0 / 2, "Figure 5.3", "Eccentricity, positive away from the braces"));
        }

        var given = Inputs.e_0.GetValueOrDefault();
        return (_calc.Step("g", (given + h_0 / 2) * between / (s_1 * s_2) - footprints, "Figure 1.3", "Gap, negative for an overlap"), given);
    }

    private (Value N_0a_Ed, Value N_0b_Ed) ChordForces()
    {
        if (Inputs is { N_0a_Ed: null, N_0b_Ed: null })
        {
            _calc.Warn("No chord force is given, so none is assumed on the side of brace 1. Compression in the chord would lower the resistance.");
        }

        var N_0a = Inputs.N_0a_Ed ?? _calc.Step(
            "N_0a_Ed", Inputs.N_0b_Ed is { } other ? other - H : 0 * kN, null, "Chord force on the side of brace 1", evidence: Derived);
        return (N_0a, Inputs.N_0b_Ed ?? _calc.Step("N_0b_Ed", N_0a + H, null, "Chord force on the side of brace 2", evidence: Derived));
    }
}
