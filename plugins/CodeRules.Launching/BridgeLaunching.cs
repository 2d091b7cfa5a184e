namespace CodeRules.Launching;

/// <summary>The launching of a steel bridge.</summary>
[Plugin("launching", RuleSets = "structure")]
public sealed class BridgeLaunching : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [new LaunchingCheck()];
}
