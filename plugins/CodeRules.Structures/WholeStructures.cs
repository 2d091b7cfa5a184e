namespace CodeRules.Structures;

/// <summary>The combinations of EN 1990, and whole structures under them.</summary>
[Plugin("structure", RuleSets = "en1990,structure")]
public sealed class WholeStructures : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks =>
    [
        new CombinationsCheck(),
        new FrameCheck(),
        new ImportedStructureCheck(),
    ];
}
