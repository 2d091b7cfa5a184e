using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>The effective section in uniform compression.</summary>
internal sealed record CompressedSection(IReadOnlyList<Piece> Losses, Value A_eff, Value e_N, Value N_c_Rd);

/// <summary>The effective section in sagging or in hogging.</summary>
internal sealed record BentSection(IReadOnlyList<Piece> Losses, Value z_eff, Value W_top, Value W_bottom, Value M_Rd);

/// <summary>
/// 4.3: the gross section less what it loses in one state. Each state is worked out once, without iteration.
/// </summary>
internal static class ReducedSection
{
    /// <summary>4.3(3).</summary>
    public static CompressedSection InCompression(Calc calc, GrossSection gross, LocalBuckling local)
    {
        const SectionState State = SectionState.Compression;
        List<Piece> losses;
        using (calc.Scope(State.ToWord()))
        {
            calc.Clause("4.4", "Local buckling in compression", Confirmed);
            losses = EffectiveFlanges.Losses(calc, gross, State);
            losses.AddRange(WebLosses(calc, gross, local, new(State, 0 * mm, gross.h_w)));
        }

        calc.Clause("4.3(3)", "Effective section in compression", Derived);
        var A_eff = calc.Step("A_eff", Less(gross.A, losses, piece => piece.A), "4.3(3)", "Effective area", cm2);
        var z_N = calc.Step("z_N", Centroid(gross, losses, A_eff), null, "Height of its centroid");
        var e_N = calc.Cases("e_N", "4.3(3)", "Shift of the centroid, upwards")
            .When(z_N.Is(gross.z_g), 0 * mm)
            .Otherwise(z_N - gross.z_g);

        var flanges = gross.Top.A + gross.Bottom.A;
        var A_f_eff = calc.Step(
            "A_f_eff", Less(flanges, losses.FindAll(piece => piece.Kind == PieceKind.Flange), piece => piece.A), null,
            "Effective area of the flanges", cm2);
        var N_c_Rd = calc.Step("N_c_Rd", Yielding(calc, gross, A_eff, A_f_eff), "(4.14)", "Resistance to compression");
        return new(losses, A_eff, e_N, N_c_Rd);
    }

    /// <summary>In tension nothing buckles.</summary>
    public static Value InTension(Calc calc, GrossSection gross)
    {
        calc.Clause("4.3", "Gross section in tension", Derived);
        var formula = Yielding(calc, gross, gross.A, gross.Top.A + gross.Bottom.A);
        return calc.Step("N_t_Rd", formula, "(4.14)", "Resistance to tension");
    }

    /// <summary>4.3(4) and 4.4(3).</summary>
    public static BentSection InBending(Calc calc, GrossSection gross, LocalBuckling local, SectionState state)
    {
        var word = state.ToWord();
        using var scope = calc.Scope(word);
        calc.Clause("4.4", "Local buckling in " + word, Confirmed);
        var losses = EffectiveFlanges.Losses(calc, gross, state);
        var z_0 = calc.Step(
            "z_0", Centroid(gross, losses, Less(gross.A, losses, piece => piece.A)), "4.4(3)",
            "Neutral axis of the effective flanges with the gross web");
        losses.AddRange(WebLosses(calc, gross, local, new(state, z_0, gross.h_w)));

        calc.Clause("4.3(4)", "Effective section in " + word, Derived);
        var A_eff = calc.Step("A_eff", Less(gross.A, losses, piece => piece.A), null, "Effective area", cm2);
        var z_eff = calc.Step("z_eff", Centroid(gross, losses, A_eff), null, "Height of its centroid");
        var I_eff = calc.Step(
            "I_eff", Less(gross.I + gross.A * Square(gross.z_g - z_eff), losses, piece => piece.InertiaAbout(z_eff)),
            null,
            "Its second moment of area", cm4);
        var W_top = calc.Step("W_eff_top", I_eff / (gross.Top.z - z_eff), "4.3(5)", "Modulus to the top flange", cm3);
        var W_bottom = calc.Step(
            "W_eff_bottom", I_eff / (z_eff - gross.Bottom.z), "4.3(5)", "Modulus to the bottom flange", cm3);
        var moment = calc.Holds(gross.f_yf > gross.f_yw, "4.3(6)", "The girder is hybrid")
            ? Hybrid(calc, gross, losses)
            : Min(W_top, W_bottom) * gross.f_yf;
        var M_Rd = calc.Step("M_Rd", moment / calc.Parameter(gamma_M0), "(4.14)", "Resistance to " + word);
        return new(losses, z_eff, W_top, W_bottom, M_Rd);
    }

    /// <summary>The force at which the area A yields, of which A_f is in the flanges.</summary>
    private static Value Yielding(Calc calc, GrossSection gross, Value A, Value A_f) =>
        (gross.f_yf * A_f + Min(gross.f_yw, gross.f_yf) * (A - A_f)) / calc.Parameter(gamma_M0);

    private static List<Piece> WebLosses(Calc calc, GrossSection gross, LocalBuckling local, WebStress stress)
    {
        var panels = gross.Stiffening.SubPanels.Select(panel => local.Reduce(calc, panel, stress)).ToList();
        var losses = panels.Select(panel => panel?.Loss).OfType<Piece>().ToList();
        losses.AddRange(StiffenerBuckling.Losses(calc, gross, local, stress, panels));
        return losses;
    }

    /// <summary>4.3(6): the web yields before the flanges do.</summary>
    private static Value Hybrid(Calc calc, GrossSection gross, List<Piece> losses)
    {
        const string Method = "no axial force, by halving";
        var stresses = new HybridStresses(gross, losses);
        var axis = stresses.NeutralAxis();
        calc.Solved("z_hybrid", axis * m, Method, "Neutral axis, with the web's stress cut off at f_yw", mm);
        return calc.Solved(
            "M_hybrid", Value.FromSI(stresses.Moment(axis), kNm.Dimension), "integration over the effective section",
            "Moment at which a flange yields", kNm);
    }

    private static Value Centroid(GrossSection gross, List<Piece> losses, Value area) =>
        losses.Count == 0 ? gross.z_g : Less(gross.A * gross.z_g, losses, piece => piece.A * piece.z) / area;

    private static Value Less(Value whole, List<Piece> losses, Func<Piece, Value> shareOf) =>
        losses.Aggregate(whole, (rest, piece) => rest - shareOf(piece));
}
