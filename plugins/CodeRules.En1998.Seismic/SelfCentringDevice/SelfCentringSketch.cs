using CodeRules.Drawings;

namespace CodeRules.En1998.Seismic;

/// <summary>The springs of a self-centring device, shut and open, above its flag.</summary>
internal static class SelfCentringSketch
{
    public static Drawing Of(SelfCentringLaw device, SelfCentringLoop flag, Value? d_Ed) =>
        Drawing.Stacked("The device's springs and its loop", Drawing.Beside("", Shut(device), Open(device)), flag.Path.ToPlot("d_Ed", d_Ed));

    private static string Stiffness(string name, Value k) => Labels.Of(name, k, kN_per_mm);

    private static Sketch Ends(string caption, double length) =>
        new Sketch(caption, 80).Support((0, 0), SupportKind.Fixed, 180).Arrow((length, 0), 0, "F", pulls: true, length: 16);

    private static Sketch Shut(SelfCentringLaw device) => Ends("Shut", 4.2)
        .Line((0, 0), (0.2, 0)).Line((0.2, -0.4), (0.2, 0.4)).Line((2.2, -0.4), (2.2, 0.4))
        .Spring((0.2, 0.4), (2.2, 0.4), Stiffness("k_C", device.Springs.C)).Spring((2.2, -0.4), (0.2, -0.4), Stiffness("k_TM", device.Springs.TM))
        .Spring((2.2, 0), (4.2, 0), Stiffness("k_P", device.Springs.P));

    private static Sketch Open(SelfCentringLaw device) => Ends("Open: the fuses yield", 4.2)
        .Spring((0, 0), (1.3, 0), "k_C or k_TM").Line((1.3, -0.4), (1.3, 0.4)).Line((3.2, -0.4), (3.2, 0.4))
        .Spring((1.3, 0.4), (3.2, 0.4), Stiffness("k_PT", device.Springs.PT))
        .Line((1.3, -0.4), (3.2, -0.4)).Rectangle((1.95, -0.5), (2.55, -0.3), Fill.Accent).Label((2.25, -0.5), Labels.Of("F_y_DE", device.F_y_DE), Side.Below)
        .Spring((3.2, 0), (4.2, 0), "k_P");
}
