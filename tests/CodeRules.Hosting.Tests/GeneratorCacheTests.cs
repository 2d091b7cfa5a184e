using CodeRules.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CodeRules.Hosting;

/// <summary>An editor runs the generator at each keystroke, so it must write only what the edit changes.</summary>
public class GeneratorCacheTests
{
    private const string Source = """
        using CodeRules;

        public enum Ends { Pinned, Fixed }

        [Inputs]
        public partial record Strut
        {
            /// <summary>Length.</summary>
            [Symbol("L", Needs = "ends"), Positive] public required UnitsNet.Length Length { get; init; }

            /// <summary>The ends.</summary>
            [Symbol("ends", Default = "pinned")] public Ends? Ends { get; init; }

            public int Count() => 1;
        }

        [Inputs]
        public partial record Tie
        {
            /// <summary>Tension.</summary>
            [Symbol("N")] public UnitsNet.Force? Tension { get; init; }
        }
        """;

    [Theory]
    [InlineData("=> 1;", "=> 2;", 0)]
    [InlineData("using CodeRules;", "// A line that moves all the others.\nusing CodeRules;", 0)]
    [InlineData("Tension.", "Design tension.", 1)]
    [InlineData("Positive", "NonNegative", 1)]
    [InlineData("[Inputs]", "[Inputs(Shared = true)]", 2)]
    public void An_edit_writes_only_the_records_that_it_changes(string before, string after, int written)
    {
        var steps = RunAfterEdit(before, after).TrackedOutputSteps.SelectMany(output => output.Value);
        var reasons = steps.SelectMany(step => step.Outputs).Select(output => output.Reason).ToList();

        Assert.Equal(2, reasons.Count);
        Assert.Equal(written, reasons.Count(reason => reason != IncrementalStepRunReason.Cached));
    }

    [Fact]
    public void An_edit_outside_a_record_can_still_make_it_wrong()
    {
        var result = RunAfterEdit("{ Pinned,", "{ Hinged,");

        Assert.Equal("CR011", Assert.Single(result.Diagnostics).Id);
        Assert.Equal("Tie.g.cs", Assert.Single(result.GeneratedSources).HintName);
    }

    private static GeneratorRunResult RunAfterEdit(string before, string after)
    {
        var tree = CSharpSyntaxTree.ParseText(Source);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable);
        var compilation = CSharpCompilation.Create("Contract", [tree], Compiler.References, options);
        var edited = compilation.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(Source.Replace(before, after)));
        var driver = CSharpGeneratorDriver.Create(
            [new InputsGenerator().AsSourceGenerator()],
            driverOptions: new(default, trackIncrementalGeneratorSteps: true));

        return driver.RunGenerators(compilation).RunGenerators(edited).GetRunResult().Results.Single();
    }
}
