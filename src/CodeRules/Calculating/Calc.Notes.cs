using CodeRules.Drawings;
using CodeRules.Log;

namespace CodeRules;

// What a report shows and no verdict depends on.
public sealed partial class Calc
{
    internal bool Draws { get; init; } = true;

    /// <summary>Adds a remark, once however often it is made.</summary>
    public void Note(string text) => Remark(text, Severity.Note);

    /// <summary>Adds a warning, which stands beside the verdict, once however often it is made.</summary>
    public void Warn(string text) => Remark(text, Severity.Warning);

    /// <summary>Warns of those of the inputs that the user gave, and that this case has no use for.</summary>
    /// <param name="reason">What ends the sentence "The input x is not used", such as "with a steel deck".</param>
    /// <param name="inputs">The names of the inputs.</param>
    public void Unused(string reason, params string[] inputs)
    {
        foreach (var input in inputs)
        {
            if (IsGiven(input))
            {
                Warn($"The input {input} is not used {reason}.");
            }
        }
    }

    /// <summary>Adds a table. Build its rows only if <see cref="IsTraced"/>.</summary>
    /// <param name="name">The name by which it can be asked for.</param>
    /// <param name="description">Its caption.</param>
    /// <param name="columns">The columns.</param>
    /// <param name="rows">The rows, one cell a column.</param>
    /// <param name="role">What it is for.</param>
    /// <param name="markedRow">The row to emphasise.</param>
    public void Table(
        string name, string description, IReadOnlyList<Column> columns, IEnumerable<IReadOnlyList<Datum>> rows,
        TableRole role = TableRole.Overview, int? markedRow = null)
    {
        if (_journal is null)
        {
            return;
        }

        IReadOnlyList<IReadOnlyList<Datum>> cells = [.. rows];
        if (cells.Any(row => row.Count != columns.Count || row.Any(cell => !(Math.Abs(cell.SI) <= Value.Greatest))))
        {
            Note($"The table '{description}' is left out: not all of its cells have a value.");
            return;
        }

        _journal.Add(new TableEntry
        {
            Name = Qualify(name), Description = description, Columns = columns, Rows = cells, Role = role, MarkedRow = markedRow,
            Clause = _clause, Scope = _scope,
        });
    }

    /// <summary>Adds a sketch or plot. Build it only if <see cref="IsTraced"/>. A check that runs inside another draws nothing.</summary>
    public void Draw(Drawing drawing)
    {
        if (_inner is null && Draws)
        {
            _journal?.Add(new FigureEntry { Figure = drawing.ToFigure(), Clause = _clause, Scope = _scope });
        }
    }

    private void Remark(string text, Severity severity)
    {
        if (_detail == Detail.Verdict || ValuesOnly || (severity == Severity.Note && !IsTraced) || !_remarks.Add(text))
        {
            return;
        }

        if (severity == Severity.Warning)
        {
            _warnings.Add(new(severity, text));
        }

        _journal?.Add(new NoteEntry { Text = text, Severity = severity, Clause = _clause, Scope = _scope });
    }
}
