using CodeRules.Drawings;

namespace CodeRules.Reports.Tests.Drawings;

/// <summary>Typical sketches and plots.</summary>
internal static class Gallery
{
    public static Drawing[] All() => [Girder(), Frame(), Backbone(), Drawing.Beside("Two plots", Fatigue(), Bars()), Map()];

    public static Drawing Girder() => Drawing.Beside(
        "Girder under a transverse force",
        new Sketch("Elevation")
            .Rectangle((0, 0), (3, 1.2)).Rectangle((0, 1.2), (3, 1.24)).Rectangle((0, -0.04), (3, 0))
            .Rectangle((1, 0.9), (2, 1.2), Fill.Hatched, Pen.Thin).BreakLine((3, 0), (3, 1.2))
            .DistributedLoad((1.35, 1.24), (1.65, 1.24), "F_Ed = 800 kN")
            .Dimension((0, -0.04), (3, -0.04), "a = 3000 mm", -1).Dimension((0, 0), (0, 1.2), "h_w = 1200 mm")
            .Dimension((1, 0.9), (2, 0.9), "l_y", -1).Label((1.5, 0.3), "lambda_F_bar = 0.5"),
        new Sketch("Section", 170)
            .Rectangle((-0.006, 0), (0.006, 1.2)).Rectangle((-0.2, 1.2), (0.2, 1.24)).Rectangle((-0.2, -0.04), (0.2, 0))
            .Dimension((-0.2, 1.24), (0.2, 1.24), "b_f = 400 mm").Dimension((0.2, 1.2), (0.2, 1.24), "t_f = 40 mm", -1)
            .Label((0, 0.6), "t_w = 12 mm", Side.AboveRight, leader: 16));

    public static Drawing Frame() => new Sketch("Frame")
        .Polyline([(0, 0), (0, 4), (8, 4), (8, 0)], Pen.Heavy).Line((0, 0), (4, 4)).Angle((0, 0), 45, 90, "theta")
        .Support((0, 0)).Support((8, 0), SupportKind.Fixed).Support((10, 4), SupportKind.Roller, 0).Spring((8, 4), (10, 4), "k_1")
        .Hinge((4, 4)).DistributedLoad((0, 4), (8, 4), "q = 12 kN/m").Arrow((0, 4), 0, "H = 20 kN")
        .Moment((8, 2), clockwise: true, "M_Ed", Side.Right).Label((8, 0), LabelText.Literal("N_2"), Side.AboveLeft)
        .Rectangle((4, 1), (6, 2), radius: 0.3).Circle((5, 1.5), 0.3).Arc((5, 1.5), 1.3, 30, 150, Pen.AccentDashed)
        .Dimension((0, 0), (8, 0), "L = 8 m", -2);

    public static Drawing Backbone() => new Plot("Backbone", "theta [mrad]", "M [kN·m]")
        .Line([(-40, -130), (-8, -100), (8, 100), (40, 130), (50, 60)], "backbone").Line([(0, 0), (11, 137)], "K_el", dashed: true)
        .Mark((8, 100), "M_y", Side.BelowRight).VerticalLine(30, "theta_Ed").HorizontalLine(130, "M_u");

    public static Drawing Fatigue() => new Plot("Fatigue", "N", "Delta_sigma [MPa]", logX: true, logY: true)
        .Line([(1e4, 415), (5e6, 52), (1e8, 29)], "curve").Scatter([(1e5, 90), (2e6, 40)], "blocks");

    public static Drawing Bars() => new Plot("Bars", "Storey", "Omega_i")
        .StackedBar("1", (0.5, "gravity"), (0.7, "seismic")).StackedBar("2", (0.4, "gravity"), (1, "seismic")).Bar("3", 1.3, Fill.Fail)
        .HorizontalBand(1.2, 1.5, "1.25 Omega_min");

    public static Drawing Map() => new Plot("Map", "t_w [mm]", "a [m]", height: 70)
        .Cell((8, 1), (11, 3), Fill.Fail, "fails").Cell((11, 1), (15, 3), Fill.Pass, "passes");
}
