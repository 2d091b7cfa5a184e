using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.TransverseStiffenerInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>A transverse stiffener with its two strips of the web, and what it must meet whatever its load.</summary>
internal sealed record TransverseSection(Value A_st, Value I_st, Value e_0, Value e_max)
{
    public required Value FirstStrip { get; init; }

    public required Value SecondStrip { get; init; }

    public required Value I_st_min { get; init; }

    /// <summary>The number of faces that have plates.</summary>
    public required int Faces { get; init; }

    public static TransverseSection Of(Calc calc, Symbols x, StiffenerRole role, Value E)
    {
        var plates = Plates(calc, x, E);

        calc.Clause("9.1", "Section with the web", Confirmed);
        var strip = 15 * StrainFactor.Of(x.f_yw) * x.t_w;
        var room = role switch
        {
            StiffenerRole.EndPost => x.e_post.OrZero() - x.t_st / 2,
            StiffenerRole.RigidEndPost => (x.e_post.OrZero() - x.t_st) / 2,
            _ => (x.a_2 - x.t_st) / 2,
        };
        var w_1 = calc.Step("w_1", Min(strip, (x.a_1 - x.t_st) / 2), "9.1(2)", "Web that acts with it on one side");
        var w_2 = calc.Step("w_2", Min(strip, room), "9.1(2)", "Web on the other side");
        var w = calc.Step("w", w_1 + x.t_st + w_2, "Figure 9.1", "Width of that web");
        var faces = calc.Which(x.sides) == StiffenerSides.Both ? 2 : 1;
        var column = faces == 2 ? plates.OnBothFaces(w, x.t_w) : plates.OnOneFace(w, x.t_w);
        var A_st = calc.Step("A_st", column.A, null, "Area", cm2, Derived);
        var I_st = calc.Step("I_st", column.I, null, "Second moment of area, out of the web's plane", cm4, Derived);
        var e_0 = calc.Step("e_0", column.e, null, "Centroid, from the web's mid-plane", evidence: Derived);
        var e_max = calc.Step(
            "e_max", Max(x.h_st + x.t_w / 2 - e_0, e_0 + x.t_w / 2), "9.2.1(5)", "Distance to the farthest fibre");

        calc.Clause("9.3", "Stiffness", Confirmed);
        var I_st_min = RigidStiffener.LeastInertia(calc, x.h_w, x.t_w, Min(x.a_1, x.a_2));
        calc.Require("rigid", I_st >= I_st_min, "9.3.3(3)", "The stiffener is rigid", Confirmed | ProjectRule);
        if (role == StiffenerRole.RigidEndPost)
        {
            RequireOfRigidEndPost(calc, x, plates.A);
        }

        return new(A_st, I_st, e_0, e_max) { FirstStrip = w_1, SecondStrip = w_2, I_st_min = I_st_min, Faces = faces };
    }

    private static StiffenerSection Plates(Calc calc, Symbols x, Value E)
    {
        calc.Clause("9.2.1", "The plates on one face", Derived);
        var isTee = calc.Which(x.shape) == TransverseShape.Tee;
        var b = x.b_st.OrZero();
        var t_f = x.t_f_st.OrZero();
        if (isTee)
        {
            OpenStiffener.RequireOfTee(calc, x.h_st, x.t_st, b, t_f, x.h_w, E, x.f_y_st);
        }
        else
        {
            OpenStiffener.RequireOfFlat(calc, x.h_st, x.t_st, E, x.f_y_st);
        }

        using var scope = calc.Scope("plates");
        return isTee
            ? StiffenerSection.OfTee(calc, x.h_st, x.t_st, b, t_f)
            : StiffenerSection.OfFlat(calc, x.h_st, x.t_st);
    }

    /// <summary>9.3.1(3).</summary>
    private static void RequireOfRigidEndPost(Calc calc, Symbols x, Value oneFace)
    {
        const string Reference = "9.3.1(3)";
        var e_post = x.e_post.OrZero();
        var A_post_min = calc.Step(
            "A_post_min", 4 * x.h_w * Square(x.t_w) / e_post, Reference, "Least area of a pair", cm2);
        calc.Require("post-sides", x.sides.Is(StiffenerSides.Both), Reference, "A rigid end post stands on both faces");
        calc.Require("post-distance", e_post > 0.1 * x.h_w, Reference, "The two pairs are far enough apart");
        calc.Require("post-area", 2 * oneFace >= A_post_min, Reference, "Each pair has enough area");
    }
}
