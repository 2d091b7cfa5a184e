using CodeRules.Drawings;
using UnitsNet;
using Symbols = CodeRules.En1999.Members.AxialMemberInput.Symbols;

namespace CodeRules.En1999.Members;

/// <summary>EN 1999-1-1, 6.1.4, 6.1.5, 6.2.3, 6.2.4 and 6.3.1: members in tension or compression.</summary>
internal sealed class AxialMemberCheck : Check<Symbols, AxialMemberResult>
{
    private static readonly Parameter _gammaM1 = new("en1999-1-1/gamma_M1", 1.1, "EN 1999-1-1, 6.1.3", "Partial factor for yielding and instability");
    private static readonly Parameter _gammaM2 = new("en1999-1-1/gamma_M2", 1.25, "EN 1999-1-1, 6.1.3", "Partial factor for fracture");

    public override CheckInfo Info { get; } = new("en1999-1-1/axial-member", "Aluminium member in tension or compression")
    {
        Summary = "Class, resistance and flexural buckling of an extruded member, with or without a transverse weld.",
        Standard = "EN 1999-1-1",
        Edition = "2007 + A1:2009",
        Sources = ["The library nen_en_1999_1_1", "Kokić, Proračun i dimenzioniranje ojačane grede, Split, 2023"],
        Range = ["Extruded I sections, tubes and bars", "Service up to 80 °C"],
        NotCovered = ["Longitudinal welds", "Torsional buckling", "Unfilled holes in compression", "Bending"],
        MainResults = ["class", "N_t_Rd", "N_c_Rd", "N_b_Rd"],
    };

    public override string Example => """
        section: SHS 80x5
        alloy: EN AW-6082 T6
        L: 2.24 m
        N_Ed: -89.4 kN
        weld: ends
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [_gammaM1, _gammaM2];

    protected override AxialMemberResult Run(Calc calc, Symbols x)
    {
        var section = SectionInput.Properties(calc, x.Section, extruded: true);
        if (x.A_net is { } A_net && (A_net > section.A).Unlogged)
        {
            throw calc.Invalid("A_net", $"A_net must not exceed the gross area, {section.A}.");
        }

        calc.Clause("", "Action");
        var N_Ed = calc.SignOf(x.N_Ed, "Tension", "Compression");

        calc.Clause("6.1.4", "Classification and local buckling", Confirmed);
        WarnOfAlloy(calc, x, section.Dimensions);
        var weld = calc.Which(x.weld);
        var epsilon = calc.Step("epsilon", Sqrt(250 * MPa / x.f_o), "Table 6.2", "Strain factor");
        var material = calc.Which(x.buckling_class);
        var parts = new LocalBuckling(calc, epsilon, material, weld == TransverseWeld.Span).PartsOf(section);
        var @class = calc.Step("class", parts.Length == 0 ? 1 : Max(parts.Select(part => part.Class)), "6.1.4.2", "Class in compression");
        var A_eff = calc.Step("A_eff", Less(section.A, parts, rho_c => 1 - rho_c), "6.1.5", "Effective area");

        var rho_u_haz = weld == TransverseWeld.None ? default : x.rho_u_haz;
        var N_t_Rd = Tension(calc, x, N_Ed.Positive, section.A, rho_u_haz);
        var N_c_Rd = Compression(calc, x, section.A, A_eff, parts, rho_u_haz);
        var N_b_Rd = Buckling(calc, x, N_Ed, section, A_eff, material, weld);
        if (N_Ed.Negative is { } compression)
        {
            calc.Clause("6.2.4", "Compression of the section", Confirmed);
            calc.Verify("compression", compression, N_c_Rd, "(6.20)", "Compression of the section");
        }
        else if (N_Ed.Size is null)
        {
            calc.NotChecked("axial-force", "Tension, compression and buckling", "N_Ed");
        }

        return new() { Class = (int)@class.Number, TensionResistance = N_t_Rd, CompressionResistance = N_c_Rd, BucklingResistance = N_b_Rd };
    }

    private static void WarnOfAlloy(Calc calc, Symbols x, SectionDimensions s)
    {
        if (x.alloy is { } name && Alloys.Find(name, out _, Max(s.t_w, s.t_f), s.Shape) is { } alloy && alloy["recalled"].Flag)
        {
            calc.Warn($"The values of {alloy.Name} are recalled: check them against EN 1999-1-1, Table 3.2b.");
        }
    }

    /// <summary>An area less a share of each part of class 4.</summary>
    private static Value Less(Value area, Part[] parts, Func<Value, Value> share) =>
        parts.Aggregate(area, (rest, part) => part.rho_c is { } rho_c ? rest - part.Area * share(rho_c) : rest);

    private static Value Tension(Calc calc, Symbols x, Value? tension, Value A, Value? rho_u_haz)
    {
        calc.Clause("6.2.3", "Tension", Confirmed);
        var N_o_Rd = calc.Step("N_o_Rd", A * x.f_o / calc.Parameter(_gammaM1), "(6.18)", "Resistance to general yielding");
        var N_u_Rd = x.A_net is { } A_net
            ? calc.Step("N_u_Rd", 0.9 * A_net * x.f_u / calc.Parameter(_gammaM2), "(6.19a)", "Resistance at holes")
            : default(Value?);
        var N_haz_Rd = rho_u_haz is { } rho
            ? calc.Step("N_haz_Rd", rho * A * x.f_u / calc.Parameter(_gammaM2), "(6.19b)", "Resistance of the heat-affected zone", evidence: Recalled)
            : default(Value?);
        var N_t_Rd = calc.Step("N_t_Rd", Min(Min(N_o_Rd, N_u_Rd), N_haz_Rd), "6.2.3(2)", "Resistance to tension");
        if (tension is { } N_Ed)
        {
            calc.Verify("tension", N_Ed, N_t_Rd, "(6.17)", "Tension");
            if (N_u_Rd is null)
            {
                calc.NotChecked("net-section", "Fracture at holes, if there are any", "A_net");
            }
        }

        return N_t_Rd;
    }

    private static Value Compression(Calc calc, Symbols x, Value A, Value A_eff, Part[] parts, Value? rho_u_haz)
    {
        calc.Clause("6.2.4", "Compression", Confirmed);
        var atWeld = default(Value?);
        if (rho_u_haz is { } rho)
        {
            var A_u_eff = calc.Step(
                "A_u_eff", Less(rho * A, parts, rho_c => Max(rho - rho_c, 0)), "6.2.4(2)", "Effective area at the weld", evidence: Recalled);
            atWeld = calc.Step("N_c_haz_Rd", A_u_eff * x.f_u / calc.Parameter(_gammaM2), "(6.21b)", "Resistance at the weld", evidence: Recalled);
        }

        return calc.Step("N_c_Rd", Min(A_eff * x.f_o / calc.Parameter(_gammaM1), atWeld), "(6.22)", "Resistance to compression");
    }

    private static Force? Buckling(
        Calc calc, Symbols x, SignedValue N_Ed, SectionProperties section, Value A_eff, BucklingClass material,
        TransverseWeld weld)
    {
        calc.Clause("6.3.1", "Flexural buckling", Confirmed);
        var softened = weld == TransverseWeld.Span && x.rho_u_haz is { } rho
            ? rho * x.f_u / calc.Parameter(_gammaM2)
            : Value.NotApplicable;
        var omega_x = calc.Step(
            "omega_x", Min(1, softened / (x.f_o / calc.Parameter(_gammaM1))), "6.3.3.3", "Factor for a weld at the worst place", evidence: Recalled);
        if (x is not { L_cr_y: { } L_cr_y, L_cr_z: { } L_cr_z })
        {
            Draw(calc, x, section, null);
            return null;
        }

        var classA = material == BucklingClass.A;
        var curve = new Curve(
            calc.Lookup("alpha", classA ? 0.2 : 0.32, "Table 6.6", "Imperfection factor"), calc.Lookup("lambda_0", classA ? 0.1 : 0, "Table 6.6", "Plateau"));
        var (y, z) = (About("y", section.I_y, L_cr_y), About("z", section.I_z, L_cr_z));
        var N_b_Rd = calc.Step("N_b_Rd", omega_x * Min(y.chi, z.chi) * A_eff * x.f_o / calc.Parameter(_gammaM1), "(6.49)", "Buckling resistance");
        calc.VerifyIfActing("buckling", N_Ed.Negative, N_b_Rd, "(6.48)", "Flexural buckling");
        if (N_Ed.Positive is null && section.Dimensions.IsI)
        {
            calc.Warn("Torsional buckling is not verified, and can govern an I section (6.3.1.4).");
        }

        Draw(calc, x, section, calc.IsTraced ? curve.Plot(y, z) : null);
        return N_b_Rd;

        (Value lambda, Value chi) About(string axis, Value I, Value L_cr)
        {
            var N_cr = calc.Step("N_cr_" + axis, Square(Pi) * x.E * I / Square(L_cr), "6.3.1.2(1)", "Critical force");
            var lambda = calc.Step("lambda_" + axis, Sqrt(A_eff * x.f_o / N_cr), "(6.51)", "Relative slenderness");
            return (lambda, curve.Reduction(calc, lambda, axis));
        }
    }

    private static void Draw(Calc calc, Symbols x, SectionProperties section, Plot? curve)
    {
        if (!calc.IsTraced)
        {
            return;
        }

        calc.Draw(SectionSketch.Of(section, "The section", height: 130));
        if (curve is not null && x.N_Ed.SI <= 0)
        {
            double[] welds = x.weld.Value switch { TransverseWeld.Ends => [0, 1], TransverseWeld.Span => [0.5], _ => [] };
            calc.Draw(
                Drawing.Beside("The member and its place on the buckling curve", StrutSketch.Lengths(x.L_cr_y ?? 0, x.L_cr_z ?? 0, "N_Ed", welds), curve));
        }
    }

    private sealed record Curve(Value alpha, Value lambda_0)
    {
        public Value Reduction(Steps calc, Value lambda, string axis)
        {
            var Phi = calc.Step("Phi_" + axis, 0.5 * (1 + alpha * (lambda - lambda_0) + Square(lambda)), "(6.50)", "Auxiliary value");
            return calc.Step("chi_" + axis, Min(1, 1 / (Phi + Sqrt(Square(Phi) - Square(lambda)))), "(6.50)", "Reduction factor");
        }

        public Plot Plot((Value lambda, Value chi) y, (Value lambda, Value chi) z) => StrutSketch.Curves(
            [($"alpha = {alpha}", lambda => Reduction(default, lambda, ""))], [("y", y.lambda, y.chi), ("z", z.lambda, z.chi)]);
    }
}
