using CodeRules.Log;
using CodeRules.Reports.Building;
using CodeRules.Reports.Json;

namespace CodeRules.Reports;

/// <summary>Writes results as JSON of the schema <c>coderules.results/1</c>, one calculation at a time, and keeps none of them.</summary>
public sealed partial class ResultsWriter
{
    private const string Indent = "   ";

    private readonly TextWriter _writer;
    private readonly JsonText _json;
    private bool _isComplete;

    /// <summary>
    /// Starts the JSON. It is whole only after <see cref="Complete()"/>, so a run that breaks off cannot be taken for a
    /// finished one.
    /// </summary>
    public ResultsWriter(TextWriter writer)
    {
        (_writer, _json) = (writer, new(writer));
        _json.Open('{').Name("schema").Text("coderules.results/1").Name("results").Open('[');
    }

    /// <summary>Writes the results of one more case.</summary>
    /// <exception cref="InvalidOperationException">The JSON is complete.</exception>
    public void Write(Calculation calculation) => Write(calculation, []);

    /// <summary>Writes the results of one more case, with further fields.</summary>
    /// <param name="calculation">The case.</param>
    /// <param name="added">The name of each further field, and its value as JSON.</param>
    /// <exception cref="InvalidOperationException">The JSON is complete.</exception>
    public void Write(Calculation calculation, IReadOnlyList<(string Name, string Json)> added)
    {
        if (_isComplete)
        {
            throw new InvalidOperationException("The results are complete.");
        }

        var (entries, isValid) = (calculation.Entries, calculation.Status != Status.Invalid);
        _json.Line("  ").Open('{').Name("id").Text(calculation.Id).Name("check").Text(calculation.Check.Id).Optional("annex", calculation.Annex?.Code)
            .Name("standing").Text(calculation.Check.Standing.ToWord()).Name("status").Text(calculation.Status.ToWord())
            .Name("utilisation").Number(calculation.Utilisation).Name("governing").Text(calculation.Governing);
        _json.Name("governing_path").Text(calculation.GoverningPath).Name("complete").Flag(calculation.IsComplete)
            .Optional("governing_combination", calculation.GoverningCombination)
            .Optional("unmet_requirement", calculation.UnmetRequirement);
        foreach (var (name, json) in added)
        {
            _json.Line(Indent).Name(name).Raw(json);
        }

        WriteValues(calculation);
        WriteAll("verifications", isValid ? entries.Where(IsVerification) : [], WriteVerification);
        WriteParts(calculation);
        WriteAll("requirements", isValid ? entries.OfType<RequirementEntry>() : [], WriteTest);
        WriteAll("limits", entries.OfType<LimitEntry>(), WriteTest);
        WriteAll("not_checked", LeftOut(calculation), WriteNotChecked);
        WriteAll("messages", calculation.Messages, WriteMessage);
        WriteAll("notes", entries.OfType<NoteEntry>().Where(note => note.Severity == Severity.Note), note => _json.Name("text").Text(note.Text));
        WriteAll("tables", entries.OfType<TableEntry>(), WriteTable);
        _json.Close('}');
    }

    /// <summary>Ends the JSON. The writer stays open.</summary>
    public void Complete()
    {
        _writer.Write(_isComplete ? "" : "\n]}\n");
        _isComplete = true;
    }

    /// <summary>Ends the JSON with the messages about the input as a whole. The writer stays open.</summary>
    public void Complete(IReadOnlyList<Message> messages)
    {
        if (_isComplete)
        {
            return;
        }

        _writer.Write("\n");
        _json.Close(']').Name("messages").Open('[');
        foreach (var message in messages)
        {
            _json.Line("  ").Open('{');
            WriteMessage(message);
            _json.Close('}');
        }

        _writer.Write("]}\n");
        _isComplete = true;
    }

    internal static void WriteAll(
        IEnumerable<Calculation> calculations, IReadOnlyList<Message> messages, TextWriter writer)
    {
        var results = new ResultsWriter(writer);
        foreach (var calculation in calculations)
        {
            results.Write(calculation);
        }

        if (messages.Count > 0)
        {
            results.Complete(messages);
        }
        else
        {
            results.Complete();
        }
    }

    private static Unit Standard(Unit? unit, Dimension dimension) =>
        unit is null || unit.Dimension != dimension ? Unit.DisplayFor(dimension)
            : unit.IsStandard ? unit : unit.IsAngle ? Units.rad : Unit.DisplayFor(dimension);

    private void WriteValues(Calculation calculation)
    {
        _json.Line(Indent).Name("values").Open('{');
        foreach (var entry in calculation.Values)
        {
            _json.Line(Indent + " ").Name(entry.Name).Open('{').Name("value");
            var unit = Standard(entry.Unit, entry.Value.Dimension);
            WriteDatum(entry.Value, unit);
            _json.Optional("unit", entry.Value.Kind == DatumKind.Number && unit.Text.Length > 0 ? unit.Text : null).Close('}');
        }

        _json.Close('}');
    }

    private void WriteAll<T>(string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        _json.Line(Indent).Name(name).Open('[');
        foreach (var item in items)
        {
            _json.Line(Indent + " ").Open('{');
            writeProperties(item);
            _json.Close('}');
        }

        _json.Close(']');
    }

    private void WriteDatum(Datum datum, Unit unit) => _ = datum.Kind switch
    {
        DatumKind.Number => _json.Number(datum.SI, unit.Size),
        DatumKind.Flag => _json.Flag(datum.Flag),
        _ => _json.Text(datum.Word),
    };

    private void WriteTest(TestEntry test)
    {
        _json.Name("id").Text(Wording.IdOf(test)).Name("clause").Text(Wording.Place(test));
        if (test is VerificationEntry verification)
        {
            _json.Name("utilisation").Number(verification.Utilisation);
        }

        _json.Name("passed").Flag(test.Holds);
    }

    private void WriteMessage(Message message) =>
        _json.Name("severity").Text(message.Severity.ToWord()).Optional("input", message.Input).Optional("place", message.Place)
            .Name("text").Text(message.Text);

    private void WriteTable(TableEntry table)
    {
        var units = table.Columns.Select((_, i) => DataTables.UnitOf(table, i)).Select(unit => Standard(unit, unit.Dimension)).ToArray();
        _json.Name("name").Text(table.Name).Name("role").Text(table.Role.ToWord()).Name("columns").Open('[');
        for (var i = 0; i < units.Length; i++)
        {
            _json.Open('{').Name("name").Text(table.Columns[i].Name).Optional("unit", units[i].Text.Length > 0 ? units[i].Text : null).Close('}');
        }

        _json.Close(']').Name("rows").Open('[');
        foreach (var row in table.Rows)
        {
            _json.Line(Indent + "  ").Open('[');
            for (var i = 0; i < units.Length; i++)
            {
                WriteCell(row[i], units[i]);
            }

            _json.Close(']');
        }

        _json.Close(']');
    }

    /// <summary>A number of another dimension than its column's names its own unit, as a value does.</summary>
    private void WriteCell(Datum cell, Unit unit)
    {
        if (cell.Kind != DatumKind.Number || cell.Dimension == unit.Dimension || cell.SI == 0)
        {
            WriteDatum(cell, unit);
            return;
        }

        unit = Unit.DisplayFor(cell.Dimension);
        _json.Open('{').Name("value").Number(cell.SI, unit.Size).Optional("unit", unit.Text.Length > 0 ? unit.Text : null).Close('}');
    }
}
