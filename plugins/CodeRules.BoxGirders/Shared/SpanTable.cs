using CodeRules.Log;

namespace CodeRules.BoxGirders;

/// <summary>The table <c>span</c>: the values at the stations, for another program.</summary>
internal static class SpanTable
{
    private const int MostRows = 25_000;

    /// <summary>Keeps every station, or on a span with very many of them every fifth of each piece, which includes both sides of every jump.</summary>
    public static void Add(Calc calc, Column[] columns, IEnumerable<double[]> rowsInSI, int pieces, int stationsPerPiece)
    {
        var every = (long)pieces * stationsPerPiece <= MostRows ? 1 : 5;
        var rows = rowsInSI.Where((_, i) => i % stationsPerPiece % every == 0);
        calc.Table(
            "span", every == 1 ? "Values along the span" : "Values along the span, at every fifth station", columns,
            rows.Select(row => row.Select((cell, i) => new Datum(cell, columns[i].Unit!.Dimension)).ToArray()), TableRole.Data);
    }
}
