using CodeRules.Log;
using CodeRules.Reports.Building;
using static CodeRules.Reports.Excel.CellFormulas;

namespace CodeRules.Reports.Excel;

// The steps, branches, limits and verifications. A formula is spelt before its row is added, since its parts may take rows ahead of it.
internal sealed partial class CaseSheet
{
    /// <summary>The value of the row that comes next.</summary>
    private string Here => Sheet.Address(1, Sheet.Next);

    private Cell Objecting(IEnumerable<Objection> objections) => new("", Look.Objection, objections
        .Prepend(new($"ISERROR({Here})", "cannot be worked out")).Reverse().Aggregate("\"\"", (rest, first) => $"IF({first.When},{Quote(first.Message)},{rest})"));

    private void AddClauses()
    {
        Sheet.AddLine("Calculation", Look.Band);
        Clause? clause = null;
        foreach (var entry in _calculation.Entries)
        {
            if (entry is not (StepEntry or LookupEntry or SolvedEntry or ConditionEntry or LimitEntry or NoteEntry or ProvisionEntry { Origin: Origin.Annex }))
            {
                continue;
            }

            if (entry.Clause is not null && entry.Clause != clause)
            {
                Sheet.AddLine(Wording.Of(clause = entry.Clause), Look.Heading);
            }

            Add(entry);
        }
    }

    private void Add(Entry entry)
    {
        switch (entry)
        {
            case StepEntry step:
                AddStep(step);
                break;
            case ValueEntry value:
                AddFixed(value);
                break;
            case TestEntry test:
                AddCondition(test);
                break;
            case NoteEntry note:
                Sheet.AddLine($"{note.Severity}: {note.Text}", Look.Muted);
                break;
            case ProvisionEntry replaced:
                Sheet.AddLine($"Annex {_calculation.Annex?.Code} replaces the provision {replaced.Id}: {replaced.Source}", Look.Muted);
                break;
        }
    }

    private void AddStep(StepEntry step)
    {
        var formula = _formulas.Write(step.Formula, UnitOf(step));
        _rows[step] = Sheet.Next;
        AddValue(step, formula, Spelt(step.Formula), Dependence.IsInnerRatio(step) ? [new($"{Here}<0", "is a negative utilisation")] : []);
    }

    private void AddFixed(ValueEntry value)
    {
        _rows[value] = Sheet.Next;
        var (how, what) = value switch
        {
            SolvedEntry solved => ("solved by: " + solved.Method, "solved"),
            LookupEntry { Part: { } source } => ($"constant, taken from {Wording.PathOf(source)}", "part's"),
            _ => ("looked up", "looked-up"),
        };
        AddValue(value, null, how, [.. Outdated(value, $"is a {what} value, which the change may outdate"), new($"NOT({IsAsCalculated(value)})", "is overwritten")]);
    }

    private void AddValue(ValueEntry value, string? formula, string how, Objection[] objections)
    {
        var unit = UnitOf(value);
        AddRow(value, value.Name, Cell.Of(value.Value, unit, formula), unit.Text, how, objections);
    }

    private string AddPart(string formula, Datum value, Unit unit) =>
        Sheet.Address(1, Sheet.Add(Cell.Of("part", Look.Muted), Cell.Of(value, unit, formula), unit.Text, Cell.Of("Part of a formula below", Look.Muted)));

    private void AddCondition(TestEntry test)
    {
        var formula = _formulas.Write(test.Formula, Unit.One);
        var message = test is ConditionEntry ? "turns the other way" : test.Holds ? "is a limit of validity, which is now broken" : "is a limit that is now met";
        AddRow(
            test, Wording.IdOf(test) ?? "branch", new(new(test.Holds), Look.General, formula), test is LimitEntry ? "limit" : null, Spelt(test.Formula),
            [new(test.Holds ? $"NOT({Here})" : Here, message)]);
    }

    /// <returns>The rows of the utilisations, and those of the requirements.</returns>
    private (Stretch Ratios, Stretch Requirements) AddVerifications()
    {
        var requirements = _calculation.Entries.OfType<RequirementEntry>().ToList();
        if (requirements.Count > 0 || _calculation.Verifications.Any() || CountedParts.Any())
        {
            Sheet.AddLine("Verifications", Look.Band);
        }

        var ratios = _calculation.Verifications.Select(entry => (Entry: entry, Formula: _formulas.Ratio(entry, Wording.NoResistance))).ToList();
        var first = Sheet.Next;
        foreach (var (entry, formula) in ratios)
        {
            AddRow(
                entry, entry.Id, new(entry.Utilisation ?? new Datum(Wording.NoResistance), Look.Ratio, formula),
                OutcomeOf(entry.Holds, IsAtMostOne(Here)),
                Spelt(new OperationFormula(Operator.Divide, [entry.Demand, entry.Resistance])),
                [entry.Utilisation is null ? new($"ISNUMBER({Here})", "now has a resistance") : new($"N({Here})<0", "has a negative demand")]);
        }

        AddPartRatios();
        var rows = new Stretch(first, Sheet.Rows.Count);
        AddPartRequirements();
        foreach (var entry in requirements)
        {
            var formula = _formulas.Write(entry.Formula, Unit.One);

            // A rule may have stopped at a requirement that was not met.
            AddRow(
                entry, entry.Id, new(new(entry.Holds), Look.General, formula), OutcomeOf(entry.Holds, Here),
                Spelt(entry.Formula),
                entry.Holds ? [] : [new(Here, "is now met, and more may have to be verified")]);
        }

        return (rows, new(rows.Last + 1, Sheet.Rows.Count));
    }

    private static string IsAtMostOne(string cell) => $"IF(ISNUMBER({cell}),{cell}<=1+{Slack},FALSE)";

    private static Cell OutcomeOf(bool held, string holds) =>
        new(Wording.Met(held), Look.LiveText,
            Unless("\"void\"", $"IF({holds},{Quote(Wording.Met(true))},{Quote(Wording.Met(false))})"));

    private void AddRow(Entry entry, string name, Cell value, Cell beside, string how, Objection[] objections) => Sheet.Add(
        name, value, beside, entry.Clause?.Inner is null ? Wording.Label(entry.Description) : Wording.FirstSentence(entry.Description), how, Cell.Of(Wording.Reference(entry, withAllEvidence: false), Look.Muted),
        value with { Formula = null }, default, Objecting(objections));

    /// <param name="When">The formula that is true when the row cannot be trusted.</param>
    /// <param name="Message">What follows the row's name.</param>
    private readonly record struct Objection(string When, string Message);
}
