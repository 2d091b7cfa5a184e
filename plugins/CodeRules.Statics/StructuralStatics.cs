namespace CodeRules.Statics;

/// <summary>First-order analysis of plane frames and trusses.</summary>
[Plugin("statics", CompatibleSince = "0.1.0")]
public sealed class StructuralStatics : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [new PlaneFrameCheck()];
}
