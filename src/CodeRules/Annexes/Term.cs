using CodeRules.Contracts;

namespace CodeRules;

/// <summary>One term of a condition: <c>shape=i|rhs</c>, or a comparison such as <c>f_y&lt;=460 MPa</c>.</summary>
internal sealed class Term
{
    private readonly string _sign;
    private readonly string[] _keys;
    private readonly Datum[] _numbers;

    /// <exception cref="FormatException">It is no term.</exception>
    public Term(string text)
    {
        Text = text.Trim();
        var at = Math.Max(0, Text.IndexOfAny(['=', '<', '>']));
        Name = Text.Substring(0, at).Trim();
        _sign = string.Concat(Text.Skip(at).TakeWhile(c => c is '=' or '<' or '>'));
        Words = [.. Text.Substring(at + _sign.Length).Split('|').Select(word => word.Trim())];
        _keys = Array.ConvertAll(Words, Names.Normalise);
        _numbers = Array.ConvertAll(Words, word => Quantities.TryParse(word, default, out var number, out var unit, out _) ? number * unit : default(Datum));
        var isSound = _sign == "=" ? Words.All(word => word.Length > 0 && word.IndexOfAny(['=', '<', '>']) < 0)
            : _sign is "<" or "<=" or ">" or ">=" && _numbers is [{ Kind: DatumKind.Number }];
        if (!isSound || Name.Length == 0 || !Name.All(c => char.IsLetterOrDigit(c) || c is '_' or '.'))
        {
            throw new FormatException($"{Names.Quote(Text)} is no condition: write name=a|b or name<=460 MPa, and join terms with &");
        }
    }

    public string Text { get; }

    public string Prose => $"{Name} {_sign} {string.Join(" or ", Words)}";

    public string Name { get; }

    public string[] Words { get; }

    /// <param name="value">What <see cref="Name"/> stands for.</param>
    /// <param name="isName">A text matches by its first part: <c>S355J2</c> is <c>s355</c>, and <c>IPE 270</c> is <c>ipe</c>.</param>
    /// <returns>Null if the value is of a kind that the term cannot be about.</returns>
    public bool? Holds(Datum value, bool isName = false)
    {
        if (value.Kind == DatumKind.Number)
        {
            return Fits(value.Dimension) ? Array.Exists(_numbers, number => Compare(value.SI, number.SI)) : null;
        }

        if (_sign != "=" || (value.Kind == DatumKind.Flag && !_keys.All(key => key is "true" or "false")))
        {
            return null;
        }

        var word = value.ToString();
        if (Array.IndexOf(Words, word) >= 0)
        {
            return true;
        }

        var typed = Names.Normalise(word);
        return Array.Exists(_keys, key => typed == key || (isName && Begins(typed, key)));
    }

    /// <summary>Keeps the outcome among the calculation's assumptions, so that a live workbook knows when another row would apply.</summary>
    public void Assume(Value value)
    {
        foreach (var bound in _numbers.Select(number => Value.FromSI(number.SI, number.Dimension)))
        {
            _ = (_sign switch { "=" => value.Is(bound), "<=" or ">" => value <= bound, _ => value >= bound }).Unlogged;
        }
    }

    /// <summary>Why no value of this input could be tested against it, or null.</summary>
    public string? Misfit(InputInfo input) => input.Kind switch
    {
        InputKind.Number or InputKind.Count => Fits(input.Unit.Dimension) ? null : $"{Name} is {input.Unit.Dimension}",
        InputKind.Flag => Holds(new(true)) is null ? $"{Name} is true or false" : null,
        InputKind.List => $"{Name} is a list",
        _ when _sign != "=" => $"{Name} is no number",
        _ => Words.Select(word => InputReader.Read(input, new(Name, word), out _, out _)).OfType<string>().Select(why => $"{Name} {why}").FirstOrDefault(),
    };

    /// <summary>Whether no value can meet both.</summary>
    public bool Excludes(Term other) => Name == other.Name && (
        _sign == "=" ? _numbers.Where(number => number.Kind == DatumKind.Number).Concat(Words.Select(word => new Datum(word))).All(one => other.Holds(one) != true)
        : other._sign == "=" ? other.Excludes(this)
        : _sign[0] != other._sign[0] && (Holds(other._numbers[0]) == false || other.Holds(_numbers[0]) == false));

    private static bool Begins(string name, string key) =>
        key.Length > 0 && name.StartsWith(key, StringComparison.Ordinal) && char.IsDigit(name[key.Length]) != char.IsDigit(key[key.Length - 1]);

    private bool Fits(Dimension dimension) => Array.TrueForAll(_numbers, number => number.Kind == DatumKind.Number && number.Dimension == dimension);

    private bool Compare(double value, double bound) => _sign switch
    {
        "=" => Tolerance.Equal(value, bound),
        "<=" => Tolerance.AtMost(value, bound),
        ">=" => Tolerance.AtMost(bound, value),
        "<" => !Tolerance.AtMost(bound, value),
        _ => !Tolerance.AtMost(value, bound),
    };
}

/// <summary>A condition of an annex, which holds if all its terms do.</summary>
internal sealed class Terms
{
    private const string Check = "check";

    private Terms(Term[] all) => (All, OnValues) = (all, Array.FindAll(all, term => term.Name != Check));

    public Term[] All { get; }

    /// <summary>Those that a case's values decide. The others are on its check.</summary>
    public Term[] OnValues { get; }

    public string Text => string.Join(" & ", All.Select(term => term.Text));

    public IEnumerable<string> Checks => All.Except(OnValues).SelectMany(term => term.Words);

    /// <exception cref="FormatException">It is no condition.</exception>
    public static Terms Parse(string? text) => new(string.IsNullOrWhiteSpace(text) ? [] : [.. text!.Split('&').Select(term => new Term(term))]);

    public bool Allows(string check) => All.Except(OnValues).All(term => term.Holds(check) == true);

    public bool Excludes(Terms other) => All.Any(term => other.All.Any(term.Excludes));
}
