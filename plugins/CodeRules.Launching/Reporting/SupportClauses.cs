namespace CodeRules.Launching;

/// <summary>What each support must carry, and what the girder suffers over it.</summary>
internal static class SupportClauses
{
    private const string Method = Findings.Method;

    public static List<SupportResult> Log(Calc calc, Findings found)
    {
        calc.Clause("", "The supports", Evidence.Derived);
        calc.Solved("w_tip_max", found.TipDepth.Value * m, Method, "Greatest characteristic depth of the tip", mm);
        return [.. found.Supports.Select(support => Log(calc, support))];
    }

    private static SupportResult Log(Calc calc, SupportFindings found)
    {
        var id = found.Support.Id;
        using var scope = calc.Scope(id);
        var R_max = calc.Solved("R_max", found.GreatestReaction.Value * N, Method, "Greatest design reaction");
        var M_min = calc.Solved("M_min", found.LeastMoment.Value / 1e3 * kNm, Method, "Least design moment");
        var R_min = calc.Solved("R_min", found.LeastReaction.Value * N, Method, "Least characteristic reaction");
        if (calc.Holds(calc.Step("lift_off", R_min <= 0, null, "The beam lifts off")))
        {
            var position = (found.LeastReaction.Position * m).ToString(m);
            calc.Warn($"The beam lifts off the support {id} at the position {position}.");
        }

        var w_tip = found.TipLift is { } lift
            ? calc.Solved("w_tip", lift * m, Method, "Lift that the arriving tip needs", mm)
            : Value.NotApplicable;
        var result = new SupportResult
        {
            Id = id, GreatestReaction = R_max, LeastMoment = M_min, LeastReaction = R_min, TipLift = w_tip,
        };
        if (found.Governing is not { } governing)
        {
            return result;
        }

        var utilisation = calc.Solved("utilisation", governing.Utilisation, Method, "Greatest utilisation over it");
        var stage = calc.Solved("stage", governing.Run.Position * m, Method, "Governing position", m);
        return result with { Utilisation = utilisation.Number, Stage = stage };
    }
}
