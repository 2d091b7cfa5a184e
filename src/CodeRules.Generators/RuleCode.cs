using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace CodeRules.Generators;

/// <summary>
/// Tells the code of a rule from sketches, validation and numerical methods, which may decide freely.
/// </summary>
internal static class RuleCode
{
    /// <summary>
    /// A rule's method has a <c>Calc</c> at hand or gives a formula, and neither draws nor validates.
    /// </summary>
    public static bool Includes(ISymbol member, ImmutableArray<IOperation> bodies)
    {
        if (member is not IMethodSymbol method || IsDrawing(method.ReturnType) || Validates(method))
        {
            return false;
        }

        return IsFormula(method.ReturnType)
            || method.Parameters.Any(parameter => parameter.Type.IsCore("Calc"))
            || (!method.IsStatic && method.ContainingType.GetMembers().Any(HoldsACalc))
            || bodies.Any(body => body.Descendants().Any(operation => operation.Type.IsCore("Calc")));
    }

    /// <summary>Whether a decision within a rule only refuses an input, or only shapes a sketch or a table.</summary>
    public static bool Excuses(IOperation decision)
    {
        for (var inner = decision; inner.Parent is { } outer; inner = outer)
        {
            var isExcused = outer switch
            {
                IConditionalOperation branch when branch.Condition == inner =>
                    Refuses(branch.WhenTrue) || Refuses(branch.WhenFalse),
                IConditionalOperation branch => branch.WhenTrue == inner && NeedsTheLog(branch.Condition),
                IBlockOperation block => block.Operations.TakeWhile(other => other != inner).Any(LeavesWithoutALog),
                IInvocationOperation call => IsDrawing(call.Type) || call.Calls("Draw") || call.Calls("Table"),
                ILocalFunctionOperation function => IsDrawing(function.Symbol.ReturnType),
                _ => false,
            };
            if (isExcused)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether this is the type of that name in the namespace <c>CodeRules</c>.</summary>
    public static bool IsCore(this ITypeSymbol? type, string name) =>
        type?.Name == name
        && type.ContainingNamespace is { Name: "CodeRules", ContainingNamespace.IsGlobalNamespace: true };

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    private static bool Calls(this IInvocationOperation call, string name) =>
        call.TargetMethod.Name == name && call.TargetMethod.ContainingType.IsCore("Calc");

    private static bool IsFormula(ITypeSymbol type) =>
        type.WithoutNullable().IsCore("Value") || type.WithoutNullable().IsCore("Condition");

    private static bool IsDrawing(ITypeSymbol? type) => type?.ContainingNamespace?.ToString() == "CodeRules.Drawings";

    private static bool Validates(IMethodSymbol method) => method.Parameters.Any(
        parameter => parameter.Type.IsCore("InputErrors") || parameter.Type.IsCore("InputFiller"));

    private static bool HoldsACalc(ISymbol member) => member is IFieldSymbol field && field.Type.IsCore("Calc");

    private static bool NeedsTheLog(IOperation condition) => condition switch
    {
        IPropertyReferenceOperation { Property: { Name: "IsTraced" } property } =>
            property.ContainingType.IsCore("Calc"),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both =>
            both.ChildOperations.Any(NeedsTheLog),
        _ => false,
    };

    private static bool LeavesWithoutALog(IOperation statement) =>
        statement is IConditionalOperation { Condition: IUnaryOperation negation } guard
        && NeedsTheLog(negation.Operand)
        && Unwrapped(guard.WhenTrue) is IReturnOperation { ReturnedValue: null };

    private static bool Refuses(IOperation? branch) =>
        Unwrapped(branch) is IThrowOperation thrown
        && thrown.Descendants().OfType<IInvocationOperation>().Any(call => call.Calls("Invalid"));

    private static IOperation? Unwrapped(IOperation? branch) => branch switch
    {
        IBlockOperation { Operations.Length: 1 } block => Unwrapped(block.Operations[0]),
        IConversionOperation conversion => Unwrapped(conversion.Operand),
        _ => branch,
    };
}
