namespace PluginNamespace;

// Within the namespace, so that a project named Acme.Annex or Acme.Plugin does not hide those types.
using CodeRules;

/// <summary>The rule set. Its version is the project's.</summary>
[Plugin("rule-set-id")]
public sealed class RuleSet : Plugin
{
    public override IEnumerable<Check> Checks => [new TieCheck()];
}
