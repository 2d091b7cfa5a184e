namespace CodeRules.En1998.Seismic;

/// <summary>The limit on the behaviour factor.</summary>
internal static class BehaviourFactor
{
    /// <summary>The range of <see cref="LimitForSteel"/>, in words.</summary>
    public const string Range = "A behaviour factor of at most 8";

    /// <summary>
    /// No steel system has more than 5 alpha_u/alpha_1: 6.5 with the tabulated ratios, 8 with a pushover's.
    /// </summary>
    public static void LimitForSteel(Calc calc, Value? behaviourFactor)
    {
        const string Reference = "Table 6.2, 6.3.2(6)";
        if (behaviourFactor is not { } q)
        {
            return;
        }

        calc.Limit("behaviour-factor", q <= 8, Reference, "Behaviour factor", evidence: Evidence.Recalled);
        if (calc.Holds(q > 6.5, Reference, "q is above the tabulated values"))
        {
            calc.Warn("A behaviour factor above 6.5 needs a ratio alpha_u/alpha_1 from a pushover analysis.");
        }
    }

    /// <summary>Requires q to be within a limit, or logs that q is not given.</summary>
    public static void Require(Calc calc, Value? q, Value limit, string? reference) =>
        calc.RequireIfGiven("behaviour-factor", q is { } used ? used <= limit : null, "q", reference, "The behaviour factor is within the system's limit");

    /// <summary>The parameter <c>q_max</c>, whose recommended value is the system's limit for a building that is regular in elevation.</summary>
    public static Value Greatest(Calc calc, Value recommended)
    {
        if (!calc.IsGiven(SeismicParameters.q_max))
        {
            calc.Note("q_max is for a building that is regular in elevation. For any other, give 0.8 times it as the parameter q_max (EN 1998-1, 4.2.3.1(7)).");
        }

        return calc.Parameter(SeismicParameters.q_max, recommended);
    }

    /// <summary>Names the system's limit <c>q_max</c>, lowered for a building that is not regular in elevation, and requires q to be within it.</summary>
    public static Value Limit(Calc calc, Value? q, Condition regular, Value limit, string reference)
    {
        var q_max = calc.Holds(regular)
            ? calc.Step("q_max", limit, reference, "Greatest behaviour factor")
            : calc.Step(
                "q_max", 0.8 * Exact(limit.Number), "EN 1998-1, 4.2.3.1(7)", "Greatest behaviour factor, not regular in elevation",
                evidence: Evidence.Confirmed);
        Require(calc, q, q_max, reference);
        return q_max;
    }
}
