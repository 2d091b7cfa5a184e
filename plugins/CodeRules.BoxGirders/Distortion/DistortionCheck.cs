using CodeRules.Log;
using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.DistortionInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>Distortion of a span under eccentric vertical loads, its stresses, and the forces on the cross-frames.</summary>
internal sealed class DistortionCheck : Check<Symbols, DistortionResult>
{
    private static readonly Column[] _columns =
        [new("x", m), new("gamma", rad), new("theta", rad), new("B", kNm2), new("V", kNm), new("T", kNm), new("sigma_w_b", MPa), new("v_L", kN_per_m)];

    public override CheckInfo Info { get; } = BoxInfo.Of("distortion", "Distortion of a box girder", DistortionRemarks.Range) with
    {
        Summary = "Distortion of one span of a steel or composite box under eccentric loads: its warping and transverse stresses, and "
            + "the forces on the cross-frames.",
        NotCovered = DistortionRemarks.NotCovered,
        MainResults = ["gamma_max", "sigma_w_b", "sigma_tr", "R_max"],
    };

    public override string Example => BoxInfo.ExampleSection + "\n" + BoxInfo.ExampleLoads + "\nn_frames: 2";

    public override IReadOnlyList<Parameter> Parameters => DistortionCriteria.Parameters;

    protected override DistortionResult Run(Calc calc, Symbols x)
    {
        var k = new DistortionConstants(calc, new Walls(calc, x.Section));
        var model = new DistortionModel(calc, k, SingleSpan.Of(calc, x.Span, x.Section));
        var constants = new DistortionResult { WarpingConstant = k.I_D, RackingStiffness = k.K_D, DecayLength = k.L_D };
        if (DistortionInput.IsLoaded(x))
        {
            return Analyse(calc, x, model, constants);
        }

        DistortionCriteria.LeaveOut(calc);
        if (calc.IsTraced)
        {
            calc.Draw(DistortionSketch.Unloaded(k));
        }

        return constants;
    }

    private static DistortionResult Analyse(Calc calc, Symbols x, DistortionModel model, DistortionResult constants)
    {
        var loading = Loads(calc, x, model);
        loading.HandOn(calc, model.Constants.Walls);
        var beam = model.Equations(calc, x.Basis.method);
        var frames = Frames(calc, x);
        var solution = new SpanSolution(beam, model.Span, loading.KeyPoints(frames));
        var extremes = new Extremes(beam).Include(solution);

        calc.Clause("", "Solution, with its proof", Derived);
        var R = SolutionProof.Log(calc, model, loading, frames, solution);
        SignedResults(calc, x, model.Constants, solution);
        var stations = Stations(model.Constants, beam, solution);
        if (calc.IsTraced)
        {
            Show(calc, frames, R, stations, solution.Elements);
            calc.Draw(DistortionSketch.Section(model.Constants, loading, extremes));
            calc.Draw(DistortionSketch.AlongSpan("Along the span", solution, frames));
        }

        var greatest = BendingStress(calc, x, model, loading, extremes)
            .Verify(extremes, () => R.Length > 0 ? calc.Step("R_max", Max(R.Select(Abs)), null, "Greatest force on an intermediate frame") : default(Value?));
        return constants with
        {
            Greatest = greatest,
            Frames = [.. frames.Select((frame, i) => new FrameForce(m.FromSI(frame.X), R[i]))],
            Stations = new Deferred<DistortionStation>(stations.Select(at => new DistortionStation(
                m.FromSI(at[0]), rad.FromSI(at[1]), rad.FromSI(at[2]), at[3], kNm.FromSI(at[4]), kNm.FromSI(at[5]),
                MPa.FromSI(at[6]), kN_per_m.FromSI(at[7])))),
        };
    }

    private static Loading Loads(Calc calc, Symbols x, DistortionModel model)
    {
        calc.Clause("", "Loads", Derived);
        if (x.Basis.F_Ed is null)
        {
            calc.Unused("without F_Ed", "x_F");
        }

        var x_F = x.x_F ?? (x.Basis.F_Ed is null ? default : calc.Step("x_F", x.Span.L / 2, null, "Position of the point load", m));
        return Loading.Of(calc, model, x.Basis, x_F, x.line_loads, x.point_loads);
    }

    private static Frame[] Frames(Calc calc, Symbols x)
    {
        if (calc.Holds(x.n_frames > 0, null, "There are equally spaced frames"))
        {
            calc.Step("s_frames", x.Span.L / (x.n_frames + 1), null, "Spacing of the frames", m);
            return Frame.EquallySpaced((int)x.n_frames.Number, x.Span.L, x.Basis.K_frame);
        }

        if (x.Basis.K_frame is not null && x.frames.Count > 0)
        {
            calc.Warn("K_frame is not used: each listed frame has its own K, and is rigid without one.");
        }

        return [.. x.frames.Select(frame => new Frame(frame.x.SI, frame.K))];
    }

    private static void SignedResults(Calc calc, Symbols x, DistortionConstants k, SpanSolution solution)
    {
        if (x.x_out is not { } x_out)
        {
            return;
        }

        calc.Clause("", "At the section x_out", Derived);
        var at = solution.At(x_out.SI);
        var gamma_x = calc.Solved("gamma_x", at.Gamma, rad, SolutionProof.Method, "Distortion angle, positive when the bottom right corner closes");
        var B_x = calc.Solved("B_x", at.B, kNm2, SolutionProof.Method, "Bimoment");
        calc.Step("m_t_x", k.k_t * gamma_x, null, "Moment at the top right corner, positive when it stretches the inner face", kNm_per_m);
        calc.Step("m_b_x", k.k_b * gamma_x, null, "Moment at the bottom right corner, positive when it stretches the outer face", kNm_per_m);
        calc.Step("sigma_w_b_x", B_x * k.omega_D.Bottom / k.I_D, null, "Warping stress at the bottom right corner, positive in tension");
        calc.Step("sigma_w_t_x", B_x * k.omega_D.Top / k.I_D, null, "Warping stress at the top right corner, in steel units");
    }

    private static DistortionCriteria BendingStress(Calc calc, Symbols x, DistortionModel model, Loading loading, Extremes extremes)
    {
        calc.Clause("", "Bending stress and section moduli", Derived);
        var moment = ReferenceMoment.Given(calc, x.Basis, x.Span)
            ?? loading.MomentAt(calc.Solved("x_M", extremes.Bending.At.X, m, "search of the stations", "Where the bending moment is greatest"));
        return new(calc, model, x.Basis, moment);
    }

    /// <summary>The rows of the span's table, in SI units.</summary>
    private static IEnumerable<double[]> Stations(DistortionConstants k, DistortionBeam beam, SpanSolution solution)
    {
        var stressPerBimoment = (k.omega_D.Bottom / k.I_D).SI;
        return solution.Stations().Select(at => new[] { at.X, at.Gamma, at.Theta, at.B, at.V, at.T, at.B * stressPerBimoment, beam.DeckShear(at) });
    }

    private static void Show(Calc calc, Frame[] frames, Value[] R, IEnumerable<double[]> stations, int elements)
    {
        calc.Clause("", "Values along the span", Derived);
        if (frames.Length > 0)
        {
            var greatest = R.Max(force => Math.Abs(force.SI));
            calc.Table(
                "frame_forces", "Forces on the intermediate frames", [new("Frame"), new("x", m), new("R", kNm)],
                frames.Select((frame, i) => new Datum[] { i + 1, m.FromSI(frame.X), R[i] }),
                markedRow: Array.FindIndex(R, force => Tolerance.Equal(Math.Abs(force.SI), greatest)));
        }

        SpanTable.Add(calc, _columns, stations, elements, SpanSolution.StationsPerElement);
    }
}
