using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CodeRules.Generators;

/// <summary>
/// A compile error as plain values. A <see cref="Location"/> would keep its syntax tree in the cache.
/// </summary>
internal sealed record Mistake(int Number, string Text, string File, TextSpan Span, LinePositionSpan Lines)
{
    public static Mistake At(ISymbol symbol, int number, string text)
    {
        var location = symbol.Locations[0];
        var lines = location.GetLineSpan();
        return new(number, text, lines.Path, location.SourceSpan, lines.Span);
    }

    public Diagnostic ToDiagnostic()
    {
        var kind = new DiagnosticDescriptor(
            $"CR{Number:D3}", "Mistake in a contract", "{0}", "CodeRules", DiagnosticSeverity.Error,
            isEnabledByDefault: true);
        return Diagnostic.Create(kind, Location.Create(File, Span, Lines), Text);
    }
}
