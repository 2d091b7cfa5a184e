using System.Runtime.CompilerServices;

namespace CodeRules.Log;

/// <summary>The expression that gave a value, as a tree. Reports print it and audits replay it.</summary>
public abstract class Formula
{
    private protected Formula()
    {
    }

    /// <summary>Works the formula out again from the values of the names in it. A formula that makes no sense gives NaN.</summary>
    /// <param name="valueOf">Other values for the names; by default, the logged ones.</param>
    public Datum Evaluate(Func<ValueEntry, Datum>? valueOf = null) => Evaluator.Evaluate(this, valueOf);

    /// <summary>The entries that the formula names, in order, with repeats.</summary>
    public IEnumerable<ValueEntry> Names() => this switch
    {
        NameFormula name => [name.Entry],
        OperationFormula operation => operation.Operands.SelectMany(operand => operand.Names()),
        _ => [],
    };

    /// <summary>The formula in one line of plain text, for messages.</summary>
    public override string ToString() => ToString(entry => entry.Name);

    /// <summary>The formula in one line of plain text, with each name as <paramref name="textOf"/> gives it.</summary>
    public string ToString(Func<ValueEntry, string> textOf) => FormulaText.Write(this, textOf);

    internal static Formula Of(double size, long packed, Formula? node)
    {
        if (node is not null || packed == 0)
        {
            return node ?? new NumberFormula(size);
        }

        var unit = Unit.DisplayFor(new Dimension(packed));
        return new QuantityFormula(size / unit.Size, unit);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static Formula Apply(Operator op, Formula a) => new OperationFormula(op, new[] { a });

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static Formula Apply(Operator op, double a, long aPacked, Formula? aNode, double b, long bPacked, Formula? bNode) =>
        Apply(op, Of(a, aPacked, aNode), Of(b, bPacked, bNode));

    /// <summary>A chain such as a + b + c becomes one operation, whose operands are still combined from left to right.</summary>
    internal static Formula Apply(Operator op, Formula a, Formula b)
    {
        if (a is not OperationFormula chain || chain.Operator != op || !OperationFormula.IsChain(op))
        {
            return new OperationFormula(op, new[] { a, b });
        }

        var operands = new Formula[chain.Operands.Count + 1];
        for (var i = 0; i < operands.Length - 1; i++)
        {
            operands[i] = chain.Operands[i];
        }

        operands[operands.Length - 1] = b;
        return new OperationFormula(op, operands);
    }
}

/// <summary>A constant pure number.</summary>
/// <param name="number">The number.</param>
public sealed class NumberFormula(double number) : Formula
{
    /// <summary>The number.</summary>
    public double Number { get; } = number;
}

/// <summary>A constant with its unit, such as 235 MPa.</summary>
/// <param name="number">The number, in the unit.</param>
/// <param name="unit">The unit.</param>
public sealed class QuantityFormula(double number, Unit unit) : Formula
{
    /// <summary>The number, in <see cref="Unit"/>.</summary>
    public double Number { get; } = number;

    /// <summary>The unit.</summary>
    public Unit Unit { get; } = unit;
}

/// <summary>A constant word.</summary>
/// <param name="word">The word.</param>
public sealed class WordFormula(string word) : Formula
{
    /// <summary>The word.</summary>
    public string Word { get; } = word;
}

/// <summary>The constant π.</summary>
public sealed class PiFormula : Formula
{
    private PiFormula()
    {
    }

    /// <summary>The only one.</summary>
    public static PiFormula Instance { get; } = new();
}

/// <summary>A value that an earlier entry defined.</summary>
/// <param name="entry">That entry.</param>
public sealed class NameFormula(ValueEntry entry) : Formula
{
    /// <summary>The entry that defined the value.</summary>
    public ValueEntry Entry { get; } = entry;
}

/// <summary>An operator with its operands.</summary>
public sealed class OperationFormula : Formula
{
    /// <summary>An operation.</summary>
    /// <exception cref="ArgumentException">The operator does not take that many operands.</exception>
    public OperationFormula(Operator @operator, IReadOnlyList<Formula> operands)
    {
        if (!@operator.Takes(operands.Count))
        {
            throw new ArgumentException($"{@operator} does not take {operands.Count} operands");
        }

        Operator = @operator;
        Operands = operands;
    }

    /// <summary>The operator.</summary>
    public Operator Operator { get; }

    /// <summary>The operands, in order.</summary>
    public IReadOnlyList<Formula> Operands { get; }

    internal static bool IsChain(Operator op) =>
        op is Operator.Add or Operator.Multiply or Operator.Min or Operator.Max or Operator.And or Operator.Or;
}
