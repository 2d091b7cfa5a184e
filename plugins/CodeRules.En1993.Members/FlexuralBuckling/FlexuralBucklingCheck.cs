using CodeRules.Drawings;
using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.FlexuralBucklingInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 6.3.1: uniform members in compression.</summary>
internal sealed class FlexuralBucklingCheck : Check<Symbols, FlexuralBucklingResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-1/flexural-buckling", "Buckling resistance of a steel member in compression")
    {
        Summary = "Flexural buckling about both axes, and torsional buckling of an I section, of a uniform member in compression alone.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources = [Steel.Libraries, Steel.Eccs, Steel.Zivkovic, "BuildSoft, Diamonds validation examples DS EC 06 and 07"],
        Range = [Steel.Range, Steel.TubeRange],
        NotCovered = ["Built-up or tapered members", "Angles", "Bending, also from eccentric joints"],
        MainResults = ["N_b_Rd"],
    };

    public override string Example => """
        section: HEB 200
        grade: S355
        L: 4 m
        L_cr_T: 4 m
        N_c_Ed: 1200 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M1];

    protected override FlexuralBucklingResult Run(Calc calc, Symbols x)
    {
        var section = SectionInput.Properties(calc, x.Section);
        var torsion = Strut.Twists(section, x.Buckling) ? section.Torsion() : default;
        Steel.Limit(calc, x.f_y);
        var A_eff = EffectiveArea(calc, section, x.f_y);
        var N_c_Rd = calc.Step("N_c_Rd", A_eff * x.f_y / calc.Parameter(gamma_M0), "(6.10), (6.11)", "Resistance of the section");
        var L_cr = BucklingLengths(calc, x, section.Dimensions.b);
        var strut = new Strut(calc, section, x.f_y, x.Buckling, L_cr, torsion);

        calc.Clause("6.3.1.1", "Buckling resistance", Confirmed);
        var modes = strut.Resist(A_eff);
        var N_b_Rd = calc.Step("N_b_Rd", modes.Least, "6.3.1.1(3)", "Least buckling resistance");
        var N_c_Ed = Actions.Size(x.N_c_Ed);
        calc.Verify("buckling", N_c_Ed, N_b_Rd, "(6.46)", "Buckling");
        calc.Verify("compression", N_c_Ed, N_c_Rd, "(6.9)", "Compression of the section");
        Strut.NoteTorsion(calc, section, x.Buckling);
        if (calc.IsTraced)
        {
            calc.Draw(Drawing.Beside("The member and its place on the buckling curves", StrutSketch.Lengths(L_cr.y, L_cr.z, "N_c_Ed"), Curves(strut, modes)));
        }

        return new()
        {
            Resistance = N_b_Rd, SectionResistance = N_c_Rd,
            Slenderness = (modes.y.lambda.Number, modes.z.lambda.Number), ReductionFactor = (modes.y.chi.Number, modes.z.chi.Number),
        };
    }

    private static Value EffectiveArea(Calc calc, SectionProperties section, Value f_y)
    {
        calc.Clause("5.5", "Classification", Confirmed);
        var classes = new Classification(calc, section, f_y);
        if (section.Shape == SectionShape.Chs)
        {
            Steel.LimitTube(calc, classes.InCompression);
        }

        return new EffectiveSection(calc, section, classes).A_eff;
    }

    private static (Value y, Value z) BucklingLengths(Calc calc, Symbols x, Value b)
    {
        if (x is { L_cr_y: { } y, L_cr_z: { } z })
        {
            return (y, z);
        }

        calc.Clause(x.truss_role.Value == TrussRole.None ? "6.3.1.3" : "BB.1.3", "Buckling lengths", Source | Recalled);
        var role = calc.Which(x.truss_role);
        return (x.L_cr_y ?? Length("L_cr_y", "k_y", x.L ?? 0), x.L_cr_z ?? Length("L_cr_z", "k_z", x.L_z ?? 0));

        Value Length(string name, string factor, Value L) => calc.Step(name, role switch
        {
            TrussRole.Chord => 0.9 * L,
            TrussRole.Brace => 0.75 * L,
            TrussRole.BraceCidect => Cidect(factor, L, x.b_0 ?? 0) * L,
            _ => L,
        }, null, "Buckling length");

        Value Cidect(string name, Value L, Value b_0)
        {
            calc.Warn("The buckling length follows CIDECT's rule for braces, which is not part of EN 1993-1-1.");
            return calc.Step(name, calc.Holds(b / b_0 < 0.6) ? Clamp(2.3 * Pow(Square(b) / (L * b_0), 0.25), 0.5, 0.75) : 0.75, "CIDECT",
                "Buckling length factor", evidence: Source);
        }
    }

    private static Plot Curves(Strut strut, Modes modes)
    {
        (string Name, Mode? Mode)[] named = [("y", modes.y), ("z", modes.z), ("T", modes.T)];
        return StrutSketch.Curves(
            new[] { strut.Curves.y, strut.Curves.z }.Distinct().Select(Curve),
            [.. named.Where(each => each.Mode is not null).Select(each => (each.Name, each.Mode!.lambda, each.Mode.chi))]);

        static (string, Func<Value, Value>) Curve(BucklingCurve curve) =>
            ($"curve {(Choice<BucklingCurve>)curve}", lambda => BucklingCurves.Reduction(default, lambda, BucklingCurves.Alpha(curve)));
    }
}
