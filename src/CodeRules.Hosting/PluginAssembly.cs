using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using McMaster.NETCore.Plugins.Loader;

namespace CodeRules.Hosting;

/// <summary>What an assembly's metadata says about the plugin in it. Reading that runs none of its code.</summary>
internal sealed record PluginAssembly(string File, string TypeName, PluginAttribute Holds, string Version, Dictionary<string, Version> References)
{
    private static readonly AssemblyName _core = typeof(Plugin).Assembly.GetName();

    // The types that cross between host and plugin must be the host's.
    private static readonly string[] _shared =
        ["CodeRules", "UnitsNet", "System.Text.Json", "Microsoft.Extensions.DependencyInjection.Abstractions"];

    /// <summary>The assembly named as the folder or, for a version's folder, as the one above; else the one plugin that no other in the folder depends on.</summary>
    public static PluginAssembly MainOf(string folder, string[] assemblies)
    {
        string? NamedAs(string? path) => Array.Find(assemblies, file => Path.GetFileNameWithoutExtension(file) == Path.GetFileName(path));

        var named = NamedAs(folder) ?? NamedAs(Path.GetDirectoryName(folder));
        if (named is not null && Read(named) is { } main)
        {
            return main;
        }

        var (plugins, broken) = (new List<PluginAssembly>(), default(BadImageFormatException));
        foreach (var file in assemblies.Order(StringComparer.Ordinal))
        {
            try
            {
                plugins.AddRange(Read(file) is { } plugin ? [plugin] : []);
            }
            catch (BadImageFormatException error)
            {
                broken ??= error;
            }
        }

        var tops = plugins.FindAll(plugin => !plugins.Exists(other => other.References.ContainsKey(Path.GetFileNameWithoutExtension(plugin.File))));
        return tops switch
        {
            [var only] => only,
            [] => throw broken ?? (Exception)new NotSupportedException("no assembly there has a class marked [Plugin]"),
            _ => throw new NotSupportedException($"it holds several plugins ({string.Join(", ", tops.Select(top => top.Holds.Id))}); give each a folder"),
        };
    }

    public PluginSource ToSource()
    {
        if (References.TryGetValue(_core.Name!, out var built) && Release(built) > Release(_core.Version!))
        {
            throw new NotSupportedException($"{Holds.Id} {Version} needs the newer CodeRules {built.ToString(3)}, and this is {Engine.Version}");
        }

        // Cases that pin different versions of other plugins still share one copy of this one.
        var plugin = new Lazy<Plugin>(Load);
        return new(new(Holds.Id, Version, () => PluginSource.HashOf(File)), Holds, () => plugin.Value) { Location = Path.GetDirectoryName(File) };
    }

    /// <summary>The assemblies that it refers to, and that are neither beside it, nor the host's, nor part of .NET.</summary>
    public IEnumerable<string> MissingReferences() => References.Keys.Except(_shared).Where(name =>
        !System.IO.File.Exists(Path.Combine(Path.GetDirectoryName(File)!, name + ".dll"))
        && !System.IO.File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll")));

    /// <summary>A patch release adds no member, so only the first two numbers count.</summary>
    private static Version Release(Version version) => new(version.Major, version.Minor);

    private static PluginAssembly? Read(string file)
    {
        try
        {
            using var image = new PEReader(System.IO.File.OpenRead(file));
            return image.HasMetadata ? Read(file, image.GetMetadataReader()) : throw new BadImageFormatException();
        }
        catch (Exception error) when (error is BadImageFormatException or InvalidOperationException or ArgumentException)
        {
            throw new BadImageFormatException($"{Path.GetFileName(file)} is damaged, or is no .NET assembly");
        }
    }

    private static PluginAssembly? Read(string file, MetadataReader metadata)
    {
        var (version, typeName, holds) = (metadata.GetAssemblyDefinition().Version.ToString(3), "", default(PluginAttribute));
        foreach (var handle in metadata.CustomAttributes)
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (attribute.Parent.Kind == HandleKind.AssemblyDefinition && Is(metadata, attribute, "System.Reflection", nameof(AssemblyInformationalVersionAttribute)))
            {
                version = Texts(metadata, attribute)[""].Split('+')[0];
            }
            else if (attribute.Parent.Kind == HandleKind.TypeDefinition && Is(metadata, attribute, "CodeRules", nameof(PluginAttribute)))
            {
                var (type, texts) = (metadata.GetTypeDefinition((TypeDefinitionHandle)attribute.Parent), Texts(metadata, attribute));
                typeName = $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}".TrimStart('.');
                holds = holds is null
                    ? new(texts[""])
                    {
                        RuleSets = texts.GetValueOrDefault("RuleSets"),
                        Annexes = texts.GetValueOrDefault("Annexes"),
                        Catalogues = texts.GetValueOrDefault("Catalogues"),
                        CompatibleSince = texts.GetValueOrDefault("CompatibleSince"),
                    }
                    : throw new NotSupportedException($"{Path.GetFileName(file)} has two classes marked [Plugin]; give each an assembly");
            }
        }

        var references = new Dictionary<string, Version>();
        foreach (var handle in metadata.AssemblyReferences)
        {
            var reference = metadata.GetAssemblyReference(handle);
            references[metadata.GetString(reference.Name)] = reference.Version;
        }

        return holds is null ? null : new(file, typeName, holds, version, references);
    }

    private static bool Is(MetadataReader metadata, CustomAttribute attribute, string space, string name)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference
            || metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent is not { Kind: HandleKind.TypeReference } parent)
        {
            return false;
        }

        var type = metadata.GetTypeReference((TypeReferenceHandle)parent);
        return metadata.StringComparer.Equals(type.Name, name) && metadata.StringComparer.Equals(type.Namespace, space);
    }

    /// <summary>The one text argument of an attribute, under the empty name, and its named texts (ECMA-335, II.23.3).</summary>
    private static Dictionary<string, string> Texts(MetadataReader metadata, CustomAttribute attribute)
    {
        var blob = metadata.GetBlobReader(attribute.Value);
        blob.ReadUInt16();
        var texts = new Dictionary<string, string> { [""] = blob.ReadSerializedString() ?? "" };
        for (int left = blob.ReadUInt16(); left > 0 && blob.ReadUInt16() >> 8 == (int)SerializationTypeCode.String; left--)
        {
            texts[blob.ReadSerializedString() ?? ""] = blob.ReadSerializedString() ?? "";
        }

        return texts;
    }

    /// <summary>Not by <c>PluginLoader</c>, whose search of runtime configurations costs as much as starting .NET.</summary>
    private Plugin Load()
    {
        var context = new AssemblyLoadContextBuilder().SetMainAssemblyPath(File).IsLazyLoaded(true);
        foreach (var name in _shared)
        {
            context.PreferDefaultLoadContextAssembly(new AssemblyName(name));
        }

        return (Plugin)Activator.CreateInstance(context.Build().LoadFromAssemblyPath(File).GetType(TypeName, throwOnError: true)!)!;
    }
}
