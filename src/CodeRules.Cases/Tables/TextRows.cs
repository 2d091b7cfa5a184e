using System.Text;
using nietras.SeparatedValues;

namespace CodeRules.Cases.Tables;

/// <summary>
/// The rows of a CSV or TSV file. Sep finds lines and cells. It takes a quote anywhere for the start of a quoted text, so that 12" in one
/// cell would swallow the rows after it; lines with a quote are therefore split here, where only a cell's first character opens one.
/// </summary>
internal sealed class TextRows(string name, TextReader text, char separator) : IRowReader
{
    private const int MostLinesInACell = 100;

    private readonly List<string> _ahead = [];
    private readonly StringBuilder _cell = new();
    private SepReader? _reader;
    private bool _hasEnded;
    private long _line;

    private enum Quotes
    {
        Closed,
        Open,
        Stray,
    }

    public bool Read(RowBlock block)
    {
        if (_ahead.Count > 0)
        {
            var line = _ahead[0];
            _ahead.RemoveAt(0);
            AddQuoted(block, line);
            return true;
        }

        if (!MoveNext())
        {
            return false;
        }

        var row = _reader!.Current;
        if (row.Span.Contains('"'))
        {
            AddQuoted(block, row.Span.ToString());
            return true;
        }

        var count = row.ColCount;
        block.Place(row.Span, count);
        for (var i = 0; i < count; i++)
        {
            block.Mark(row[i].Span.Length);
        }

        block.EndRow(++_line, isOneLine: true);
        return true;
    }

    public void Dispose()
    {
        _reader?.Dispose();
        text.Dispose();
    }

    private bool MoveNext()
    {
        try
        {
            _reader ??= new Sep(separator).Reader(options =>
                options with { HasHeader = false, DisableColCountCheck = true, DisableQuotesParsing = true }).From(text);
            _hasEnded = _hasEnded || !_reader.MoveNext();
            return !_hasEnded && (_reader.Current.Span.Length <= Limits.LineLength ? true : throw TooLong());
        }
        catch (NotSupportedException)
        {
            throw TooLong();
        }

        CaseFileException TooLong() => new(name, $"row {_line + _ahead.Count + 1} is longer than {Limits.LineLength} characters.");
    }

    private void AddQuoted(RowBlock block, string line)
    {
        var (joined, used, quotes) = (line, 0, Split(block, line));
        while (quotes == Quotes.Open && used < MostLinesInACell && joined.Length < Limits.LineLength && Peek(used) is { } next)
        {
            (joined, used) = (joined + "\n" + next, used + 1);
            quotes = next.Contains('"') ? Split(block, joined) : quotes;
        }

        if (quotes == Quotes.Closed && !(used > 0 && AreWholeRows(line, _ahead[used - 1])))
        {
            block.EndRow(++_line);
            _line += used;
            _ahead.RemoveRange(0, used);
            return;
        }

        block.Abandon();
        foreach (var cell in line.AsSpan().Split(separator))
        {
            block.Add(line.AsSpan(cell));
        }

        block.EndRow(++_line, "A cell begins with a quote (\") and does not end with one.");
    }

    /// <summary>Whether two stray quotes in one column of two rows look like one cell of several lines.</summary>
    private bool AreWholeRows(string first, string last)
    {
        var count = first.AsSpan().Count(separator);
        var between = first.AsSpan(first.LastIndexOf('"')).Count(separator) + last.AsSpan(0, last.IndexOf('"')).Count(separator);
        return count >= 3 && count == last.AsSpan().Count(separator) && between == count;
    }

    private string? Peek(int index)
    {
        if (index == _ahead.Count && MoveNext())
        {
            _ahead.Add(_reader!.Current.Span.ToString());
        }

        return _ahead.ElementAtOrDefault(index);
    }

    private Quotes Split(RowBlock block, ReadOnlySpan<char> rest)
    {
        for (block.Abandon(); ;)
        {
            var isQuoted = rest.TrimStart(' ') is ['"', ..];
            if (isQuoted && !TakeQuoted(block, ref rest))
            {
                return Quotes.Open;
            }

            var end = rest.IndexOf(separator);
            var cell = end < 0 ? rest : rest[..end];
            if (!isQuoted)
            {
                block.Add(cell);
            }
            else if (!cell.IsWhiteSpace())
            {
                return Quotes.Stray;
            }

            if (end < 0)
            {
                return Quotes.Closed;
            }

            rest = rest[(end + 1)..];
        }
    }

    private bool TakeQuoted(RowBlock block, ref ReadOnlySpan<char> rest)
    {
        _cell.Clear();
        for (rest = rest.TrimStart(' ')[1..]; rest.IndexOf('"') is >= 0 and var end; rest = rest[(end + 2)..])
        {
            if (rest[(end + 1)..] is not ['"', ..])
            {
                block.Add(_cell.Length == 0 ? rest[..end] : _cell.Append(rest[..end]).ToString());
                rest = rest[(end + 1)..];
                return true;
            }

            _cell.Append(rest[..(end + 1)]);
        }

        return false;
    }
}
