namespace CodeRules;

/// <summary>The version of a plugin that a case must run with. The case is invalid if the engine does not have it.</summary>
/// <param name="Plugin">The plugin's id, such as <c>en1993-1-5</c>.</param>
/// <param name="Version">One version, such as <c>1.2.0</c>; or <c>1.2.*</c> for the newest release that begins so.</param>
public sealed record PluginPin(string Plugin, string Version)
{
    internal bool Allows(string version) => Version.EndsWith(".*", StringComparison.Ordinal)
        ? version.StartsWith(Version.TrimEnd('*'), StringComparison.Ordinal) && !version.Contains('-')
        : VersionOrder.Instance.Compare(version, Version) == 0;
}
