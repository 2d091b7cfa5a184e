namespace CodeRules.Analysis;

/// <summary>A polynomial in u, the position along a piece of a member, from 0 to 1.</summary>
/// <param name="terms">The coefficients, from the constant upwards.</param>
internal readonly struct Polynomial(params double[] terms)
{
    private const int Halvings = 44;

    public bool IsStraight => Array.FindLastIndex(terms, term => term != 0) < 2;

    private double[] Terms => terms;

    public double At(double u)
    {
        var sum = 0.0;
        for (var i = terms.Length - 1; i >= 0; i--)
        {
            sum = sum * u + terms[i];
        }

        return sum;
    }

    /// <summary>This one, plus the straight line between two values at 0 and at 1.</summary>
    public Polynomial PlusLine(double start, double end)
    {
        var result = new double[Math.Max(terms.Length, 2)];
        terms.CopyTo(result, 0);
        result[0] += start;
        result[1] += end - start;
        return new(result);
    }

    public Polynomial Derivative()
    {
        var result = new double[Math.Max(terms.Length - 1, 0)];
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = (i + 1) * terms[i + 1];
        }

        return new(result);
    }

    /// <summary>The polynomial with a given value at 0 whose derivative is this one times a factor.</summary>
    public Polynomial Integral(double factor, double start)
    {
        var result = new double[terms.Length + 1];
        result[0] = start;
        for (var i = 0; i < terms.Length; i++)
        {
            result[i + 1] = factor * terms[i] / (i + 1);
        }

        return new(result);
    }

    /// <summary>This one, plus another times a factor.</summary>
    public Polynomial Plus(double factor, Polynomial other)
    {
        var result = new double[Math.Max(terms.Length, other.Terms.Length)];
        terms.CopyTo(result, 0);
        for (var i = 0; i < other.Terms.Length; i++)
        {
            result[i] += factor * other.Terms[i];
        }

        return new(result);
    }

    /// <summary>The ends and every peak or trough between them, in order.</summary>
    public List<double> TurningPoints()
    {
        if (IsStraight)
        {
            return [0, 1];
        }

        // The slope is monotonic between its own turning points, so each such stretch holds one root at most.
        var slope = Derivative();
        var knots = slope.TurningPoints();
        List<double> points = [0];
        for (var i = 1; i < knots.Count; i++)
        {
            if (slope.IsNegativeAt(knots[i - 1]) != slope.IsNegativeAt(knots[i]))
            {
                points.Add(slope.RootBetween(knots[i - 1], knots[i]));
            }
        }

        points.Add(1);
        return points;
    }

    private bool IsNegativeAt(double u) => At(u) < 0;

    private double RootBetween(double low, double high)
    {
        var startsNegative = IsNegativeAt(low);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            if (IsNegativeAt(middle) == startsNegative)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return (low + high) / 2;
    }
}
