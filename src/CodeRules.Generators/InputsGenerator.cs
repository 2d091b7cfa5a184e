using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CodeRules.Generators;

/// <summary>Turns each record marked <c>[Inputs]</c> into its contract and the symbols that its formulas use.</summary>
[Generator]
public sealed class InputsGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var records = context.SyntaxProvider.ForAttributeWithMetadataName(
            "CodeRules.InputsAttribute",
            (node, _) => node is TypeDeclarationSyntax,
            (found, _) => (INamedTypeSymbol)found.TargetSymbol);
        context.RegisterSourceOutput(records, Generate);
    }

    private static void Generate(SourceProductionContext context, INamedTypeSymbol record)
    {
        var members = record.GetMembers().OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, SetMethod: not null, IsImplicitlyDeclared: false })
            .Select(property => new Member(property))
            .ToList();
        var mistakes = Mistakes.In(record, members).ToList();
        mistakes.ForEach(context.ReportDiagnostic);
        if (mistakes.Count == 0)
        {
            context.AddSource($"{record.ToDisplayString()}.g.cs", new Source(record, members).ToString());
        }
    }
}
