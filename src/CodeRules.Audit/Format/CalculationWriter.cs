using System.Text;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Writes one calculation. What a replay needs goes to <c>entries</c>; what only a report shows goes to <c>asides</c>, with its position.</summary>
internal sealed class CalculationWriter(CanonicalJson json)
{
    private static readonly Evidence[] _kindsOfEvidence = [.. Enum.GetValues<Evidence>().Where(kind => kind != Evidence.None)];

    private readonly List<Clause> _sections = [];
    private readonly Dictionary<Clause, int> _sectionNumbers = new(ReferenceEqualityComparer.Instance);
    private readonly List<(Entry Entry, int Before)> _asides = [];
    private readonly StringBuilder _marks = new();

    public void Write(Calculation calculation)
    {
        json.BeginObject().Field("id", calculation.Id).Field("check", calculation.Check.Id);
        json.Name("annex").Value(calculation.Annex?.Code).Field("annex_document", calculation.Annex?.Document);
        json.Field("status", calculation.Status.ToWord()).Name("utilisation").Value(calculation.Utilisation).Field("governing", calculation.Governing);
        json.Field(
            "governing_path", calculation.GoverningPath == calculation.Governing ? null : calculation.GoverningPath);
        if (calculation.Status != Status.Invalid && !calculation.IsComplete)
        {
            json.Name("complete").Value(false);
        }

        json.Name("plugins").Array(
            calculation.Plugins,
            plugin => json.BeginObject().Field("id", plugin.Id).Field("version", plugin.Version).Field("sha256", plugin.Sha256).EndObject());
        json.Field("errors", calculation.Errors, error => json.Break().BeginObject().Field("text", error.Text).Field("input", error.Input).EndObject());
        WriteAbout(calculation.Check);
        json.Name("entries").Array(calculation.Entries, WriteEntry).Field("marks", _marks.ToString());
        json.Field("asides", _asides, WriteAside).Field("sections", _sections, WriteSection).EndObject();
    }

    private void WriteAbout(CheckInfo check) => json.Name("about").BeginObject()
        .Field("title", check.Title).Field("summary", check.Summary).Field("standard", check.Standard).Field("edition", check.Edition)
        .Field("standing", check.Standing.ToWord()).Field("sources", check.Sources).Field("range", check.Range)
        .Field("not_covered", check.NotCovered).Field("main_results", check.MainResults).EndObject();

    private void WriteSection(Clause clause)
    {
        json.Break().BeginObject().Field("number", clause.Number).Field("title", clause.Title).Field("inner", clause.Inner);
        WriteEvidence(clause.Evidence);
        json.EndObject();
    }

    private void WriteEntry(Entry entry)
    {
        if (entry is not (ValueEntry or TestEntry))
        {
            _asides.Add((entry, _marks.Length / Digest.MarkLength));
            WriteStandIns(entry);
            return;
        }

        var start = json.Break().Position;
        Begin(entry);
        json.Field("clause", entry.Clause is { Number.Length: > 0 } ? entry.Clause.Number : entry.Reference ?? entry.Clause?.Title);
        if (entry is ValueEntry value)
        {
            WriteValue(value);
        }
        else
        {
            WriteTest((TestEntry)entry);
        }

        _marks.Append(Digest.Mark(json.EndObject().Since(start)));
    }

    private void WriteStandIns(Entry entry)
    {
        foreach (var standIn in entry is PartEntry part ? StandIn.For(part) : [])
        {
            var start = json.Break().Position;
            _marks.Append(Digest.Mark(standIn.Write(json).Since(start)));
        }
    }

    private void Begin(Entry entry)
    {
        json.BeginObject().Field("kind", entry.Kind).Field("scope", entry.Scope).Field("reference", entry.Reference).Field("description", entry.Description);
        WriteEvidence(entry.Evidence);
        if (entry.Clause is { } clause)
        {
            if (_sectionNumbers.TryAdd(clause, _sections.Count))
            {
                _sections.Add(clause);
            }

            json.Name("section").Value(_sectionNumbers[clause]);
        }
    }

    private void WriteEvidence(Evidence evidence)
    {
        if (evidence != Evidence.None)
        {
            json.Name("evidence").Array(_kindsOfEvidence.Where(kind => (evidence & kind) != 0), kind => json.Value(kind.ToWord()));
        }
    }

    private void WriteValue(ValueEntry entry)
    {
        var unit = TraceUnits.Coherent(entry.Value.Dimension, entry.Unit);
        json.Field("name", entry.Name).Field("symbol", entry.Symbol == entry.Name ? null : entry.Symbol).Name("value").Value(entry.Value);
        json.Field("unit", unit).Field("display", entry.Unit.Text == (unit ?? "") ? null : entry.Unit.Text);
        switch (entry)
        {
            case InputEntry input:
                json.Field("input", input.Input == input.Name ? null : input.Input).Field("list", input.List);
                json.Field("origin", input.Origin.ToWord()).Field("source", input.Source);
                if (input.Link is { } link)
                {
                    json.Name("link").BeginObject().Field("from", link.From).Field("value", link.Value).Name("factor").Value(link.Factor).EndObject();
                }

                break;
            case ParameterEntry parameter:
                json.Field("id", parameter.Id).Field("origin", parameter.Origin.ToWord()).Field("source", parameter.Source);
                break;
            case StepEntry step:
                json.Name("formula").Value(step.Formula);
                break;
            case LookupEntry { Part: { } source }:
                json.Name("part").BeginObject().Field("id", source.From).Field("value", source.Value).EndObject();
                break;
            case SolvedEntry solved:
                json.Field("method", solved.Method);
                break;
        }
    }

    private void WriteTest(TestEntry test)
    {
        json.Field("id", test.TestId).Field("advice", (test as LimitEntry)?.Advice).Name("formula").Value(test.Formula).Name("value").Value(test.Holds);
        if (test is VerificationEntry verification)
        {
            json.Name("utilisation").Value(verification.Utilisation);
        }
    }

    private void WriteAside((Entry Entry, int Before) aside)
    {
        json.Break();
        Begin(aside.Entry);
        json.Name("before").Value(aside.Before);
        _ = aside.Entry switch
        {
            NotCheckedEntry left => WriteNotChecked(left),
            NoteEntry note => json.Field("text", note.Text).Field("severity", note.Severity.ToWord()),
            ProvisionEntry provision => json.Field("id", provision.Id).Field("origin", provision.Origin.ToWord()).Field("source", provision.Source),
            TableEntry table => TableJson.Write(json, table),
            PartEntry part => PartJson.Write(json, part),
            var figure => FigureJson.Write(json, ((FigureEntry)figure).Figure),
        };
        json.EndObject();
    }

    /// <summary>A gap is known by its list of what was given, even if that is empty.</summary>
    private CanonicalJson WriteNotChecked(NotCheckedEntry left)
    {
        json.Field("id", left.Id).Field("needs", left.Needs);
        return left.IsGap ? json.Name("given").Array(left.Given, name => json.Value(name)) : json;
    }
}
