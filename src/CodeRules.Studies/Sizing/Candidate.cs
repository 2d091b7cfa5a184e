namespace CodeRules.Studies;

/// <summary>One point of a grid, worked out in full.</summary>
/// <param name="Point">Its number in the <see cref="Study"/>.</param>
/// <param name="Description">Its varied values: <c>section = IPE 270</c>.</param>
/// <param name="Objective">The value of the objective; nothing if it has none.</param>
/// <param name="Calculation">Its calculation.</param>
public sealed record Candidate(int Point, string Description, Datum Objective, Calculation Calculation)
{
    private const int MostNamed = 4;

    /// <summary>Its verdict with the reasons, in a sentence or a few.</summary>
    public string Reason => Calculation.Status switch
    {
        Status.Invalid => "It is invalid: " + string.Join(" ", Calculation.Errors.Select(error => error.Text)),
        Status.OutsideRange => Messages("Outside the range"),
        Status.Fail => string.Join(" ", Calculation.Verifications.Where(test => !test.Holds).Select(test => $"It fails {test.Id}, {Ratio(test.Utilisation)}.")
            .Concat(FailedParts).Append(Messages("Requirement not met"))).Trim(),
        Status.Computed => "Nothing is verified, so it cannot pass." + Omitted,
        _ when !Calculation.IsComplete => "It is INCOMPLETE, so it cannot be chosen. " + Messages("Incomplete: "),
        _ => $"It passes; {Calculation.GoverningPath} governs, {Ratio(Calculation.Utilisation)}." + Omitted,
    };

    /// <summary>A structure may fail in many places, so only the worst are named.</summary>
    private IEnumerable<string> FailedParts => AllFailedParts.Take(MostNamed);

    private IEnumerable<string> AllFailedParts =>
        from part in Calculation.Parts
        where !part.ValuesOnly
            && part.Calculation is { Status: Status.Fail, Governing: not null, Utilisation: null or > 1 }
        orderby part.Calculation.Utilisation ?? double.PositiveInfinity descending
        select $"It fails {part.Id}/{part.Calculation.GoverningPath}, {Ratio(part.Calculation.Utilisation)}.";

    private string Omitted => Calculation.NotChecked.Any()
        ? $" Not checked: {string.Join("; ", Calculation.NotChecked.Select(Named))}."
        : "";

    private static string Named(Log.NotCheckedEntry omitted) =>
        omitted.Needs.Count == 0 ? omitted.Id : $"{omitted.Id} (needs {string.Join(", ", omitted.Needs)})";

    private static string Ratio(double? utilisation) => utilisation is { } ratio ? $"with a utilisation of {Numbers.Ratio(ratio)}" : "having no resistance";

    private string Messages(string words) =>
        string.Join(" ", Calculation.Messages.Select(message => message.Text)
            .Where(text => text.Contains(words, StringComparison.Ordinal))
            .Take(MostNamed));
}
