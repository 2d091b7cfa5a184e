namespace CodeRules.Launching;

/// <summary>
/// Where the moment over a support turns to sagging, the loaded flange is in tension and the yield criterion applies.
/// The utilisation jumps there, and the sagging may begin and end between two samples.
/// </summary>
internal static class SignChanges
{
    // A peak may cross zero if it is nearer to it than its shear times this length, plus its rise from a neighbour.
    private const double Lever = 1;

    /// <summary>Adds samples within each stretch of one sign, and on both sides of each change.</summary>
    public static void Sample(Travel travel)
    {
        var supports = travel.Bridge.Supports;
        travel.Sample([.. supports.SelectMany(support => HiddenPeaks(travel, support))]);
        travel.Sample([.. supports.SelectMany(support => Crossings(travel, support))]);
    }

    /// <summary>The peaks of the moment that lie beyond zero, although the samples around them do not.</summary>
    private static IEnumerable<double> HiddenPeaks(Travel travel, Support support)
    {
        var samples = travel.Samples;
        for (var i = 0; i < samples.Count; i++)
        {
            if (!samples[i].IsOver(support))
            {
                continue;
            }

            var isSagging = IsSagging(samples[i], support);
            var towardsZero = isSagging ? -1 : 1;
            var value = Height(i, towardsZero);
            var before = Height(i - 1, towardsZero);
            var after = Height(i + 1, towardsZero);
            if (value <= before || value < after)
            {
                continue;
            }

            var rise = Math.Max(Rise(before, value), Rise(after, value));
            if (value + rise + (Lever * samples[i].Shear(samples[i].PlaceOver(support))) < 0)
            {
                continue;
            }

            var peak = travel.Refine(i, value, stage => HeightAt(stage, towardsZero));
            if (IsSagging(travel.At(peak.Position), support) != isSagging)
            {
                yield return peak.Position;
            }
        }

        double Height(int sample, int sign) =>
            sample >= 0 && sample < samples.Count ? HeightAt(samples[sample], sign) : Travel.Absent;

        double HeightAt(Stage stage, int sign) =>
            stage.IsOver(support) ? sign * stage.Moment(stage.PlaceOver(support)) : Travel.Absent;

        static double Rise(double from, double to) => double.IsInfinity(from) ? 0 : to - from;
    }

    private static IEnumerable<double> Crossings(Travel travel, Support support)
    {
        for (var i = 1; i < travel.Samples.Count; i++)
        {
            var before = travel.Samples[i - 1];
            var after = travel.Samples[i];
            if (!before.IsOver(support) || !after.IsOver(support)
                || IsSagging(before, support) == IsSagging(after, support))
            {
                continue;
            }

            while (after.Position - before.Position > Travel.Finest)
            {
                var middle = travel.At((before.Position + after.Position) / 2);
                var isAsBefore = IsSagging(middle, support) == IsSagging(before, support);
                before = isAsBefore ? middle : before;
                after = isAsBefore ? after : middle;
            }

            yield return before.Position;
            yield return after.Position;
        }
    }

    private static bool IsSagging(Stage stage, Support support) => stage.Moment(stage.PlaceOver(support)) > 0;
}
