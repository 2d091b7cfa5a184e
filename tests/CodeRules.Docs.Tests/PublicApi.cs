using Microsoft.CodeAnalysis;

namespace CodeRules.Docs;

/// <summary>What a library shows its users, one sorted line a member, so that a change shows in a diff.</summary>
internal static class PublicApi
{
    private static readonly SymbolDisplayFormat _member = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeTypeConstraints,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeAccessibility | SymbolDisplayMemberOptions.IncludeConstantValue | SymbolDisplayMemberOptions.IncludeRef,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeModifiers | SymbolDisplayParameterOptions.IncludeExtensionThis,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Of(Project project) => $"# Written by: {GeneratedFileTests.Command}\n" + string.Concat(
        project.PublicTypes.OrderBy(type => type.ToString(), StringComparer.Ordinal).Select(type => $"\n{Heading(type)}\n{string.Concat(Members(type))}"));

    private static string Heading(INamedTypeSymbol type)
    {
        var modifier = type.TypeKind != TypeKind.Class ? "" : type.IsStatic ? "static " : type.IsAbstract ? "abstract " : type.IsSealed ? "sealed " : "";
        var bases = type.Interfaces.Prepend(type.BaseType).OfType<INamedTypeSymbol>()
            .Where(other => other is { DeclaredAccessibility: Accessibility.Public, SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType or SpecialType.System_Enum) })
            .Where(other => type.TypeKind != TypeKind.Enum && !(type.IsRecord && other.Name == "IEquatable")).Select(other => other.ToDisplayString(_member));
        return $"{modifier}{(type.IsRecord ? "record" : type.TypeKind.ToString().ToLowerInvariant())} {type} : {string.Join(", ", bases)}".TrimEnd(' ', ':');
    }

    /// <summary>What the compiler adds to every record or struct is left out.</summary>
    private static IEnumerable<string> Members(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal)
        .Where(member => member is not (INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null } or { IsImplicitlyDeclared: true }))
        .Where(member => !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute"))
        .Select(member => (member.Name, Text: member.ToDisplayString(_member)))
        .OrderBy(member => member.Name, StringComparer.Ordinal).ThenBy(member => member.Text, StringComparer.Ordinal)
        .Select(member => $"  {(member.Text.StartsWith("public ", StringComparison.Ordinal) ? member.Text["public ".Length..] : member.Text)}\n");
}
