namespace CodeRules.En1998.Seismic;

/// <summary>What the checks of the building say alike.</summary>
internal static class BuildingRules
{
    /// <summary>The basics of a check of EN 1998-1 itself, to be completed by <c>with</c>.</summary>
    public static CheckInfo Info(string name, string title) => new("en1998/" + name, title)
    {
        Standard = "EN 1998-1",
        Edition = "2004",
        Sources =
        [
            $"{Innoseis.Book}, chapters 1 to 4",
            "Public implementations of EN 1998-1: MIDAS design guides, STRUCTURE-X, semio, SAEngine, and pyntc for the like rules of NTC 2018",
            "The standard itself was not at hand: its clauses and equations are numbered as these texts cite them, or as recalled",
        ],
    };

    /// <summary>The name of a result for a row of a list, which counts from 1: <c>F_1</c>.</summary>
    public static string Indexed(string symbol, int index) => $"{symbol}_{Numbers.Format(index + 1)}";
}
