namespace CodeRules.Launching;

/// <summary>The tables and pictures that open the report of a launching.</summary>
internal static class Overview
{
    public static void Add(Calc calc, Travel travel, RunSearch search, Findings found)
    {
        calc.Clause("", "The launching at a glance", Evidence.Derived);
        calc.Note("A position is the x of the girder's front end. Sagging is positive. R_min is characteristic.");
        var run = found.Worst.Governing.Run;
        calc.Note(
            $"The segment {found.Worst.Segment.Id} governs, {Site(travel.Bridge, run)}, "
            + $"at the position {Moment(travel.Bridge, run.Position)}.");
        calc.Draw(StageSketch.Of(travel.Bridge, travel.At(run.Position), run));
        calc.Table(
            "segment-results", "The governing position of each segment",
            [
                new("segment"), new("utilisation"), new("position", m), new("section"), new("governing"),
                new("M_max", kNm), new("M_min", kNm), new("V_max", kN),
            ],
            found.Segments.Select(segment => Row(travel.Bridge, search, segment)), markedRow: found.Worst.Segment.Row);
        calc.Table(
            "support-results", "The governing position of each support",
            [
                new("support"), new("utilisation"), new("position", m), new("segment"),
                new("R_max", kN), new("R_min", kN), new("M_min", kNm), new("w_tip", mm),
            ],
            found.Supports.Select(support => Row(travel.Bridge, support)));
        foreach (var drawing in LaunchingPlots.AtSupports(travel, search, found))
        {
            calc.Draw(drawing);
        }

        calc.Draw(LaunchingPlots.Envelopes(travel, found));
    }

    /// <summary>Where in its segment a run lies, in words.</summary>
    public static string Site(Bridge bridge, SectionRun run) => run.Site switch
    {
        SectionRun.FrontEnd => "at its front end",
        SectionRun.RearEnd => "at its rear end",
        SectionRun.ZeroShear => "in a span",
        _ when run.Partner is { } partner =>
            $"over {bridge.Supports[run.Site].Id} to {bridge.Supports[partner].Id} together",
        _ => "over " + bridge.Supports[run.Site].Id,
    };

    /// <summary>
    /// A position in words, with what happens there. A rounded number cannot tell the two sides of a jump.
    /// </summary>
    public static string Moment(Bridge bridge, double position)
    {
        var text = (position * m).ToString(m);
        foreach (var support in bridge.Supports)
        {
            var toLanding = bridge.PositionOf(bridge.Beam.Length, support) - position;
            var sinceLeaving = position - bridge.PositionOf(0, support);
            if (toLanding is > Bridge.Same and < 0.01)
            {
                return $"{text}, just before the tip lands on {support.Id}";
            }

            if (sinceLeaving is > Bridge.Same and < 0.01)
            {
                return $"{text}, just after the tail leaves {support.Id}";
            }
        }

        return text;
    }

    private static Datum[] Row(Bridge bridge, RunSearch search, SegmentFindings found)
    {
        var run = found.Governing.Run;
        return
        [
            found.Segment.Id, found.Governing.Utilisation, run.Position * m, Site(bridge, run),
            search.Check(run.Loading).GoverningPath,
            found.Forces.GreatestMoment.Value / 1e3 * kNm, found.Forces.LeastMoment.Value / 1e3 * kNm,
            found.Forces.GreatestShear.Value * N,
        ];
    }

    private static Datum[] Row(Bridge bridge, SupportFindings found)
    {
        Datum[] governing = found.Governing is { Run: var run } worst
            ? [worst.Utilisation, run.Position * m, bridge.Segments[run.Loading.Segment].Id]
            : new Datum[3];
        return
        [
            found.Support.Id, .. governing, found.GreatestReaction.Value * N, found.LeastReaction.Value * N,
            found.LeastMoment.Value / 1e3 * kNm, found.TipLift is { } lift ? (Datum)(lift * m) : default,
        ];
    }
}
