using CodeRules.Drawings;
using static CodeRules.En1993.Plates.PlateParameters;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5, clause 6: resistance to transverse forces.</summary>
internal sealed class PatchLoadingCheck : Check<Symbols, PatchLoadingResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-5/patch-loading", "Resistance of a web to a transverse force")
    {
        Summary = "The web of a rolled or welded girder under a force brought in through a flange, and its "
            + "interaction with bending and shear.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources =
        [
            PlateSources.Transcription, PlateSources.Ceranic, PlateSources.Metku,
            PlateSources.SteelBuildings, PlateSources.AdvisoryDesk,
        ],
        Range =
        [
            "Yield strengths up to 700 MPa, and f_yf up to phi_h f_yw",
            "A longitudinal stiffener: load type a, b_1/a from 0.05 to 0.3, b_1/h_w up to 0.3",
        ],
        NotCovered =
        [
            "Bending with shear (7.1): see en1993-1-5/girder",
            "Eccentric or hanging loads", "Holes and corrugated webs", "Fatigue", "The design of stiffeners and welds",
            "Closely spaced forces: run each, and their sum with s_s as the distance between the outer ones",
        ],
        MainResults = ["F_Rd"],
    };

    public override string Example => """
        h_w: 1200 mm
        t_w: 10 mm
        b_f: 350 mm
        t_f: 25 mm
        f_yw: 355 MPa
        s_s: 250 mm
        a: 3000 mm
        F_Ed: 450 kN
        M_Ed: 2100 kN*m
        W_eff: 12100 cm^3
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [gamma_M0, gamma_M1, alpha_F0, lambda_F0, eta, eta_high, phi_h];

    public override IReadOnlyList<Provision> Provisions { get; } =
    [
        PatchProvisions.CriticalForce, PatchProvisions.WebTerm, PatchProvisions.ReductionFactor,
        PatchProvisions.ShearTerm,
    ];

    protected override PatchLoadingResult Run(Calc calc, Symbols x)
    {
        PatchClauses.Basis(calc, x);
        var web = calc.Which(x.edition) == Edition.First
            ? PatchLoading2006.Run(calc, x)
            : PatchLoading2024.Run(calc, x);
        if (calc.IsTraced)
        {
            calc.Draw(Sketch(x, web.l_y, web.b_f_eff));
        }

        return new()
        {
            Resistance = web.F_Rd,
            CriticalForce = web.F_cr,
            LoadedLength = web.l_y,
            Slenderness = web.lambda_F.Number,
            ReductionFactor = web.chi_F.Number,
        };
    }

    private static Drawing Sketch(Symbols x, Value l_y, Value b_f_eff) => new PatchLoadingSketch(x.h_w, x.t_w, x.b_f, x.t_f, x.f_yw, x.s_s)
    {
        LoadType = x.load_type.Value, Force = x.F_Ed, PanelLength = x.a, EndDistance = x.c, LoadedLength = l_y, EffectiveFlange = b_f_eff,
        Stiffener = x.Stiffener.b_1 is { } b_1 ? new(b_1, x.Stiffener.b_sl ?? 0, x.Stiffener.t_sl ?? 0, x.Stiffener.stiffener_sides) : null,
    }.ToDrawing();
}
