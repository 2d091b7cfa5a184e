using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Assignment = (Microsoft.CodeAnalysis.ILocalSymbol Local, Microsoft.CodeAnalysis.IOperation Source);

namespace CodeRules.Generators;

/// <summary>
/// The numbers and words of one method that were taken out of a formula, and so out of the log's sight.
/// </summary>
internal sealed class RawValues(IOperation body)
{
    private HashSet<ISymbol>? _locals;

    /// <summary>
    /// Whether this is <c>SI</c> or <c>Number</c> of a value, a choice's word, or a value as a quantity.
    /// </summary>
    public static bool IsRead(IOperation operation) => operation switch
    {
        IPropertyReferenceOperation { Property: { Name: "SI" or "Number" } size } =>
            size.ContainingType.IsCore("Value"),
        IPropertyReferenceOperation { Property: { Name: "Value" or "Word" } word } =>
            word.ContainingType.IsCore("Choice"),
        IConversionOperation conversion => conversion.Operand.Type.IsCore("Value") && IsQuantity(conversion.Type),
        _ => false,
    };

    /// <summary>Whether this is such a read, or is worked out from one.</summary>
    public bool Includes(IOperation operation)
    {
        if (IsRead(operation))
        {
            return true;
        }

        if (operation is ILocalReferenceOperation reference)
        {
            return Locals().Contains(reference.Local);
        }

        return CanCarry(operation.Type) && operation.ChildOperations.Any(Includes);
    }

    private HashSet<ISymbol> Locals()
    {
        if (_locals is not null)
        {
            return _locals;
        }

        // One local may be filled from another, so this goes on until it finds no more.
        _locals = new(SymbolEqualityComparer.Default);
        var assignments = body.Descendants().SelectMany(Assignments).Where(pair => CanCarry(pair.Local.Type)).ToList();
        while (assignments.RemoveAll(pair => Includes(pair.Source) && _locals.Add(pair.Local)) > 0)
        {
        }

        return _locals;
    }

    private static IEnumerable<Assignment> Assignments(IOperation operation) => operation switch
    {
        IVariableDeclaratorOperation { Initializer: { } initializer } local => [(local.Symbol, initializer.Value)],
        IAssignmentOperation assignment => Pairs(assignment.Target, assignment.Value),
        IIsPatternOperation test => Declared(test.Pattern, test.Value),
        IPropertySubpatternOperation part => Declared(part.Pattern, part.Member),
        _ => [],
    };

    private static IEnumerable<Assignment> Pairs(IOperation target, IOperation source) => (target, source) switch
    {
        (ILocalReferenceOperation reference, _) => [(reference.Local, source)],
        (IDeclarationExpressionOperation declaration, _) => Pairs(declaration.Expression, source),
        (ITupleOperation, IConversionOperation conversion) => Pairs(target, conversion.Operand),
        (ITupleOperation left, ITupleOperation right) =>
            left.Elements.Zip(right.Elements, Pairs).SelectMany(pairs => pairs),
        _ => [],
    };

    private static IEnumerable<Assignment> Declared(IPatternOperation pattern, IOperation source) => pattern switch
    {
        IDeclarationPatternOperation { DeclaredSymbol: ILocalSymbol local } => [(local, source)],
        IRecursivePatternOperation { DeclaredSymbol: ILocalSymbol local } => [(local, source)],
        IBinaryPatternOperation both => Declared(both.LeftPattern, source).Concat(Declared(both.RightPattern, source)),
        INegatedPatternOperation negated => Declared(negated.Pattern, source),
        _ => [],
    };

    /// <summary>A <c>bool</c> carries nothing, since the comparison that gave it is the decision.</summary>
    private static bool CanCarry(ITypeSymbol? type) => type?.WithoutNullable() switch
    {
        null => true,
        { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_String } => true,
        { TypeKind: TypeKind.Enum or TypeKind.Delegate } or { IsTupleType: true } => true,
        var other => IsQuantity(other),
    };

    private static bool IsQuantity(ITypeSymbol? type) =>
        type?.WithoutNullable().ContainingNamespace?.Name == "UnitsNet";
}
