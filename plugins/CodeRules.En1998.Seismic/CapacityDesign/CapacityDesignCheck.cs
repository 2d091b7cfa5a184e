using CodeRules.Drawings;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.CapacityDesignInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1, 6.6.3, 6.7.4 and 6.8.3: the design actions of a non-dissipative member.</summary>
internal sealed class CapacityDesignCheck : Check<Symbols, CapacityDesignResult>
{
    private const string Linear = "EN 1993-1-1, 6.2.1(7)";
    private const string AxialForces = "N_Ed_G, N_Ed_E";
    private const string Moments = "M_Ed_G, M_Ed_E";

    private static readonly Parameter _alpha_pin = new("en1998/alpha_pin", 1.5, "INNOSEIS 4.5.2(6)", "Factor for the hardening of FUSEIS pins");

    public override CheckInfo Info { get; } = BuildingRules.Info("capacity-design", "Capacity design of a non-dissipative member") with
    {
        Summary = "The amplified design actions of a column, beam or brace that must stay elastic, and their verification against given resistances.",
        Range = ["Omega of at least 1", BehaviourFactor.Range],
        NotCovered = ["The resistances themselves", "Beams of V bracings", "The strong-column rule", "Panel zones", "Foundations"],
        MainResults = ["k_CD", "N_Ed_min", "M_Ed", "V_Ed"],
    };

    public override string Example => """
        system: mrf
        Omega: 1.2
        N_Ed_G: -600 kN
        M_Ed_G: 20 kN*m
        V_Ed_G: 10 kN
        N_Ed_E: 450 kN
        M_Ed_E: 90 kN*m
        V_Ed_E: 55 kN
        N_Rd: 4200 kN
        M_Rd: 450 kN*m
        V_Rd: 770 kN
        N_b_Rd: 2900 kN
        N_b_Rd_reduced: true
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [SeismicParameters.gamma_ov, _alpha_pin];

    protected override CapacityDesignResult Run(Calc calc, Symbols x)
    {
        calc.Clause("", "Basis");
        var system = calc.Which(x.system);
        if (system is SeismicSystem.Inerd or SeismicSystem.FuseisBeam or SeismicSystem.FuseisPin)
        {
            Innoseis.Declare(calc, $"The rules for the system {x.system.Word} are");
        }

        BehaviourFactor.LimitForSteel(calc, x.q);
        var actions = DesignActions(calc, x, system);
        calc.Clause("", "Verification", Recalled);
        VerifySection(calc, x, actions);
        VerifyBuckling(calc, x, actions);
        VerifyShear(calc, x, system, actions.V_Ed);
        if (calc.IsTraced)
        {
            calc.Draw(Bars(x, actions));
        }

        return new()
        {
            Amplification = actions.k_CD.Number, GreatestAxialForce = actions.N_Ed_max, LeastAxialForce = actions.N_Ed_min,
            Moment = actions.M_Ed, Shear = actions.V_Ed,
        };
    }

    private static Actions DesignActions(Calc calc, Symbols x, SeismicSystem system)
    {
        var (clause, reference, axialOnly) = system switch
        {
            SeismicSystem.MomentFrame => ("6.6.3", "(6.6)", false),
            SeismicSystem.ConcentricBracing => ("6.7.4", "(6.12)", true),
            SeismicSystem.EccentricBracing => ("6.8.3", "(6.30)", true),
            SeismicSystem.Inerd => ("", "INNOSEIS (1.17)", true),
            SeismicSystem.FuseisBeam => ("", "INNOSEIS (3.24) to (3.26)", false),
            _ => ("", "INNOSEIS (4.25) to (4.27)", false),
        };
        calc.Clause(clause, "Design actions", clause.Length == 0 ? Source : Confirmed);
        calc.Limit(
            "overstrength", x.Omega >= 1, reference, "Overstrength of the dissipative elements", "Strengthen the elements that do not resist their action");
        var amplification = system == SeismicSystem.FuseisPin
            ? Min(Overstrength.Amplified(calc, calc.Parameter(_alpha_pin)) * x.Omega, x.q)
            : Overstrength.Amplified(calc, x.Omega);
        var k_CD = calc.Step("k_CD", amplification, reference, axialOnly ? "Amplification of the seismic axial force" : "Amplification of the seismic part");
        var k = axialOnly ? x.k_theta : k_CD * x.k_theta;
        return new(
            k_CD,
            calc.Step("N_Ed_max", x.N_Ed_G + k_CD * x.k_theta * x.N_Ed_E.Magnitude(), reference, "Greatest axial force, positive in tension"),
            calc.Step("N_Ed_min", x.N_Ed_G - k_CD * x.k_theta * x.N_Ed_E.Magnitude(), reference, "Least axial force"),
            calc.Step("M_Ed", x.M_Ed_G.Magnitude() + k * x.M_Ed_E.Magnitude(), reference, "Design moment"),
            calc.Step("V_Ed", x.V_Ed_G.Magnitude() + k * x.V_Ed_E.Magnitude(), reference, "Design shear"));
    }

    private static void VerifySection(Calc calc, Symbols x, Actions actions)
    {
        const string Description = "Cross-section under axial force and bending";
        var axial = Max(Abs(actions.N_Ed_max), Abs(actions.N_Ed_min)) / x.N_Rd;
        var bending = actions.M_Ed / x.M_Rd;
        if (calc.StepIfGiven("u_section", axial.Plus(bending), Linear, "Linear interaction") is { } u_section)
        {
            calc.Verify("section", u_section, 1, Linear, Description);
        }
        else
        {
            calc.NotChecked("section", Description, "N_Rd, M_Rd", leaves: $"{AxialForces}, {Moments}");
        }
    }

    private static void VerifyBuckling(Calc calc, Symbols x, Actions actions)
    {
        const string Reference = "EN 1993-1-1, 6.3";
        var isCompressed = calc.Holds(actions.N_Ed_min < 0, null, "The member is compressed");
        if (x.N_b_Rd is not { } N_b_Rd)
        {
            calc.NotChecked("buckling", "Buckling", "N_b_Rd", leaves: isCompressed ? AxialForces : "");
        }
        else if (isCompressed && calc.Holds(actions.M_Ed > 0 & !x.N_b_Rd_reduced, null, "N_b_Rd leaves out a moment"))
        {
            var sum = (-actions.N_Ed_min / N_b_Rd).Plus(actions.M_Ed / x.M_Rd);
            var u_buckling = calc.Step("u_buckling", sum, null, "Linear interaction", evidence: ProjectRule);
            calc.Verify("buckling", u_buckling, 1, Reference, "Buckling, with the moment");
            calc.Incomplete(
                "member", "Buckling under compression and bending, which the linear sum does not prove: "
                + "use en1993-1-1/member, or a reduced N_b_Rd", needs: "N_b_Rd_reduced", leaves: Moments);
        }
        else
        {
            calc.Verify("buckling", Max(0, -actions.N_Ed_min), N_b_Rd, Reference, "Buckling");
        }
    }

    private static void VerifyShear(Calc calc, Symbols x, SeismicSystem system, Value V_Ed)
    {
        if (x.V_Rd is not { } V_Rd)
        {
            calc.NotChecked("shear", "Shear", "V_Rd", leaves: "V_Ed_G, V_Ed_E");
        }
        else if (system == SeismicSystem.MomentFrame)
        {
            calc.Verify("shear", V_Ed, 0.5 * V_Rd, "(6.7)", "Shear");
        }
        else
        {
            calc.Verify("shear", V_Ed, V_Rd, "EN 1993-1-1, 6.2.6", "Shear");
        }
    }

    private static Drawing Bars(Symbols x, Actions actions)
    {
        var axial = new Plot("Axial force", "", "N [kN]", height: 120);
        Add(axial, 1, "N_Ed_max", x.N_Ed_G, actions.N_Ed_max);
        return Drawing.Beside(
            "The gravity part and the seismic part of the design actions. The dot is their sum",
            Add(axial, 2, "N_Ed_min", x.N_Ed_G, actions.N_Ed_min),
            Add(new("Moment", "", "M [kN·m]", height: 120), 1, "M_Ed", Abs(x.M_Ed_G), actions.M_Ed),
            Add(new("Shear", "", "V [kN]", height: 120), 1, "V_Ed", Abs(x.V_Ed_G), actions.V_Ed));

        static Plot Add(Plot plot, int place, string name, Value gravity, Value total) =>
            plot.StackedBar(name, (gravity.SI / kN.Size, "Gravity"), ((total.SI - gravity.SI) / kN.Size, "Seismic")).Mark((place, total.SI / kN.Size));
    }

    private readonly record struct Actions(Value k_CD, Value N_Ed_max, Value N_Ed_min, Value M_Ed, Value V_Ed);
}
