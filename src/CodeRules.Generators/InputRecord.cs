using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CodeRules.Generators;

/// <summary>
/// All that the generated source follows from. It holds no symbol and no place, so most edits leave it equal.
/// </summary>
internal sealed record InputRecord
{
    /// <summary>Null for the global namespace.</summary>
    public required string? Namespace { get; init; }

    public required string Name { get; init; }

    public required string FullName { get; init; }

    public required bool IsShared { get; init; }

    public required bool HasFill { get; init; }

    public required bool HasValidate { get; init; }

    /// <summary>Whether its author has chosen how it is written as JSON.</summary>
    public required bool HasJsonConverter { get; init; }

    public required ValueList<Member> Members { get; init; }

    public static InputRecord Of(INamedTypeSymbol record) => new()
    {
        Namespace = record.ContainingNamespace.IsGlobalNamespace ? null : record.ContainingNamespace.ToDisplayString(),
        Name = record.Name,
        FullName = record.ToDisplayString(),
        IsShared = record.GetAttributes().SelectMany(attribute => attribute.NamedArguments)
            .Any(option => option is { Key: "Shared", Value.Value: true }),
        HasFill = record.GetMembers("Fill").Any(),
        HasValidate = record.GetMembers("Validate").Any(),
        HasJsonConverter = record.GetAttributes().Any(attribute => IsJsonConverter(attribute.AttributeClass)),
        Members = new(record.GetMembers().OfType<IPropertySymbol>().Where(IsInput).Select(MemberReader.Read)),
    };

    private static bool IsJsonConverter(INamedTypeSymbol? type) => type is not null
        && (type.ToDisplayString() == "System.Text.Json.Serialization.JsonConverterAttribute" || IsJsonConverter(type.BaseType));

    private static bool IsInput(IPropertySymbol property) =>
        property is { IsStatic: false, SetMethod: not null, IsImplicitlyDeclared: false } && !IsAlias(property);

    /// <summary>A property with no symbol that only sets another one is a second name for that input.</summary>
    private static bool IsAlias(IPropertySymbol property) =>
        property.GetAttributes().All(attribute => attribute.AttributeClass?.Name != "SymbolAttribute")
        && property.SetMethod!.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is AccessorDeclarationSyntax setter
        && setter.ExpressionBody?.Expression is AssignmentExpressionSyntax { Left: IdentifierNameSyntax target }
        && property.ContainingType.GetMembers(target.Identifier.ValueText).OfType<IPropertySymbol>().Any();
}
