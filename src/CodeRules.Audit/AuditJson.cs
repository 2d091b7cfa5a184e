using System.Text.Json;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Audits, differences and explanations as JSON.</summary>
public static class AuditJson
{
    /// <summary>Writes an audit, in the schema <c>coderules.audit/1</c>.</summary>
    public static void Write(Utf8JsonWriter json, AuditResult audit) => JsonSerializer.Serialize(json, Of(audit));

    /// <summary>Writes what changed, in the schema <c>coderules.diff/1</c>.</summary>
    public static void Write(Utf8JsonWriter json, TraceDiff diff) => JsonSerializer.Serialize(json, Of(diff));

    /// <summary>Writes explanations, in the schema <c>coderules.explanation/1</c>.</summary>
    public static void Write(Utf8JsonWriter json, IEnumerable<Explanation> explanations) =>
        JsonSerializer.Serialize(json, Of(explanations));

    private static object Of(AuditResult audit) => new
    {
        schema = "coderules.audit/1",
        passed = audit.Passed,
        fingerprint = audit.Fingerprint,
        signed_by = audit.SignedBy,
        findings = audit.Findings.Select(JsonOf),
        @unchecked = audit.Unchecked,
        calculations = audit.Calculations.Select(each => new
        {
            id = each.Id,
            check = each.Check,
            passed = each.Findings.Count == 0,
            recorded_status = each.RecordedStatus.ToWord(),
            recorded_utilisation = each.RecordedUtilisation,
            status = each.Status.ToWord(),
            utilisation = each.Utilisation,
            governing_path = each.GoverningPath,
            complete = each.IsComplete,
            unverified = each.Unverified,
            not_checked = each.LeftOut,
            parts = each.Parts,
            replayed = each.Replayed,
            looked_up = each.LookedUp,
            solved = each.Solved,
            findings = each.Findings.Select(JsonOf),
            dependents = each.Dependents,
            rerun = each.Rerun is null ? null : JsonOf(each.Rerun),
        }),
    };

    private static object Of(TraceDiff diff) =>
        new { schema = "coderules.diff/1", changed = !diff.IsEmpty, calculations = diff.Calculations.Select(JsonOf) };

    private static object Of(IEnumerable<Explanation> explanations) =>
        new { schema = "coderules.explanation/1", explanations = explanations.Select(JsonOf) };

    private static object JsonOf(Finding finding) => new
    {
        kind = finding.Kind.ToWord(),
        part = finding.Part,
        entry = finding.Entry,
        name = finding.Name,
        follows = finding.Follows,
        text = finding.Text,
    };

    private static object JsonOf(CalculationDiff diff) => new
    {
        id = diff.Id,
        changed = !diff.IsEmpty,
        before = JsonOf(diff.Before),
        after = JsonOf(diff.After),
        causes = diff.Causes.Select(JsonOf),
        values = diff.Values.Select(JsonOf),
        verdicts = diff.Verdicts.Select(JsonOf),
    };

    private static object? JsonOf(Calculation? side) => side is null ? null : new
    {
        check = side.Check.Id,
        status = side.Status.ToWord(),
        utilisation = side.Utilisation,
        governing_path = side.GoverningPath,
        complete = side.IsComplete,
        not_checked = side.NotChecked.Select(entry => entry.Id),
    };

    private static object JsonOf(Change change) => new
    {
        kind = change.Kind.ToWord(),
        name = change.Name,
        before = JsonOf(change.Before, change.Unit),
        after = JsonOf(change.After, change.Unit),
        per_cent = change.PerCent,
    };

    private static object JsonOf(Explanation explanation) => new
    {
        id = explanation.Calculation.Id,
        check = explanation.Calculation.Check.Id,
        name = explanation.Subject.Name,
        path = explanation.Path,
        complete = explanation.Calculation.IsComplete,
        parts = explanation.Parts.Select(
            part => new { id = part.Id, check = part.Calculation.Check.Id, combination = part.Combination }),
        tree = explanation.Tree.Prepend(new(0, explanation.Subject, false)).Select(line => new
        {
            depth = line.Depth,
            name = line.Entry.Name,
            result = JsonOf(line.Entry.Value, line.Entry.Unit),
            origin = Explanation.OriginOf(line.Entry),
            formula = (line.Entry as StepEntry)?.Formula.ToString(),
            reference = line.Entry.Reference,
            repeat = line.IsRepeat,
        }),
        influences = explanation.Influences.Select(each => new { name = each.Entry.Name, per_cent = each.PerCent, derivative = each.Derivative }),
        branches = explanation.Branches.Select(branch => new { formula = branch.Formula.ToString(), value = branch.Holds }),
        cuts = explanation.Cuts.Select(cut => new { name = cut.Name, origin = Explanation.OriginOf(cut) }),
    };

    /// <summary>A value as the results give it: unrounded, in a unit that every reader of our files knows. Null if there is none.</summary>
    private static object? JsonOf(Datum datum, Unit? unit)
    {
        unit = unit is { IsStandard: true } && unit.Dimension == datum.Dimension ? unit : Unit.DisplayFor(datum.Dimension);
        return datum.Kind switch
        {
            DatumKind.Number when unit.Text.Length > 0 => new { value = Finite(datum.SI / unit.Size), unit = unit.Text },
            DatumKind.Number => new { value = Finite(datum.SI) },
            DatumKind.Word => new { value = datum.Word },
            DatumKind.Flag => new { value = datum.Flag },
            _ => (object?)null,
        };
    }

    private static double? Finite(double number) => double.IsFinite(number) ? number : null;
}
