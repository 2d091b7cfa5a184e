using System.Globalization;
using System.Security.Cryptography;
using CodeRules.Annexes.Yaml;

namespace CodeRules;

/// <summary>
/// Annexes in YAML. Each file is a plugin, which is parsed only when a case names its code. <c>DE.annex.yaml</c> is the plugin
/// <c>annex-de</c>. Under another name, a file with the code DE is a further part of that annex, and never another version of it.
/// </summary>
public static class AnnexFiles
{
    /// <summary>The value of a file's <c>schema</c>.</summary>
    public const string Schema = "coderules.annex/1";

    /// <summary>Adds the annex in a file. One that cannot be read, or states no code and version, is named in <see cref="Engine.Problems"/>.</summary>
    public static EngineBuilder AddAnnexFile(this EngineBuilder builder, string path)
    {
        try
        {
            return Add(builder, File.ReadAllBytes(path), Path.GetFileName(path), Path.GetFullPath(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return builder.AddProblem($"The annex {path} is left out: {error.Message.TrimEnd('.')}.");
        }
    }

    /// <summary>Adds the annex in a stream, such as an embedded resource.</summary>
    /// <param name="builder">The engine to be.</param>
    /// <param name="yaml">The file's content.</param>
    /// <param name="name">What messages call the file.</param>
    public static EngineBuilder AddAnnexFile(this EngineBuilder builder, Stream yaml, string name)
    {
        using var copy = new MemoryStream();
        yaml.CopyTo(copy);
        return Add(builder, copy.ToArray(), name, null);
    }

    /// <summary>Reads an annex, for a plugin that keeps its values in YAML and adds formulas to them.</summary>
    /// <param name="yaml">The file's text.</param>
    /// <param name="name">What messages call the file.</param>
    /// <exception cref="FormatException">The file is faulty. The message names its line.</exception>
    public static Annex Read(string yaml, string name) => AnnexReader.Read(yaml, name);

    private static EngineBuilder Add(EngineBuilder builder, byte[] content, string name, string? location)
    {
        using var reader = new StreamReader(new MemoryStream(content));
        var text = reader.ReadToEnd();
        try
        {
            var heading = Heading.Glance(text) ?? AnnexReader.ReadHeading(text, name);
            var id = IdOf(heading.Code, name);
            var holds = new PluginAttribute(id) { Annexes = string.Join(",", heading.Aliases.Prepend(heading.Code)) };
            var info = new PluginInfo(id, heading.Version, () => HashOf(content));
            return builder.Add(new PluginSource(info, holds, () => new FilePlugin(Read(text, name))) { Location = location });
        }
        catch (FormatException error)
        {
            return builder.AddProblem($"The annex {location ?? name} is left out: {error.Message.TrimEnd('.')}.");
        }
    }

    private static string IdOf(string code, string file)
    {
        var name = Path.GetFileNameWithoutExtension(file).ToLowerInvariant().Split(['.', '-', '_', ' '], StringSplitOptions.RemoveEmptyEntries);
        return string.Join("-", $"annex-{code.ToLowerInvariant()}".Split('-').Union(name));
    }

    private static string HashOf(byte[] content)
    {
        using var sha = SHA256.Create();
        return string.Concat(sha.ComputeHash(content).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }

    private sealed class FilePlugin(Annex annex) : Plugin
    {
        public override IEnumerable<Annex> Annexes => [annex];
    }
}
