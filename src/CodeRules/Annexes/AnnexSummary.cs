namespace CodeRules;

/// <summary>What an annex holds and lacks, with all its parts and all that it extends.</summary>
public sealed class AnnexSummary
{
    internal AnnexSummary(string code) => Code = code;

    /// <inheritdoc cref="Annex.Code"/>
    public string Code { get; }

    /// <summary>Why it cannot be used; null if it can.</summary>
    public string? Problem { get; internal init; }

    /// <inheritdoc cref="Annex.Country"/>
    public string? Country { get; internal init; }

    /// <inheritdoc cref="Annex.Document"/>
    public string Document { get; internal init; } = "";

    /// <summary>The version of the plugin that states its document.</summary>
    public string Version { get; internal init; } = "";

    /// <summary>Other codes that mean it.</summary>
    public IReadOnlyList<string> Aliases { get; internal init; } = [];

    /// <inheritdoc cref="Annex.Extends"/>
    public string? Extends { get; internal init; }

    /// <inheritdoc cref="Annex.Caveat"/>
    public string? Caveat { get; internal init; }

    /// <summary>The rule sets that it is written for, with their versions.</summary>
    public IReadOnlyList<(string RuleSet, string Versions)> Amends { get; internal init; } = [];

    /// <summary>The inputs that it adds.</summary>
    public IReadOnlyList<InputInfo> Inputs { get; internal init; } = [];

    /// <summary>Its values, formulas and remarks; its own before those of an annex that it extends.</summary>
    public IReadOnlyList<AnnexItem> Items { get; internal init; } = [];

    /// <summary>The ids of the installed checks' parameters that it has no value for, and that so keep the recommended one.</summary>
    public IReadOnlyList<string> Lacks { get; internal init; } = [];
}
