using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A chord with its braces, and the factors and effective widths that every type of joint uses.</summary>
internal sealed class Joint
{
    private BraceSection?[]? _sections;

    public required Calc Calc { get; init; }

    public required Chord Chord { get; init; }

    public required Brace[] Braces { get; init; }

    /// <summary>The correlation factor of the welds, if it is given.</summary>
    public required Value? beta_w { get; init; }

    public required Value f_y_max { get; init; }

    public required Value F { get; init; }

    /// <summary>F, and for CHS braces on an RHS chord F k_c.</summary>
    public required Value F_c { get; init; }

    public required Value gamma { get; init; }

    public required ChordStress Stress { get; init; }

    public Value b_0 => Chord.b;

    public Value h_0 => Chord.h;

    public Value t_0 => Chord.t;

    public Value f_y0 => Chord.f_y;

    public Value A_0 => Stress.Section.A_0;

    public Value n => Stress.n;

    /// <summary>Logs the chord's section, the factors and the chord's stress.</summary>
    /// <param name="calc">The log.</param>
    /// <param name="chord">The chord.</param>
    /// <param name="braces">The braces.</param>
    /// <param name="forces">The chord's force on each side of the joint.</param>
    /// <param name="beta_w">The correlation factor of the welds, if it is given.</param>
    /// <param name="f_yp">The yield strength of a plate, if there is one.</param>
    /// <param name="H">The force of the braces along the chord, where it is known.</param>
    public static Joint Begin(
        Calc calc, Chord chord, Brace[] braces, (Value One, Value Other) forces, Value? beta_w, Value? f_yp = null,
        Value? H = null)
    {
        var section = ChordSection.Of(calc, chord);
        calc.Clause("7.1", "Steel and chord stress", Source | Confirmed);
        var f_y = chord.f_y;
        foreach (var brace in braces)
        {
            f_y = Max(f_y, brace.f_y);
            WarnOfUnusedDimensions(calc, brace);
        }

        var f_y_max = calc.Step(
            "f_y_max", Max(f_y, f_yp), "7.1.1(4)", "Greatest yield strength in the joint", evidence: ProjectRule);
        var F = ResistanceFactor(calc, f_y_max);
        return new()
        {
            Calc = calc,
            Chord = chord,
            Braces = braces,
            beta_w = beta_w,
            f_y_max = f_y_max,
            F = F,
            F_c = braces[0].IsCircular && !chord.IsCircular ? F * CircularFactor(calc, "Tables 7.10 to 7.12") : F,
            gamma = calc.Step("gamma", chord.b / (2 * chord.t), "1.5(6)", "Half the slenderness of the chord face"),
            Stress = ChordStress.Of(calc, section, forces.One, forces.Other, H),
        };
    }

    /// <summary>F, the factor on every resistance of a joint.</summary>
    public static Value ResistanceFactor(Calc calc, Value f_y)
    {
        var k_s = calc.Cases("k_s", "7.1.1(4)", "Reduction for steels above S355")
            .When(f_y <= 355 * MPa, 1)
            .When(f_y <= 460 * MPa, 0.9)
            .Otherwise(0.8, "EN 1993-1-12");
        var gamma_M5 = calc.Parameter(JointParameters.gamma_M5);
        return calc.Step("F", k_s / gamma_M5, "Table 2.1", "Factor on every resistance of the joint");
    }

    public static Value CircularFactor(Calc calc, string reference) =>
        calc.Step("k_c", Pi / 4, reference, "Factor for CHS braces, whose diameter stands for b and h");

    public BraceSection SectionOf(Brace brace)
    {
        _sections ??= new BraceSection?[Braces.Length];
        return _sections[brace.Number - 1] ??= new(this, brace);
    }

    /// <summary>Logs the areas that the log does not have yet, each in a clause of its own.</summary>
    public void LogBraceAreas()
    {
        foreach (var brace in Braces)
        {
            SectionOf(brace).Area();
        }
    }

    /// <summary>k_n, of an RHS chord.</summary>
    public Value ChordStressFactor(Value beta) => Calc.Step(
        "k_n", Calc.Holds(n <= 0, null, "The chord is not compressed") ? 1 : ChordStress.RectangularFactor(n, beta),
        "Table 7.11", "Chord stress factor", evidence: Source | Confirmed);

    /// <summary>b_eff: the width of a brace's cross wall that yields, on a face of thickness t.</summary>
    public Value EffectiveWidth(Brace brace, Value t) => EffectiveWidth(brace, b_0, t, f_y0);

    /// <summary>The same on any face of width b, thickness t and yield strength f_y.</summary>
    public static Value EffectiveWidth(Brace brace, Value b, Value t, Value f_y) =>
        Min(brace.b, 10 / (b / t) * (f_y * t / (brace.f_y * brace.t)) * brace.b);

    /// <summary>b_ep: the width that resists punching, on a face of thickness t.</summary>
    public Value PunchingWidth(Brace brace, Value t) => Min(brace.b, 10 / (b_0 / t) * brace.b);

    /// <summary>Yield of a brace's walls. The perimeter is their effective length, with the corners.</summary>
    public Value BraceFailure(Brace brace, Value perimeter) => F_c * brace.f_y * brace.t * (perimeter - 4 * brace.t);

    /// <summary>Punching of a face of thickness t, along the brace's two sides and a length across it.</summary>
    public Value Punching(Brace brace, Value t, Value across) =>
        F_c * f_y0 * t / (Sqrt(3) * brace.sin) * (2 * brace.h / brace.sin + across);

    /// <summary>The brace force that shears the chord through.</summary>
    public Value ChordShear(Brace brace, Value A_v) => F * f_y0 * A_v / (Sqrt(3) * brace.sin);

    /// <summary>Whether the brace stands far enough inside the chord's walls to punch through its face.</summary>
    public bool CanPunch(Value beta) => Calc.Holds(beta <= 1 - 1 / gamma, null, "Punching is possible");

    private static void WarnOfUnusedDimensions(Calc calc, Brace brace)
    {
        if (brace.HasUnusedDimensions)
        {
            calc.Warn(brace.IsCircular
                ? brace.Name("b_# and h_# are not used: brace_shape is chs.")
                : brace.Name("d_# is not used: brace_shape is rhs."));
        }
    }
}
