using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>A value as it is printed.</summary>
/// <param name="Node">The number with its unit, or the word.</param>
/// <param name="Value">What a reader takes it to be.</param>
internal sealed record Printed(MathNode Node, Datum Value);

/// <summary>Rounds numbers and spells them with their units, as the options of a report ask.</summary>
internal sealed class Notation(ReportOptions options, Setting setting)
{
    public const int UsualDigits = 4;

    private static readonly Token[] _wholeNumbers = [.. Enumerable.Range(0, 13).Select(i => new Token(TokenKind.Number, Numbers.Format(i)))];
    private static readonly ConcurrentDictionary<string, Unit> _customary = new();
    private static readonly ConcurrentDictionary<string, MathNode> _units = new();

    public Setting Setting => setting;

    /// <summary>The same units and decimal mark, for a number within plain words.</summary>
    public Notation Linear => setting.IsLinear ? this : field ??= new(options, Setting.Linear);

    public Token Separator => options.DecimalComma ? Tokens.Semicolon : Tokens.Comma;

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
        var rounded = Rounded.Of(number, digits, isGiven);

        // Any pure number may be a utilisation, and one that fails must not show as 1.
        while (rounded.Value == 1 && unit.Text.Length == 0 && !Tolerance.AtMost(number, 1))
        {
            rounded = Rounded.Of(number, ++digits, isGiven);
        }

        return new(Quantity(rounded.Text, withUnit ? unit : Unit.One), new Datum(rounded.Value * unit.Size, value.Dimension));
    }

    /// <summary>A constant of a formula, in its own unit.</summary>
    public MathNode Constant(double number, Unit unit) => unit.Text.Length == 0 && number >= 0 && number < _wholeNumbers.Length && number == (int)number
        ? _wholeNumbers[(int)number]
        : Quantity(Rounded.Of(number, 6, keepsExact: true).Text, unit);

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
