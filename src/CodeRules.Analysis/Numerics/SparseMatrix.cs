namespace CodeRules.Analysis;

/// <summary>
/// A symmetric matrix in blocks of three unknowns, factorised in place by Gaussian elimination without pivoting.
/// Unknown 3n + i is the i-th of node n of the plan. Each row holds the upper triangle only, and only the nodes that it
/// is coupled with.
/// </summary>
internal sealed class SparseMatrix
{
    private readonly Elimination _plan;
    private readonly double[][] _rows;

    public SparseMatrix(Elimination plan)
    {
        _plan = plan;
        _rows = new double[3 * plan.Order.Length][];
        for (var row = 0; row < _rows.Length; row++)
        {
            _rows[row] = new double[3 * plan.Coupled[row / 3].Length];
        }
    }

    /// <summary>The same terms in a matrix of its own.</summary>
    public SparseMatrix Copy()
    {
        var copy = new SparseMatrix(_plan);
        for (var row = 0; row < _rows.Length; row++)
        {
            _rows[row].CopyTo(copy._rows[row], 0);
        }

        return copy;
    }

    /// <summary>Adds to a term. One below the diagonal is ignored, for its mirror image stands for it.</summary>
    public void Add(int unknown, int other, double value)
    {
        var row = RowOf(unknown);
        var column = RowOf(other);
        if (row <= column)
        {
            _rows[row][3 * Array.BinarySearch(_plan.Coupled[row / 3], column / 3) + column % 3] += value;
        }
    }

    /// <summary>A term of the diagonal, which is its pivot once the matrix is factorised.</summary>
    public double Diagonal(int unknown) => Pivot(RowOf(unknown));

    /// <summary>Eliminates until a pivot does not exceed the floor of its unknown.</summary>
    /// <returns>That unknown, or null if the factorisation is complete.</returns>
    public int? Factorise(double[] floors)
    {
        for (var row = 0; row < _rows.Length; row++)
        {
            if (!(Pivot(row) > floors[UnknownOf(row)]))
            {
                return UnknownOf(row);
            }

            EliminateWithinNode(row);
            if (row % 3 == 2)
            {
                EliminateFromLaterNodes(row / 3);
            }
        }

        return null;
    }

    /// <summary>Solves the factorised system.</summary>
    public double[] Solve(double[] loads)
    {
        var x = new double[_rows.Length];
        for (var row = 0; row < x.Length; row++)
        {
            x[row] = loads[UnknownOf(row)];
        }

        for (var row = 0; row < x.Length; row++)
        {
            var terms = _rows[row];
            var coupled = _plan.Coupled[row / 3];
            var factor = x[row] / Pivot(row);
            for (var i = row % 3 + 1; i < terms.Length; i++)
            {
                x[3 * coupled[i / 3] + i % 3] -= factor * terms[i];
            }
        }

        return BackSubstitute(x, x.Length - 1);
    }

    /// <summary>The movement that needs no force, given the unknown at which the factorisation stopped.</summary>
    public double[] NullVector(int unknown)
    {
        var x = new double[_rows.Length];
        x[RowOf(unknown)] = 1;
        return BackSubstitute(x, RowOf(unknown) - 1);
    }

    private int RowOf(int unknown) => 3 * _plan.Position[unknown / 3] + unknown % 3;

    private int UnknownOf(int row) => 3 * _plan.Order[row / 3] + row % 3;

    private double Pivot(int row) => _rows[row][row % 3];

    private void EliminateWithinNode(int row)
    {
        var terms = _rows[row];
        for (var below = row % 3 + 1; below < 3; below++)
        {
            var target = _rows[row - row % 3 + below];
            var factor = terms[below] / Pivot(row);
            for (var i = below; i < terms.Length; i++)
            {
                target[i] -= factor * terms[i];
            }
        }
    }

    // Nearly all the arithmetic is here, so a node's three rows a, b and c are taken from the three of each later node
    // in one pass. That also changes the terms below the diagonal, which nothing reads.
    private void EliminateFromLaterNodes(int step)
    {
        var coupled = _plan.Coupled[step];
        var a = _rows[3 * step];
        var b = _rows[3 * step + 1];
        var c = _rows[3 * step + 2];
        for (var j = 1; j < coupled.Length; j++)
        {
            var theirs = _plan.Coupled[coupled[j]];
            var first = _rows[3 * coupled[j]];
            var second = _rows[3 * coupled[j] + 1];
            var third = _rows[3 * coupled[j] + 2];
            var forFirst = Multiples.At(3 * j, a, b, c);
            var forSecond = Multiples.At(3 * j + 1, a, b, c);
            var forThird = Multiples.At(3 * j + 2, a, b, c);
            for (int mine = j, at = 0; mine < coupled.Length; mine++, at++)
            {
                while (theirs[at] != coupled[mine])
                {
                    at++;
                }

                for (int from = 3 * mine, to = 3 * at; from < 3 * mine + 3; from++, to++)
                {
                    var x = a[from];
                    var y = b[from];
                    var z = c[from];
                    first[to] -= forFirst.A * x + forFirst.B * y + forFirst.C * z;
                    second[to] -= forSecond.A * x + forSecond.B * y + forSecond.C * z;
                    third[to] -= forThird.A * x + forThird.B * y + forThird.C * z;
                }
            }
        }
    }

    private double[] BackSubstitute(double[] x, int lastRow)
    {
        for (var row = lastRow; row >= 0; row--)
        {
            var terms = _rows[row];
            var coupled = _plan.Coupled[row / 3];
            var sum = x[row];
            for (var i = row % 3 + 1; i < terms.Length; i++)
            {
                sum -= terms[i] * x[3 * coupled[i / 3] + i % 3];
            }

            x[row] = sum / Pivot(row);
        }

        var byUnknown = new double[x.Length];
        for (var row = 0; row < x.Length; row++)
        {
            byUnknown[UnknownOf(row)] = x[row];
        }

        return byUnknown;
    }

    /// <summary>How many times each of a node's three rows is taken from one later row.</summary>
    private readonly struct Multiples(double a, double b, double c)
    {
        public readonly double A = a;
        public readonly double B = b;
        public readonly double C = c;

        public static Multiples At(int column, double[] a, double[] b, double[] c) =>
            new(a[column] / a[0], b[column] / b[1], c[column] / c[2]);
    }
}
