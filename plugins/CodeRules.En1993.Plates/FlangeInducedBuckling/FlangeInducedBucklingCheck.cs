using CodeRules.Drawings;
using static CodeRules.En1993.Plates.PlateParameters;
using Symbols = CodeRules.En1993.Plates.FlangeInducedBucklingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5, clause 8: flange-induced buckling.</summary>
internal sealed class FlangeInducedBucklingCheck : Check<Symbols, FlangeInducedBucklingResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-5/flange-induced-buckling", "Flange-induced buckling of a web")
    {
        Summary = "Whether the web is stocky enough to keep the compression flange from buckling into its plane.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources = [PlateSources.Transcription, PlateSources.CourseNotes],
        Range = ["Yield strength up to 700 MPa"],
        NotCovered = ["The benefit of web stiffeners"],
        MainResults = ["slenderness", "slenderness_limit"],
    };

    public override string Example => """
        h_w: 1200 mm
        t_w: 10 mm
        b_f: 350 mm
        t_f: 25 mm
        f_yf: 355 MPa
        resistance_used: elastic
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [k_rotation, k_plastic, k_elastic];

    /// <summary>(8.1).</summary>
    public static Value Limit(Value k, Value E, Value f_yf, Value A_w, Value A_fc) => k * (E / f_yf) * Sqrt(A_w / A_fc);

    protected override FlangeInducedBucklingResult Run(Calc calc, Symbols x)
    {
        calc.Clause("8", "Flange-induced buckling", Evidence.Confirmed);
        Steel.LimitStrength(calc, "flange-strength", x.f_yf);
        var factor = calc.Which(x.resistance_used) switch
        {
            ResistanceUsed.PlasticRotation => k_rotation,
            ResistanceUsed.PlasticMoment => k_plastic,
            _ => k_elastic,
        };
        var k = calc.Step("k", calc.Parameter(factor), "8(1)", "Factor for the resistance used");
        var A_w = calc.Step("A_w", x.h_w * x.t_w, "8(1)", "Area of the web");
        var A_fc = x.A_fc ?? calc.Step("A_fc", x.b_f.GetValueOrDefault() * x.t_f.GetValueOrDefault(), "8(1)", "Area of the compression flange");
        var f_curve = x.r is { } r
            ? calc.Step(
                "f_curve", 1 / Sqrt(1 + x.h_w * x.E / (3 * r * x.f_yf)), "(8.2)", "Factor for the curvature",
                evidence: Evidence.Confirmed)
            : calc.Step("f_curve", 1, "(8.1)", "The girder is straight");
        var limit = calc.Step(
            "slenderness_limit", Limit(k, x.E, x.f_yf, A_w, A_fc) * f_curve, "(8.1)", "Greatest slenderness");
        var slenderness = calc.Step("slenderness", x.h_w / x.t_w, "(8.1)", "Slenderness of the web");
        calc.Verify("web-slenderness", slenderness, limit, "8(1)", "Slenderness of the web");
        if (calc.IsTraced)
        {
            calc.Draw(x.r is { } radius ? Drawing.Beside("The curved girder", Section(x, A_w, A_fc), Elevation(x.h_w.SI, radius)) : Section(x, A_w, A_fc));
        }

        return new() { Slenderness = slenderness.Number, SlendernessLimit = limit.Number };
    }

    private static Sketch Section(Symbols x, Value A_w, Value A_fc)
    {
        var (h, w, b) = (x.h_w.SI, x.t_w.SI / 2, (x.b_f?.SI ?? Math.Sqrt(15 * A_fc.SI)) / 2);
        var t = A_fc.SI / (2 * b);
        return new Sketch("The web and its compression flange", 150)
            .Rectangle((-w, 0), (w, h))
            .Rectangle((-b, h), (b, h + t), Fill.Compression)
            .Rectangle((-b, -t), (b, 0), Fill.White, Pen.Dashed)
            .Dimension((-b, 0), (-b, h), $"h_w = {x.h_w}")
            .Label((b, h + t), $"A_fc = {A_fc}", Side.Right, 8)
            .Label((w, h / 2), $"A_w = {A_w}", Side.Right, 14);
    }

    private static Sketch Elevation(double h, Value r)
    {
        var half = Math.Min(45, 1.5 * h / r.SI * 180 / Math.PI);
        var (flange, outer) = (Sketch.ArcPoints((0, 0), r.SI, 270 - half, 270 + half), Sketch.ArcPoints((0, 0), r.SI + h, 270 + half, 270 - half));
        return new Sketch("Elevation", 150).Polygon([.. flange, .. outer], Fill.White).Polyline(flange, Pen.Heavy)
            .Label((0, -r.SI), $"r = {r.ToString(m)}", Side.Above, 14);
    }
}
