using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The chord between the outer braces, under shear and axial force (Tables 7.6 and 7.12).</summary>
internal static class ChordBetweenBraces
{
    /// <summary>A_v in a gap.</summary>
    public static Value ShearArea(Joint joint, KNode node)
    {
        if (joint.Chord.IsCircular)
        {
            return CircularModes.ShearArea(joint);
        }

        var calc = joint.Calc;
        var share = node.First.IsCircular ? 0 : 1 / Sqrt(1 + 4 * Square(node.g) / (3 * Square(joint.t_0)));
        var alpha_g = calc.Step("alpha_g", share, Gap.Table, "Share of the face that carries shear");
        var area = Min(joint.A_0, (2 * joint.h_0 + alpha_g * joint.b_0) * joint.t_0);
        return calc.Step("A_v", area, Gap.Table, "Shear area of the chord");
    }

    /// <returns>A_v, which is logged here unless it is passed.</returns>
    public static Value VerifyInGap(Joint joint, KNode node, FailureModes table, Value? shearArea = null)
    {
        var calc = joint.Calc;
        var isCircular = joint.Chord.IsCircular;
        var reference = isCircular ? "Table 7.6" : Gap.Table;
        var evidence = isCircular ? Confirmed | ProjectRule : Confirmed;
        calc.Clause(isCircular ? "7.4.2" : "7.5.2.1", "The chord in the gap", evidence);
        var A_v = shearArea ?? ShearArea(joint, node);
        var shear = Max(Max(node.V_1, node.V_2), node.Inputs.V_0_Ed.Magnitude());
        var V_Ed = calc.Step("V_Ed", shear, reference, "Shear force in the gap");
        var V_pl_Rd = calc.Step(
            "V_pl_Rd", joint.f_y0 * A_v / (Sqrt(3) * calc.Parameter(SteelParameters.gamma_M0)), reference,
            "Plastic shear resistance", evidence: Confirmed | ProjectRule);

        var fromA = node.N_0a_Ed + node.First.N * node.First.cos;
        var fromB = node.N_0b_Ed + node.Second.N * node.Second.cos;
        var N_0_gap_Ed = calc.Step(
            "N_0_gap_Ed", Max(Abs(fromA), Abs(fromB)), reference, "Chord force in the gap", evidence: Derived);
        var left = Sqrt(Max(0, 1 - Square(V_Ed / V_pl_Rd)));
        var area = isCircular ? joint.A_0 * left : joint.A_0 - A_v + A_v * left;
        var N_0_gap_Rd = calc.Step("N_0_gap_Rd", joint.F * joint.f_y0 * area, reference, "Axial resistance in the gap");

        var axial = new Mode("gap-axial", "Chord force in the gap", N_0_gap_Rd);
        var shearing = new Mode("gap-shear", "Shear in the gap", ShearResistance(joint, A_v, reference));
        table.Verify(axial, node.IfLoaded(N_0_gap_Ed), node.Forces, reference);
        table.Verify(shearing, node.IfLoaded(V_Ed), node.Forces, reference, leaves: "V_0_Ed");
        return A_v;
    }

    /// <summary>Overlapping braces pass their forces to each other, so the chord has only the given shear.</summary>
    public static void VerifyWithoutGap(Joint joint, KNode node, FailureModes table)
    {
        const string Reference = "EN 1993-1-1, 6.2.6";
        if (node.Inputs.V_0_Ed is not { } V_0_Ed)
        {
            return;
        }

        var calc = joint.Calc;
        calc.Clause("7.2.1", "Shear in the chord", ProjectRule);
        var A_v = joint.Chord.IsCircular
            ? CircularModes.ShearArea(joint)
            : calc.Step("A_v", 2 * joint.h_0 * joint.t_0, Gap.Table, "Shear area of the chord");
        var mode = new Mode("chord-shear", "Chord shear", ShearResistance(joint, A_v, Reference));
        table.Verify(mode, node.IfLoaded(Abs(V_0_Ed)), node.Forces, Reference, leaves: "V_0_Ed");
    }

    private static Value ShearResistance(Joint joint, Value A_v, string reference) => joint.Calc.Step(
        "V_0_Rd", joint.F * joint.f_y0 * A_v / Sqrt(3), reference, "Shear resistance of the chord at the joint");
}
