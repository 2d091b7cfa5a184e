using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>What a reader must know about the check of a bridge: its range, its gaps and its accuracy.</summary>
internal static class BridgeRemarks
{
    public const string Example = """
        b_t: 6000 mm
        b_b: 4600 mm
        h: 2700 mm
        b_o: 2900 mm
        t_t: 300 mm
        t_w: 18 mm
        t_b: 30 mm
        concrete: C35/45
        A_tf: 32000 mm^2
        A_sb: 18000 mm^2
        grade: S355
        g_a: 115 kN/m
        g_k: 45 kN/m
        n_L: 16
        w: 9.5 m
        spans:
          - {id: S1, L: 48 m, n_frames: 6}
          - {id: S2, L: 48 m}
        segments:
          - {id: P1, x_1: 40 m, x_2: 56 m, cracked: true, t_w: 22 mm, t_b: 50 mm, A_tf: 60000 mm^2, A_st: 50000 mm^2}
        frame_type: k
        A_d: 4000 mm^2
        N_b_Rd: 700 kN
        lambda_fat: 2.0
        Delta_sigma_C: 71 MPa
        """;

    public static readonly string TooLarge =
        $"The spans cannot be solved: each needs from 1 to {Girder.MostElementsInSpan} elements, and all together "
        + $"at most {Girder.MostElements}. Frames, segments and length add elements. Check the unit of L.";

    private static readonly string[][] _accuracy =
    [
        ["Distortion angle", "1.02 to 1.04", ""],
        ["Force on a frame", "1.00 to 1.01", ""],
        ["sigma_x_b in the span", "0.97 to 1.00", "0.92 to 0.94"],
        ["sigma_w_b in the span", "0.94 to 1.03", "0.87 to 1.03"],
        ["sigma_w_b at a pier", "0.86 to 0.97", "0.72 to 0.87"],
    ];

    public static CheckInfo Info { get; } = Describe();

    public static void Add(Calc calc, Symbols x, BridgeFrames frames, bool isComposite)
    {
        calc.Clause("", "Accuracy against shell models", Evidence.Derived);
        if (calc.IsTraced)
        {
            calc.Table(
                "accuracy",
                "Theory over shell, in three continuous models under their worst traffic; below 1 is unsafe",
                [new("Quantity"), new("Linearised over the flange"), new("At the very corner")],
                _accuracy.Select(row => new Datum[] { row[0], row[1], row[2] }));
        }

        if (x.spans.Count > 1)
        {
            calc.Warn("At a pier the theory gives too little warping stress: 0.86 to 0.97 times that of shell models "
                + "when it is linearised over the flange, and 0.72 to 0.87 times at the very corner. "
                + "No factor for this is applied.");
        }

        calc.Note("Not compared with shell models: the moment at a pier, the stresses at the top and at a change of "
            + "section, and the stages.");
        DistortionRemarks.WarnOfLocalStresses(calc);
        Gaps(calc, x, frames, isComposite);
    }

    private static CheckInfo Describe()
    {
        var box = BoxInfo.Of("bridge", "Box-girder bridge under road traffic");
        return box with
        {
            Summary = "A continuous steel or composite box under permanent load and load model 1: its envelopes, "
                + "bending with warping, fatigue of the corners, and the number and members of its cross-frames.",
            Range =
            [
                "A straight single-cell box of constant outline, symmetric about its vertical axis and linear elastic",
                .. box.Range.Skip(1),
                "Every span at least 4 times the greater of b_t and h",
                "A distortion angle up to 0.02 rad",
                "A concrete deck is cracked on both sides of every pier",
                $"Up to 100 spans and {Girder.MostElements} elements, and {Girder.MostElementsInSpan} in one span. "
                    + "An element ends at each frame, quarter point and change of section",
            ],
            NotCovered = ["Haunches, curves and skew", "The sequence of erection", "Local bending under the wheels"],
            MainResults = ["M_max", "M_min", "sigma_x_b", "sigma_x_t", "sigma_w_b", "R_max"],
        };
    }

    private static void Gaps(Calc calc, Symbols x, BridgeFrames frames, bool isComposite)
    {
        calc.Clause("", "Left to other checks");
        Gap("buckling", "Buckling of the plates, of the webs in shear, and of a frame's plate or strut");
        Gap("shear-with-bending", "Shear together with bending");
        Gap("shear-lag", "Shear lag");
        Gap("imposed-deformations", isComposite ? "Shrinkage, temperature, settlement" : "Temperature, settlement");
        Gap("supports", "Support diaphragms and bearings");
        Gap("other-fatigue", "Fatigue of all but the corners in transverse bending");
        if (x.lambda_fat is null)
        {
            Gap("fatigue", BridgeCriteria.Fatigue, "lambda_fat, Delta_sigma_C");
        }

        if (isComposite)
        {
            Gap("slab", "The slab, its reinforcement and its connectors");
        }

        if (isComposite && x.n_L is null)
        {
            Gap("creep", "Creep", "n_L");
        }

        if (isComposite && !calc.IsGiven("g_a") && x.segments.All(segment => segment.g_a is null))
        {
            Gap("concreting", "The steel alone while the slab is cast", "g_a");
        }

        Gap("frame-connections", "The connections of the frames");
        if (frames.Input is null)
        {
            Gap("frame", FrameStrength.Yield, "frame_type");
        }
        else if (frames.PerUnit.Stress is null)
        {
            Gap("frame", "The members of the rings");
        }
        else if (frames.PerUnit.N_d is not null && x.N_b_Rd is null)
        {
            Gap("frame-buckling", FrameStrength.Buckling, "N_b_Rd");
        }

        void Gap(string id, string description, string needs = "") => calc.NotChecked(id, description, needs);
    }
}
