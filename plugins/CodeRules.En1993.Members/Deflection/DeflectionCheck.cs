using Symbols = CodeRules.En1993.Members.DeflectionInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 7.2.1: vertical deflection.</summary>
internal sealed class DeflectionCheck : Check<Symbols, DeflectionResult>
{
    private const string Figure = "EN 1990, Figure A1.1";

    private static readonly Parameter _limitMax = new("en1993-1-1/limit_max", 250, "EN 1993-1-1, 7.2.1", "Span over the limit of the total deflection");
    private static readonly Parameter _limitQ = new("en1993-1-1/limit_Q", 300, "EN 1993-1-1, 7.2.1", "Span over the limit of the variable deflection");

    public override CheckInfo Info { get; } = new("en1993-1-1/deflection", "Vertical deflection of a beam")
    {
        Summary = "The deflection of a single span under characteristic loads, or one from an analysis, against limits that are to be agreed for the project.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources = ["Elastic beam theory", "EN 1990, A1.4.3, and the customary limits of ENV 1993-1-1, Table 4.1, as recalled"],
        Range = ["A uniform, elastic beam"],
        NotCovered = ["Sway", "Vibration", "Ponding", "Shear strain"],
        MainResults = ["w_max", "w_Q"],
    };

    public override string Example => """
        section: IPE 300
        L: 6 m
        q_G: 14 kN/m
        q_Q: 12 kN/m
        w_c: 10 mm
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [_limitMax, _limitQ];

    protected override DeflectionResult Run(Calc calc, Symbols x)
    {
        calc.Clause("7.2.1", "Deflections", Derived);
        var support = calc.Which(x.support);
        var (permanent, variable) = (x.w_G ?? FromLoads(x, support, x.q_G, x.F_G), x.w_Q ?? FromLoads(x, support, x.q_Q, x.F_Q));
        var w_G = x.w_G ?? calc.Step("w_G", permanent ?? 0 * mm, Figure, "Deflection from the permanent loads");
        var w_Q = x.w_Q ?? calc.Step("w_Q", variable ?? 0 * mm, Figure, "Deflection from the variable loads");
        var w_max = calc.Step("w_max", w_G + w_Q - x.w_c, Figure, "Deflection that remains after the precamber");

        calc.Clause("7.2.1", "Limits", Recalled | ProjectRule);
        Action<string> remark = calc.IsGiven(_limitMax) && calc.IsGiven(_limitQ) ? calc.Note : calc.Warn;
        remark("The standard sets no limits: agree limit_max and limit_Q for the project. Customary are 250 and 300 for floors, 200 and 250 for roofs.");
        var L_ref = calc.Step("L_ref", support == BeamSupport.Cantilever ? 2 * x.L : x.L, null, "Length that the limits refer to");
        var w_lim_max = calc.Step("w_lim_max", L_ref / calc.Parameter(_limitMax), null, "Limit of the total deflection");
        var w_lim_Q = calc.Step("w_lim_Q", L_ref / calc.Parameter(_limitQ), null, "Limit of the variable deflection");
        calc.Verify("total", (permanent ?? variable) is null ? default(Value?) : Abs(w_max), w_lim_max, "7.2.1(1)", "Total deflection", needs: "q_G");
        calc.Verify("variable", variable is null ? default(Value?) : Abs(w_Q), w_lim_Q, "7.2.1(1)", "Deflection from the variable loads", needs: "q_Q");
        if (calc.IsTraced)
        {
            calc.Draw(DeflectionSketch.Of(x, w_G, w_Q, w_max));
        }

        return new() { Total = w_max, Variable = w_Q, TotalLimit = w_lim_max, VariableLimit = w_lim_Q };
    }

    // For a propped span the two greatest deflections are added, though they lie slightly apart.
    private static Value? FromLoads(Symbols x, BeamSupport support, Value? q, Value? F)
    {
        var (k_q, k_F) = support switch
        {
            BeamSupport.Simple => (Exact(5) / 384, Exact(1) / 48),
            BeamSupport.Cantilever => (Exact(1) / 8, Exact(1) / 3),
            BeamSupport.Fixed => (Exact(1) / 384, Exact(1) / 192),
            _ => ((39 + 55 * Sqrt(33)) / 65536, 1 / (48 * Sqrt(5))),
        };
        var (spread, concentrated) = (k_q * (q * Pow(x.L, 4) / (x.E * x.I_y)), k_F * (F * Cube(x.L) / (x.E * x.I_y)));
        return spread + concentrated ?? spread ?? concentrated;
    }
}
