using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;
using CodeRules.Reports.Text;

namespace CodeRules.Reports.Building;

/// <summary>The words for a verdict and its cause, which are the same in a case, a summary and a workbook.</summary>
internal static class Verdicts
{
    public const string Incomplete = "INCOMPLETE";

    private const int MostNamed = 8;

    /// <summary>A result that leaves something given unverified is no pass. A graver status stays as it is.</summary>
    public static (string Label, Tone Tone) Of(Calculation calculation) =>
        calculation is { IsComplete: false, Status: Status.Pass or Status.Computed }
            ? (Incomplete, Tone.Incomplete)
            : Wording.Of(calculation.Status);

    /// <summary>Whether it fails by a requirement alone, so that its utilisation is not the cause.</summary>
    public static bool FailsByRequirement(Calculation calculation) =>
        calculation is { Status: Status.Fail, UnmetRequirement: not null }
        && (calculation.Governing is null || (calculation.Utilisation is { } ratio && Tolerance.AtMost(ratio, 1)));

    /// <summary>The governing path with its place: <c>D9/buckling (combination snow)</c>.</summary>
    public static string Governing(Calculation calculation, Notation notation) =>
        Located(calculation.GoverningPath ?? "", calculation.GoverningParts(), notation);

    /// <summary>The path of the first requirement that is not met, with its place.</summary>
    public static string Unmet(Calculation calculation, Notation notation) =>
        Located(calculation.UnmetRequirement ?? "", UnmetParts(calculation), notation);

    /// <summary>A path, and in brackets where the parts on it stand.</summary>
    public static string Located(string path, IReadOnlyList<PartEntry> parts, Notation notation) =>
        Place(parts, notation) is { Length: > 0 } place ? $"{path} ({place})" : path;

    /// <summary>The parts on the way to the first requirement that is not met, the outermost first.</summary>
    public static List<PartEntry> UnmetParts(Calculation calculation)
    {
        var first = calculation.Entries.FirstOrDefault(entry => entry
            is RequirementEntry { Holds: false }
            or PartEntry { ValuesOnly: false, Calculation.UnmetRequirement: not null });
        return first is PartEntry part ? [part, .. UnmetParts(part.Calculation)] : [];
    }

    /// <summary>Where the innermost of nested parts stands. What it does not say, an outer one may.</summary>
    public static string Place(IReadOnlyList<PartEntry> parts, Notation notation)
    {
        var combination = parts.Select(part => part.Combination).LastOrDefault(name => name is not null);
        var x = parts.Select(part => part.X).LastOrDefault(datum => datum.Kind != DatumKind.None);
        var stage = parts.Select(part => part.Stage).LastOrDefault(datum => datum.Kind != DatumKind.None);
        (string Label, string? Text)[] places =
            [("combination", combination), ("x =", Spell(x, notation)), ("stage", Spell(stage, notation))];
        var known = places.Where(place => !string.IsNullOrEmpty(place.Text));
        return string.Join(", ", known.Select(place => $"{place.Label} {place.Text}"));
    }

    /// <summary>A part's section or stage.</summary>
    public static string Spell(Datum place, Notation notation) => place.Kind switch
    {
        DatumKind.None => "",
        DatumKind.Number => PlainText.Of(notation.Linear.Value(place, Wording.UnitOfPlace(place)).Node),
        _ => place.ToString(),
    };

    /// <summary>
    /// The given actions that are not verified, here or in a part. A gap that names none stands by its id.
    /// </summary>
    public static string Unverified(Calculation calculation) => calculation.Status == Status.Invalid
        ? ""
        : Some(calculation.Gaps.SelectMany(inner => inner.Gap.Given.DefaultIfEmpty(inner.Gap.Id)));

    /// <summary>A sentence that names them; empty for a complete result.</summary>
    public static string Gap(Calculation calculation)
    {
        if (Unverified(calculation) is not { Length: > 0 } names)
        {
            return "";
        }

        var areAllGiven = calculation.Gaps.All(inner => inner.Gap.Given.Count > 0);
        return areAllGiven ? $"Given and not verified: {names}." : $"Not verified: {names}.";
    }

    /// <summary>A sentence that names the parameters which the annex lacks; empty if it lacks none.</summary>
    public static string Lacked(Calculation calculation)
    {
        var names = string.Join(", ", calculation.LackedByAnnex);
        return names.Length == 0 ? "" : $"Annex {calculation.Annex?.Code} lacks {names}: enter the true values.";
    }

    /// <summary>How many verifications were left out: its own, and the gaps of its parts.</summary>
    public static int NotChecked(Calculation calculation) =>
        calculation.NotChecked.Count(entry => !entry.IsGap) + calculation.Gaps.Count();

    /// <summary>
    /// The messages but for those of gaps, which the verdict names and the list of what is not checked explains.
    /// </summary>
    public static IReadOnlyList<Message> Messages(Calculation calculation)
    {
        if (calculation.IsComplete)
        {
            return calculation.Messages;
        }

        var gaps =
            new Calculation("", calculation.Check, null, [], [.. calculation.Gaps.Select(inner => inner.Gap)], []);
        var texts = gaps.Messages.Select(message => message.Text).Distinct().ToList();
        return [.. calculation.Messages.Where(
            one => !texts.Exists(text => one.Text.EndsWith(text, StringComparison.Ordinal)))];
    }

    /// <summary>The first few of a list of names, and how many more there are.</summary>
    public static string Some(IEnumerable<string> names)
    {
        var all = names.Distinct().ToList();
        var more = all.Count > MostNamed ? $" and {Numbers.Format(all.Count - MostNamed)} more" : "";
        return string.Join(", ", all.Take(MostNamed)) + more;
    }

    /// <summary>The sentences that there are, one after another.</summary>
    public static string Join(params string[] sentences) => string.Join(" ", sentences.Where(text => text.Length > 0));
}
