namespace CodeRules.Structures;

/// <summary>One expression of 6.4.3 or 6.5.3: the factor that each load case takes in it.</summary>
/// <param name="Type">The combinations that it gives.</param>
/// <param name="Number">Its number in the standard.</param>
internal sealed record Expression(CombinationType Type, string Number)
{
    /// <summary>The factor of an unfavourable permanent case.</summary>
    public Func<CaseFactors, double> Permanent { get; init; } = _ => 1;

    /// <summary>The factor of a leading case; null if none leads.</summary>
    public Func<CaseFactors, double>? Leading { get; init; }

    /// <summary>The factor of any other variable case, beside the leading ones.</summary>
    public required Func<CaseFactors, IReadOnlyList<CaseFactors>, double> Other { get; init; }

    /// <summary>The action of which each combination holds one case.</summary>
    public ActionKind? Event { get; init; }
}

/// <summary>The expressions of EN 1990 for buildings.</summary>
internal static class Expressions
{
    public static IEnumerable<Expression> Of(Calc calc, HashSet<ActionKind> present)
    {
        var expressions = Ultimate(calc);
        if (present.Contains(ActionKind.Accidental))
        {
            expressions.Add(Accidental(calc));
        }

        if (present.Contains(ActionKind.Seismic))
        {
            expressions.Add(new(CombinationType.Seismic, "(6.12b)") { Event = ActionKind.Seismic, Other = Lasting });
        }

        return
        [
            .. expressions,
            new(CombinationType.Characteristic, "(6.14b)")
            {
                Leading = _ => 1,
                Other = (Q, leading) => Q.Accompanying(leading),
            },
            new(CombinationType.Frequent, "(6.15b)") { Leading = Q => Q.psi_1, Other = Lasting },
            new(CombinationType.QuasiPermanent, "(6.16b)") { Other = Lasting },
        ];
    }

    private static List<Expression> Ultimate(Calc calc)
    {
        var K_FI = calc.Parameter(AnnexA1.K_FI).SI;
        var single = new Expression(CombinationType.Uls, "(6.10)")
        {
            Permanent = G => K_FI * G.gamma,
            Leading = Q => K_FI * Q.gamma,
            Other = (Q, leading) => K_FI * Q.gamma * Q.Accompanying(leading),
        };
        var rule = calc.Which(calc.Parameter<UlsRule>(AnnexA1.uls_rule), "6.4.3.2(3)");
        if (rule == UlsRule.Single)
        {
            return [single];
        }

        var xi = calc.Parameter(AnnexA1.xi).SI;
        var first = single with { Number = "(6.10a)", Leading = null };
        return
        [
            rule == UlsRule.PairG ? first with { Other = (_, _) => 0 } : first,
            single with { Number = "(6.10b)", Permanent = G => xi * K_FI * G.gamma },
        ];
    }

    private static Expression Accidental(Calc calc)
    {
        var lead = calc.Which(calc.Parameter<AccidentalLead>(AnnexA1.accidental_lead), "6.4.3.3(3)");
        return new(CombinationType.Accidental, "(6.11b)")
        {
            Event = ActionKind.Accidental,
            Leading = lead == AccidentalLead.Frequent ? Q => Q.psi_1 : null,
            Other = Lasting,
        };
    }

    private static double Lasting(CaseFactors Q, IReadOnlyList<CaseFactors> leading) => Q.psi_2;
}
