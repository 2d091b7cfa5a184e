using System.Diagnostics.CodeAnalysis;
using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>The stresses of distortion, and what they are held against.</summary>
internal sealed class DistortionCriteria
{
    public const double GreatestAngle = 0.02;

    private const string Search = "search of the stations";
    private const string ShareClause = "EN 1993-2, 6.2.7.1(3)";
    private const string Bottom = "Warping stress at the bottom corner, against bending";
    private const string Transverse = "Transverse bending stress";
    private const string Connectors = "Shear connectors of one web";

    public static readonly Parameter share_max = new(
        "box-girder/share_max", 0.1, ShareClause, "Share of the bending stress up to which distortion may be disregarded");
    public static readonly Parameter sigma_tr_lim = new(
        "box-girder/sigma_tr_lim", 138, "AASHTO LRFD 6.11.1.1", "Limit of the transverse bending stress; fatigue may call for far less", MPa);

    private readonly Calc _calc;
    private readonly DistortionModel _model;
    private readonly DistortionBasis.Symbols _x;
    private readonly Value _sigma_M_b, _sigma_M_t, _share_max, _sigma_tr_lim, _W_t, _W_w, _W_b;

    /// <param name="calc">The log, in the clause that gave the moment.</param>
    /// <param name="model">The beam.</param>
    /// <param name="x">The inputs.</param>
    /// <param name="moment">The bending moment, with any sign.</param>
    public DistortionCriteria(Calc calc, DistortionModel model, DistortionBasis.Symbols x, Value moment)
    {
        (_calc, _model, _x) = (calc, model, x);
        var (s, given) = (model.Constants.Walls, model.Constants.Walls.Given);
        var M_ref = calc.Step("M_ref", Abs(moment), null, "Bending moment that distortion is measured against");
        if (M_ref.Is(0).Unlogged)
        {
            throw calc.Invalid("M_Ed", "M_Ed is missing: the given loads cause no bending moment that the warping stress could be measured against.");
        }

        ReferenceMoment.LimitToElastic(calc, x, s);
        if (x.M_Ed is null && x.M_span_Ed is null)
        {
            calc.Note("Without M_Ed the bending moment is that of the given loads on a simply supported span. "
                + "It leaves out the permanent load, which is on the safe side.");
        }

        _sigma_M_b = calc.Step("sigma_M_b", M_ref * (given.h - s.z_G) / s.I_y, null, "Bending stress in the bottom flange");
        _sigma_M_t = calc.Step("sigma_M_t", M_ref * s.z_G / s.I_y, null, "Bending stress in the deck, in steel units");
        _W_t = calc.Step("W_t", given.StiffenedDeck.W_tr ?? Square(given.t_t) / 6, null, "Transverse section modulus of the deck", mm3_per_mm);
        _W_w = calc.Step("W_w", given.StiffenedWeb.W_tr ?? Square(given.t_w) / 6, null, "Transverse section modulus of a web", mm3_per_mm);
        _W_b = calc.Step("W_b", given.StiffenedBottom.W_tr ?? Square(given.t_b) / 6, null, "Transverse section modulus of the bottom flange", mm3_per_mm);
        (_share_max, _sigma_tr_lim) = (calc.Parameter(share_max), calc.Parameter(sigma_tr_lim));
    }

    private delegate Value Namer(string name, Value formula, string description, Unit unit);

    public static IReadOnlyList<Parameter> Parameters { get; } = [share_max, sigma_tr_lim];

    /// <summary>The greatest stress that the corner moments cause in the steel. A slab has no W_t.</summary>
    public static Value TransverseStress(Value m_t, Value m_b, Value? W_t, Value W_w, Value W_b) =>
        Max(Max(m_t / W_w, m_b / W_w, m_b / W_b), m_t / W_t);

    public static void LeaveOut(Calc calc)
    {
        calc.NotChecked("warping-bottom", Bottom, "q_Ed, F_Ed");
        calc.NotChecked("transverse", Transverse, "q_Ed, F_Ed");
    }

    /// <summary>What <see cref="Verify"/> would find, with no entry in the log.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "A trial of a search, whose answer is verified.")]
    public (double Utilisation, bool IsMet) Try(Extremes extremes)
    {
        var gamma_max = rad.FromSI(extremes.Angle.Size);
        var stresses = Stresses((_, formula, _, _) => formula, gamma_max, kNm2.FromSI(extremes.Bimoment.Size));
        var utilisation = Criteria(stresses, kN_per_m.FromSI(extremes.DeckShear.Size)).Max(criterion => (criterion.Demand / criterion.Resistance).SI);
        return (utilisation, Tolerance.AtMost(utilisation, 1) && Tolerance.AtMost(gamma_max.SI, GreatestAngle));
    }

    public DistortionEffects Verify(Extremes extremes, Func<Value?> frameForce)
    {
        _calc.Clause("", "Greatest effects", Derived);
        var gamma_max = _calc.Solved("gamma_max", extremes.Angle.Size, rad, Search, "Greatest distortion angle");
        _calc.Limit("small-angle", gamma_max <= GreatestAngle * rad, null, "Distortion angle, for a linear theory", "Add frames, or stiffen them.");
        var B_max = _calc.Solved("B_max", extremes.Bimoment.Size, kNm2, Search, "Greatest bimoment");
        var R_max = frameForce();
        var stresses = Stresses((name, formula, description, unit) => _calc.Step(name, formula, null, description, unit), gamma_max, B_max);
        var v_L_max = DeckShear(extremes.DeckShear.At);

        _calc.Clause("", "Verification", Recalled);
        foreach (var (id, demand, resistance, reference, description) in Criteria(stresses, v_L_max))
        {
            _calc.Verify(id, demand, resistance, reference, description);
        }

        if (_model.Constants.Walls.IsComposite && _x.v_L_Rd is null)
        {
            _calc.NotChecked("connectors", Connectors, "v_L_Rd", leaves: "v_L_Ed");
        }

        DistortionRemarks.Add(_calc, _model.IsCoupled);
        return new()
        {
            DistortionAngle = gamma_max, BottomWarpingStress = stresses.sigma_w_b, DeckWarpingStress = stresses.sigma_w_o, TransverseStress = stresses.sigma_tr,
            LongitudinalShear = v_L_max, FrameForce = R_max,
        };
    }

    private (Value sigma_w_b, Value sigma_w_o, Value sigma_tr) Stresses(Namer step, Value gamma_max, Value B_max)
    {
        var (k, s) = (_model.Constants, _model.Constants.Walls);
        var sigma_w_b = step("sigma_w_b", B_max * k.omega_D.Bottom / k.I_D, "Warping stress at a bottom corner", MPa);
        var sigma_w_t = step("sigma_w_t", k.beta * sigma_w_b, "Warping stress at a top corner, in steel units", MPa);
        var sigma_w_o = step("sigma_w_o", sigma_w_t * s.b_d / s.Given.b_t, "Warping stress at the deck's edge, in steel units", MPa);
        if (s is { IsComposite: true, IsCracked: false })
        {
            step("sigma_w_c", sigma_w_o / s.n, "Warping stress in the concrete at the slab's edge", MPa);
        }

        var m_t_max = step("m_t_max", k.k_t * gamma_max, "Transverse moment at a top corner", kNm_per_m);
        var m_b_max = step("m_b_max", k.k_b * gamma_max, "Transverse moment at a bottom corner", kNm_per_m);
        var transverse = TransverseStress(m_t_max, m_b_max, s.IsComposite ? Value.NotApplicable : _W_t, _W_w, _W_b);
        var sigma_tr = step("sigma_tr", transverse, "Transverse bending stress in the steel", MPa);
        step("gamma_t_max", gamma_max * k.g, "Change of the angle at a top corner", rad);
        step("theta_t_max", k.r_t * gamma_max, "Rotation of the deck's end against its chord", rad);
        step("theta_b_max", k.r_b * gamma_max, "Rotation of the bottom flange's end against its chord", rad);
        return (sigma_w_b, sigma_w_o, sigma_tr);
    }

    private Value DeckShear(Station at)
    {
        Value V, T, T_s;
        using (_calc.Scope("v"))
        {
            V = _calc.Solved("V", at.V, kNm, SolutionProof.Method, "Distortional shear where the shear under the deck is greatest");
            T = _calc.Solved("T", at.T, kNm, SolutionProof.Method, "Torque there");
            var torque = _model.IsCoupled ? _model.DeckTorque(_calc.Solved("psi", at.Psi, per_m, SolutionProof.Method, "Warping there"), V, T) : 0 * kNm;
            T_s = _calc.Step("T_s", torque, null, "Torque in the deck itself there");
        }

        return _calc.Step("v_L_max", Abs(_model.DeckShear(V, T, T_s)), null, "Shear between the deck and one web, torsion included");
    }

    private IEnumerable<(string Id, Value Demand, Value Resistance, string Reference, string Description)> Criteria(
        (Value sigma_w_b, Value sigma_w_o, Value sigma_tr) stresses, Value v_L_max)
    {
        yield return ("warping-bottom", stresses.sigma_w_b, _share_max * _sigma_M_b, ShareClause, Bottom);
        yield return ("transverse", stresses.sigma_tr, _sigma_tr_lim, sigma_tr_lim.Reference, Transverse);
        if (!_model.Constants.Walls.IsComposite)
        {
            yield return ("warping-top", stresses.sigma_w_o, _share_max * _sigma_M_t, ShareClause, "Warping stress at the deck's edge, against bending");
        }
        else if (_x.v_L_Rd is { } v_L_Rd)
        {
            yield return ("connectors", Abs(_x.v_L_Ed) + v_L_max, v_L_Rd, "EN 1994-2, 6.6.2", Connectors);
        }
    }
}
