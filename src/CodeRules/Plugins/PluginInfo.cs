namespace CodeRules;

/// <summary>Which build of a plugin was used.</summary>
/// <param name="id">Its id.</param>
/// <param name="version">Its version.</param>
/// <param name="sha256">Gives its hash, when that is first asked for.</param>
public sealed class PluginInfo(string id, string version, Func<string> sha256)
{
    private readonly Lazy<string> _sha256 = new(sha256);

    /// <summary>Its id.</summary>
    public string Id { get; } = id;

    /// <summary>Its version.</summary>
    public string Version { get; } = version;

    /// <summary>The SHA-256 of its file in hexadecimal; empty if it has no file.</summary>
    public string Sha256 => _sha256.Value;
}
