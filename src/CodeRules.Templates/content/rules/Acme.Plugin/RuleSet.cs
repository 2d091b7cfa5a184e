namespace Acme.Plugin;

/// <summary>The rule set. Its version is the project's.</summary>
[Plugin("rule-set-id")]
public sealed class RuleSet : CodeRules.Plugin
{
    public override IEnumerable<Check> Checks => [new TieCheck()];
}
