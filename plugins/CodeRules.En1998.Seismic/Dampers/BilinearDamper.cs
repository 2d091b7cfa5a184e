using UnitsNet;
using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.Damper.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>A device of equal bilinear elements in parallel: what the triangular and the moon damper share.</summary>
internal readonly record struct BilinearDamper(DamperResult Result, Value k_1_dev, Value ductility, Value lambda_UB, Value F_cd)
{
    private static readonly Parameter gamma_x = new("en1998/gamma_x", 1.2, "(11.17), (12.14); EN 15129, 4.1.2", "Reliability factor of a device");
    private static readonly Parameter gamma_b = new("en1998/gamma_b", 1.1, "(11.17), (12.14); EN 15129, 4.1.2", "Partial factor of a device");

    public static readonly Parameter[] Parameters = [gamma_M0, gamma_M1, gamma_ov, gamma_x, gamma_b, q_max];

    public static readonly string[] NotCovered = ["Fatigue life", "Welds and clamping", "Built-up action of paired channels"];

    public static readonly string[] MainResults = ["F_Rd", "s_u", "k_1_dev", "Omega", "F_cd"];

    /// <summary>Ends within the clause of the forces for capacity design, for a damper to add its own.</summary>
    public static BilinearDamper Of(Calc calc, Symbols x, DamperElement element, Value? F_Ed, string system)
    {
        calc.Clause("", "The device", Source);
        var F_y_dev = calc.Step("F_y_dev", x.n * element.F_y, null, "Yield force");
        var k_1_dev = calc.Step("k_1_dev", x.n * element.k_1, null, "Initial stiffness, for the linear model", kN_per_mm);
        calc.Step("k_2_dev", x.n * element.k_2, null, "Post-elastic stiffness", kN_per_mm);
        var F_u_dev = calc.Step("F_u_dev", x.n * element.F_u, null, "Force at the displacement capacity");
        var F_u_c_dev = calc.StepIfGiven("F_u_c_dev", x.n * element.Compression?.F_u_c, null, "That force in compression") ?? F_u_dev;
        var backbone = Curves.ForceDisplacement("Backbone", "s", "F").Through(-element.s_u, -F_u_c_dev).Through(-element.s_y, -F_y_dev).Through(0, 0)
            .Through("F_y_dev", element.s_y, F_y_dev).Through("F_u_dev", element.s_u, F_u_dev).Limit("s_u", element.s_u).Log(calc);
        calc.Note("The device fails beyond s_u. Its cycles follow kinematic hardening.");

        var (F_Rd, n_req) = Resistance(calc, x, element, F_y_dev, F_Ed);
        var (ductility, k_eff, xi_eff, loop) = Equivalent(calc, x, element, F_y_dev, k_1_dev);
        var (lambda_UB, F_cd) = GreatestForce(calc, x, element);
        var (Omega, k_cd) = InBuilding(calc, x, F_y_dev, F_Ed, F_cd, system);
        var result = new DamperResult
        {
            Resistance = F_Rd, YieldForce = F_y_dev, Stiffness = k_1_dev, DisplacementCapacity = element.s_u, EffectiveStiffness = k_eff,
            EffectiveDamping = xi_eff.Number, ElementsNeeded = n_req?.Number, Overstrength = Omega?.Number, CapacityFactor = k_cd?.Number,
            CapacityForce = F_cd, Backbone = backbone, Loop = loop,
        };
        calc.Clause("", "Forces on the braces and the frame", Source);
        return new(result, k_1_dev, ductility, lambda_UB, F_cd);
    }

    private static (Value F_Rd, Value? n_req) Resistance(Calc calc, Symbols x, DamperElement element, Value F_y_dev, Value? F_Ed)
    {
        calc.Clause("", "Resistance and displacement", Source);
        var factor = calc.Parameter(gamma_x) * calc.Parameter(gamma_b);
        var F_Rd = calc.Step("F_Rd", x.lambda_LB * F_y_dev, "(11.17), 11.6.2", "Design resistance");
        var F_Ed_amp = calc.StepIfGiven("F_Ed_amp", factor * F_Ed, "(11.17), (12.14)", "Amplified seismic force");
        var n_req = F_Ed_amp is { } force ? calc.Step("n_req", Ceil(force / (x.lambda_LB * element.F_y)), null, "Elements needed") : default(Value?);
        calc.VerifyIfGiven("strength", F_Ed_amp, F_Rd, "F_Ed", "(11.26), (12.14)", "Force on the device");
        calc.VerifyIfGiven("displacement", factor * x.s_Ed, element.s_u, "s_Ed", "11.5.4; EN 15129, 6.2", "Displacement across the device", Source | Recalled);
        return (F_Rd, n_req);
    }

    private static (Value ductility, Value k_eff, Value xi_eff, Curve<Length, Force> Loop) Equivalent(
        Calc calc, Symbols x, DamperElement element, Value F_y_dev, Value k_1_dev)
    {
        calc.Clause("", "Equivalent linear properties", Source | Derived);
        var (s, s_y) = (calc.Step("s", x.s_Ed ?? element.s_u, null, "Amplitude"), element.s_y);
        var k_2m = calc.Step(
            "k_2m", (element.k_2 + element.Compression?.k_2_c) / 2 ?? element.k_2, null, "Mean post-elastic stiffness of an element", kN_per_mm, ProjectRule);
        var ductility = calc.Step("ductility", s / s_y, null, "Ductility demand");
        var Q_dev = calc.Step("Q_dev", F_y_dev * (1 - k_2m / element.k_1), null, "Force of the loop at zero displacement");
        var yields = calc.Holds(s > s_y, null, "The device yields");
        var k_eff = calc.Step("k_eff", yields ? Q_dev / s + x.n * k_2m : k_1_dev, "(11.7), corrected", "Secant stiffness", kN_per_mm);
        var xi_eff = calc.Step("xi_eff", yields ? 2 * Q_dev * (s - s_y) / (Pi * k_eff * Square(s)) : 0, "(11.8), corrected", "Equivalent viscous damping");

        var F = k_eff * s;
        var start = Curves.ForceDisplacement("Loop", "s", "F").Through(s, F);
        var loop = yields ? start.Through(s - 2 * s_y, F - 2 * F_y_dev).Through(-s, -F).Through(2 * s_y - s, 2 * F_y_dev - F) : start.Through(-s, -F);
        return (ductility, k_eff, xi_eff, loop.Through(s, F).Log(calc, "loop"));
    }

    private static (Value lambda_UB, Value F_cd) GreatestForce(Calc calc, Symbols x, DamperElement element)
    {
        calc.Clause("", "Greatest force of the device", element.Compression is null ? ProjectRule : Source);
        var lambda_UB = x.lambda_UB ?? calc.Step("lambda_UB", calc.Parameter(gamma_ov), null, "Upper-bound over nominal force");
        var F_cd = calc.Step("F_cd", 1.1 * lambda_UB * x.n * element.F_max, "(12.20)", "Greatest force that the device delivers");
        calc.VerifyIfGiven("connection", F_cd, x.R_d_con, "R_d_con", "(12.20)", "Connections of the device");
        return (lambda_UB, F_cd);
    }

    private static (Value? Omega, Value? k_cd) InBuilding(Calc calc, Symbols x, Value F_y_dev, Value? F_Ed, Value F_cd, string system)
    {
        calc.Clause("", "The device in the building", Source);
        BehaviourFactor.Require(calc, x.q, BehaviourFactor.Greatest(calc, 3), "11.5.3, 12.5.3");
        calc.Note(system);
        var Omega = calc.StepIfGiven("Omega", F_y_dev / F_Ed, "(11.27), (12.21)", "Overstrength of the device");
        if (Overstrength.Least(calc, x.Omega_min, Omega) is not { } Omega_min)
        {
            return (Omega, null);
        }

        var k_cd = calc.Step(
            "k_cd", Overstrength.Amplified(calc, Omega_min), "(11.28), (12.22)", "The source's factor on the seismic effects in columns and beams");
        calc.Step("Omega_cd", Omega_min * F_cd / Overstrength.Amplified(calc, F_y_dev), null, "Advised Omega for capacity design", evidence: ProjectRule);
        calc.Warn(
            "Give en1998/capacity-design Omega_cd as its Omega. "
            + "Omega_min and the source's factor k_cd leave out hardening and lambda_UB, and are not safe.");
        return (Omega, k_cd);
    }
}
