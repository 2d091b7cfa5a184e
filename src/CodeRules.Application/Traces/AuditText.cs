using CodeRules.Audit;
using static CodeRules.Application.TraceText;

namespace CodeRules.Application;

/// <summary>The lines of an audit.</summary>
internal static class AuditText
{
    private const int MostShown = 12;
    private const int MostNamed = 50;

    public static IEnumerable<string> Lines(CalculationAudit audit)
    {
        var leftOut = audit.LeftOut.Count == 0 ? "" : $", {audit.LeftOut.Count} not checked";
        var path = audit is { Parts: > 0, Findings: [], GoverningPath: { } governing } ? $" in {governing}" : "";
        var recorded = Verdict(audit.RecordedStatus, audit.RecordedUtilisation, audit.IsComplete, audit.Unverified)
            + path + leftOut;
        var outcome = audit.Findings.Count == 0 ? $"consistent; {recorded}" : $"DIFFERS; recorded as {recorded}";
        yield return $"{audit.Id} ({audit.Check}): {outcome}";
        var hidden = audit.Findings.Where(finding => finding.Follows).Skip(MostShown).ToHashSet();
        foreach (var finding in audit.Findings.Where(finding => !hidden.Contains(finding)))
        {
            yield return (finding.Follows ? "    " : "  ") + finding.Text;
        }

        if (hidden.Count > 0)
        {
            yield return $"  Further entries that differ in consequence: {hidden.Count}; --format json lists all.";
        }

        if (audit.Dependents.Count > 0)
        {
            var more = audit.Dependents.Count > MostNamed ? $"; and {audit.Dependents.Count - MostNamed} more" : "";
            var named = string.Join("; ", audit.Dependents.Take(MostNamed).Distinct());
            yield return $"  What depends on it: {named}{more}.";
        }

        if (audit.Findings.Any(finding => finding.Kind == FindingKind.Replay))
        {
            var replayed = Verdict(audit.Status, audit.Utilisation, audit.IsComplete, audit.Unverified);
            yield return $"  The replay gives: {replayed}.";
        }

        if (audit.Rerun is { IsEmpty: false } diff)
        {
            yield return "  Recorded -> today:";
            foreach (var line in DiffText.Sections(diff))
            {
                yield return "  " + line;
            }
        }
    }

    public static IEnumerable<string> Summary(AuditResult audit)
    {
        var all = audit.Calculations;
        var replayed = Count(all.Sum(each => each.Replayed), "formula");
        var lookedUp = Count(all.Sum(each => each.LookedUp), "value");
        var rerun = all.Count(calculation => calculation.Rerun is not null);
        var parts = all.Sum(each => each.Parts) is > 0 and var count ? $" with {Count(count, "part")}" : "";
        return
        [
            .. audit.Findings.Select(finding => finding.Text),
            "",
            $"Replayed {replayed} in {Count(all.Count, "calculation")}{parts}. "
                + $"Not replayed: {lookedUp} looked up, {all.Sum(each => each.Solved)} solved.",
            .. rerun == 0 ? [] : new[] { $"Ran {Count(rerun, "calculation")} again with today's plugins." },
            .. audit.SignedBy is null ? [] : new[] { $"The signature of key {audit.SignedBy[..16]} holds." },
            .. audit.Unchecked.Select(gap => "Not checked: " + gap),
            $"Fingerprint: {audit.Fingerprint}",
            Conclusion(audit),
        ];
    }

    private static string Conclusion(AuditResult audit)
    {
        if (audit.Passed)
        {
            return "The audit finds no difference.";
        }

        var differing = audit.Calculations.Count(calculation => calculation.Findings.Count > 0);
        var all = Count(audit.Calculations.Count, "calculation");
        return differing == 0 ? "The audit FAILS." : $"The audit FAILS: {differing} of {all} with a difference.";
    }
}
