using CodeRules.Log;
using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.WarpingTorsionInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>Torsion of a span whose section keeps its shape, with the shear strain of warping (Umansky, Benscoter).</summary>
internal sealed class WarpingTorsionCheck : Check<Symbols, WarpingTorsionResult>
{
    private const string Yield = "Yield of the steel under all stresses together";
    private const string Stressing = "sigma_x_Ed, tau_V_Ed";

    private static readonly Column[] _columns = [new("x", m), new("theta", rad), new("T", kNm), new("T_w", kNm), new("B", kNm2)];

    private static readonly (string Name, string Description)[] _flows =
        [.. WarpingFlow.Places.Select((place, i) => ($"q_{i}", $"Greatest shear flow at {place}"))];

    public override CheckInfo Info { get; } = BoxInfo.Of("warping-torsion", "Warping torsion of a box girder", DistortionRemarks.Range[0]) with
    {
        Summary = "Twist, warping stresses and shear stresses of one span of a steel or composite box whose section keeps its shape.",
        NotCovered = ["Distortion", "The walls' own St Venant stiffness, about 2% with a slab", "Shear buckling", "The slab's resistance", "Cantilevers"],
        MainResults = ["theta_max", "sigma_w", "tau"],
    };

    public override string Example => BoxInfo.ExampleSection + "\n" + """
        L: 45 m
        m_T_Ed: 64.8 kN*m/m
        T_Ed: 640 kN*m
        grade: S355
        sigma_x_Ed: 280 MPa
        tau_V_Ed: 60 MPa
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [BoxInfo.gamma_M0];

    protected override WarpingTorsionResult Run(Calc calc, Symbols x)
    {
        var k = TorsionConstants.Of(calc, new Walls(calc, x.Section));
        var span = SingleSpan.Of(calc, x.Span, x.Section);
        var constants = new WarpingTorsionResult { TorsionConstant = k.Walls.I_T, WarpingConstant = k.I_w, ShearCentreDepth = k.z_S };
        if (calc.IsTraced)
        {
            calc.Draw(TorsionSketch.Section(k));
        }

        if (x is { m_T_Ed: null, T_Ed: null, torques.Count: 0 })
        {
            calc.NotChecked("yield", Yield, x.f_y is null ? "m_T_Ed, T_Ed, f_y" : "m_T_Ed, T_Ed", leaves: Stressing);
            return constants;
        }

        var solution = Solve(calc, x, k, span);
        var stretches = Stretches.Of(calc, solution, span.L);
        var sections = new TorsionSections(calc, stretches);
        var stations = new TorsionStations(stretches);
        Prove(calc, solution, span, sections);
        Show(calc, stations);
        SignedResults(calc, x, k, stretches);
        var (theta_max, sigma_w, tau) = Stresses(calc, k, sections, TorsionPeaks.Search(k, stations));
        Verify(calc, x, sigma_w, tau);
        return constants with
        {
            Twist = theta_max,
            WarpingStress = sigma_w,
            ShearStress = tau,
            Stations = new Deferred<TorsionStation>(
                stations.All().Select(at => new TorsionStation(m.FromSI(at.X), rad.FromSI(at.Theta), kNm.FromSI(at.T), kNm.FromSI(at.T_w), at.B))),
        };
    }

    private static TorsionSolution Solve(Calc calc, Symbols x, TorsionConstants k, SingleSpan span)
    {
        calc.Clause("", "Solution along the span", Source | Derived);
        calc.Note("The bimoment is that of an endless girder under the same torques, plus c_1 and c_2, which decay from the two ends over the length zeta.");
        if (x.T_Ed is null)
        {
            calc.Unused("without T_Ed", "x_T");
        }

        List<(Value, Value)> torques = x.T_Ed is { } T_Ed ? [(T_Ed, x.x_T ?? calc.Step("x_T", span.L / 2, null, "Position of the torque", m))] : [];
        torques.AddRange(x.torques.Select(torque => (torque.T, torque.x)));
        return new(calc, k, span, x.m_T_Ed ?? 0 * kNm_per_m, torques);
    }

    /// <summary>
    /// The stretches hand their constants on from end to end, so the values at the ends prove them all.
    /// </summary>
    private static void Prove(Calc calc, TorsionSolution solution, SingleSpan span, TorsionSections sections)
    {
        calc.Clause("", "Proof of the solution", Derived);
        var k = solution.Constants;
        var L = span.L;
        var eps_M = calc.Step(
            "eps_M", 1e-8 * solution.Total(Abs(solution.m_T) * L, (T, _) => Abs(T)), null, "Rounding error allowed in a torque", evidence: ProjectRule);
        var T_left = End("left", sections.Left(), span.LeftRestrained);
        var T_right = End("right", sections.Right(), span.RightRestrained);
        var T_sum = calc.Step("T_sum", solution.Total(solution.m_T * L, (T, _) => T), null, "Sum of the applied torques");
        calc.Limit("equilibrium-torsion", Abs(T_left - T_right - T_sum) <= eps_M, null, "Equilibrium in torsion");

        Value End(string side, TorsionEffects at, bool restrained)
        {
            using var end = calc.Scope(side);
            var held = Abs(at.theta) <= eps_M * L / (k.Walls.G * k.Walls.I_T);
            var warping = restrained ? Abs(at.T_w - k.mu * at.T) <= eps_M : Abs(at.B) <= eps_M * L;
            calc.Limit("end", held & warping, null, "The conditions at the end are met");
            return at.T;
        }
    }

    private static void Show(Calc calc, TorsionStations stations)
    {
        if (calc.IsTraced)
        {
            calc.Clause("", "Values along the span", Derived);
            SpanTable.Add(
                calc, _columns, stations.All().Select(at => new[] { at.X, at.Theta, at.T, at.T_w, at.B }), stations.Intervals, TorsionStations.PerInterval);
            calc.Draw(TorsionSketch.AlongSpan(stations));
        }
    }

    private static void SignedResults(Calc calc, Symbols x, TorsionConstants k, Stretch[] stretches)
    {
        if (x.x_out is not { } x_out)
        {
            return;
        }

        calc.Clause("", "At the section x_out", Source | Derived);
        var stretch = stretches.Skip(1)
            .TakeWhile(next => calc.Holds(x_out > next.Start, null, "The section lies beyond a torque"))
            .LastOrDefault() ?? stretches[0];
        var s = calc.Step("s_out", x_out - stretch.Start, null, "Distance from the left end of its stretch", m);
        var B_x = calc.Step("B_x", stretch.Bimoment(stretch.FromLeft(s), stretch.FromRight(s)), null, "Bimoment");
        calc.Step("theta_x", stretch.Twist(s, B_x), null, "Twist", rad);
        calc.Step(
            "sigma_w_b_x", k.Stress(B_x, k.omega.Bottom), null,
            "Warping stress at the bottom right corner, positive in tension");
    }

    private static Value ShearFlow(Calc calc, TorsionConstants k, TorsionEffects at, int place)
    {
        var bredt = at.T / (2 * k.Walls.A_0);
        var q = k.Flow is { } flow ? bredt + at.T_w * flow.p[place] : bredt;
        return calc.Step(_flows[place].Name, Abs(q), null, _flows[place].Description, kN_per_m);
    }

    private static (Value theta_max, Value sigma_w, Value tau) Stresses(
        Calc calc, TorsionConstants k, TorsionSections sections, TorsionPeaks peaks)
    {
        calc.Clause("", "Greatest effects", Derived);
        var (s, box) = (k.Walls, k.Walls.Given);
        var T_max = calc.Step("T_max", Abs(sections.At(peaks.Torque).T), null, "Greatest torque", kNm);
        var B_max = calc.Step("B_max", Abs(sections.At(peaks.Bimoment).B), null, "Greatest bimoment", kNm2);
        var theta_max = calc.Step("theta_max", Abs(sections.At(peaks.Twist).theta), null, "Greatest twist", rad);
        calc.Step("T_w_max", Abs(sections.At(peaks.WarpingTorque).T_w), null, "Greatest warping torque", kNm);

        var q_T = calc.Step("q_T", T_max / (2 * s.A_0), null, "Bredt's shear flow");
        calc.Step("tau_T_t", q_T / s.t_s, null, "Bredt's shear stress in the deck");
        calc.Step("tau_T_w", q_T / box.t_w, null, "Bredt's shear stress in the webs");
        calc.Step("tau_T_b", q_T / box.t_b, null, "Bredt's shear stress in the bottom flange");

        var sigma_w_o = calc.Step("sigma_w_o", k.Stress(B_max, Abs(k.omega.Tip)), null, "Warping stress at the deck's edge, in steel units");
        var sigma_w_t = calc.Step("sigma_w_t", k.Stress(B_max, Abs(k.omega.Top)), null, "Warping stress at a top corner, in steel units");
        var sigma_w_b = calc.Step("sigma_w_b", k.Stress(B_max, Abs(k.omega.Bottom)), null, "Warping stress at a bottom corner");

        Value[] q = [.. peaks.Flows.Select((peak, i) => ShearFlow(calc, k, sections.At(peak), i))];
        var tau_t = calc.Step("tau_t", Max(q[0], q[1]) / s.t_s, null, "Shear stress in the deck, warping included");
        var tau_w = calc.Step("tau_w", Max(q[2], q[3], q[4]) / box.t_w, null, "Shear stress in the webs, warping included");
        var tau_b = calc.Step("tau_b", Max(q[4], q[5]) / box.t_b, null, "Shear stress in the bottom flange, warping included");
        return (
            theta_max,
            calc.Step(
                "sigma_w", s.IsComposite ? Max(sigma_w_t, sigma_w_b) : Max(sigma_w_o, sigma_w_t, sigma_w_b), null, "Greatest warping stress in the steel"),
            calc.Step("tau", s.IsComposite ? Max(tau_w, tau_b) : Max(tau_t, tau_w, tau_b), null, "Greatest shear stress in the steel"));
    }

    private static void Verify(Calc calc, Symbols x, Value sigma_w, Value tau)
    {
        const string Clause = "EN 1993-1-1, 6.2.1(5)";
        calc.Clause("", "Verification", Recalled);
        if (x.f_y is { } f_y)
        {
            var sigma_eq = calc.Step("sigma_eq", Sqrt(Square(Abs(x.sigma_x_Ed) + sigma_w) + 3 * Square(Abs(x.tau_V_Ed) + tau)), Clause, "Equivalent stress");
            calc.Verify("yield", sigma_eq, f_y / calc.Parameter(BoxInfo.gamma_M0), Clause, Yield);
            calc.Note("All the maxima are added, wherever each lies, which is on the safe side. "
                + "EN 1993-1-1, 6.2.7(7) lets the warping of a closed section be neglected.");
        }
        else
        {
            calc.NotChecked("yield", Yield, "f_y", leaves: "m_T_Ed, T_Ed, torques, " + Stressing);
        }

        calc.Note("Against shell models, the twist was 0.99 to 1.03 times theirs and the corner warping stress 0.95 to 1.11 times, "
            + "except where it is near zero. "
            + "The shear stresses and the stress at an overhang's tip were not compared.");
    }
}
