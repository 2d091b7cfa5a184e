namespace CodeRules.Research;

/// <summary>Published research models. They are no design standard, and have no calibrated safety.</summary>
[Plugin("research", CompatibleSince = "0.1.0")]
public sealed class ResearchModels : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks =>
    [
        new PatchLoadingModelCheck(),
        new RhsJointModelCheck(),
    ];
}
