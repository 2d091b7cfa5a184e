using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Cases;

/// <summary>Reads a column of a table as an input, or as a field of a list.</summary>
/// <param name="Column">
/// Its heading, or its position from 1. A minus before it turns the sign of its numbers, and a unit may follow in
/// brackets: <c>P</c>, <c>-FX</c>, <c>-2 [kN]</c>.
/// </param>
/// <param name="Input">The name that it is read under.</param>
public sealed record ColumnMap(string Column, string Input)
{
    /// <summary>Reads <c>COLUMN=INPUT</c>, such as <c>-FX=N_Ed</c>.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out ColumnMap? map)
    {
        var at = text.LastIndexOf('=');
        var column = text[..Math.Max(at, 0)].Trim();
        var input = text[(at + 1)..].Trim();
        map = column.Length > 0 && input.Length > 0 ? new(column, input) : null;
        return map is not null;
    }
}
