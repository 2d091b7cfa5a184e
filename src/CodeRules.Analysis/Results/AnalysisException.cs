namespace CodeRules.Analysis;

/// <summary>A frame cannot be solved.</summary>
public sealed class AnalysisException : Exception
{
    private AnalysisException(string message, Mechanism? mechanism)
        : base(message) => Mechanism = mechanism;

    /// <summary>How the frame moves freely. Null if it is stable, but cannot be solved accurately.</summary>
    public Mechanism? Mechanism { get; }

    internal static AnalysisException Of(Mechanism mechanism) => new("The structure is a mechanism.", mechanism);

    internal static AnalysisException Inaccurate() => new(
        "The stiffnesses are too unlike, or the values too extreme, for an accurate solution: check their units.",
        mechanism: null);
}
