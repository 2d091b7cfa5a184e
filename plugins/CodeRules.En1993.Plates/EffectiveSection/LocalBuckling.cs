using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>
/// A sub-panel after local buckling: the strips that stay at its edges, if it has them there, and its loss.
/// </summary>
internal sealed record BuckledPanel(Value rho_c, Value? LowerStrip, Value? UpperStrip, Piece? Loss);

/// <summary>A trapezoid after local buckling: the area of its plates that stays, and the factor on its foot.</summary>
internal sealed record BuckledTrough(Value A_eff, Value rho_foot);

/// <summary>4.4 and 4.5.1: the flat elements of the web, with what is the same in every state.</summary>
/// <param name="t_w">The thickness of the web.</param>
/// <param name="f">The strength that sets their slenderness.</param>
/// <param name="eps">Its strain factor.</param>
/// <param name="a">The panel's length, if it has one.</param>
/// <param name="chi_c">The reduction of a strip of that length, as a column.</param>
/// <param name="Troughs">For each stiffener, what is left of it if it is a trapezoid.</param>
internal sealed record LocalBuckling(
    Value t_w, Value f, Value eps, Value? a, Value? chi_c, IReadOnlyList<BuckledTrough?> Troughs)
{
    public static LocalBuckling Of(Calc calc, GrossSection gross)
    {
        calc.Clause("4.4", "Flat elements of the web", Confirmed);
        var f = calc.Step("f", Max(gross.f_yw, gross.f_yf), "4.3(6)", "Strength that sets their slenderness");
        var eps = calc.Epsilon(f, "eps");
        var chi_c = gross.Girder.a is { } a ? Strip(calc, gross.t_w, a, f) : Value.NotApplicable;
        var troughs = gross.Stiffening.Stiffeners.Select(stiffener => Trough(calc, stiffener, gross.t_w, eps));
        return new(gross.t_w, f, eps, gross.Girder.a, chi_c, [.. troughs]);
    }

    /// <summary>Table 4.1. Below psi = -3 the factors are those of that limit, which is safe.</summary>
    /// <returns>Null if the sub-panel is wholly in tension.</returns>
    public BuckledPanel? Reduce(Calc calc, SubPanel panel, WebStress stress)
    {
        using var scope = calc.Scope(panel.Id);
        var first = stress.IsGreatestAbove ? panel.Upper : panel.Lower;
        var second = stress.IsGreatestAbove ? panel.Lower : panel.Upper;
        if (!stress.IsUniform && !calc.Holds(stress.Compresses(first), null, "The sub-panel has a compressed edge"))
        {
            return null;
        }

        var ratio = stress.IsUniform ? 1 : (second - stress.z_0) / (first - stress.z_0);
        var psi = calc.Step("psi", ratio, "Table 4.1", "Stress ratio");
        var limited = calc.Holds(psi >= -3) ? psi : calc.Step("psi.limit", -3, null, "The limit stands in for psi");
        var rho_c = Reduction(calc, panel.b, limited);
        var isCompressed = calc.Holds(psi >= 0, null, "The whole width is in compression");
        var b_c = isCompressed ? panel.b : calc.Step("b_c", panel.b / (1 - psi), "Table 4.1", "Width in compression");
        var b_e1 = calc.Step(
            "b_e1", isCompressed ? 2 * rho_c * b_c / (5 - psi) : 0.4 * rho_c * b_c, "Table 4.1",
            "Strip at the edge of greater compression");
        var b_e2 = isCompressed
            ? calc.Step("b_e2", rho_c * b_c - b_e1, "Table 4.1", "Strip at the other edge")
            : Value.NotApplicable;

        Piece? loss = null;
        if (calc.Holds(rho_c < 1))
        {
            var b_lost = calc.Step("b_lost", (1 - rho_c) * b_c, "Table 4.1", "Width that is lost");
            var centre = stress.IsGreatestAbove ? first - b_e1 - b_lost / 2 : first + b_e1 + b_lost / 2;
            loss = new(
                PieceKind.Strip, b_lost * t_w, calc.Step("z_lost", centre, null, "Height of its centre"), b_lost);
        }

        return stress.IsGreatestAbove ? new(rho_c, b_e2, b_e1, loss) : new(rho_c, b_e1, b_e2, loss);
    }

    private static Value Strip(Calc calc, Value t_w, Value a, Value f)
    {
        using var scope = calc.Scope("strip");
        var sigma_cr_c = calc.Step(
            "sigma_cr_c", PlateBuckling.StripStress(t_w, a), "(4.8)", "Critical stress of a strip, as a column");
        var lambda_c = calc.Step("lambda_c", Sqrt(f / sigma_cr_c), "(4.10)", "Its slenderness");
        var alpha = BucklingCurves.Imperfection(calc, BucklingCurve.A);
        return BucklingCurves.Reduction(calc, lambda_c, alpha, "chi_c", "Phi_c");
    }

    private static BuckledTrough? Trough(Calc calc, Stiffener stiffener, Value t_w, Value eps)
    {
        if (stiffener.Leg is not { } leg)
        {
            return null;
        }

        using var scope = calc.Scope(stiffener.Id);
        var t = stiffener.Given.t;
        var b = stiffener.Given.b.OrZero();
        var area = (2 * Wall("leg", leg, t) * leg + Wall("face", b, t) * b) * t;
        var A_eff = calc.Step("A_st_eff", area, "4.5.1(3)", "Effective area of its plates, in compression");
        return new(A_eff, Wall("foot", stiffener.g, t_w));

        Value Wall(string name, Value width, Value thickness)
        {
            var formula = PlateBuckling.Slenderness(width, thickness, eps, Exact(4));
            var lambda_p = calc.Step("lambda_p_" + name, formula, "4.4(2)", "Slenderness of its " + name);
            return calc.Step(
                "rho_" + name, PlateBuckling.OfInternal(calc, lambda_p, Exact(1)), "(4.2)", "Reduction factor");
        }
    }

    private Value Reduction(Calc calc, Value b, Value psi)
    {
        var k_sigma = calc.Step("k_sigma", PlateBuckling.InternalFactor(calc, psi), "Table 4.1", "Buckling factor");
        var lambda_p = calc.Step("lambda_p", PlateBuckling.Slenderness(b, t_w, eps, k_sigma), "4.4(2)", "Slenderness");
        var rho = calc.Step("rho", PlateBuckling.OfInternal(calc, lambda_p, psi), "(4.2)", "Reduction factor");
        if (a is not { } length || chi_c is not { } chi)
        {
            return rho;
        }

        var ratio = k_sigma * Square(length / b);
        if (calc.Holds(ratio >= 2, "4.5.4", "It is too long to buckle like a column"))
        {
            return rho;
        }

        var xi = calc.Step("xi", PlateBuckling.Weight(ratio), "4.5.4", "Weight of plate-like behaviour");
        return calc.Step("rho_c", PlateBuckling.Between(rho, chi, xi), "(4.13)", "Final reduction factor");
    }
}
