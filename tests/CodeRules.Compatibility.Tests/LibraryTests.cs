using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CodeRules.Compatibility;

/// <summary>A program that compiled against the released libraries still compiles, and means the same.</summary>
public class LibraryTests
{
    private const string Sample = """
        namespace Sample;

        public class Beam
        {
            public const int Limit = 1;
            public int Span { get; set; }
            public void Load(int size = 2, params int[] places) { }
        }
        """;

    [Fact]
    public void Every_released_library_keeps_its_members_and_requires_no_more()
    {
        var others = Compiler.References.Where(reference => !IsOurs(Path.GetFileName(reference.FilePath!)));
        var kept = Release.Assemblies.Select(file => MetadataReference.CreateFromFile(file));
        var released = OurAssemblies(others.Concat(kept));
        var current = OurAssemblies(Compiler.References);

        Assert.Equal(21, released.Count);
        Release.AssertNone(released.Keys.Except(current.Keys).Select(name => $"{name} is gone"));
        Release.AssertNone(released.Values.SelectMany(library => SourceBreaks.Between(library, current[library.Name])));
    }

    [Theory]
    [InlineData("public class Beam", "internal class Beam", "Sample.Beam is gone")]
    [InlineData("Limit = 1", "Limit = 2", "has lost int Limit = 1")]
    [InlineData("public int Span", "public required int Span", "requires Span")]
    [InlineData("public int Span", "public required int Depth; public int Span", "requires Depth")]
    [InlineData("set;", "init;", "has lost void Span.set")]
    [InlineData("size = 2", "size = 3", "has lost 'size = 2'")]
    [InlineData("size = 2", "size", "has lost 'size = 2'")]
    [InlineData("size = 2", "load = 2", "has lost void Load(int size, int[] places)")]
    [InlineData("params int[] places", "int[] places = null!", "has lost 'params places'")]
    public void A_break_is_found(string before, string after, string fault) =>
        Assert.Contains(BreaksOf(before, after), found => found.Contains(fault, StringComparison.Ordinal));

    [Fact]
    public void An_addition_is_no_break() =>
        Assert.Empty(BreaksOf("public int Span", "public void Load(string id) { } public int Depth; public int Span"));

    private static IEnumerable<string> BreaksOf(string before, string after) =>
        SourceBreaks.Between(Compile(Sample), Compile(Sample.Replace(before, after)));

    private static IAssemblySymbol Compile(string source) =>
        CSharpCompilation.Create("Sample", [CSharpSyntaxTree.ParseText(source)], Compiler.References).Assembly;

    private static Dictionary<string, IAssemblySymbol> OurAssemblies(IEnumerable<MetadataReference> references) =>
        CSharpCompilation.Create("Program", references: references).SourceModule.ReferencedAssemblySymbols
            .Where(assembly => IsOurs(assembly.Name))
            .ToDictionary(assembly => assembly.Name);

    private static bool IsOurs(string name) => name.StartsWith("CodeRules", StringComparison.Ordinal);
}
