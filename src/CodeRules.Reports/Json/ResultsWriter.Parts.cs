using CodeRules.Log;
using CodeRules.Reports.Building;

namespace CodeRules.Reports;

// The parts of a result, and what it and they left out.
public sealed partial class ResultsWriter
{
    private static bool IsVerification(Entry entry) =>
        entry is VerificationEntry || (entry is PartEntry part && part.Verifies());

    private static IEnumerable<(string Id, NotCheckedEntry Entry)> LeftOut(Calculation calculation) =>
    [
        .. calculation.NotChecked.Select(entry => (entry.Id, entry)),
        .. calculation.Gaps.Where(inner => inner.Part.Length > 0)
            .Select(inner => ($"{inner.Part}/{inner.Gap.Id}", inner.Gap)),
    ];

    private void WriteVerification(Entry entry)
    {
        if (entry is not PartEntry part)
        {
            WriteTest((TestEntry)entry);
            return;
        }

        var result = part.Calculation;
        _json.Name("id").Text(part.Id).Name("clause").Text(Wording.Place(result.GoverningVerification()!))
            .Name("utilisation").Number(result.Utilisation).Name("passed").Flag(result.Status == Status.Pass);
    }

    private void WriteParts(Calculation calculation)
    {
        var parts = calculation.Parts.Where(part => !part.ValuesOnly).ToList();
        if (parts.Count > 0)
        {
            WriteAll("parts", calculation.Status == Status.Invalid ? [] : parts, WritePart);
        }
    }

    private void WritePart(PartEntry part)
    {
        var result = part.Calculation;
        _json.Name("id").Text(part.Id).Name("check").Text(result.Check.Id).Name("status").Text(result.Status.ToWord())
            .Name("utilisation").Number(result.Utilisation).Name("governing").Text(result.Governing)
            .Name("complete").Flag(result.IsComplete).Optional("combination", part.Combination);
        WritePlace("x", part.X);
        WritePlace("stage", part.Stage);
        _json.Optional("description", part.Description).Optional("unmet_requirement", result.UnmetRequirement);
        if (result.NotChecked.Any())
        {
            WriteTexts("not_checked", result.NotChecked.Select(entry => entry.Id));
        }
    }

    private void WritePlace(string name, Datum place)
    {
        if (place.Kind == DatumKind.Number && place.Dimension != Dimension.None)
        {
            var unit = Wording.UnitOfPlace(place);
            _json.Name(name).Open('{').Name("value").Number(place.SI, unit.Size);
            _json.Name("unit").Text(unit.Text).Close('}');
        }
        else if (place.Kind != DatumKind.None)
        {
            _json.Name(name);
            WriteDatum(place, Unit.One);
        }
    }

    private void WriteNotChecked((string Id, NotCheckedEntry Entry) omitted)
    {
        _json.Name("id").Text(omitted.Id);
        WriteTexts("needs", omitted.Entry.Needs);
        WriteTexts("given", omitted.Entry.Given);
    }

    private void WriteTexts(string name, IEnumerable<string> texts)
    {
        _json.Name(name).Open('[');
        foreach (var text in texts)
        {
            _json.Text(text);
        }

        _json.Close(']');
    }
}
