using CodeRules.Drawings;
using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1998.Seismic;

/// <summary>What beam links and pin links share: two hinges in a link between two close columns.</summary>
internal static class FuseisLink
{
    public const string BackboneTitle = "Backbone in plastic rotation, either direction";

    public static IReadOnlyList<Parameter> Parameters { get; } = [SteelParameters.gamma_M0, SeismicParameters.gamma_ov];

    public static Value ShearModulus(Calc calc, Value E) => calc.Step("G", E / 2.6, null, "Shear modulus");

    /// <summary>Names the shear that two plastic hinges cause, its ratio to the resistance, and the length at which that is a half.</summary>
    public static (Value V_CD_Ed, Value ratio_V, Value l_min) CapacityShear(Calc calc, Value M_pl, Value V_pl_Rd, Value length, string shear, string least)
    {
        var V_CD_Ed = calc.Step("V_CD_Ed", 2 * M_pl / length, shear, "Shear when both hinges have formed");
        return (
            V_CD_Ed,
            calc.Step("ratio_V", V_CD_Ed / V_pl_Rd, null, "Its part of the shear resistance"),
            calc.Step("l_min", 4 * M_pl / V_pl_Rd, least, "Length below which shear lowers the moment"));
    }

    public static void VerifyAxial(Calc calc, Value? N_Ed, Value N_pl_Rd, string reference, Evidence evidence) =>
        calc.VerifyIfGiven("axial", N_Ed.Magnitude(), 0.15 * N_pl_Rd, "N_Ed", reference, "Axial force in the link", evidence);

    public static void VerifyJoint(Calc calc, Value? M_con_Ed, Value V_con_Ed, Value? M_j_Rd, Value? V_j_Rd, string reference)
    {
        calc.VerifyIfGiven("joint-moment", M_con_Ed, M_j_Rd, M_con_Ed is null ? "M_j_Rd, L_net" : "M_j_Rd", reference, "Joint to the column, in bending");
        calc.VerifyIfGiven("joint-shear", V_con_Ed, V_j_Rd, "V_j_Rd", reference, "Joint to the column, in shear");
    }

    /// <summary>The resistance of the storey, if a link has a shear resistance, and the force in the columns.</summary>
    public static Value? Storey(Calc calc, LinkSystem.Symbols x, Value? V_link, (string Resistance, string Count, string Column) references)
    {
        calc.Clause("", "The system of columns and links", Source);
        calc.StepIfGiven("N_c_Ed", x.M_ov.Magnitude() / (x.n_systems * x.L), references.Column, "Axial force in a column, for a first sizing");
        if (x.M_ov is not null)
        {
            calc.NotChecked("columns", "The columns under N_c_Ed, for en1998/capacity-design", "", leaves: "M_ov");
        }

        if (V_link is null)
        {
            return null;
        }

        var V_storey_Rd = calc.StepIfGiven("V_storey_Rd", x.n_links * V_link * x.L / x.h_storey, references.Resistance, "Shear resistance of one system");
        calc.StepIfGiven("m_req", x.V_B.Magnitude() / V_storey_Rd, references.Count, "Number of systems that are needed");
        var needs = V_storey_Rd is null ? "V_B, n_links, L, h_storey" : "V_B";
        calc.VerifyIfGiven("storey-shear", x.V_B.Magnitude(), x.n_systems * V_storey_Rd, needs, references.Count, "Storey shear");
        return V_storey_Rd;
    }

    /// <summary>Starts an elevation with the two columns, whose faces are <paramref name="clear"/> apart about x = 0.</summary>
    public static Sketch Columns(double clear, Value? L, double reach)
    {
        var depth = L is { } axes && axes.SI > clear ? axes.SI - clear : 0.1 * clear;
        var sketch = new Sketch("", 220);
        foreach (var side in new[] { -1, 1 })
        {
            sketch.Rectangle((side * clear / 2, -reach), (side * (clear / 2 + depth), reach));
            if (L is { } known)
            {
                sketch.Line((side * known.SI / 2, -reach), (side * known.SI / 2, reach), Pen.Centre);
            }
        }

        return L is null ? sketch : sketch.Length("L", L, reach, 1);
    }

    /// <summary>Dimensions a length, if it is known, about the middle of the link.</summary>
    public static Sketch Length(this Sketch sketch, string symbol, Value? length, double y, double level) =>
        length is { } known ? sketch.Dimension((-known.SI / 2, y), (known.SI / 2, y), Labels.Of(symbol, known), level) : sketch;
}
