using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>
/// Verifies one member under one diagram after another, with no log, and keeps only the worst. It belongs to one
/// thread; several members may be scanned at once.
/// </summary>
[SuppressMessage(
    "CodeRules", "CR101", Justification = "A search with no log. Its governing part is run again with one.")]
internal sealed class MemberScan(Calc calc, DesignedMember member)
{
    // Finding a screen costs about as much as checking this many stations.
    private const int WorthAScreen = 8;

    private readonly List<(string Word, string Text)> _gaps = [];
    private double _triedAsStrut;
    private int _sectionsTried;

    public DesignedMember Member => member;

    public WorstPart Worst { get; } = new();

    /// <summary>The envelope of the axial force.</summary>
    public Extent N { get; private set; } = Extent.None;

    /// <summary>The envelope of the moment about y.</summary>
    public Extent M_y { get; private set; } = Extent.None;

    /// <summary>The greatest magnitude of the torque.</summary>
    public double T { get; private set; }

    /// <summary>Whether any diagram had compression or a moment.</summary>
    public bool CanBuckle { get; private set; }

    public IReadOnlyList<(string Word, string Text)> Gaps => _gaps;

    /// <summary>Records what cannot be verified. Members with the same text share one message.</summary>
    public void AddGap(string word, string text)
    {
        if (!_gaps.Contains((word, text)))
        {
            _gaps.Add((word, text));
        }
    }

    /// <summary>Removes the round-off, widens the envelopes and fits the moments.</summary>
    /// <param name="combination">The name under which it counts.</param>
    /// <param name="stations">At least one, by rising x. The diagram takes the array over, and changes it.</param>
    /// <param name="isEnvelope">Whether the stations are bounds, which do not act together.</param>
    /// <param name="isReported">Whether the stations count for the envelopes of the results.</param>
    public Diagram Fit(string combination, Station[] stations, bool isEnvelope = false, bool isReported = true)
    {
        for (var i = 0; i < stations.Length; i++)
        {
            var station = member.Steel?.WithoutRoundOff(stations[i]) ?? stations[i];
            if (isReported)
            {
                N = N.With(station.N);
                M_y = M_y.With(station.M_y);
                T = Math.Max(T, Math.Abs(station.T));
            }

            stations[i] = Verifiable(station);
        }

        var coverage = isEnvelope ? Coverage.Envelope : MomentFit.CoverageOf(stations, member.L);
        var major = MomentFit.Of(stations, Axis.Y, member.L, coverage);
        var minor = MomentFit.Of(stations, Axis.Z, member.L, coverage);
        return new(combination, stations, coverage, major, minor);
    }

    /// <summary>Verifies the section at every station, and then the member's stability.</summary>
    public void Verify(Diagram diagram)
    {
        if (member.Steel is not { } steel || Worst.IsInvalid)
        {
            return;
        }

        if (steel.HasWayUp)
        {
            diagram = diagram with
            {
                HiddenPeaks = Array.ConvertAll(diagram.HiddenPeaks, Verifiable),
                Run = diagram.Run is { } run ? run with { M_y = 0 } : null,
            };
        }

        if (!diagram.CanBuckle)
        {
            VerifySections(steel, diagram, toBeat: 0);
            return;
        }

        // Without a moment, no compression can govern that is less than one already tried.
        var isStrut = diagram.Peak(Axis.Y) == 0 && diagram.Peak(Axis.Z) == 0;
        if (isStrut && diagram.N_c <= _triedAsStrut)
        {
            VerifySections(steel, diagram, toBeat: 0);
            return;
        }

        _triedAsStrut = isStrut ? diagram.N_c : _triedAsStrut;

        // Stability is tried first, since it spares most stations. It is offered last: of equal ratios a station's
        // governs.
        CanBuckle = true;
        var input = MemberParts.Stability(member, diagram);
        var outcome = WorstPart.Evaluate(calc, input);
        VerifySections(steel, diagram, WorstPart.RatioOf(outcome));
        if (Worst.IsExceededBy(outcome))
        {
            Worst.Offer(input, outcome, diagram.Combination, diagram.PlaceOfPeak());
        }
    }

    private Station Verifiable(Station station)
    {
        if (member.Steel is not { HasWayUp: true } || station.M_y == 0)
        {
            return station;
        }

        AddGap("shape", "M_y is left out for a tee or a monosymmetric I, since its way up is not known");
        return station with { M_y = 0 };
    }

    private void VerifySections(SteelKind steel, Diagram diagram, double toBeat)
    {
        VerifySections(steel, diagram.Combination, diagram.Stations, toBeat);
        VerifySections(steel, diagram.Combination, diagram.HiddenPeaks, toBeat);
    }

    private void VerifySections(SteelKind steel, string combination, Station[] stations, double toBeat)
    {
        for (var i = 0; i < stations.Length; i++)
        {
            var station = stations[i];
            var isRepeat = i > 0 && (station with { x = stations[i - 1].x }) == stations[i - 1];
            if (isRepeat || steel.Screen?.BoundAt(station, steel.IsClosed) < Math.Max(toBeat, Worst.Ratio))
            {
                continue;
            }

            var input = MemberParts.Section(steel, station);
            Worst.Offer(input, WorstPart.Evaluate(calc, input), combination, station.x);
            if (++_sectionsTried == WorthAScreen)
            {
                steel.Screen ??= StationScreen.Of(calc, steel);
            }
        }
    }
}
