namespace CodeRules;

/// <summary>A set of checks or annexes with its own version, which is its assembly's. Mark it with <see cref="PluginAttribute"/>.</summary>
public abstract class Plugin
{
    /// <summary>The checks that it holds.</summary>
    public virtual IEnumerable<Check> Checks => [];

    /// <summary>The annexes that it holds.</summary>
    public virtual IEnumerable<Annex> Annexes => [];

    /// <summary>The sections or materials that it adds to the catalogues.</summary>
    public virtual IEnumerable<CatalogueItem> CatalogueItems => [];
}

/// <summary>Says what a plugin holds. A host reads this without loading the plugin, and loads it only when a case needs it.</summary>
/// <param name="id">The plugin's id, such as <c>en1993-1-5</c>.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PluginAttribute(string id) : Attribute
{
    /// <summary>The plugin's id.</summary>
    public string Id { get; } = id;

    /// <summary>What its checks' ids have before the slash, parted by commas. Without this and <see cref="Annexes"/>, its id.</summary>
    public string? RuleSets { get; set; }

    /// <summary>The codes of its annexes, parted by commas.</summary>
    public string? Annexes { get; set; }

    /// <summary>The catalogues that it adds items to, such as <c>section</c>, parted by commas.</summary>
    public string? Catalogues { get; set; }

    /// <summary>
    /// The oldest of its versions whose ids, inputs and steps it keeps, such as <c>1.0.0</c>.
    /// An annex that is written for any version from that one to this one is accepted.
    /// </summary>
    public string? CompatibleSince { get; set; }
}
