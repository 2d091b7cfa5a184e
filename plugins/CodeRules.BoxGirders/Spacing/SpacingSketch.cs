using CodeRules.Drawings;

namespace CodeRules.BoxGirders;

internal static class SpacingSketch
{
    public static Drawing Of(SingleSpan span, IReadOnlyList<Frame> frames, Value s_frames, IReadOnlyList<SpacingTrial> trials) =>
        Drawing.Stacked("The frames, and the utilisation with each number of them", Elevation(span, frames, s_frames), Utilisations(trials));

    // The depth is schematic, so that the frames of a long span can be seen.
    private static Sketch Elevation(SingleSpan span, IReadOnlyList<Frame> frames, Value s_frames)
    {
        var (L, depth) = (span.L.SI, span.L.SI / 18);
        var sketch = new Sketch("", 110).Rectangle((0, 0), (L, depth));
        foreach (var frame in frames)
        {
            sketch.Line((frame.X, 0), (frame.X, depth), Pen.Accent);
        }

        return Support(Support(sketch, 0, span.LeftRestrained, 180), L, span.RightRestrained, 0)
            .Dimension((0, depth), (s_frames.SI, depth), $"s = {s_frames.ToString(m)}")
            .Dimension((0, 0), (L, 0), $"L = {span.L.ToString(m)}", level: -2);

        Sketch Support(Sketch on, double x, bool restrained, double wall) =>
            restrained ? on.Support((x, depth / 2), SupportKind.Fixed, wall) : on.Support((x, 0));
    }

    private static Plot Utilisations(IReadOnlyList<SpacingTrial> trials)
    {
        const int MostBars = 32;
        var plot = new Plot("", "Number of frames", "Utilisation", height: 110).HorizontalLine(1);
        if (trials.Count > MostBars)
        {
            return plot.Include((0, 0)).Line(trials.Select((trial, n) => ((double)n, trial.Utilisation)));
        }

        for (var n = 0; n < trials.Count; n++)
        {
            plot.Bar(Numbers.Format(n), trials[n].Utilisation, trials[n].Suffices ? Fill.Pass : Fill.Fail);
        }

        return plot;
    }
}
