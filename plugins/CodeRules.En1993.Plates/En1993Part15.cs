namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5: plated structural elements.</summary>
[Plugin("en1993-1-5", CompatibleSince = "0.1.0")]
public sealed class En1993Part15 : Plugin
{
    /// <summary>The check <c>en1993-1-5/patch-loading</c>, to be run inside another.</summary>
    public static Check PatchLoading => new PatchLoadingCheck();

    /// <inheritdoc/>
    public override IEnumerable<Check> Checks =>
    [
        PatchLoading,
        new ShearBucklingCheck(),
        new EffectiveWidthCheck(),
        new FlangeInducedBucklingCheck(),
        new EffectiveSectionCheck(),
        new TransverseStiffenerCheck(),
        new GirderCheck(),
    ];
}
