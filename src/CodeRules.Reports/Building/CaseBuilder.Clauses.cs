using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

// The calculation itself, clause by clause.
internal sealed partial class CaseBuilder
{
    private static readonly TableColumn[] _passedColumns = [new("Input"), new("Value"), new("Description"), new("From")];

    private readonly List<string> _innerChecks = [];
    private (Clause? Clause, string? Inner, string? Scope)? _place;
    private List<TableRow>? _passed;

    /// <summary>The word or flag that a branch asks about, if it asks nothing else. Its value then says all.</summary>
    private static ValueEntry? ChoiceOf(Formula condition) => condition switch
    {
        NameFormula flag => flag.Entry,
        OperationFormula { Operator: Operator.Equal, Operands: [NameFormula name, WordFormula] } => name.Entry,
        OperationFormula { Operator: Operator.Not } not => ChoiceOf(not.Operands[0]),
        _ => null,
    };

    private void AddClauses()
    {
        foreach (var entry in IsSummary ? [] : _calculation.Entries)
        {
            if (!StandsInItsClause(entry))
            {
                continue;
            }

            var isNested = Enter(entry);
            if (entry is ValueEntry value && entry.Clause?.Inner is not null
                && !(value is StepEntry { Formula: OperationFormula formula } && EquationLayout.HasNames(formula)))
            {
                AddPassed(value);
                continue;
            }

            _passed = null;
            Add(entry, isNested);
        }
    }

    private bool StandsInItsClause(Entry entry) => entry switch
    {
        StepEntry => true,
        InputEntry or ParameterEntry or TableEntry { Role: TableRole.Input } => false,
        NotCheckedEntry { IsGap: true } => false,
        PartEntry part => _clausesWithParts.Add(part.Clause),
        ProvisionEntry provision => IsFull || provision.Origin == Origin.Annex,
        _ => entry != _sketch && _tabulated?.Contains(entry) != true,
    };

    /// <summary>Adds the headings that an entry starts.</summary>
    /// <returns>Whether it stands in a trial pass or in one row of a list.</returns>
    private bool Enter(Entry entry)
    {
        if (entry is { Clause.Inner: not null, Scope: { } opened } && !_innerChecks.Contains(opened))
        {
            _innerChecks.Add(opened);
        }

        // One line names all the parts of a clause, whatever their scopes.
        var scope = entry is PartEntry ? null : entry.Scope;
        var inner = scope is null ? null : InnerCheckOf(scope);
        if (_place is null)
        {
            AddHeading(2, "Calculation");
        }

        var isNew = _place is not { } place || place.Clause != entry.Clause || place.Inner != inner;
        if (isNew && entry.Clause is { } clause)
        {
            var isInner = inner is not null && clause.Inner is null;
            AddHeading(isInner ? 4 : 3, _prose.Of(isInner ? $"{Wording.Of(clause)} ({inner})" : Wording.Of(clause)));
            _passed = null;
        }

        if (scope is not null && scope != inner && (isNew || _place?.Scope != scope))
        {
            var own = inner is null ? scope : scope.Substring(0, scope.Length - inner.Length - 1);
            _blocks.Add(new Paragraph(own == "trial" ? "Trial pass:" : $"For {own}:", Tone.Muted));
        }

        _place = (entry.Clause, inner, scope);
        return scope != inner;
    }

    private string? InnerCheckOf(string scope) =>
        _innerChecks.FindLast(inner => scope == inner || scope.EndsWith("." + inner, StringComparison.Ordinal));

    /// <summary>What an inner check is merely handed stands in a table, as inputs do.</summary>
    private void AddPassed(ValueEntry value)
    {
        if (_passed is null)
        {
            _blocks.Add(new Table(_passedColumns, _passed = []));
        }

        _passed.Add(ValueRow(value, value is StepEntry { Formula: NameFormula name } ? SymbolOf(name.Entry) : (Inline)(value.Reference ?? "the rule")));
    }

    private void Add(Entry entry, bool isNested)
    {
        switch (entry)
        {
            case ValueEntry value:
                var lead = EquationLayout.SymbolOf(value);
                _blocks.Add(new Equation(value, Describe(value), ReferenceOf(value), lead, _equations.Rows(value, lead)) { IsNested = isNested });
                break;
            case ConditionEntry { Description: null } branch when ChoiceOf(branch.Formula) is { } choice:
                _blocks.Add(
                    new Equation(branch, new Phrase("Branch: ", SymbolOf(choice), " = " + choice.Value), branch.Reference, null, []) { IsNested = isNested });
                break;
            case TestEntry test:
                var rows = _equations.Rows(test, OutcomeOf(test));
                _blocks.Add(new Equation(test, Describe(test), ReferenceOf(test), null, rows) { IsNested = isNested, Tone = ToneOf(test) });
                break;
            case NoteEntry { Severity: Severity.Note } note:
                _blocks.Add(new Paragraph(_prose.Of("Note: " + note.Text)));
                break;
            case NoteEntry note:
                _blocks.Add(new Banner("Warning", _prose.Of(note.Text), Tone.Warning));
                break;
            case NotCheckedEntry omitted:
                _blocks.Add(new Paragraph(new Phrase(new Words("Not checked: ", Tone.Warning), NotChecked(omitted))));
                break;
            case ProvisionEntry provision:
                _blocks.Add(new Paragraph(Describe(provision), Tone.Muted));
                break;
            case TableEntry table:
                AddTable(table, _prose.Of(Wording.Label(table.Description ?? table.Name)));
                break;
            case PartEntry part:
                AddPartsOf(part.Clause);
                break;
            case FigureEntry figure:
                AddFigure(figure);
                break;
        }
    }

    private Inline Describe(Entry entry)
    {
        var description = Wording.Label(entry.Description);
        return _prose.Of(entry switch
        {
            SolvedEntry solved => description.Length == 0 ? $"Solved by: {solved.Method}" : $"{description} (solved by: {solved.Method})",
            LookupEntry { Part: { } source } when description.Length == 0 => $"Taken from {Wording.PathOf(source)}",
            LookupEntry { Part: { } source } => $"{description} (taken from {Wording.PathOf(source)})",
            LookupEntry => description.Length == 0 ? "Looked up" : $"{description} (looked up)",
            ConditionEntry => description.Length == 0 ? "Branch" : "Branch: " + description,
            LimitEntry => "Limit of validity: " + Wording.Subject(entry),
            RequirementEntry => "Requirement: " + Wording.Subject(entry),
            VerificationEntry => "Verification: " + Wording.Subject(entry),
            ProvisionEntry { Origin: Origin.Annex } replaced => $"Annex {_calculation.Annex?.Code} replaces the provision {replaced.Id}: {replaced.Source}",
            ProvisionEntry provision => $"The provision {provision.Id} is used as recommended.",
            _ => description,
        });
    }

    private string OutcomeOf(TestEntry test) => test switch
    {
        ConditionEntry => test.Holds ? "yes" : "no",
        VerificationEntry { Utilisation: { } ratio } => $"{Wording.Met(test.Holds)}, utilisation {_notation.Ratio(ratio)}",
        VerificationEntry => $"{Wording.Met(test.Holds)}, {Wording.NoResistance}",
        _ => Wording.Met(test.Holds),
    };

    private Inline ReferenceOf(Entry entry) => Wording.Reference(entry, IsFull);
}
