namespace CodeRules.BoxGirders;

/// <summary>The greatest of a value, and the section that has it.</summary>
internal sealed record Worst(double Value, Cut At)
{
    /// <summary>The first of equals stays, so that rounding does not choose between twins. A NaN stays too.</summary>
    public static Worst Of(Worst? first, Worst second)
    {
        var stays = first is not null && (double.IsNaN(first.Value) || Tolerance.AtMost(second.Value, first.Value));
        return stays ? first! : second;
    }

    public static Worst? Of(IEnumerable<Worst?> all) => all.OfType<Worst>().Aggregate(default(Worst), Of);
}

/// <summary>Finds the peaks of the envelopes in one span. They lie between the stations as well as at them.</summary>
internal sealed class SpanEnvelope(SpanModel model, CancellationToken cancellation)
{
    // A peak at the stations that is this far below the greatest cannot pass it between them.
    private const double Hopeless = 0.25;

    // Each step leaves 62% of the interval, so these leave 0.3%.
    private const int GoldenSteps = 12;

    private static readonly double _golden = (Math.Sqrt(5) - 1) / 2;

    private readonly Dictionary<(int Element, double s), Cut> _cuts = [];
    private readonly Dictionary<Quantity, double> _leastPeaks = [];

    public SpanMesh Mesh => model.Mesh;

    /// <summary>Equally spaced sections on each element, both its ends included.</summary>
    public IEnumerable<Cut> Stations => Mesh.Elements.SelectMany(StationsOn);

    /// <summary>The sections at its frames, from the left.</summary>
    public IEnumerable<Cut> Frames =>
        Mesh.Elements.Where(element => element.EndsAtFrame).Select(element => At(element, element.Length));

    /// <summary>The sections at x: none if that is off the span, and two where elements meet.</summary>
    public IEnumerable<Cut> At(double x, double resolution) =>
        from element in Mesh.Elements
        let s = x - element.Start
        where s >= -resolution && s <= element.Length + resolution
        select At(element, Math.Max(0, Math.Min(s, element.Length)));

    public Worst Greatest(Func<Cut, double> value) => Greatest(value, Mesh.Elements);

    /// <summary>
    /// sigma_0: the least of a bending stress's peaks, which are in the middle half and at the piers.
    /// </summary>
    public double LeastPeakOf(Quantity stress)
    {
        if (_leastPeaks.TryGetValue(stress, out var least))
        {
            return least;
        }

        var middle = (Mesh.Start + Mesh.End) / 2;
        var middleHalf = Array.FindAll(Mesh.Elements, element => Math.Abs(element.Middle - middle) < Mesh.Length / 4);
        least = Greatest(cut => cut[stress], middleHalf).Value;
        if (model.StartsAtPier)
        {
            least = Math.Min(least, At(Mesh.Elements[0], 0)[stress]);
        }

        if (model.EndsAtPier)
        {
            least = Math.Min(least, At(Mesh.Elements[^1], Mesh.Elements[^1].Length)[stress]);
        }

        _leastPeaks[stress] = least;
        return least;
    }

    private Cut At(BridgeElement element, double s)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!_cuts.TryGetValue((element.Index, s), out var cut))
        {
            cut = new(model, element, s);
            _cuts[(element.Index, s)] = cut;
        }

        return cut;
    }

    private IEnumerable<Cut> StationsOn(BridgeElement element)
    {
        var steps = Mesh.StationSteps(element);
        return Enumerable.Range(0, steps + 1).Select(i => At(element, (double)i / steps * element.Length));
    }

    private Worst Greatest(Func<Cut, double> value, BridgeElement[] elements)
    {
        var stations = Array.ConvertAll(
            elements, element => StationsOn(element).Select(cut => new Worst(value(cut), cut)).ToArray());
        var worst = Worst.Of(stations.SelectMany(ofElement => ofElement))!;
        var threshold = worst.Value - Hopeless * Math.Abs(worst.Value);
        for (var e = 0; e < elements.Length; e++)
        {
            var row = stations[e];
            for (var i = 0; i < row.Length; i++)
            {
                var before = row[Math.Max(i - 1, 0)];
                var after = row[Math.Min(i + 1, row.Length - 1)];
                if (row[i].Value > threshold && row[i].Value >= before.Value && row[i].Value >= after.Value)
                {
                    worst = Worst.Of(worst, Climb(value, elements[e], before, row[i], after));
                }
            }
        }

        return worst;
    }

    /// <summary>The top of a peak between two stations, by golden section, which also finds one at a kink.</summary>
    private Worst Climb(Func<Cut, double> value, BridgeElement element, Worst before, Worst peak, Worst after)
    {
        var from = before.At.AlongElement;
        var to = after.At.AlongElement;
        if (ReferenceEquals(peak, before) || ReferenceEquals(peak, after))
        {
            // At an end of the element, the envelope mostly just falls away.
            var share = ReferenceEquals(peak, before) ? 0.02 : 0.98;
            if (Probe(from + share * (to - from)).Value <= peak.Value)
            {
                return peak;
            }
        }

        var left = Probe(to - _golden * (to - from));
        var right = Probe(from + _golden * (to - from));
        for (var step = 0; step < GoldenSteps; step++)
        {
            if (left.Value > right.Value)
            {
                to = right.At.AlongElement;
                right = left;
                left = Probe(to - _golden * (to - from));
            }
            else
            {
                from = left.At.AlongElement;
                left = right;
                right = Probe(from + _golden * (to - from));
            }
        }

        return Worst.Of(peak, Worst.Of(left, right));

        Worst Probe(double s)
        {
            var cut = At(element, s);
            return new(value(cut), cut);
        }
    }
}
