using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.CrossFrameSpacingInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>The least number of equally spaced frames with which distortion may be disregarded.</summary>
internal sealed class CrossFrameSpacingCheck : Check<Symbols, CrossFrameSpacingResult>
{
    private const string Positions = "search of the load's positions";

    public override CheckInfo Info { get; } = BoxInfo.Of("cross-frame-spacing", "Number of cross-frames in a box girder", DistortionRemarks.Range) with
    {
        Summary = "The least number of equally spaced intermediate frames with which the verifications of distortion are met, wherever the point load stands.",
        NotCovered = [.. DistortionRemarks.NotCovered, "Frames needed for erection or for concreting"],
        MainResults = ["n_frames", "s_frames", "R_max"],
    };

    public override string Example => BoxInfo.ExampleSection + "\n" + BoxInfo.ExampleLoads;

    public override IReadOnlyList<Parameter> Parameters => DistortionCriteria.Parameters;

    protected override CrossFrameSpacingResult Run(Calc calc, Symbols x)
    {
        var model = new DistortionModel(calc, new(calc, new Walls(calc, x.Section)), SingleSpan.Of(calc, x.Span, x.Section));
        calc.Clause("", "Loads", Derived);
        var loading = Loading.Of(calc, model, x.Basis, x.Span.L / 2);
        loading.HandOn(calc, model.Constants.Walls);
        var beam = model.Equations(calc, x.Basis.method);
        var criteria = BendingStress(calc, x, model);
        var (trials, chosen) = Search(x, model, beam, loading, criteria);
        var s_frames = Spacing(calc, x, trials);
        Prove(calc, model, chosen);
        if (calc.IsTraced)
        {
            calc.Draw(SpacingSketch.Of(model.Span, chosen.Frames, s_frames, trials));
            calc.Draw(DistortionSketch.Section(model.Constants, loading, chosen.Extremes));
            calc.Draw(DistortionSketch.AlongSpan("Along the span, with the loads placed for the greatest bimoment", chosen.Solution, chosen.Frames));
        }

        var greatest = criteria.Verify(chosen.Extremes, () => chosen.Frames.Length > 0
            ? calc.Solved("R_max", chosen.Extremes.FrameForce, kNm, Positions, "Greatest force on an intermediate frame")
            : default(Value?));
        return new()
        {
            FrameCount = chosen.Frames.Length, Spacing = s_frames, Greatest = greatest, Utilisations = [.. trials.Select(trial => trial.Utilisation)],
        };
    }

    private static DistortionCriteria BendingStress(Calc calc, Symbols x, DistortionModel model)
    {
        calc.Clause("", "Bending stress and section moduli", Derived);
        Value?[] parts = [x.Basis.q_Ed * Square(x.Span.L) / 8, x.Basis.F_Ed * x.Span.L / 4];
        var moment = ReferenceMoment.Given(calc, x.Basis, x.Span)
            ?? calc.Step("M_Ed", Abs(Sum(parts.OfType<Value>())), null, "Bending moment of the given loads");
        return new(calc, model, x.Basis, moment);
    }

    // More frames can raise the utilisation, so every number is tried in turn.
    private static (List<SpacingTrial> Trials, Envelope Last) Search(
        Symbols x, DistortionModel model, DistortionBeam beam, Loading loading, DistortionCriteria criteria)
    {
        for (var trials = new List<SpacingTrial>(); ;)
        {
            var envelope = Envelope.Of(beam, model.Span, loading, Frame.EquallySpaced(trials.Count, x.Span.L, x.Basis.K_frame));
            var (utilisation, isMet) = criteria.Try(envelope.Extremes);
            var s = x.Span.L.SI / (trials.Count + 1);
            trials.Add(new(s, envelope.Extremes.Angle.Size, utilisation, isMet && (x.s_max is not { } s_max || Tolerance.AtMost(s, s_max.SI))));
            if (trials[^1].Suffices || trials.Count > x.n_max.Number || double.IsNaN(utilisation))
            {
                return (trials, envelope);
            }
        }
    }

    private static Value Spacing(Calc calc, Symbols x, List<SpacingTrial> trials)
    {
        calc.Clause("", "Number of frames", Derived);
        if (calc.IsTraced)
        {
            calc.Table(
                "trials", "Each number of frames in turn", [new("n_frames"), new("s_frames", m), new("gamma_max", rad), new("Utilisation"), new("Suffices")],
                trials.Select((trial, n) => new Datum[] { n, m.FromSI(trial.Spacing), trial.Angle, trial.Utilisation, trial.Suffices ? "yes" : "no" }),
                markedRow: trials.Count - 1);
        }

        var n_frames = calc.Solved("n_frames", trials.Count - 1, "trial of 0, 1, 2, ... frames", "Number of intermediate frames");
        var s_frames = calc.Step("s_frames", x.Span.L / (n_frames + 1), null, "Spacing of the frames", m);
        if (x.s_max is { } s_max)
        {
            calc.Require("spacing", s_frames <= s_max, null, "Greatest spacing of the frames", ProjectRule);
        }

        if (!trials[^1].Suffices)
        {
            calc.Warn("No number of frames up to n_max suffices, and the results are those of n_max. Stiffen the frames or the section, or raise n_max.");
        }

        return s_frames;
    }

    private static void Prove(Calc calc, DistortionModel model, Envelope chosen)
    {
        calc.Clause("", "Solution for the greatest bimoment, with its proof", Derived);
        if (chosen.Loading.Points is [var load])
        {
            calc.Solved("x_F", load.x, Positions, "Position of the point load for the greatest bimoment", m);
            calc.Note("The point load is tried at the eighth points of both end panels, and at a frame and in a panel at mid-span. "
                + "Each greatest effect has its own position.");
        }

        SolutionProof.Log(calc, model, chosen.Loading, chosen.Frames, chosen.Solution);
    }
}

/// <summary>What one number of frames gave, in SI units.</summary>
internal readonly record struct SpacingTrial(double Spacing, double Angle, double Utilisation, bool Suffices);
