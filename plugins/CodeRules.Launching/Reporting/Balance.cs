namespace CodeRules.Launching;

/// <summary>Static equilibrium: the beam must not tip over its foremost or its rearmost support.</summary>
internal static class Balance
{
    private const string Ratio = "Moment of the weight that tips, over that of the weight that holds";

    /// <returns>The greatest ratio of tipping, or null if the beam is out of balance somewhere.</returns>
    public static Value? Require(Calc calc, Travel travel)
    {
        calc.Clause("", "Balance", Evidence.Derived);
        calc.Note("Each value that a search gives is the extreme over the continuous range of positions.");
        if (travel.FirstUnbalanced() is not { } stage)
        {
            var peak = travel.Greatest(one => one.Tipping).GetValueOrDefault();
            var greatest = calc.Solved("tipping", peak.Value, Findings.Method, Ratio);
            calc.Solved("stage.overturning", peak.Position * m, Findings.Method, "Position at which it is greatest", m);
            calc.Require("balance", greatest < 1, null, "The beam is in balance at every position");
            return greatest;
        }

        var position = calc.Solved("stage", stage.Position * m, Findings.Method, "First position out of balance", m);
        var supports = calc.Solved("n_supports", stage.Supports, Findings.Method, "Supports under the beam there");
        var description = $"The beam is in balance at the position {position.ToString(m)}";
        if (calc.Holds(supports < 2))
        {
            calc.Require("balance", supports >= 2, null, description);
        }
        else
        {
            calc.Require(
                "balance", calc.Solved("tipping", stage.Tipping, Findings.Method, Ratio) < 1, null, description);
        }

        if (calc.IsTraced)
        {
            calc.Draw(StageSketch.Of(travel.Bridge, stage, null));
        }

        return Value.NotApplicable;
    }

    public static void Verify(Calc calc, Value tipping, Value gamma_dst, Value gamma_stb)
    {
        calc.Clause("", "Overturning", Evidence.Recalled);
        var ratio = calc.Step(
            "utilisation.overturning", tipping * gamma_dst / gamma_stb, "EN 1990, (6.7)", "With its factors");
        calc.Verify("overturning", ratio, 1, "EN 1990, 6.4.2", "Overturning");
    }
}
