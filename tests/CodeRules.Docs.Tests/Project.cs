using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CodeRules.Docs;

/// <summary>A project under src/ or plugins/, with what it was compiled to.</summary>
internal sealed class Project(string file)
{
    private static readonly CSharpCompilation _compiled = CSharpCompilation.Create("Projects", references: Compiler.References);

    private readonly XDocument _xml = XDocument.Load(file);

    public static IReadOnlyList<Project> All { get; } =
    [
        .. new[] { "src", "plugins" }.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "CodeRules*.csproj", SearchOption.AllDirectories))
            .Order(StringComparer.Ordinal).Select(file => new Project(file)),
    ];

    /// <summary>Those that another program can reference.</summary>
    public static IEnumerable<Project> Libraries => All.Where(project => project["IsPackable"] != "false" && (project["PackageType"] ?? project["PackAsTool"]) is null);

    public string Name { get; } = Path.GetFileNameWithoutExtension(file);

    public string Folder { get; } = Path.GetRelativePath(Repository.Root, Path.GetDirectoryName(file)!).Replace('\\', '/');

    public bool IsPlugin => Folder.StartsWith("plugins/", StringComparison.Ordinal);

    /// <summary>Null for the templates, which have no code.</summary>
    public IAssemblySymbol? Assembly => _compiled.SourceModule.ReferencedAssemblySymbols.FirstOrDefault(assembly => assembly.Name == Name);

    /// <summary>The assemblies that its code uses, apart from .NET's.</summary>
    public IEnumerable<string> Uses => (Assembly?.Modules.SelectMany(module => module.ReferencedAssemblies) ?? []).Select(assembly => assembly.Name)
        .Where(name => name != "netstandard" && !name.StartsWith("System.", StringComparison.Ordinal));

    public IEnumerable<INamedTypeSymbol> PublicTypes => TypesIn(Assembly!.GlobalNamespace);

    public string? this[string property] => _xml.Descendants(property).FirstOrDefault()?.Value;

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) => container.GetMembers().SelectMany(member => member switch
    {
        INamespaceSymbol space => TypesIn(space),
        INamedTypeSymbol { DeclaredAccessibility: Accessibility.Public or Accessibility.Protected } type => TypesIn(type).Prepend(type),
        _ => [],
    });
}
