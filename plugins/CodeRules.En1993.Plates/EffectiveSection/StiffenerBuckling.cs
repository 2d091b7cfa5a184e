using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>A stiffener in compression with the web that it owns, A.2.1(2).</summary>
internal sealed record ActiveStiffener(Stiffener Stiffener, BuckledTrough? Trough)
{
    /// <summary>The stress at it, where that at the web's compressed edge is 1.</summary>
    public required Value s { get; init; }

    public required Value? StripBelow { get; init; }

    public required Value? StripAbove { get; init; }

    /// <summary>Its gross column.</summary>
    public required StiffenerColumn Column { get; init; }

    public required Value A_sl_eff { get; init; }

    public Value z => Stiffener.z;
}

/// <summary>4.5: the stiffeners in compression buckle with the web, like a plate or like columns.</summary>
internal static class StiffenerBuckling
{
    /// <returns>What the stiffeners and the strips that they own lose.</returns>
    public static List<Piece> Losses(
        Calc calc, GrossSection gross, LocalBuckling local, WebStress stress, IReadOnlyList<BuckledPanel?> panels)
    {
        var stiffeners = gross.Stiffening.Stiffeners;
        var rows = Enumerable.Range(0, stiffeners.Count).Where(i => IsActive(calc, stiffeners[i], stress)).ToList();
        if (rows.Count == 0 || local.a is not { } a)
        {
            return [];
        }

        calc.Clause("A.2.1", "Stiffeners in compression, as columns", Confirmed);
        var active = Each(
            rows, i => stiffeners[i].Id,
            i => Column(calc, stiffeners[i], local.Troughs[i], panels[i], panels[i + 1], stress, local.t_w));

        var sigma_cr_p = PlateLikeBuckling.CriticalStress(calc, active, stress, gross, a);
        var rho_p = PlateReduction(calc, active, stress, local.f, sigma_cr_p);

        calc.Clause("4.5.3, 4.5.4", "Column-like buckling", Confirmed);
        var factors = Each(
            active, one => one.Stiffener.Id, one => Reduction(calc, one, gross, local.f, a, sigma_cr_p, rho_p));
        var rho_c = calc.Step(
            "rho_c", Min(factors), "(4.13)", "Final reduction factor: the least of any stiffener",
            evidence: Confirmed | ProjectRule);
        var losses = Each(active, one => one.Stiffener.Id, one => Thin(calc, one, rho_c, local.t_w));
        return [.. losses.SelectMany(loss => loss)];

        // The values of an only stiffener do not carry its name.
        List<TResult> Each<T, TResult>(List<T> items, Func<T, string> idOf, Func<T, TResult> work) =>
            items.Count == 1 ? [work(items[0])] : items.ConvertAll(item =>
            {
                using var scope = calc.Scope(idOf(item));
                return work(item);
            });
    }

    private static bool IsActive(Calc calc, Stiffener stiffener, WebStress stress) =>
        stress.IsUniform || calc.Holds(stress.Compresses(stiffener.z), null, "The stiffener is in compression");

    /// <summary>A.2.1(2).</summary>
    private static ActiveStiffener Column(
        Calc calc, Stiffener stiffener, BuckledTrough? trough, BuckledPanel? below, BuckledPanel? above,
        WebStress stress, Value t_w)
    {
        var s = calc.Step("s_sl", stress.At(stiffener.z), null, "Stress at it, against that at the compressed edge");
        var width = stiffener.g.Plus(below?.UpperStrip / below?.rho_c).Plus(above?.LowerStrip / above?.rho_c);
        var column = stiffener.Plates.OnOneFace(calc.Step("w", width, "A.2.1(2)", "Gross width of its web"), t_w);
        var A_sl = calc.Step("A_sl", column.A, "A.2.1(2)", "Gross area of the column", cm2);
        var I_sl = calc.Step("I_sl", column.I, "A.2.1(2)", "Its second moment of area", cm4);
        var e_2 = calc.Step("e_2", column.e, "Figure A.1", "Its centroid, from the web's mid-plane");
        var effective = stiffener.g.ScaledBy(trough?.rho_foot).Plus(below?.UpperStrip).Plus(above?.LowerStrip);
        var A_sl_eff = calc.Step(
            "A_sl_eff", (trough?.A_eff ?? stiffener.Plates.A) + effective * t_w, "4.5.1(4)", "Its effective area", cm2);
        return new(stiffener, trough)
        {
            s = s, StripBelow = below?.UpperStrip, StripAbove = above?.LowerStrip, Column = new(A_sl, e_2, I_sl),
            A_sl_eff = A_sl_eff,
        };
    }

    /// <summary>4.5.2.</summary>
    private static Value PlateReduction(
        Calc calc, List<ActiveStiffener> active, WebStress stress, Value f, Value sigma_cr_p)
    {
        var beta_A_c = Sum(active.Select(one => one.A_sl_eff)) / Sum(active.Select(one => one.Column.A));
        var lambda_p = calc.Step(
            "lambda_p", Sqrt(beta_A_c * f / sigma_cr_p), "(4.7)", "Slenderness of the stiffened web");
        var ratio = stress.IsUniform ? 1 : Max(-3, stress.AtOtherEdge);
        var psi_w = calc.Step("psi_w", ratio, "4.5.2(1)", "Stress ratio of the whole web");
        return calc.Step(
            "rho_p", PlateBuckling.OfInternal(calc, lambda_p, psi_w), "(4.2)", "Reduction factor as a plate");
    }

    /// <returns>The formula (4.13) for this stiffener.</returns>
    private static Value Reduction(
        Calc calc, ActiveStiffener one, GrossSection gross, Value f, Value a, Value sigma_cr_p, Value rho_p)
    {
        var (A_sl, e_2, I_sl) = one.Column;
        var sigma_cr_c = calc.Step(
            "sigma_cr_c", Square(Pi) * gross.E * I_sl / (A_sl * Square(a)) / one.s, "(4.9)",
            "Critical stress as a column, at the compressed edge");
        var alpha = one.Trough is null ? 0.49 : 0.34;
        var e = Max(e_2, one.Stiffener.Plates.y + gross.t_w / 2 - e_2);
        var alpha_e = calc.Step("alpha_e", alpha + 0.09 * e / Sqrt(I_sl / A_sl), "(4.12)", "Imperfection factor");
        var lambda_c = calc.Step("lambda_c", Sqrt(one.A_sl_eff / A_sl * f / sigma_cr_c), "(4.11)", "Slenderness");
        var chi_c = BucklingCurves.Reduction(calc, lambda_c, alpha_e, "chi_c", "Phi_c");
        var xi = calc.Step(
            "xi", PlateBuckling.Weight(sigma_cr_p / sigma_cr_c), "4.5.4", "Weight of plate-like behaviour");
        return PlateBuckling.Between(rho_p, chi_c, xi);
    }

    /// <summary>(4.5): the stiffener and all that it owns are thinned alike.</summary>
    private static List<Piece> Thin(Calc calc, ActiveStiffener one, Value rho_c, Value t_w)
    {
        var stiffener = one.Stiffener;
        var area = stiffener.Plates.A;
        var ofPlates = calc.Step(
            "Delta_A_st", area - rho_c * (one.Trough?.A_eff ?? area), "(4.5)", "Area that its plates lose");
        var b_own = calc.Step("b_own", stiffener.g.Plus(one.StripBelow).Plus(one.StripAbove), null, "Web that it owns");
        var lower = (stiffener.z - stiffener.g / 2).Minus(one.StripBelow);
        var z_own = calc.Step("z_own", lower + b_own / 2, null, "Height of that web's centre");
        var ofWeb = calc.Step("Delta_A_own", (1 - rho_c) * b_own * t_w, "(4.5)", "Area that this web loses");
        List<Piece> losses =
            [new(PieceKind.Stiffener, ofPlates, stiffener.z, null), new(PieceKind.Thinning, ofWeb, z_own, b_own)];
        if (one.Trough is { } trough)
        {
            var ofFoot = calc.Step(
                "Delta_A_foot", rho_c * (1 - trough.rho_foot) * stiffener.g * t_w, "(4.5)", "Further loss of its foot");
            losses.Add(new(PieceKind.Thinning, ofFoot, stiffener.z, stiffener.g));
        }

        return losses;
    }
}
