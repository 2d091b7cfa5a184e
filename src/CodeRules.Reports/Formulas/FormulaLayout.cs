using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>Turns a formula into nodes: it places the brackets, stacks the fractions that fit a line, and shortens long sums.</summary>
/// <param name="notation">Spells the constants.</param>
/// <param name="mostTerms">A sum, product or list with more terms shows only its first few and its last.</param>
/// <param name="leaf">Gives the node of a name or a constant with a unit.</param>
internal sealed class FormulaLayout(Notation notation, int mostTerms, Func<Formula, MathNode> leaf)
{
    private readonly bool _isLinear = notation.Setting.IsLinear;
    private double _widest;
    private bool _isRaised;

    /// <summary>Whether the last formula had terms left out.</summary>
    public bool IsShortened { get; private set; }

    public static bool IsComparison(Formula formula) => formula is OperationFormula { Operator: >= Operator.Less and <= Operator.Equal };

    /// <summary>Whether a condition is <c>a ≤ x and x ≤ b</c>, which reads better as one chain.</summary>
    public static bool IsRange(Formula formula, out OperationFormula lower, out OperationFormula upper)
    {
        (lower, upper) = formula is OperationFormula { Operator: Operator.And, Operands: [OperationFormula a, OperationFormula b] } ? (a, b) : (null!, null!);
        return lower?.Operator is Operator.Less or Operator.LessEqual && upper.Operator is Operator.Less or Operator.LessEqual
            && Same(lower.Operands[1], upper.Operands[0]);
    }

    /// <param name="formula">The formula.</param>
    /// <param name="room">The width of a line.</param>
    public MathNode Lay(Formula formula, double room)
    {
        (_widest, _isRaised, IsShortened) = (room * LineBreaker.WidestPiece, false, false);
        return Lay(formula);
    }

    // By structure, since a formula that was read from a trace shares no nodes.
    private static bool Same(Formula a, Formula b) => (a, b) switch
    {
        (NameFormula x, NameFormula y) => x.Entry == y.Entry,
        (OperationFormula x, OperationFormula y) =>
            x.Operator == y.Operator && x.Operands.Count == y.Operands.Count && x.Operands.Zip(y.Operands, Same).All(same => same),
        _ => a.GetType() == b.GetType() && a.Evaluate() == b.Evaluate(),
    };

    private static MathNode Fence(MathNode node, Rank least) => node.Rank < least ? new Fenced(node) : node;

    private static Row Call(Operator op, MathNode arguments) => new(Rank.Atom, Tokens.Function(op), new Fenced(arguments));

    private MathNode Lay(Formula formula) => formula switch
    {
        OperationFormula operation => Lay(operation),
        NumberFormula number => notation.Constant(number.Number, Unit.One),
        WordFormula word => Tokens.Word(word.Word),
        PiFormula => Tokens.Pi,
        _ => leaf(formula),
    };

    private MathNode Lay(OperationFormula operation)
    {
        var (op, operands) = (operation.Operator, operation.Operands);
        return op switch
        {
            Operator.Add or Operator.Subtract => Sum(operation),
            Operator.Multiply => Product(operands),
            Operator.Divide => Divide(Term(operands[0]), Term(operands[1])),
            Operator.Power => Raise(Fence(Lay(operands[0]), Rank.Atom), operands[1]),
            Operator.Negate => new Row(Rank.Negative, Tokens.Negative, Fence(Lay(operands[0]), Rank.Quotient)),
            Operator.Min or Operator.Max => Call(op, new Row(Rank.Or, Chain(operands, notation.Separator, Rank.Or, Rank.Or))),
            Operator.And when IsRange(operation, out var lower, out var upper) =>
                new Row(Rank.Relation, Lay(lower), Tokens.Relation(upper.Operator, holds: true), Lay(upper.Operands[1])),
            Operator.And => new Row(Rank.And, Chain(operands, Tokens.And, Rank.And, Rank.And)),
            Operator.Or => new Row(Rank.Or, Chain(operands, Tokens.Or, Rank.Relation, Rank.Relation)),
            Operator.Not when operands[0] is OperationFormula { Operator: Operator.Equal } equal => Compare(equal, holds: false),
            >= Operator.Less and <= Operator.Equal => Compare(operation, holds: true),
            _ => Function(op, Lay(operands[0])),
        };
    }

    private Row Compare(OperationFormula comparison, bool holds) => new(
        Rank.Relation, Fence(Lay(comparison.Operands[0]), Rank.Sum), Tokens.Relation(comparison.Operator, holds), Fence(Lay(comparison.Operands[1]), Rank.Sum));

    private MathNode Function(Operator op, MathNode argument) => _isLinear || argument.Width > _widest ? Call(op, argument) : op switch
    {
        Operator.Sqrt => new Root(argument),
        Operator.Abs => new Fenced(argument, "|", "|"),
        Operator.Floor => new Fenced(argument, "⌊", "⌋"),
        Operator.Ceil => new Fenced(argument, "⌈", "⌉"),
        _ => Call(op, argument),
    };

    private Row Product(IReadOnlyList<Formula> factors)
    {
        var items = Chain(factors, Tokens.Times, Rank.Negative, Rank.Product);
        items[0] = items[0].Rank == Rank.Quotient ? new Fenced(items[0]) : items[0];
        return new(items[0].Rank == Rank.Negative ? Rank.Negative : Rank.Product, items);
    }

    /// <summary>A numerator or denominator that is itself a division takes a slash, so that the main bar stands out.</summary>
    private MathNode Term(Formula formula) =>
        formula is OperationFormula { Operator: Operator.Divide } inner ? Slash(Lay(inner.Operands[0]), Lay(inner.Operands[1])) : Lay(formula);

    private MathNode Divide(MathNode above, MathNode below) =>
        _isLinear || _isRaised || above.Width > _widest || below.Width > _widest ? Slash(above, below) : new Fraction(above, below);

    private static Row Slash(MathNode above, MathNode below)
    {
        above = above.Rank == Rank.Quotient ? new Fenced(above) : Fence(above, Rank.Negative);
        return new Row(above.Rank == Rank.Negative ? Rank.Negative : Rank.Quotient, above, Tokens.Slash, Fence(below, Rank.Power));
    }

    private MathNode Raise(MathNode @base, Formula exponent)
    {
        var wasRaised = _isRaised;
        _isRaised = true;
        var raised = Lay(exponent);
        _isRaised = wasRaised;
        return notation.Setting.Measure(raised) > _widest / 2
            ? new Row(Rank.Power, @base, Tokens.Caret, Fence(raised, Rank.Atom))
            : new Power(@base, _isLinear ? Fence(raised, Rank.Atom) : raised);
    }

    /// <summary>a + b - c + d nests to the left, as deep as it is long, so it is unrolled without recursion.</summary>
    private Row Sum(OperationFormula sum)
    {
        if (sum.Operands[0] is not OperationFormula { Operator: Operator.Add or Operator.Subtract })
        {
            return new(Rank.Sum, Chain(sum.Operands, sum.Operator == Operator.Add ? Tokens.Plus : Tokens.Minus, Rank.Sum, Rank.Quotient));
        }

        var (terms, signs) = (new List<Formula>(), new List<Token>());
        Formula first = sum;
        while (first is OperationFormula { Operator: Operator.Add or Operator.Subtract } inner)
        {
            for (var i = inner.Operands.Count - 1; i > 0; i--)
            {
                terms.Add(inner.Operands[i]);
                signs.Add(inner.Operator == Operator.Add ? Tokens.Plus : Tokens.Minus);
            }

            first = inner.Operands[0];
        }

        terms.Add(first);
        terms.Reverse();
        signs.Reverse();
        return new(Rank.Sum, Chain(terms, Tokens.Plus, Rank.Sum, Rank.Quotient, signs));
    }

    private MathNode[] Chain(IReadOnlyList<Formula> operands, Token sign, Rank first, Rank later, List<Token>? signs = null)
    {
        var count = operands.Count;
        var shown = count > mostTerms ? mostTerms / 4 : count;
        var items = new MathNode[(2 * (shown < count ? shown + 2 : shown)) - 1];
        items[0] = Fence(Lay(operands[0]), first);
        for (var i = 1; i < shown; i++)
        {
            (items[(2 * i) - 1], items[2 * i]) = (signs?[i - 1] ?? sign, Fence(Lay(operands[i]), later));
        }

        if (shown < count)
        {
            var last = count - 1;
            (items[(2 * shown) - 1], items[2 * shown]) = (signs?[shown - 1] ?? sign, Tokens.Word($"... {Numbers.Format(last - shown)} more ..."));
            (items[(2 * shown) + 1], items[(2 * shown) + 2]) = (signs?[last - 1] ?? sign, Fence(Lay(operands[last]), later));
            IsShortened = true;
        }

        return items;
    }
}
