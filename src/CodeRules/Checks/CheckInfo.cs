namespace CodeRules;

/// <summary>How much authority the rules of a check have.</summary>
public enum Standing
{
    /// <summary>A published standard, or plain mechanics.</summary>
    Standard,

    /// <summary>Proposed for a standard, and not part of one.</summary>
    PreNormative,

    /// <summary>A research model, with no calibrated safety.</summary>
    Research,
}

/// <summary>What a check is and what it rests on.</summary>
/// <param name="Id">Its rule set and name: <c>en1993-1-5/patch-loading</c>.</param>
/// <param name="Title">Its heading in a report.</param>
public sealed record CheckInfo(string Id, string Title)
{
    /// <summary>What it works out, in a sentence or two.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The standard or publication: <c>EN 1993-1-5</c>.</summary>
    public string Standard { get; init; } = "";

    /// <summary>Its edition: <c>2006 + AC:2009</c>.</summary>
    public string Edition { get; init; } = "";

    /// <summary>How much authority its rules have.</summary>
    public Standing Standing { get; init; }

    /// <summary>The texts that its formulas were read or confirmed in.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>Its range of validity, in words.</summary>
    public IReadOnlyList<string> Range { get; init; } = [];

    /// <summary>What a pass says nothing about.</summary>
    public IReadOnlyList<string> NotCovered { get; init; } = [];

    /// <summary>The names of the values that a summary shows.</summary>
    public IReadOnlyList<string> MainResults { get; init; } = [];
}
