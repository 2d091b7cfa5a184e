using System.Globalization;
using System.Text.RegularExpressions;

namespace CodeRules.Studies;

/// <summary>Arithmetic on named values, with their dimensions. A result that cannot be had for want of a value is NaN.</summary>
internal sealed partial class Expression
{
    private const int Longest = 500;

    private readonly string _text;
    private readonly Queue<string> _tokens;
    private readonly Func<Value[], Value> _root;

    /// <exception cref="StudyException">The text is no expression.</exception>
    public Expression(string text)
    {
        _text = text;
        _tokens = new(text.Length > Longest ? throw Wrong("it is too long") : Token().Matches(text).Select(match => match.Value));
        _root = Sum();
        if (_tokens.TryPeek(out var rest))
        {
            throw Wrong($"{Names.Quote(rest)} is out of place");
        }
    }

    /// <summary>The names in it, as typed.</summary>
    public List<string> Symbols { get; } = [];

    /// <param name="values">One for each of the <see cref="Symbols"/>.</param>
    public Value Evaluate(Value[] values) => Array.Exists(values, value => double.IsNaN(value.SI)) ? double.NaN : _root(values);

    [GeneratedRegex(@"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|\p{L}[\w.]*|\S")]
    private static partial Regex Token();

    private StudyException Wrong(string why) => new($"{Names.Quote(_text)} cannot be worked out: {why}.");

    private bool Takes(string token) => _tokens.TryPeek(out var next) && next == token && _tokens.TryDequeue(out _);

    private Func<Value[], Value> Sum()
    {
        var sum = Product();
        while ((Takes("+") ? 1 : Takes("-") ? -1 : 0) is not 0 and var sign)
        {
            var (left, right) = (sum, Product());
            sum = values => Add(left(values), sign * right(values));
        }

        return sum;
    }

    private Value Add(Value a, Value b) => a.Dimension == b.Dimension ? a + b : throw Wrong($"it adds {b.Dimension} to {a.Dimension}");

    private Func<Value[], Value> Product()
    {
        var product = Power();
        while ((Takes("*") ? 1 : Takes("/") ? -1 : 0) is not 0 and var power)
        {
            var (left, right) = (product, Power());
            product = values => power > 0 ? left(values) * right(values) : left(values) / right(values);
        }

        return product;
    }

    private Func<Value[], Value> Power()
    {
        if (Takes("-"))
        {
            var operand = Power();
            return values => -operand(values);
        }

        var atom = Atom();
        var exponent = Takes("^") ? Power() : null;
        return exponent is null ? atom : values => Raise(atom(values), exponent(values));
    }

    private Value Raise(Value a, Value exponent) => exponent.Dimension == Dimension.None && a.Dimension.Pow(exponent.SI) is { } dimension
        ? Value.FromSI(Math.Pow(a.SI, exponent.SI), dimension)
        : throw Wrong($"{a.Dimension} cannot be raised to {exponent}");

    private Func<Value[], Value> Atom()
    {
        var token = _tokens.TryDequeue(out var next) ? next : throw Wrong("it ends too soon");
        if (token == "(")
        {
            var inner = Sum();
            return Takes(")") ? inner : throw Wrong("a bracket is not closed");
        }

        if (char.IsLetter(token[0]))
        {
            var index = Symbols.Count;
            Symbols.Add(token);
            return values => values[index];
        }

        return double.TryParse(token, CultureInfo.InvariantCulture, out var number) ? _ => number : throw Wrong($"{Names.Quote(token)} is out of place");
    }
}
