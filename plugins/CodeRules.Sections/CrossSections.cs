namespace CodeRules.Sections;

/// <summary>Properties, mass and cost of cross-sections.</summary>
[Plugin("sections")]
public sealed class CrossSections : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [new SectionPropertiesCheck()];
}
