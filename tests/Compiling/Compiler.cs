using CodeRules.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CodeRules;

/// <summary>Compiles C# as a plugin's project would: with the generator, and with the usings that the package gives.</summary>
internal static class Compiler
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using CodeRules;
        global using static CodeRules.Maths;
        global using static CodeRules.Units;
        """;

    /// <summary>.NET and the libraries that this test project references.</summary>
    public static IReadOnlyList<PortableExecutableReference> References { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Distinct()
            .Where(file => file != typeof(Compiler).Assembly.Location && !Path.GetFileName(file).StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal))
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    public static (Compilation Compilation, Diagnostic[] Errors) Compile(string name, IEnumerable<string> sources, IEnumerable<MetadataReference>? references = null)
    {
        var compilation = CSharpCompilation.Create(
            name,
            sources.Append(Usings).Select(source => CSharpSyntaxTree.ParseText(source)),
            references ?? References,
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, deterministic: true));
        CSharpGeneratorDriver.Create(new InputsGenerator()).RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var mistakes);
        return (generated, [.. mistakes.Concat(generated.GetDiagnostics()).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)]);
    }
}
