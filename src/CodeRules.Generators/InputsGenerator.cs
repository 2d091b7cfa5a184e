using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CodeRules.Generators;

/// <summary>Turns each record marked <c>[Inputs]</c> into its contract and the symbols that its formulas use.</summary>
/// <remarks>
/// Only values that compare by content pass between the steps, so an edit writes only the record that it changes.
/// </remarks>
[Generator]
public sealed class InputsGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            "CodeRules.InputsAttribute",
            static (node, _) => node is TypeDeclarationSyntax,
            static (found, _) => Read((INamedTypeSymbol)found.TargetSymbol));

        var mistakes = readings.SelectMany(static (reading, _) => reading.Mistakes);
        context.RegisterSourceOutput(
            mistakes, static (output, mistake) => output.ReportDiagnostic(mistake.ToDiagnostic()));

        var records = readings.Where(static reading => reading.Mistakes.Count == 0)
            .Select(static (reading, _) => reading.Record);
        context.RegisterSourceOutput(records, Write);
    }

    private static Reading Read(INamedTypeSymbol symbol)
    {
        var record = InputRecord.Of(symbol);
        return new(record, new(Mistakes.In(symbol, record.Members)));
    }

    private static void Write(SourceProductionContext output, InputRecord record) =>
        output.AddSource($"{record.FullName}.g.cs", new Source(record).ToString());

    private sealed record Reading(InputRecord Record, ValueList<Mistake> Mistakes);
}
