using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>How the section warps and racks when the angle between web and bottom flange changes.</summary>
internal sealed class DistortionConstants
{
    public DistortionConstants(Calc calc, Walls s)
    {
        Walls = s;
        Warping(calc, s, s.Given);
        Racking(calc, s, s.Given);
    }

    public Walls Walls { get; }
    public Value beta { get; private set; }
    public Pattern omega_D { get; private set; }
    public Value I_D { get; private set; }
    public Value eta { get; private set; }
    public Value g { get; private set; }
    public Value k_t { get; private set; }
    public Value k_b { get; private set; }
    public Value K_D { get; private set; }
    public Value r_t { get; private set; }
    public Value r_b { get; private set; }
    public Value L_D { get; private set; }

    /// <summary>The corner moments of a closed frame for a unit distortion angle, from the flexibilities of its top, bottom and sides.</summary>
    public (Value Top, Value Bottom) CornerMoments(Value f_t, Value f_b, Value f_w) =>
        ((f_b * g + f_w) / (f_t * f_b - Square(f_w)), (f_t + f_w * g) / (f_t * f_b - Square(f_w)));

    private void Warping(Calc calc, Walls s, BoxSection.Symbols x)
    {
        calc.Clause("", "Warping of distortion", Derived);
        calc.Note("The distortion angle gamma is the whole change of the angle between the chords of web and bottom flange. "
            + "Books that use half of it have four times these I_D, K_D and K_frame.");
        var alpha_t = calc.Step("alpha_t", s.A_t * Square(s.b_d / x.b_t) + 6 * x.A_tf, null, "Area of the deck that resists warping");
        beta = calc.Step(
            "beta", (s.A_b * x.b_b + s.A_w * (x.b_t + 2 * x.b_b)) / (alpha_t * x.b_t + s.A_w * (2 * x.b_t + x.b_b)), null, "Ratio of top to bottom warping");
        var bottom = calc.Step(
            "omega_D_b", x.h * Square(x.b_b) * x.b_t / (2 * (x.b_t + x.b_b) * (x.b_t + beta * x.b_b)), null, "Warping ordinate at the bottom corner", m2);
        var top = calc.Step("omega_D_t", -beta * bottom, null, "Warping ordinate at the top corner", m2);
        omega_D = new(calc.Step("omega_D_o", top * s.b_d / x.b_t, null, "Warping ordinate at the overhang's tip", m2), top, bottom);
        I_D = Pattern.Integral(calc, s, omega_D, omega_D, "I_D", "Distortional warping constant", m6);
        eta = calc.Step("eta", Square(x.b_b) / (x.b_t * (x.b_t + x.b_b)), null, "Distortional load per unit torque");
    }

    private void Racking(Calc calc, Walls s, BoxSection.Symbols x)
    {
        calc.Clause("", "Racking of the section", Derived);
        var D_t = Rigidity("D_t", x.StiffenedDeck, x.E / s.n * Cube(x.t_t) / (12 * (1 - Square(s.nu_t))), "Transverse rigidity of the deck");
        var D_w = Rigidity("D_w", x.StiffenedWeb, x.E * Cube(x.t_w) / (12 * (1 - Square(s.nu))), "Transverse rigidity of a web");
        var D_b = Rigidity("D_b", x.StiffenedBottom, x.E * Cube(x.t_b) / (12 * (1 - Square(s.nu))), "Transverse rigidity of the bottom flange");
        var f_w = calc.Step("f_w", s.d / (6 * D_w), null, "Flexibility of a web");
        var f_t = calc.Step("f_t", x.b_t / (6 * D_t) + 2 * f_w, null, "Flexibility at a top corner");
        var f_b = calc.Step("f_b", x.b_b / (6 * D_b) + 2 * f_w, null, "Flexibility at a bottom corner");
        g = calc.Step("g", x.b_b / x.b_t, null, "Change of a top corner's angle for gamma = 1");
        var moments = CornerMoments(f_t, f_b, f_w);
        k_t = calc.Step("k_t", moments.Top, null, "Moment at a top corner for gamma = 1", kNm_per_m);
        k_b = calc.Step("k_b", moments.Bottom, null, "Moment at a bottom corner for gamma = 1", kNm_per_m);
        K_D = calc.Step("K_D", 2 * (k_t * g + k_b), null, "Racking stiffness per unit length", kN_per_rad);
        r_t = calc.Step("r_t", k_t * x.b_t / (6 * D_t), null, "Rotation of the deck's end against its chord for gamma = 1");
        r_b = calc.Step("r_b", k_b * x.b_b / (6 * D_b), null, "Rotation of the bottom flange's end for gamma = 1");
        L_D = calc.Step("L_D", Pow(4 * x.E * I_D / K_D, Exact(1) / 4), "(32)", "Decay length", m, Source);

        Value Rigidity(string name, StiffenedWall.Symbols wall, Value bare, string description) =>
            calc.Step(name, wall.I_tr is { } I_tr ? x.E * I_tr : bare, null, description);
    }
}
