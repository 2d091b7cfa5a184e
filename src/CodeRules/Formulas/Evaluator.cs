using static CodeRules.Maths;

namespace CodeRules.Log;

/// <summary>Works a formula out again, with the same arithmetic that first gave its value.</summary>
internal static class Evaluator
{
    private static readonly Datum _senseless = double.NaN;

    public static Datum Evaluate(Formula formula, Func<ValueEntry, Datum>? valueOf) => formula switch
    {
        NameFormula name => valueOf is null ? name.Entry.Value : valueOf(name.Entry),
        NumberFormula number => number.Number,
        QuantityFormula quantity => new Datum(quantity.Number * quantity.Unit.Size, quantity.Unit.Dimension),
        WordFormula word => new Datum(word.Word),
        OperationFormula operation => Evaluate(operation, valueOf),
        _ => Math.PI,
    };

    /// <summary>Why a formula has no finite value: the innermost operation that failed, in words.</summary>
    public static (Fault Fault, string Why) Diagnose(Formula? formula)
    {
        if (formula is not OperationFormula operation)
        {
            return (Fault.NotFinite, "it is not a finite number");
        }

        var values = operation.Operands.Select(operand => operand.Evaluate()).ToList();
        var clash = values.FindIndex(value => !Value.Fit(ValueOf(values[0]), ValueOf(value)));
        var faulty = values.FindIndex(value => value.Kind == DatumKind.Number && !ValueOf(value).IsFinite);
        if (faulty >= 0 && (operation.Operands[faulty] is OperationFormula || clash < 0))
        {
            return Diagnose(operation.Operands[faulty]);
        }

        return operation.Operator switch
        {
            Operator.Add or Operator.Subtract or Operator.Min or Operator.Max or (>= Operator.Less and <= Operator.Equal) when clash >= 0 =>
                (Fault.WrongDimension, $"{values[0].Dimension} meets {values[clash].Dimension} in {operation}"),
            Operator.Divide when values[1].SI == 0 => (Fault.NotFinite, $"{operation} divides by zero"),
            Operator.Power when values[1].Dimension != default || values[0].Dimension.Pow(values[1].SI) is null =>
                (Fault.WrongDimension,
                    $"{operation} has no dimension that makes sense; an empirical formula must state its unit"),
            >= Operator.Floor and <= Operator.Tanh when values[0].Dimension != default =>
                (Fault.WrongDimension, $"{operation} needs a pure number, not {values[0].Dimension}"),
            _ => (Fault.NotFinite, $"{operation} has no finite value for {string.Join(" and ", values)}"),
        };
    }

    private static Datum Evaluate(OperationFormula operation, Func<ValueEntry, Datum>? valueOf)
    {
        var result = Evaluate(operation.Operands[0], valueOf);
        if (operation.Operands.Count == 1)
        {
            return Apply(operation.Operator, result);
        }

        for (var i = 1; i < operation.Operands.Count; i++)
        {
            result = Apply(operation.Operator, result, Evaluate(operation.Operands[i], valueOf));
        }

        return result;
    }

    public static Datum Apply(Operator op, Datum operand)
    {
        if (op == Operator.Not)
        {
            return operand.Kind == DatumKind.Flag ? new Datum(!operand.Flag) : _senseless;
        }

        var a = ValueOf(operand);
        return op switch
        {
            Operator.Negate => -a,
            Operator.Sqrt => Sqrt(a),
            Operator.Abs => Abs(a),
            Operator.Floor => Floor(a),
            Operator.Ceil => Ceil(a),
            Operator.Exp => Exp(a),
            Operator.Ln => Ln(a),
            Operator.Lg => Lg(a),
            Operator.Sin => Sin(a),
            Operator.Cos => Cos(a),
            Operator.Tan => Tan(a),
            Operator.Arcsin => Arcsin(a),
            Operator.Arccos => Arccos(a),
            Operator.Arctan => Arctan(a),
            Operator.Sinh => Sinh(a),
            Operator.Cosh => Cosh(a),
            _ => Tanh(a),
        };
    }

    public static Datum Apply(Operator op, Datum left, Datum right)
    {
        if (left.Kind != DatumKind.Number && left.Kind == right.Kind)
        {
            return (op, left.Kind) switch
            {
                (Operator.Equal, _) => new Datum(left == right),
                (Operator.And, DatumKind.Flag) => new Datum(left.Flag && right.Flag),
                (Operator.Or, DatumKind.Flag) => new Datum(left.Flag || right.Flag),
                _ => _senseless,
            };
        }

        Value a = ValueOf(left), b = ValueOf(right);
        return op switch
        {
            Operator.Add => a + b,
            Operator.Subtract => a - b,
            Operator.Multiply => a * b,
            Operator.Divide => a / b,
            Operator.Power => Pow(a, b),
            Operator.Min => Min(a, b),
            Operator.Max => Max(a, b),
            Operator.Less => Outcome(a < b),
            Operator.LessEqual => Outcome(a <= b),
            Operator.Greater => Outcome(a > b),
            Operator.GreaterEqual => Outcome(a >= b),
            Operator.Equal => Outcome(a.Is(b)),
            _ => _senseless,
        };
    }

    private static Value ValueOf(Datum datum) => Value.FromSI(datum.Kind == DatumKind.Number ? datum.SI : double.NaN, datum.Dimension);

    private static Datum Outcome(Condition condition) => condition.IsFaulty ? _senseless : new Datum(condition.IsTrue);
}
