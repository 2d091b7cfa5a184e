using CodeRules.Catalogue;
using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The axial resistance of a T, Y or X joint in each failure mode (Table 7.11, and Table 7.17 with plates).</summary>
internal sealed class AxialModes
{
    private const string Table = "Table 7.11";

    private readonly Calc _calc;
    private readonly Joint _joint;
    private readonly Brace _brace;
    private readonly bool _isCross;
    private readonly Plates? _plates;

    public AxialModes(Joint joint, Brace brace, bool isCross, Plates? plates = null)
    {
        (_calc, _joint, _brace, _isCross, _plates) = (joint.Calc, joint, brace, isCross, plates);
        beta = _calc.Step("beta", brace.b / joint.b_0, "1.5(6)", "Width ratio");
        eta = _calc.Step("eta", brace.h / joint.b_0, "1.5(6)", "Depth of the brace to the width of the chord");
        k_n = joint.ChordStressFactor(beta);
    }

    public Value beta { get; }

    public Value eta { get; }

    public Value k_n { get; }

    /// <summary>N_1_Rd of a bare joint that stands for a part of another, with its names qualified.</summary>
    public static Value Within(Joint joint, Brace brace, bool isCross, string qualifier, string title)
    {
        using var scope = joint.Calc.Scope(qualifier);
        joint.Calc.Clause("7.5.2.1", title, Source | Confirmed);
        var modes = new AxialModes(joint, brace, isCross).Resistances();
        new FailureModes(joint.Calc).List(modes).Show("modes", title, kN);
        return Mode.Least(modes);
    }

    /// <summary>A factor times the plastic load of a face of strength f and thickness t, under a brace of relative width B and depth H.</summary>
    public Value YieldLines(Value factor, Value f, Value t, Value B, Value H) =>
        factor * f * Square(t) / ((1 - B) * _brace.sin) * (2 * H / _brace.sin + 4 * Sqrt(1 - B));

    /// <param name="faceDepth">What stands for eta in the face's resistance, if not eta itself.</param>
    /// <param name="shearLimitsWalls">Whether the walls never count for more than the chord's shear resistance, which is then no mode of its own.</param>
    public Mode[] Resistances(Value? faceDepth = null, bool shearLimitsWalls = false)
    {
        var (joint, brace) = (_joint, _brace);
        var inTension = brace.IsInTension(_calc);
        var t_f = _plates is { OnFlange: true } ? _plates.t_p : joint.t_0;
        var t_w = _plates is { OnFlange: false }
            ? _calc.Step("t_w", joint.t_0 + _plates.t_p, "Table 7.17", "Side wall with its plate", evidence: Confirmed)
            : joint.t_0;
        var face = Face(inTension, faceDepth ?? eta);
        var wall = SideWall(inTension, t_w);
        var b_eff = _calc.Step("b_eff", joint.EffectiveWidth(brace, t_f), Table, "Effective width of the brace");
        var yield = _calc.Step("N_brace_Rd", joint.BraceFailure(brace, 2 * brace.h + 2 * b_eff), Table, "Brace failure");
        var b_ep = _calc.Step("b_ep", joint.PunchingWidth(brace, t_f), Table, "Effective width for punching");
        var punch = _calc.Step("N_punch_Rd", joint.Punching(brace, t_f, 2 * b_ep), Table, "Punching shear");
        Value? shear = _isCross || shearLimitsWalls
            ? _calc.Step(
                "N_shear_Rd", joint.ChordShear(brace, 2 * joint.h_0 * t_w), "Tables 7.11, 7.12", "Chord shear, at every beta",
                evidence: Source | Confirmed | ProjectRule)
            : default(Value?);
        var shears = _isCross && _calc.Holds(brace.cos > brace.h / joint.h_0, Table, "The braces are offset along the chord, which shears between them");
        var top = shears || shearLimitsWalls ? _calc.Step("N_top", Min(wall, shear), Table, "Resistance at beta = 1") : wall;

        var modes = _plates is { OnFlange: true } ? UnderPlate(face, wall, yield, punch) : ByWidth(face, top, shearLimitsWalls ? top : wall, yield, punch);
        return _isCross ? [.. modes, new("chord-shear", "Chord shear", shear, shears, _brace.Name("cos θ# > h#/h0"))] : modes;
    }

    // A thick plate can make the face stronger than the walls beneath it, which the bands of beta would miss.
    private static Mode[] UnderPlate(Value face, Value wall, Value yield, Value punch) =>
    [
        new("chord-face", "Flange plate", face),
        new("side-wall", "Chord side wall", wall),
        new("brace", "Brace failure", yield),
        new("punching", "Punching shear", punch),
    ];

    private Mode[] ByWidth(Value face, Value top, Value wall, Value yield, Value punch)
    {
        var isNarrow = _calc.Holds(beta <= 0.85, Table, "The face fails before the side walls");
        var isBetween = !isNarrow && _calc.Holds(beta < 1, Table, "The brace is narrower than the chord");
        var isWide = !isNarrow || _calc.Holds(beta >= 0.85, Table, "Brace failure is possible");
        Value? between = isBetween
            ? _calc.Step(
                "N_int_Rd", face + (top - face) * (beta - 0.85) / 0.15, Table, "Between the face at beta = 0.85 and the walls at 1",
                evidence: Source | Confirmed)
            : default(Value?);
        return
        [
            new("chord-face", "Chord face", face, isNarrow, "β ≤ 0.85"),
            new("face-wall", "Face and side wall", between, isBetween, "0.85 < β < 1"),
            new("side-wall", "Chord side wall", wall, !isNarrow && !isBetween, "β = 1"),
            new("brace", "Brace failure", yield, isWide, "β ≥ 0.85"),
            new("punching", "Punching shear", punch, isWide && _joint.CanPunch(beta), "0.85 ≤ β ≤ 1 − 1/γ"),
        ];
    }

    private Value Face(bool inTension, Value depth)
    {
        var (F_c, f_y0) = (_joint.F_c, _joint.f_y0);
        if (_plates is not { OnFlange: true } plate)
        {
            var evidence = _calc.Holds(beta > 0.85, Table, "The face is taken at beta = 0.85")
                ? Source | ProjectRule
                : Source;
            return _calc.Step("N_face_Rd", YieldLines(F_c * k_n, f_y0, _joint.t_0, Min(beta, 0.85), depth), Table, "Chord face failure", evidence: evidence);
        }

        var load = inTension
            ? YieldLines(F_c, plate.f_yp, plate.t_p, Min(plate.beta_p, 0.85), _brace.h / plate.b_p)
            : YieldLines(F_c, f_y0, plate.t_p, Min(beta, 0.85), depth);
        return _calc.Step("N_face_Rd", load, "Table 7.17", "Yield of the flange plate", evidence: Confirmed);
    }

    private Value SideWall(bool inTension, Value t_w)
    {
        var (f_y0, s) = (_joint.f_y0, _brace.sin);
        var f_b = _calc.Step(
            "f_b", inTension ? f_y0 : _isCross ? 0.8 * WallBuckling(t_w) * f_y0 * s : WallBuckling(t_w) * f_y0, Table, "Strength of the side wall",
            evidence: _isCross ? Confirmed : Source);
        return _calc.Step(
            "N_wall_Rd", _joint.F_c * k_n * f_b * t_w / s * (2 * _brace.h / s + 10 * t_w), Table, "Side wall failure, with k_n as in AC:2009",
            evidence: Source | Confirmed);
    }

    private Value WallBuckling(Value t_w)
    {
        var (f_y0, E) = (_joint.f_y0, 210000 * MPa);
        var lambda_bar = _calc.Step(
            "lambda_bar", 3.46 * (_joint.h_0 / t_w - 2) * Sqrt(1 / _brace.sin) / (Pi * Sqrt(E / f_y0)), Table, "Slenderness of the side wall");
        var curve = _calc.Which(_joint.Chord.finish) == Finish.Cold ? BucklingCurve.C : _calc.Holds(f_y0 >= 460 * MPa) ? BucklingCurve.A0 : BucklingCurve.A;
        _calc.Lookup("buckling_curve", curve, "EN 1993-1-1, Table 6.2", "Buckling curve", Confirmed);
        return BucklingCurves.Reduction(_calc, lambda_bar, BucklingCurves.Imperfection(_calc, curve));
    }
}
