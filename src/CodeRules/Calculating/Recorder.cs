using System.Runtime.CompilerServices;
using CodeRules.Drawings;
using CodeRules.Log;

namespace CodeRules;

/// <summary>Where a number comes from.</summary>
internal enum ValueKind
{
    Step,
    Lookup,
    Solved,
}

/// <summary>What a rule says about a step or a verification.</summary>
internal readonly record struct Label(string Name, string? Reference, string? Description, Evidence Evidence)
{
    /// <summary>The part that the value was taken from.</summary>
    public Link? Part { get; init; }
}

/// <summary>A named value of a run with no log.</summary>
internal readonly record struct KeptValue(string Name, Datum Value, Unit? Unit, ulong Actions = 0);

/// <summary>Keeps the values and remarks of one run: in a log, in a plain list, or not at all.</summary>
internal sealed class Recorder
{
    private readonly HashSet<string> _remarks = [];

    /// <summary>Null unless the run is traced.</summary>
    public Journal? Journal { get; private set; }

    public List<KeptValue> Values { get; } = [];

    /// <summary>Without a log: the broken limits, unmet requirements, gaps and warnings, in order.</summary>
    public List<Message> Warnings { get; } = [];

    /// <summary>If set, the only values that the case's own check keeps.</summary>
    public string[]? Wanted { get; set; }

    public bool Draws { get; private set; }

    public void Start(Detail detail, bool draws)
    {
        Journal = detail == Detail.Log ? new() : null;
        Draws = draws;
    }

    public void Reset()
    {
        Journal = null;
        Values.Clear();
        Warnings.Clear();
        if (_remarks.Count > 0)
        {
            _remarks.Clear();
        }
    }

    public bool Keeps(Frame frame, string name) =>
        frame.Detail != Detail.Verdict
            && (Wanted is null || frame.Inner is not null || Array.IndexOf(Wanted, name) >= 0);

    public Found Find(string name)
    {
        if (Journal is not null)
        {
            return Journal.Find(name) is { } entry ? new(entry.Value, new NameFormula(entry), entry.Actions) : default;
        }

        for (var i = Values.Count - 1; i >= 0; i--)
        {
            if (Values[i].Name == name)
            {
                return new(Values[i].Value, null, Values[i].Actions);
            }
        }

        return default;
    }

    /// <summary>Names a number, and gives it back as later formulas see it.</summary>
    public Value Define(Frame frame, ValueKind kind, in Label label, in Value value, Unit? unit)
    {
        var formula = kind == ValueKind.Step ? value.Node : null;
        if (!(Math.Abs(value.Size) <= Value.Greatest))
        {
            throw frame.Unworkable(label.Name, formula);
        }

        // A plain zero fits every dimension, and takes that of its unit.
        var isPlainZero = value.Size == 0 && value.Packed == 0;
        var datum = new Datum(value.Size, unit is not null && isPlainZero ? unit.Dimension : value.Dimension);
        if (unit is not null && unit.Dimension != datum.Dimension)
        {
            var text = $"{frame.Qualify(label.Name)} is {datum.Dimension}, which cannot be shown in {unit}.";
            throw new Halt(text) { Fault = Fault.WrongDimension };
        }

        if (Journal is null)
        {
            Keep(frame, label.Name, datum, unit, value.Actions);
            return new(null, value.Size, value.Packed, value.Actions);
        }

        unit ??= (formula as NameFormula)?.Entry.Unit ?? Unit.DisplayFor(datum.Dimension);
        if (kind == ValueKind.Step)
        {
            var tookItsUnit = datum.Dimension != value.Dimension;
            formula = Formula.Of(value.Size, datum.Dimension.Packed, tookItsUnit ? null : formula);
        }

        var node = Log(frame, kind, label, datum, unit, formula, value.Actions);
        return new(node, value.Size, value.Packed, value.Actions);
    }

    /// <summary>Names a word or a flag: a step if it has a formula, else a look-up.</summary>
    public Formula? Define(Frame frame, in Label label, Datum value, Formula? formula, ulong actions)
    {
        if (Journal is null)
        {
            Keep(frame, label.Name, value, null, actions);
            return null;
        }

        return Log(
            frame, formula is null ? ValueKind.Lookup : ValueKind.Step, label, value, Unit.One, formula, actions);
    }

    /// <summary>Names a text that a search gave.</summary>
    public void DefineSolved(Frame frame, in Label label, Datum text)
    {
        if (Journal is null)
        {
            Keep(frame, label.Name, text, null, frame.HandedOn);
        }
        else
        {
            Log(frame, ValueKind.Solved, label, text, Unit.One, null, frame.HandedOn);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Branch(Frame frame, Condition condition, string? reference, string? description)
    {
        var holds = frame.Sound(condition, "A condition");
        Journal?.Add(new ConditionEntry
        {
            Formula = condition.Formula, Holds = holds,
            Clause = frame.Clause, Scope = frame.Scope, Reference = reference, Description = description,
        });
        return holds;
    }

    public void Remark(Frame frame, string text, Severity severity, Fault fault = Fault.None)
    {
        if (frame.ValuesOnly || (severity == Severity.Note && Journal is null) || !_remarks.Add(text))
        {
            return;
        }

        if (Journal is null)
        {
            Warnings.Add(new(severity, text) { Fault = fault });
        }

        Journal?.Add(new NoteEntry
        {
            Text = text, Severity = severity, Fault = fault, Clause = frame.Clause, Scope = frame.Scope,
        });
    }

    public void Table(
        Frame frame, string name, string description, IReadOnlyList<Column> columns,
        IEnumerable<IReadOnlyList<Datum>> rows, TableRole role, int? markedRow)
    {
        if (Journal is null)
        {
            return;
        }

        IReadOnlyList<IReadOnlyList<Datum>> cells = [.. rows];
        if (cells.Any(row => row.Count != columns.Count || row.Any(cell => !(Math.Abs(cell.SI) <= Value.Greatest))))
        {
            Remark(frame, $"The table '{description}' is left out: not all of its cells have a value.", Severity.Note);
            return;
        }

        Journal.Add(new TableEntry
        {
            Name = frame.Qualify(name), Description = description, Columns = columns, Rows = cells, Role = role,
            MarkedRow = markedRow, Clause = frame.Clause, Scope = frame.Scope,
        });
    }

    public void Draw(Frame frame, Drawing drawing)
    {
        if (frame.Inner is null && Draws)
        {
            Journal?.Add(new FigureEntry(drawing) { Clause = frame.Clause, Scope = frame.Scope });
        }
    }

    private void Keep(Frame frame, string name, in Datum value, Unit? unit, ulong actions)
    {
        if (Keeps(frame, name))
        {
            RefuseRedefinition(frame, name, value);
            Values.Add(new(frame.Qualify(name), value, unit, actions));
        }
    }

    private Formula Log(
        Frame frame, ValueKind kind, in Label label, Datum value, Unit unit, Formula? formula, ulong actions)
    {
        RefuseRedefinition(frame, label.Name, value);
        var name = frame.Qualify(label.Name);
        var evidence = frame.OrClause(label.Evidence);
        ValueEntry entry = kind switch
        {
            ValueKind.Step => new StepEntry
            {
                Name = name, Value = value, Unit = unit, Formula = formula!, Reference = label.Reference,
                Clause = frame.Clause, Scope = frame.Scope, Description = label.Description, Evidence = evidence,
            },
            ValueKind.Lookup => new LookupEntry
            {
                Name = name, Value = value, Unit = unit, Part = label.Part, Reference = label.Reference,
                Clause = frame.Clause, Scope = frame.Scope, Description = label.Description, Evidence = evidence,
            },
            _ => new SolvedEntry
            {
                Name = name, Value = value, Unit = unit, Method = label.Reference!,
                Clause = frame.Clause, Scope = frame.Scope, Description = label.Description, Evidence = evidence,
            },
        };
        entry.Actions = actions;
        return Journal!.Define(entry);
    }

    /// <summary>
    /// The report would show the annex's value under that name, while the verdict rests on the check's.
    /// </summary>
    private void RefuseRedefinition(Frame frame, string name, in Datum value)
    {
        if (frame.Appended is null
            || frame.Execution.Parameters.IsAdjusting
            || frame.Appended.Contains(frame.Qualify(name)))
        {
            return;
        }

        var earlier = Find(frame.Qualify(name));
        if (!earlier.Exists && frame.Scope == frame.Inner?.Scope)
        {
            earlier = frame.FindInput(name);
        }

        if (!earlier.Exists)
        {
            frame.Appended.Add(frame.Qualify(name));
        }
        else if (!(Tolerance.Equal(earlier.Value.SI, value.SI) && earlier.Value.Word == value.Word))
        {
            throw new Halt(
                $"Annex {frame.Annex!.Info.Code} appends a clause that gives {name} another value, which the verdict "
                + "would not follow. Replace the step instead, or give the annex's value a name of its own.");
        }
    }
}
