using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Joints.FilletWeldInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>The cross-section of a fillet weld with the stresses on its throat, and its length with the actions.</summary>
internal static class FilletWeldSketch
{
    public static Drawing Of(Symbols x, Value L_eff) => Drawing.Beside("The weld and the total actions", Section(x), Elevation(x, L_eff));

    private static Sketch Section(Symbols x)
    {
        var leg = x.a.SI * Math.Sqrt(2);
        return new Sketch("Section", 170)
            .Rectangle((-1.2 * leg, -0.5 * leg), (1.9 * leg, 0)).Rectangle((-0.7 * leg, 0), (0, 1.7 * leg))
            .Polygon([(0, 0), (leg, 0), (0, leg)], Fill.Accent).Line((0, 0), (leg / 2, leg / 2), Pen.Accent)
            .Label((0.15 * leg, 0.15 * leg), $"a = {x.a}", Side.Below, leader: 40)
            .Arrow((leg / 2, leg / 2), 45, "tau_perp", pulls: true, length: 22).Label((leg, leg / 2), "⊙ tau_par", Side.Right, style: TextStyle.Action)
            .Arrow((0.35 * leg, 0.35 * leg), -45, "sigma_perp", pulls: true, length: 24)
            .Arrow((-0.35 * leg, 1.7 * leg), 90, "F_T", pulls: true, length: 16).Arrow((0, 1.5 * leg), 0, "F_S", pulls: true, length: 20);
    }

    private static Sketch Elevation(Symbols x, Value L_eff)
    {
        var (length, leg) = (x.L.SI, x.a.SI * Math.Sqrt(2));
        var (top, lost) = (Math.Max(0.4 * length, 2 * leg), (length - L_eff.SI) / 2);
        var view = new Sketch(x.n.SI == 1 ? "Elevation" : $"Elevation of one of {x.n} welds", 190)
            .Rectangle((0, 0), (length, top)).Rectangle((0, 0), (length, leg), Fill.White).Rectangle((lost, 0), (length - lost, leg), Fill.Accent)
            .Line((-0.08 * length, 0), (1.08 * length, 0), Pen.Heavy)
            .Dimension((lost, 0), (length - lost, 0), $"L_eff = {L_eff}", -1).Dimension((0, 0), (length, 0), $"L = {x.L}", -2.2);
        view = x.F_L_Ed.SI == 0 ? view : view.Arrow((length, top / 2), 0, $"F_L_Ed = {Abs(x.F_L_Ed)}", pulls: true, length: 20);
        view = x.F_T_Ed.SI == 0 ? view : view.Arrow((length / 2, top), 90, $"F_T_Ed = {Abs(x.F_T_Ed)}", pulls: true, length: 20);
        view = x.M_Ed.SI == 0 ? view : view.Moment((length / 2, 0.4 * top), clockwise: true, $"M_Ed = {Abs(x.M_Ed)}".Replace('*', '·'));
        return x.F_S_Ed.SI == 0 ? view : view.Label((0, top), $"⊙ F_S_Ed = {Abs(x.F_S_Ed)}", Side.AboveLeft, style: TextStyle.Action);
    }
}
