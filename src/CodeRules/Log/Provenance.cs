namespace CodeRules;

/// <summary>What a formula rests on. None of these means that it was checked against the standard's published text.</summary>
[Flags]
public enum Evidence
{
    /// <summary>Not stated. On a step, that of its clause.</summary>
    None = 0,

    /// <summary>Read in the source that the check names: [S] in a rule sheet.</summary>
    Source = 1,

    /// <summary>Confirmed in another public text: [P].</summary>
    Confirmed = 2,

    /// <summary>Derived from mechanics and checked numerically: [D].</summary>
    Derived = 4,

    /// <summary>Recalled, with no text at hand: [R].</summary>
    Recalled = 8,

    /// <summary>A decision of the rule set's authors where the sources are silent.</summary>
    ProjectRule = 16,
}

/// <summary>Where an input, a parameter or a provision comes from.</summary>
public enum Origin
{
    /// <summary>The user gave it.</summary>
    User,

    /// <summary>The input's default.</summary>
    Default,

    /// <summary>A catalogue name filled it.</summary>
    Catalogue,

    /// <summary>A result of an earlier case.</summary>
    Link,

    /// <summary>The standard's recommendation.</summary>
    Recommended,

    /// <summary>An annex.</summary>
    Annex,
}

/// <summary>An input that was taken from a result of an earlier case.</summary>
/// <param name="From">The id of that case.</param>
/// <param name="Value">The name of the result.</param>
/// <param name="Factor">What it was multiplied by.</param>
public sealed record Link(string From, string Value, double Factor = 1);

/// <summary>How serious a message is.</summary>
public enum Severity
{
    /// <summary>A remark.</summary>
    Note,

    /// <summary>Something that the reader must not miss.</summary>
    Warning,

    /// <summary>A reason why the case could not be calculated.</summary>
    Error,
}

/// <summary>How a rule's own formulas failed, as against its inputs.</summary>
public enum Fault
{
    /// <summary>They did not.</summary>
    None,

    /// <summary>The rule threw an exception.</summary>
    Breakdown,

    /// <summary>A value is not a finite number.</summary>
    NotFinite,

    /// <summary>A formula mixes dimensions, or a step cannot be shown in its unit.</summary>
    WrongDimension,

    /// <summary>The demand of a verification is negative.</summary>
    NegativeDemand,
}

/// <summary>Something to tell the user about a case.</summary>
/// <param name="Severity">How serious it is.</param>
/// <param name="Text">The text, which names the input itself.</param>
public sealed record Message(Severity Severity, string Text)
{
    /// <summary>The input or parameter that it is about.</summary>
    public string? Input { get; init; }

    /// <summary>Where that stands, such as <c>girder.yaml:12</c>. No trace holds it.</summary>
    public string? Place { get; init; }

    /// <summary>How the rule failed, if that is what the message reports. No trace holds it.</summary>
    public Fault Fault { get; init; }
}
