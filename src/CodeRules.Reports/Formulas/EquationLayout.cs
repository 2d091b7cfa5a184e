using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>Lays out the steps of one calculation as symbol = formula = numbers = result.</summary>
internal sealed partial class EquationLayout
{
    // The printed numbers give the result to this part of it. Where four digits do not, as in a small difference, they get more.
    private const double Agreement = 2e-3;

    private static readonly int[] _digitsToTry = [Notation.UsualDigits, 5, 6, 8, 10];

    private readonly Dictionary<ValueEntry, Printed> _printed = new(32);
    private readonly Notation _notation;
    private readonly FormulaLayout _symbols;
    private readonly FormulaLayout _numbers;
    private readonly Func<ValueEntry, Datum> _asPrinted;
    private int _digits = Notation.UsualDigits;

    public EquationLayout(Notation notation, int mostTerms)
    {
        _notation = notation;
        _symbols = new(notation, mostTerms,
            leaf => leaf is QuantityFormula constant ? notation.Constant(constant.Number, constant.Unit) : SymbolOf(((NameFormula)leaf).Entry));
        _numbers = new(notation, mostTerms, leaf => leaf is QuantityFormula constant ? Print(constant) : Print(((NameFormula)leaf).Entry, _digits).Node);
        _asPrinted = entry => Print(entry, _digits).Value;
    }

    /// <summary>The anchor of a list's table, which no value's name gives.</summary>
    public static string AnchorOfList(string list) => ":" + Characters.Slug(list);

    public static Symbol SymbolOf(ValueEntry entry) =>
        entry is InputEntry { List: { } list } ? Symbol.Of(entry.Symbol).For(entry.Name, AnchorOfList(list))
        : entry.Symbol == entry.Name ? Symbol.Of(entry.Name)
        : Symbol.Of(entry.Symbol).For(entry.Name, Characters.Slug(entry.Name));

    /// <summary>The value with its unit; a word or a text whole.</summary>
    public Inline ValueOf(ValueEntry entry) => entry.Value.Kind == DatumKind.Number ? Print(entry, Notation.UsualDigits).Node : entry.Value.ToString();

    /// <summary>What follows the symbol of a value.</summary>
    public MathNode[] Rows(ValueEntry entry, Symbol lead)
    {
        var room = _notation.Setting.Room - _notation.Setting.Measure(lead);
        var result = Equal(new Result(Print(entry, Notation.UsualDigits).Node));
        MathNode[] parts = (entry as StepEntry)?.Formula switch
        {
            OperationFormula condition when entry.Value.Kind == DatumKind.Flag =>
                HasNames(condition) ? Condition(condition, new Result(Tokens.Word(entry.Value.ToString())), room, defines: true) : [result],
            OperationFormula formula => Derivation(formula, entry.Value, result, room),
            (NameFormula or PiFormula) and var name => [Equal(_symbols.Lay(name, room)), result],
            QuantityFormula constant when !constant.Unit.Equals(_notation.Shown(entry.Unit)) => [Equal(_symbols.Lay(constant, room)), result],
            _ => [result],
        };
        return LineBreaker.Break(parts, _notation.Setting, room);
    }

    public static bool HasNames(Formula formula)
    {
        for (var i = formula is OperationFormula operation ? operation.Operands.Count - 1 : -1; i >= 0; i--)
        {
            if (HasNames(((OperationFormula)formula).Operands[i]))
            {
                return true;
            }
        }

        return formula is NameFormula;
    }

    private static Row Equal(MathNode node) => new(Rank.Relation, Tokens.Equal, node);

    private MathNode[] Derivation(OperationFormula formula, Datum value, MathNode result, double room)
    {
        var symbols = Equal(_symbols.Lay(formula, room));
        return !HasNames(formula) || formula is { Operator: Operator.Negate, Operands: [NameFormula] }
            ? [symbols, result]
            : [symbols, Equal(Substitute(formula, value, room, Notation.UsualDigits)), result];
    }

    private MathNode Substitute(Formula formula, Datum value, double room, int leastDigits)
    {
        _digits = leastDigits;
        var usual = _numbers.Lay(formula, room);
        if (_numbers.IsShortened)
        {
            return usual;
        }

        // Nothing agrees with a residual that is rounding noise, and then more digits would only be in the way.
        foreach (var digits in _digitsToTry)
        {
            _digits = Math.Max(digits, leastDigits);
            if (Math.Abs(formula.Evaluate(_asPrinted).SI - value.SI) <= Agreement * Math.Abs(value.SI))
            {
                return _digits == leastDigits ? usual : _numbers.Lay(formula, room);
            }
        }

        return usual;
    }

    private MathNode Print(QuantityFormula constant) =>
        _notation.Shown(constant.Unit) is var unit && unit.Equals(constant.Unit)
            ? _notation.Constant(constant.Number, unit)
            : _notation.Value(constant.Evaluate(), constant.Unit, Math.Max(6, _digits)).Node;

    private Printed Print(ValueEntry entry, int digits)
    {
        if (digits != Notation.UsualDigits || !_printed.TryGetValue(entry, out var printed))
        {
            printed = _notation.Value(entry.Value, entry.Unit, digits, isGiven: entry is InputEntry or ParameterEntry or LookupEntry);
            if (digits == Notation.UsualDigits)
            {
                _printed[entry] = printed;
            }
        }

        return printed;
    }
}
