using System.Runtime.InteropServices;

namespace CodeRules.Cases.Tables;

/// <summary>Evaluates the rows of a table straight from their cells. It serves one thread at a time.</summary>
internal sealed class RowRunner(CaseTable table, IReadOnlyList<string> wanted)
{
    private const int MostPlans = 256;

    private readonly List<Plan> _plans = [];
    private readonly List<string> _leftOut = [];
    private readonly Datum[] _values = new Datum[table.Inputs.Length];

    /// <summary>What running the row's case gives. Only a row that is invalid, or is unusual in its form, is made into a case for that.</summary>
    public Outcome Run(in Row row, long ordinal) =>
        (table.Groups is null && table.FaultOf(row) is null && PlanFor(row) is { } plan && TryRead(row, plan)
            ? plan.Case.TryEvaluate(_values)
            : null)
        ?? table.Engine.Run(table.CaseOf(row, ordinal), withFigures: false).ToOutcome();

    private bool TryRead(in Row row, Plan plan)
    {
        var columns = table.Inputs;
        for (var i = 0; i < columns.Length; i++)
        {
            var column = columns[i].Index;
            if (row.KindOf(column) > CellKind.Number)
            {
                return false;
            }

            if (row.Typed(column).IsEmpty)
            {
                _values[i] = default;
            }
            else if (plan.TakesNumber[i] && table.Cells.TryNumber(row, column, out var number))
            {
                _values[i] = columns[i].Source.TurnsSign ? -number : number;
            }
            else if (columns[i].Source.TurnsSign
                || !TryReadText(row, columns[i], ref _values[i], ref plan.LastTexts[i]))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryReadText(in Row row, TableColumn column, ref Datum value, ref string? last)
    {
        var cell = row[column.Index];
        if (cell.IsEmpty)
        {
            value = default;
            return true;
        }

        // A sheet's number has a decimal point, whatever its text cells have.
        if (row.KindOf(column.Index) == CellKind.Number && table.Cells.Mark == DecimalMark.Comma && cell.Contains('.'))
        {
            return false;
        }

        value = last = cell.SequenceEqual(last) ? last : cell.ToString();
        return !(column.IsNumeric && table.Cells.IsAmbiguous(last!));
    }

    private Plan? PlanFor(in Row row)
    {
        var check = row[table.CheckColumn];
        var annex = row[table.AnnexColumn];
        var leftOut = CollectionsMarshal.AsSpan(table.Omissions.Of(row, _leftOut));
        foreach (var plan in _plans)
        {
            if (check.SequenceEqual(plan.Check) && annex.SequenceEqual(plan.Annex)
                && leftOut.SequenceEqual(plan.LeftOut))
            {
                return plan;
            }
        }

        if (_plans.Count == MostPlans)
        {
            return null;
        }

        var blank = table.Blank(check.ToString(), annex.ToString()) with { LeftOut = [.. leftOut] };
        var found = table.Engine.Find(blank.Check, blank.Annex, out _);
        Given[] varied = [.. table.Inputs.Select(column => new Given(column.Name, default) { Unit = column.Unit, Mark = table.Cells.Mark })];
        bool[] takesNumber = [.. varied.Select(given => found is not null && Vocabulary.Find(found, given.Name) is { } input && Vocabulary.IsNumber(input))];

        // A table may hold several checks, and a wanted value may be another's.
        var prepared = table.Engine.Prepare(
            blank, varied, [.. wanted.Where(name => table.Engine.MayGive(blank, name))]);
        _plans.Add(
            new(check.ToString(), annex.ToString(), [.. leftOut], prepared, takesNumber, new string?[varied.Length]));
        return _plans[^1];
    }

    private sealed record Plan(
        string Check, string Annex, string[] LeftOut, PreparedCase Case, bool[] TakesNumber, string?[] LastTexts);
}
