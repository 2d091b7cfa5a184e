namespace CodeRules.BoxGirders;

/// <summary>The extremes of one layout of frames over the positions of the point load, with the loads and solution of the greatest bimoment.</summary>
internal sealed record Envelope(Frame[] Frames, Extremes Extremes, Loading Loading, SpanSolution Solution)
{
    public static Envelope Of(DistortionBeam beam, SingleSpan span, Loading loading, Frame[] frames)
    {
        var extremes = new Extremes(beam);
        Envelope? worst = null;
        var moved = Positions(frames.Length + 1).Select(share => loading.MovedTo(m.FromSI(share * span.L.SI)));
        foreach (var placed in loading.Points.Count == 0 ? [loading] : moved)
        {
            var (solution, before) = (new SpanSolution(beam, span, placed.KeyPoints(frames)), extremes.Bimoment.Size);
            if (extremes.Include(solution).Bimoment.Size > before || worst is null)
            {
                worst = new(frames, extremes, placed, solution);
            }
        }

        return worst!;
    }

    /// <summary>As shares of the span: a frame and a panel at mid-span, and the eighth points of both end panels.</summary>
    private static IEnumerable<double> Positions(int panels)
    {
        var (middle, end) = (8 * (panels / 2), 8 * panels);
        int[] eighths = [middle, middle + 4, .. Enumerable.Range(1, 8), .. Enumerable.Range(end - 8, 8)];
        return eighths.Where(eighth => eighth > 0 && eighth < end).Distinct().Select(eighth => (double)eighth / end);
    }
}
