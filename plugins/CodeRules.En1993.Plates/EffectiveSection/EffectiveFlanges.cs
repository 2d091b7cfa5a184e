namespace CodeRules.En1993.Plates;

/// <summary>What the flanges lose to local buckling (4.4) and to shear lag (3).</summary>
internal static class EffectiveFlanges
{
    /// <summary>Up to this kappa there is no shear lag: Table 3.1.</summary>
    public const double NoShearLag = 0.02;

    public static List<Piece> Losses(Calc calc, GrossSection gross, SectionState state)
    {
        var x = gross.Girder.Plates;
        var rho_top = state == SectionState.Hogging ? Value.NotApplicable : gross.rho_top;
        var rho_bottom = state == SectionState.Sagging ? Value.NotApplicable : gross.rho_bottom;
        Piece?[] losses =
        [
            Loss(calc, gross, state, "top", gross.Top, x.b_top, rho_top),
            Loss(calc, gross, state, "bottom", gross.Bottom, x.b_bottom, rho_bottom),
        ];
        return [.. losses.OfType<Piece>()];
    }

    /// <summary>Lists shear lag as not checked, where its length is not given.</summary>
    public static void LeaveOutShearLag(Calc calc, PlateGirder.Symbols x)
    {
        string?[] needs = [x.L_e_sagging is null ? "L_e_sagging" : null, x.L_e_hogging is null ? "L_e_hogging" : null];
        if (needs.Any(name => name is not null))
        {
            calc.NotChecked(
                "shear-lag", "Shear lag, which is negligible where L_e is 25 flange widths or more",
                string.Join(", ", needs.OfType<string>()));
        }
    }

    /// <summary>A flange in tension has no rho.</summary>
    private static Piece? Loss(
        Calc calc, GrossSection gross, SectionState state, string name, Piece flange, Value b, Value? rho)
    {
        var lag = ShearLagFactor(calc, gross.Girder, state, name, b);
        var buckled = rho is { } factor && calc.Holds(factor < 1)
            ? flange.Depth * (gross.t_w + factor * (b - gross.t_w))
            : Value.NotApplicable;
        if (lag is null && buckled is null)
        {
            return null;
        }

        var area = flange.A - (buckled ?? flange.A).ScaledBy(lag);
        return flange with { A = calc.Step("Delta_A_" + name, area, "4.3", $"Area that the {name} flange loses") };
    }

    /// <summary>Table 3.1 and (3.5).</summary>
    private static Value? ShearLagFactor(Calc calc, PlateGirder.Symbols x, SectionState state, string name, Value b)
    {
        var length = state == SectionState.Sagging ? x.L_e_sagging : x.L_e_hogging;
        if (state == SectionState.Compression || length is not { } L_e)
        {
            return Value.NotApplicable;
        }

        var kappa = calc.Step("kappa_" + name, b / (2 * L_e), "Table 3.1", $"Relative width of the {name} flange");
        var cases = calc.Cases("beta_" + name, "Table 3.1", "Its factor for shear lag").When(kappa <= NoShearLag, 1);
        var beta = state == SectionState.Sagging
            ? cases
                .When(kappa <= 0.7, 1 / (1 + 6.4 * Square(kappa)))
                .Otherwise(1 / (5.9 * kappa))
            : cases
                .When(kappa <= 0.7, 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * Square(kappa)))
                .Otherwise(1 / (8.6 * kappa));
        return calc.Which(x.shear_lag) == ShearLag.Elastic ? beta : Max(beta, Pow(beta, kappa));
    }
}
