using static CodeRules.En1993.Members.SteelParameters;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-8, 3.10.3 and 4.13: an angle in tension that is held by one leg.</summary>
internal static class AngleInTension
{
    private static readonly LinearTable _table3_8 = new(
        "EN 1993-1-8, Table 3.8",
        [new("p_1/d_0"), new("beta_2"), new("beta_3")],
        [
            [2.5, 0.4, 0.5],
            [5.0, 0.7, 0.7],
        ]);

    public static void Validate(CrossSectionInput.Symbols x, InputErrors errors)
    {
        var bolts = x.Connection;
        if (bolts.n_bolts is not { } n_bolts || bolts.d_0 is not { } d_0 || errors.Any)
        {
            return;
        }

        if (x.Section.shape.Value != SectionShape.Angle || x.A_net is not null)
        {
            errors.Add("n_bolts", "is for an angle that is held by one leg, and stands instead of A_net");
            return;
        }

        var leg = (bolts.connected_leg?.Value == AngleLeg.Shorter ? x.Section.b : x.Section.h).OrZero();
        errors.Require("f_u", (n_bolts > 1).Unlogged ? "p_1" : "e_2");
        errors.Unless(d_0 < leg - x.Section.t.OrZero(), "d_0", "must be less than the connected leg minus t");
        if (bolts.e_2 is { } e_2)
        {
            errors.Unless(e_2 > d_0 / 2 & e_2 < leg, "e_2", "must be greater than d_0/2, and less than the leg");
        }
    }

    /// <summary>An angle that is held by its shorter leg counts as an equal angle of that size.</summary>
    public static Value? ReducedArea(Calc calc, in SteelSection s, AngleConnection.Symbols x) =>
        x.connected_leg is { } leg && calc.Which(leg) == AngleLeg.Shorter
            ? calc.Step("A_1", s.A - (s.h - s.b) * s.t_w, "EN 1993-1-8, 3.10.3(2), 4.13(3)", "Area of the equal angle")
            : Value.NotApplicable;

    /// <summary>
    /// EN 1993-1-8, 3.10.3(2): the resistance at one row of bolts, of an angle whose area counts as A_1.
    /// </summary>
    public static Value Fracture(Calc calc, in SteelSection s, AngleConnection.Symbols x, Value A_1, Value f_u)
    {
        const string Ultimate = "Ultimate resistance of the net section";
        var n_bolts = x.n_bolts.OrZero();
        var d_0 = x.d_0.OrZero();
        if (calc.Holds(n_bolts.Is(1), "EN 1993-1-8, 3.10.3(2)"))
        {
            var single = 2 * (x.e_2.OrZero() - 0.5 * d_0) * s.t_w * f_u / calc.Parameter(gamma_M2);
            return calc.Step("N_u_Rd", single, "EN 1993-1-8, (3.11)", Ultimate);
        }

        var column = calc.Holds(n_bolts.Is(2), "EN 1993-1-8, 3.10.3(2)") ? "beta_2" : "beta_3";
        var beta = _table3_8.AtOrNearest(calc, x.p_1.OrZero() / d_0).Read(column, "Reduction factor for the pitch");
        var resistance = beta * (A_1 - d_0 * s.t_w) * f_u / calc.Parameter(gamma_M2);
        return calc.Step("N_u_Rd", resistance, "EN 1993-1-8, (3.12), (3.13)", Ultimate);
    }
}
