using System.Globalization;
using static CodeRules.BoxGirders.BoxUnits;

namespace CodeRules.BoxGirders;

/// <summary>Shows that a solution is in equilibrium and meets the conditions at its frames and ends. One that does not can never pass.</summary>
internal sealed class SolutionProof
{
    public const string Method = "exact transfer matrices";

    private readonly Calc _calc;
    private readonly DistortionModel _model;
    private readonly SpanSolution _solution;
    private readonly Loading _loading;
    private readonly Value _eps_M, _eps_gamma;

    private SolutionProof(Calc calc, DistortionModel model, Loading loading, SpanSolution solution)
    {
        (_calc, _model, _loading, _solution) = (calc, model, loading, solution);
        var size = loading.Total(load => Abs(load.m_D) + Abs(load.m_T), load => Abs(load.M_D) + Abs(load.M_T));
        _eps_M = calc.Step("eps_M", 1e-8 * size, null, "Rounding error allowed in a moment", evidence: Evidence.ProjectRule);
        _eps_gamma = calc.Step(
            "eps_gamma", _eps_M / (model.Constants.K_D * model.Constants.L_D), null, "Rounding error allowed in an angle", rad, Evidence.ProjectRule);
    }

    /// <returns>The force on each frame, in the order of <paramref name="frames"/>.</returns>
    public static Value[] Log(Calc calc, DistortionModel model, Loading loading, IReadOnlyList<Frame> frames, SpanSolution solution)
    {
        calc.Note("The span is cut at every load and frame into elements no longer than 1/rho. Each is solved exactly, and one banded system joins them. "
            + "The greatest values are those of 21 stations on each element.");
        var proof = new SolutionProof(calc, model, loading, solution);
        var forces = solution.Frames().OrderBy(at => at.Number).Select(at => proof.AtFrame(at.Number, at.Gamma, at.R, frames[at.Number - 1].K)).ToArray();
        proof.AtEnd("left", solution.LeftEnd, model.Span.LeftRestrained);
        proof.AtEnd("right", solution.RightEnd, model.Span.RightRestrained);
        proof.Equilibrium(forces);
        return forces;
    }

    private Value AtFrame(int number, double angle, double force, Value? stiffness)
    {
        using var frame = _calc.Scope(number.ToString(CultureInfo.InvariantCulture));
        var gamma = Solved("gamma", angle, rad, "Distortion angle at the frame");
        var R = Solved("R", force, kNm, "Force on the frame");
        Prove(
            "frame", stiffness is { } K ? Abs(R - K * gamma) <= _eps_M + K * _eps_gamma : Abs(gamma) <= _eps_gamma, "The frame deforms as its stiffness says");
        return R;
    }

    private void AtEnd(string side, Station state, bool restrained)
    {
        using var end = _calc.Scope(side);
        var L_D = _model.Constants.L_D;
        var gamma = Solved("gamma", state.Gamma, rad, "Distortion angle at the end");
        var theta = Solved("theta", state.Theta, rad, "Twist at the end");
        var warping = restrained
            ? Abs(Solved("psi", state.Psi, per_m, "Warping at the end")) <= _eps_gamma / L_D
            : Abs(Solved("B", state.B, kNm2, "Bimoment at the end")) <= _eps_M * L_D;
        Prove("end", Abs(gamma) <= _eps_gamma & Abs(theta) <= _eps_M * _model.Span.L * _model.f_TT & warping, "The conditions at the end are met");
    }

    private void Equilibrium(Value[] frameForces)
    {
        var (left, right, onEnds) = (_solution.LeftEnd, _solution.RightEnd, _solution.EndLoads);
        var R_left = Solved("R_left", left.V + onEnds.Left.Distortion, kNm, "Distortional force on the left support diaphragm");
        var R_right = Solved("R_right", onEnds.Right.Distortion - right.V, kNm, "Distortional force on the right support diaphragm");
        var gamma_mean = Solved("gamma_mean", _solution.AngleIntegral() / _model.Span.L.SI, rad, "Mean distortion angle of the span");
        var R_walls = _calc.Step("R_walls", _model.Constants.K_D * gamma_mean * _model.Span.L, null, "Carried by racking of the walls");
        var R_sum = _calc.Step("R_sum", Sum([R_left, R_right, R_walls, .. frameForces]), null, "Sum of the distortional reactions");
        var M_D_sum = _calc.Step("M_D_sum", _loading.Total(load => load.m_D, load => load.M_D), null, "Sum of the distortional loads");
        Prove("equilibrium-distortion", Abs(R_sum - M_D_sum) <= _eps_M, "Equilibrium in distortion");

        var T_left = Solved("T_left", left.T + onEnds.Left.Torque, kNm, "Torque on the left support");
        var T_right = Solved("T_right", onEnds.Right.Torque - right.T, kNm, "Torque on the right support");
        var M_T_sum = _calc.Step("M_T_sum", _loading.Total(load => load.m_T, load => load.M_T), null, "Sum of the applied torques");
        Prove("equilibrium-torsion", Abs(T_left + T_right - M_T_sum) <= _eps_M, "Equilibrium in torsion");
    }

    private Value Solved(string name, double size, Unit unit, string description) => _calc.Solved(name, size, unit, Method, description);

    private void Prove(string id, Condition holds, string description) =>
        _calc.Limit(id, holds, null, description, "Rounding has spoilt the solution: look for frames that almost coincide, or for a wrong unit.");
}
