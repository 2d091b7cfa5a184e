using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CodeRules.Log;

namespace CodeRules.Reports.Tests.Samples;

/// <summary>Reads a printed formula by the rules of school arithmetic. A unit is one more factor, so "a / 2 mm" is (a / 2) · mm.</summary>
internal sealed partial class FormulaReader
{
    private readonly Queue<string> _tokens;
    private readonly IEnumerable<ValueEntry> _names;

    private FormulaReader(string text, IEnumerable<ValueEntry> names) => (_tokens, _names) = (new(Token().Matches(text).Select(match => match.Value)), names);

    private string Next => _tokens.TryPeek(out var next) ? next : ")";

    /// <returns>Its value in SI units.</returns>
    public static double Read(string text, IEnumerable<ValueEntry> names)
    {
        var reader = new FormulaReader(text, names);
        var value = reader.Sum();
        return reader._tokens.Count == 0 ? value : throw new FormatException($"'{reader.Next}' is left over in {text}");
    }

    /// <summary>MathML as text, with brackets only where the layout itself groups: a fraction's parts, a root, an exponent.</summary>
    public static string Linear(XElement element)
    {
        var parts = element.Elements().Select(Linear).ToArray();
        return element.Name.LocalName switch
        {
            "a" => element.Attribute("data-name")!.Value,
            "msub" or "mover" => parts[0],
            "msubsup" => $"{parts[0]}^({parts[2]})",
            "msup" => $"{parts[0]}^({parts[1]})",
            "mfrac" => $"(({parts[0]})/({parts[1]}))",
            "msqrt" => $"sqrt({string.Join(" ", parts)})",
            "mrow" when parts is ["|" or "⌊" or "⌈", .. var body, _] =>
                $"{parts[0] switch { "|" => "abs", "⌊" => "floor", _ => "ceil" }}({string.Join(" ", body)})",
            _ when parts.Length > 0 => string.Join(" ", parts),
            _ => element.Value.Replace("−", "-").Replace("·", "*").Replace("π", "pi").Replace("°", "deg"),
        };
    }

    [GeneratedRegex(@"[0-9]+([.,][0-9]+)?(e-?[0-9]+)?|[A-Za-z]\w*|\S")]
    private static partial Regex Token();

    private static double Call(string function, List<double> x) => function switch
    {
        "min" => x.Min(),
        "max" => x.Max(),
        "ln" => Math.Log(x[0]),
        "lg" => Math.Log10(x[0]),
        "floor" => Math.Floor(x[0] + (1e-9 * Math.Abs(x[0]))),
        "ceil" => Math.Ceiling(x[0] - (1e-9 * Math.Abs(x[0]))),
        _ => (double)typeof(Math).GetMethods().Single(method => method.Name.Equals(function.Replace("arc", "a"), StringComparison.OrdinalIgnoreCase)
            && method.ReturnType == typeof(double)).Invoke(null, [x.Single()])!,
    };

    private bool Takes(string token) => Next == token && _tokens.TryDequeue(out _);

    private double Sum()
    {
        var value = Takes("-") ? -Product() : Product();
        while (Next is "+" or "-")
        {
            value += _tokens.Dequeue() == "+" ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Power();
        while (Next is "*" or "/" || Unit.TryParse(Next, out _) && char.IsLetter(Next[0]))
        {
            Takes("*");
            value = Takes("/") ? value / Power() : value * Power();
        }

        return value;
    }

    private double Power() => Atom() is var value && Takes("^") ? Math.Pow(value, Atom()) : value;

    private double Atom()
    {
        var token = _tokens.Dequeue();
        if (token == "(" || (char.IsLetter(token[0]) && Takes("(")))
        {
            List<double> arguments = [Sum()];
            while (Takes(",") || Takes(";"))
            {
                arguments.Add(Sum());
            }

            return !Takes(")") ? throw new FormatException("A bracket is not closed") : token == "(" ? arguments.Single() : Call(token, arguments);
        }

        return char.IsDigit(token[0]) ? double.Parse(token.Replace(',', '.'), CultureInfo.InvariantCulture)
            : token == "pi" ? Math.PI
            : _names.FirstOrDefault(entry => entry.Name == token)?.Value.SI
                ?? (char.IsLetter(token[0]) ? Unit.Parse(token).Size : throw new FormatException(token));
    }
}
