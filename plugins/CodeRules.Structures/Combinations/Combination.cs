namespace CodeRules.Structures;

/// <summary>A load case, by its place in the list, with its factor.</summary>
internal readonly record struct Term(int Case, double Factor);

/// <summary>A sum of load cases. Its terms are in the order of the list, and none has the factor 0.</summary>
internal sealed record Combination(string Id, CombinationType Type, Term[] Terms)
{
    public bool IsDesign => IsDesignType(Type);

    public static bool IsDesignType(CombinationType type) =>
        type is CombinationType.Uls or CombinationType.Accidental or CombinationType.Seismic;
}
