namespace CodeRules.Statics;

/// <summary>A polynomial in u, the position along a member from 0 to 1.</summary>
/// <param name="terms">The coefficients, from the constant upwards.</param>
internal readonly struct Polynomial(params double[] terms)
{
    private const int Halvings = 44;

    public bool IsStraight => Array.FindLastIndex(terms, term => term != 0) < 2;

    public double At(double u)
    {
        var sum = 0.0;
        for (var i = terms.Length - 1; i >= 0; i--)
        {
            sum = sum * u + terms[i];
        }

        return sum;
    }

    public Polynomial Derivative(double factor = 1)
    {
        var result = new double[Math.Max(terms.Length - 1, 0)];
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = factor * (i + 1) * terms[i + 1];
        }

        return new(result);
    }

    /// <summary>The polynomial with the given end values whose second derivative is this one times a factor.</summary>
    public Polynomial IntegratedTwice(double factor, double start, double end)
    {
        var result = new double[terms.Length + 2];
        (result[0], result[1]) = (start, end - start);
        for (var i = 0; i < terms.Length; i++)
        {
            result[i + 2] = factor * terms[i] / ((i + 1) * (i + 2));
            result[1] -= result[i + 2];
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
            if (slope.At(knots[i - 1]) < 0 != slope.At(knots[i]) < 0)
            {
                points.Add(slope.RootBetween(knots[i - 1], knots[i]));
            }
        }

        points.Add(1);
        return points;
    }

    /// <summary>The least and the greatest value, and the first place within <paramref name="tie"/> of the greatest.</summary>
    public (double Least, double Greatest, double PlaceOfGreatest) Extremes(double tie = 0)
    {
        var (least, greatest, place) = (At(0), At(0), 0.0);
        foreach (var u in TurningPoints())
        {
            var value = At(u);
            place = value > greatest + tie ? u : place;
            (least, greatest) = (Math.Min(least, value), Math.Max(greatest, value));
        }

        return (least, greatest, place);
    }

    /// <summary>The value of greatest magnitude, and the positive one if they differ by no more than <paramref name="tie"/>.</summary>
    public double Peak(double tie = 0)
    {
        var (least, greatest, _) = Extremes();
        return -least > greatest + tie ? least : greatest;
    }

    private double RootBetween(double low, double high)
    {
        var rises = At(low) < 0;
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = At(middle) < 0 == rises ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }
}
