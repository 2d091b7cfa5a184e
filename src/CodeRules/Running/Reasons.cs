using CodeRules.Log;

namespace CodeRules;

/// <summary>Words what stands beside a verdict, in the same way for a run with a log and one without.</summary>
internal static class Reasons
{
    private const int MostPartsNamed = 5;

    public static Message NotMet(string what) => new(Severity.Warning, $"Requirement not met: {what.TrimEnd('.')}.");

    public static Message Outside(string what, Formula? limit, string? advice)
    {
        var formula = limit is null ? "" : $" ({limit} does not hold)";
        return new(
            Severity.Warning, $"Outside the range of validity: {what.TrimEnd('.')}{formula}. {advice}".TrimEnd());
    }

    public static Message Incomplete(string what, IReadOnlyList<string> given, IReadOnlyList<string> needs)
    {
        var text = $"Incomplete: {what.TrimEnd('.')}.";
        if (given.Count > 0)
        {
            text += $" Given and not verified: {string.Join(", ", given)}.";
        }

        if (needs.Count > 0)
        {
            text += $" Needs: {string.Join(", ", needs)}.";
        }

        return new(Severity.Warning, text) { Input = given.Count > 0 ? given[0] : null };
    }

    public static Message? Of(Entry entry) => entry switch
    {
        LimitEntry { Holds: false } limit => Outside(limit.Description ?? limit.Id, limit.Formula, limit.Advice) with
        {
            Input = limit.Formula.Names().OfType<InputEntry>().FirstOrDefault()?.Input,
        },
        RequirementEntry { Holds: false } requirement => NotMet(requirement.Description ?? requirement.Id),
        NotCheckedEntry { IsGap: true } gap => Incomplete(gap.Description ?? gap.Id, gap.Given, gap.Needs),
        NoteEntry { Severity: Severity.Warning } note => new(Severity.Warning, note.Text) { Fault = note.Fault },
        _ => null,
    };

    /// <summary>The messages of a check's parts. One that several parts have is said once, for all of them.</summary>
    public static IEnumerable<Message> OfParts(IEnumerable<(string Part, Message Message)> messages)
    {
        foreach (var same in messages.GroupBy(one => one.Message.Text))
        {
            var parts = same.Select(one => one.Part).Distinct().ToList();
            var named = string.Join(", ", parts.Take(MostPartsNamed));
            var more = parts.Count > MostPartsNamed ? $" and {parts.Count - MostPartsNamed} more" : "";
            var text = $"In {named}{more}: {same.Key}";
            yield return same.First().Message with { Text = text, Input = null, Place = null };
        }
    }
}
