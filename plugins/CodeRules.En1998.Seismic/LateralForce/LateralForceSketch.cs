using CodeRules.Drawings;

namespace CodeRules.En1998.Seismic;

/// <summary>The storey forces as a table, on an elevation and as a shear diagram.</summary>
internal static class LateralForceSketch
{
    private const int MostLabels = 12;

    public static void Log(Calc calc, Rows<Storey.Symbols> storeys, Value[] F, Value[] V)
    {
        calc.Table(
            "storey-forces", "Forces and shears of the frame", [new("storey"), new("z", m), new("m", tonne), new("F", kN), new("V", kN)],
            storeys.Select((storey, i) => new Datum[] { i + 1, storey.z, storey.m, F[i], V[i] }));
        double[] levels = [0, .. storeys.Select(storey => storey.z.SI)];
        calc.Draw(Drawing.Beside("Forces on the frame", Elevation(levels, F), Shears(levels, V)));
    }

    private static Sketch Elevation(double[] levels, Value[] F)
    {
        var (H, greatest) = (levels[F.Length], F.Max(force => force.SI));
        var width = H * Math.Min(1.2, Math.Max(0.3, 1.4 / F.Length));
        var sketch = new Sketch("Elevation", 200)
            .Line((0, 0), (0, H), Pen.Heavy).Line((width, 0), (width, H), Pen.Heavy)
            .Support((0, 0), SupportKind.Fixed).Support((width, 0), SupportKind.Fixed)
            .Dimension((width, 0), (width, H), Labels.Of("H", H * m, m), -1);
        var every = (F.Length + MostLabels - 1) / MostLabels;
        for (var i = 0; i < F.Length; i++)
        {
            var label = (F.Length - 1 - i) % every == 0 ? Labels.Of(BuildingRules.Indexed("F", i), F[i]) : "";
            sketch.Line((0, levels[i + 1]), (width, levels[i + 1]), Pen.Heavy).Arrow((0, levels[i + 1]), 0, label, length: 8 + 32 * F[i].SI / greatest);
        }

        return sketch;
    }

    private static Plot Shears(double[] levels, Value[] V)
    {
        (double X, double Y)[] outline =
            [(0, 0), .. V.SelectMany((shear, i) => new[] { (shear.SI / kN.Size, levels[i]), (shear.SI / kN.Size, levels[i + 1]) }), (0, levels[V.Length])];
        return new Plot("Storey shear", "V [kN]", "z [m]").Area(outline).Line(outline).Mark(outline[1], Labels.Of("V_1", V[0]));
    }
}
