using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace CodeRules.Generators;

/// <summary>Finds the decisions of a rule that its log does not see, such as <c>if (N_Ed.SI &lt; 0)</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnloggedDecisionAnalyzer : DiagnosticAnalyzer
{
    // Off unless a project asks for it: a plugin that treats warnings as errors must go on compiling.
    private static readonly DiagnosticDescriptor _rule = new(
        "CR101",
        "A decision is not in the log",
        "No report or audit sees this decision. Compare the values, and branch with calc.Holds or calc.Which.",
        "CodeRules",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: false);

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(_rule);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationBlockAction(Analyse);
    }

    private static void Analyse(OperationBlockAnalysisContext context)
    {
        if (!RuleCode.Includes(context.OwningSymbol, context.OperationBlocks))
        {
            return;
        }

        foreach (var body in context.OperationBlocks)
        {
            foreach (var decision in Decisions(body, context.Compilation, ImmutableHashSet.Create(
                SymbolEqualityComparer.Default, context.OwningSymbol)))
            {
                context.ReportDiagnostic(Diagnostic.Create(_rule, decision.Syntax.GetLocation()));
            }
        }
    }

    private static IEnumerable<IOperation> Decisions(
        IOperation body, Compilation compilation, ImmutableHashSet<ISymbol> callers)
    {
        var raw = new RawValues(body);
        return body.Descendants()
            .Where(operation => Decides(operation, raw) || AsksAHelper(operation, compilation, callers))
            .Where(operation => !RuleCode.Excuses(operation));
    }

    private static bool Decides(IOperation operation, RawValues raw) => operation switch
    {
        IPropertyReferenceOperation { Property: { Name: "Unlogged" } property } =>
            property.ContainingType.IsCore("Condition"),
        IBinaryOperation binary => IsComparison(binary) && binary.ChildOperations.Any(raw.Includes),
        IIsPatternOperation test => Tests(test.Pattern) && raw.Includes(test.Value),
        IPropertySubpatternOperation part => Tests(part.Pattern) && RawValues.IsRead(part.Member),
        IInvocationOperation call => Decides(call, raw),
        { Parent: ISwitchOperation choice } when choice.Value == operation => raw.Includes(operation),
        { Parent: ISwitchExpressionOperation choice } when choice.Value == operation => raw.Includes(operation),
        IArrayElementReferenceOperation row => row.Indices.Any(raw.Includes),
        IPropertyReferenceOperation { Property.IsIndexer: true } row => row.Arguments.Any(raw.Includes),
        _ => false,
    };

    private static bool Decides(IInvocationOperation call, RawValues raw)
    {
        var method = call.TargetMethod;
        var isSign = method is { Name: "Sign", ContainingType.Name: nameof(Math) };
        if (isSign || method.ReturnType.SpecialType == SpecialType.System_Boolean)
        {
            return !method.ContainingType.IsCore("Calc") && call.ChildOperations.Any(raw.Includes);
        }

        // A clause that is handed a bare word can only branch on it.
        return method.Parameters.Any(parameter => parameter.Type.IsCore("Calc"))
            && call.Arguments.Any(argument => argument.Value.Type?.TypeKind == TypeKind.Enum && raw.Includes(argument));
    }

    private static bool IsComparison(IBinaryOperation binary) =>
        binary.Type?.SpecialType == SpecialType.System_Boolean && !binary.ChildOperations.Any(IsNull);

    /// <summary>Whether a pattern asks more than whether a value is there.</summary>
    private static bool Tests(IPatternOperation pattern) => pattern.DescendantsAndSelf().Any(part =>
        part is IRelationalPatternOperation || (part is IConstantPatternOperation constant && !IsNull(constant.Value)));

    private static bool IsNull(IOperation operation) =>
        operation.ConstantValue is { HasValue: true, Value: null }
        || (operation is IConversionOperation conversion && IsNull(conversion.Operand));

    /// <summary>
    /// Whether this takes a <c>bool</c> from a helper of the same project that decides outside the log.
    /// </summary>
    private static bool AsksAHelper(IOperation operation, Compilation compilation, ImmutableHashSet<ISymbol> callers)
    {
        var helper = operation switch
        {
            IInvocationOperation { TargetMethod.MethodKind: not MethodKind.LocalFunction } call => call.TargetMethod,
            IPropertyReferenceOperation read => read.Property.GetMethod,
            _ => null,
        };
        if (helper?.ReturnType.SpecialType != SpecialType.System_Boolean || callers.Contains(helper))
        {
            return false;
        }

        // A helper that is itself a rule's code gets its own report.
        var bodies = BodiesOf(helper, compilation).ToImmutableArray();
        return !RuleCode.Includes(helper, bodies)
            && bodies.Any(body => Decisions(body, compilation, callers.Add(helper)).Any());
    }

#pragma warning disable RS1030 // A helper may stand in another file, and only the few that give a bool are opened.
    private static IEnumerable<IOperation> BodiesOf(IMethodSymbol method, Compilation compilation) =>
        method.DeclaringSyntaxReferences
            .Where(source => compilation.ContainsSyntaxTree(source.SyntaxTree))
            .Select(source => compilation.GetSemanticModel(source.SyntaxTree).GetOperation(source.GetSyntax()))
            .OfType<IOperation>();
#pragma warning restore RS1030
}
