using CodeRules.Drawings;

namespace CodeRules.BoxGirders;

/// <summary>A strip of the deck with its pressure, in SI units.</summary>
internal sealed record DeckStrip(string Name, double Left, double Right, double Pressure)
{
    /// <summary>One axle of its tandem, or 0.</summary>
    public double Axle { get; init; }

    /// <summary>The edges of the part that is loaded, if that is not all of it.</summary>
    public (double From, double To)? Loaded { get; init; }

    public double Width => Right - Left;

    public double Centre => (Left + Right) / 2;
}

/// <summary>Draws lanes, wheels and pressures on a deck.</summary>
internal static class DeckSketch
{
    private const double HalfTrack = 1;

    public static Sketch AddLoads(Sketch sketch, IReadOnlyList<DeckStrip> strips, double surface)
    {
        var width = strips.Max(strip => strip.Right) - strips.Min(strip => strip.Left);
        var greatest = Math.Max(strips.Max(strip => strip.Pressure), 1);
        var wheels = surface + 0.09 * width;
        var names = surface + 0.22 * width;
        foreach (var strip in strips)
        {
            var hasRoom = strip.Width > 0.09 * width;
            var (from, to) = strip.Loaded ?? (strip.Left, strip.Right);
            if (strip.Pressure > 0 && Math.Abs(to - from) > 1e-6)
            {
                var top = surface + 0.08 * width * strip.Pressure / greatest;
                sketch.Rectangle((from, surface), (to, top), Fill.Tension, Pen.Thin);
                if (hasRoom)
                {
                    var text = BoxUnits.kPa.Format(strip.Pressure);
                    sketch.Label(((from + to) / 2, top), text, Side.Above, style: TextStyle.Small);
                }
            }

            if (strip.Axle > 0)
            {
                AddAxle(sketch, strip, wheels);
            }

            sketch
                .Line((strip.Left, surface), (strip.Left, names), Pen.Dashed)
                .Line((strip.Right, surface), (strip.Right, names), Pen.Dashed);
            if (hasRoom)
            {
                sketch.Dimension((strip.Left, names), (strip.Right, names), $"{strip.Name}: {m.Format(strip.Width)}");
            }
        }

        return sketch;

        void AddAxle(Sketch on, DeckStrip strip, double level) => on
            .Arrow((strip.Centre - HalfTrack, level), -90, length: 24)
            .Arrow((strip.Centre + HalfTrack, level), -90, length: 24)
            .Label((strip.Centre, level + 0.05 * width), kN.Format(strip.Axle), Side.Above, style: TextStyle.Action);
    }
}
