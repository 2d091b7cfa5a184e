using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

// What this very calculation and its parts rest on.
internal sealed partial class CaseBuilder
{
    private const int MostNamed = 24;
    private const string RecalledMeans = "Written with no text at hand. Confirm these against the standard.";
    private const string ProjectRuleMeans = "Decided by the authors of the rules, where the sources are silent.";

    private readonly List<(string, IReadOnlyList<Inline>)> _basis = [];

    private void AddBasis()
    {
        var check = _calculation.Check;
        Calculation[] all = [_calculation, .. AllParts.Select(place => place.Calculation)];
        var checks = all.Select(calculation => calculation.Check).Distinct().ToList();
        var replaced = all.SelectMany(calculation => calculation.Entries).OfType<ProvisionEntry>()
            .Where(provision => provision.Origin == Origin.Annex);
        var overridden =
            _calculation.Entries.OfType<ParameterEntry>().Where(parameter => parameter.Origin == Origin.User).ToList();

        AddFact("Standard", [.. checks.Select(Wording.Standard).Where(standard => standard.Length > 0).Distinct()]);
        AddFact("Standing", check.Standing == Standing.Standard ? null : check.Standing.ToWord());
        AddFact("Annex", _calculation.Annex is { } annex ? $"{annex.Code}: {annex.Document}" : _calculation.Status == Status.Invalid ? null : "none");
        AddFact("Replaced", [.. replaced.Select(provision => $"{provision.Id}, by {provision.Source}").Distinct()]);
        AddFact("Set by the user", overridden.ConvertAll(parameter => (Inline)new Phrase(SymbolOf(parameter), " = ", _equations.ValueOf(parameter))));
        AddFact("Plugins", [.. all.SelectMany(calculation => calculation.Plugins).Select(Describe).Distinct()]);
        AddFact("Sources", [.. checks.SelectMany(each => each.Sources).Distinct()]);
        if (_calculation.Status != Status.Invalid)
        {
            AddFact("Recalled", Resting(Evidence.Recalled, RecalledMeans) ?? ["none"]);
            AddFact("Project rules", Resting(Evidence.ProjectRule, ProjectRuleMeans) ?? []);
        }

        AddFact("Fingerprint", _options.Fingerprint);
        if (_basis.Count > 0)
        {
            AddHeading(2, "Basis");
            _blocks.Add(new Facts(_basis));
        }
    }

    private void AddFact(string label, string? text) => AddFact(label, string.IsNullOrEmpty(text) ? [] : [text]);

    private void AddFact(string label, IReadOnlyList<Inline> lines)
    {
        if (lines.Count > 0)
        {
            _basis.Add((label, lines));
        }
    }

    private string Describe(PluginInfo plugin) => $"{plugin.Id} {plugin.Version}" + (IsFull && plugin.Sha256.Length > 0 ? ", SHA-256 " + plugin.Sha256 : "");

    /// <summary>What rests on one kind of evidence, a line a clause, after a line that explains the kind; null if nothing does.</summary>
    private Inline[]? Resting(Evidence kind, string meaning)
    {
        var own = _calculation.Entries.Where(Rests).GroupBy(ClauseOf, NameOf);
        var inParts =
            from place in AllParts
            from entry in place.Calculation.Entries
            where Rests(entry)
            group entry by $"{place.Calculation.Check.Id}, {ClauseOf(entry)}".TrimEnd(' ', ',');
        Inline[] lines =
        [
            .. own.Select(clause => Line(clause.Key, [.. clause])),
            .. kind == Evidence.ProjectRule && !IsFull
                ? ChecksOfParts(Rests)
                : inParts.Select(
                    clause => Line(clause.Key, [.. clause.GroupBy(KeyOf).Select(same => NameInPart(same.First()))])),
        ];
        return lines.Length == 0 ? null : [meaning, .. lines];

        bool Rests(Entry entry) =>
            (entry.Evidence & kind) != 0
                && entry is not (ProvisionEntry { Origin: Origin.Annex } or ParameterEntry { Origin: Origin.User });
    }

    /// <summary>One line that names the checks of the parts with such an entry; or no line.</summary>
    private List<Phrase> ChecksOfParts(Func<Entry, bool> rests)
    {
        var checks = AllParts.Select(place => place.Calculation)
            .Where(part => part.Entries.Any(rests))
            .Select(part => part.Check.Id)
            .Distinct()
            .ToList();
        return checks.Count == 0 ? [] : [new($"In the parts, named at full depth: {string.Join(", ", checks)}")];
    }

    private static string ClauseOf(Entry entry) => entry.Clause is { } clause ? Wording.Of(clause) : "";

    private static string? KeyOf(Entry entry) =>
        (entry as ValueEntry)?.Name ?? Wording.IdOf(entry) ?? entry.Description;

    private static Inline NameInPart(Entry entry) =>
        entry is ValueEntry value ? Formulas.EquationLayout.SymbolOf(value).Unlinked : (Inline)KeyOf(entry);

    private Inline NameOf(Entry entry) => entry is ValueEntry value ? SymbolOf(value) : (Inline)KeyOf(entry);

    private Phrase Line(string clause, List<Inline> names)
    {
        var more = names.Count > MostNamed ? $" and {Numbers.Format(names.Count - MostNamed)} more" : "";
        return new(_prose.Of(clause.Length == 0 ? "" : clause + ": "), Phrase.Join(", ", names.Take(MostNamed)), more);
    }
}
