namespace CodeRules.Analysis;

/// <summary>A member cut at each point load and at the ends of each partial load.</summary>
/// <param name="Cuts">The places, from 0 to the member's length.</param>
/// <param name="Pieces">The load of each piece between two cuts.</param>
internal sealed record SpanPieces(double[] Cuts, SpanPieces.Piece[] Pieces)
{
    /// <summary>Places that differ by less than this share of the length are one place.</summary>
    public const double SamePlace = 1e-12;

    public static SpanPieces Of(SpanLoads loads, double length)
    {
        var cuts = CutsOf(loads, length);
        var whole = new PartialLoad(0, length, loads.Start, loads.End);
        var pieces = new Piece[cuts.Length - 1];
        Spread(whole, 0, pieces.Length);
        foreach (var load in loads.Partial)
        {
            Spread(load, CutAt(load.From), CutAt(load.To));
        }

        // A force that cannot be told from the member's end acts on the node there.
        foreach (var load in loads.Points)
        {
            var cut = CutAt(load.X);
            if (cut < pieces.Length)
            {
                pieces[cut].Force += load.Force;
            }
        }

        return new(cuts, pieces);

        void Spread(PartialLoad load, int first, int last)
        {
            for (var i = first; i < last; i++)
            {
                pieces[i].Start += load.At(cuts[i]);
                pieces[i].End += load.At(cuts[i + 1]);
            }
        }

        int CutAt(double x)
        {
            var found = Array.BinarySearch(cuts, x - SamePlace * length);
            return found >= 0 ? found : ~found;
        }
    }

    /// <summary>The axial force: dN/dx is minus the load along the member.</summary>
    public Curve AxialForce(double start, double noise) => Summed(start, load => -load.Along, noise);

    /// <summary>The shear force: dV/dx is the load across the member.</summary>
    public Curve Shear(double start, double noise) => Summed(start, load => load.Across, noise);

    private static double[] CutsOf(SpanLoads loads, double length)
    {
        if (loads.Partial.Length + loads.Points.Length == 0)
        {
            return [0, length];
        }

        var places = loads.Points.Select(load => load.X)
            .Concat(loads.Partial.Select(load => load.From))
            .Concat(loads.Partial.Select(load => load.To));
        List<double> cuts = [0];
        foreach (var x in places.OrderBy(x => x))
        {
            var gap = Math.Min(x - cuts[cuts.Count - 1], length - x);
            if (gap > SamePlace * length)
            {
                cuts.Add(x);
            }
        }

        return [.. cuts, length];
    }

    /// <summary>A value at the start, plus one part of all loads up to each place.</summary>
    private Curve Summed(double start, Func<Local, double> partOf, double noise)
    {
        var shapes = new Polynomial[Pieces.Length];
        var value = start;
        for (var i = 0; i < shapes.Length; i++)
        {
            var piece = Pieces[i];
            var intensity = new Polynomial(partOf(piece.Start), partOf(piece.End - piece.Start));
            shapes[i] = intensity.Integral(Cuts[i + 1] - Cuts[i], value + partOf(piece.Force));
            value = shapes[i].At(1);
        }

        return new(Cuts, shapes, noise);
    }

    /// <summary>The force at a piece's start, and the intensity at its start and its end.</summary>
    internal record struct Piece(Local Force, Local Start, Local End);
}
