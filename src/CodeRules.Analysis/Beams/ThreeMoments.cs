namespace CodeRules.Analysis;

/// <summary>The reactions of a continuous beam on bearings that can also pull, by the three-moment equations.</summary>
internal static class ThreeMoments
{
    public static double[] Reactions(RestingBeam beam, Bearing[] bearings, double factor)
    {
        var moments = Moments(beam, bearings, factor);
        var reactions = new double[bearings.Length];
        var before = 0.0;
        for (var i = 0; i < bearings.Length - 1; i++)
        {
            // The moment at a place is that of the reactions before it, less that of the weight before it.
            var a = bearings[i].X;
            var b = bearings[i + 1].X;
            var sum =
                (moments[i + 1] - moments[i] + (factor * (beam.MomentBefore(b) - beam.MomentBefore(a)))) / (b - a);
            reactions[i] = sum - before;
            before = sum;
        }

        reactions[bearings.Length - 1] = (factor * beam.Weight) - before;
        return reactions;
    }

    /// <summary>The moments over the bearings, sagging positive, at which no bearing has a kink.</summary>
    private static double[] Moments(RestingBeam beam, Bearing[] bearings, double factor)
    {
        var last = bearings.Length - 1;
        var spans = new Span[last];
        for (var i = 0; i < last; i++)
        {
            spans[i] = SpanOf(beam, bearings[i], bearings[i + 1], factor);
        }

        // Forwards, each moment is put as moments[i] - follows[i] times the next one.
        var moments = new double[last + 1];
        var follows = new double[last + 1];
        moments[0] = -factor * beam.MomentBefore(bearings[0].X);
        for (var i = 1; i < last; i++)
        {
            var left = spans[i - 1];
            var right = spans[i];
            var pivot = left.AtEnd + right.AtStart - (left.Across * follows[i - 1]);
            follows[i] = right.Across / pivot;
            moments[i] = (right.StartSlope - left.EndSlope - (left.Across * moments[i - 1])) / pivot;
        }

        moments[last] = -factor * beam.MomentAfter(bearings[last].X);
        for (var i = last - 1; i > 0; i--)
        {
            moments[i] -= follows[i] * moments[i + 1];
        }

        return moments;
    }

    private static Span SpanOf(RestingBeam beam, Bearing start, Bearing end, double factor)
    {
        var length = end.X - start.X;
        var chord = (end.Level - start.Level) / length;
        var atStart = beam.MomentBefore(start.X);
        var atEnd = beam.MomentBefore(end.X);
        var span = new Span { StartSlope = chord, EndSlope = chord };
        foreach (var (x, share) in beam.Stations(start.X, end.X))
        {
            var along = (x - start.X) / length;
            var rest = 1 - along;
            var moment = factor * ((atStart * rest) + (atEnd * along) - beam.MomentBefore(x));
            span.AtStart += share * rest * rest;
            span.Across += share * rest * along;
            span.AtEnd += share * along * along;
            span.StartSlope -= share * moment * rest;
            span.EndSlope += share * moment * along;
        }

        return span;
    }

    /// <summary>A simple span: its end rotations for unit end moments, and its slopes under its weight.</summary>
    private struct Span
    {
        public double AtStart;
        public double Across;
        public double AtEnd;
        public double StartSlope;
        public double EndSlope;
    }
}
