namespace CodeRules.Log;

/// <summary>The arithmetic of formulas, for a reader that works them out without building their trees.</summary>
public static class Operators
{
    /// <summary>Whether the operator takes so many operands.</summary>
    public static bool Takes(this Operator op, int count) => OperationFormula.IsChain(op)
        ? count >= 2
        : count == (op is Operator.Subtract or Operator.Divide or Operator.Power or (>= Operator.Less and <= Operator.Equal) ? 2 : 1);

    /// <summary>The result of an operator that takes one operand; NaN if that makes no sense.</summary>
    public static Datum Apply(this Operator op, Datum operand) => op.Takes(1) ? Evaluator.Apply(op, operand) : double.NaN;

    /// <summary>The result for two operands; NaN if that makes no sense. More are combined from left to right.</summary>
    public static Datum Apply(this Operator op, Datum left, Datum right) => Evaluator.Apply(op, left, right);
}
