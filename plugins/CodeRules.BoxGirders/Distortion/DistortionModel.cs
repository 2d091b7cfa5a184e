using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>The beam that stands for the box: its shear flexibilities and the coefficients of its equations.</summary>
internal sealed class DistortionModel
{
    private const double MostDecayLengths = 10_000;

    public DistortionModel(Calc calc, DistortionConstants k, SingleSpan span)
    {
        (Constants, Span) = (k, span);
        Flow = WarpingFlow.Of(calc, k.Walls, k.omega_D, k.I_D);
        Flexibilities(calc, k.Walls, k.Walls.Given, Flow.p);
    }

    public DistortionConstants Constants { get; }
    public SingleSpan Span { get; }
    public WarpingFlow Flow { get; }
    public bool IsCoupled { get; private set; }
    public Value f_DD { get; private set; }
    public Value f_DT { get; private set; }
    public Value f_TT { get; private set; }
    public Value C_t { get; private set; }
    public Value g_D { get; private set; }
    public Value g_T { get; private set; }
    public Value rho { get; private set; }

    /// <summary>The constants of the chosen method, for the solver.</summary>
    public BeamConstants Numbers
    {
        get
        {
            var k = Constants;
            var classical = new BeamConstants(k.Walls.Given.E.SI * k.I_D.SI, k.K_D.SI, k.eta.SI, f_TT.SI);
            return IsCoupled ? classical with { f_DD = f_DD.SI, f_DT = f_DT.SI, C_t = C_t.SI } : classical;
        }
    }

    /// <summary>Logs the equations of the chosen method, and gives them as numbers.</summary>
    public DistortionBeam Equations(Calc calc, Choice<DistortionMethod> method)
    {
        var (k, E) = (Constants, Constants.Walls.Given.E);
        calc.Clause("", "Equations along the span", Derived);
        IsCoupled = calc.Which(method) == DistortionMethod.Coupled;
        calc.Note(IsCoupled
            ? "The box is a beam on an elastic foundation, with the shear strain of its walls, the coupling of that with torsion, and "
                + "the deck's own torque T_s."
            : "The box is the classical beam on an elastic foundation, E I_D gamma'''' + K_D gamma = m_D, which leaves out f_DD, f_DT and C_t.");
        if (IsCoupled)
        {
            g_D = calc.Step("g_D", k.eta * f_DD + f_DT, null, "Coupling of the deck's torque with distortion");
            g_T = calc.Step("g_T", k.eta * f_DT + f_TT, null, "Its coupling with torsion");
        }

        var decay = Sqrt(2) / k.L_D;
        rho = calc.Step("rho", IsCoupled ? Max(decay, Sqrt(f_DD * k.K_D), k.eta * Sqrt(C_t / (E * k.I_D))) : decay, null, "Fastest rate of decay", per_m);
        return calc.Limit("elements", rho * Span.L <= MostDecayLengths, null, "Number of elements that the span needs", "Check the unit of L.", ProjectRule)
            ? new DistortionBeam(this)
            : throw calc.Stop();
    }

    /// <summary>The torque in the deck plate itself, in the coupled method.</summary>
    public Value DeckTorque(Value psi, Value V, Value T) => C_t * (Constants.eta * psi + g_D * V + g_T * T) / (1 + C_t * (Constants.eta * g_D + g_T));

    /// <summary>The shear flow between the deck and one web.</summary>
    public Value DeckShear(Value V, Value T, Value T_s) => (T - T_s) / (2 * Constants.Walls.A_0) + (V - Constants.eta * T_s) * Flow.p_L;

    private static Value Mean(Value a, Value middle, Value b) => (a + 4 * middle + b) / 6;

    private static Value MeanSquare(Value a, Value middle, Value b) =>
        (2 * Square(a) + 8 * Square(middle) + 2 * Square(b) + 2 * a * middle + 2 * middle * b - a * b) / 15;

    private void Flexibilities(Calc calc, Walls s, BoxSection.Symbols x, Value[] p)
    {
        calc.Clause("", "Shear flexibilities", Derived);
        var sum_Q1 = RoundTheCell("Q_1", Mean, "Mean unit flow in the deck");
        var sum_Q2 = RoundTheCell("Q_2", MeanSquare, "Mean square of the unit flow in the deck");
        var (p_o, p_m) = (Flow.p_o, Flow.p_m);
        var Q_2_o = calc.Step("Q_2_o", (2 * Square(p_o) + 8 * Square(p_m) + 2 * p_o * p_m) / 15, null, "In an overhang");
        f_DD = calc.Step("f_DD", (sum_Q2 + 2 * x.b_o / s.t_G * Q_2_o) / s.G, null, "Shear flexibility in distortion");
        f_DT = calc.Step("f_DT", sum_Q1 / (2 * s.A_0 * s.G), null, "Its coupling with torsion");
        f_TT = calc.Step("f_TT", 1 / (s.G * s.I_T), null, "Flexibility in torsion");
        C_t = calc.Step("C_t", s.G / s.n_G * s.b_d * Cube(s.t_s) / 3, null, "Torsional stiffness of the deck itself");

        Value RoundTheCell(string name, Func<Value, Value, Value, Value> mean, string description) =>
            x.b_t / s.t_G * calc.Step(name + "_t", mean(p[1], p[0], p[1]), null, description)
            + 2 * s.d / x.t_w * calc.Step(name + "_w", mean(p[2], p[3], p[4]), null, "In a web")
            + x.b_b / x.t_b * calc.Step(name + "_b", mean(p[4], p[5], p[4]), null, "In the bottom flange");
    }
}
