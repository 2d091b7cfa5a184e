using System.Diagnostics.CodeAnalysis;
using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.CrossFrameInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>The stiffness of one intermediate frame, its member forces, and whether it counts as rigid.</summary>
internal sealed class CrossFrameCheck : Check<Symbols, CrossFrameResult>
{
    private const string Stiffness = "Stiffness of the frame itself";

    private static readonly Parameter kappa_min = new("box-girder/kappa_min", 250, "Derived", "Least stiffness of a rigid frame against the warping stiffness");
    private static readonly Parameter S_min = new("box-girder/S_min", 100, "Derived", "Least stiffness of a rigid frame against the racking stiffness");

    private static readonly (FrameType[] Types, string[] Inputs)[] _members =
    [
        ([FrameType.Plate], ["t_p"]),
        ([FrameType.X, FrameType.Diagonal, FrameType.K, FrameType.V], ["A_d", "N_b_Rd"]),
        ([FrameType.K, FrameType.V], ["A_ch"]),
        ([FrameType.Ring], ["I_r_t", "I_r_w", "I_r_b", "A_v_t", "A_v_w", "A_v_b"]),
    ];

    public override CheckInfo Info { get; } = BoxInfo.Of("cross-frame", "Cross-frame of a box girder") with
    {
        Summary = "The stiffness against distortion of a plate, X, diagonal, K, V or ring frame, the forces in its members, and whether it counts as rigid.",
        NotCovered =
        [
            "The members of a ring, buckling of a plate or strut, and the connections: use the member checks",
            "Openings in a plate: treat a large one as a ring",
            "Stress peaks at the corners", "Wheel loads on the frame", "Support diaphragms",
        ],
        MainResults = ["K_frame", "N_d"],
    };

    public override string Example => BoxInfo.ExampleSection + "\n" + """
        frame_type: x
        A_d: 4300 mm^2
        R_Ed: 450 kN*m
        f_y: 355 MPa
        N_b_Rd: 700 kN
        s_frames: 15 m
        rigid_required: true
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [kappa_min, S_min, BoxInfo.gamma_M0];

    protected override CrossFrameResult Run(Calc calc, Symbols x)
    {
        var k = new DistortionConstants(calc, new Walls(calc, x.Section));
        calc.Clause("", "The frame", Derived);
        var R = x.R_Ed is { } R_Ed ? calc.Step("R", Abs(R_Ed), null, "Distortional force on the frame") : default(Value?);
        var type = calc.Which(x.frame_type);
        WarnOfOtherMembers(calc, type);
        var (K_0, result, demand) = type switch
        {
            FrameType.Plate => Plate(calc, x, k.Walls, R),
            FrameType.X => Diagonals(calc, x, R, crossed: true),
            FrameType.Diagonal => Diagonals(calc, x, R, crossed: false),
            FrameType.K => Apex(calc, x, R, b_a: x.Section.b_t, b_f: x.Section.b_b),
            FrameType.V => Apex(calc, x, R, b_a: x.Section.b_b, b_f: x.Section.b_t),
            _ => Ring(calc, x, k, R),
        };
        var K_frame = calc.Step("K_frame", x.K_conn is { } K_conn ? 1 / (1 / K_0 + 1 / K_conn) : K_0, null, "Stiffness with the connections", kNm_per_rad);
        var gamma_frame = Optional(calc, "gamma_frame", R / K_frame, "Distortion angle at the frame", rad);
        Remarks(calc, R is not null);
        if (R is null)
        {
            calc.Unused("without R_Ed", "f_y", "N_b_Rd");
        }
        else
        {
            FrameStrength.Verify(calc, x, demand);
        }

        if (calc.IsTraced)
        {
            calc.Draw(CrossFrameSketch.Of(k.Walls, type, result));
        }

        return result with { Stiffness = K_frame, DistortionAngle = gamma_frame, IsRigid = x.s_frames is { } s ? Rigidity(calc, x, k, K_frame, s) : null };
    }

    private static Value? Optional(Calc calc, string name, Value? formula, string description, Unit? unit = null) =>
        formula is { } given ? calc.Step(name, given, null, description, unit) : default(Value?);

    private static Value LeverArea(Calc calc, Symbols x) => calc.Step("H", x.Section.b_b * x.Section.h, null, "Bottom width times depth", m2);

    private static Braced Plate(Calc calc, Symbols x, Walls s, Value? R)
    {
        var (H, t_p) = (LeverArea(calc, x), x.t_p!.Value);
        var K_0 = calc.Step("K_0", s.G * t_p * Square(H) / s.A_0, "(45)", Stiffness, kNm_per_rad, Source);
        if (R is not { } force)
        {
            return new(K_0, new(), default);
        }

        var tau_p_w = calc.Step("tau_p_w", force / (H * t_p), null, "Shear stress along the webs");
        var tau_p_t = calc.Step("tau_p_t", tau_p_w * x.Section.b_b / x.Section.b_t, null, "Shear stress along the deck");
        var tau_p_b = calc.Step("tau_p_b", tau_p_w * x.Section.b_t / x.Section.b_b, null, "Shear stress along the bottom flange");
        var tau_p = Max(tau_p_t, tau_p_b);
        return new(K_0, new() { PlateShearStress = tau_p }, new(Sqrt(3) * tau_p, N_d: null));
    }

    private static Braced Diagonals(Calc calc, Symbols x, Value? R, bool crossed)
    {
        var (H, A_d, box) = (LeverArea(calc, x), x.A_d!.Value, x.Section);
        var L_d = calc.Step("L_d", Sqrt(Square(box.h) + Square(box.b_t + box.b_b) / 4), null, "Length of a diagonal");
        var K_0 = crossed
            ? calc.Step("K_0", 2 * box.E * A_d * Square(H) / Cube(L_d), "(47)", Stiffness, kNm_per_rad, Source | Derived)
            : calc.Step("K_0", box.E * A_d * Square(H) / Cube(L_d), null, Stiffness, kNm_per_rad);
        return Bars(calc, K_0, L_d, A_d, R * L_d / (crossed ? 2 * H : H));
    }

    /// <summary>A K or V, whose apex is in the middle of the wall of width b_a and whose feet are b_f apart.</summary>
    private static Braced Apex(Calc calc, Symbols x, Value? R, Value b_a, Value b_f)
    {
        var (H, A_d) = (LeverArea(calc, x), x.A_d!.Value);
        var L_d = calc.Step("L_d", Sqrt(Square(x.Section.h) + Square(b_f) / 4), null, "Length of a diagonal");
        var diagonals = 2 * Cube(L_d) / A_d;
        var K_0 = calc.Step(
            "K_0", x.Section.E * Square(H) / (diagonals + b_a * Square(b_f) / (4 * x.A_ch) ?? diagonals), "for (48) to (50)", Stiffness, kNm_per_rad);
        var bars = Bars(calc, K_0, L_d, A_d, R * L_d / H);
        var N_ch = Optional(calc, "N_ch", R * b_f / (2 * H), "Force in each half of the strut");
        var stress = bars.Demand.Stress is { } sigma_d ? Max(sigma_d, N_ch / x.A_ch) : Value.NotApplicable;
        return new(K_0, bars.Result with { StrutForce = N_ch }, bars.Demand with { Stress = stress });
    }

    private static Braced Bars(Calc calc, Value K_0, Value L_d, Value A_d, Value? force)
    {
        var N_d = Optional(calc, "N_d", force, "Force in a diagonal");
        var sigma_d = Optional(calc, "sigma_d", N_d / A_d, "Stress in a diagonal");
        return new(K_0, new() { DiagonalLength = L_d, DiagonalForce = N_d }, new(sigma_d, N_d));
    }

    private static Braced Ring(Calc calc, Symbols x, DistortionConstants k, Value? R)
    {
        var (s, box) = (k.Walls, x.Section);
        var u = calc.Step("u", s.d / (6 * box.E * x.RingSide.I_r!.Value), null, "Flexibility of a side in bending");
        var v = calc.Step("v", 1 / (s.G * x.RingSide.A_v * s.d) ?? 0, null, "Flexibility of a side in shear", Unit.DisplayFor(u.Dimension));
        var F_t = calc.Step("F_t", Corner(x.RingTop, box.b_t), null, "Flexibility at a top corner");
        var F_b = calc.Step("F_b", Corner(x.RingBottom, box.b_b), null, "Flexibility at a bottom corner");
        var moments = k.CornerMoments(F_t, F_b, calc.Step("F_w", u - v, null, "Between the two"));
        var c_t = calc.Step("c_t", moments.Top, null, "Moment at a top corner for gamma = 1", kNm_per_rad);
        var c_b = calc.Step("c_b", moments.Bottom, null, "Moment at a bottom corner for gamma = 1", kNm_per_rad);
        var K_0 = calc.Step("K_0", 2 * (c_t * k.g + c_b), null, Stiffness, kNm_per_rad);

        var M_r_t = Optional(calc, "M_r_t", R * c_t / K_0, "Moment at a top corner");
        var M_r_b = Optional(calc, "M_r_b", R * c_b / K_0, "Moment at a bottom corner");
        Optional(calc, "V_r_t", 2 * M_r_t / box.b_t, "Shear in the top member");
        Optional(calc, "V_r_b", 2 * M_r_b / box.b_b, "Shear in the bottom member");
        Optional(calc, "V_r_w", (M_r_t + M_r_b) / s.d, "Shear in a side member");
        return new(K_0, new() { RingTopMoment = M_r_t, RingBottomMoment = M_r_b }, default);

        Value Corner(RingMember.Symbols member, Value b)
        {
            var bending = b / (6 * box.E * member.I_r!.Value) + 2 * u;
            return (bending + 2 / (s.G * member.A_v * b) ?? bending) + v;
        }
    }

    public static void WarnOfOtherMembers(Calc calc, FrameType type)
    {
        foreach (var (types, inputs) in _members)
        {
            if (!types.Contains(type))
            {
                calc.Unused("by this frame_type", inputs);
            }
        }
    }

    private static void Remarks(Calc calc, bool isLoaded)
    {
        if (isLoaded)
        {
            calc.Note("Every force acts with both signs: verify each diagonal, and each half of a strut, in compression.");
        }

        calc.Note("Against shell models, the frame's distortion angle was 0.98 to 1.01 times theirs for X, K and V frames, and 0.98 to 1.19 times for plates. "
            + "Rings and single diagonals were compared with frame models only.");
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "The result copies a flag that is in the log.")]
    private static bool Rigidity(Calc calc, Symbols x, DistortionConstants k, Value K_frame, Value s)
    {
        calc.Clause("", "Whether the frame counts as rigid", Derived);
        var E = x.Section.E;
        calc.Step("S", K_frame / (k.K_D * s), null, "Stiffness against that of one panel in racking");
        calc.Step("kappa", K_frame * Cube(s) / (E * k.I_D), null, "Stiffness against that of one panel in warping");
        var K_rigid = calc.Step(
            "K_rigid", Max(calc.Parameter(S_min) * k.K_D * s, calc.Parameter(kappa_min) * E * k.I_D / Cube(s)), null,
            "Least stiffness of a rigid frame", kNm_per_rad);
        var rigid = calc.Step("rigid", K_frame >= K_rigid, null, "The frame counts as rigid");
        calc.Note("A frame need not be rigid: its K_frame goes into box-girder/distortion. With the recommended limits, frames of stiffness K_rigid gave "
            + "0.86 to 1.03 times the bimoment of rigid ones, 0.95 to 1.00 times their force, and up to 1.6 times their distortion angle.");
        if (calc.Holds(x.rigid_required))
        {
            calc.Verify("rigid", K_rigid, K_frame, null, "Stiffness of a rigid frame");
        }

        return rigid.Unlogged;
    }

    /// <summary>A frame of one kind: its own stiffness and its forces.</summary>
    private readonly record struct Braced(Value K_0, CrossFrameResult Result, FrameDemand Demand);
}
