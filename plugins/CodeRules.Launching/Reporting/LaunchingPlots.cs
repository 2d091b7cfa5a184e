using CodeRules.Drawings;

namespace CodeRules.Launching;

/// <summary>
/// What happens over a launching, in plots. The marked peaks are exact; the lines between them are sampled.
/// </summary>
internal static class LaunchingPlots
{
    public const string PositionTitle = "Position of the girder's front end [m]";

    // A plot has four colours.
    private const int MostLines = 4;
    private const int MostDrawings = 3;
    private const int Points = 80;

    /// <summary>
    /// Reaction, moment and utilisation against the position, for the supports where the girder is most used.
    /// </summary>
    public static IEnumerable<Drawing> AtSupports(Travel travel, RunSearch search, Findings found)
    {
        var ranked = found.Supports.OrderByDescending(one => one.Governing?.Utilisation ?? 0).ToList();
        for (var i = 0; i < MostDrawings && i * MostLines < ranked.Count; i++)
        {
            var shown = ranked.Skip(i * MostLines).Take(MostLines).OrderBy(one => one.Support.Index);
            yield return AtSupports(travel, search, shown, i == 0 ? found.Worst.Governing : null);
        }
    }

    /// <summary>Only the first drawing has the worst run, which it marks.</summary>
    private static Drawing AtSupports(
        Travel travel, RunSearch search, IEnumerable<SupportFindings> shown, Governing? worst)
    {
        var reactions = new Plot("Design reaction", PositionTitle, "R [kN]", height: 110);
        var moments = new Plot("Design moment over the support", PositionTitle, "M [kN·m]", height: 110);
        var utilisations = new Plot(
            "Utilisation of the girder over the support", PositionTitle, "Utilisation", height: 130);
        foreach (var one in shown)
        {
            var support = one.Support;
            var name = LabelText.Literal(support.Id);
            var stages = travel.Samples.Where(stage => stage.IsOver(support)).ToList();
            Add(reactions, name, stages.Select(stage => (stage.Position, stage.Reaction(support) / 1e3)));
            Add(moments, name, stages.Select(stage => (stage.Position, stage.Moment(stage.PlaceOver(support)) / 1e3)));
            Add(utilisations, name, Along(travel, one, run => search.Utilisation(run.Loading)));
        }

        utilisations.HorizontalLine(1);
        if (worst is not null)
        {
            utilisations.Mark((worst.Run.Position, worst.Utilisation), ((Value)worst.Utilisation).ToString());
        }

        foreach (var plot in (Plot[])[reactions, moments, utilisations])
        {
            plot.Include((travel.Bridge.Start, 0)).Include((travel.Bridge.End, 0));
        }

        var which = worst is null ? "further supports" : "the supports where the girder is most used";
        return Drawing.Stacked($"Over the launching, at {which}", utilisations, reactions, moments);
    }

    /// <summary>
    /// The greatest of a quantity over a support, at enough positions for a line, both sides of each jump included.
    /// </summary>
    public static IEnumerable<(double X, double Y)> Along(
        Travel travel, SupportFindings found, Func<SectionRun, double> quantity)
    {
        var bridge = travel.Bridge;
        var reach = found.Support.BearingLength / 2;
        var edges = bridge.Segments
            .SelectMany(segment => (double[])[segment.Front + reach, segment.Rear - reach])
            .Select(place => bridge.PositionOf(place, found.Support))
            .SelectMany(position => (double[])[position - Positions.Beside, position + Positions.Beside]);
        var positions = Enumerable.Range(0, Points + 1)
            .Select(i => bridge.Start + ((bridge.End - bridge.Start) * i / Points))
            .Concat(Positions.OfSupportChanges(bridge))
            .Concat(edges)
            .Append(found.Governing?.Run.Position ?? bridge.Start)
            .Where(position => position >= bridge.Start && position <= bridge.End);
        return
            from position in positions.Distinct().OrderBy(position => position)
            let values = SectionRun.Over(bridge, travel.At(position), found.Support).Select(quantity).ToList()
            where values.Count > 0
            select (position, values.Max());
    }

    /// <summary>The greatest and least moment and the greatest shear that each section ever has.</summary>
    public static Drawing Envelopes(Travel travel, Findings found)
    {
        const string Title = "Distance from the tail [m]";
        var bridge = travel.Bridge;
        var places = Enumerable.Range(0, Points + 1).Select(i => bridge.Beam.Length * i / Points)
            .Concat(bridge.Segments.Select(segment => segment.Front))
            .Concat(found.Segments.SelectMany(segment => PlacesOfPeak(travel, segment)))
            .OrderBy(place => place);
        var sections = places.Select(place => (Place: place, Forces: EverAt(travel, place))).ToList();
        var moments = new Plot("Moment", Title, "M [kN·m]", height: 120)
            .Line(sections.Select(one => (one.Place, one.Forces.GreatestMoment / 1e3)), "M_max")
            .Line(sections.Select(one => (one.Place, one.Forces.LeastMoment / 1e3)), "M_min");
        var shears = new Plot("Shear force", Title, "V [kN]", height: 90)
            .Line(sections.Select(one => (one.Place, one.Forces.GreatestShear / 1e3)))
            .Include((0, 0));
        if (bridge.Nose is { } nose)
        {
            moments.VerticalLine(nose.Rear, "nose", Pen.Dashed);
            shears.VerticalLine(nose.Rear, "nose", Pen.Dashed);
        }

        return Drawing.Stacked("Design envelopes along the beam, over all positions", moments, shears);
    }

    private static IEnumerable<double> PlacesOfPeak(Travel travel, SegmentFindings found)
    {
        var stage = travel.At(found.Forces.LeastMoment.Position);
        return stage.Under(found.Segment).Select(stage.PlaceOver);
    }

    /// <summary>
    /// A section has its peaks when it passes a support, so those positions are added to the samples.
    /// </summary>
    private static Forces EverAt(Travel travel, double place)
    {
        var bridge = travel.Bridge;
        var passing = bridge.Supports
            .Select(support => bridge.PositionOf(place, support))
            .Where(position => position >= bridge.Start && position <= bridge.End)
            .Select(position => new Stage(bridge, position));
        var forces = new Forces(double.MinValue, double.MaxValue, 0);
        foreach (var stage in travel.Samples.Concat(passing))
        {
            var moment = stage.Moment(place);
            forces = new(
                Math.Max(forces.GreatestMoment, moment),
                Math.Min(forces.LeastMoment, moment),
                Math.Max(forces.GreatestShear, stage.Shear(place)));
        }

        return forces;
    }

    /// <summary>A single position gives a point, which a line would not show.</summary>
    private static void Add(Plot plot, LabelText name, IEnumerable<(double X, double Y)> series)
    {
        var points = series.ToList();
        _ = points.Count == 1 ? plot.Scatter(points, name) : plot.Line(points, name);
    }
}
