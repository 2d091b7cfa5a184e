namespace CodeRules.BoxGirders;

/// <summary>The greatest absolute values at the stations of one solution, or of several.</summary>
internal sealed class Extremes(DistortionBeam beam)
{
    private Peak<Station> _angle, _bimoment, _deckShear, _bending;
    private Peak<int> _frameForce;

    public Peak<Station> Angle => _angle;

    public Peak<Station> Bimoment => _bimoment;

    public Peak<Station> DeckShear => _deckShear;

    public Peak<Station> Bending => _bending;

    public double FrameForce => _frameForce.Size;

    public Extremes Include(SpanSolution solution)
    {
        foreach (var station in solution.Stations())
        {
            _angle.See(station.Gamma, station);
            _bimoment.See(station.B, station);
            _deckShear.See(beam.DeckShear(station), station);
            _bending.See(station.M, station);
        }

        foreach (var frame in solution.Frames())
        {
            _frameForce.See(frame.R, frame.Number);
        }

        return this;
    }
}
