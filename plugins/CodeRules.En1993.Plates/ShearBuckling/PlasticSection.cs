using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.ShearBucklingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>A flange with its effective area.</summary>
internal readonly record struct Flange(Value b, Value t, Value A);

/// <summary>The plastic resistances of the effective flanges and the whole web, as 5.4 and 7.1 need them.</summary>
internal sealed record PlasticSection(Flange First, Flange Second, Value eps_f, Value N_pl_Rd, Value M_f_N_Rd, Value M_N_Rd)
{
    public required Value N_1 { get; init; }

    public required Value N_2 { get; init; }

    public required Value N_w { get; init; }

    /// <summary>7.1(5): whether part of the web stays in tension.</summary>
    public static Condition KeepsTension(Value N_Ed, Value N_1, Value N_2, Value N_w) =>
        N_Ed >= 0 | Abs(N_Ed) < N_w - Abs(N_1 - N_2);

    /// <returns>Null if the flanges are not given.</returns>
    public static PlasticSection? Of(Calc calc, Symbols x)
    {
        if (x is not { b_f: { } b_f, t_f: { } t_f, b_f2: { } b_f2, t_f2: { } t_f2 })
        {
            return null;
        }

        calc.Clause("5.4", "Effective flanges", Confirmed);
        var eps_f = calc.Epsilon(x.f_yf, "eps_f");
        var (first, second) = (Effective(calc, "f1", b_f, t_f, x.t_w, eps_f), Effective(calc, "f2", b_f2, t_f2, x.t_w, eps_f));

        calc.Clause("7.1", "Plastic resistances of the section", Derived);
        var gamma_M0 = calc.Parameter(PlateParameters.gamma_M0);
        var N_1 = calc.Step("N_1", first.A * x.f_yf / gamma_M0, "7.1(3)", "Yield force of flange 1");
        var N_2 = calc.Step("N_2", second.A * x.f_yf / gamma_M0, "7.1(3)", "Yield force of flange 2");
        var N_w = calc.Step("N_w", x.h_w * x.t_w * x.f_yw / gamma_M0, "7.1(1)", "Yield force of the web");
        var N_pl_Rd = calc.Step("N_pl_Rd", N_1 + N_w + N_2, "7.1(4)", "Plastic axial resistance");
        var M_f_Rd = calc.Step(
            "M_f_Rd", Min(N_1, N_2) * (x.h_w + (t_f + t_f2) / 2), "7.1(3)", "Moment of the flanges alone",
            evidence: Confirmed);
        var (one, two) = ((t_f, N_1), (t_f2, N_2));
        var M_pl_Rd = calc.Holds(Abs(N_1 - N_2) <= N_w, null, "The plastic neutral axis lies in the web") ? AxisInWeb(calc, x.h_w, N_w, N_pl_Rd, one, two)
            : calc.Holds(N_1 > N_2) ? AxisInFlange(calc, x.h_w, N_w, N_pl_Rd, one, two)
            : AxisInFlange(calc, x.h_w, N_w, N_pl_Rd, two, one);
        if (x.N_Ed is not { } N_Ed)
        {
            return new(
                first, second, eps_f, N_pl_Rd,
                calc.Step("M_f_N_Rd", M_f_Rd, "(5.9)", "No axial force"),
                calc.Step("M_N_Rd", M_pl_Rd, "7.1(4)", "No axial force"))
            {
                N_1 = N_1, N_2 = N_2, N_w = N_w,
            };
        }

        calc.Clause("7.1(4)", "Reduction for the axial force", Confirmed);
        var bends = calc.Limit("axial-force", Abs(N_Ed) < N_pl_Rd, "7.1(4)", "Axial force against the plastic resistance");
        calc.Limit(
            "web-compression", KeepsTension(N_Ed, N_1, N_2, N_w), "7.1(5)", "Part of the web stays in tension",
            "Use en1993-1-5/girder, which covers 7.1(5).");

        // Branches, not max(0, ...): on the limit, round-off would leave a trace of a moment, and with it the flanges' whole share of shear.
        var M_f_N_Rd = calc.Step(
            "M_f_N_Rd", calc.Holds(Abs(N_Ed) < N_1 + N_2) ? M_f_Rd * (1 - Abs(N_Ed) / (N_1 + N_2)) : 0 * kNm, "(5.9)", "Reduced moment of the flanges",
            evidence: Confirmed);
        var n = calc.Step("n", Abs(N_Ed) / N_pl_Rd, "7.1(4)", "Relative axial force");
        var f = calc.Holds(b_f.Is(b_f2) & t_f.Is(t_f2), null, "The flanges are equal") ? Min(1, (1 - n) / (1 - 0.5 * Min(0.5, N_w / N_pl_Rd))) : 1 - n;
        var M_N_Rd = calc.Step("M_N_Rd", bends ? M_pl_Rd * f : 0 * kNm, "EN 1993-1-1, 6.2.9.1(5)", "Reduced plastic moment");
        return new(first, second, eps_f, N_pl_Rd, M_f_N_Rd, M_N_Rd) { N_1 = N_1, N_2 = N_2, N_w = N_w };
    }

    private static Flange Effective(Calc calc, string flange, Value b, Value t, Value t_w, Value eps_f)
    {
        var outstand = calc.Step("o_" + flange, (b - t_w) / 2, "4.4(2)", "Outstand");
        var lambda_p = calc.Step("lambda_p_" + flange, PlateBuckling.Slenderness(outstand, t, eps_f, Exact(0.43)), "4.4(2)", "Its slenderness");
        var rho = calc.Step("rho_" + flange, PlateBuckling.OfOutstand(calc, lambda_p), "(4.3)", "Its reduction factor");
        return new(b, t, calc.Step("A_" + flange, t * (t_w + 2 * rho * outstand), "5.4(1)", "Effective area of the flange", evidence: Confirmed | ProjectRule));
    }

    private static Value AxisInWeb(Calc calc, Value h_w, Value N_w, Value N_pl_Rd, (Value t, Value N) one, (Value t, Value N) two)
    {
        var z = calc.Step(
            "z_pl", h_w * (N_pl_Rd / 2 - one.N) / N_w, "7.1(1)", "Depth of web between flange 1 and the neutral axis");
        return Moment(calc, one.N * (z + one.t / 2) + N_w * (Square(z) + Square(h_w - z)) / (2 * h_w) + two.N * (h_w - z + two.t / 2));
    }

    private static Value AxisInFlange(Calc calc, Value h_w, Value N_w, Value N_pl_Rd, (Value t, Value N) strong, (Value t, Value N) weak)
    {
        var z = calc.Step(
            "z_pl", strong.t * (1 - N_pl_Rd / (2 * strong.N)), "7.1(1)",
            "Depth of the stronger flange between the web and the neutral axis");
        return Moment(calc, strong.N * (Square(z) + Square(strong.t - z)) / (2 * strong.t) + N_w * (z + h_w / 2) + weak.N * (z + h_w + weak.t / 2));
    }

    private static Value Moment(Calc calc, Value formula) => calc.Step(
        "M_pl_Rd", formula, "7.1(1)", "Plastic moment, whatever the web's class", evidence: Derived | Confirmed);
}
