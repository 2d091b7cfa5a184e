using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.SelfCentringDeviceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The cycle of a self-centring device at the amplitude d. One that does not close again has no flag, and so no loop and no damping.</summary>
internal readonly record struct SelfCentringLoop(Value d, Value k_eff, Value? xi_eff, Value d_res, Curve<Length, Force> Path)
{
    public Curve<Length, Force>? Loop => xi_eff is null ? null : Path;

    public static SelfCentringLoop Of(Calc calc, Symbols x, SelfCentringLaw device)
    {
        var (k_el, k_pe) = (device.k_el, device.k_pe);
        calc.Clause("", "Loop", Source);
        var d = calc.Step("d", x.d_Ed ?? device.d_u, null, "Amplitude");
        calc.Limit("stroke", d <= 25 * mm, "10.5", "Stroke of the device");
        var (F_a, H_f) = Flag(calc, x, device);
        var d_a = calc.Step("d_a", F_a / k_el, null, "Displacement at which the device opens");
        var F_r = calc.Step("F_r", device.F_y - device.F_y_DE, null, "Re-centring force");
        var opens = calc.Holds(d > d_a, null, "The device opens");
        var F_d = calc.Step("F_d", opens ? F_a + k_pe * (d - d_a) : k_el * d, null, "Force at the amplitude");
        var k_eff = calc.Step("k_eff", F_d / d, null, "Secant stiffness", kN_per_mm);
        var closes = calc.Holds(device.beta <= 1, null, "The cables close it again");
        var d_res = calc.Step(
            "d_res", closes || !opens ? 0 : Min(d - F_d / k_el, -F_r * (1 / k_pe - 1 / k_el)), null,
            "Residual displacement after static unloading", mm, Derived);
        (Value d, Value F)[] loading = opens ? [(d_a, F_a), (d, F_d)] : [(d, F_d)];
        if (!closes)
        {
            calc.Warn("The fuses are stronger than the prestress, so the device does not close again. No loop and no damping are given.");
            return new(d, k_eff, null, d_res, Cycle("First loading", loading, 1).Limit("d_u", device.d_u));
        }

        var E_D = calc.Step("E_D", 2 * H_f * Max(d - d_a, 0) * (1 - device.alpha_k), null, "Energy dissipated in a cycle", evidence: Derived);
        var xi_eff = calc.Step("xi_eff", E_D / (2 * Pi * F_d * d), null, "Equivalent viscous damping", evidence: Derived);
        (Value, Value)[] half = opens ? [.. loading, (d - H_f / k_el, F_d - H_f), (F_r / k_el, F_r), (0, 0)] : [.. loading, (0, 0)];
        return new(d, k_eff, xi_eff, d_res, Cycle("Loop", half, 1, -1).Limit("d_u", device.d_u).Log(calc, "loop"));
    }

    private static (Value F_a, Value H_f) Flag(Calc calc, Symbols x, SelfCentringLaw device)
    {
        if (calc.Which(x.loop) == FlagLoop.Equilibrium)
        {
            return (
                calc.Step("F_a", device.F_y + device.F_y_DE, null, "Force at which the device opens", evidence: Derived),
                calc.Step("H_f", 2 * device.F_y_DE, null, "Height of the flag", evidence: Derived));
        }

        calc.Warn("The published loop leaves the fuses out of the force, and so understates F_d and k_eff. Set loop to equilibrium to include them.");
        return (
            calc.Step("F_a", device.F_y, "Fig. 10.9", "Force at which the device opens"),
            calc.Step("H_f", device.F_y_DE, "Fig. 10.9", "Height of the flag"));
    }

    private static Curve<Length, Force> Cycle(string title, (Value d, Value F)[] half, params int[] senses)
    {
        var curve = Curves.ForceDisplacement(title, "d", "F").Through(0, 0);
        foreach (var sense in senses)
        {
            foreach (var (d, F) in half)
            {
                curve.Through(sense > 0 ? d : 0 - d, sense > 0 ? F : 0 - F);
            }
        }

        return curve;
    }
}
