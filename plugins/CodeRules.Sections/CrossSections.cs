namespace CodeRules.Sections;

/// <summary>Properties, mass and cost of cross-sections.</summary>
[Plugin("sections", CompatibleSince = "0.1.0")]
public sealed class CrossSections : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [new SectionPropertiesCheck()];
}
