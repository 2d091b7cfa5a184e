namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5: plated structural elements.</summary>
[Plugin("en1993-1-5")]
public sealed class En1993Part15 : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [new PatchLoadingCheck()];
}
