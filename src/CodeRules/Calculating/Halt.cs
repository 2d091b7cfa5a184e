namespace CodeRules;

/// <summary>Ends a calculation early.</summary>
internal sealed class Halt(string message) : Exception(message)
{
    public string? Input { get; init; }

    public Fault Fault { get; init; }

    /// <summary>
    /// After a broken limit of validity this is no error: the formulas were not meant for such a case.
    /// </summary>
    public bool EndsOutsideRange { get; init; }
}
