using CodeRules.Catalogue;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A chord with its braces, and the factors and effective widths that every type of joint uses.</summary>
internal sealed class Joint
{
    public Joint(Calc calc, RhsJointMembers.Symbols members, Brace[] braces, Value N_0, Value? f_yp = null)
    {
        (Calc, Members, Chord, Braces) = (calc, members, members.Chord, braces);
        (A_0, var W_el_0) = ChordProperties();
        calc.Clause("7.1", "Steel and chord stress", Source);
        var f_y = Max(Max(Chord.f_y0, braces[0].f_y), braces.Length > 1 ? braces[1].f_y : f_yp);
        f_y_max = calc.Step("f_y_max", f_y, "7.1.1(4)", "Greatest yield strength in the joint", evidence: ProjectRule);
        F = calc.Step("F", SteelFactor() / calc.Parameter(JointParameters.gamma_M5), "Table 2.1", "Factor on every resistance of the joint");
        F_c = calc.Which(members.brace_shape) == BraceShape.Chs
            ? F * calc.Step("k_c", Pi / 4, "Tables 7.10 to 7.12", "Factor for CHS braces, whose diameter stands for b and h", evidence: Confirmed)
            : F;
        gamma = calc.Step("gamma", b_0 / (2 * t_0), "1.5(6)", "Half the slenderness of the chord face");
        var sigma_0_Ed = calc.Step("sigma_0_Ed", -N_0 / A_0 + Abs(Chord.M_0_Ed) / W_el_0, "(7.1)", "Greatest compressive stress in the chord");
        n = calc.Step("n", sigma_0_Ed / f_y0 / calc.Parameter(JointParameters.gamma_M5), "1.5(5)", "Stress ratio of the chord", evidence: Confirmed);
        foreach (var brace in braces)
        {
            if (brace.HasUnusedDimensions)
            {
                calc.Warn(brace.Name(brace.IsCircular ? "b_# and h_# are not used: brace_shape is chs." : "d_# is not used: brace_shape is rhs."));
            }
        }
    }

    public Calc Calc { get; }

    public RhsJointMembers.Symbols Members { get; }

    public RhsChord.Symbols Chord { get; }

    public Brace[] Braces { get; }

    public Value b_0 => Chord.b_0;

    public Value h_0 => Chord.h_0;

    public Value t_0 => Chord.t_0;

    public Value f_y0 => Chord.f_y0;

    public Value f_y_max { get; }

    public Value F { get; }

    /// <summary>F, and for CHS braces F k_c.</summary>
    public Value F_c { get; }

    public Value gamma { get; }

    public Value A_0 { get; }

    public Value n { get; }

    public Value ChordStressFactor(Value beta) => Calc.Step(
        "k_n", Calc.Holds(n <= 0, null, "The chord is not compressed") ? 1 : Clamp(1.3 - 0.4 * n / beta, 0, 1), "Table 7.11", "Chord stress factor",
        evidence: Source);

    /// <summary>b_eff: the width of a brace's cross wall that yields, on a face of thickness t.</summary>
    public Value EffectiveWidth(Brace brace, Value t) => EffectiveWidth(brace, b_0, t, f_y0);

    /// <summary>The same on any face of width b, thickness t and yield strength f_y.</summary>
    public static Value EffectiveWidth(Brace brace, Value b, Value t, Value f_y) => Min(brace.b, 10 / (b / t) * (f_y * t / (brace.f_y * brace.t)) * brace.b);

    /// <summary>b_ep: the width that resists punching, on a face of thickness t.</summary>
    public Value PunchingWidth(Brace brace, Value t) => Min(brace.b, 10 / (b_0 / t) * brace.b);

    /// <summary>Yield of a brace's walls. The perimeter is their effective length, before the corners are taken off.</summary>
    public Value BraceFailure(Brace brace, Value perimeter) => F_c * brace.f_y * brace.t * (perimeter - 4 * brace.t);

    /// <summary>Punching of a face of thickness t, along the brace's two sides and a length across it.</summary>
    public Value Punching(Brace brace, Value t, Value across) => F_c * f_y0 * t / (Sqrt(3) * brace.sin) * (2 * brace.h / brace.sin + across);

    /// <summary>The brace force that shears the chord through.</summary>
    public Value ChordShear(Brace brace, Value A_v) => F * f_y0 * A_v / (Sqrt(3) * brace.sin);

    /// <summary>Whether the brace stands far enough inside the chord's walls to punch through its face.</summary>
    public bool CanPunch(Value beta) => Calc.Holds(beta <= 1 - 1 / gamma, null, "Punching is possible");

    private (Value A_0, Value W_el_0) ChordProperties()
    {
        if (Chord is { A_0: { } area, W_el_0: { } modulus })
        {
            return (area, modulus);
        }

        Calc.Clause("EN 1993-1-1, 6.2.2.1", "Section of the chord", Derived);
        var gross = Tube.Work(Calc, "chord", new(SectionShape.Rhs, h_0, b_0, t_0, t_0) { Finish = Chord.finish }, section => section);
        return (
            Chord.A_0 ?? Calc.Step("A_0", gross.A, null, "Area of the chord"),
            Chord.W_el_0 ?? Calc.Step("W_el_0", 2 * gross.I_y / h_0, null, "Elastic modulus in the plane of the joint"));
    }

    private Value SteelFactor()
    {
        const string Description = "Reduction for steels above S355";
        if (Calc.Holds(f_y_max <= 355 * MPa))
        {
            return Calc.Step("k_s", 1, "7.1.1(4)", Description);
        }

        return Calc.Holds(f_y_max <= 460 * MPa)
            ? Calc.Step("k_s", 0.9, "7.1.1(4)", Description)
            : Calc.Step("k_s", 0.8, "EN 1993-1-12", Description, evidence: Confirmed);
    }
}
