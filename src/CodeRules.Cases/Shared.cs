namespace CodeRules.Cases;

/// <summary>A value that is set for many cases is ignored by a check that does not know it. One that no check knows is a mistake.</summary>
internal static class Shared
{
    /// <summary>Whether the check of some case takes an input or parameter of this name.</summary>
    public static bool IsKnown(Engine engine, IReadOnlyList<Case> cases, string name) =>
        cases.DistinctBy(@case => (@case.Check, @case.Annex, @case.Pins)).Any(@case => engine.Accepts(@case, name));

    /// <summary>Makes each such value the cases' own, which they then refuse by name.</summary>
    public static IEnumerable<Case> Settle(Engine engine, IReadOnlyList<Case> cases)
    {
        var shared = cases.SelectMany(@case => @case.Inputs.Concat(@case.Parameters)).Where(given => given.Precedence != Precedence.Own);
        var unknown = shared.Select(given => given.Name).Distinct().Where(name => !IsKnown(engine, cases, name)).ToHashSet();
        return unknown.Count == 0 ? cases : cases.Select(@case => @case with { Inputs = Own(@case.Inputs), Parameters = Own(@case.Parameters) });

        Given[] Own(IReadOnlyList<Given> values) =>
            [.. values.Select(given => unknown.Contains(given.Name) ? given with { Precedence = Precedence.Own } : given)];
    }
}
