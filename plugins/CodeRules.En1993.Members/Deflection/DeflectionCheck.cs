using Symbols = CodeRules.En1993.Members.DeflectionInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 7.2.1: vertical deflection.</summary>
internal sealed class DeflectionCheck : Check<Symbols, DeflectionResult>
{
    private const string Figure = "EN 1990, Figure A1.1";
    private const string Agreed = "7.2.1(1)";

    private static readonly Parameter _limitMax = new(
        "en1993-1-1/limit_max", 250, "EN 1993-1-1, 7.2.1", "Span over the limit of the total deflection");

    private static readonly Parameter _limitQ = new(
        "en1993-1-1/limit_Q", 300, "EN 1993-1-1, 7.2.1", "Span over the limit of the variable deflection");

    public override CheckInfo Info { get; } = new("en1993-1-1/deflection", "Vertical deflection of a beam")
    {
        Summary = "The deflection of a single span under characteristic loads, or one from an analysis, "
            + "against limits that are to be agreed for the project.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources =
        [
            "Elastic beam theory", "EN 1990, A1.4.3, and the customary limits of ENV 1993-1-1, Table 4.1, as recalled",
        ],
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
        var permanent = x.w_G ?? FromLoads(x, support, x.q_G, x.F_G);
        var variable = x.w_Q ?? FromLoads(x, support, x.q_Q, x.F_Q);
        var w_G = x.w_G ?? calc.Step("w_G", permanent.OrZero(mm), Figure, "Deflection from the permanent loads");
        var w_Q = x.w_Q ?? calc.Step("w_Q", variable.OrZero(mm), Figure, "Deflection from the variable loads");
        var w_max = calc.Step("w_max", w_G + w_Q - x.w_c, Figure, "Deflection that remains after the precamber");

        var (w_lim_max, w_lim_Q) = Limits(calc, x.L, support);
        var total = permanent is null && variable is null ? Value.NotApplicable : Abs(w_max);
        var ofVariable = variable is null ? Value.NotApplicable : Abs(w_Q);
        calc.VerifyIfGiven("total", total, w_lim_max, needs: "q_G", Agreed, "Total deflection");
        calc.VerifyIfGiven("variable", ofVariable, w_lim_Q, needs: "q_Q", Agreed, "Deflection from the variable loads");
        if (calc.IsTraced)
        {
            calc.Draw(DeflectionSketch.Of(x, w_G, w_Q, w_max));
        }

        return new() { Total = w_max, Variable = w_Q, TotalLimit = w_lim_max, VariableLimit = w_lim_Q };
    }

    /// <summary>7.2.1(1): the limits are to be agreed for each project.</summary>
    private static (Value w_lim_max, Value w_lim_Q) Limits(Calc calc, Value L, BeamSupport support)
    {
        const string NoLimits = "The standard sets no limits: agree limit_max and limit_Q for the project. "
            + "Customary are 250 and 300 for floors, 200 and 250 for roofs.";
        calc.Clause("7.2.1", "Limits", Confirmed | ProjectRule);
        if (calc.IsGiven(_limitMax) && calc.IsGiven(_limitQ))
        {
            calc.Note(NoLimits);
        }
        else
        {
            calc.Warn(NoLimits);
        }

        var L_ref = support == BeamSupport.Cantilever
            ? calc.Step("L_ref", 2 * L, "ENV 1993-1-1, Table 4.1", "Length that the limits refer to", null, Recalled)
            : calc.Step("L_ref", L, Agreed, "Length that the limits refer to");
        return (
            calc.Step("w_lim_max", L_ref / calc.Parameter(_limitMax), Agreed, "Limit of the total deflection"),
            calc.Step("w_lim_Q", L_ref / calc.Parameter(_limitQ), Agreed, "Limit of the variable deflection"));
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
        var spread = k_q * (q * Pow(x.L, 4) / (x.E * x.I_y));
        var concentrated = k_F * (F * Cube(x.L) / (x.E * x.I_y));
        return spread.Plus(concentrated);
    }
}
