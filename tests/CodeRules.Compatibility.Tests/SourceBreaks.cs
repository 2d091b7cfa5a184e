using Microsoft.CodeAnalysis;

namespace CodeRules.Compatibility;

/// <summary>
/// Finds the breaks that ApiCompat lets through: a new required member, and a change of a default, a constant,
/// <c>params</c>, <c>this</c> or <c>init</c>. It finds what is removed too, since that has none of these.
/// </summary>
internal static class SourceBreaks
{
    private static readonly SymbolDisplayFormat _signature = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeConstantValue,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    public static IEnumerable<string> Between(IAssemblySymbol released, IAssemblySymbol current) =>
        TypesIn(released.GlobalNamespace).SelectMany(type => Between(type, Find(current, type)));

    private static IEnumerable<string> Between(INamedTypeSymbol released, INamedTypeSymbol? current)
    {
        if (current is null || !IsVisible(current))
        {
            return [$"{released} is gone"];
        }

        var lost = Promises(released).Except(Promises(current)).Select(promise => $"{released} has lost {promise}");
        var required = Required(current).Except(Required(released)).Select(name => $"{released} requires {name}");
        return lost.Concat(required);
    }

    private static INamedTypeSymbol? Find(IAssemblySymbol assembly, INamedTypeSymbol type)
    {
        if (type.ContainingType is { } outer)
        {
            return Find(assembly, outer)?.GetTypeMembers(type.Name, type.Arity).FirstOrDefault();
        }

        var name = $"{type.ContainingNamespace}.{type.MetadataName}";
        return assembly.GetTypeByMetadataName(name) ?? assembly.ResolveForwardedType(name);
    }

    private static IEnumerable<string> Promises(INamedTypeSymbol type) => MembersOf(type).SelectMany(PromisesOf);

    private static IEnumerable<string> PromisesOf(ISymbol member)
    {
        var signature = member.ToDisplayString(_signature);
        yield return signature;
        if (member is not IMethodSymbol method)
        {
            yield break;
        }

        if (method.IsExtensionMethod)
        {
            yield return $"'this' in {signature}";
        }

        foreach (var parameter in method.Parameters.Where(parameter => parameter.IsParams))
        {
            yield return $"'params {parameter.Name}' in {signature}";
        }

        foreach (var parameter in method.Parameters.Where(parameter => parameter.HasExplicitDefaultValue))
        {
            yield return $"'{parameter.Name} = {parameter.ExplicitDefaultValue ?? "default"}' in {signature}";
        }
    }

    private static IEnumerable<string> Required(INamedTypeSymbol type) => MembersOf(type)
        .Where(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
        .Select(member => member.Name);

    /// <summary>With the members of its bases, to which a member may move.</summary>
    private static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type)
    {
        var own = type.GetMembers().Where(member => IsVisible(member) && member is not INamedTypeSymbol);
        var baseNamespace = type.BaseType?.ContainingNamespace.ToString() ?? "System";
        var hasOwnBase = !baseNamespace.StartsWith("System", StringComparison.Ordinal);
        return hasOwnBase ? own.Concat(MembersOf(type.BaseType!)) : own;
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetMembers().SelectMany(member => member switch
        {
            INamespaceSymbol space => TypesIn(space),
            INamedTypeSymbol type when IsVisible(type) => TypesIn(type).Prepend(type),
            _ => [],
        });

    private static bool IsVisible(ISymbol symbol) => symbol.DeclaredAccessibility
        is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;
}
