using CodeRules.Cases.Tables;

namespace CodeRules.Cases;

/// <summary>The rows of a table that share a value, such as those of one member, and the worst of them.</summary>
public sealed class RowGroup
{
    private readonly long[] _counts = new long[(int)Status.Computed + 1];
    private (Status Status, double Ratio) _worst;
    private (long Row, double Ratio) _greatest = (0, -1);
    private long _incomplete;
    private long _firstIncomplete;

    internal RowGroup(string value) => Value = value;

    /// <summary>The value that its rows share, which is the id of its result.</summary>
    public string Value { get; }

    /// <summary>The number of its rows.</summary>
    public long Count => _counts.Sum();

    /// <summary>The number of its worst row: its line in the file or its row in the sheet, from 1.</summary>
    public long WorstRow { get; private set; }

    /// <summary>The cells that name its worst row, by heading: its id, and those that are no input.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Labels { get; internal set; } = [];

    internal KeptRow? Kept { get; private set; }

    /// <summary>Takes the next row of the table.</summary>
    /// <param name="row">The row.</param>
    /// <param name="status">Its status.</param>
    /// <param name="ratio">Its utilisation: -1 if nothing was verified, and infinite if there is no resistance.</param>
    /// <param name="isComplete">Whether it is complete.</param>
    /// <returns>Whether it is the worst so far. Of equal rows the first counts.</returns>
    internal bool Add(in Row row, Status status, double ratio, bool isComplete)
    {
        _counts[(int)status]++;
        if (!isComplete && status != Status.Invalid && _incomplete++ == 0)
        {
            _firstIncomplete = row.Number;
        }

        if (!Tolerance.AtMost(ratio, _greatest.Ratio))
        {
            _greatest = (row.Number, ratio);
        }

        // The statuses are declared from the worst to the best.
        var isWorst = WorstRow == 0 || status < _worst.Status
            || (status == _worst.Status && !Tolerance.AtMost(ratio, _worst.Ratio));
        if (isWorst)
        {
            _worst = (status, ratio);
            WorstRow = row.Number;
        }

        return isWorst;
    }

    internal void Keep(in Row row) => Kept = KeptRow.Of(row);

    /// <summary>The case of its worst row, under its value. It names that row, and hides no other.</summary>
    internal Case Stand(Case worst)
    {
        string[] incomplete = _incomplete == 0 || (_incomplete == 1 && _firstIncomplete == WorstRow)
            ? []
            : [$"{Rows(_incomplete)} incomplete, first row {_firstIncomplete}"];
        Message[] invalid = _worst.Status == Status.Invalid ? [new(Severity.Error, Describe())] : [];
        return worst with
        {
            Id = Value,
            Notes = [Describe()],
            LeftOut = [.. worst.LeftOut, .. incomplete],
            Errors = [.. invalid, .. worst.Errors],
        };
    }

    private static string Rows(long count) => count == 1 ? "1 row that is" : $"{count} rows that are";

    private string Describe()
    {
        var labels = string.Join(", ", Labels.Select(label => $"{label.Key} {Names.Quote(label.Value)}"));
        var counts = Enum.GetValues<Status>().Where(status => _counts[(int)status] > 0)
            .Select(status => $"{_counts[(int)status]} {status.ToWord()}");
        var text = $"Row {WorstRow}{(labels.Length > 0 ? $" ({labels})" : "")} is the worst of {Count}: "
            + $"{string.Join(", ", counts)}.";
        if (Tolerance.AtMost(_greatest.Ratio, _worst.Ratio))
        {
            return text;
        }

        var greatest = double.IsFinite(_greatest.Ratio) ? Numbers.Format(_greatest.Ratio) : "without bound";
        return $"{text} The greatest utilisation, {greatest}, is that of row {_greatest.Row}.";
    }
}
