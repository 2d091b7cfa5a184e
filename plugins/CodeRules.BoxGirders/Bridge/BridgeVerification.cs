using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>Each verification at the section where it is worst, and the worst of each span.</summary>
/// <param name="Governing">The verification with the greatest ratio.</param>
/// <param name="At">Its section.</param>
/// <param name="OfSpans">The utilisation of each span.</param>
internal sealed record BridgeVerification(Criterion Governing, Cut At, double[] OfSpans)
{
    private const string Search = "search along the bridge";

    public static BridgeVerification Verify(Calc calc, Symbols x, SpanEnvelope[] spans, List<Criterion> criteria)
    {
        var found = Find(spans, criteria);
        calc.Clause("", "Verification", Derived);
        calc.Note("Warping is compared with bending at the same section. Near an end support or a point of "
            + "contraflexure bending vanishes, so the yardstick has a floor, share_floor sigma_0. That floor is a "
            + "project rule. sigma_0 is the least of the span's peaks of bending stress: in its middle half and at "
            + "its piers. The verifications of yield always include the warping.");
        foreach (var ofCriterion in found.GroupBy(each => each.Criterion))
        {
            Log(calc, Greatest(ofCriterion));
        }

        calc.Clause("", "Utilisation of each span", Derived);
        var ofSpans = new double[spans.Length];
        for (var i = 0; i < spans.Length; i++)
        {
            using var scope = calc.Scope(x.spans[i].id);
            var span = spans[i];
            var worst = Greatest(found.Where(each => each.Span == span));
            ofSpans[i] = calc.Solved("utilisation", worst.Ratio, Search, "Greatest ratio: " + worst.Criterion.Id).SI;
            calc.Solved("x", m.FromSI(worst.Cut.X), Search, "Its section", m);
        }

        if (calc.IsTraced)
        {
            calc.Draw(BridgeSketch.Stresses(spans, criteria.Single(each => each.Id == BridgeCriteria.WarpingBottom)));
        }

        var governing = Greatest(found);
        return new(governing.Criterion, governing.Cut, ofSpans);
    }

    private static List<Found> Find(SpanEnvelope[] spans, List<Criterion> criteria) =>
    [
        .. from criterion in criteria
           from span in spans
           let worst = criterion.In(span)
           where worst is not null
           select new Found(criterion, span, worst.At, worst.Value),
    ];

    /// <summary>The first of equals, so that rounding does not choose between twins.</summary>
    private static Found Greatest(IEnumerable<Found> all) =>
        all.Aggregate((first, second) => Tolerance.AtMost(second.Ratio, first.Ratio) ? first : second);

    private static void Log(Calc calc, Found worst)
    {
        var criterion = worst.Criterion;
        (Value Demand, Value Resistance) sides;
        using (calc.Scope(criterion.Id))
        {
            calc.Solved("x", m.FromSI(worst.Cut.X), Search, "The worst section", m);
            sides = criterion.Compare(new(worst.Span, worst.Cut, calc));
            calc.Step("utilisation", sides.Demand / sides.Resistance, null, "Ratio");
        }

        calc.Verify(criterion.Id, sides.Demand, sides.Resistance, criterion.Clause, criterion.Description, Recalled);
    }

    private sealed record Found(Criterion Criterion, SpanEnvelope Span, Cut Cut, double Ratio);
}
