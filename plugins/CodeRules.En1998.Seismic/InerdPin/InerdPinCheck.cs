using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.InerdPinInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 1: INERD pin connections.</summary>
internal sealed class InerdPinCheck : Check<Symbols, InerdPinResult>
{
    public override CheckInfo Info { get; } = Innoseis.Info("inerd-pin", "INERD pin connection", 1) with
    {
        Summary = "A brace-end connection whose pin yields in bending: resistance, stiffness, deformation, capacity forces and backbone.",
        Range = ["A pin with b from h to 2 h", "A free length a of at least h"],
        NotCovered = ["Rounded pins", "The resistances of plates, welds and bolts", "The hysteresis model", "Beams and columns: see en1998/capacity-design"],
        MainResults = ["P_y_Rd", "P_u_Rd", "Omega"],
    };

    public override string Example => """
        h: 40 mm
        b: 60 mm
        d_ext: 240 mm
        t_ext: 30 mm
        d_int: 70 mm
        t_int: 15 mm
        grade: S235
        ductility_class: dch
        q: 4
        P_Ed: 420 kN
        P_Ed_el: 190 kN
        d_r: 55 mm
        phi: 40 deg
        R_d: 800 kN
        N_b_Rd: 900 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [.. PinStrength.Parameters, SeismicParameters.gamma_ov];

    protected override InerdPinResult Run(Calc calc, Symbols x)
    {
        Basis(calc);
        DeviceAction.Require(calc, "P_Ed", "delta_pl_Ed");
        var pin = Geometry(calc, x);
        var K_pin = Stiffness(calc, x, pin);
        FirstSizing(calc, x, pin);
        var (P_y_Rd, P_u_Rd) = PinStrength.Of(calc, x, pin.a, pin.M_pl);
        calc.VerifyIfGiven("yield", x.P_Ed_el.Magnitude(), P_y_Rd, "P_Ed_el", "1.5", "The pin stays elastic outside the design earthquake");
        calc.VerifyIfGiven("ultimate", x.P_Ed.Magnitude(), P_u_Rd, "P_Ed", "1.5", "Resistance in the design earthquake");
        var Omega = Overstrength.Of(calc, "Omega", P_u_Rd, x.P_Ed, "(1.12)");
        var delta_lim = Deformation(calc, x, pin.a);
        var (P_con_Ed, N_brace_Ed) = CapacityForces(calc, x, P_u_Rd);
        var q_max = Detailing(calc, x, pin);
        var backbone = Backbone(calc, x, pin.a, P_y_Rd, P_u_Rd);
        if (calc.IsTraced)
        {
            calc.Draw(InerdPinSketch.Of(x, pin.a, backbone));
        }

        return new()
        {
            YieldResistance = P_y_Rd, UltimateResistance = P_u_Rd, Stiffness = K_pin, DeformationCapacity = delta_lim, Overstrength = Omega?.Number,
            ConnectionForce = P_con_Ed, BraceForce = N_brace_Ed, GreatestBehaviourFactor = q_max.Number, Backbone = backbone,
        };
    }

    private static void Basis(Calc calc)
    {
        Innoseis.Declare(calc);
        calc.Warn("P_y_Rd, P_u_Rd and the limits on the plates rest partly on rebuilt formulas, which are illegible in the edition that was read "
            + "and could not be checked against a test. Compare them with the English edition before they are used in a design.");
        calc.Note("Use bolts of category B, C or E. Model the beam-to-column joints and the column bases as pins.");
    }

    private static Pin Geometry(Calc calc, Symbols x)
    {
        calc.Clause("1.3", "The pin", Source);
        var single = calc.Holds(x.n_int.Is(1));
        if (single)
        {
            calc.Unused("with one inner plate", "d_int");
        }

        var a = calc.Step(
            "a", (single ? x.d_ext - x.t_int : x.d_ext - x.d_int!.Value - 2 * x.t_int) / 2, "Table 1.1", "Free length between outer and inner plate");
        var l = calc.Step("l", x.d_ext + x.t_ext, "Table 1.1", "Span");
        var alpha = calc.Step("alpha", single ? 0.5 : a / l, "Table 1.1", "Position of the load");
        var I = calc.Step("I", x.b * Cube(x.h) / 12, null, "Second moment of area");
        var M_pl = calc.Step("M_pl", x.b * Square(x.h) / 4 * x.f_y, null, "Plastic moment");
        calc.Limit("pin-width", x.b.Within(x.h, 2 * x.h), "Table 1.3", "Width of the pin");
        calc.Limit("free-length", a >= x.h, "Table 1.3", "Free length of the pin");
        return new(single, a, l, alpha, I, M_pl);
    }

    private static Value Stiffness(Calc calc, Symbols x, Pin pin)
    {
        const string Description = "Stiffness of one connection";
        calc.Clause("1.3, 1.6.2", "Stiffness", Source);
        var K_pin = pin.IsSingle
            ? calc.Step("K_pin", 32 * x.E * pin.I / Cube(pin.l), "(1.2a), rebuilt", Description, kN_per_mm, Derived)
            : calc.Step("K_pin", 8 * x.E * pin.I / (pin.a * Square(pin.l) * pin.alpha * (3 - 4 * pin.alpha)), "(1.2b)", Description, kN_per_mm);
        calc.Warn(
            "For the one connection whose stiffness was measured, the formula for K_pin gives 3.6 times that stiffness. "
            + "Drifts that are found with it may be too small.");
        var K_brace = calc.StepIfGiven(
            "K_brace", 1 / (x.n_conn / K_pin + x.L_brace / (x.E * x.A_brace)), "1.6.2", "Stiffness of the brace with its connections", kN_per_mm);
        calc.StepIfGiven("A_eq", K_brace * x.L_brace / x.E, "1.6.2", "Area of one truss element that stands for both");
        return K_pin;
    }

    private static void FirstSizing(Calc calc, Symbols x, Pin pin)
    {
        calc.Clause("1.3", "Simple model, for a first sizing only", Source);
        calc.Step("P_y_simple", 2 * pin.M_pl / (pin.a / 1.1), "Table 1.1", "Yield force");
        var P_u_simple = calc.Step("P_u_simple", 4 * pin.M_pl / (pin.a / 1.1), "Table 1.1", "Ultimate force");
        calc.Step("P_ov_simple", 1.3 * P_u_simple, "Table 1.1", "Force with overstrength");
        calc.Step("delta_y_simple", 1.5 * pin.M_pl * Square(pin.l) * pin.alpha * (3 - 4 * pin.alpha) / (6 * x.E * pin.I), "Table 1.1", "Deformation at yield");
    }

    private static Value Deformation(Calc calc, Symbols x, Value a)
    {
        calc.Clause("1.5", "Deformation", Derived);
        var delta_lim = calc.Step("delta_lim", 0.8 * a, "Table 1.1", "Deformation capacity of one connection", evidence: Source);
        var delta_Ed = default(Value?);
        if (x.phi is { } phi)
        {
            calc.Step("d_r_lim", x.n_conn * delta_lim / Cos(phi), "(1.14)", "Storey drift that uses it up");
            delta_Ed = calc.StepIfGiven("delta_Ed", x.d_r.Magnitude() * Cos(phi) / x.n_conn, "(1.14)", "Deformation of one connection");
        }

        calc.VerifyIfGiven("deformation", delta_Ed, delta_lim, x.phi is null ? "d_r, phi" : "d_r", "(1.14)", "Deformation of the connection");
        return delta_lim;
    }

    private static (Value P_con_Ed, Value N_brace_Ed) CapacityForces(Calc calc, Symbols x, Value P_u_Rd)
    {
        calc.Clause("1.5", "Capacity design", Source);
        var P_con_Ed = Overstrength.ConnectionForce(calc, "P_con_Ed", P_u_Rd, "(1.15)");
        calc.VerifyIfGiven("connection", P_con_Ed, x.R_d, "R_d", "(1.15)", "Plates, welds and bolts");

        // The source takes Omega_max alone, which can be less than the pin delivers.
        var N_brace_Ed = calc.Step("N_brace_Ed", Max(P_con_Ed, x.Omega_max * P_u_Rd), "(1.16)", "Design force of the brace", evidence: Source | ProjectRule);
        calc.VerifyIfGiven("brace", N_brace_Ed, x.N_b_Rd, "N_b_Rd", "(1.16)", "Brace");
        return (P_con_Ed, N_brace_Ed);
    }

    private static Value Detailing(Calc calc, Symbols x, Pin pin)
    {
        calc.Clause("1.5", "Behaviour factor and detailing", Source);
        var limit = (calc.Holds(x.n_conn.Is(2)), calc.Which(x.ductility_class)) switch
        {
            (true, DuctilityClass.High) => 4,
            (false, DuctilityClass.Medium) => 2,
            _ => 3,
        };
        var q_max = BehaviourFactor.Limit(calc, x.Design.q, x.Design.regular_in_elevation, limit, "1.5.2(2)");
        Overstrength.RequireYieldStrength(calc, "yield-strength", x.f_y_max, x.f_y, "1.5.1");
        calc.Require("outer-plate", x.t_ext >= 0.75 * x.h, "Table 1.3, rebuilt", "Thickness of the outer plates", Recalled);
        calc.Require("inner-plate", x.t_int >= (pin.IsSingle ? x.t_ext : 0.5 * x.t_ext), "Table 1.3, rebuilt", "Thickness of the inner plates", Recalled);
        return q_max;
    }

    private static Curve<Length, Force> Backbone(Calc calc, Symbols x, Value a, Value P_y_Rd, Value P_u_Rd)
    {
        calc.Clause("Fig. 1.13", "Axial spring for a non-linear analysis, with the elastic stiffness K_pin", Source);
        var backbone = Curves.ForceDisplacement("Backbone in plastic deformation, either direction", "delta", "P").Through("A", 0, 0)
            .Step(calc, "B", 0, P_y_Rd)
            .Step(calc, "C", 0.5 * x.h, P_u_Rd)
            .Step(calc, "D", a, P_u_Rd)
            .Step(calc, "E", a, 0.5 * P_u_Rd)
            .Step(calc, "F", 1.5 * a, 0.5 * P_u_Rd);
        var limits = PerformanceLimits.Step(calc, "delta", 0.25 * x.h, 0.6 * x.h, 0.8 * a, null);
        limits.Verify(calc, x.delta_pl_Ed.Magnitude(), "delta_pl_Ed", x.performance_level, "Fig. 1.13");
        return backbone.Limit(limits).Log(calc);
    }

    /// <summary>The pin as a beam, loaded by a single inner plate or by two.</summary>
    private readonly record struct Pin(bool IsSingle, Value a, Value l, Value alpha, Value I, Value M_pl);
}
