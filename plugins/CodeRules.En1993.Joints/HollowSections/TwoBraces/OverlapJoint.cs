using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A K or N joint in which brace 1 overlaps brace 2 (7.1.2, Table 7.10).</summary>
internal sealed class OverlapJoint(Joint joint, KNode node)
{
    private const string Table = "Table 7.10";

    private readonly Calc _calc = joint.Calc;
    private readonly Brace _one = node.First, _two = node.Second;

    public (Value N_1_Rd, Value N_2_Rd) Verify(FailureModes table)
    {
        var lambda_ov = Overlap();
        var (A_1, A_2) = (node.Inputs.A_1 ?? Area(_one), node.Inputs.A_2 ?? Area(_two));

        _calc.Clause("7.5.2.1", "Resistance of an overlap joint", Confirmed);
        var b_eff_1 = _calc.Step("b_eff_1", joint.EffectiveWidth(_one, joint.t_0), Table, "Effective width of brace 1 on the chord");
        var N_1_Rd = OverlappingBrace(lambda_ov, b_eff_1);
        var N_2_Rd = _calc.Step("N_2_Rd", N_1_Rd * A_2 * _two.f_y / (A_1 * _one.f_y), Table, "Failure of brace 2, at the same efficiency");
        var N_s_Rd = NeedsShearCheck(lambda_ov) ? ShearResistance(lambda_ov, b_eff_1) : default(Value?);

        _calc.Clause("7.2.1", "Verification", Confirmed);
        table.Verify(new Mode("brace-1", "Failure of brace 1", N_1_Rd), _one.Demand, KNode.Forces, Table);
        table.Verify(new Mode("brace-2", "Failure of brace 2", N_2_Rd), _two.Demand, KNode.Forces, Table);
        var shear = new Mode("overlap-shear", "Shear at the face", N_s_Rd, N_s_Rd is not null, "λ large or h < b");
        table.Verify(shear, node.IfLoaded(Abs(node.H)), KNode.Forces, "7.1.2(6)");
        return (N_1_Rd, N_2_Rd);
    }

    private Value Overlap()
    {
        _calc.Clause("7.1.2", "The overlap", Confirmed);
        var lambda_ov = _calc.Step("lambda_ov", -node.g * _one.sin / _one.h, "Figure 1.3", "Overlap, as a fraction");
        _calc.Limit("overlap", lambda_ov >= 0.25, "7.1.2(6)", "Least overlap");
        _calc.Limit("overlap-widths", _one.b / _two.b >= 0.75, "Table 7.8", "Width of the overlapping brace");
        _calc.Require("overlap-order", _one.b <= _two.b, "7.1.2(8)", "The narrower brace overlaps the wider");
        _calc.Require("overlap-order", _one.t * _one.f_y <= _two.t * _two.f_y, "7.1.2(7)", "The brace with the weaker wall overlaps the other");
        if (node.IsUnbalanced && _calc.Holds(lambda_ov < 1, null, "The overlap is partial"))
        {
            _calc.Require("hidden-seam", node.Inputs.hidden_seam_welded, "7.3.1(2)", "The hidden toe is welded where the braces do not balance");
        }

        if (node.Inputs.V_0_Ed is not null)
        {
            _calc.Warn("V_0_Ed is not used in an overlap joint. The chord's shear belongs to its member check.");
        }

        return lambda_ov;
    }

    private Value OverlappingBrace(Value lambda_ov, Value b_eff_1)
    {
        var b_e_ov = _calc.Step("b_e_ov", Joint.EffectiveWidth(_one, _two.b, _two.t, _two.f_y), Table, "Effective width of brace 1 on brace 2");
        var isSmall = _calc.Holds(lambda_ov < 0.5, Table);
        var perimeter = isSmall
            ? b_eff_1 + b_e_ov + 2 * _one.h * lambda_ov / 0.5
            : (_calc.Holds(lambda_ov < 0.8, Table) ? b_eff_1 : _one.b) + b_e_ov + 2 * _one.h;
        return _calc.Step(
            "N_1_Rd", Max(0, joint.BraceFailure(_one, perimeter)), Table, "Failure of brace 1", evidence: isSmall ? Confirmed | Recalled : Confirmed);
    }

    private Value Area(Brace brace)
    {
        _calc.Clause("EN 1993-1-1, 6.2.2.1", brace.Name("Section of brace #"), Derived);
        var area = Tube.Work(_calc, brace.Name("brace#"), brace.Section(joint.Chord.finish), section => section.A);
        return _calc.Step(brace.Name("A_#"), area, null, brace.Name("Area of brace #"));
    }

    private bool NeedsShearCheck(Value lambda_ov)
    {
        _calc.Clause("7.1.2", "Shear between the braces and the chord", Recalled);
        var limit = _calc.Step(
            "lambda_ov_lim", _calc.Holds(node.Inputs.hidden_seam_welded) ? 0.8 : 0.6, "7.1.2(6)", "Overlap above which this shear is verified");
        var isLarge = lambda_ov > limit;
        return _calc.Holds(_one.IsCircular ? isLarge : isLarge | _one.h < _one.b | _two.h < _two.b, "7.1.2(6)", "This shear must be verified");
    }

    private Value ShearResistance(Value lambda_ov, Value b_eff_1)
    {
        _calc.Note("The standard gives no formula for the shear between the braces and the chord. This one is recalled from CIDECT Design Guide 3.");
        var b_e2 = _calc.Step("b_e2", joint.EffectiveWidth(_two, joint.t_0), "DG3", "Effective width of brace 2 on the chord");
        var u_2 = ShearFlow(_two);
        if (!_calc.Holds(lambda_ov < 1, null, "The overlap is partial"))
        {
            return _calc.Step("N_s_Rd", joint.F_c * u_2 * (2 * _two.h + _two.b + b_e2), "DG3", "Shear resistance");
        }

        var u_1 = ShearFlow(_one);
        var c_s = _calc.Step("c_s", _calc.Holds(node.Inputs.hidden_seam_welded) ? 2 : 1, "DG3", "Cross walls of brace 2 that are welded to the chord");
        return _calc.Step("N_s_Rd", joint.F_c * (u_1 * ((1 - lambda_ov) * 2 * _one.h + b_eff_1) + u_2 * (2 * _two.h + c_s * b_e2)), "DG3", "Shear resistance");
    }

    private Value ShearFlow(Brace brace) =>
        _calc.Step(
            brace.Name("u_#"), (brace.f_u ?? brace.f_y) / Sqrt(3) * brace.t / brace.sin, "DG3", brace.Name("Shear strength of the wall of brace #"), kN_per_mm);
}
