using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>The section before anything buckles. Heights are measured up from the web's lower edge.</summary>
internal sealed record GrossSection
{
    public required PlateGirder.Symbols Girder { get; init; }

    public required Value E { get; init; }

    public required StiffenedWeb Stiffening { get; init; }

    public required Piece Top { get; init; }

    public required Piece Bottom { get; init; }

    public required Piece Web { get; init; }

    /// <summary>The flanges, the web and the stiffeners.</summary>
    public required IReadOnlyList<Piece> Pieces { get; init; }

    public required Value A { get; init; }

    public required Value z_g { get; init; }

    public required Value I { get; init; }

    /// <summary>The reduction factor of the top flange's outstands in compression.</summary>
    public required Value rho_top { get; init; }

    public required Value rho_bottom { get; init; }

    public Value h_w => Girder.Plates.h_w;

    public Value t_w => Girder.Plates.t_w;

    public Value f_yw => Girder.f_yw;

    public Value f_yf => Girder.f_yf;

    public static GrossSection Of(Calc calc, PlateGirder.Symbols girder)
    {
        var x = girder.Plates;
        var E = Steel.Modulus(calc);
        var stiffening = StiffenedWeb.Of(calc, girder, E);

        calc.Clause("4.3", "Gross section", Derived);
        var top = new Piece(
            PieceKind.Flange,
            calc.Step("A_top", x.b_top * x.t_top, null, "Area of the top flange"),
            calc.Step("z_top", x.h_w + x.t_top / 2, null, "Its mid-plane, above the web's lower edge"),
            x.t_top);
        var bottom = new Piece(
            PieceKind.Flange,
            calc.Step("A_bottom", x.b_bottom * x.t_bottom, null, "Area of the bottom flange"),
            calc.Step("z_bottom", -x.t_bottom / 2, null, "Its mid-plane"),
            x.t_bottom);
        var web = new Piece(
            PieceKind.Strip, calc.Step("A_w", x.h_w * x.t_w, null, "Area of the web"), x.h_w / 2, x.h_w);
        List<Piece> pieces = [top, bottom, web];
        pieces.AddRange(stiffening.Stiffeners.Select(one => new Piece(PieceKind.Stiffener, one.Plates.A, one.z, null)));

        var A = calc.Step("A", Sum(pieces.Select(piece => piece.A)), null, "Area", cm2);
        var z_g = calc.Step("z_g", Sum(pieces.Select(piece => piece.A * piece.z)) / A, null, "Height of the centroid");
        var I = calc.Step(
            "I", Sum(pieces.Select(piece => piece.InertiaAbout(z_g))), null, "Second moment of area", cm4);
        calc.Step("W_top", I / (top.z - z_g), "4.3(5)", "Section modulus, to the top flange's mid-plane", cm3);
        calc.Step("W_bottom", I / (z_g - bottom.z), "4.3(5)", "Section modulus, to the bottom flange's mid-plane", cm3);

        calc.Clause("4.4", "Outstands of the flanges in compression", Confirmed);
        var eps_f = calc.Epsilon(girder.f_yf, "eps_f");
        return new()
        {
            Girder = girder, E = E, Stiffening = stiffening, Top = top, Bottom = bottom, Web = web, Pieces = pieces,
            A = A, z_g = z_g, I = I,
            rho_top = Outstand("lambda_p_top", "rho_top", x.b_top, x.t_top),
            rho_bottom = Outstand("lambda_p_bottom", "rho_bottom", x.b_bottom, x.t_bottom),
        };

        Value Outstand(string slenderness, string reduction, Value b, Value t)
        {
            var formula = PlateBuckling.Slenderness((b - x.t_w) / 2, t, eps_f, Exact(0.43));
            var lambda_p = calc.Step(slenderness, formula, "4.4(2)", "Slenderness of the outstand");
            return calc.Step(reduction, PlateBuckling.OfOutstand(calc, lambda_p), "(4.3)", "Its reduction factor");
        }
    }
}
