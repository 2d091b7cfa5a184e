using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The inputs that K, N and KT joints share beside their members and their geometry.</summary>
internal sealed record KInputs(
    Value? N_0a_Ed, Value? N_0b_Ed, Value? V_0_Ed, Condition hidden_seam_welded, Condition eccentricity_included);

/// <summary>Two braces on a chord of depth h_0, whose gap and eccentricity follow from each other.</summary>
internal readonly record struct BracePair(Value h_1, Value theta_1, Value h_2, Value theta_2, Value h_0)
{
    private Value Footprints => h_1 / (2 * Sin(theta_1)) + h_2 / (2 * Sin(theta_2));

    public Value Eccentricity(Calc calc, Value g) => calc.Step(
        "e_0", (Footprints + g) * Sin(theta_1) * Sin(theta_2) / Sin(theta_1 + theta_2) - h_0 / 2, "Figure 5.3",
        "Eccentricity, positive away from the braces");

    public Value Gap(Calc calc, Value e_0) => calc.Step(
        "g", (e_0 + h_0 / 2) * Sin(theta_1 + theta_2) / (Sin(theta_1) * Sin(theta_2)) - Footprints, "Figure 1.3",
        "Gap, negative for an overlap");
}

/// <summary>The geometry and the equilibrium of a K, N or KT joint. Braces 1 and 2 are the outer ones.</summary>
internal sealed class KNode
{
    public required KInputs Inputs { get; init; }

    public required Brace[] Braces { get; init; }

    /// <summary>The gap between the outer braces.</summary>
    public required Value g { get; init; }

    public required Value e_0 { get; init; }

    public required Value beta { get; init; }

    public required Value H { get; init; }

    public required Value V_1 { get; init; }

    public required Value V_2 { get; init; }

    public required Value N_0a_Ed { get; init; }

    public required Value N_0b_Ed { get; init; }

    public required Value M_e { get; init; }

    public Brace First => Braces[0];

    public Brace Second => Braces[1];

    public bool IsLoaded => First.IsLoaded || Second.IsLoaded;

    /// <summary>The inputs without which nothing is verified.</summary>
    public string Forces => Braces.Length == 2 ? "N_1_Ed, N_2_Ed" : "N_1_Ed, N_2_Ed, N_3_Ed";

    public static void Validate(Value theta_1, Value theta_2, Value? g, Value? e_0, InputErrors errors)
    {
        var meet = Min(theta_1, theta_2) < 90 * deg;
        errors.Unless(meet, "theta_2", "must not be 90 deg as theta_1 is: parallel braces never meet");
        if (g is null && e_0 is null)
        {
            errors.Add("g", "is missing: give the gap (negative for an overlap), or the eccentricity e_0");
        }

        if (g is not null && e_0 is not null)
        {
            errors.Add("e_0", "must not be given with g: each follows from the other");
        }
    }

    public static KNode OfTwo(Calc calc, Chord chord, Brace one, Brace two, Value? gap, Value? eccentricity, KInputs x)
    {
        calc.Clause("5.1.5", "Geometry and forces", Confirmed);
        var pair = new BracePair(one.h, one.theta, two.h, two.theta, chord.h);
        var e_0 = eccentricity ?? pair.Eccentricity(calc, gap.OrZero());
        var g = gap ?? pair.Gap(calc, e_0);
        var beta = calc.Step("beta", (one.b + two.b + one.h + two.h) / (4 * chord.b), "1.5(6)", "Mean width ratio");
        return Of(calc, [one, two], g, e_0, beta, one.N * one.cos - two.N * two.cos, x);
    }

    /// <summary>Logs the forces. <paramref name="along"/> is that of all braces along the chord.</summary>
    public static KNode Of(Calc calc, Brace[] braces, Value g, Value e_0, Value beta, Value along, KInputs x)
    {
        var H = calc.Step("H", along, "7.2.1(3)", "Force of the braces along the chord", evidence: Derived);
        var V_1 = Across(calc, braces[0]);
        var V_2 = Across(calc, braces[1]);
        if (x is { N_0a_Ed: null, N_0b_Ed: null })
        {
            calc.Warn(
                "No chord force is given, so none is assumed on the side of brace 1. "
                + "Compression in the chord would lower the resistance.");
        }

        var N_0a_Ed = x.N_0a_Ed ?? ChordForce(calc, "N_0a_Ed", x.N_0b_Ed is { } other ? other - H : 0 * kN, braces[0]);
        var N_0b_Ed = x.N_0b_Ed ?? ChordForce(calc, "N_0b_Ed", N_0a_Ed + H, braces[1]);
        var M_e = calc.Step("M_e", Abs(H * e_0), "5.1.5(6)", "Moment due to the eccentricity");
        calc.Note("A chord in compression must be designed for M_e, even where the eccentricity is within its limits.");
        return new()
        {
            Inputs = x, Braces = braces, g = g, e_0 = e_0, beta = beta,
            H = H, V_1 = V_1, V_2 = V_2, N_0a_Ed = N_0a_Ed, N_0b_Ed = N_0b_Ed, M_e = M_e,
        };
    }

    /// <summary>A demand that exists only if the braces are loaded.</summary>
    public Value? IfLoaded(Value demand) => IsLoaded ? demand : Value.NotApplicable;

    public void LimitAngle(Calc calc) =>
        calc.Limit("angle", First.theta + Second.theta <= 150 * deg, "7.1.2(3)", "At least 30 deg between the braces");

    private static Value Across(Calc calc, Brace brace) => calc.Step(
        brace.Name("V_#"), Abs(brace.N) * brace.sin, "7.3.1(2)", brace.Name("Force of brace # across the chord"),
        evidence: Derived);

    private static Value ChordForce(Calc calc, string name, Value force, Brace beside) =>
        calc.Step(name, force, "7.2.1(3)", beside.Name("Chord force on the side of brace #"), evidence: Derived);
}
