namespace CodeRules.Log;

/// <summary>Writes a formula in one line of ASCII, as the rule sheets do.</summary>
internal static class FormulaText
{
    private const int Atom = 9;

    public static string Write(Formula formula, Func<ValueEntry, string> textOf) => formula switch
    {
        NameFormula name => textOf(name.Entry),
        NumberFormula number => Numbers.Format(number.Number, 6),
        QuantityFormula quantity => $"{Numbers.Format(quantity.Number, 6)} {quantity.Unit.Text}",
        WordFormula word => $"'{word.Word}'",
        OperationFormula operation => Write(operation, textOf),
        _ => "pi",
    };

    private static string Write(OperationFormula operation, Func<ValueEntry, string> textOf)
    {
        var (sign, rank) = Notation(operation.Operator);
        if (rank == Atom)
        {
            return $"{sign}({string.Join(", ", operation.Operands.Select(operand => Write(operand, textOf)))})";
        }

        var operands = operation.Operands.Select((operand, i) =>
        {
            var text = Write(operand, textOf);
            var leads = i == 0 && operation.Operands.Count > 1 && operation.Operator != Operator.Power;
            var inner = RankOf(operand, text);
            return inner < rank || (inner == rank && !leads) ? $"({text})" : text;
        });
        return operation.Operands.Count == 1 ? sign + operands.First() : string.Join(sign, operands);
    }

    private static int RankOf(Formula operand, string text) =>
        operand is OperationFormula operation ? Notation(operation.Operator).Rank
        : text[0] == '-' ? Notation(Operator.Negate).Rank
        : text.Contains(" ") ? Notation(Operator.Multiply).Rank
        : Atom;

    private static (string Sign, int Rank) Notation(Operator op) => op switch
    {
        Operator.Or => (" or ", 0),
        Operator.And => (" and ", 1),
        Operator.Less => (" < ", 2),
        Operator.LessEqual => (" <= ", 2),
        Operator.Greater => (" > ", 2),
        Operator.GreaterEqual => (" >= ", 2),
        Operator.Equal => (" = ", 2),
        Operator.Not => ("not ", 3),
        Operator.Add => (" + ", 4),
        Operator.Subtract => (" - ", 4),
        Operator.Negate => ("-", 4),
        Operator.Multiply => ("*", 5),
        Operator.Divide => ("/", 5),
        Operator.Power => ("^", 6),
        _ => (op.ToString().ToLowerInvariant(), Atom),
    };
}
