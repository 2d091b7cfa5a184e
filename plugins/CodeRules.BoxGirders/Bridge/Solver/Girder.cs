namespace CodeRules.BoxGirders;

/// <summary>A length of the girder with one section and no frame inside it. Its solution is exact.</summary>
/// <param name="Index">Its place in its span.</param>
/// <param name="Start">From the left end of the bridge.</param>
/// <param name="Length">Its length.</param>
/// <param name="Section">Its section and permanent loads.</param>
/// <param name="EndsAtFrame">Whether an intermediate frame stands at its right end.</param>
/// <param name="Panel">The distance between the frames or supports on its two sides.</param>
internal sealed record BridgeElement(
    int Index, double Start, double Length, BridgeSection Section, bool EndsAtFrame, double Panel)
{
    public double Middle => Start + Length / 2;
}

/// <summary>A stretch of the bridge with its own section.</summary>
internal sealed record SectionStretch(double Start, double End, BridgeSection Section);

/// <summary>One span, cut into elements at its frames, its quarter points and the changes of section.</summary>
internal sealed record SpanMesh(double Start, double Length, BridgeElement[] Elements)
{
    public double End => Start + Length;

    /// <summary>The intervals between the trial positions of a load on an element.</summary>
    public int LoadSteps(BridgeElement element) => Steps(element, perPanel: 32, perSpan: 128, perDecay: 16);

    /// <summary>The intervals between the sections of an element from which the search for a peak starts.</summary>
    public int StationSteps(BridgeElement element) => Steps(element, perPanel: 10, perSpan: 48, perDecay: 6);

    private int Steps(BridgeElement element, int perPanel, int perSpan, int perDecay)
    {
        var density = Math.Max(perPanel / element.Panel, perSpan / Length);
        density = Math.Max(density, perDecay * element.Section.Torsion.Rho);
        return Math.Max(1, (int)Math.Ceiling(density * element.Length - 1e-6));
    }
}

/// <summary>The girder without its frames, in SI units.</summary>
/// <param name="Supports">From the left end, at 0.</param>
/// <param name="Section">The section outside the stretches.</param>
/// <param name="Stretches">The segments.</param>
/// <param name="K_frame">The stiffness of a frame; infinite if it is rigid.</param>
internal sealed record Girder(double[] Supports, BridgeSection Section, SectionStretch[] Stretches, double K_frame)
{
    /// <summary>Memory grows with the square of a span's elements.</summary>
    public const int MostElementsInSpan = 250;

    public const int MostElements = 2000;

    public int Spans => Supports.Length - 1;

    /// <summary>Two positions closer than this are one place.</summary>
    public double Resolution => SingleSpan.Resolution * Supports[Spans];

    public double LengthOf(int span) => Supports[span + 1] - Supports[span];

    public BridgeSection SectionAt(double x) =>
        Array.Find(Stretches, stretch => stretch.Start <= x && x < stretch.End)?.Section ?? Section;

    public double[] EquallySpaced(int span, int frames) =>
        [.. Enumerable.Range(1, frames).Select(j => Supports[span] + j * LengthOf(span) / (frames + 1))];

    /// <param name="frames">For each span, the positions of its frames from left to right.</param>
    /// <returns>Null if there would be too many elements.</returns>
    public SpanMesh[]? Mesh(IReadOnlyList<double[]> frames)
    {
        var spans = new SpanMesh[Spans];
        for (var span = 0; span < Spans; span++)
        {
            BridgeElement[] elements = [.. Cut(span, frames[span]).Take(MostElementsInSpan + 1)];
            spans[span] = new(Supports[span], LengthOf(span), elements);
        }

        var fits = spans.All(span => span.Elements.Length is > 0 and <= MostElementsInSpan);
        return fits && spans.Sum(span => span.Elements.Length) <= MostElements ? spans : null;
    }

    private IEnumerable<BridgeElement> Cut(int span, double[] frames)
    {
        double[] held = [Supports[span], .. frames, Supports[span + 1]];
        var changes = Stretches.SelectMany(stretch => new[] { stretch.Start, stretch.End });
        double[] cuts = [.. EquallySpaced(span, 3).Concat(changes).OrderBy(x => x)];
        var index = 0;
        for (var panel = 0; panel < held.Length - 1; panel++)
        {
            var places = Places(held[panel], held[panel + 1], cuts);
            for (var i = 0; i < places.Count - 1; i++)
            {
                var section = SectionAt((places[i] + places[i + 1]) / 2);
                var distance = places[i + 1] - places[i];
                var pieces = Math.Ceiling(section.Torsion.Rho * distance);
                var endsAtFrame = panel < frames.Length && i == places.Count - 2;
                for (var piece = 1; piece <= pieces; piece++)
                {
                    yield return new(
                        index++, places[i] + (piece - 1) * distance / pieces, distance / pieces, section,
                        endsAtFrame && piece == pieces, held[panel + 1] - held[panel]);
                }
            }
        }
    }

    private List<double> Places(double from, double to, double[] cuts)
    {
        List<double> places = [from];
        foreach (var cut in cuts)
        {
            if (cut > places[^1] + Resolution && cut < to - Resolution)
            {
                places.Add(cut);
            }
        }

        places.Add(to);
        return places;
    }
}
