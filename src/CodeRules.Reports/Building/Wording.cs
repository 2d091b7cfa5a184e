using System.Runtime.CompilerServices;
using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>The words that a report has for what the log holds.</summary>
internal static class Wording
{
    public const string NoResistance = "no resistance";

    // Every case of a check has the very same descriptions.
    private static readonly ConditionalWeakTable<string, string> _firstSentences = new();
    private static readonly Words _given = new("given");
    private static readonly (Evidence Flag, string Word)[] _evidence =
    [
        (Evidence.Source, "source"), (Evidence.Confirmed, "confirmed"), (Evidence.Derived, "derived"),
        (Evidence.Recalled, "recalled"), (Evidence.ProjectRule, "project rule"),
    ];

    private static readonly string[] _abbreviations = ["e.g", "i.e", "cf", "vs", "al", "approx", "incl", "Fig", "Eq", "eq", "No", "Tab", "Sec"];

    public static string Title(Calculation calculation) =>
        $"Case {calculation.Id}" + (calculation.Check.Title.Length == 0 ? "" : ": " + calculation.Check.Title);

    public static (string Label, Tone Tone) Of(Status status) => status switch
    {
        Status.Pass => ("PASS", Tone.Good),
        Status.Fail => ("FAIL", Tone.Bad),
        Status.OutsideRange => ("OUTSIDE RANGE", Tone.Warning),
        Status.Invalid => ("INVALID", Tone.Bad),
        _ => ("COMPUTED", Tone.Plain),
    };

    public static string Of(Evidence evidence) => string.Join(", ", _evidence.Where(kind => (evidence & kind.Flag) != 0).Select(kind => kind.Word));

    public static string Of(Clause clause) => clause.Number.Length == 0 ? clause.Title : $"{clause.Number} {clause.Title}";

    public static Inline OriginOf(InputEntry input, Notation notation) => input switch
    {
        { Link: { } link } => new Phrase(
            $"case {link.From}: {link.Value}", link.Factor == 1 ? Words.None : new Phrase(" times ", notation.Constant(link.Factor, Unit.One))),
        { Origin: Origin.Default, Source: { } repeated } => new Phrase("default: as ", Symbol.Of(repeated).Unlinked),
        { Origin: Origin.Default } => "default",
        { Origin: Origin.Catalogue } => input.Source is null ? "catalogue" : "catalogue: " + input.Source,
        { Origin: Origin.Annex } => input.Source ?? "annex",
        _ => _given,
    };

    /// <summary>Where an entry stands, and what it rests on if that is doubtful or all evidence is wanted.</summary>
    public static string? Reference(Entry entry, bool withAllEvidence)
    {
        var evidence = withAllEvidence ? entry.Evidence : entry.Evidence & (Evidence.Recalled | Evidence.ProjectRule);
        return evidence == Evidence.None ? entry.Reference : $"{entry.Reference} [{Of(evidence)}]".TrimStart();
    }

    /// <summary>A place in a structure is in metres, unlike a size of its section.</summary>
    public static Unit UnitOfPlace(Datum place) =>
        place.Dimension == Units.m.Dimension ? Units.m : Unit.DisplayFor(place.Dimension);

    /// <summary>The utilisation as a table shows it; empty if nothing is verified.</summary>
    public static string Utilisation(Calculation calculation, Notation notation) => calculation switch
    {
        { Utilisation: { } ratio } => notation.Ratio(ratio),
        { Governing: null } => "",
        _ => NoResistance,
    };

    /// <summary>The path of a value that was taken from a part.</summary>
    public static string PathOf(Link source) =>
        source.Value == PartEntry.UtilisationName ? source.From : $"{source.From}/{source.Value}";

    /// <summary>
    /// What follows the subject of something that was left out: what it needs, and what it leaves unverified.
    /// </summary>
    public static string Lack(NotCheckedEntry entry)
    {
        var needs = string.Join(", ", entry.Needs);
        var given = string.Join(", ", entry.Given);
        return (needs.Length, given.Length) switch
        {
            (0, 0) => "",
            (0, _) => $": {given}",
            (_, 0) => $": needs {needs}",
            _ => $": needs {needs} to verify {given}",
        };
    }

    public static string Met(bool holds) => holds ? "met" : "NOT MET";

    public static string Count(int count, string noun) => $"{Numbers.Format(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Standard(CheckInfo check) =>
        check.Edition.Length == 0 ? check.Standard : check.Standard.Length == 0 ? check.Edition : $"{check.Standard}, {check.Edition}";

    /// <summary>A description without the full stop of a single sentence.</summary>
    public static string Label(string? text) =>
        text is { Length: > 0 } && text[text.Length - 1] == '.' && text.IndexOf(". ", StringComparison.Ordinal) < 0
            ? text.Substring(0, text.Length - 1) : text ?? "";

    /// <summary>A description up to its first full stop. A stop inside brackets, inside a number or after an abbreviation ends no sentence.</summary>
    public static string FirstSentence(string? text) => text is null ? "" : _firstSentences.GetValue(text, FindFirstSentence);

    private static string FindFirstSentence(string text)
    {
        var (depth, word) = (0, 0);
        for (var i = 0; i < text.Length; i++)
        {
            depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
            word = text[i] == ' ' ? i + 1 : word;
            if (text[i] == '.' && depth <= 0 && (i + 1 == text.Length || text[i + 1] == ' ') && !_abbreviations.Contains(text.Substring(word, i - word)))
            {
                return text.Substring(0, i);
            }
        }

        return text;
    }

    public static string? IdOf(Entry entry) => entry switch
    {
        VerificationEntry verification => verification.Id,
        LimitEntry limit => limit.Id,
        RequirementEntry requirement => requirement.Id,
        NotCheckedEntry omitted => omitted.Id,
        _ => null,
    };

    /// <summary>What a verification, limit or requirement is: its description and its id.</summary>
    public static string Subject(Entry entry) => string.IsNullOrEmpty(entry.Description) ? IdOf(entry) ?? "" : $"{Label(entry.Description)} ({IdOf(entry)})";

    /// <summary>Where an entry stands in its standard.</summary>
    public static string Place(Entry entry) => entry.Reference ?? entry.Clause?.Number ?? "";
}
