using System.Diagnostics.CodeAnalysis;
using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>
/// A continuous box-girder bridge under permanent load and load model 1, with the frames that it needs.
/// </summary>
internal sealed class BridgeCheck : Check<Symbols, BridgeResult>
{
    private const string Factors = "EN 1990, Table A2.4(B)";

    private static readonly Parameter gamma_G =
        new("en1990-a2/gamma_G", 1.35, Factors, "Partial factor for unfavourable permanent load");

    private static readonly Parameter gamma_G_inf =
        new("en1990-a2/gamma_G_inf", 1.0, Factors, "Partial factor for favourable permanent load");

    private static readonly Parameter gamma_Q =
        new("en1990-a2/gamma_Q", 1.35, Factors, "Partial factor for road traffic");

    public override CheckInfo Info { get; } = BridgeRemarks.Info;

    public override string Example => BridgeRemarks.Example;

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [gamma_G, gamma_G_inf, gamma_Q, .. BridgeCriteria.Parameters];

    public override IReadOnlyList<Type> PartInputs { get; } =
        [typeof(LoadModel1Input), typeof(DistortionInput), typeof(CrossFrameInput), typeof(WarpingTorsionInput)];

    protected override BridgeResult Run(Calc calc, Symbols x)
    {
        var loads = Loads(calc, x);
        var isComposite = calc.Which(x.Section.deck) == Deck.Concrete;
        var sections = new BridgeSections(calc, x, isComposite);
        var main = sections.Main();
        SectionStretch[] stretches = [.. x.segments.Select(sections.Of)];
        var frames = BridgeFrames.Of(calc, x);
        var girder = new Girder(BridgeValidation.SupportsOf(x), main, stretches, frames.K_frame);
        Range(calc, x, girder);

        var criteria = BridgeCriteria.Of(calc, x, main, frames);
        calc.HandOn(x.g_k);
        calc.HandOn(x.g_a);
        calc.HandOn("segments");
        var spans = Solve(calc, x, girder, loads, criteria);

        var effects = new BridgeEffectLog(calc, x, girder, spans);
        var greatest = effects.OfBridge(frames);
        var ofSpans = effects.OfSpans();
        var ofSections = effects.OfSections();
        var verdict = BridgeVerification.Verify(calc, x, spans, criteria);
        WorstPlacing.Show(calc, x, verdict.Governing, verdict.At, Factor(calc));
        BridgeRemarks.Add(calc, x, frames, isComposite);
        return new()
        {
            Greatest = greatest,
            Spans =
            [
                .. spans.Select((span, i) =>
                    new BridgeSpanResult(x.spans[i].id, span.Frames.Count(), verdict.OfSpans[i], ofSpans[i])),
            ],
            Frames = effects.Frames(),
            Sections = ofSections,
            Envelope = effects.Envelope(),
        };
    }

    private static PartialFactors Factor(Calc calc) =>
        new(calc.Parameter(gamma_G), calc.Parameter(gamma_G_inf), calc.Parameter(gamma_Q));

    private static Combination Loads(Calc calc, Symbols x)
    {
        calc.Clause("", "Traffic", Confirmed);
        var road = x.Carriageway;
        var input = new LoadModel1Input
        {
            Carriageway = new()
            {
                Width = road.w, Eccentricity = road.e_w, LeftFootway = road.b_f_left, RightFootway = road.b_f_right,
            },
            Placing = TrafficPlacing.Vertical,
        };
        var part = calc.Check("traffic", input, new() { Description = "Load model 1", IsBrief = true });
        var lanes = (int)part.Take("n_lanes").Number;
        var traffic = new RoadTraffic(road, lanes, part.Take("w_lane").SI, LaneLoads.TakeFrom(part));
        var factors = Factor(calc);
        return new(traffic, factors.gamma_G.SI, factors.gamma_G_inf.SI, factors.gamma_Q.SI);
    }

    private static void Range(Calc calc, Symbols x, Girder girder)
    {
        calc.Clause("", "Spans", Derived);
        var shortest = 4 * Max(x.Section.b_t, x.Section.h);
        var L_min = calc.Step("L_min", Min(x.spans.Select(span => span.L)), null, "Shortest span", m);
        calc.Limit("span", L_min >= shortest, null, "Length of every span, for beam theory", BoxInfo.UseShells);
        if (!girder.Section.IsComposite)
        {
            calc.Unused("with a steel deck", "n_L");
        }
        else if (girder.Spans > 1)
        {
            var piers = girder.Supports.Skip(1).Take(girder.Spans - 1);
            var beside = piers.SelectMany(pier => new[] { pier - 2 * girder.Resolution, pier + 2 * girder.Resolution });
            var n_uncracked = calc.Solved(
                "n_uncracked", beside.Count(place => !girder.SectionAt(place).IsCracked), "count",
                "Sides of piers where the slab is not cracked");
            calc.Limit(
                "cracked-slab", n_uncracked.Is(0), "EN 1994-2, 5.4.2.3", "The slab is cracked over every pier",
                "Add a segment with cracked: true over each pier, on about 15% of each span.", Recalled);
        }
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "A search, whose answer is verified.")]
    private static SpanEnvelope[] Solve(
        Calc calc, Symbols x, Girder girder, Combination loads, List<Criterion> criteria)
    {
        calc.Clause("", "Number of frames", Derived);
        var search = new FrameSearch(girder, loads, criteria, [.. x.spans.Select(span => span.id)], calc.Cancellation);
        int?[] given = [.. x.spans.Select(span => (int?)span.n_frames?.Number)];
        var spans = x.frames.Count > 0
            ? search.Solve(Listed(x, girder))
            : search.Find(given, (int)x.n_max.Number, x.s_max?.SI ?? double.PositiveInfinity);
        if (spans is null)
        {
            throw calc.Invalid("spans", BridgeRemarks.TooLarge);
        }

        if (search.Trials.Count == 0)
        {
            calc.Unused("when the frames of every span are given", "n_max");
        }
        else if (calc.IsTraced)
        {
            int[] chosen = [.. spans.Select(span => span.Frames.Count())];
            calc.Table(
                "trials", "The search for the least frames", [new("Frames in each span"), new("Outcome")],
                search.Trials.Select(trial => new Datum[] { string.Join(", ", trial.Counts), trial.Outcome }),
                markedRow: search.Trials.FindLastIndex(trial => trial.Counts.SequenceEqual(chosen)));
        }

        for (var i = 0; i < spans.Length; i++)
        {
            var isSought = x.frames.Count == 0 && given[i] is null;
            LogFrames(calc, x, x.spans[i].id, spans[i], isSought ? "search" : "given");
            if (isSought && search.IsShort(spans[i]))
            {
                calc.Warn($"No number of frames up to n_max suffices in {x.spans[i].id}. "
                    + "Stiffen the frames or the section, or raise n_max.");
            }
        }

        if (calc.IsTraced)
        {
            calc.Draw(BridgeSketch.Elevation(x, spans));
        }

        return spans;
    }

    private static double[][] Listed(Symbols x, Girder girder)
    {
        double[] places = [.. x.frames.Select(frame => frame.x.SI).OrderBy(place => place)];
        return
        [
            .. Enumerable.Range(0, girder.Spans).Select(span =>
                Array.FindAll(places, place => place > girder.Supports[span] && place < girder.Supports[span + 1])),
        ];
    }

    private static void LogFrames(Calc calc, Symbols x, string id, SpanEnvelope span, string method)
    {
        using var scope = calc.Scope(id);
        var widest = m.FromSI(span.Mesh.Elements.Max(element => element.Panel));
        calc.Solved("n_frames", span.Frames.Count(), method, "Number of intermediate frames");
        var s_frames = calc.Solved("s_frames", widest, method, "Greatest distance between frames or supports", m);
        if (x.s_max is { } s_max)
        {
            var allowed = s_max * (1 + SingleSpan.Resolution);
            calc.Require("spacing", s_frames <= allowed, null, "Greatest spacing of the frames", ProjectRule);
        }
    }
}
