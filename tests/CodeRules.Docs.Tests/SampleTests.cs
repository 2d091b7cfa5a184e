using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CodeRules.Docs;

/// <summary>
/// Compiles the C# of each page. A sample sees the variables and types of those before it. A page whose first sample begins with
/// usings must stand by itself; any other also has every namespace of the product, and the usual variables.
/// </summary>
public class SampleTests
{
    private const string Usual = """
        global using static Usual;
        global using Microsoft.Extensions.DependencyInjection;
        global using UnitsNet;

        static class Usual
        {
            public static Engine engine = null!;
            public static Calculation calculation = null!;
            public static IReadOnlyList<Calculation> calculations = null!;
            public static Calc calc = null!;
            public static IServiceCollection services = null!;
            public static TextWriter writer = null!;
            public static Stream stream = null!;
        }
        """;

    private static readonly string _namespaces = string.Concat(Project.Libraries.SelectMany(project => project.PublicTypes)
        .Select(type => type.ContainingNamespace.ToString()).Distinct().Select(space => $"global using {space};\n"));

    public static TheoryData<string> Pages => Page.With(IsSample);

    [Theory, MemberData(nameof(Pages))]
    public void Every_sample_compiles(string page) => AssertNone(Errors(page, [.. new Page(page).Blocks.Where(IsSample)]));

    [Fact]
    public void A_wrong_sample_is_named_with_its_line() => Assert.StartsWith(
        "page.md(21,", Assert.Single(Errors("page.md", [new("csharp", "", 10, "var all = engine.Checks;\n"), new("csharp", "", 20, "\nall.Fly();\n")])));

    internal static void AssertNone(IReadOnlyCollection<string> faults) => Assert.True(faults.Count == 0, string.Join("\n", faults));

    private static bool IsSample(Block block) => block.Language is "csharp" or "cs" or "c#";

    private static string[] Errors(string page, Block[] samples)
    {
        var (files, usings, types, statements) = (new List<string>(), new StringBuilder(), new StringBuilder(), new StringBuilder());
        var depth = 0;
        foreach (var sample in samples)
        {
            string Placed(SyntaxNode node) =>
                $"\n#line {sample.Line + node.SyntaxTree.GetLineSpan(node.FullSpan).StartLinePosition.Line} \"{page}\"\n{node.ToFullString()}";

            var root = SyntaxFactory.ParseCompilationUnit(sample.Text);
            if (root.Members.Any(member => member is BaseNamespaceDeclarationSyntax))
            {
                files.Add(Placed(root));
                continue;
            }

            // A local function within the last one sees its variables, and may declare the same names again.
            usings.AppendJoin("", root.Usings.Select(Placed));
            types.AppendJoin("", root.Members.Where(member => member is not GlobalStatementSyntax).Select(Placed));
            statements.Append("async Task Sample() {").AppendJoin("", root.Members.OfType<GlobalStatementSyntax>().Select(Placed));
            depth++;
        }

        files.Add($"namespace Samples;\n{usings}\n{types}\nclass Page {{ {statements}\n{new string('}', depth)} }}");
        files.AddRange(SyntaxFactory.ParseCompilationUnit(samples[0].Text).Usings.Count > 0 ? [] : [Usual, _namespaces]);
        return [.. Compiler.Compile("Samples", files).Errors.Select(error => error.ToString())];
    }
}
