using Symbols = CodeRules.Launching.LaunchingInput.Symbols;

namespace CodeRules.Launching;

/// <summary>
/// Levels strain the beam whatever it weighs, and the weights may work against them. Then the lighter beam is the
/// worse one, so it is verified too (EN 1990, Table A2.4(B)).
/// </summary>
internal static class FavourableWeight
{
    private const double Factor = 1;
    private const string Suffix = ".favourable";

    public static void Verify(Calc calc, Symbols x, Findings design, PartOptions options)
    {
        var supports = design.Bridge.Supports;
        var isLevel = supports.Max(one => one.Level) - supports.Min(one => one.Level) < Bridge.Same;
        if (isLevel || Math.Abs(design.Bridge.Factor - Factor) < 1e-9)
        {
            return;
        }

        calc.Clause("", "The weights as a favourable action", Evidence.Derived);
        calc.Note(
            "The levels differ, so the launching is searched again with gamma_G = 1. A segment's section is shown "
            + "only if it is worse then, or does not pass. The tables and plots above are for the factored weights.");
        var bridge = design.Bridge with { Factor = Factor };
        var travel = new Travel(bridge, calc.Cancellation);
        SignChanges.Sample(travel);
        var search = new RunSearch(travel, input => calc.Evaluate(input, options));
        foreach (var (segment, _, factored) in design.Segments)
        {
            var id = segment.Id + Suffix;
            var governing = search.In(segment);
            var isWorse = governing.Utilisation > factored.Utilisation;
            if (isWorse || search.Check(governing.Run.Loading).Status != Status.Pass)
            {
                var isBrief = governing.Utilisation <= design.Worst.Governing.Utilisation;
                SegmentClauses.Part(calc, bridge, id, governing.Run, options with { IsBrief = isBrief })
                    .TakeUtilisation();
            }

            if (governing.Unmet is { } unmet)
            {
                SegmentClauses.Part(calc, bridge, id + ".requirement", unmet, options with { IsBrief = true });
            }

            if (x.segments[segment.Row].M_b_Rd is { } M_b_Rd)
            {
                SegmentClauses.VerifyLateral(calc, id, LoggedForces.Of(calc, id, Envelope.Of(travel, segment)), M_b_Rd);
            }
        }

        if (bridge.Nose is { } nose)
        {
            SegmentClauses.VerifyNose(calc, x, travel, nose, "nose" + Suffix);
        }
    }
}
