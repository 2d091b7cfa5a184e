namespace CodeRules.Testing;

/// <summary>The reference cases of a plugin with the engine that runs them. It needs no particular test framework.</summary>
public sealed class ReferenceSuite
{
    private readonly Dictionary<string, ReferenceCase> _cases;

    /// <summary>Reads the cases.</summary>
    /// <param name="engine">An engine with the plugin under test.</param>
    /// <param name="files">Files of reference cases, whose ids are all different.</param>
    public ReferenceSuite(Engine engine, params IEnumerable<string> files)
    {
        Engine = engine;
        _cases = files.Order(StringComparer.Ordinal).SelectMany(ReferenceCase.Read).ToDictionary(reference => reference.Case.Id);
    }

    /// <summary>The engine.</summary>
    public Engine Engine { get; }

    /// <summary>The ids of the cases, as the data of a theory.</summary>
    public IEnumerable<string> Ids => _cases.Keys;

    /// <summary>The cases.</summary>
    public IEnumerable<Case> Cases => _cases.Values.Select(reference => reference.Case);

    /// <summary>Runs one case.</summary>
    public Calculation Run(string id) => Engine.Run(_cases[id].Case);

    /// <summary>Runs one case and requires its expected results and <see cref="Soundness"/>.</summary>
    /// <exception cref="ReferenceException">Something differs.</exception>
    public void Verify(string id)
    {
        var calculation = Run(id);
        ReferenceException.ThrowIfAny(id, [.. _cases[id].Disagreements(calculation), .. Soundness.Faults(Engine, _cases[id].Case, calculation)]);
    }

    /// <summary>Requires that the cases take each condition, limit, requirement and verification both ways.</summary>
    /// <param name="except">Lines of the failure's message that cannot go the other way.</param>
    /// <exception cref="ReferenceException">One goes one way only.</exception>
    public void VerifyBranches(params string[] except) =>
        ReferenceException.ThrowIfAny("Branches that no case takes both ways", [.. BranchCoverage.OneSided(Cases.Select(Engine.Run)).Except(except)]);

    /// <summary>
    /// Requires that no action, given in a case or not, can grow without bound under a complete pass.
    /// </summary>
    /// <exception cref="ReferenceException">One can.</exception>
    public void VerifyActions()
    {
        var unbounded =
            from @case in Cases
            from action in GrowingActions.Unbounded(Engine, @case)
            group @case.Id by action into same
            select $"{same.Key}, as in {same.First()}";
        ReferenceException.ThrowIfAny("Actions that can grow without bound under a complete pass", [.. unbounded]);
    }

    /// <summary>Requires <see cref="Soundness"/> of seeded variations of the cases: inputs scaled, zeroed, negated, dropped and made extreme.</summary>
    /// <exception cref="ReferenceException">A variation is not sound.</exception>
    public void VerifyVariations(int perCase = 10, int seed = 1)
    {
        var random = new Random(seed);
        var faults = Cases.SelectMany(@case => Enumerable.Range(0, perCase).Select(_ => Variations.Of(@case, random))).SelectMany(
            varied => Soundness.Faults(Engine, varied.Case, Engine.Run(varied.Case), thorough: false)
                .Select(fault => $"{varied.Case.Id} with {varied.Change}: {fault}"));
        ReferenceException.ThrowIfAny("Unsound variations", [.. faults.Take(20)]);
    }
}

/// <summary>A test of a plugin failed.</summary>
public sealed class ReferenceException : Exception
{
    private ReferenceException(string message)
        : base(message)
    {
    }

    internal static void ThrowIfAny(string heading, IReadOnlyList<string> faults)
    {
        if (faults.Count > 0)
        {
            throw new ReferenceException($"{heading}:\n{string.Join("\n", faults)}");
        }
    }
}
