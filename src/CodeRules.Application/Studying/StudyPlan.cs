namespace CodeRules.Application;

/// <summary>What a sizing or a sweep varies, and in which cases.</summary>
/// <param name="Vary">
/// One text a variable: <c>t_w=4mm..20mm:1mm</c>, <c>grade=S235,S355</c>, <c>section=IPE</c>.
/// </param>
public sealed record StudyPlan(params IReadOnlyList<string> Vary)
{
    /// <summary>The ids of the cases to take. With none, each case is taken whose check has what varies.</summary>
    public IReadOnlyList<string> Ids { get; init; } = [];

    /// <summary>The place of the one case to take, from 0, for cases whose ids do not tell them apart.</summary>
    public int? Index { get; init; }
}
