using CodeRules.Log;
using static CodeRules.BoxGirders.Quantity;
using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>Logs the extremes of the envelopes: of the bridge, of each span, and at the places asked for.</summary>
internal sealed class BridgeEffectLog(Calc calc, Symbols x, Girder girder, SpanEnvelope[] spans)
{
    private readonly Dictionary<Quantity, double>[] _ofSpans =
    [
        .. spans.Select(span => Quantity.OfSections.ToDictionary(
            quantity => quantity, quantity => span.Greatest(cut => cut[quantity]).Value)),
    ];

    private IEnumerable<Cut> FrameCuts => spans.SelectMany(span => span.Frames);

    public BridgeEffects OfBridge(BridgeFrames frames)
    {
        calc.Clause("", "Greatest design effects of the bridge", Derived);
        calc.Note("Each value has its own worst traffic, from its influence lines: every order of the lanes, each "
            + "tandem at its worst place or left out, and each pressure only where it is adverse. "
            + "sigma_x is bending and warping at one section under one position of the loads.");
        var values = Log(quantity => _ofSpans.Max(ofSpan => ofSpan[quantity]));
        calc.Limit(
            "small-angle", values[gamma_max] <= DistortionCriteria.GreatestAngle * rad, null,
            "Distortion angle, for a linear theory", "Add frames, or stiffen them.");
        if (calc.IsTraced)
        {
            ShowEnvelope();
        }

        calc.Clause("", "Forces on the frames", Derived);
        if (LogFrameForce(FrameCuts) is { } greatest)
        {
            ShowFrames();
            frames.LogForces(calc, greatest);
        }

        foreach (var frame in x.frames)
        {
            using var scope = calc.Scope(frame.id);
            LogFrameForce(FramesAt(frame.x.SI));
        }

        return Typed(quantity => values[quantity]);
    }

    public BridgeEffects[] OfSpans()
    {
        calc.Clause("", "Greatest design effects of each span", Derived);
        var effects = new BridgeEffects[spans.Length];
        for (var i = 0; i < spans.Length; i++)
        {
            using var scope = calc.Scope(x.spans[i].id);
            var ofSpan = _ofSpans[i];
            var values = Log(quantity => ofSpan[quantity]);
            LogFrameForce(spans[i].Frames);
            effects[i] = Typed(quantity => values[quantity]);
        }

        return effects;
    }

    public BridgeStation[] OfSections()
    {
        calc.Clause("", "Design effects at the sections asked for", Derived);
        return [.. x.sections.Select(AtSection)];
    }

    public FrameForce[] Frames() =>
        [.. FrameCuts.Select(cut => new FrameForce(m.FromSI(cut.X), R_max.Reported(cut[R_max])))];

    public BridgeStation[] Envelope() =>
    [
        .. from span in spans
           from cut in span.Stations
           select new BridgeStation(m.FromSI(cut.X), Typed(quantity => quantity.Reported(cut[quantity]))),
    ];

    private static BridgeEffects Typed(Func<Quantity, Value> valueOf) => new()
    {
        GreatestMoment = valueOf(M_max),
        LeastMoment = valueOf(M_min),
        Shear = valueOf(V_max),
        Torque = valueOf(T_max),
        DistortionAngle = valueOf(gamma_max),
        BottomWarpingStress = valueOf(sigma_w_b),
        BottomStress = valueOf(sigma_x_b),
        TopStress = valueOf(sigma_x_t),
        TransverseStress = valueOf(sigma_tr),
        WebShearStress = valueOf(tau_w),
        TransverseStressRange = valueOf(Delta_sigma_tr),
    };

    /// <summary>At a support or a change of section, each value is that of its worse side.</summary>
    private BridgeStation AtSection(BridgePlace.Symbols place)
    {
        using var scope = calc.Scope(place.id);
        var sides = spans.SelectMany(span => span.At(place.x.SI, 2 * girder.Resolution)).ToList();
        var values = Log(quantity => sides.Max(cut => cut[quantity]));
        return new(place.x, Typed(quantity => values[quantity]));
    }

    private IEnumerable<Cut> FramesAt(double place) =>
        FrameCuts.Where(cut => Math.Abs(cut.X - place) <= girder.Resolution);

    private Dictionary<Quantity, Value> Log(Func<Quantity, double> sizeOf) =>
        Quantity.OfSections.ToDictionary(quantity => quantity, quantity => Log(quantity, sizeOf(quantity)));

    private Value Log(Quantity quantity, double size) =>
        calc.Solved(quantity.Name, quantity.Reported(size), Reading.Method, quantity.Description, quantity.Unit);

    private Value? LogFrameForce(IEnumerable<Cut> frames)
    {
        double[] forces = [.. frames.Select(cut => cut[R_max])];
        return forces.Length == 0 ? Value.NotApplicable : Log(R_max, forces.Max());
    }

    private void ShowFrames()
    {
        if (calc.IsTraced)
        {
            calc.Table(
                "frame_forces", "Greatest design force on each intermediate frame",
                [new("Span"), new("x", m), new("R_max", kNm)],
                spans.SelectMany((span, i) => span.Frames.Select(
                    cut => new Datum[] { x.spans[i].id, m.FromSI(cut.X), R_max.Reported(cut[R_max]) })));
        }
    }

    private void ShowEnvelope()
    {
        Column[] columns = [new("x", m), .. Quantity.OfSections.Select(each => new Column(each.Name, each.Unit))];
        var rows = spans.SelectMany(span => span.Stations).Select(Row);
        calc.Table("envelope", "The envelopes along the bridge", columns, rows, TableRole.Data);
        calc.Draw(BridgeSketch.Forces(spans));

        static Datum[] Row(Cut cut) =>
            [m.FromSI(cut.X), .. Quantity.OfSections.Select(quantity => (Datum)quantity.Reported(cut[quantity]))];
    }
}
