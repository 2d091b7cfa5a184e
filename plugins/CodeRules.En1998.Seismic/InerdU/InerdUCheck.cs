using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.InerdUInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 2: INERD U connections.</summary>
internal sealed class InerdUCheck : Check<Symbols, InerdUResult>
{
    private const string Height = "Number of storeys";

    private static readonly Parameter _gamma_test = new("en1998/gamma_test", 1.0, "INNOSEIS 2.5 has none", "Partial factor on a tested resistance");
    private static readonly Parameter _gamma_ov_test = new("en1998/gamma_ov_test", 1.0, "INNOSEIS 2.5.6", "Overstrength factor on a tested resistance");

    public override CheckInfo Info { get; } = Innoseis.Info("inerd-u", "INERD U connection", 2) with
    {
        Summary = "A brace-end connection of bent U plates, chosen by its tested resistance: strength, drift and capacity forces.",
        Range = ["A tested type, or a geometry that is proved by test or finite elements", "Buildings of up to six storeys"],
        NotCovered = ["Stiffness, backbone and fatigue: the source gives none", "Columns: see en1998/capacity-design, system inerd, with gamma_ov = 1"],
        MainResults = ["F_Rd", "Omega", "N_CD_Ed"],
    };

    public override string Example => """
        u_type: 12
        q: 3
        V_Ed: 1114 kN
        n_braces: 4
        phi: 26.6 deg
        d_r: 15 mm
        n_storeys: 4
        R_d: 500 kN
        N_b_Rd: 447 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [_gamma_test, _gamma_ov_test];

    protected override InerdUResult Run(Calc calc, Symbols x)
    {
        Basis(calc, x);
        DeviceAction.Require(calc, "F_Ed", "V_Ed");
        var plate = UPlate.OfType(x.u_type);
        var (F_test, d_test) = Tested(calc, x, plate);
        var (F_Rd, Omega) = Resistance(calc, x, F_test);

        calc.Clause("2.3", "Deformation", Source);
        var d_lim = calc.Step("d_lim", d_test, null, "Limit, applied to the whole storey drift on the safe side", evidence: Source | ProjectRule);
        calc.VerifyIfGiven("deformation", x.d_r.Magnitude(), d_lim, "d_r", "2.3", "Storey drift");

        calc.Clause("2.5.6", "Capacity design", Source);
        var N_CD_Ed = calc.Step(
            "N_CD_Ed", Overstrength.Amplified(calc.Parameter(_gamma_ov_test), F_test), "EN 1998-1, (6.1)", "Design force of the brace and the fastenings",
            evidence: Source | Confirmed);
        calc.VerifyIfGiven("connection", N_CD_Ed, x.R_d, "R_d", "2.5.6", "Plates, welds and bolts");
        calc.VerifyIfGiven("brace", N_CD_Ed, x.N_b_Rd, "N_b_Rd", "2.5.6", "Brace");

        calc.Clause("2.5", "Behaviour factor", Source);
        var q_max = BehaviourFactor.Limit(calc, x.Design.q, x.Design.regular_in_elevation, 3, "Table 2.5");
        if (calc.IsTraced)
        {
            calc.Draw(UPlate.Draw(plate));
        }

        return new() { Resistance = F_Rd, DriftLimit = d_lim, Overstrength = Omega?.Number, BraceForce = N_CD_Ed, GreatestBehaviourFactor = q_max.Number };
    }

    private static void Basis(Calc calc, Symbols x)
    {
        Innoseis.Declare(calc);
        calc.Warn("F_test is a test value and not a characteristic one. It holds only for the tested steel and fixing, which the source does not state.");
        calc.Note("The behaviour factor of 3 is an assumption of the source that is still to be proved.");
        if (x.n_storeys is not { } n_storeys)
        {
            calc.NotChecked("storeys", Height, "n_storeys");
        }
        else if (calc.Limit("storeys", n_storeys <= 6, "2.6", Height, evidence: Source) && calc.Holds(n_storeys >= 5))
        {
            calc.Note("The source puts the limit of this system at four to six storeys.");
        }
    }

    private static (Value F_test, Value d_test) Tested(Calc calc, Symbols x, UPlate? plate)
    {
        calc.Clause("2.3", "The tested device", Source);
        if (plate is null)
        {
            calc.Limit(
                "geometry", x.validated, "2.6", "A geometry that is no tested type must be proved", "Prove it by test or finite elements, and set validated");
            return (x.F_test!.Value, x.d_test!.Value);
        }

        calc.Lookup("R", plate.R * mm, "Table 2.1", "Radius of the bend");
        calc.Lookup("B", UPlate.B * mm, "Table 2.1", "Width");
        calc.Lookup("e", plate.e * mm, "Table 2.1", "Thickness");
        calc.Lookup("angle", plate.Angle * deg, "Table 2.1", "Angle", deg);
        return (
            x.F_test ?? calc.Lookup("F_test", plate.F_test!.Value * kN, "Table 2.11", "Tested resistance"),
            x.d_test ?? calc.Lookup("d_test", 120 * mm, "2.3", "Tested displacement capacity"));
    }

    private static (Value F_Rd, Value? Omega) Resistance(Calc calc, Symbols x, Value F_test)
    {
        calc.Clause("2.5", "Resistance", Source);
        var F_Rd = calc.Step("F_Rd", F_test / calc.Parameter(_gamma_test), null, "Design resistance");
        if (x.V_Ed is null)
        {
            calc.Unused("without V_Ed", "n_braces", "phi");
        }

        var force = x is { V_Ed: { } V_Ed, phi: { } phi } ? V_Ed.Magnitude() / (x.n_braces * Cos(phi)) : x.F_Ed.Magnitude();
        var F_con_Ed = calc.StepIfGiven("F_con_Ed", force, "Table 2.11", "Force on the connection", evidence: Derived);
        calc.VerifyIfGiven("resistance", F_con_Ed, F_Rd, "F_Ed", "2.5", "Resistance in the design earthquake");
        return (F_Rd, Overstrength.Of(calc, "Omega", F_test, F_con_Ed, null));
    }
}
