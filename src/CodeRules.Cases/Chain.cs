namespace CodeRules.Cases;

/// <summary>Runs the cases of one file in order, so that each can take results of those before it.</summary>
public static class Chain
{
    /// <summary>Runs the cases, each as it is asked for.</summary>
    public static IEnumerable<Calculation> Run(this Engine engine, IReadOnlyList<Case> cases)
    {
        var links = new Links(cases);
        return Shared.Settle(engine, cases).Select(@case => links.Keep(engine.Run(links.Resolve(@case))));
    }

    /// <summary>The cases with every link replaced by its value, so that each can be run by itself.</summary>
    public static IReadOnlyList<Case> Resolve(this Engine engine, IReadOnlyList<Case> cases)
    {
        var links = new Links(cases);
        var resolved = new List<Case>();
        foreach (var @case in Shared.Settle(engine, cases))
        {
            resolved.Add(links.Resolve(@case));
            if (links.IsWanted(@case.Id))
            {
                links.Keep(engine.Run(resolved[^1]));
            }
        }

        return resolved;
    }
}
