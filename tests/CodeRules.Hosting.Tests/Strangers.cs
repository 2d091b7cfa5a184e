using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;

namespace CodeRules.Hosting;

/// <summary>A compiled assembly.</summary>
internal sealed record Dll(string Name, byte[] Bytes)
{
    public string FileName => Name + ".dll";
}

/// <summary>A plugin that is compiled apart from the host. Its one check, <c>ID/scale</c>, gives y = factor * x.</summary>
internal sealed record Stranger(string Id, string Version = "1.0.0")
{
    private static readonly ConcurrentDictionary<Stranger, Lazy<Dll>> _built = new();

    /// <summary>C# for the factor.</summary>
    public string Factor { get; init; } = "2";

    /// <summary>C# that runs when the plugin is loaded.</summary>
    public string OnLoad { get; init; } = "";

    /// <summary>The version of CodeRules that it is built on, if not the host's.</summary>
    public Version? Contract { get; init; }

    public Dll? Dependency { get; init; }

    public string? RuleSet { get; init; }

    public Dll Dll => _built.GetOrAdd(this, _ => new(Build)).Value;

    public Dll[] Files => Dependency is null ? [Dll] : [Dll, Dependency];

    /// <summary>The assembly Shared, whose <c>Library.Factor</c> is its major version.</summary>
    public static Dll Library(int major) => Emit(
        "Shared", $$"""[assembly: System.Reflection.AssemblyVersion("{{major}}.0")] public static class Library { public static double Factor => {{major}}; }""",
        Compiler.References);

    public static Case CaseOf(string ruleSet, string x = "10 mm") => new($"{ruleSet}/scale", [new("x", x)]);

    private static Dll Emit(string name, string source, IEnumerable<MetadataReference> references)
    {
        var (compilation, errors) = Compiler.Compile(name, [source], references);
        Assert.Empty(errors);
        using var stream = new MemoryStream();
        Assert.True(compilation.Emit(stream).Success);
        return new(name, stream.ToArray());
    }

    /// <summary>The core with another version in its manifest, which follows a four-byte hash id (ECMA-335, II.22.2).</summary>
    private static PortableExecutableReference CoreAs(Version version)
    {
        var bytes = File.ReadAllBytes(typeof(Engine).Assembly.Location);
        using var image = new PEReader(new MemoryStream(bytes));
        var at = image.PEHeaders.MetadataStartOffset + image.GetMetadataReader().GetTableMetadataOffset(TableIndex.Assembly) + 4;
        foreach (var (i, part) in new[] { version.Major, version.Minor, version.Build }.Index())
        {
            BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(at + (2 * i)), (ushort)part);
        }

        return MetadataReference.CreateFromImage(bytes);
    }

    private Dll Build()
    {
        var references = Compiler.References.Select(known => Contract is not null && known.FilePath == typeof(Engine).Assembly.Location ? CoreAs(Contract) : known);
        var source = $$"""
            [assembly: System.Reflection.AssemblyInformationalVersion("{{Version}}")]

            [Plugin("{{Id}}", RuleSets = "{{RuleSet ?? Id}}")]
            public sealed class Rules : Plugin
            {
                public Rules() { {{OnLoad}} }
                public override IEnumerable<Check> Checks => [new Scale()];
            }

            [Inputs]
            public sealed partial record Input : ICheckInput<object>
            {
                /// <summary>A length.</summary>
                [Symbol("x")] public required UnitsNet.Length X { get; init; }
            }

            internal sealed class Scale : Check<Input.Symbols, object>
            {
                public override CheckInfo Info { get; } = new("{{RuleSet ?? Id}}/scale", "Scale");
                public override string Example => "x: 1 mm";
                protected override object Run(Calc calc, Input.Symbols x) => (UnitsNet.Length)calc.Step("y", ({{Factor}}) * x.x);
            }
            """;
        return Emit($"Acme.{Id}", source, Dependency is null ? references : references.Append(MetadataReference.CreateFromImage(Dependency.Bytes)));
    }
}
