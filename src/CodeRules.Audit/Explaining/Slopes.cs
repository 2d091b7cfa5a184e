using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Differentiates recorded formulas by the chain rule, from the result backwards: one pass gives the slope for every input.</summary>
internal static class Slopes
{
    /// <param name="entries">The result last, and before it all that it depends on, in the order of the log.</param>
    public static Dictionary<ValueEntry, double> OfLast(ValueEntry[] entries)
    {
        var slopes = entries.ToDictionary(entry => entry, _ => 0.0);
        slopes[entries[^1]] = 1;
        foreach (var step in entries.OfType<StepEntry>().Reverse())
        {
            Spread(step.Formula, slopes[step], slopes);
        }

        return slopes;
    }

    private static void Spread(Formula formula, double slope, Dictionary<ValueEntry, double> slopes)
    {
        if (formula is NameFormula name)
        {
            slopes[name.Entry] += slope;
        }
        else if (formula is OperationFormula operation && slope != 0)
        {
            double[] operands = [.. operation.Operands.Select(operand => operand.Evaluate().SI)];
            var partials = Partials(operation.Operator, operands, operation.Evaluate().SI);
            for (var i = 0; i < partials.Length; i++)
            {
                Spread(operation.Operands[i], slope * partials[i], slopes);
            }
        }
    }

    private static double[] Partials(Operator op, double[] x, double y) => op switch
    {
        Operator.Add => [.. x.Select(_ => 1.0)],
        Operator.Subtract => [1, -1],
        Operator.Multiply => ProductsOfOthers(x),
        Operator.Divide => [1 / x[1], -y / x[1]],
        Operator.Power => [x[1] == 0 ? 0 : x[1] * Math.Pow(x[0], x[1] - 1), y == 0 ? 0 : y * Math.Log(x[0])],
        Operator.Min or Operator.Max => Only(Array.IndexOf(x, y), x.Length),
        _ when x.Length == 1 => [Derivative(op, x[0], y)],
        _ => [],
    };

    private static double Derivative(Operator op, double x, double y) => op switch
    {
        Operator.Negate => -1,
        Operator.Sqrt => 0.5 / y,
        Operator.Abs => x < 0 ? -1 : x > 0 ? 1 : 0,
        Operator.Exp => y,
        Operator.Ln => 1 / x,
        Operator.Lg => 1 / (x * Math.Log(10)),
        Operator.Sin => Math.Cos(x),
        Operator.Cos => -Math.Sin(x),
        Operator.Tan => 1 + (y * y),
        Operator.Arcsin => 1 / Math.Sqrt(1 - (x * x)),
        Operator.Arccos => -1 / Math.Sqrt(1 - (x * x)),
        Operator.Arctan => 1 / (1 + (x * x)),
        Operator.Sinh => Math.Cosh(x),
        Operator.Cosh => Math.Sinh(x),
        Operator.Tanh => 1 - (y * y),
        _ => 0,
    };

    private static double[] Only(int governing, int count) => [.. Enumerable.Range(0, count).Select(i => i == governing ? 1.0 : 0)];

    /// <summary>Without a division, because a factor may be zero.</summary>
    private static double[] ProductsOfOthers(double[] factors)
    {
        var (products, left, right) = (Array.ConvertAll(factors, _ => 1.0), 1.0, 1.0);
        for (var i = 0; i < factors.Length; i++)
        {
            products[i] *= left;
            products[^(i + 1)] *= right;
            (left, right) = (left * factors[i], right * factors[^(i + 1)]);
        }

        return products;
    }
}
