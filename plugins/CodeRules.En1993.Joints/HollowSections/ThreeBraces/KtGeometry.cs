using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The geometry of a KT joint.</summary>
/// <param name="Node">The joint as its outer braces see it.</param>
/// <param name="theta_3">The angle of brace 3 on the side of brace 1.</param>
/// <param name="g_1">The gap between braces 1 and 3.</param>
/// <param name="g_2">The gap between braces 2 and 3.</param>
internal sealed record KtGeometry(KNode Node, Value theta_3, Value g_1, Value g_2)
{
    private const string Figure = "Figure 1.3";

    public static Brace Middle(MiddleBrace.Symbols x, BraceShape shape) => new()
    {
        Number = 3,
        IsCircular = shape == BraceShape.Chs,
        b = (shape == BraceShape.Chs ? x.d_3 : x.b_3).OrZero(),
        h = (shape == BraceShape.Chs ? x.d_3 : x.h_3).OrZero(),
        t = x.t_3,
        theta = x.theta_3,
        f_y = x.f_y3,
        f_u = x.f_u3,
        a_w = x.a_w3,
        SectionName = x.brace_3,
        HasUnusedDimensions = shape == BraceShape.Chs ? (x.b_3 ?? x.h_3) is not null : x.d_3 is not null,
    };

    public static Brace Middle(ChsMiddleBrace.Symbols x) => new()
    {
        Number = 3,
        IsCircular = true,
        b = x.d_3,
        h = x.d_3,
        t = x.t_3,
        theta = x.theta_3,
        f_y = x.f_y3,
        f_u = x.f_u3,
        a_w = x.a_w3,
    };

    public static void Validate(Value theta_1, Value theta_2, Value theta_3, InputErrors errors) => errors.Unless(
        theta_3 > theta_1 & theta_3 + theta_2 < 180 * deg, "theta_3",
        "must lie between theta_1 and 180 deg - theta_2: brace 3 stands between the others");

    /// <summary>Logs the geometry and the forces. The angle of <paramref name="middle"/> may exceed 90 deg.</summary>
    public static KtGeometry Of(
        Calc calc, Chord chord, Brace one, Brace two, Brace middle, KtJointLayout.Symbols x,
        KtJointForces.Symbols forces)
    {
        calc.Clause("5.1.5", "Geometry and forces", Derived);
        var theta_3 = middle.theta;
        var acute = calc.Step("theta_3_acute", Min(theta_3, 180 * deg - theta_3), "7.1.2(3)", "Angle of brace 3", deg);
        var three = middle with { theta = acute };
        var w_3 = three.h / three.sin;
        Value g_1;
        Value g_2;
        if (x.e_0 is { } given)
        {
            var z = given + chord.h / 2;
            var lean = Cos(theta_3) / three.sin;
            g_1 = LogGap(calc, one, z * (one.cos / one.sin - lean) - (one.h / one.sin + w_3) / 2);
            g_2 = LogGap(calc, two, z * (two.cos / two.sin + lean) - (two.h / two.sin + w_3) / 2);
        }
        else
        {
            g_1 = x.g_1.OrZero();
            g_2 = x.g_2.OrZero();
        }

        var g = calc.Step("g", g_1 + w_3 + g_2, Figure, "Gap between the outer braces");
        calc.Note("The standard does not say which gap of a KT joint counts. Every formula takes the outer one, g.");
        var e_0 = x.e_0 ?? new BracePair(one.h, one.theta, two.h, two.theta, chord.h).Eccentricity(calc, g);
        var sizes = one.b + two.b + three.b + one.h + two.h + three.h;
        var beta = calc.Step("beta", sizes / (6 * chord.b), "1.5(6)", "Mean width ratio", evidence: Confirmed);
        var along = one.N * one.cos + three.N * Cos(theta_3) - two.N * two.cos;
        var inputs = new KInputs(
            forces.N_0a_Ed, forces.N_0b_Ed, forces.V_0_Ed, x.hidden_seam_welded, x.eccentricity_included);
        return new(KNode.Of(calc, [one, two, three], g, e_0, beta, along, inputs), theta_3, g_1, g_2);
    }

    public void LimitAngles(Calc calc)
    {
        calc.Limit("angle", theta_3 - Node.First.theta >= 30 * deg, "7.1.2(3)", "Angle between braces 1 and 3");
        var second = 180 * deg - theta_3 - Node.Second.theta;
        calc.Limit("angle", second >= 30 * deg, "7.1.2(3)", "Angle between braces 2 and 3");
    }

    private static Value LogGap(Calc calc, Brace outer, Value gap) =>
        calc.Step(outer.Name("g_#"), gap, Figure, outer.Name("Gap between braces # and 3, negative for an overlap"));
}
