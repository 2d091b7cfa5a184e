using System.Globalization;

namespace CodeRules.Structures;

/// <summary>Reads a sum as an engineer types it: <c>1.35 G + 1.5*0.6W - 0.3E1</c>.</summary>
internal sealed class SumReader
{
    private const double GreatestFactor = 1e6;
    private const string Sample = "Write it as in 1.35 G + 1.5*0.6 W";

    private readonly string _text;
    private readonly RowIndex _cases;
    private readonly SortedDictionary<int, double> _factors = [];
    private int _at;

    private SumReader(string text, RowIndex cases)
    {
        _text = text;
        _cases = cases;
    }

    private bool IsAtEnd => _at == _text.Length;

    private bool IsAtSign => _text[_at] is '+' or '-' or '−';

    /// <returns>What is wrong, to follow the input's name in a message; null if the sum was read.</returns>
    public static string? Read(string text, RowIndex cases, out Term[] terms)
    {
        var reader = new SumReader(text.Trim(), cases);
        string? error;
        do
        {
            error = reader.ReadTerm();
        }
        while (error is null && !reader.IsAtEnd);

        terms = [.. reader._factors.Where(term => term.Value != 0).Select(term => new Term(term.Key, term.Value))];
        return error ?? (terms.Length == 0 ? "has no term with a factor other than 0" : null);
    }

    private string? ReadTerm()
    {
        var factor = 1.0;
        if (!IsAtEnd && IsAtSign)
        {
            factor = _text[_at++] == '+' ? 1 : -1;
        }

        string? id = null;
        while (!IsAtEnd && !IsAtSign)
        {
            var next = _text[_at];
            if (char.IsWhiteSpace(next) || next is '*' or '×' or '·')
            {
                _at++;
            }
            else if (IsInNumber(next) && ReadNumber() is { } number)
            {
                factor *= number;
            }
            else if (id is null && ReadId() is { } name)
            {
                id = name;
            }
            else
            {
                return $"cannot be read from {Names.Quote(_text.Substring(_at))} on. {Sample}";
            }
        }

        return id is null ? $"has a term with no load case. {Sample}" : Add(id, factor);
    }

    private string? Add(string id, double factor)
    {
        if (_cases.Find(id) is not { } index)
        {
            return _cases.Unknown(id, "load case");
        }

        _factors.TryGetValue(index, out var earlier);
        _factors[index] = earlier + factor;
        return Math.Abs(factor) <= GreatestFactor ? null : $"gives {Names.Quote(id)} a factor above a million";
    }

    private static bool IsInNumber(char letter) => letter is (>= '0' and <= '9') or '.';

    /// <summary>A number has no exponent, since 0.3E1 is 0.3 times the case E1.</summary>
    private double? ReadNumber()
    {
        var end = EndOf(IsInNumber);
        var digits = _text.Substring(_at, end - _at);
        if (!double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        _at = end;
        return number;
    }

    private string? ReadId()
    {
        var start = _at;
        if (char.IsLetter(_text[start]))
        {
            _at = EndOf(SumText.ContinuesName);
            return _text.Substring(start, _at - start);
        }

        var closing = _text[start] == '"' ? _text.IndexOf('"', start + 1) : -1;
        if (closing < 0)
        {
            return null;
        }

        _at = closing + 1;
        return _text.Substring(start + 1, closing - start - 1);
    }

    private int EndOf(Func<char, bool> belongs)
    {
        var end = _at;
        while (end < _text.Length && belongs(_text[end]))
        {
            end++;
        }

        return end;
    }
}
