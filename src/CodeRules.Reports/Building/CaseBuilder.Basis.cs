using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

// What this very calculation rests on.
internal sealed partial class CaseBuilder
{
    private const int MostNamed = 24;

    private readonly List<(string, IReadOnlyList<Inline>)> _basis = [];

    private void AddBasis()
    {
        var check = _calculation.Check;
        var (doubtful, replaced, overridden) = (new List<Entry>(), new List<ProvisionEntry>(), new List<ParameterEntry>());
        foreach (var entry in _calculation.Entries)
        {
            if (entry is ProvisionEntry { Origin: Origin.Annex } provision)
            {
                replaced.Add(provision);
            }
            else if (entry is ParameterEntry { Origin: Origin.User } parameter)
            {
                overridden.Add(parameter);
            }
            else if ((entry.Evidence & (Evidence.Recalled | Evidence.ProjectRule)) != 0)
            {
                doubtful.Add(entry);
            }
        }

        AddFact("Standard", Wording.Standard(check));
        AddFact("Standing", check.Standing == Standing.Standard ? null : check.Standing.ToWord());
        AddFact("Annex", _calculation.Annex is { } annex ? $"{annex.Code}: {annex.Document}" : _calculation.Status == Status.Invalid ? null : "none");
        AddFact("Replaced", replaced.Count == 0 ? [] : [.. replaced.Select(provision => $"{provision.Id}, by {provision.Source}").Distinct()]);
        AddFact("Set by the user", overridden.ConvertAll(parameter => (Inline)new Phrase(SymbolOf(parameter), " = ", _equations.ValueOf(parameter))));
        AddFact("Plugins", [.. _calculation.Plugins.Select(Describe)]);
        AddFact("Sources", [.. check.Sources]);
        if (_calculation.Status != Status.Invalid)
        {
            AddFact("Recalled", Resting(doubtful, Evidence.Recalled, "Written with no text at hand. Confirm these against the standard.") ?? ["none"]);
            AddFact("Project rules", Resting(doubtful, Evidence.ProjectRule, "Decided by the authors of the rules, where the sources are silent.") ?? []);
        }

        AddFact("Fingerprint", _options.Fingerprint);
        if (_basis.Count > 0)
        {
            _blocks.Add(new Heading(2, "Basis"));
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
    private Inline[]? Resting(List<Entry> entries, Evidence kind, string meaning)
    {
        var resting = entries.FindAll(entry => (entry.Evidence & kind) != 0);
        return resting.Count == 0 ? null : [meaning, .. resting.GroupBy(entry => entry.Clause is { } clause ? Wording.Of(clause) : "").Select(Line)];

        Inline Line(IGrouping<string, Entry> clause)
        {
            var names = clause.Take(MostNamed)
                .Select(entry => entry is ValueEntry value ? SymbolOf(value) : (Inline)(Wording.IdOf(entry) ?? entry.Description));
            var more = clause.Count() - MostNamed;
            return new Phrase(_prose.Of(clause.Key.Length == 0 ? "" : clause.Key + ": "), Phrase.Join(", ", names),
                more > 0 ? $" and {Numbers.Format(more)} more" : "");
        }
    }
}
