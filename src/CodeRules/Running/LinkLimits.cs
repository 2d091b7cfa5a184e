using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Keeps a case from passing on a value from an earlier case that is outside its range.</summary>
internal static class LinkLimits
{
    public static void Log(Frame frame, Case named)
    {
        var own = named.Inputs.Concat(named.Parameters);
        if (!own.Any(given => given.LinkIsOutsideRange || given.Items is not null))
        {
            return;
        }

        var calc = frame.Calc;
        var outside = GivenIn(frame.Inputs).Concat(own).Where(given => given.LinkIsOutsideRange);
        foreach (var from in outside.Select(given => given.Link?.From ?? "").Distinct())
        {
            calc.Clause("", "Values from earlier cases");
            var status = calc.Lookup(
                "status." + from, Status.OutsideRange, $"case {from}", "Status of an earlier case");
            var description = $"A value comes from case {Names.Quote(from)}, which must be within its range";
            calc.Limit("link." + from, !status.Is(Status.OutsideRange), null, description);
        }
    }

    private static IEnumerable<Given> GivenIn(InputRow row)
    {
        for (var at = 0; at < row.Sizes.Length; at++)
        {
            if (row.ListAt(at) is { } list)
            {
                foreach (var given in GivenIn(list))
                {
                    yield return given;
                }
            }
            else if (row.SourceAt(at) is Given given)
            {
                yield return given;
            }
        }
    }
}
