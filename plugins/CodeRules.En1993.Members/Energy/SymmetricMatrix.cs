namespace CodeRules.En1993.Members;

/// <summary>A small symmetric matrix that is used again and again. It keeps its lower triangle, row by row.</summary>
internal sealed class SymmetricMatrix(int size)
{
    private readonly double[] _cells = new double[size * (size + 1) / 2];
    private readonly double[] _column = new double[size];

    public static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>Sets a cell on or below the diagonal.</summary>
    public void Set(int row, int column, double value) => _cells[StartOf(row) + column] = value;

    /// <summary>Becomes the unit matrix less a times A and b times B.</summary>
    public void SetToUnitLess(double a, SymmetricMatrix A, double b, SymmetricMatrix B)
    {
        var cells = _cells;
        for (var at = 0; at < cells.Length; at++)
        {
            cells[at] = -a * A._cells[at] - b * B._cells[at];
        }

        for (var i = 0; i < size; i++)
        {
            cells[StartOf(i) + i] += 1;
        }
    }

    public void Multiply(double[] x, double[] product)
    {
        var cells = _cells;
        var at = 0;
        for (var i = 0; i < x.Length; i++)
        {
            var x_i = x[i];
            var sum = 0.0;
            for (var j = 0; j < i; j++)
            {
                var cell = cells[at++];
                sum += cell * x[j];
                product[j] += cell * x_i;
            }

            product[i] = sum + cells[at++] * x_i;
        }
    }

    /// <summary>
    /// Becomes its own factors L D L', with 1/D on the diagonal. False unless it is positive definite.
    /// </summary>
    public bool TryFactorise()
    {
        var cells = _cells;
        var column = _column;
        for (var k = 0; k < column.Length; k++)
        {
            var pivot = cells[StartOf(k) + k];
            if (!(pivot > 0))
            {
                return false;
            }

            var inverse = 1 / pivot;
            cells[StartOf(k) + k] = inverse;
            for (var i = k + 1; i < column.Length; i++)
            {
                var row = StartOf(i);
                column[i] = cells[row + k];
                var multiplier = column[i] * inverse;
                cells[row + k] = multiplier;
                for (var j = k + 1; j <= i; j++)
                {
                    cells[row + j] -= multiplier * column[j];
                }
            }
        }

        return true;
    }

    /// <summary>After <see cref="TryFactorise"/>: replaces a right-hand side by its solution.</summary>
    public void Solve(double[] x)
    {
        var cells = _cells;
        for (var i = 0; i < x.Length; i++)
        {
            var row = StartOf(i);
            var rest = x[i];
            for (var k = 0; k < i; k++)
            {
                rest -= cells[row + k] * x[k];
            }

            x[i] = rest;
        }

        for (var i = 0; i < x.Length; i++)
        {
            x[i] *= cells[StartOf(i) + i];
        }

        for (var i = x.Length - 1; i > 0; i--)
        {
            var row = StartOf(i);
            var x_i = x[i];
            for (var k = 0; k < i; k++)
            {
                x[k] -= cells[row + k] * x_i;
            }
        }
    }

    private static int StartOf(int row) => row * (row + 1) >> 1;
}
