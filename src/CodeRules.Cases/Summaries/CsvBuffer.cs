using System.Buffers;
using System.Text;
using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Summaries;

/// <summary>Rows as CSV in UTF-8.</summary>
internal sealed class CsvBuffer(Stream stream, char separator, DecimalMark mark) : RowBuffer
{
    private static readonly SearchValues<char> _startFormulas = SearchValues.Create("=+-@");
    private static readonly string[] _statuses = [.. Enum.GetValues<Status>().Select(status => status.ToWord())];

    // A spreadsheet may split at another separator than ours, and would then run what follows it.
    private readonly SearchValues<char> _needQuotes = SearchValues.Create([separator, '"', '\n', '\r', '\t', ';']);
    private readonly SearchValues<char> _needQuotesInLine = SearchValues.Create("\t;".Replace(separator.ToString(), ""));
    private char[] _text = new char[1 << 12];
    private byte[] _bytes = [];
    private int _length;

    public override DecimalMark? Mark => mark;

    public override void Text(ReadOnlySpan<char> text)
    {
        Reserve((2 * text.Length) + 4);
        var mayRun = !text.IsEmpty && text[0] is not (>= '0' and <= '9') && MayRun(text.TrimStart());
        if (!mayRun && !text.ContainsAny(_needQuotes))
        {
            Append(text);
        }
        else
        {
            Quote(text, mayRun);
        }

        _text[_length++] = separator;
    }

    public override void Number(double number)
    {
        Reserve(Digits.Longest + 1);
        if (mark == DecimalMark.Comma && separator == ',')
        {
            Span<char> digits = stackalloc char[Digits.Longest];
            Text(digits[..Digits.Write(number, ',', digits)]);
            return;
        }

        _length += Digits.Write(number, mark == DecimalMark.Comma ? ',' : '.', _text.AsSpan(_length));
        _text[_length++] = separator;
    }

    public override bool TryCopy(in Row row, char parting)
    {
        if (parting != separator || !row.IsOneLine || row.Line.ContainsAny(_needQuotesInLine))
        {
            return false;
        }

        for (var i = row.Line.ContainsAny(_startFormulas) ? 0 : row.Count; i < row.Count; i++)
        {
            if (MayRun(row[i]))
            {
                return false;
            }
        }

        Reserve(row.Line.Length + 1);
        Append(row.Line);
        _text[_length++] = separator;
        return true;
    }

    /// <summary>
    /// Programs read CSV, so the status keeps its five words, and the column <c>complete</c> says the rest.
    /// </summary>
    public override void Status(Status status, bool isComplete) => Text(_statuses[(int)status]);

    public override void EndRow() => _text[_length - 1] = '\n';

    public override void Flush()
    {
        _bytes = _bytes.Length >= 3 * _length ? _bytes : new byte[3 * _text.Length];
        stream.Write(_bytes, 0, Encoding.UTF8.GetBytes(_text.AsSpan(0, _length), _bytes));
        _length = 0;
    }

    /// <summary>Whether a spreadsheet would take it for a formula. A signed number, with or without a unit, can do no harm.</summary>
    private static bool MayRun(ReadOnlySpan<char> text) => text is ['=' or '@', ..]
        || (text is ['+' or '-', _, ..] && !CellNumber.TryRead(text, out _) && !Quantities.TryParse(text.ToString(), DecimalMark.Point, out _, out _, out _));

    private void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(_text.AsSpan(_length));
        _length += text.Length;
    }

    private void Quote(ReadOnlySpan<char> text, bool mayRun)
    {
        _text[_length++] = '"';
        if (mayRun)
        {
            _text[_length++] = '\'';
        }

        foreach (var c in text)
        {
            _text[_length++] = char.IsControl(c) && c is not ('\n' or '\t') ? ' ' : c;
            if (c == '"')
            {
                _text[_length++] = c;
            }
        }

        _text[_length++] = '"';
    }

    private void Reserve(int count)
    {
        if (_length + count > _text.Length)
        {
            Array.Resize(ref _text, 2 * (_length + count));
        }
    }
}
