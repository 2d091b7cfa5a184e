using CodeRules.Drawings;

namespace CodeRules.En1998.Seismic;

/// <summary>A tested U plate (Tables 2.1 and 2.11), in millimetres, degrees and kilonewtons.</summary>
internal sealed record UPlate(double R, double e, double Angle, double? F_test = null)
{
    /// <summary>The width of every type.</summary>
    public const double B = 160;

    private const int FirstType = 2;

    private static readonly UPlate[] _types =
    [
        new(100, 25, 45), new(100, 25, 50, 144), new(100, 30, 50), new(125, 30, 50), new(125, 25, 30), new(125, 25, 45), new(125, 25, 50),
        new(125, 25, 30), new(125, 25, 39, 260), new(125, 25, 45), new(125, 30, 39, 390),
    ];

    public static UPlate? OfType(Value? type) => type?.SI - FirstType is >= 0 and var index && index < _types.Length ? _types[(int)index] : null;

    /// <summary>The plate from the side and from its bend. Without a tested type, it has the symbols alone.</summary>
    public static Drawing Draw(UPlate? tested)
    {
        var (R, e, angle, _) = tested ?? _types[0];
        var (outer, leg) = (R + e, 1.6 * R);
        var slope = (X: Math.Cos(angle * Math.PI / 180), Y: Math.Sin(angle * Math.PI / 180));
        (double X, double Y)[] outline =
            [(leg, outer), .. Sketch.ArcPoints((0, 0), outer, 90, 270), (leg, -outer), (leg, -R), .. Sketch.ArcPoints((0, 0), R, 270, 90), (leg, R)];
        var side = new Sketch("Side", 150).Polygon(outline, Fill.Accent)
            .Line((0, 0), (leg, 0), Pen.Centre).Line((0, 0), (R * slope.X, R * slope.Y), Pen.Centre)
            .Angle((0, 0), 0, angle, Label("angle", angle, deg))
            .Dimension((-R, 0), (0, 0), Label("R", R, mm), 0)
            .Dimension((leg, -outer), (leg, -R), Label("e", e, mm), -1);
        var front = new Sketch("Front", 150).Rectangle((0, -outer), (B, outer), Fill.Accent)
            .Line((0, R), (B, R), Pen.Dashed).Line((0, -R), (B, -R), Pen.Dashed)
            .Dimension((0, -outer), (B, -outer), Label("B", B, mm), -1);
        return Drawing.Beside(
            tested is null ? "A U plate, not to scale" : "The U plate. The length of its legs and the place of its angle are schematic", side, front);

        string Label(string symbol, double size, Unit unit) => tested is null ? symbol : Labels.Of(symbol, size * unit, unit);
    }
}
