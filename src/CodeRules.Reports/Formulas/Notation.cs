using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>A value as it is printed.</summary>
/// <param name="Node">The number with its unit, or the word.</param>
/// <param name="Value">What a reader takes it to be.</param>
internal readonly record struct Printed(MathNode Node, Datum Value);

/// <summary>Rounds numbers and spells them with their units, as the options of a report ask.</summary>
internal sealed class Notation(ReportOptions options, Setting setting)
{
    public const int UsualDigits = 4;
    private const int MostExactDigits = 9;

    private static readonly ConcurrentDictionary<string, Unit> _customary = new();
    private static readonly ConcurrentDictionary<string, MathNode> _units = new();

    public Setting Setting => setting;

    public Token Separator => options.DecimalComma ? Tokens.Semicolon : Tokens.Comma;

    /// <summary>The digits that spell a number exactly, as they do for most that somebody typed; else <paramref name="otherwise"/>.</summary>
    public static int DigitsOf(double number, int otherwise)
    {
        var size = Math.Abs(number);
        var scaled = size * Math.Pow(10, MostExactDigits - 1 - Math.Floor(Math.Log10(size)));
        return Math.Abs(scaled - Math.Round(scaled)) < 1e-5 ? MostExactDigits : otherwise;
    }

    public Unit Shown(Unit unit) => options.UsCustomary && unit.Text.Length > 0 ? _customary.GetOrAdd(unit.Text, _ => CustomaryUnits.For(unit)) : unit;

    public string Ratio(double ratio) => Mark(Numbers.Ratio(ratio));

    /// <summary>A value in the unit that stands for the given one. With <paramref name="isGiven"/>, a short number keeps all its digits.</summary>
    public Printed Value(Datum value, Unit unit, int digits = UsualDigits, bool isGiven = false, bool withUnit = true)
    {
        if (value.Kind != DatumKind.Number)
        {
            return new(Tokens.Word(value.ToString(unit)), value);
        }

        unit = Shown(unit.Dimension == value.Dimension ? unit : Unit.DisplayFor(value.Dimension));
        var number = value.SI / unit.Size;
        var text = Numbers.Format(number, isGiven ? Math.Max(digits, DigitsOf(number, digits)) : digits);

        // Any pure number may be a utilisation, and one that fails must not show as 1.
        while (text == "1" && unit.Text.Length == 0 && !Tolerance.AtMost(number, 1))
        {
            text = Numbers.Format(number, ++digits);
        }

        var read = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) ? parsed : number;
        return new(Quantity(text, withUnit ? unit : Unit.One), new Datum(read * unit.Size, value.Dimension));
    }

    /// <summary>A constant of a formula, in its own unit.</summary>
    public MathNode Constant(double number, Unit unit) =>
        Quantity(number is >= 0 and < 1e6 && number == (int)number ? ((int)number).ToString(CultureInfo.InvariantCulture) : Numbers.Format(number, DigitsOf(number, 6)), unit);

    public MathNode UnitOf(Unit unit) => setting.IsLinear ? new Token(TokenKind.Unit, unit.Text) : _units.GetOrAdd(unit.Text, Typeset);

    private static MathNode Typeset(string unit)
    {
        var pieces = Regex.Split(unit.Replace("*", "·").Replace("deg", "°"), @"\^([0-9.]+)");
        var nodes = new List<MathNode>();
        for (var i = 0; i < pieces.Length && pieces[i].Length > 0; i += 2)
        {
            var letters = new Token(TokenKind.Unit, pieces[i]);
            nodes.Add(i + 1 < pieces.Length ? new Power(letters, new Token(TokenKind.Number, pieces[i + 1])) : letters);
        }

        return nodes.Count == 1 ? nodes[0] : new Row(Rank.Product, [.. nodes]);
    }

    private string Mark(string number) => options.DecimalComma ? number.Replace('.', ',') : number;

    private MathNode Quantity(string number, Unit unit)
    {
        var node = Number(number);
        if (unit.Text.Length == 0)
        {
            return node;
        }

        var rank = node.Rank == Rank.Negative ? Rank.Negative : Rank.Product;
        return unit.Text == "deg" && !setting.IsLinear ? new Row(rank, node, UnitOf(unit)) : new Row(rank, node, Tokens.Space, UnitOf(unit));
    }

    private MathNode Number(string text)
    {
        if (text[0] == '-')
        {
            return new Row(Rank.Negative, Tokens.Negative, Number(text.Substring(1)));
        }

        var e = setting.IsLinear ? -1 : text.IndexOf('e');
        return e < 0
            ? new Token(TokenKind.Number, Mark(text))
            : new Row(Rank.Product, Number(text.Substring(0, e)), Tokens.TimesTen, new Power(Tokens.Ten, Number(text.Substring(e + 1))));
    }
}
