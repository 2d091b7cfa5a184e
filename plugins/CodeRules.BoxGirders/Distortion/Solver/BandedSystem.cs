namespace CodeRules.BoxGirders;

/// <summary>
/// Gaussian elimination with partial pivoting for a chain of blocks of unknowns, where an equation holds only one block and the next.
/// Each block is eliminated as soon as its equations are in, so time and memory grow linearly with the chain.
/// </summary>
/// <param name="blocks">The number of blocks.</param>
/// <param name="scales">The usual size of each unknown of a block, by which the pivots are compared.</param>
internal sealed class BandedSystem(int blocks, double[] scales)
{
    public const int Size = DistortionBeam.States;

    /// <summary>An equation holds the coefficients of the present block, those of the next from here, and then its right-hand side.</summary>
    public const int Next = Size, Right = 2 * Size;

    private const int Width = Right + 1;

    private readonly double[][] _open = [.. Enumerable.Range(0, Size + Size / 2).Select(_ => new double[Width])];
    private readonly List<double[]> _eliminated = new(blocks);
    private int _count;
    private int _scaled;

    /// <summary>A new equation, all zeros, for the caller to fill.</summary>
    public double[] Add()
    {
        Array.Clear(_open[_count], 0, Width);
        return _open[_count++];
    }

    /// <summary>Eliminates the present block. The next one takes its place.</summary>
    public void Eliminate()
    {
        for (; _scaled < _count; _scaled++)
        {
            Normalise(_open[_scaled]);
        }

        var block = new double[Size * Width];
        for (var column = 0; column < Size; column++)
        {
            Pivot(column);
            Array.Copy(_open[column], 0, block, column * Width, Width);
        }

        _eliminated.Add(block);
        _scaled = _count -= Size;
        for (var i = 0; i < _count; i++)
        {
            (_open[i], _open[i + Size]) = (_open[i + Size], _open[i]);
            Array.Copy(_open[i], Next, _open[i], 0, Size);
            Array.Clear(_open[i], Next, Size);
        }
    }

    /// <summary>The unknowns, block after block, once all blocks are eliminated.</summary>
    public double[] Solve()
    {
        var unknowns = new double[(blocks + 1) * Size];
        for (var block = blocks - 1; block >= 0; block--)
        {
            var (rows, start) = (_eliminated[block], block * Size);
            for (var i = Size - 1; i >= 0; i--)
            {
                var sum = rows[i * Width + Right];
                for (var j = i + 1; j < Right; j++)
                {
                    sum -= rows[i * Width + j] * unknowns[start + j];
                }

                unknowns[start + i] = sum / rows[i * Width + i];
            }
        }

        return unknowns;
    }

    private void Normalise(double[] row)
    {
        var greatest = 0.0;
        for (var j = 0; j < Right; j++)
        {
            greatest = Math.Max(greatest, Math.Abs(row[j]) * scales[j % Size]);
        }

        for (var j = 0; j < Width; j++)
        {
            row[j] /= greatest;
        }
    }

    private void Pivot(int column)
    {
        var best = column;
        for (var i = column + 1; i < _count; i++)
        {
            best = Math.Abs(_open[i][column]) > Math.Abs(_open[best][column]) ? i : best;
        }

        (_open[column], _open[best]) = (_open[best], _open[column]);
        var pivot = _open[column];
        for (var i = column + 1; i < _count; i++)
        {
            var (row, factor) = (_open[i], _open[i][column] / pivot[column]);
            for (var j = column + 1; factor != 0 && j < Width; j++)
            {
                row[j] -= factor * pivot[j];
            }
        }
    }
}
