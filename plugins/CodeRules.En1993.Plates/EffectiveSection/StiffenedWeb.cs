using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>A longitudinal stiffener in its web. Its foot g is the width of web that it stands on.</summary>
internal sealed record Stiffener(string Id, WebStiffener.Symbols Given, StiffenerSection Plates, Value g)
{
    /// <summary>The length of a leg, which only a trapezoid has.</summary>
    public Value? Leg { get; init; }

    public Value z => Given.z;
}

/// <summary>The clear web between a flange or a stiffener's foot and the next.</summary>
internal sealed record SubPanel(string Id, Value Lower, Value Upper, Value b);

/// <summary>
/// A web's stiffeners and sub-panels, from the bottom up. Stiffener i lies between sub-panels i and i + 1.
/// </summary>
internal sealed record StiffenedWeb(IReadOnlyList<Stiffener> Stiffeners, IReadOnlyList<SubPanel> SubPanels)
{
    public static string PanelId(int index) => $"panel{index + 1}";

    public static StiffenedWeb Of(Calc calc, PlateGirder.Symbols x, Value E)
    {
        if (x.stiffeners.Count == 0 || x.a is not { } a)
        {
            return new([], [new("web", 0 * mm, x.Plates.h_w, x.Plates.h_w)]);
        }

        calc.Clause("9.2", "Longitudinal stiffeners", Derived);
        var stiffeners = new List<Stiffener>();
        foreach (var row in PlateGirder.Upwards(x))
        {
            stiffeners.Add(Describe(calc, x.stiffeners.KeyOf(row), x.stiffeners[row].Stiffener, a, E, x.f_yw));
        }

        var web = new StiffenedWeb(stiffeners, Divide(calc, stiffeners, x.Plates.h_w));
        web.ForShearAndForce(calc, x.Plates.t_w, x.f_yw);
        return web;
    }

    private static Stiffener Describe(Calc calc, string id, WebStiffener.Symbols x, Value a, Value E, Value f_y)
    {
        using var scope = calc.Scope(id);
        var b = x.b.OrZero();
        switch (calc.Which(x.shape))
        {
            case StiffenerShape.Flat:
                OpenStiffener.RequireOfFlat(calc, x.h, x.t, E, f_y);
                return new(id, x, StiffenerSection.OfFlat(calc, x.h, x.t), x.t);
            case StiffenerShape.Tee:
                OpenStiffener.RequireOfTee(calc, x.h, x.t, b, x.t_f.OrZero(), a, E, f_y);
                return new(id, x, StiffenerSection.OfTee(calc, x.h, x.t, b, x.t_f.OrZero()), x.t);
            default:
                var b_root = x.b_root.OrZero();
                var leg = calc.Step("s", Sqrt(Square(x.h) + Square(b_root - b) / 4), null, "Length of a leg");
                return new(id, x, StiffenerSection.OfTrapezoid(calc, x.h, x.t, b, leg), b_root) { Leg = leg };
        }
    }

    private static List<SubPanel> Divide(Calc calc, List<Stiffener> stiffeners, Value h_w)
    {
        calc.Clause("4.5.1", "Sub-panels, from the bottom up", Derived);
        var panels = new List<SubPanel>();
        for (var i = 0; i <= stiffeners.Count; i++)
        {
            using var scope = calc.Scope(PanelId(i));
            var lower = i == 0
                ? 0 * mm
                : calc.Step("z_lower", stiffeners[i - 1].z + stiffeners[i - 1].g / 2, null, "Lower edge");
            var upper = i == stiffeners.Count
                ? h_w
                : calc.Step("z_upper", stiffeners[i].z - stiffeners[i].g / 2, null, "Upper edge");
            panels.Add(new(PanelId(i), lower, upper, calc.Step("b", upper - lower, null, "Clear width")));
        }

        return panels;
    }

    /// <summary>Figure 9.1: what clauses 5 and 6 ask for.</summary>
    private void ForShearAndForce(Calc calc, Value t_w, Value f_yw)
    {
        calc.Clause("9.1", "Stiffness for shear and transverse force", Confirmed);
        var strip = calc.Step("b_strip", 15 * calc.Epsilon(f_yw, "eps_w") * t_w, "Figure 9.1", "Web on each side");
        var inertias = new List<Value>();
        for (var i = 0; i < Stiffeners.Count; i++)
        {
            var stiffener = Stiffeners[i];
            using var scope = calc.Scope(stiffener.Id);
            var foot = stiffener.Leg is null ? stiffener.g : Min(stiffener.g, 2 * strip);
            var below = i == 0 ? SubPanels[i].b : SubPanels[i].b / 2;
            var above = i == Stiffeners.Count - 1 ? SubPanels[i + 1].b : SubPanels[i + 1].b / 2;
            var w = calc.Step("w", Min(strip, below) + foot + Min(strip, above), "Figure 9.1", "Web that acts with it");
            var column = stiffener.Plates.OnOneFace(w, t_w);
            inertias.Add(calc.Step("I_sl_1", column.I, "Figure 9.1", "Second moment of area", cm4, Derived));
        }

        var roots = Stiffeners.Where(stiffener => stiffener.Leg is not null).Select(stiffener => stiffener.g);
        calc.Step("I_sl", Sum(inertias), "A.3(1)", "Sum of the second moments of area", cm4);
        calc.Step("h_wi", Max(SubPanels.Select(panel => panel.b).Concat(roots)), "5.3(5)", "Widest sub-panel");
    }
}
